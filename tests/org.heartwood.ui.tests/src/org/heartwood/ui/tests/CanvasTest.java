package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.diagram;
import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.inScene;
import static org.heartwood.ui.tests.Bench.node;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Bench.tool;
import static org.heartwood.ui.tests.Pen.hint;
import static org.heartwood.ui.tests.Pen.hold;
import static org.heartwood.ui.tests.Pen.link;
import static org.heartwood.ui.tests.Pen.name;
import static org.heartwood.ui.tests.Pen.pull;
import static org.heartwood.ui.tests.Pen.release;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.doubleClick;
import static org.heartwood.ui.tests.Screen.enter;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.pause;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.send;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.shiftClick;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Image;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.MenuItem;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Bending;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Sizes;
import org.heartwood.edit.Arrangement;
import org.heartwood.graphics.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Reading and arranging the diagram, on a desk of 1 + 2 × (2 + 3) + 4 = 15. None of it calculates anything. */
@ExtendWith(RunningWorkbench.class)
class CanvasTest {
    private static final String DESK = """
            process,type,name,amount,unit,factor
            Assembly,product,desk,1,piece,
            Assembly,input,frame,2,kg,
            Assembly,input,top,1,kg,
            Assembly,emission,CO2,1,kg,
            Welding,product,frame,1,kg,
            Welding,input,tube,1,kg,
            Welding,emission,CO2,2,kg,
            Tube mill,product,tube,1,kg,
            Tube mill,emission,CO2,3,kg,
            Press,product,top,1,kg,
            Press,electricity,press power,8,kWh,0.5
            """;

    @TempDir
    Path folder;

    private long calculations;

    private void openTheDesk(String more) throws IOException {
        open(Files.writeString(folder.resolve("desk.csv"), DESK + more), "iso-14067");
        fit();
        calculations = get(() -> session().calculations());
    }

    private void assertNothingCalculated() {
        assertEquals(calculations, get(() -> session().calculations()));
    }

    private static Scene scene() {
        return get(() -> diagram().scene());
    }

    private static Positions stored() {
        return get(() -> Positions.of(session().study()));
    }

    private static List<String> titles() {
        return scene().nodes().stream()
                .map(node -> node.face().title())
                .sorted()
                .toList();
    }

    private static List<String> selection() {
        return get(() -> session().selection().stream()
                .map(id -> session().get(id, Field.NAME))
                .toList());
    }

    /** The boxes whose names are in full ink on the screen. */
    private static List<String> lit() {
        // Off the canvas, where it raises no tooltip.
        send("mousemove", 700, 34, "sleep", 0.15);
        return titles().stream()
                .filter(title -> darkest(Sizes.title(node(title))) < 130)
                .toList();
    }

    private static int darkest(Box box) {
        Point from = inScene(box.x(), box.y());
        Point to = inScene(box.right() - 12, box.bottom());
        ImageData pixels = get(() -> {
            var image = new Image(Display.getCurrent(), to.x - from.x, to.y - from.y);
            var screen = new GC(Display.getCurrent());
            screen.copyArea(image, from.x, from.y);
            screen.dispose();
            ImageData data = image.getImageData();
            image.dispose();
            return data;
        });
        return IntStream.range(0, pixels.width * pixels.height)
                .map(i -> pixels.palette.getRGB(pixels.getPixel(i % pixels.width, i / pixels.width)).green)
                .min()
                .orElseThrow();
    }

    @Test
    void aSelectedProcessLightsUpItsChain() throws IOException {
        openTheDesk("");
        assertEquals(List.of("Assembly", "Press", "Tube mill", "Welding"), lit());
        click(name("Welding"));
        assertEquals(List.of("Assembly", "Tube mill", "Welding"), lit());
        photograph("lit");
        click(name("Press"));
        assertEquals(List.of("Assembly", "Press"), lit());
        keys("Escape");
        assertEquals(titles(), lit());
    }

    @Test
    void aNameIsFoundAlsoInsideABox() throws IOException {
        openTheDesk("");
        keys("ctrl+shift+f");
        type("TUBE");
        // The process, its output, and the line that draws on it.
        assertEquals("1 of 3", text("found"));
        assertEquals(List.of("Tube mill"), selection());
        assertEquals(List.of("Tube mill", "Welding"), lit());
        photograph("found");
        keys("Return");
        assertEquals("2 of 3", text("found"));
        keys("shift+Return", "shift+Return");
        assertEquals("3 of 3", text("found"));
        keys("ctrl+a");
        type("power press");
        assertEquals(List.of("press power"), selection());
        assertEquals(List.of("Press"), lit());
        type("x");
        assertEquals("None", text("found"));
        keys("Escape");
        assertEquals("", text("found"));
        assertTrue(get(find("diagram")::isFocusControl));
        assertEquals(List.of("press power"), selection());
    }

