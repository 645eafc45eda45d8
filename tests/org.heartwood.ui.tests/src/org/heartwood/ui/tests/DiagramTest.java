package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.addLine;
import static org.heartwood.ui.tests.Bench.addProcess;
import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.diagram;
import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.inScene;
import static org.heartwood.ui.tests.Bench.lane;
import static org.heartwood.ui.tests.Bench.newStudy;
import static org.heartwood.ui.tests.Bench.node;
import static org.heartwood.ui.tests.Bench.on;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.port;
import static org.heartwood.ui.tests.Bench.result;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Bench.tool;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.choose;
import static org.heartwood.ui.tests.Screen.chooseFile;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.drag;
import static org.heartwood.ui.tests.Screen.enter;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.shiftClick;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.eclipse.draw2d.IFigure;
import org.eclipse.gef.GraphicalViewer;
import org.eclipse.gef.LayerConstants;
import org.eclipse.gef.editparts.LayerManager;
import org.eclipse.swt.graphics.Point;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The diagram's gestures, on a stool of 2 kg of board at 3 a kg and 10 of its own emissions: 16. */
@ExtendWith(RunningWorkbench.class)
class DiagramTest {
    @TempDir
    Path folder;

    @BeforeEach
    void openTheStool() throws IOException {
        open(Files.writeString(folder.resolve("stool.csv"), """
            process,type,name,amount,unit
            Stool,product,stool,1,piece
            Stool,input,board,2,kg
            Stool,emission,CO2,10,kg
            Mill,product,board,1,kg
            Mill,emission,CO2,3,kg
            """), "gbt-46486");
        fit();
        assertFootprint(16);
    }

    @Test
    void aLaneSetsTheStageAndOutsideExcludes() {
        drag(on("Mill"), lane(Stage.MATERIALS, 200));
        assertEquals(
                Map.of(Stage.MATERIALS, 6.0, Stage.PRODUCTION, 10.0),
                result().figures().stages());
        fit();
        drag(on("Mill"), lane(null, 40));
        assertFootprint(10);
        assertTrue(
                result().findings().stream().anyMatch(finding -> finding.rule().equals("cut-off.single")));
        fit();
        drag(on("Stool"), lane(null, 40));
        assertTrue(text("notice").contains("cannot be cut off"));
        photograph("excluded");
        keys("ctrl+z");
        assertFootprint(16);
        keys("ctrl+z");
        assertEquals(Map.of(Stage.PRODUCTION, 16.0), result().figures().stages());
        assertFalse(get(() -> session().isDirty()));
        keys("ctrl+y", "ctrl+y");
        assertFootprint(10);
    }

    @Test
    void linksAreDrawnRefusedReconnectedAndDeleted() {
        drag(port("Mill"), on("Stool"));
        assertTrue(text("notice").contains("already"));
        drag(cell("palette", "Process", 0), lane(Stage.PRODUCTION, 300));
        find("in-place");
        enter("Better mill");
        fill("unit", "kg");
        addLine("Better mill", "Emission", "CO2", "1", "kg");
        assertFootprint(16);

        List<Double> curve = get(() -> diagram().scene().edges().get(0).curve());
        click(inScene((int) (curve.get(0) + curve.get(6)) / 2, (int) (curve.get(1) + curve.get(7)) / 2));
        drag(startHandle(), on("Better mill"));
        assertFootprint(12);

        addProcess("Downstream", "Delivery", Stage.DISTRIBUTION, 120);
        addLine("Delivery", "Emission", "CO2", "0.5", "kg");
        assertFootprint(12.5);
        click(cell("palette", "Link", 0));
        click(on("Delivery"));
        click(on("Mill"));
        assertTrue(text("notice").contains("makes nothing"));

        click(on("Delivery"));
        keys("Delete");
        assertFootprint(12);
    }

    /** Where the handle is that reconnects the selected link's start. */
    private static Point startHandle() {
        return get(() -> {
            var viewer = diagram().getAdapter(GraphicalViewer.class);
            IFigure layer = LayerManager.Helper.find(viewer.getContents()).getLayer(LayerConstants.HANDLE_LAYER);
            IFigure handle = (IFigure) layer.getChildren().get(1);
            var centre = handle.getBounds().getCenter();
            handle.translateToAbsolute(centre);
            return viewer.getControl().toDisplay(centre.x, centre.y);
        });
    }

    private static long links() {
        return get(() ->
                diagram().scene().edges().stream().filter(Scene.Edge::link).count());
    }

    @Test
    void aSecondDragFromAPortDrawsASecondLink() {
        addProcess("Process", "Bench", Stage.PRODUCTION, 300);
        addProcess("Process", "Shelf", Stage.PRODUCTION, 420);
        drag(port("Mill"), on("Bench"));
        keys("Return");
        assertEquals(2, links());
        drag(port("Mill"), on("Shelf"));
        keys("Return");
        assertEquals(3, links());
        photograph("second-link");
    }

    @Test
    void aMaterialDroppedOnAnotherProcessMovesThere() {
        addLine("Stool", "Material", "glue", "1", "kg", "factor", "4");
        assertFootprint(20);
        fit();
        drag(on("glue"), on("Stool"));
        assertTrue(text("notice").contains("already"));
        drag(on("glue"), on("Mill"));
        // Each of the stool's 2 kg of board now takes 1 kg of glue, which still counts among the materials.
        assertEquals(
                Map.of(Stage.MATERIALS, 8.0, Stage.PRODUCTION, 16.0),
                result().figures().stages());
        assertEquals(Stage.MATERIALS, node("glue").lane());
        drag(on("glue"), lane(Stage.PRODUCTION, 330));
        assertTrue(text("notice").contains("listed inside “Mill”"));
    }

