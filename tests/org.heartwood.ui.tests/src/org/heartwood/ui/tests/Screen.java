package org.heartwood.ui.tests;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.eclipse.core.runtime.jobs.Job;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.ScrolledComposite;
import org.eclipse.swt.custom.StyledText;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.ImageLoader;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudyEditor;
import org.heartwood.ui.editor.StudyWindow;
import org.junit.jupiter.api.Assertions;

/**
 * Works the window's controls, which are found by name. Clicks, drags and keys are real events from outside the process.
 * {@link #fill}, {@link #choose}, {@link #press} and {@link #command} act on the widgets directly, which is much quicker.
 */
public final class Screen {
    private static final long PATIENCE_NS = TimeUnit.SECONDS.toNanos(Long.getLong("patience", 40));

    private Screen() {}

    public static <T> T get(Supplier<T> onWindowThread) {
        return PlatformUI.getWorkbench().getDisplay().syncCall(onWindowThread::get);
    }

    public static void run(Runnable onWindowThread) {
        PlatformUI.getWorkbench().getDisplay().syncExec(onWindowThread);
    }

    static StudyWindow window() {
        return StudyWindow.of(PlatformUI.getWorkbench());
    }

    public static void until(String what, BooleanSupplier condition) {
        long start = System.nanoTime();
        while (!condition.getAsBoolean()) {
            assertTrue(System.nanoTime() - start < PATIENCE_NS, () -> "waited in vain for " + what);
            pause(5);
        }
    }

    /** Lets the window take in what was sent, and finish the jobs that it started. It answers only when it has no event waiting. */
    static void settle() {
        for (int round = 0; round < 3; round++) {
            pause(8);
            until(
                    "the jobs",
                    () -> get(() -> window().workspace().sessions().stream().noneMatch(Session::isBusy)
                            && Job.getJobManager().find(window().workspace().scheduler()).length == 0));
        }
    }

