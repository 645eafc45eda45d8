package org.heartwood.ui.diagram.internal;

import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.CompoundBorder;
import org.eclipse.draw2d.Label;
import org.eclipse.draw2d.LineBorder;
import org.eclipse.draw2d.MarginBorder;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.swt.SWT;
import org.heartwood.edit.drawing.Forecast;
import org.heartwood.edit.drawing.Gesture;
import org.heartwood.edit.drawing.Trial;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.TextWidth;
import org.heartwood.ui.Ui;

/** While a drag lasts, sketches what it would do, and says beside the pointer what that means for the footprint or why it may not. */
final class Preview {
    private static final Surface.Style STYLE = new Surface.Style(12, false, Colours.INK);
    private static final int WIDEST = 340;
    private static final int FROM_POINTER = 18;

    private record Tried(Object intent, Trial trial) {}

    private final DiagramPage page;
    private final Session session;
    private final Forecast forecast;
    private final Label bubble = new Label();
    private Optional<Tried> tried = Optional.empty();
    private Optional<String> objection = Optional.empty();
    private String sentence = "";
    private String figure = "";
    private Runnable erase = () -> {};
    private boolean answered;

    Preview(DiagramPage page) {
        this.page = page;
        session = page.session;
        forecast = new Forecast(session, heard -> {
            figure = Ui.show(heard);
            say();
        });
        bubble.setOpaque(true);
        bubble.setFont(Ui.font(STYLE.size(), false));
        bubble.setBackgroundColor(Ui.colour(Colours.PAPER));
        // These come after GEF's own listeners. A drag that has left all targets asks nothing.
        page.canvas().addListener(SWT.MouseMove, event -> {
            if (!answered) {
                end();
                if ((event.stateMask & SWT.BUTTON1) != 0) {
                    object(Optional.empty());
                }
            }
            answered = false;
        });
        for (int type : new int[] {SWT.MouseUp, SWT.MouseExit, SWT.FocusOut}) {
            page.canvas().addListener(type, event -> end());
        }
        page.canvas().addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                end();
            }
        });
        Ui.onDispose(page.canvas(), forecast::cancel);
    }

    /** After an edit, the same intent may get another answer. */
    void forget() {
        tried = Optional.empty();
        forecast.cancel();
    }

    /**
     * Shows a gesture, and says whether it is allowed.
     *
     * @param intent all that the answer depends on, so that the gesture is tried only once while the pointer is over one target
     */
    boolean offer(Object intent, Gesture gesture, Sketch sketch) {
        if (tried.filter(last -> last.intent.equals(intent)).isEmpty()) {
            forget();
            Trial trial = Trial.of(session, gesture, Map.of());
            tried = Optional.of(new Tried(intent, trial));
            figure = "";
            if (trial instanceof Trial.Possible possible) {
                forecast.request(possible);
            }
        }
        Trial trial = tried.orElseThrow().trial;
        return show(Ui.show(trial.says()), !(trial instanceof Trial.Refused), sketch);
    }

    /** For what needs no trial. Returns {@code allowed}. */
    boolean tell(String words, boolean allowed, Sketch sketch) {
        forget();
        figure = "";
        return show(words, allowed, sketch);
    }

    private boolean show(String words, boolean allowed, Sketch sketch) {
        answered = true;
        page.viewer.hideToolTip();
        sentence = words;
        object(allowed ? Optional.empty() : Optional.of(words));
        int colour = allowed ? Colours.SELECTION : Colours.ERROR;
        erase.run();
        erase = sketch.show(page, colour);
        bubble.setForegroundColor(Ui.colour(allowed ? Colours.INK : colour));
        bubble.setBorder(new CompoundBorder(new LineBorder(Ui.colour(colour)), new MarginBorder(4, 8, 4, 8)));
        if (bubble.getParent() == null) {
            LayerManager.Helper.find(page.contents)
                    .getLayer(LayerConstants.FEEDBACK_LAYER)
                    .add(bubble);
        }
        say();
        return allowed;
    }

    private void say() {
        if (bubble.getParent() == null) {
            return;
        }
        bubble.setText(Stream.of(sentence, figure)
                .filter(words -> !words.isEmpty())
                .flatMap(words -> TextWidth.wrap(words, WIDEST, part -> Ui.extent(part, STYLE).x).stream())
                .collect(Collectors.joining("\n")));
        var pointer = page.canvas().toControl(page.canvas().getDisplay().getCursorLocation());
        var room = page.canvas().getClientArea();
        var bounds = new Rectangle(new Point(), bubble.getPreferredSize());
        // Clear of the box that is dragged or sketched around the pointer.
        int clear = (int) (FROM_POINTER * (1 + page.zoom.level()));
        bounds.x = Math.max(0, Math.min(pointer.x + FROM_POINTER, room.width - bounds.width));
        bounds.y = pointer.y + clear + bounds.height <= room.height
                ? Math.max(0, pointer.y + clear)
                : Math.max(0, Math.min(pointer.y - clear, room.height) - bounds.height);
        bubble.translateToRelative(bounds);
        bubble.setBounds(bounds);
    }

    /** An objection stays under the pages after the drop, when the pointer has gone. */
    private void object(Optional<String> now) {
        if (now.isPresent() || objection.equals(Optional.of(session.notice()))) {
            session.notice(now.orElse(""));
        }
        objection = now;
    }

    /** Takes the sketch and the words away. */
    void end() {
        if (bubble.getParent() != null) {
            forget();
            erase.run();
            erase = () -> {};
            bubble.getParent().remove(bubble);
        }
    }
}
