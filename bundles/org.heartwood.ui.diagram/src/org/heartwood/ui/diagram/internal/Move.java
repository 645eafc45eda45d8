package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.commands.Command;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Arrangement;
import org.heartwood.edit.Edits;
import org.heartwood.edit.History;
import org.heartwood.edit.drawing.Gesture;
import org.heartwood.edit.drawing.Growing;
import org.heartwood.edit.drawing.Regrouping;
import org.heartwood.edit.drawing.Stretching;
import org.heartwood.graphics.Box;
import org.heartwood.model.DiagramNote;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Fields;
import org.heartwood.ui.Ui;

/** Gives nodes and notes new boxes, as one step of the history. A drag may also change their lanes and groups, or insert a process in a link. */
record Move(DiagramPage page, Map<ItemPart, Box> boxes) {
    /** Every node stays in its lane and its group, whatever its box. */
    void make(String label) {
        page.session.edit(label, edit(Map.of(), Regrouping.NONE));
    }

    /** A box that is dragged alone has a {@code pointer}, and goes to the lane under that. Several go where their centres are. */
    Command dragged(Optional<Point> pointer, boolean keepsGroups, boolean slides) {
        Map<Scene.Node, Scene.Lane> lanes = newLanes(pointer);
        Regrouping groups = keepsGroups || page.scene().frames().isEmpty()
                ? Regrouping.NONE
                : Regrouping.of(
                        page.scene(),
                        Positions.of(page.session.study()).groups(),
                        nodes(),
                        pointer.map(at -> new org.heartwood.diagram.Point(at.x, at.y)));
        History.Edit edit = edit(lanes, groups);
        return pointer.flatMap(at -> insertion(at, edit, slides))
                .orElseGet(() -> lanes.isEmpty() && groups.changes().isEmpty()
                        ? EditCommand.always(() -> page.session.edit(text("move"), edit))
                        : previewed(edit, lanes, groups));
    }

    private Map<Scene.Node, Box> nodes() {
        Map<Scene.Node, Box> nodes = new LinkedHashMap<>();
        boxes.forEach((item, box) -> {
            if (item instanceof NodePart part) {
                nodes.put(part.node(), box);
            }
        });
        return nodes;
    }

    /** Of the nodes that change theirs. Satellites that are carried along with others keep their lines' stages. */
    private Map<Scene.Node, Scene.Lane> newLanes(Optional<Point> pointer) {
        Map<Scene.Node, Scene.Lane> lanes = new HashMap<>();
        boxes.forEach((item, box) -> {
            if (item instanceof NodePart part && (part.isProcess() || boxes.size() == 1 && part.isLine())) {
                Scene.Lane lane =
                        Spot.laneAt(page.scene(), pointer.orElse(new Point(box.x() + box.width() / 2, box.middle())));
                if (lane.stage() != part.node().lane()) {
                    lanes.put(part.node(), lane);
                }
            }
        });
        return lanes;
    }

    private History.Edit edit(Map<Scene.Node, Scene.Lane> lanes, Regrouping groups) {
        Scene scene = page.scene();
        return edits -> {
            groups.apply(edits);
            Stretching.follow(edits, scene, nodes());
            for (var moved : boxes.entrySet()) {
                if (moved.getKey() instanceof NodePart part) {
                    Scene.Node node = part.node();
                    Arrangement.drop(edits, node, lanes.getOrDefault(node, scene.lane(node.lane())), moved.getValue());
                } else {
                    Arrangement.resize(
                            (DiagramNote) edits.element(moved.getKey().element()), moved.getValue());
                }
            }
        };
    }

    /** For a move that changes more than the drawing. */
    private Command previewed(History.Edit edit, Map<Scene.Node, Scene.Lane> lanes, Regrouping groups) {
        Gesture gesture = (edits, ask) -> {
            edit.apply(edits);
            return new Gesture.Done(Message.of(text("move")), Message.of(sentence(lanes, groups)), "");
        };
        return EditCommand.checked(
                page,
                List.of(lanes, groups),
                gesture,
                Sketch.NONE,
                () -> Card.makeAndTell(page.session, gesture).ifPresent(done -> lanes.forEach(this::sayIfHidden)));
    }

    private static String sentence(Map<Scene.Node, Scene.Lane> lanes, Regrouping groups) {
        Optional<String> regrouped =
                groups.sentence().map(words -> text("made", Ui.show(words), text("says.keep-groups")));
        return lanes.isEmpty()
                ? regrouped.orElseThrow()
                : regrouped.map(words -> text("made", sentence(lanes), words)).orElse(sentence(lanes));
    }

    private static String sentence(Map<Scene.Node, Scene.Lane> lanes) {
        if (lanes.size() > 1) {
            return text("says.lanes", lanes.size());
        }
        Scene.Node node = lanes.keySet().iterator().next();
        Scene.Lane lane = lanes.get(node);
        return text(
                lane.stage() == null ? "says.cut-off" : "says.lane", node.face().title(), lane.name());
    }

    /** A line in the stage of its own process has no node. */
    private void sayIfHidden(Scene.Node node, Scene.Lane lane) {
        if (node.kind() == Scene.Kind.LINE) {
            page.session
                    .element(node.key().element())
                    .flatMap(Edits::owner)
                    .filter(process -> Fields.stage(process) == lane.stage())
                    .ifPresent(process -> page.session.notice(
                            text("line-joined", node.face().title(), lane.name(), process.getName())));
        }
    }

    /** A process that supplies nothing goes into a link that it is dropped on. Any other is only moved. */
    private Optional<Command> insertion(Point at, History.Edit move, boolean slides) {
        if (!(boxes.keySet().iterator().next() instanceof NodePart part) || !isLoose(part)) {
            return Optional.empty();
        }
        Scene.Key key = part.node().key();
        Box box = boxes.get(part);
        return Spot.linkAt(page.scene(), at)
                .filter(edge -> !edge.to().equals(key) && !edge.from().equals(key))
                .map(edge -> {
                    var insert = new Growing.Insert(part.element(), edge.element());
                    Gesture gesture = (edits, ask) -> {
                        move.apply(edits);
                        return insert.make(edits, ask);
                    };
                    Scene.Lane lane = Spot.laneAt(page.scene(), at);
                    Object intent = List.of(insert, lane);
                    if (slides || isCramped(key, box)) {
                        Scene.Node was = part.node();
                        var dropped = new Scene.Node(
                                key, was.kind(), lane.stage(), was.stage(), was.group(), was.face(), box);
                        return new LinkDrop(page, edge, dropped, slides).command(intent, gesture);
                    }
                    Sketch sketch = Sketch.along(edge.curve());
                    return EditCommand.checked(
                            page, intent, gesture, sketch, () -> Card.begin(page, gesture, sketch.with(box), box));
                });
    }

    private boolean isCramped(Scene.Key key, Box box) {
        return page.scene().nodes().stream()
                .anyMatch(node -> !node.key().equals(key) && node.box().overlaps(box));
    }

    private boolean isLoose(NodePart part) {
        return part.isProcess()
                && page.session
                        .element(part.element())
                        .filter(process -> Growing.isLoose((UnitProcess) process))
                        .isPresent();
    }
}
