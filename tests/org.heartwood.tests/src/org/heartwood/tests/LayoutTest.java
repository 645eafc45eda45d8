package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertFitsASlide;
import static org.heartwood.tests.Drawings.assertFramed;
import static org.heartwood.tests.Drawings.assertSound;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.calc;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.graphics.Box;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Where the automatic layout puts boxes, and what it leaves alone. */
@SideBySide
class LayoutTest {
    private static final List<String> MILL_CHAIN = List.of(
            "Log yard",
            "Debarking",
            "Sawing",
            "Kiln",
            "Grading",
            "Finger jointing",
            "Planing",
            "Pressing",
            "CNC finishing",
            "Coating",
            "Packing");

    private static Result mill() throws Exception {
        return CALCULATOR.calculate(CATALOG.read(CHECKOUT.resolve("examples/glulam-mill.csv")), Request.under(ISO));
    }

    private static Scene scene(Result result) {
        return draw(result, laidOut(result, unplaced(result)));
    }

    /** As words follow each other: to the right, or in a row further down. */
    private static void assertFollows(Node first, Node second, String about) {
        boolean right = second.box().x() > first.box().right()
                && (second.lane() != first.lane()
                        || second.box().bottom() > first.box().y());
        assertTrue(
                right || second.box().y() > first.box().bottom(),
                about + ": " + second.face().title() + " comes before "
                        + first.face().title());
    }

    @Test
    void theMillFitsASlideInBothLanguagesHoweverItsUtilitiesAreShown() throws Exception {
        Result mill = mill();
        Positions positions = laidOut(mill, unplaced(mill));
        for (Positions.Utilities utilities : Positions.Utilities.values()) {
            for (Locale locale : List.of(Locale.ENGLISH, Locale.CHINESE)) {
                Scene scene =
                        Scenes.of(mill, positions.withView(positions.view().with(utilities)), locale);
                assertSound(scene, utilities + " " + locale);
                assertFitsASlide(scene, utilities + " " + locale);
            }
        }
    }

    @Test
    void theMillFitsASlideInFourOpenGroups() throws Exception {
        Result mill = mill();
        Scene plain = draw(mill, Positions.NONE);
        List<Positions.Group> groups = Stream.of(
                        "Nursery,Planting and thinning,Harvest",
                        "Log yard,Debarking,Sawing,Kiln,Grading",
                        "Finger jointing,Planing,Glue kitchen,Pressing,CNC finishing,Coating,Packing",
                        "Fuel mix,Boiler,Switchboard")
                .map(titles -> Stream.of(titles.split(","))
                        .map(title -> node(plain, title).key().element())
                        .collect(Collectors.toSet()))
                .map(ids -> new Positions.Group("group " + Collections.min(ids), "Shop", "", ids, false))
                .toList();
        Scene scene = draw(mill, laidOut(mill, Positions.NONE.withGroups(groups)));
        assertSound(scene, "groups");
        assertFramed(scene, "groups");
        assertFitsASlide(scene, "groups");
        assertEquals(4, scene.frames().size());
    }

    @Test
    void theMillsChainReadsForwardsAboveItsUtilities() throws Exception {
        Scene scene = scene(mill());
        for (int i = 1; i < MILL_CHAIN.size(); i++) {
            assertFollows(node(scene, MILL_CHAIN.get(i - 1)), node(scene, MILL_CHAIN.get(i)), "mill");
        }
        assertTrue(node(scene, "Switchboard").box().y()
                > node(scene, "Packing").box().bottom());
        assertTrue(scene.lane(Stage.INBOUND).box().width()
                < node(scene, "Kiln").box().width() / 2);
    }

    @Test
    void anyChainOfThirtyWithALoopAndAUtilityFitsASlideAndReadsForwards() throws Exception {
        for (int seed = 0; seed < 12; seed++) {
            Scene scene = scene(calc(
                    ISO,
                    Drawings.chain(30, seed).replace("site power", seed % 2 == 0 ? "site power" : "site electricity")));
            String about = "seed " + seed;
            assertSound(scene, about);
            assertFitsASlide(scene, about);
            List<Node> steps = scene.nodes().stream()
                    .filter(node -> node.kind() == Scene.Kind.PROCESS && number(node) >= 0)
                    .sorted(Comparator.comparingInt(LayoutTest::number))
                    .toList();
            assertTrue(steps.size() >= 26, about);
            for (int i = 1; i < steps.size(); i++) {
                assertFollows(steps.get(i - 1), steps.get(i), about);
            }
        }
    }

