package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Positions.Group;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Kind;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** What the diagram says, wherever its boxes are. */
class DiagramReadingTest {
    /**
     * A desk takes 2 kg of board, and those 4 kg of chips. Power: 1 + 2 × 2 + 4 × 3 = 17 kWh, or 8.5 kgCO2e. The press emits
     * 2 × 5 = 10, and its resin is 2 × 0.5 kg × 3 = 3. In all 21.5.
     */
    static final String WORKS = """
            Assembly,product,desk,1,piece
            Assembly,input,board,2,kg
            Assembly,input,power,1,kWh
            Press,product,board,1,kg
            Press,input,chips,2,kg
            Press,input,power,2,kWh
            Press,emission,CO2,5,kg
            Press,material,resin,0.5,kg,factor=3
            Chipper,product,chips,1,kg
            Chipper,input,power,3,kWh
            Switchboard,product,power,1,kWh
            Switchboard,electricity,grid,1,kWh,factor=0.5""";

    private Result result;

    private Scene scene(String rows) throws Exception {
        result = CALCULATOR.calculate(read(rows), new Request(ISO, "desk", "", ""));
        return scene(Positions.NONE);
    }

    private Scene scene(Positions positions) {
        return Scenes.of(result, positions, Locale.ENGLISH);
    }

    private Scene scene(Positions.View view) {
        return scene(Positions.NONE.withView(view));
    }

    private Set<String> ids(String... names) {
        return result.inventory().processes().stream()
                .filter(process -> List.of(names).contains(process.name()))
                .map(ProcessEntry::id)
                .collect(Collectors.toSet());
    }

