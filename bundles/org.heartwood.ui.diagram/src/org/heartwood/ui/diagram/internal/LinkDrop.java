package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Insertion;
import org.heartwood.edit.drawing.Gesture;
import org.heartwood.edit.drawing.Inserting;
import org.heartwood.graphics.Box;
import org.heartwood.ui.Ui;

/**
 * A process that is dropped on a link, where there is no room for it or with Shift held.
 *
 * @param process as it would be drawn, in the lane of the drop
 * @param slides whether Shift is held, so that the row makes room
 */
record LinkDrop(DiagramPage page, Scene.Edge link, Scene.Node process, boolean slides) {
    /** In a request's extended data. */
    static final String SLIDES = "slides";

    static void mark(Request request, boolean slides) {
        request.setExtendedData(new HashMap<>(Map.of(SLIDES, slides)));
    }

    static boolean slides(Request request) {
        return Boolean.TRUE.equals(request.getExtendedData().get(SLIDES));
    }

    /** For {@code intent}, see {@link Preview#offer}. */
    Command command(Object intent, Gesture insert) {
        Scene scene = page.scene();
        Insertion sliding = Insertion.of(scene, link, process, true);
        Box box = (slides ? sliding : Insertion.of(scene, link, process, false)).box();
        Sketch sketch = Sketch.along(link.curve()).with(box);
        return EditCommand.checked(
                page,
                List.of(intent, slides),
                sliding.moved().isEmpty() ? insert : noted(insert),
                sketch,
                () -> Card.begin(page, Spot.keeping(page, Inserting.inLine(scene, insert, slides), box), sketch, box));
    }

    private Gesture noted(Gesture insert) {
        return (edits, ask) -> {
            Gesture.Done done = insert.make(edits, ask);
            String note = text(slides ? "says.slides" : "says.may-slide");
            return new Gesture.Done(
                    done.label(), Message.of(text("made", Ui.show(done.sentence()), note)), done.element());
        };
    }
}
