package org.heartwood.tests;

import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Reach;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.paint.Detail;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the figures of a picture mean, and how they are written. */
class PictureFiguresTest {
    /**
     * For a litre, in gCO2e. Mashing: 100 of malt, 2 of its haulage, 4 of hops, 1 of sugar and 13 of power, so 120. Filling: 300 of glass,
     * 40 of gas and 0.01 of glue. Chilling: 0.2 of power and 0.02 of oil. The drain: 0.1. In all 460.33.
     */
    private static final String BREWERY = """
            Mashing,product,wort,1,kg,group=Plant
            Mashing,material,malt,0.2,kg,factor=0.5,distance=100,vehicle=0.1
            Mashing,material,hops,0.002,kg,factor=2
            Mashing,material,sugar,0.001,kg,factor=1
            Mashing,electricity,grid,0.026,kWh,factor=0.5
            Mashing,waste,effluent,1,kg
            Chilling,product,cold wort,1,kg,group=Plant
            Chilling,input,wort,1,kg
            Chilling,electricity,grid,0.0004,kWh,factor=0.5
            Chilling,material,oil,0.00001,kg,factor=2
            Filling,product,beer,1,L,group=Plant
            Filling,input,cold wort,1,kg
            Filling,material,glass,0.3,kg,factor=1
            Filling,material,glue,0.00001,kg,factor=1
            Filling,emission,CO2,0.04,kg
            Drain,treatment,effluent,1,kg
            Drain,emission,CO2,0.0001,kg""";

    private static Positions compact(Result result) {
        return unplaced(result).withView(Positions.View.DEFAULT.with(Positions.Utilities.LETTERS));
    }

    private static List<String> tags(Node node) {
        return node.face().tags().stream()
                .map(tag -> (tag.name() + " " + tag.amount()).strip())
                .toList();
    }

    @Test
    void aFrameItsBoxesAndItsFoldedBoxAddUpAlike() throws Exception {
        Result result = attempt(ISO, BREWERY);
        Positions positions = compact(result);
        Scene open = draw(result, positions);
        assertEquals(
                List.of("120", "0.22", "340", "0.10"),
                open.nodes().stream().map(node -> node.face().value()).toList());
        assertEquals(
                List.of(true, false, true, false),
                open.nodes().stream().map(node -> node.face().isHotSpot()).toList());
        assertEquals("460 gCO2e", open.frames().get(0).total());
        Positions folded = positions.withGroups(
                positions.groups().stream().map(Positions.Group::asFolded).toList());
        assertEquals("460", node(draw(result, folded), "Plant").face().value());

        // 53.3 and 407.0 make the whole.
        assertEquals("53.3 gCO2e (11.6%)", open.lane(Stage.PRODUCTION).total());
        assertEquals(
                "of which electricity 13.2; the boxes below also include 407.0 from materials and their transport",
                open.lane(Stage.PRODUCTION).remark());
        assertEquals("shown in the boxes", open.lane(Stage.MATERIALS).remark());
        Scene withSatellites = draw(result, unplaced(result));
        assertEquals("13.0", node(withSatellites, "Mashing").face().value());
        assertEquals("", withSatellites.lane(Stage.PRODUCTION).remark());
    }