    private static int number(Node node) {
        String last = node.face().title().replaceAll(".* ", "");
        return last.matches("\\d+") ? Integer.parseInt(last) : -1;
    }

    @Test
    void thirtyProcessesWithFiftyHauledMaterialsFitASlide() throws Exception {
        var rows = new StringBuilder();
        for (int i = 0; i < 30; i++) {
            rows.append("Step %d,product,part %d,1,kg\n".formatted(i, i));
            rows.append(i == 0 ? "" : "Step %d,input,part %d,1,kg\n".formatted(i, i - 1));
        }
        for (int i = 0; i < 50; i++) {
            rows.append("Step %d,material,stock %d,1,kg,factor=%d,distance=100,vehicle=0.1\n"
                    .formatted(i % 30, i, 1 + i % 7));
        }
        Scene scene = scene(calc(ISO, rows.toString()));
        assertSound(scene, "fifty");
        assertFitsASlide(scene, "fifty");
    }

    @Test
    void theOfficeChairFitsASlideWithFewCrossings(@TempDir Path folder) throws Exception {
        Path factory = CHECKOUT.resolve("examples/factory");
        Path file = folder.resolve("chairs.lca");
        Commands.run(
                "import",
                factory.resolve("BOM_办公椅.xlsx"),
                factory.resolve("能源台账_2025.xlsx"),
                factory.resolve("产量统计_2025.xlsx"),
                "--standard",
                Sheets.GBT,
                "--partial",
                "-o",
                file);
        Scene scene = stored(file);
        assertSound(scene, "office chair");
        assertFramed(scene, "office chair");
        assertFitsASlide(scene, "office chair");
        // It is a tree, so a crossing is the layout's own.
        assertTrue(Drawings.crossings(scene) <= 3);
    }

    private static Scene stored(Path file) throws Exception {
        return draw(CALCULATOR.calculate(CATALOG.read(file), Request.AS_STUDIED), Positions.of(Studies.load(file)));
    }

    @ParameterizedTest
    @ValueSource(strings = {"bamboo-flooring", "chair", "container-floor", "copy-paper", "shelf-to-grave", "wardrobe"})
    void theExamplesAndTheirDrawingsOfTheFirstReleaseOpenAsTheyWereDrawn(String name) throws Exception {
        for (String folder : List.of("examples/", "tests/fixtures/format-1/")) {
            Path file = CHECKOUT.resolve(folder + name + ".lca");
            Scene scene = stored(file);
            assertSound(scene, folder);
            Map<Key, Box> places = Positions.of(Studies.load(file)).places();
            assertTrue(scene.nodes().stream()
                            .filter(node -> places.containsKey(node.key()))
                            .count()
                    > 5);
            for (Node node : scene.nodes()) {
                Box box = boxes(scene, node.lane()).get(node.key());
                Box place = places.getOrDefault(node.key(), box);
                assertEquals(place.x(), box.x(), folder + node.key());
                // In an old drawing, a satellite gives way to one above it that takes a second line.
                int allowed = folder.startsWith("tests") && node.kind() != Scene.Kind.PROCESS ? 40 : 0;
                assertTrue(box.y() >= place.y() && box.y() <= place.y() + allowed, folder + node.key());
            }
        }
    }

    @Test
    void aTreatmentStandsNearItsSourceWhereverTheChainWraps() throws Exception {
        for (int source = 0; source < 11; source++) {
            var rows = new StringBuilder("Pond,treatment,sludge,1,kg\nPond,emission,CO2,1,kg\n");
            for (int i = 0; i < 12; i++) {
                rows.append("Step %d,product,part %d,1,kg\n".formatted(i, i));
                rows.append(i == 0 ? "" : "Step %d,input,part %d,1,kg\n".formatted(i, i - 1));
                rows.append(i == source ? "Step %d,waste,sludge,1,kg\n".formatted(i) : "");
            }
            Scene scene = scene(calc(ISO, rows.toString()));
            assertSound(scene, "step " + source);
            int right = node(scene, "Pond").box().x()
                    - node(scene, "Step " + source).box().x();
            assertTrue(right >= 0 && right < 300, "step " + source + ": " + right);
        }
    }

