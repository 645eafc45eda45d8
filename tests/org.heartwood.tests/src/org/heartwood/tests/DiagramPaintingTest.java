package org.heartwood.tests;

import static org.heartwood.tests.DiagramReadingTest.WORKS;
import static org.heartwood.tests.DiagramReadingTest.titles;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Kind;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Detail;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What is painted from afar, and in an export. */
class DiagramPaintingTest {
    private static Scene scene(String rows) throws Exception {
        return Scenes.of(
                CALCULATOR.calculate(read(rows), new Request(ISO, "desk", "", "")), Positions.NONE, Locale.ENGLISH);
    }

    @Test
    void theLegendSaysWhyTheLanesAddUpToMoreThanAFootprintThatIsNetOfStorage() throws Exception {
        assertEquals(
                "Amounts and kgCO2e are per piece of desk. Widths follow emissions.",
                scene(WORKS).legend().basis());
        Result result = CALCULATOR.calculate(
                Sheets.CATALOG.read(Sheets.CHECKOUT.resolve("examples/bamboo-flooring.lca")), Request.AS_STUDIED);
        String benefit = "net of %.1f kgCO₂e".formatted(result.figures().storageBenefit());
        assertTrue(Painter.svg(Drawings.printed(result, Positions.NONE)).contains(benefit), benefit);
    }

    @Test
    void aStageOutsideTheBoundarySaysSoOrThatItHoldsTheCarbonStock() throws Exception {
        Result result = CALCULATOR.calculate(
                Sheets.CATALOG.read(Sheets.CHECKOUT.resolve("examples/wardrobe.lca")), Request.under(Sheets.GBT));
        Scene scene = Scenes.of(result, Positions.NONE, Locale.ENGLISH);
        assertEquals("carbon stock only", scene.lane(Stage.USE).total());
        assertEquals("out of scope", scene.lane(Stage.END_OF_LIFE).total());
    }

    private static Scene example(String name) throws Exception {
        return example(name, Positions.Burden.OWN);
    }

    private static Scene example(String name, Positions.Burden burden) throws Exception {
        return Drawings.printed(
                CALCULATOR.calculate(
                        Sheets.CATALOG.read(Sheets.CHECKOUT.resolve("examples/" + name + ".lca")), Request.AS_STUDIED),
                Positions.NONE.withView(Positions.View.DEFAULT.with(burden)));
    }

    @Test
    void theBoundaryHoldsTheStagesThatTheReportTicks() throws Exception {
        Map.of("bamboo-flooring", 4, "wardrobe", 5, "chair", 5, "container-floor", 3, "shelf-to-grave", 6)
                .forEach((name, count) -> assertEquals(
                        Scene.Lane.STAGES.subList(0, count),
                        assertDoesNotThrow(() -> example(name)).lanes().stream()
                                .filter(Scene.Lane::inside)
                                .map(Scene.Lane::stage)
                                .toList(),
                        name));
    }

    @Test
    void theHeadingsAreTheRowsOfTheStandardsTables() throws Exception {
        // 35.2 of bamboo and 18.68 of haulage.
        Scene bamboo = example("bamboo-flooring");
        assertEquals("53.9 kgCO2e (6.7%)", bamboo.lane(Stage.MATERIALS).total());
        assertTrue(bamboo.lane(Stage.INBOUND).joined());
        assertFalse(Painter.svg(bamboo).contains("Raw material transport"));
        // Stage C is 0.273 + 0.057 + 0.011, in three lanes.
        assertEquals(
                List.of(
                        "Transport (C)|0.34 kgCO2e (3.1%)|C1–C3: 0.27",
                        "Production (B)|5.95 kgCO2e (53.1%)|and 0.06 of Transport (C)",
                        "Transport (C), continued|C6: 0.01|",
                        "Carbon storage (D)|benefit -1.13 kgCO2e|"),
                example("chair").lanes().subList(1, 5).stream()
                        .map(lane -> String.join("|", lane.name(), lane.total(), lane.remark()))
                        .toList());
    }

    @Test
    void aSumLeavesOutWhatFollowsAndAPileWhatIsCutOff() throws Exception {
        Scene scene = example("wardrobe");
        // 76.98 + 2.82 + 52.27, without the 9.98 of delivery.
        assertEquals(
                "Σ 132",
                Drawings.node(example("wardrobe", Positions.Burden.CUMULATIVE), "衣柜装配")
                        .face()
                        .value());
        assertEquals(
                "142.05 kgCO2e\nPartial, per piece",
                Drawings.node(scene, "衣柜装配").face().footer());
        assertEquals(Scene.Role.CUT_OFF, Drawings.edge(scene, "封边胶", "衣柜装配").role());
    }

    @Test
    void aSuppliersGoodsPassThroughTheirHaulage() throws Exception {
        Scene scene = example("copy-paper");
        assertTrue(Drawings.edge(scene, "供应商制浆", "351 km").link());
        assertTrue(Drawings.edge(scene, "351 km", "造纸").width()
                >= Drawings.edge(scene, "供应商制浆", "351 km").width());
    }

    @Test
    void unitsHaveTheNamesThatTheTablesGiveThem() throws Exception {
        String svg = Painter.svg(scene("""
                Saw,product,desk,1,piece
                Saw,material,PP,1.3,公斤,factor=2
                Saw,material,castors,2,套,factor=1"""));
        assertTrue(svg.contains(">1.3 kg<") && svg.contains(">2 sets<"));
    }

    @Test
    void aSmallExportEndsBelowItsLastBox() throws Exception {
        Scene edited = scene("Saw,product,desk,1,piece\nSaw,emission,CO2,1,kg");
        Scene scene = Scenes.cropped(edited);
        Drawings.assertSound(scene, "cropped");
        assertEquals(edited.nodes(), scene.nodes());
        assertTrue(Painter.page(scene).height() < Painter.page(edited).height() - 100);
        assertEquals(
                scene.lane(Stage.PRODUCTION).box().bottom(),
                scene.boundary().get(0).bottom());
    }

    private static String painted(Scene scene, Detail detail) {
        return Svg.of(1, 1, surface -> new Painter(surface, detail).scene(scene));
    }

    @ParameterizedTest
    @ValueSource(doubles = {0.62, 0.55, 0.45})
    void zoomedOutEveryNameIsWholeAndEightPixelsHigh(double zoom) throws Exception {
        Scene scene = scene(WORKS);
        String svg = painted(scene, Detail.at(zoom));
        for (String name : titles(scene, Kind.values())) {
            var text =
                    Pattern.compile("font-size=\"(\\d+)\"[^>]*>" + name + "<").matcher(svg);
            assertTrue(text.find() && zoom * Integer.parseInt(text.group(1)) >= 8, name);
        }
        assertEquals(zoom > 0.6, svg.contains(">12 kWh<"));
    }

    @Test
    void anExportHasNoMarksOfTheEditor() throws Exception {
        Scene scene = scene(WORKS + "\nIdle,product,nothing,1,kg");
        for (String mark : List.of("Drop a process here", ">!<")) {
            assertTrue(painted(scene, Detail.at(1)).contains(mark), mark);
            assertFalse(Painter.svg(scene).contains(mark), mark);
        }
        assertTrue(Painter.page(scene).height() < scene.extent().height());
    }
}
