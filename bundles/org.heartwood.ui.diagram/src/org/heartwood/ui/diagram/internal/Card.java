package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Widget;
import org.heartwood.core.result.Result;
import org.heartwood.edit.drawing.Forecast;
import org.heartwood.edit.drawing.Gesture;
import org.heartwood.edit.drawing.Trial;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/**
 * Asks a gesture's questions where it was drawn, and shows what the answers would do to the footprint. The study changes only
 * when the card is accepted, so the gesture and all that is typed are one step of the history.
 */
final class Card {
    private static final int WIDTH = 400;
    private static final int GAP = 10;
    private static final int TYPING_PAUSE_MS = 150;

    private final DiagramPage page;
    private final Gesture gesture;
    private final Consumer<Gesture.Done> made;
    private final Box at;
    private final Composite frame;
    private final Label heading;
    private final CardFields fields;
    private final Label outcome;
    private final Forecast forecast;
    private final Runnable erase;
    private final Runnable calculate = this::calculate;
    private final Listener focus = this::focusMoved;
    private final Listener hover = this::hovered;
    private Trial trial;
    private boolean closed;

    /** Makes a gesture that was dragged, and selects what it made. */
    static void begin(DiagramPage page, Gesture gesture, Sketch sketch, Box at) {
        begin(page, gesture, "", sketch, at, done -> page.session.select(List.of(done.element())));
    }

    /**
     * Makes a gesture: at once if it has nothing to ask, and else with a card beside a box of the scene.
     *
     * @param title heads the card until the gesture can say what it does
     */
    static void begin(
            DiagramPage page, Gesture gesture, String title, Sketch sketch, Box at, Consumer<Gesture.Done> made) {
        page.preview.end();
        Trial trial = Trial.of(page.session, gesture, Map.of());
        if (trial instanceof Trial.Refused || trial.rows().isEmpty()) {
            makeAndTell(page.session, gesture).ifPresent(made);
        } else {
            new Card(page, gesture, trial, sketch, at, made).open(title);
        }
    }

    /** A quick drag ends before its forecast comes, so a change of the footprint is told afterwards too. */
    static Optional<Gesture.Done> makeAndTell(Session session, Gesture gesture) {
        Optional<Result> before =
                session.isStale() ? Optional.empty() : session.indicator().result();
        Optional<Gesture.Done> done = Trial.make(session, gesture, Map.of());
        long calculations = session.calculations();
        if (done.isPresent() && before.isPresent()) {
            session.afterCalculation(() -> session.indicator()
                    .result()
                    .filter(after -> session.calculations() == calculations)
                    .flatMap(after -> Forecast.change(before.get(), after))
                    .ifPresent(change -> session.notice(text(
                            "made", session.notice().isEmpty() ? done.get().sentence() : session.notice(), change))));
        }
        return done;
    }

    private Card(DiagramPage page, Gesture gesture, Trial trial, Sketch sketch, Box at, Consumer<Gesture.Done> made) {
        this.page = page;
        this.gesture = gesture;
        this.trial = trial;
        this.at = at;
        this.made = made;
        frame = Ui.named(new Composite(page.canvas(), SWT.NONE), "card", text("card"));
        frame.setBackground(Ui.colour(Colours.SELECTION));
        frame.setCursor(frame.getDisplay().getSystemCursor(SWT.CURSOR_ARROW));
        var border = new FillLayout();
        border.marginWidth = 1;
        border.marginHeight = 1;
        frame.setLayout(border);
        Composite body = Ui.panel(frame, 1, GAP);
        heading = Ui.named(Ui.label(body, "", 12, true, Colours.INK), "card-heading", text("card"));
        fields = new CardFields(body, page.canvas(), page.session, this::typed, this::wire);
        outcome = Ui.named(Ui.label(body, "", 12, false, Colours.INK), "card-outcome", text("card.outcome"));
        Composite buttons = Ui.panel(body, 2, 0);
        GridDataFactory.swtDefaults().align(SWT.END, SWT.CENTER).applyTo(buttons);
        Stream.of(
                        Ui.link(buttons, "card-accept", text("card.accept"), this::accept),
                        Ui.link(buttons, "card-cancel", text("card.cancel"), this::close))
                .forEach(link -> {
                    link.setFont(Ui.font(12, false));
                    wire(link);
                });
        forecast = new Forecast(page.session, heard -> say(Ui.show(heard), Colours.INK));
        erase = sketch.show(page, Colours.SELECTION);
    }

