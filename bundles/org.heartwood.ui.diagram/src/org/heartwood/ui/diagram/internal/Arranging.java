package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jface.action.Action;
import org.eclipse.jface.action.IMenuManager;
import org.heartwood.core.result.Result;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.edit.Arrangement;
import org.heartwood.edit.History;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Task;
import org.heartwood.graphics.Box;
import org.heartwood.ui.Ui;

/** The commands that lay out, align and move boxes within their lanes, and that straighten links. */
final class Arranging {
    private final DiagramPage page;
    private final Session session;

    Arranging(DiagramPage page) {
        this.page = page;
        session = page.session;
    }

    Shortcut layOutWhole() {
        Scene scene = page.scene();
        return new Shortcut(text("layout.whole"), "Shift+R", () -> {
            Positions before = Positions.of(session.study());
            Optional<Result> result = session.indicator().result();
            Task<Map<Scene.Key, Box>> layout = progress -> result.isPresent()
                    ? Layout.arrange(scene, result.get(), before, progress)
                    : Layout.arrange(scene, progress);
            if (layOut(layout, Arrangement::reroute)) {
                page.folding.laidOut(before);
                page.zoom.fitWhenDrawn();
            }
        });
    }

    Shortcut reroute() {
        return new Shortcut(
                text("layout.links"), "Shift+S", () -> session.editBase(text("layout.links"), Arrangement::reroute));
    }

    /** If several boxes are selected. */
    Optional<Shortcut> layOutSelection() {
        Scene scene = page.scene();
        Set<Scene.Key> selection =
                page.selectedBoxes().stream().map(part -> part.node().key()).collect(Collectors.toSet());
        return selection.size() < 2
                ? Optional.empty()
                : Optional.of(new Shortcut(
                        text("layout.selection"),
                        "R",
                        () -> layOut(progress -> Layout.arrange(scene, selection, progress), edits -> {})));
    }

    /** If a selected link has been reshaped. */
    private Optional<Shortcut> straighten() {
        Set<Scene.EdgeKey> bent = Positions.of(session.study()).bends().keySet();
        List<Scene.EdgeKey> links =
                links().stream().map(Scene.Edge::key).filter(bent::contains).toList();
        return links.isEmpty()
                ? Optional.empty()
                : Optional.of(new Shortcut(
                        text("bend.reset"),
                        "S",
                        () -> session.editBase(
                                text("bend.reset"),
                                edits -> links.forEach(link -> Arrangement.bend(edits, link, List.of())))));
    }

    /** Those that suit the selection. */
    List<Shortcut> shortcuts() {
        return Stream.concat(straighten().stream(), layOutSelection().stream()).toList();
    }

    private List<Scene.Edge> links() {
        return page.selectedParts().stream()
                .filter(EdgePart.class::isInstance)
                .map(part -> ((EdgePart) part).edge())
                .toList();
    }

    private boolean layOut(Task<Map<Scene.Key, Box>> layout, History.Edit afterwards) {
        return session.workspace()
                .await(Message.of(text("layout")), layout)
                .filter(places -> session.editBase(text("layout"), edits -> {
                    Arrangement.layOut(edits, places);
                    afterwards.apply(edits);
                }))
                .isPresent();
    }

    /** The others line up with the node that was selected last. */
    void fillAlignments(IMenuManager menu) {
        List<Box> boxes =
                page.selectedNodes().stream().map(part -> part.node().box()).toList();
        Box to = boxes.isEmpty() ? Box.NONE : boxes.get(boxes.size() - 1);
        Map<String, UnaryOperator<Box>> ways = new LinkedHashMap<>();
        ways.put("left", box -> box.moved(to.x() - box.x(), 0));
        ways.put("centre", box -> box.moved(to.x() + (to.width() - box.width()) / 2 - box.x(), 0));
        ways.put("right", box -> box.moved(to.right() - box.right(), 0));
        ways.put("top", box -> box.moved(0, to.y() - box.y()));
        ways.put("middle", box -> box.moved(0, to.middle() - box.middle()));
        ways.put("bottom", box -> box.moved(0, to.bottom() - box.bottom()));
        ways.forEach((way, move) -> {
            Action action = Ui.action(text("align." + way), () -> move(text("align"), page.selectedNodes(), move));
            action.setEnabled(boxes.size() > 1);
            menu.add(action);
        });
    }

    /** Moves the selection by an arrow key. A link that is selected alone is bent. */
    void nudge(int dx, int dy) {
        if (page.selectedParts().size() == 1 && links().size() == 1) {
            Bends.nudge(page, links().get(0), dx, dy);
        } else {
            move(text("move"), page.selectedBoxes(), box -> box.moved(dx, dy));
        }
    }

    /** The nodes, and the notes that are selected. */
    private void move(String label, List<NodePart> nodes, UnaryOperator<Box> move) {
        Map<ItemPart, Box> boxes = new LinkedHashMap<>();
        nodes.forEach(part -> boxes.put(part, move.apply(part.node().box())));
        for (ItemPart part : page.selectedParts()) {
            if (part instanceof NotePart note) {
                boxes.put(part, move.apply(note.box()));
            }
        }
        new Move(page, boxes).make(label);
    }
}