    private static Node node(Scene scene, String title) {
        return scene.nodes().stream()
                .filter(node -> node.face().title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    static List<String> titles(Scene scene, Kind... kinds) {
        return scene.nodes().stream()
                .filter(node -> List.of(kinds).contains(node.kind()))
                .map(node -> node.face().title())
                .toList();
    }

    /** By the titles at their two ends. */
    private static <T> Map<String, T> edges(Scene scene, Function<Edge, T> what) {
        Map<Scene.Key, String> titles = scene.nodes().stream()
                .collect(Collectors.toMap(Node::key, node -> node.face().title()));
        return scene.edges().stream()
                .collect(Collectors.toMap(edge -> titles.get(edge.from()) + " > " + titles.get(edge.to()), what));
    }

    private static Map<String, String> amounts(Scene scene) {
        return edges(scene, edge -> edge.label().amount());
    }

    private static List<String> tags(Node node) {
        return node.face().tags().stream()
                .map(tag -> (tag.name() + " " + tag.amount()).strip())
                .toList();
    }

    private static List<Legend.Sign> signs(Scene scene) {
        return scene.legend().items().stream().map(Legend.Item::sign).toList();
    }

    @Test
    void aUtilityIsTagsOrABusOrLinksAndAmountsAreForOneDeclaredUnit() throws Exception {
        Scene tagged = scene(WORKS);
        assertEquals(
                Map.of("Chipper > Press", "4 kg", "Press > Assembly", "2 kg", "resin > Press", ""), amounts(tagged));
        assertEquals(List.of("power 12 kWh"), tags(node(tagged, "Chipper")));
        assertEquals(
                node(tagged, "Switchboard").key(),
                node(tagged, "Chipper").face().tags().get(0).provider());
        assertEquals("17 kWh", node(tagged, "Switchboard").face().ports().get(0).amount());
        assertEquals("1 kg", node(tagged, "resin").face().subtitle());

        Scene bus = scene(Positions.View.DEFAULT.with(Positions.Utilities.BUS));
        assertEquals(List.of(), tags(node(bus, "Chipper")));
        assertEquals(3, bus.edges().stream().filter(Edge::utility).count());
        assertTrue(signs(bus).contains(Legend.Sign.BUS));

        Scene linked = scene(Positions.View.DEFAULT.with(Positions.Utilities.LINKS));
        assertEquals("12 kWh", amounts(linked).get("Switchboard > Chipper"));
        assertTrue(linked.edges().stream().noneMatch(Edge::utility));
    }

    @Test
    void powerForTwoProcessesAndGoodsForThreeAreLinks() throws Exception {
        assertEquals(
                "4 kWh",
                amounts(scene(WORKS.replace("Chipper,input,power,3,kWh\n", ""))).get("Switchboard > Press"));
        String glue = WORKS.replace("power", "glue").replaceAll("(glue,\\d),kWh", "$1,kg");
        assertEquals("4 kg", amounts(scene(glue)).get("Switchboard > Press"));
    }

    @Test
    void aBoxShowsItsOwnBurdenOrAllThatItDraws() throws Exception {
        Scene own = scene(WORKS);
        assertEquals("10.0", node(own, "Press").face().value());
        assertEquals("–", node(own, "Chipper").face().value());
        assertFalse(Painter.svg(own).contains("Σ"));
        assertFalse(Painter.svg(own).matches("(?s).*>0\\.0+%?<.*"));
        Scene all = scene(Positions.View.DEFAULT.with(Positions.Burden.CUMULATIVE));
        // 10 of its own, 3 of resin, 2 of power and 6 of chips.
        assertEquals("Σ 21.0", node(all, "Press").face().value());
        assertEquals("Σ 6.00", node(all, "Chipper").face().value());
        assertEquals("Σ 21.5", node(all, "Assembly").face().value());
    }

    @Test
    void widthsFollowEmissionsOrMass() throws Exception {
        // From 1.5 to 10 pixels, in halves: 21 and 6 of 21.5 kgCO2e, or 2 and 4 of 4 kg.
        Map<String, Double> emissions = edges(scene(WORKS), Edge::width);
        assertEquals(List.of(10.0, 4.0), List.of(emissions.get("Press > Assembly"), emissions.get("Chipper > Press")));
        Map<String, Double> mass = edges(scene(Positions.View.DEFAULT.with(Positions.Width.MASS)), Edge::width);
        assertEquals(List.of(6.0, 10.0), List.of(mass.get("Press > Assembly"), mass.get("Chipper > Press")));
    }

    @ParameterizedTest
    @CsvSource({"1234.5,1235", "99.96,100", "2,2.0", "0.26,0.3", "0.0012345,<0.1", "0.00000456,<0.1"})
    void aSmallFigureBesideALargeOneIsNoRowOfZerosAndItsTooltipHasItsDigits(String factor, String shown)
            throws Exception {
        Scene scene = scene("A,product,desk,1,piece\nA,emission,CO2,5000,kg\nA,material,glue,1,kg,factor=" + factor);
        assertEquals(shown, node(scene, "glue").face().value());
        assertTrue(node(scene, "glue")
                .face()
                .tooltip()
                .text()
                .contains(Grouped.brief(Double.parseDouble(factor)) + " kgCO2e"));
    }

    @Test
    void eachRoleIsToldApartAndTheLegendHasOnlyThoseInUse() throws Exception {
        assertEquals(
                List.of(
                        Legend.Sign.PRODUCT,
                        Legend.Sign.MATERIAL,
                        Legend.Sign.UTILITY,
                        Legend.Sign.SUPPLY,
                        Legend.Sign.NOTHING,
                        Legend.Sign.HOT_SPOT),
                signs(scene(WORKS)));
        Scene scene = scene("""
                Assembly,product,desk,1,piece
                Assembly,input,offcuts,1,kg
                Assembly,waste,dust,0.002,t
                Assembly,export,heat,4,MJ
                Assembly,waste,sludge,1,kg,factor=1
                Assembly,material,label,1,g,factor=1,cut off=yes
                Saw,product,planks,3,kg
                Saw,product,offcuts,1,kg
                Saw,emission,CO2,4,kg
                Furnace,treatment,dust,1,t
                Furnace,emission,CO2,4,kg
                Boiler,product,heat,1,MJ
                Boiler,emission,CO2,0.1,kg""");
        assertEquals(
                Map.of(
                        "Saw > Assembly",
                        Role.CO_PRODUCT,
                        "Assembly > Furnace",
                        Role.WASTE,
                        "Assembly > Boiler",
                        Role.CREDIT,
                        "label > Assembly",
                        Role.CUT_OFF),
                edges(scene, Edge::role));
        assertEquals("2 kg", amounts(scene).get("Assembly > Furnace"));
        assertEquals("4 MJ", amounts(scene).get("Assembly > Boiler"));
        List<Scene.Port> ports = node(scene, "Saw").face().ports();
        assertEquals(
                List.of("planks 75%", "offcuts 25%"),
                ports.stream().map(port -> port.name() + " " + port.amount()).toList());
        assertEquals(ports.get(1).output(), edges(scene, Edge::port).get("Saw > Assembly"));
        assertEquals(List.of("sludge 1 kg"), tags(node(scene, "Assembly")));
        assertEquals(
                List.of(
                        Legend.Sign.PRODUCT,
                        Legend.Sign.CO_PRODUCT,
                        Legend.Sign.WASTE,
                        Legend.Sign.CREDIT,
                        Legend.Sign.CUT_OFF,
                        Legend.Sign.HOT_SPOT),
                signs(scene));
    }

    @Test
    void theProductPassesThroughItsDeliveryAndThenItsDownstreamProcesses() throws Exception {
        Scene scene = scene("""
                Landfill,downstream,desk,1,kg,stage=end-of-life,share=70
                Recycling,downstream,desk,1,kg,stage=end-of-life,share=30
                Care,downstream,desk,1,kg,stage=use
                Assembly,product,desk,1,kg
                Assembly,input,carriage,1.2,kg
                Lorry,product,carriage,1,kg,stage=distribution
                Shop,downstream,desk,1,kg,stage=distribution""");
        assertEquals(
                Map.of(
                        "Assembly > Lorry",
                        "1.2 kg",
                        "Lorry > Shop",
                        "1 kg",
                        "Shop > Care",
                        "1 kg",
                        "Care > Landfill",
                        "0.7 kg",
                        "Care > Recycling",
                        "0.3 kg"),
                amounts(scene));
    }

    @Test
    void twoLinesForOneCarrierBothLeaveTheProduct() throws Exception {
        Scene scene = scene("""
                Assembly,product,desk,1,kg
                Assembly,input,carriage,1,kg
                Assembly,input,carriage,0.2,kg
                Lorry,product,carriage,1,kg,stage=distribution
                Care,downstream,desk,1,kg,stage=use""");
        assertEquals(
                Stream.of("Assembly", "Assembly", "Lorry")
                        .map(title -> node(scene, title).key())
                        .toList(),
                scene.edges().stream().map(Edge::from).toList());
    }

    @Test
    void waysThatPartJoinAgainAndLeadThroughNoProcessThatIsCutOff() throws Exception {
        Scene scene = scene("""
                Assembly,product,desk,1,kg
                Store,downstream,desk,1,kg,stage=distribution,cut off=yes
                Road,downstream,desk,1,kg,stage=distribution,share=80
                Sea,downstream,desk,1,kg,stage=distribution,share=20
                Care,downstream,desk,1,kg,stage=use""");
        assertEquals(
                Set.of("Assembly > Store", "Assembly > Road", "Assembly > Sea", "Road > Care", "Sea > Care"),
                amounts(scene).keySet());
        assertEquals("0.2 kg", amounts(scene).get("Sea > Care"));
    }

    @Test
    void haulageNamesItsGoodsIfTheyHaveNoBoxAndASmallMassIsInGrams() throws Exception {
        Scene scene = scene("""
                A,product,desk,1000,piece
                A,material,glue,0.002,t,factor=1,distance=10,vehicle=0.1
                A,input,board,5,t,distance=40,vehicle=0.1
                B,product,board,1,t""");
        assertEquals("board (haulage)", node(scene, "40 km").face().subtitle());
        assertEquals("", node(scene, "10 km").face().subtitle());
        assertEquals("2 g", node(scene, "glue").face().subtitle());
    }

    /** Material n weighs n kg. */
    private static String materials(String fields) {
        return "A,product,desk,1,piece\n"
                + IntStream.rangeClosed(1, 10)
                        .mapToObj(n -> "A,material,m%d,%d,kg,distance=100%s".formatted(n, n, fields))
                        .collect(Collectors.joining("\n"));
    }

    @Test
    void theSmallerMaterialsAndTheirHaulageAreTheRestUntilItIsUnfolded() throws Exception {
        Scene scene = scene(materials(",factor=2,vehicle=0.1")
                .replace("m1,1,kg,distance=100,factor=2", "m1,1,kg,distance=100,factor=50"));
        assertEquals(List.of("m1", "m6", "m7", "m8", "m9", "m10"), titles(scene, Kind.LINE));
        Scene.Face rest = node(scene, "m5").face();
        assertEquals("+3 more", rest.subtitle());
        assertTrue(rest.tooltip().text().matches("(?s)4 materials\nm5 .*\nm4 .*\nm3 .*\nm2 .*"));
        // 14 kg at 2 kgCO2e/kg, and over 100 km at 0.1 kgCO2e/tkm.
        assertEquals(
                List.of("28.0", "0.14"),
                List.of(rest.value(), node(scene, "haulage").face().value()));
        Scene unfolded = scene(Positions.NONE.withUnfolded(ids("A")));
        assertEquals(10, titles(unfolded, Kind.LINE).size());
        assertEquals(List.of(), titles(unfolded, Kind.REST));
    }

    @Test
    void beforeTheyHaveFactorsTheHeaviestAreDrawnAndNothingIsAnAlarm() throws Exception {
        Scene scene = scene(materials("") + "\nA,input,power,1,kWh\nB,product,power,1,kWh\nB,emission,CO2,1,kg");
        assertEquals(List.of("m5", "m6", "m7", "m8", "m9", "m10"), titles(scene, Kind.LINE));
        assertEquals("?", scene.lane(Stage.MATERIALS).total());
        assertEquals(Set.of(1.5), scene.edges().stream().map(Edge::width).collect(Collectors.toSet()));
        assertTrue(signs(scene).contains(Legend.Sign.NO_FIGURE));
        assertEquals(
                1,
                Pattern.compile("dasharray")
                        .matcher(Painter.svg(scene))
                        .results()
                        .count(),
                "only the boundary is dashed");
    }

    @Test
    void aMaterialThatItsFactorMakesLargeTakesThePlaceOfTheOneThatItOvertakes() throws Exception {
        String sheet = materials(",factor=2,vehicle=0.1");
        Positions stored = Positions.NONE.withPlaces(Layout.arrange(scene(sheet), Progress.NONE));
        Scene before = scene(stored);
        scene(sheet.replace("m1,1,kg,distance=100,factor=2", "m1,1,kg,distance=100,factor=50"));
        Scene after = scene(stored);
        assertEquals(node(before, "m5").box(), node(after, "m1").box());
        assertEquals(
                before.nodes().stream().map(Node::box).collect(Collectors.toSet()),
                after.nodes().stream().map(Node::box).collect(Collectors.toSet()));
    }

    @Test
    void aStudyWithManyMaterialsDrawsTheLargestAndTagsTheOthers() throws Exception {
        List<String> rows = new ArrayList<>();
        for (int n = 1; n <= 30; n++) {
            rows.add("P%d,product,%s,1,kg".formatted(n, n == 30 ? "desk" : "g" + n));
            rows.add("P%d,material,m%d,1,kg,factor=%d".formatted(n, n, n));
            if (n > 1) {
                rows.add("P%d,input,g%d,1,kg".formatted(n, n - 1));
            }
        }
        Scene scene = scene(String.join("\n", rows));
        assertEquals(IntStream.rangeClosed(23, 30).mapToObj(n -> "m" + n).toList(), titles(scene, Kind.LINE));
        assertEquals(List.of("m12 12.0"), tags(node(scene, "P12")));
        assertTrue(titles(scene(Positions.NONE.withUnfolded(ids("P12"))), Kind.LINE)
                .contains("m12"));
    }

    @Test
    void aFoldedGroupIsOneBoxWithItsTotalAndTheLinksThatLeaveIt() throws Exception {
        scene(WORKS);
        var inner = new Group("inner", "Yard", "outer", ids("Chipper"), false);
        Scene folded = scene(
                Positions.NONE.withGroups(List.of(new Group("outer", "Board mill", "", ids("Press"), true), inner)));
        assertEquals(List.of("Assembly", "Board mill", "Switchboard"), titles(folded, Kind.values()));
        assertEquals(Map.of("Board mill > Assembly", "2 kg"), amounts(folded));
        Node group = node(folded, "Board mill");
        // Its own 10 kgCO2e and 3 of resin, as its frame says below.
        assertEquals("13.0", group.face().value());
        assertEquals(List.of("power 16 kWh", "resin 3.00"), tags(group));
        assertEquals(
                List.of("board"),
                group.face().ports().stream().map(Scene.Port::name).toList());
        assertEquals(List.of(), folded.frames());

        Positions open = Positions.NONE.withGroups(List.of(
                new Group("outer", "Board mill", "", ids("Press"), false),
                new Group("inner", "Yard", "outer", ids("Chipper"), true)));
        assertEquals(
                List.of("outer", "outer", ""),
                Stream.of("Yard", "Press", "Assembly")
                        .map(title -> node(scene(open), title).group())
                        .toList());
        assertEquals("13.0 kgCO2e", scene(open).frames().get(0).total());
        assertEquals(
                "Σ 21.0 kgCO2e",
                scene(open.withView(open.view().with(Positions.Burden.CUMULATIVE)))
                        .frames()
                        .get(0)
                        .total());
    }

    @Test
    void linksThatAFoldJoinsAreOneEdgeThatCannotBeEdited() throws Exception {
        scene(WORKS);
        Scene scene = scene(Positions.NONE
                .withGroups(List.of(new Group("g", "Board mill", "", ids("Press", "Chipper"), true)))
                .withView(Positions.View.DEFAULT.with(Positions.Utilities.LINKS)));
        assertEquals("16 kWh", amounts(scene).get("Switchboard > Board mill"));
        assertFalse(edges(scene, Edge::link).get("Switchboard > Board mill"));
    }

    @Test
    void ofManyProductsOnlyTheChosenOnesSystemIsDrawnWithOrWithoutAResult() throws Exception {
        Inventory sheet = read(WORKS + "\nJoinery,product,stool,1,piece\nJoinery,input,chips,1,kg");
        Function<String, String> output = name -> sheet.entries()
                .filter(entry ->
                        entry.type() == EntryType.PRODUCT && entry.name().equals(name))
                .map(Entry::id)
                .findFirst()
                .orElseThrow();
        Inventory study = CALCULATOR
                .scoped(sheet, new Request(ISO, "desk", "", ""))
                .withStudy(Field.FUNCTIONAL_UNIT, "A desk")
                .ofProduct(output.apply("stool"));
        result = CALCULATOR.calculate(study, Request.AS_STUDIED);
        List<String> expected = List.of("Chipper", "Switchboard", "Joinery");
        assertEquals(expected, titles(scene(Positions.NONE), Kind.PROCESS));
        assertEquals(expected, titles(Scenes.of(study, Positions.NONE, Locale.ENGLISH), Kind.PROCESS));
    }
}