    private void open(String title) {
        page.session.notice("");
        heading.setText(Ui.literal(title));
        show();
        fields.focus(gesture.start());
        Display display = frame.getDisplay();
        display.addFilter(SWT.FocusIn, focus);
        display.addFilter(SWT.MouseHover, hover);
        page.canvas().notifyListeners(SWT.MouseExit, new Event());
        Ui.onDispose(frame, () -> {
            closed = true;
            forecast.cancel();
            display.removeFilter(SWT.FocusIn, focus);
            display.removeFilter(SWT.MouseHover, hover);
        });
    }

    private void wire(Control control) {
        Ui.onCommit(control, this::leave);
        control.addListener(SWT.DefaultSelection, event -> accept());
        control.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_ESCAPE) {
                event.detail = SWT.TRAVERSE_NONE;
                close();
            }
        });
    }

    private void typed() {
        trial = Trial.of(page.session, gesture, fields.typed());
        show();
    }

    private void show() {
        forecast.cancel();
        fields.show(trial.rows());
        if (trial instanceof Trial.Possible) {
            heading.setText(Ui.literal(Ui.show(trial.says())));
            say(text("card.calculating"), Colours.MUTED);
            frame.getDisplay().timerExec(TYPING_PAUSE_MS, calculate);
        } else {
            say(Ui.show(trial.says()), fields.typed().isEmpty() ? Colours.MUTED : Colours.ERROR);
        }
    }

    private void calculate() {
        if (!closed && trial instanceof Trial.Possible possible) {
            forecast.request(possible);
        }
    }

    private void say(String words, int colour) {
        outcome.setText(Ui.literal(words));
        outcome.setForeground(Ui.colour(colour));
        place();
    }

    /** Under its box if there is room, else over it, and always within the canvas. After that it moves only to stay there. */
    private void place() {
        Rectangle box = RootPart.rectangle(at);
        page.contents.getFigure().translateToAbsolute(box);
        var room = page.canvas().getClientArea();
        int width = Math.min(WIDTH, room.width);
        int height = frame.computeSize(width, SWT.DEFAULT).y;
        int y = box.bottom() + GAP + height <= room.height ? box.bottom() + GAP : box.y - GAP - height;
        if (frame.getSize().y > 0) {
            y = frame.getLocation().y;
        }
        frame.setBounds(
                Math.max(0, Math.min(box.x, room.width - width)),
                Math.max(0, Math.min(y, room.height - height)),
                width,
                height);
        frame.layout(true, true);
        fields.placeLists(frame.getBounds());
    }

    private void focusMoved(Event event) {
        boolean inList = fields.isCompleting()
                && event.widget instanceof Control control
                && control.getShell() != frame.getShell();
        if (!inList && !holds(event.widget)) {
            leave();
        }
    }

    /** The pointer rests where the drag ended, and the tooltip of what is there would cover the card. */
    private void hovered(Event event) {
        if (event.widget == page.canvas()) {
            event.type = SWT.None;
        }
    }

    private void accept() {
        if (trial instanceof Trial.Possible) {
            leave();
        } else if (!closed) {
            say(Ui.show(trial.says()), Colours.ERROR);
        }
    }

    /** As any field does, a card that is left keeps what it shows. If that cannot be kept, a notice says why. */
    private void leave() {
        if (closed) {
            return;
        }
        close();
        if (trial instanceof Trial.Possible) {
            Trial.make(page.session, gesture, fields.typed()).ifPresent(made);
        } else if (!fields.typed().isEmpty()) {
            page.session.notice(text("card.dropped", trial.says()));
        }
    }

    private void close() {
        if (closed) {
            return;
        }
        closed = true;
        forecast.cancel();
        erase.run();
        if (holds(frame.getDisplay().getFocusControl())) {
            page.canvas().forceFocus();
        }
        frame.setVisible(false);
        // Later, because a field may be in the middle of one of its own events.
        frame.getDisplay().asyncExec(frame::dispose);
    }

    private boolean holds(@Nullable Widget widget) {
        return holds(frame, widget) || fields.isList(widget);
    }

    private static boolean holds(Control control, @Nullable Widget widget) {
        return control == widget
                || control instanceof Composite parent
                        && Stream.of(parent.getChildren()).anyMatch(child -> holds(child, widget));
    }
}
