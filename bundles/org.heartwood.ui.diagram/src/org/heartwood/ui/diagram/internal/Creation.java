package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.requests.CreationFactory;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Insertion;
import org.heartwood.edit.Edits;
import org.heartwood.edit.FactorUse;
import org.heartwood.edit.drawing.Forecast;
import org.heartwood.edit.drawing.Gesture;
import org.heartwood.edit.drawing.Growing;
import org.heartwood.edit.drawing.Linking;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Box;
import org.heartwood.model.Element;
import org.heartwood.model.UnitProcess;
import org.heartwood.ui.Ui;
import org.heartwood.ui.views.DetailsView;

/** What a palette entry or a factor makes where it is dropped. An item is an entry type, a factor, or {@link #NOTE}. */
final class Creation {
    static final Object NOTE = "note";

    /** A new process is known by the type of its first output. */
    static final List<EntryType> PROCESSES = List.of(EntryType.PRODUCT, EntryType.TREATMENT, EntryType.DOWNSTREAM);

    private Creation() {}

    static CreationFactory factory(Object item) {
        return new CreationFactory() {
            @Override
            public Object getNewObject() {
                return item;
            }

            @Override
            public Object getObjectType() {
                return item;
            }
        };
    }

    static boolean isLine(Object item) {
        return item instanceof Factor || item instanceof EntryType type && type.isLine();
    }

    static Command onLane(DiagramPage page, Object item, Point at, boolean slides) {
        if (NOTE.equals(item)) {
            return EditCommand.always(() -> addNote(page, at));
        }
        if (item instanceof EntryType type && type.isOutput()) {
            Spot spot = Spot.near(page.scene(), at);
            Optional<Scene.Edge> link = Spot.linkAt(page.scene(), at)
                    .filter(edge -> type == EntryType.PRODUCT
                            || type == EntryType.TREATMENT && edge.role() == Scene.Role.WASTE);
            if (link.isPresent()) {
                var gesture = new Growing.InsertNew(link.get().element(), spot.stage());
                Scene.Edge edge = link.get();
                return spot.stage()
                        .filter(stage -> slides || !spot.box().contains(at.x, at.y))
                        .map(stage -> Insertion.blank(page.scene(), "", "", " ", stage))
                        .map(blank -> new LinkDrop(page, edge, blank, slides).command(gesture, gesture))
                        .orElseGet(() -> EditCommand.making(page, gesture, Sketch.along(edge.curve()), spot));
            }
            return EditCommand.told(
                    page,
                    text(
                            "says.add-process",
                            text("palette." + type.key()),
                            spot.lane().name()),
                    Sketch.NONE.with(spot.box()),
                    () -> addProcess(page, type, spot));
        }
        var processes = page.session.study().getSystem().getProcesses();
        return processes.size() == 1
                ? onElement(page, item, processes.get(0).getId())
                : EditCommand.refused(page, text("drop-on-process"), Sketch.NONE);
    }

    /** With no place given, as from the keyboard: a line goes to the current process, and a process below the others. */
    static void anywhere(DiagramPage page, Object item) {
        if (isLine(item)) {
            onElement(
                            page,
                            item,
                            page.session.currentProcess().map(Element::getId).orElse(""))
                    .execute();
        } else if (!page.scene().lanes().isEmpty()) {
            Stage stage = item == EntryType.DOWNSTREAM ? Stage.DISTRIBUTION : Stage.PRODUCTION;
            Box lane = page.scene().lane(stage).box();
            int y = page.scene().nodes().stream()
                    .filter(node -> node.lane() == stage)
                    .mapToInt(node -> node.box().bottom() + 32)
                    .max()
                    .orElse(lane.y() + 70);
            if (item instanceof EntryType type) {
                addProcess(page, type, new Spot(page.scene().lane(stage), new Box(lane.x() + 32, y, 0, 0), ""));
            } else {
                addNote(page, new Point(lane.x() + 32, y));
            }
        }
    }

    static Command onElement(DiagramPage page, Object item, String element) {
        String process = page.session
                .element(element)
                .flatMap(Edits::owner)
                .map(UnitProcess::getName)
                .orElse("");
        Box at = page.boxesOf(page.partsShowing(element)).stream()
                .map(part -> part.node().box())
                .findFirst()
                .orElse(Box.NONE);
        if (item instanceof Factor factor) {
            Gesture use = (edits, ask) -> {
                String line = FactorUse.apply(edits, element, factor, Ui.locale());
                if (line.equals(element)) {
                    String sentence = text("says.use-factor", factor.name(), page.session.get(element, Field.NAME));
                    return new Gesture.Done(factor.name(), Message.of(sentence), line);
                }
                new Linking.Amount(line).make(edits, ask);
                return new Gesture.Done(factor.name(), Message.of(text("says.add-line", factor.name(), process)), line);
            };
            return EditCommand.checked(
                    page,
                    List.of(factor, element),
                    use,
                    Sketch.NONE,
                    () -> Card.begin(page, use, "", Sketch.NONE, at, done -> {
                        page.session.select(List.of(done.element()));
                        // Details lies behind the factors, and has the line's other fields.
                        if (!done.element().equals(element)) {
                            DetailsView.edit(Field.AMOUNT);
                        }
                    }));
        }
        var type = (EntryType) item;
        var gesture = new Growing.Line(element, Optional.of(type));
        return EditCommand.told(
                page,
                text("says.add-line", type.label(), process),
                Sketch.NONE,
                () -> Card.begin(page, gesture, Sketch.NONE, at));
    }

    private static void addNote(DiagramPage page, Point at) {
        if (page.session.add(
                text("note"), edits -> List.of(edits.addNote(text("note"), new Box(at.x, at.y, 180, 72))))) {
            InPlace.whenDrawn(page);
        }
    }

    private static void addProcess(DiagramPage page, EntryType output, Spot spot) {
        Stage stage = spot.lane().stage();
        boolean added = page.session.add(text("add-process"), edits -> {
            String id = edits.addProcess(output, text("new." + output.key()), stage == null ? Stage.PRODUCTION : stage);
            if (stage == null) {
                edits.set(id, Field.CUT_OFF, Field.YES);
            }
            spot.put(edits, id);
            return List.of(id);
        });
        if (added) {
            Session session = page.session;
            String id = session.selection().get(0);
            InPlace.whenDrawn(page);
            session.afterCalculation(() -> session.result()
                    .filter(result -> session.element(id).isPresent())
                    .flatMap(result -> Forecast.unseen(id, session.get(id, Field.NAME), result))
                    .ifPresent(warning -> session.notice(Ui.show(warning))));
        }
    }
}