    private static Box frame(String name) {
        return scene().frames().stream()
                .filter(frame -> frame.name().equals(name))
                .findFirst()
                .orElseThrow()
                .box();
    }

    private static Point heading(String name) {
        return inScene(frame(name).x() + 24, frame(name).y() + Sizes.FRAME_HEADING / 2);
    }

    private static void group(String name) {
        keys("g");
        find("in-place");
        enter(name);
    }

    @Test
    void groupsAreMadeMovedFoldedNestedAndDissolved() throws IOException {
        openTheDesk("");
        click(name("Tube mill"));
        shiftClick(name("Welding"));
        group("Steel");
        assertEquals(2, stored().groups().get(0).processes().size());
        photograph("group");

        fit();
        List<Box> before = List.of(node("Tube mill").box(), node("Welding").box());
        pull(heading("Steel"), new Point(heading("Steel").x, heading("Steel").y + 220));
        int moved = node("Welding").box().y() - before.get(1).y();
        assertTrue(moved > 150);
        assertEquals(before.get(0).y() + moved, node("Tube mill").box().y());
        keys("ctrl+z");
        assertEquals(before, List.of(node("Tube mill").box(), node("Welding").box()));

        Box toggle = Sizes.toggle(frame("Steel"));
        click(inScene(toggle.x() + 7, toggle.middle()));
        assertEquals(List.of("Assembly", "Press", "Steel"), titles());
        assertEquals(10, Double.parseDouble(node("Steel").face().value()));
        keys("f");
        type("welding");
        assertEquals(List.of("Steel"), lit());
        keys("Escape");

        click(name("Steel"));
        shiftClick(name("Press"));
        group("Parts");
        photograph("nested");
        keys("e");
        assertEquals(List.of("Assembly", "Parts"), titles());
        assertEquals(14, Double.parseDouble(node("Parts").face().value()));
        keys("e", "shift+g");
        assertEquals(
                List.of("Steel"),
                stored().groups().stream().map(Positions.Group::name).toList());
        click(name("Steel"));
        keys("Delete");
        assertEquals(List.of("Assembly", "Press", "Tube mill", "Welding"), titles());
        assertFootprint(15);
        assertNothingCalculated();
    }

    @Test
    void aGroupWithNoFrameIsFoldedFromItsProcess() throws IOException {
        openTheDesk("");
        click(name("Press"));
        group("Press");
        assertEquals(List.of(), scene().frames());
        click(name("Press"));
        keys("c");
        assertEquals(Scene.Kind.GROUP, node("Press").kind());
        keys("e");
        assertEquals(Scene.Kind.PROCESS, node("Press").kind());
    }