    @Test
    void severalBoxesMoveInOneStepAndNothingIsCalculated() {
        long calculations = get(() -> session().calculations());
        List<Box> before = List.of(node("Mill").box(), node("Stool").box());
        click(on("Mill"));
        shiftClick(on("Stool"));
        Point from = on("Mill");
        drag(from, new Point(from.x, from.y + 150));
        int moved = node("Mill").box().y() - before.get(0).y();
        assertTrue(moved > 100);
        assertEquals(before.get(1).moved(0, moved).y(), node("Stool").box().y());
        keys("ctrl+z");
        assertEquals(before, List.of(node("Mill").box(), node("Stool").box()));
        assertEquals(calculations, get(() -> session().calculations()));
    }

    @Test
    void aStudyThatCannotBeCalculatedIsStillDrawnAndEdited() {
        addLine("Stool", "Material", "glue", "1", "kg", "factor", "4");
        run(() -> session().set(session().study().getId(), Field.STANDARD, "absent-1"));
        settle();
        assertEquals("not calculated", node("Mill").face().value());
        assertEquals(1, links());
        photograph("not-calculated");
        click(on("Mill"));
        keys("F2");
        enter("Sawmill");
        assertEquals("not calculated", node("Sawmill").face().value());
        keys("ctrl+z", "ctrl+z");
        assertFootprint(20);
    }

    @Test
    void wasteFlowsToItsTreatmentAndALoopStaysReadable() {
        Screen.page("study");
        choose("standard", "Any product");
        keys("ctrl+1");
        addProcess("Waste treatment", "Landfill", Stage.PRODUCTION, 300);
        addLine("Landfill", "Emission", "CO2", "0.5", "kg");
        drag(port("Mill"), on("Landfill"));
        enter("4");
        assertFootprint(20);
        drag(port("Stool"), on("Mill"));
        enter("0.1");
        // Each stool takes 2 kg of board, which take 0.2 stools.
        assertFootprint(20 / 0.8);
        photograph("loop");
    }

    @Test
    void processesAreCopiedWithTheirLinksToAnotherStudy() {
        click(on("Mill"));
        shiftClick(on("Stool"));
        keys("ctrl+c");
        newStudy("Table", "Furniture", false);
        click(lane(Stage.PRODUCTION, 330));
        keys("ctrl+v");
        fit();
        drag(port("Stool"), on("Table"));
        enter("4");
        assertFootprint(64);
        keys("ctrl+F6");
        assertFootprint(16);
    }

    @Test
    void theKeyboardRenamesMovesAndEditsAndNodesAlignAndExpand() {
        click(on("Mill"));
        keys("F2");
        enter("Sawmill");
        int before = node("Sawmill").box().y();
        keys("ctrl+Down", "ctrl+Down");
        assertEquals(before + 32, node("Sawmill").box().y());
        keys("Return");
        enter("2");
        assertFootprint(13);

        click(on("Sawmill"));
        shiftClick(on("Stool"));
        tool("align");
        keys("Down", "Down", "Down", "Down", "Return");
        assertEquals(node("Stool").box().y(), node("Sawmill").box().y());

        Box toggle = Sizes.toggle(node("Stool").box());
        click(inScene(toggle.x() + 10, toggle.middle()));
        assertEquals(
                List.of("3.00", "10.0"),
                node("Stool").face().rows().stream().map(Scene.Row::value).toList());
        Box row = Sizes.row(node("Stool"), 1);
        click(inScene(row.x() + 40, row.middle()));
        fill("amount", "20");
        assertFootprint(23);
        photograph("expanded");
    }

    @Test
    void aNoteAndTheDiagramAreExported() throws Exception {
        click(cell("palette", "Note", 0));
        click(lane(Stage.MATERIALS, 300));
        find("in-place");
        enter("a < b & c");
        for (String format : List.of("svg", "png")) {
            tool("export");
            keys(format.equals("svg") ? new String[] {"End", "Up"} : new String[] {"End"});
            chooseFile("Save", folder.resolve("stool." + format), "key", "Return");
            until("the picture", () -> Files.exists(folder.resolve("stool." + format)));
        }
        String svg = javax.xml.parsers.DocumentBuilderFactory.newDefaultInstance()
                .newDocumentBuilder()
                .parse(folder.resolve("stool.svg").toFile())
                .getDocumentElement()
                .getTextContent();
        assertTrue(svg.contains("a < b & c") && svg.contains("16.000 kgCO₂e\nCradle to gate, per piece"), svg);
        var png = javax.imageio.ImageIO.read(folder.resolve("stool.png").toFile());
        assertTrue(svg.contains(": 16.000 kgCO₂e per piece"), svg);
        // The title takes 40 pixels.
        Box stool = node("Stool").box().moved(0, 40);
        assertEquals(2 * get(() -> diagram().scene().extent().width()), png.getWidth());
        assertEquals(0xFF000000 | Colours.ACCENT, png.getRGB(2 * stool.x() + 8, 2 * stool.bottom() - 24));
    }
}