    @Test
    void aShortChainIsOneStraightLine() throws Exception {
        Scene scene = scene(calc(ISO, """
                Cut,product,blank,1,kg
                Cut,emission,CO2,1,kg
                Drill and countersink the rails,product,rail,1,kg
                Drill and countersink the rails,input,blank,1,kg
                Sand,product,sanded rail,1,kg
                Sand,input,rail,1,kg
                Pack,product,frame,1,kg
                Pack,input,sanded rail,1,kg"""));
        List<Box> stretches = scene.edges().stream()
                .flatMap(edge -> Drawings.stretches(edge).stream())
                .toList();
        assertEquals(3, stretches.size());
        assertEquals(1, stretches.stream().map(Box::y).distinct().count());
        assertTrue(scene.edges().stream().allMatch(edge -> edge.labelBox().width() > 0));
    }

    @Test
    void randomStudiesHaveNoOverlapNoLinkThroughABoxAndTheSameLayoutEachTime() throws Exception {
        for (int seed = 0; seed < 12; seed++) {
            String rows = Drawings.web(3 + 2 * seed, seed, seed % 2 == 1);
            Scene scene = scene(attempt(ISO, rows));
            assertSound(scene, "seed " + seed);
            assertFramed(scene, "seed " + seed);
            assertEquals(scene, scene(attempt(ISO, rows)), "seed " + seed);
        }
    }

    @Test
    void groupsWithMembersInSeveralLanesKeepTheirFramesApart() throws Exception {
        assertFramed(scene(attempt(ISO, Drawings.web(33, 69, true))), "seed 69");
        assertFramed(scene(attempt(ISO, Drawings.web(35, 108, true))), "seed 108");
        assertFramed(scene(attempt(ISO, Drawings.web(33, 209, true))), "seed 209");
    }

    @Test
    void aFoldedGroupStandsWhereItsProcessesStood() throws Exception {
        Result mill = mill();
        Positions positions = laidOut(mill, unplaced(mill));
        Scene open = draw(mill, positions);
        Set<String> forest = Stream.of("Nursery", "Planting and thinning", "Harvest")
                .map(title -> node(open, title).key().element())
                .collect(Collectors.toSet());
        Scene scene = draw(mill, positions.withGroups(List.of(new Positions.Group("g", "Forest", "", forest, true))));
        assertSound(scene, "folded");
        assertEquals(
                node(open, "Nursery").box().x(), node(scene, "Forest").box().x());
        assertEquals(
                node(open, "Nursery").box().y(), node(scene, "Forest").box().y());
        assertEquals(boxes(open, Stage.PRODUCTION), boxes(scene, Stage.PRODUCTION));
    }

    @Test
    void aLargeStudyIsSoundAndHasAboutTheShapeOfAScreen() throws Exception {
        Scene scene = scene(attempt(ISO, Drawings.web(300, 1, false)));
        assertSound(scene, "large");
        double shape = (double) scene.extent().width() / scene.extent().height();
        assertTrue(shape > 0.8 && shape < 2.5, scene.extent().toString());
    }

    @Test
    void thirtySuppliersOfOneProcessFitASlide() throws Exception {
        for (String stage : List.of("production", "materials")) {
            Scene scene = scene(calc(
                    ISO,
                    "Assembly,product,desk,1,kg\n"
                            + IntStream.range(0, 30)
                                    .mapToObj(i -> ("Assembly,input,part N,1,kg\nMaker N,product,part N,1,kg,stage="
                                                    + stage + "\nMaker N,emission,CO2,1,kg\n")
                                            .replace("N", "" + i))
                                    .collect(Collectors.joining())));
            assertSound(scene, stage);
            assertFitsASlide(scene, stage);
        }
    }

    @Test
    void aSubAssemblyHasOneFrameRoundItsProcessAndItsMaterials() throws Exception {
        Scene scene = scene(calc(ISO, """
                Chair,product,chair,1,piece
                Chair,input,seat,1,piece
                Chair,input,base,1,piece
                Seat,product,seat,1,piece,group=Seating
                Seat,material,foam,1,kg,factor=3,distance=100,vehicle=0.1
                Seat,material,cloth,1,kg,factor=5
                Base,product,base,1,piece,group=Legs
                Base,material,steel,2,kg,factor=2"""));
        assertFramed(scene, "chair");
        assertEquals(2, scene.frames().size());
        Box seating = scene.frames().stream()
                .filter(frame -> frame.name().equals("Seating"))
                .findFirst()
                .orElseThrow()
                .box();
        assertTrue(Stream.of("Seat", "foam", "cloth")
                .allMatch(title -> Drawings.holds(seating, node(scene, title).box())));
        assertEquals(0, Drawings.crossings(scene));
    }