    private static MenuItem entry(Menu menu, String label) {
        menu.notifyListeners(SWT.Show, new Event());
        return Arrays.stream(menu.getItems())
                .filter(item -> item.getText().strip().equals(label))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void aProcessIsPutIntoAGroupByTheMenuAndTakenOutByAKey() throws IOException {
        openTheDesk("");
        click(name("Tube mill"));
        group("Steel");
        click(name("Welding"));
        Control canvas = find("diagram");
        MenuItem steel =
                get(() -> entry(entry(canvas.getMenu(), "Put into a group").getMenu(), "Steel"));
        run(() -> steel.notifyListeners(SWT.Selection, new Event()));
        settle();
        assertEquals(2, stored().groups().get(0).processes().size());
        keys("shift+g");
        assertEquals(
                Set.of(node("Tube mill").key().element()),
                stored().groups().get(0).processes());
        assertNothingCalculated();
    }

    @Test
    void aGroupThatIsCutTakesItsProcessesAlong() throws IOException {
        openTheDesk("");
        click(name("Tube mill"));
        shiftClick(name("Welding"));
        group("Steel");
        keys("ctrl+x");
        assertEquals(List.of("Assembly", "Press"), titles());
        keys("ctrl+v");
        assertEquals(
                List.of("Steel"),
                stored().groups().stream().map(Positions.Group::name).toList());
        assertEquals(2, stored().groups().get(0).processes().size());
    }

    private static Bending route(String from) {
        return Bending.of(scene().edges().stream()
                .filter(edge -> edge.from().equals(node(from).key()))
                .findFirst()
                .orElseThrow());
    }

    private static void put(String title, int x, int y) {
        Scene.Node node = node(title);
        Scene.Lane lane = scene().lane(node.lane());
        run(() -> session()
                .edit(
                        "move",
                        edits -> Arrangement.place(
                                edits,
                                node.key(),
                                lane,
                                new Box(lane.box().x() + x, lane.box().y() + y, 0, 0))));
        settle();
    }

    @Test
    void aLinkIsReshapedByMouseAndKeyButNotThroughABox() throws IOException {
        openTheDesk("");
        put("Tube mill", 20, 70);
        put("Welding", 460, 300);
        put("Assembly", 460, 420);
        put("Press", 240, 170);
        fit();
        // The link has kept a route from where the boxes stood before.
        Bending kept = route("Tube mill");
        click(link("Tube mill", "Welding"));
        keys("shift+s");
        assertNotEquals(kept, route("Tube mill"));
        Bending first = route("Tube mill");
        int upright = IntStream.range(0, first.runs())
                .filter(run -> !first.isLevel(run))
                .findFirst()
                .orElseThrow();
        var middle = first.middle(upright);
        click(link("Tube mill", "Welding"));
        Box press = node("Press").box();
        hold(inScene(middle.x(), middle.y()), inScene(press.x() + 60, middle.y()));
        assertEquals("A link cannot pass through “Press”.", hint());
        photograph("bend-refused");
        release();
        assertTrue(stored().bends().isEmpty());

        int x = middle.x() < press.x() ? press.right() + 30 : press.x() - 30;
        pull(inScene(middle.x(), middle.y()), inScene(x, middle.y()));
        int dropped = route("Tube mill").middle(upright).x();
        assertEquals(x, dropped, 3);
        photograph("bend");
        keys("ctrl+Right");
        assertEquals(dropped + 16, route("Tube mill").middle(upright).x());
        keys("ctrl+z");
        assertEquals(dropped, route("Tube mill").middle(upright).x());
        keys("s");
        assertEquals(first, route("Tube mill"));
        assertNothingCalculated();
    }

    @Test
    void aSelectionIsLaidOutAlone() throws IOException {
        openTheDesk("");
        put("Welding", 20, 300);
        put("Tube mill", 260, 380);
        fit();
        List<Box> others = List.of(node("Press").box(), node("Assembly").box());
        click(name("Tube mill"));
        shiftClick(name("Welding"));
        keys("r");
        until(
                "the layout",
                () -> node("Tube mill").box().right() < node("Welding").box().x());
        assertEquals(others, List.of(node("Press").box(), node("Assembly").box()));
        keys("ctrl+z");
        assertTrue(node("Tube mill").box().x() > node("Welding").box().x());
        assertNothingCalculated();
    }

    @Test
    void theViewsChoicesAreOneUndoStepEach() throws IOException {
        openTheDesk("");
        String own = node("Welding").face().value();
        tool("view");
        keys("Home", "Down", "Return");
        assertEquals(Positions.View.DEFAULT.with(Positions.Burden.CUMULATIVE), stored().view());
        assertNotEquals(own, node("Welding").face().value());
        keys("v");
        pause(200);
        keys("Home", "Down", "Down", "Down", "Return");
        assertEquals(Positions.Width.MASS, stored().view().width());
        keys("ctrl+z", "ctrl+z");
        assertFalse(get(() -> session().isDirty()));
        assertNothingCalculated();

        int narrow = get(find("diagram")::getSize).x;
        tool("view");
        keys("End", "Return");
        assertTrue(get(find("diagram")::getSize).x > narrow + 100);
    }

    @Test
    void openingAllGroupsBringsBackTheLayoutThatAFoldedOneReplaced() throws IOException {
        openTheDesk("");
        click(name("Tube mill"));
        shiftClick(name("Welding"));
        group("Steel");
        put("Press", 40, 400);
        Map<Scene.Key, Box> open = stored().places();
        Box press = node("Press").box();
        keys("e", "shift+r");
        until("the layout", () -> !node("Press").box().equals(press));
        tool("view");
        keys("End", "Up", "Up", "Return");
        assertEquals(4, titles().size());
        assertEquals(open, stored().places());
    }

    private static Scene.Node rest() {
        return scene().nodes().stream()
                .filter(node -> node.kind() == Scene.Kind.REST)
                .findFirst()
                .orElseThrow();
    }

    @Test
    void theRestOfTheMaterialsOpensAndTakesNoProcessWithIt() throws IOException {
        openTheDesk(IntStream.rangeClosed(1, 12)
                .mapToObj(i -> "Press,material,board " + i + "," + i + ",kg,1\n")
                .collect(Collectors.joining()));
        int folded = titles().size();
        Point onRest = inScene(rest().box().x() + 60, rest().box().middle());
        click(onRest);
        keys("Delete");
        assertFootprint(15 + 78);
        doubleClick(onRest);
        assertEquals(4 + 12, titles().size());
        fit();
        click(name("Press"));
        keys("shift+e");
        assertEquals(folded, titles().size());
        assertNothingCalculated();
    }
}