    static void pause(int milliseconds) {
        java.util.concurrent.locks.LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(milliseconds));
    }

    static void activate() {
        run(() -> Ui.shell().forceActive());
        settle();
    }

    private static Stream<Control> visible(Control control) {
        return !control.isVisible()
                ? Stream.empty()
                : Stream.concat(
                        Stream.of(control),
                        control instanceof Composite parent
                                ? Arrays.stream(parent.getChildren()).flatMap(Screen::visible)
                                : Stream.empty());
    }

    static List<Control> all(String name) {
        return get(() -> Arrays.stream(Display.getCurrent().getShells())
                .flatMap(Screen::visible)
                .filter(control -> name.equals(control.getData("org.heartwood.name")))
                .toList());
    }

    static boolean has(String name) {
        return !all(name).isEmpty();
    }

    /** The last control of the name: of several outputs or legs, the newest. */
    static Control find(String name) {
        until(name, () -> has(name));
        List<Control> found = all(name);
        return found.get(found.size() - 1);
    }

    static String text(String name) {
        Control control = find(name);
        return get(() -> control instanceof Label label
                ? label.getText()
                : control instanceof Link link
                        ? link.getText()
                        : control instanceof StyledText styled ? styled.getText() : ((Text) control).getText());
    }

    static Point at(Control control) {
        run(() -> {
            for (Composite parent = control.getParent(); parent != null; parent = parent.getParent()) {
                if (parent instanceof ScrolledComposite scroll) {
                    scroll.showControl(control);
                }
            }
        });
        pause(30);
        return get(() ->
                control.toDisplay(Math.min(24, control.getSize().x / 2), Math.min(10, control.getSize().y / 2)));
    }

    /** A cell of the first row that holds the text. */
    static Point cell(String table, String text, int column) {
        var control = (Table) find(table);
        TableItem item = get(() -> Arrays.stream(control.getItems())
                .filter(row -> IntStream.range(0, Math.max(1, control.getColumnCount()))
                        .anyMatch(i -> row.getText(i).equals(text)
                                || row.getText(i).replaceFirst(" +·.*", "").equals(text)))
                .findFirst()
                .orElseThrow(() -> new IllegalStateException("no row " + text)));
        run(() -> control.showItem(item));
        pause(120);
        return get(() -> control.toDisplay(
                item.getBounds(column).x + 28, item.getBounds(column).y + item.getBounds(column).height / 2));
    }

    static void click(String name) {
        click(at(find(name)));
    }

    static void click(Point point) {
        send(
                "mousemove",
                point.x - 2,
                point.y,
                "sleep",
                0.02,
                "mousemove",
                point.x,
                point.y,
                "sleep",
                0.03,
                "click",
                1);
        // Long enough apart for two clicks in one place not to make a double click.
        pause(40);
    }

    static void doubleClick(Point point) {
        send("mousemove", point.x, point.y, "sleep", 0.5, "click", "--repeat", 2, "--delay", 60, 1);
    }

    static void shiftClick(Point point) {
        send("mousemove", point.x, point.y, "keydown", "shift", "click", 1, "keyup", "shift");
    }

    static void drag(Point from, Point to) {
        List<Object> steps =
                new ArrayList<>(List.of("mousemove", from.x, from.y, "sleep", 0.45, "mousedown", 1, "sleep", 0.1));
        for (int i = 1; i <= 10; i++) {
            steps.addAll(List.of(
                    "mousemove", from.x + (to.x - from.x) * i / 10, from.y + (to.y - from.y) * i / 10, "sleep", 0.04));
        }
        steps.addAll(List.of("sleep", 0.15, "mouseup", 1, "sleep", 0.15));
        send(steps.toArray());
    }

    static void keys(String... keys) {
        Arrays.stream(keys).forEach(key -> send("key", key));
    }

    /** A line feed at the end is the Return key. */
    static void type(String text) {
        // For a character that the keyboard lacks, xdotool remaps a key, and the window needs time to notice.
        send("type", "--delay", text.chars().allMatch(c -> c < 128) ? 6 : 400, "--", text.replace("\n", ""));
        if (text.endsWith("\n")) {
            keys("Return");
        }
    }

    /** Replaces the text of the field that has the cursor. */
    static void enter(String text) {
        keys("ctrl+a");
        type(text);
        keys("Return");
    }

    /** Fills fields, given as name and value in turn, and leaves the cursor in the last. */
    static void fill(String... namesAndValues) {
        for (int i = 0; i < namesAndValues.length; i += 2) {
            fill((Text) find(namesAndValues[i]), namesAndValues[i + 1]);
        }
    }

    static void fill(Text field, String value) {
        run(() -> {
            field.setFocus();
            field.setText(value);
            field.notifyListeners(SWT.DefaultSelection, new Event());
        });
        settle();
    }

    /** Takes the choice of a list that starts with the text. */
    static void choose(String name, String choice) {
        var combo = (Combo) find(name);
        run(() -> {
            combo.setFocus();
            combo.select(IntStream.range(0, combo.getItemCount())
                    .filter(i -> combo.getItem(i).startsWith(choice))
                    .findFirst()
                    .orElseThrow());
            combo.notifyListeners(SWT.Selection, new Event());
        });
        settle();
    }

    /** Follows a link, or presses a button or a check box. */
    static void press(String name) {
        Control control = find(name);
        control.getDisplay().asyncExec(() -> {
            if (control instanceof Button box) {
                box.setSelection(!box.getSelection());
            }
            control.notifyListeners(SWT.Selection, new Event());
        });
        settle();
    }

    /** Runs a command, which must be enabled and open no dialog. */
    static void command(String id) {
        run(() -> Assertions.assertDoesNotThrow(() ->
                Ui.page().getWorkbenchWindow().getService(IHandlerService.class).executeCommand(id, null)));
        settle();
    }

    /** Shows the page {@code org.heartwood.NAME} of the study in front. */
    static void page(String name) {
        run(() -> {
            StudyEditor editor = window().editor().orElseThrow();
            Ui.page().activate(editor);
            editor.show("org.heartwood." + name);
        });
        settle();
    }

    /** Waits until a dialog of this title has the keyboard. */
    static void dialog(String title) {
        until(
                title,
                () -> get(() -> Display.getCurrent().getActiveShell() != null
                        && Display.getCurrent().getActiveShell().getText().equals(title)));
        // The window manager may still be handing it the keyboard.
        pause(200);
    }

    /** Sends the events that open the system's file dialog, and types a path into it. The window answers no question meanwhile. */
    static void chooseFile(String title, Path file, Object... opening) {
        openFileDialog(title, opening);
        xdotool("key", "ctrl+a", "type", "/");
        xdotool("sleep", 0.3, "type", "--", file.toString().substring(1));
        closeFileDialog();
    }

    /** As {@link #chooseFile}, and takes the file that is proposed. */
    static void acceptFile(String title, Object... opening) {
        openFileDialog(title, opening);
        closeFileDialog();
    }

    private static void openFileDialog(String title, Object... opening) {
        xdotool(opening);
        // A search fails if any window, such as the menu's, is destroyed while it runs.
        until(title, () -> succeeds("search", "--onlyvisible", "--name", "^" + title, "windowactivate", "--sync"));
        pause(600);
    }

    private static void closeFileDialog() {
        xdotool("sleep", 0.5, "key", "Return");
        until("the dialog to close", () -> get(() -> Display.getCurrent().getActiveShell() != null));
        settle();
    }

    /** Presses Return in a dialog, and waits for the window to have the keyboard again. */
    static void confirm() {
        keys("Return");
        until("the dialog to close", () -> get(() -> Display.getCurrent().getActiveShell() == Ui.shell()));
        // The window manager may still be handing the keyboard back.
        pause(150);
        settle();
    }

    /** With {@code -Dphotographs=true}, saves a picture of the window under target/. */
    static void photograph(String name) {
        if (Boolean.getBoolean("photographs")) {
            capture(name);
        }
    }

    static void capture(String name) {
        // On the menu bar the pointer raises no tooltip.
        xdotool("mousemove", 700, 34);
        pause(400);
        run(() -> {
            Display display = Display.getCurrent();
            var image = new Image(display, display.getBounds().width, display.getBounds().height);
            var screen = new GC(display);
            screen.copyArea(image, 0, 0);
            screen.dispose();
            var loader = new ImageLoader();
            loader.data = new ImageData[] {image.getImageData()};
            loader.save(
                    Bench.CHECKOUT
                            .resolve("tests/org.heartwood.ui.tests/target/" + name + ".png")
                            .toString(),
                    SWT.IMAGE_PNG);
            image.dispose();
        });
    }

    static void send(Object... arguments) {
        xdotool(arguments);
        settle();
    }

    private static void xdotool(Object... arguments) {
        assertTrue(succeeds(arguments), () -> "xdotool failed: " + List.of(arguments));
    }

    private static boolean succeeds(Object... arguments) {
        try {
            Process process = new ProcessBuilder(Stream.concat(
                                    Stream.of("xdotool"),
                                    Arrays.stream(arguments).map(String::valueOf))
                            .toList())
                    .redirectErrorStream(true)
                    .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                    .start();
            boolean ended = process.waitFor(PATIENCE_NS, TimeUnit.NANOSECONDS);
            process.destroy();
            return ended && process.exitValue() == 0;
        } catch (IOException | InterruptedException e) {
            throw new AssertionError(e);
        }
    }
}
