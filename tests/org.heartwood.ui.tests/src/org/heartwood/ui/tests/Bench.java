package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Screen.activate;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.confirm;
import static org.heartwood.ui.tests.Screen.enter;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.pause;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.dnd.Transfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.ToolBar;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Sizes;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Box;
import org.heartwood.ui.Ui;
import org.heartwood.ui.diagram.internal.DiagramPage;
import org.heartwood.ui.views.Menus;

/** The steps that a practitioner takes again and again, and what they read off the window. */
final class Bench {
    static final Path CHECKOUT = Path.of(System.getProperty("checkout"));

    private Bench() {}

    static Session session() {
        return get(() -> window().editor().orElseThrow().session());
    }

    static DiagramPage diagram() {
        return get(() -> (DiagramPage) window().editor().orElseThrow().page());
    }

    /** A message of the use cases, in the window's language. */
    static String said(String key) {
        return Ui.show(new Messages(Session.class).get(key));
    }

    static Result result() {
        return get(() -> session().result().orElseThrow());
    }

    static void newStudy(String product, String kind, boolean steps) {
        keys("ctrl+n");
        click("product");
        type(product);
        click(cell("standards", kind, 0));
        click(steps ? "steps" : "single");
        photograph("wizard");
        click("product");
        confirm();
        find("diagram");
    }

    /** Opens a sheet as the File menu would, without the system's dialog. */
    static void open(Path file, String standard) {
        run(() -> window().open(file, standard));
        until("the study", () -> has("diagram"));
        activate();
    }

    static Scene.Node node(String title) {
        return get(() -> diagram().scene().nodes().stream()
                .filter(node -> node.face().title().equals(title))
                .findFirst()
                .orElseThrow(() -> new AssertionError("no node " + title)));
    }

    static Point inScene(int x, int y) {
        return get(() -> diagram().onScreen(x, y));
    }

    /** A point of a node that is neither its name nor a port. */
    static Point on(String title) {
        Box box = node(title).box();
        return inScene(box.x() + box.width() / 2, box.y() + Math.min(50, box.height() - 8));
    }

    static Point port(String title) {
        Box port = Sizes.port(node(title), 0);
        return inScene(port.x() + 6, port.middle());
    }

    static Point lane(Stage stage, int y) {
        Box box = get(() -> diagram().scene().lane(stage).box());
        return inScene(box.x() + Math.min(box.width() / 2, 126), box.y() + y);
    }

    static void fit() {
        tool("fit");
    }

    static void tool(String id) {
        var bar = (ToolBar) find("tools");
        click(get(() -> Arrays.stream(bar.getItems())
                .filter(item -> id.equals(item.getData()))
                .map(item -> bar.toDisplay(item.getBounds().x + 12, item.getBounds().y + 12))
                .findFirst()
                .orElseThrow()));
        pause(200);
    }

    static void addProcess(String palette, String name, Stage stage, int y) {
        fit();
        click(cell("palette", palette, 0));
        // A click below the lanes would cut the process off.
        click(lane(
                stage, Math.min(y, get(() -> diagram().scene().lane(stage).box().height()) - 12)));
        find("in-place");
        enter(name);
    }

    /** Picks a type from the palette, clicks the process, and fills the line's first fields from the keyboard. */
    static void addLine(String process, String type, String name, String amount, String unit, String... more) {
        fit();
        click(cell("palette", type, 0));
        click(on(process));
        type(name + "\t" + amount + "\t" + unit);
        keys("Return");
        fill(more);
    }

    /** As {@link #addLine}, through the details form alone. */
    static void enterLine(String process, EntryType type, String name, String amount, String unit, String... more) {
        String id = node(process).key().element();
        run(() -> Menus.addLine(session(), id, type));
        fill("name", name, "amount", amount, "unit", unit);
        fill(more);
    }

    /** With a box in sight. */
    static void zoomTo(double level, String title) {
        Scene.Key key = node(title).key();
        run(() -> {
            var viewer = diagram().getAdapter(GraphicalViewer.class);
            ((ZoomManager) viewer.getProperty(ZoomManager.class.toString())).setZoom(level);
            viewer.flush();
            viewer.reveal((EditPart) viewer.getEditPartRegistry().get(key));
        });
        Screen.settle();
    }

    static void haul(String distance, String vehicle) {
        press("add-leg");
        fill("distance", distance, "vehicle", vehicle);
    }

    /** Unfolds a section of the details, unless it is open. */
    static void unfold(String section) {
        if (text("section-" + section).contains("▼")) {
            press("section-" + section);
        }
    }

    static void clipboard(String text) {
        run(() -> {
            var clipboard = new Clipboard(Display.getCurrent());
            clipboard.setContents(new Object[] {text}, new Transfer[] {TextTransfer.getInstance()});
            clipboard.dispose();
        });
    }

    /** The figure on screen, and the result behind it, which must be complete. */
    static void assertFootprint(double expected) {
        settle();
        Result result = result();
        assertEquals(
                List.of(),
                result.findings().stream()
                        .filter(Finding::fault)
                        .map(fault -> Ui.show(fault.place().text()) + Ui.show(fault.message()))
                        .toList());
        assertEquals(expected, result.footprint(), 1e-9 * Math.abs(expected));
        assertEquals(expected, Double.parseDouble(text("footprint")), 0.006);
    }
}