    @Test
    void aCompactBoxNamesWhatMattersAndLeavesOutWhatDoesNot() throws Exception {
        Result result = attempt(ISO, BREWERY);
        Scene scene = draw(result, compact(result));
        assertEquals(
                List.of("malt 100", "grid 13.0", "hops +1\u00a0more", "effluent 1 kg"), tags(node(scene, "Mashing")));
        assertEquals(List.of("glass 300", "CO2 40.0"), tags(node(scene, "Filling")));
        assertEquals(List.of(), tags(node(scene, "Chilling")));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "0.00000000123456|1.2346 ×10⁻⁹ kgCO2e",
                "0.000123456|123.46 mgCO2e",
                "0.63134|631.34 gCO2e",
                "0.99999|1.0000 kgCO2e",
                "1234.56|1234.6 kgCO2e",
                "12345.6|12.346 tCO2e",
                "123456789|123,457 tCO2e"
            })
    void theTotalChoosesTheUnit(String kg, String written) throws Exception {
        Scene scene =
                Drawings.printed(attempt(ISO, "A,product,desk,1,piece\nA,emission,CO2," + kg + ",kg"), Positions.NONE);
        assertEquals(
                "Partial carbon footprint of desk, cradle to gate: " + written + " per piece",
                scene.legend().title().text());
        assertFalse(Painter.svg(scene).matches("(?s).*>[^<]*\\dE-?\\d.*"));
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "distribution|Partial carbon footprint of desk, cradle to gate with distribution|Partial",
                "end-of-life|Carbon footprint of desk, cradle to grave|All stages"
            })
    void onlyAFootprintToTheGraveClaimsAllStages(String stage, String title, String foot) throws Exception {
        Scene scene = Drawings.printed(
                attempt(
                        ISO,
                        "A,product,desk,1,kg\nA,emission,CO2,1,kg\nB,downstream,desk,1,kg,stage=" + stage
                                + "\nB,emission,CO2,2,kg"),
                Positions.NONE);
        assertEquals(title + ": 3.0000 kgCO2e per kg", scene.legend().title().text());
        assertEquals(
                "3.0000 kgCO2e\n" + foot + ", per kg", node(scene, "A").face().footer());
    }

    @Test
    void anExportNamesItsStandardAndIsADraftUntilItMeetsIt() throws Exception {
        String faulty =
                Painter.svg(Drawings.printed(attempt(ISO, BREWERY + "\nFilling,material,caps,1,g"), Positions.NONE));
        assertTrue(faulty.contains(">ISO 14067:2018<") && faulty.contains(">DRAFT<"));
        Result sound = Sheets.CALCULATOR.calculate(
                Sheets.CATALOG.read(Sheets.CHECKOUT.resolve("examples/wardrobe.lca")), Request.AS_STUDIED);
        Legend.Title title = Drawings.printed(sound, Positions.NONE).legend().title();
        assertEquals(List.of("GB/T 46486-2025", ""), List.of(title.standard(), title.draft()));
    }

    @Test
    void aWasteLinkIsNoHeavierThanItsEmissions() throws Exception {
        Scene scene = draw(attempt(ISO, BREWERY), Positions.NONE);
        String svg = Svg.of(1, 1, surface -> new Painter(surface).edge(Drawings.edge(scene, "Mashing", "Drain")));
        assertEquals(
                List.of("1.5"),
                Pattern.compile("<path[^>]*stroke-width[:=]\"?([\\d.]+)")
                        .matcher(svg)
                        .results()
                        .map(each -> each.group(1))
                        .filter(width -> Double.parseDouble(width) > 1)
                        .toList());
    }

    @Test
    void aLinkThatLeavesItsRowHasItsNameInEveryLabelThatItMayGet() throws Exception {
        Scene.Edge edge = Drawings.edge(draw(attempt(ISO, BREWERY), Positions.NONE), "Mashing", "Chilling");
        assertEquals(1, Sizes.labels(edge.along(List.of(0.0, 0.0, 60.0, 0.0))).size());
        for (List<Double> ends :
                List.of(List.of(0.0, 0.0, 300.0, 0.0), List.of(0.0, 0.0, 20.0, 120.0), List.of(90.0, 30.0, 0.0, 0.0))) {
            assertEquals(
                    List.of(2 * Sizes.LABEL_LINE, Sizes.LABEL_LINE),
                    Sizes.labels(edge.along(ends)).stream()
                            .map(box -> box.height())
                            .toList());
        }
    }

    @Test
    void theLettersOfUtilitiesStayAsLongAsTheirMakersNameThem() throws Exception {
        Result result = attempt(ISO, DiagramReadingTest.WORKS);
        Node press = node(draw(result, compact(result)), "Press");
        assertTrue(Svg.of(1, 1, surface -> new Painter(surface, Detail.at(0.54)).node(press))
                .contains(">A<"));
    }

    @Test
    void whatIsUpstreamCanBeLitAlone() throws Exception {
        Scene scene = draw(attempt(ISO, BREWERY), Positions.NONE);
        Reach reach = Reach.of(scene, node(scene, "Chilling").key()).upstreamOnly();
        assertEquals(
                List.of("Mashing", "Chilling", "Drain"),
                scene.nodes().stream()
                        .filter(node -> node.isLarge() && reach.includes(node.key()))
                        .map(node -> node.face().title())
                        .toList());
        assertTrue(reach.includes(Drawings.edge(scene, "Mashing", "Chilling")));
        assertFalse(reach.includes(Drawings.edge(scene, "Chilling", "Filling")));
    }
}
