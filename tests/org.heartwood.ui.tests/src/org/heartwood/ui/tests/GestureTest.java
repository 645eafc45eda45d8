package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.addLine;
import static org.heartwood.ui.tests.Bench.addProcess;
import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.inScene;
import static org.heartwood.ui.tests.Bench.node;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Pen.answer;
import static org.heartwood.ui.tests.Pen.empty;
import static org.heartwood.ui.tests.Pen.hint;
import static org.heartwood.ui.tests.Pen.hold;
import static org.heartwood.ui.tests.Pen.inlet;
import static org.heartwood.ui.tests.Pen.key;
import static org.heartwood.ui.tests.Pen.link;
import static org.heartwood.ui.tests.Pen.name;
import static org.heartwood.ui.tests.Pen.port;
import static org.heartwood.ui.tests.Pen.pull;
import static org.heartwood.ui.tests.Pen.release;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.drag;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.ImageTransfer;
import org.eclipse.swt.graphics.ImageData;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.edit.Grouping;
import org.heartwood.graphics.Box;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Drawing, on a stool of 2 kg of board at 3 a kg, 1 kg of glue at 4, and 10 of its own emissions: 20. */
@ExtendWith(RunningWorkbench.class)
class GestureTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openTheStool() throws IOException {
        open(Files.writeString(folder.resolve("stool.csv"), """
            process,type,name,amount,unit,factor
            Stool,product,stool,1,piece,
            Stool,input,board,2,kg,
            Stool,material,glue,1,kg,4
            Stool,emission,CO2,10,kg,
            Mill,product,board,1,kg,
            Mill,emission,CO2,3,kg,
            """), "iso-14067");
        fit();
        assertFootprint(20);
    }

    private static void assertOneStep() {
        keys("ctrl+z");
        assertFootprint(20);
        assertFalse(get(() -> session().isDirty()));
    }

    private static void awaitOutcome(String words) {
        until(words, () -> text("card-outcome").contains(words));
    }

    private static void awaitHint(String words) {
        until(words, () -> hint().contains(words));
    }

    @Test
    void aDragFromAPortMakesTheNextProcessOnlyWhenItsCardIsAccepted() {
        Box mill = node("Mill").box();
        pull(port("Stool", 0), empty(Stage.PRODUCTION));
        find("card");
        keys("Escape");
        assertFalse(has("card") || get(() -> session().isDirty()));

        hold(port("Stool", 0), empty(Stage.PRODUCTION));
        awaitHint("becomes the study's product");
        assertTrue(hint().startsWith("“New process” takes “stool” from “Stool”."), hint());
        release();
        find("card");
        type("Boxing\tset\t1\t\tfour\n");
        awaitOutcome("“four” is not a number");
        keys("ctrl+a");
        type("4");
        awaitOutcome("80.00 kgCO2e");
        photograph("card-next");
        assertFalse(get(() -> session().isDirty()));
        keys("Return");
        assertFootprint(80);
        assertEquals(mill, node("Mill").box());
        assertEquals("", hint());
        assertOneStep();
    }

    @Test
    void aDragFromAnInputChoosesOrMakesItsProvider() {
        hold(inlet("glue"), name("Mill"));
        awaitHint("20.00 → 19.00");
        assertTrue(hint().contains("replaces the line's factor"), hint());
        release();
        assertFootprint(19);
        assertTrue(text("notice").contains("20.00 → 19.00"), text("notice"));
        assertOneStep();

        pull(inlet("Stool"), empty(Stage.PRODUCTION));
        answer("Lathe", "legs", "3", "", "6");
        key("a", "emission", "", "1.5");
        assertFootprint(20 + 6 / 3 * 1.5);
        keys("ctrl+z");
        assertOneStep();
    }

    @Test
    void aProcessDroppedOnALinkGoesIntoIt() {
        List<Box> placed = boxes("Mill", "Stool");
        drag(cell("palette", "Process", 0), link("Mill", "Stool"));
        answer("Sanding", "sanded board", "", "", "1.5");
        assertFootprint(14 + 2 * 1.5 * 3);
        assertEquals(placed, boxes("Mill", "Stool"));
        photograph("inserted");
        assertOneStep();

        click(name("Stool"));
        key("i");
        assertEquals(Stage.PRODUCTION, node("New process").lane());
        assertEquals(placed, boxes("Mill", "Stool"));
        assertOneStep();

        click(name("Stool"));
        key("shift+i");
        assertRowMadeRoom(placed, "New process");
        assertOneStep();

        Point on = link("Mill", "Stool");
        hold(cell("palette", "Process", 0), on);
        awaitHint("Hold Shift to slide");
        Screen.send("keydown", "shift", "sleep", 0.1, "mousemove", on.x + 2, on.y);
        awaitHint("row slide to make room");
        Screen.send("mouseup", 1, "sleep", 0.15, "keyup", "shift");
        answer("Sanding");
        assertRowMadeRoom(placed, "Sanding");
        assertOneStep();
        assertEquals(placed, boxes("Mill", "Stool"));

        addProcess("Process", "Drying", Stage.PRODUCTION, 300);
        Screen.fill("unit", "kg");
        addLine("Drying", "Emission", "CO2", "1", "kg");
        fit();
        hold(name("Drying"), link("Mill", "Stool"));
        awaitHint("20.00 → 22.00");
        release();
        answer("2");
        assertFootprint(14 + 2 * (1 + 2 * 3));
        keys("ctrl+z");
        assertFootprint(20);
    }

    /** The mill stays, and the stool keeps its row. */
    private static void assertRowMadeRoom(List<Box> placed, String inserted) {
        Box between = node(inserted).box();
        Box stool = node("Stool").box();
        assertEquals(placed.get(0), node("Mill").box());
        assertEquals(placed.get(1).y(), stool.y());
        assertTrue(placed.get(0).right() < between.x() && between.right() < stool.x(), between.toString());
    }

    private static List<Box> boxes(String... titles) {
        return Stream.of(titles).map(title -> node(title).box()).toList();
    }

    @Test
    void aNewStudyKeepsWhatTheWizardWasTold() {
        Bench.newStudy("Leaf", "Any product", false);
        click(name("Leaf"));
        keys("F2");
        Screen.enter("Withering");
        assertEquals("Leaf", Bench.result().figures().productName());
        assertEquals("1 piece", get(() -> session().study().getDeclaredUnit()));
        click(name("Withering"));
        key("n", "Drying", "tea", "1 kg");
        assertEquals("tea", Bench.result().figures().productName());
        assertEquals("1 kg", get(() -> session().study().getDeclaredUnit()));
        photograph("new-study");
    }

    @Test
    void aLineFromThePaletteGetsACard() {
        pull(cell("palette", "Electricity", 0), name("Mill"));
        find("card");
        keys("Escape");
        assertFalse(get(() -> session().isDirty()));

        pull(cell("palette", "Material", 0), name("Mill"));
        find("card");
        type("wax\t80 g\t\t2.5");
        awaitOutcome("20.00 → 420.0");
        photograph("card-line");
        type(" kgCO2e/kg\n");
        assertFootprint(20 + 2 * 0.08 * 2.5);
        assertOneStep();
    }

    @Test
    void aDragFromThePaletteIsShownAndTheMenuOpensACard() {
        hold(cell("palette", "Process", 0), link("Mill", "Stool"));
        awaitHint("goes between “Mill” and “Stool”");
        release();
        find("card");
        keys("Escape");
        assertEquals("", hint());

        Point mill = name("Mill");
        Screen.send("mousemove", mill.x, mill.y, "sleep", 0.1, "click", 3, "sleep", 0.3);
        keys("Home", "Return");
        answer("Shelf");
        assertEquals(Stage.PRODUCTION, node("Shelf").lane());
        assertOneStep();
    }

    @Test
    void aProcessDrawnInAFrameJoinsItsGroup() {
        List<String> both =
                List.of(node("Mill").key().element(), node("Stool").key().element());
        Screen.run(() -> session().editBase("", edits -> Grouping.group(edits, both, "Works")));
        Screen.settle();
        fit();
        pull(cell("palette", "Process", 0), link("Mill", "Stool"));
        answer("Sanding");
        assertFalse(node("Sanding").group().isEmpty());
        assertEquals(node("Mill").group(), node("Sanding").group());
    }

    @Test
    void aDragPastAllLanesStaysInItsOwn() {
        Box last = get(() -> Bench.diagram().scene().lane(Stage.END_OF_LIFE).box());
        pull(port("Stool", 0), inScene(last.right() + 10, node("Stool").box().middle()));
        answer("Boxing");
        assertEquals(Stage.PRODUCTION, node("Boxing").lane());
        assertTrue(node("Boxing").box().x() > node("Stool").box().right());
        assertOneStep();
    }

    @Test
    void aBoxThatRestsPastTheLastLaneNeitherScrollsNorIsCutOff() {
        Box last = get(() -> Bench.diagram().scene().lane(Stage.END_OF_LIFE).box());
        Point origin = inScene(0, 0);
        Point edge = get(() -> find("diagram").toDisplay(find("diagram").getSize().x - 12, 0));
        hold(
                name("Mill"),
                new Point(edge.x, inScene(last.right(), node("Mill").box().middle()).y));
        Screen.pause(1200);
        assertEquals(origin, inScene(0, 0));
        release();
        assertEquals(Stage.END_OF_LIFE, node("Mill").lane());
    }

    @Test
    void theSignOfAWasteIsDraggedToMakeItsTreatment() {
        addLine("Mill", "Waste", "bark", "3", "kg");
        fit();
        Box tag = Sizes.tag(node("Mill"), 0);
        pull(inScene(tag.x() + 12, tag.middle()), empty(Stage.PRODUCTION));
        answer("Tip");
        key("a", "emission", "", "0.5");
        assertFootprint(20 + 2 * 3 * 0.5);
    }

    @Test
    void theChainGoesOnPastTheGateAndTheViewFollows() {
        click(port("Stool", 0));
        key("d", "Delivery");
        key("n", "Sitting");
        key("d", "Burning");
        assertEquals(
                List.of(Stage.USE, Stage.END_OF_LIFE),
                List.of(node("Sitting").lane(), node("Burning").lane()));
        int right = get(() -> find("diagram").toDisplay(find("diagram").getSize()).x);
        until("the last box to show", () -> inScene(node("Burning").box().right(), 0).x <= right);
        keys("o");
        assertTrue(text("notice").contains("O does nothing"), text("notice"));
    }

    @Test
    void ctrlKeepsADraggedProcessInItsGroup() {
        List<String> both =
                List.of(node("Mill").key().element(), node("Stool").key().element());
        Screen.run(() -> session().editBase("", edits -> Grouping.group(edits, both, "Works")));
        Screen.settle();
        fit();
        Point below = Bench.lane(Stage.PRODUCTION, 320);
        hold(name("Mill"), below);
        awaitHint("“Mill” leaves the group “Works”.");
        Screen.send("keydown", "ctrl", "sleep", 0.1, "mousemove", below.x + 2, below.y);
        assertEquals("", hint());
        release();
        Screen.send("keyup", "ctrl");
        assertTrue(name("Mill").y > below.y - 30);
        assertEquals(
                2,
                get(() -> Positions.of(session().study()))
                        .groups()
                        .get(0)
                        .processes()
                        .size());
    }

    @Test
    void materialsThatAreOnlyATagAreFoundAndUnfolded() throws IOException {
        var sheet = new StringBuilder("process,type,name,amount,unit,factor\n");
        // The last has the smallest materials, and there are rows for 16 processes.
        for (int i = 1; i <= 17; i++) {
            sheet.append("P%d,product,p%d,1,kg,\nP%d,material,a%d,1,kg,%d\nP%d,material,b%dx,1,kg,1\n"
                    .formatted(i, i, i, i, 20 - i, i, i));
            sheet.append(i < 17 ? "P%d,input,p%d,1,kg,\n".formatted(i, i + 1) : "");
        }
        open(Files.writeString(folder.resolve("chain.csv"), sheet), "iso-14067");
        Screen.settle();
        click(Bench.lane(Stage.PRODUCTION, 8));
        keys("f");
        type("b17x");
        assertTrue(text("notice").contains("“b17x” is inside “P17”."), text("notice"));
        keys("Escape");
        assertEquals("", get(() -> session().notice()));
        click(name("P17"));
        keys("shift+e");
        assertEquals(Stage.MATERIALS, node("b17x").lane());
        keys("ctrl+z");
        // So far out that there is no small print, but there are tags.
        Bench.zoomTo(0.55, "P17");
        Box tag = Sizes.tag(node("P17"), 0);
        Screen.doubleClick(inScene(tag.x() + 40, tag.middle()));
        assertEquals(Stage.MATERIALS, node("b17x").lane());
    }

    @Test
    void ofManyProductsANewProcessStaysInSightUntilItIsLinkedIn() {
        Screen.run(() -> session().edit("", edits -> {
            edits.set(node("Stool").key().element(), Field.ROLE, "model");
            edits.set(edits.addProcess(EntryType.PRODUCT, "Bench", Stage.PRODUCTION), Field.ROLE, "model");
        }));
        Screen.settle();
        click(name("Mill"));
        key("n", "Lathe");
        key("a", "material", "oil", "1", "kg", "2");
        addProcess("Process", "Press", Stage.PRODUCTION, 320);
        assertEquals(Stage.PRODUCTION, node("Press").lane());
        assertFootprint(20);
        photograph("loose");
        pull(port("Lathe", 0), name("Stool"));
        answer("1");
        // A kilogram from the lathe takes one of board and one of oil.
        assertFootprint(20 + 3 + 2);
    }

    @Test
    void theDiagramIsCopiedAsAPicture() {
        Bench.tool("export");
        keys("Home", "Return");
        int width = get(() -> {
            var clipboard = new Clipboard(Display.getCurrent());
            var picture = (ImageData) clipboard.getContents(ImageTransfer.getInstance());
            clipboard.dispose();
            return picture.width;
        });
        assertEquals(2 * get(() -> Painter.page(Bench.diagram().scene()).width()), width);
    }

    @Test
    void aRowIsDraggedToAnotherProcess() {
        Box toggle = Sizes.toggle(node("Stool").box());
        click(inScene(toggle.x() + toggle.width() / 2, toggle.middle()));
        fit();
        Box row = Sizes.row(node("Stool"), 2);
        hold(inScene(row.x() + 60, row.middle()), name("Mill"));
        awaitHint("20.00 → 30.00");
        release();
        assertFootprint(30);
    }

    @Test
    void aDragThatIsRefusedSaysWhyAndEscapeEndsOne() {
        hold(port("Mill", 0), name("Stool"));
        awaitHint("already");
        release();
        assertFalse(has("card"));
        assertTrue(text("notice").contains("already"));

        hold(port("Mill", 0), empty(Stage.PRODUCTION));
        awaitHint("stays at 20");
        keys("Escape");
        assertEquals("", hint());
        release();
        assertFalse(has("card") || get(() -> session().isDirty()));
    }

    @Test
    void theKeyboardChoosesFromAListAndACardThatIsLeftKeepsWhatItShows() {
        click(name("Stool"));
        keys("m", "Down", "Down", "Tab");
        type("mi");
        awaitOutcome("20.00 → 24.00");
        photograph("card-choice");
        keys("Return");
        assertFootprint(24);
        assertOneStep();

        click(name("Mill"));
        keys("slash", "Return");
        type("500 g");
        click(Bench.on("Mill"));
        assertFootprint(15.5);
        assertOneStep();

        keys("l");
        type("nowhere");
        click(name("Stool"));
        assertTrue(text("notice").contains("Nothing was changed."), text("notice"));
        assertFalse(get(() -> session().isDirty()));
    }
}
