package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Progress;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.edit.Arrangement;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Session;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The screen, the exports, the report and a reopened study. */
class SamePictureTest {
    private final HeadlessWindow window = new HeadlessWindow();

    @TempDir
    Path folder;

    @AfterEach
    void close() throws Exception {
        window.close();
    }

    private Session mill(String moreRows) throws Exception {
        Path sheet = folder.resolve("mill.csv");
        Files.writeString(sheet, Files.readString(Sheets.CHECKOUT.resolve("examples/glulam-mill.csv")) + moreRows);
        Commands.run("import", sheet, "--standard", Sheets.ISO, "-o", folder.resolve("mill.lca"));
        return window.open(folder.resolve("mill.lca"));
    }

    private Scene move(Session session, String title, int dx, int dy) {
        Scene scene = session.scene();
        Scene.Node node = Drawings.node(scene, title);
        session.edit(
                "move",
                edits -> Arrangement.place(
                        edits, node.key(), scene.lane(node.lane()), node.box().moved(dx, dy)));
        window.settle();
        return session.scene();
    }

    private static Scene exported(Session session) {
        return Drawings.printed(session.result().orElseThrow(), Positions.of(session.study()));
    }

    @Test
    void undoAndReopeningBringBackTheRoutesAndTheFileStaysInTheFirstFormat() throws Exception {
        Session session = mill("");
        Scene first = session.scene();
        Scene second = move(session, "Glue kitchen", 200, 0);
        Scene third = move(session, "Fuel mix", 0, -13);
        assertNotEquals(
                third,
                Drawings.draw(
                        session.result().orElseThrow(),
                        Positions.of(session.study()).withRoutes("")),
                "the routes must be ones that a fresh search would not find");
        for (Scene earlier : List.of(second, first)) {
            session.undo();
            window.settle();
            assertEquals(earlier, session.scene());
        }
        assertEquals("", Positions.of(session.study()).routes());
        session.redo();
        session.redo();
        window.settle();
        assertEquals(third, session.scene());

        assertTrue(Saving.save(session));
        session.close();
        assertTrue(Files.readString(folder.resolve("mill.lca")).contains("formatVersion=\"1\""));
        Session reopened = window.open(folder.resolve("mill.lca"));
        assertEquals(third, reopened.scene());

        reopened.edit("route", Arrangement::reroute);
        window.settle();
        assertEquals(
                Drawings.draw(
                        reopened.result().orElseThrow(),
                        Positions.of(reopened.study()).withRoutes("")),
                reopened.scene());
    }

    @Test
    void linesOfNoAmountAndUnusedProcessesAreInNeitherTheExportNorTheReport() throws Exception {
        Session session = mill("""
                Coating,,material,spare wax,0,kg,2.5,
                Trial dryer,,product,trial lumber,1,t,,
                Trial dryer,,fuel,diesel,3,L,3.2,
                Grading,,input,trial lumber,0,t,,
                """);
        move(session, "Glue kitchen", 200, 0);
        Scene screen = move(session, "Fuel mix", 0, -13);
        Scene export = exported(session);
        String svg = Painter.svg(export);
        for (String name : List.of(">spare wax<", ">Trial dryer<")) {
            assertTrue(Painter.svg(screen).contains(name), name);
            assertFalse(svg.contains(name), name);
        }

        assertTrue(Saving.save(session));
        for (String file : List.of("mill.svg", "mill.html")) {
            Commands.run("report", folder.resolve("mill.lca"), "--lang", "en", "-o", folder.resolve(file));
        }
        assertEquals(svg, Files.readString(folder.resolve("mill.svg")));
        String report = Files.readString(folder.resolve("mill.html"));
        List<String> shapes = svg.lines()
                .filter(line -> line.matches("\\s*<(path|text|polygon) .*"))
                .toList();
        assertTrue(shapes.size() > 200);
        shapes.forEach(shape -> assertTrue(report.contains(shape.strip()), shape));

        for (Scene.Edge edge : export.edges()) {
            assertEquals(
                    fromItsStart(screen.edges().stream()
                            .filter(same -> same.key().equals(edge.key()))
                            .findFirst()
                            .orElseThrow()),
                    fromItsStart(edge));
        }
    }

    private static List<Point> fromItsStart(Scene.Edge edge) {
        List<Point> corners = Curves.corners(edge);
        return corners.stream()
                .map(corner -> corner.moved(-corners.get(0).x(), -corners.get(0).y()))
                .toList();
    }

    @Test
    void anExportHasATitleThatSaysHowFarTheFootprintReaches() throws Exception {
        // 4 kg at 2.5, and 5 of emissions.
        var result = Sheets.calc(Sheets.ISO, """
                Saw,product,desk,1,piece
                Saw,material,top,4,kg,factor=2.5
                Saw,emission,CO2,5,kg""");
        assertEquals(
                "15.000 kgCO2e\nCradle to gate, per piece",
                Drawings.node(Drawings.draw(result, Positions.NONE), "Saw")
                        .face()
                        .footer());
        assertTrue(Painter.svg(Drawings.printed(result, Positions.NONE))
                .contains(">Partial carbon footprint of desk, cradle to gate: 15.000 kgCO₂e per piece<"));
        assertEquals(
                "desk 部分碳足迹（从摇篮到大门，每件）：15.000 kgCO2e",
                Scenes.printed(result, Positions.NONE, Locale.CHINESE, Progress.NONE)
                        .legend()
                        .title()
                        .text());
    }

    @Test
    void aStudyThatLacksMostFactorsGivesNoSharesAndItsTitleSaysSo() throws Exception {
        Scene scene = Drawings.printed(Sheets.attempt(Sheets.ISO, """
                Saw,product,desk,1,piece
                Saw,material,top,4,kg
                Saw,material,legs,4,kg
                Saw,emission,CO2,5,kg"""), Positions.NONE);
        assertEquals(
                "Partial carbon footprint of desk, cradle to gate: 5.0000 + ? kgCO2e per piece (incomplete)",
                scene.legend().title().text());
        assertFalse(Painter.svg(scene).contains("%)<") || Painter.svg(scene).contains("%<"));
    }
}