    @Test
    void aGroupWhoseMembersStandApartFramesNoStranger() throws Exception {
        Result mill = mill();
        Positions positions = laidOut(mill, unplaced(mill));
        Scene plain = draw(mill, positions);
        Set<String> apart = Stream.of("Kiln", "Coating", "Packing")
                .map(title -> node(plain, title).key().element())
                .collect(Collectors.toSet());
        Scene scene = draw(mill, positions.withGroups(List.of(new Positions.Group("g", "Apart", "", apart, false))));
        assertFramed(scene, "apart");
        assertSound(scene, "apart");
        assertEquals(boxes(plain, Stage.PRODUCTION), boxes(scene, Stage.PRODUCTION));
    }

    @Test
    void aGroupMadeWithoutANewLayoutCutsNoneOfItsMembers() throws Exception {
        for (int seed = 0; seed < 3; seed++) {
            Result result = seed == 0 ? mill() : attempt(ISO, Drawings.web(16, seed, false));
            Positions positions = laidOut(result, Positions.NONE);
            List<Node> processes = draw(result, positions).nodes().stream()
                    .filter(Node::isLarge)
                    .toList();
            var random = new Random(seed);
            for (int trial = 0; trial < 12; trial++) {
                Set<String> members = processes.stream()
                        .filter(node -> random.nextBoolean())
                        .map(node -> node.key().element())
                        .collect(Collectors.toSet());
                var group = new Positions.Group("g", "Shop", "", members, false);
                assertFramed(draw(result, positions.withGroups(List.of(group))), seed + "/" + trial);
            }
        }
    }

    /** Relative to their lane. */
    private static Map<Key, Box> boxes(Scene scene, Stage stage) {
        Box lane = scene.lane(stage).box();
        return scene.nodes().stream()
                .filter(node -> node.lane() == stage)
                .collect(Collectors.toMap(Node::key, node -> node.box().moved(-lane.x(), -lane.y())));
    }

    @Test
    void aNodeWithNoPlaceMovesNoOther() throws Exception {
        Result mill = mill();
        Positions positions = laidOut(mill, unplaced(mill));
        Scene before = draw(mill, positions);
        for (String title : List.of("Sawing", "Glue kitchen", "lacquer", "Landfill")) {
            Node added = node(before, title);
            Map<Key, Box> places = new HashMap<>(positions.places());
            places.remove(added.key());
            Scene after = draw(mill, positions.withPlaces(places));
            assertSound(after, title);
            for (Stage stage : Stage.values()) {
                Map<Key, Box> expected = boxes(before, stage);
                expected.remove(added.key());
                assertTrue(boxes(after, stage).entrySet().containsAll(expected.entrySet()), title);
            }
        }
    }

    @Test
    void aSelectionIsLaidOutAloneAndClearOfTheOthers() throws Exception {
        Result mill = mill();
        Positions positions = laidOut(mill, unplaced(mill));
        Scene before = draw(mill, positions);
        List<String> titles = List.of("Sawing", "Kiln", "Grading");
        Set<Key> selection =
                titles.stream().map(title -> node(before, title).key()).collect(Collectors.toSet());
        Map<Key, Box> moved = Layout.arrange(before, selection, Progress.NONE);
        assertEquals(selection, moved.keySet());
        Map<Key, Box> places = new HashMap<>(positions.places());
        places.putAll(moved);
        Scene after = draw(mill, positions.withPlaces(places));
        assertSound(after, "selection");
        Map<Key, Box> others = boxes(before, Stage.PRODUCTION);
        others.keySet().removeAll(selection);
        assertTrue(boxes(after, Stage.PRODUCTION).entrySet().containsAll(others.entrySet()));
        assertFalse(node(after, "Kiln").box().x() < node(after, "Sawing").box().right());
        assertFollows(node(after, "Kiln"), node(after, "Grading"), "selection");
        assertEquals(Map.of(), Layout.arrange(before, Set.of(), Progress.NONE));
    }
}
