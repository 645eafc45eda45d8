package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertFitsASlide;
import static org.heartwood.tests.Drawings.assertFramed;
import static org.heartwood.tests.Drawings.assertSound;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Drawings.stretches;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Reach;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.graphics.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Plants in shops, with side feeders, water for a few steps and a shared effluent plant. */
@SideBySide
class PlantLayoutTest {
    private static final int SHOPS = 4;

    /** Each shop has three to five steps, and one of them may have a feeder. The first of three shops takes water and has effluent. */
    private static String plant(long seed) {
        var random = new Random(7919 * seed);
        var rows = new StringBuilder();
        int step = 0;
        for (int shop = 0; shop < SHOPS; shop++) {
            int size = 3 + random.nextInt(3);
            int fed = shop == 2 ? 1 + random.nextInt(size - 1) : random.nextInt(3 * size);
            for (int i = 0; i < size; i++, step++) {
                String name = "Step " + step + ",";
                rows.append(name + "product,part " + step + ",1,kg,group=Shop " + shop + "\n");
                rows.append(name + "material,stock " + step + ",0.1,kg,factor=2\n");
                rows.append(step == 0 ? "" : name + "input,part " + (step - 1) + ",1,kg\n");
                rows.append(i == 0 && shop > 0 ? name + "input,water,2,kg\n" + name + "waste,effluent,2,kg\n" : "");
                if (i == fed) {
                    rows.append("Feeder N,product,insert N,1,kg,group=Shop N\nFeeder N,emission,CO2,1,kg\n"
                            .replace("N", "" + shop));
                    rows.append(name + "input,insert " + shop + ",0.1,kg\n");
                }
            }
        }
        return rows + """
                Well,product,water,1,kg,group=Utilities
                Well,emission,CO2,0.01,kg
                Effluent plant,treatment,effluent,1,kg,group=Utilities
                Effluent plant,emission,CO2,0.01,kg
                """;
    }

    private static Positions view(Result result, Positions.Utilities utilities) {
        return unplaced(result).withView(Positions.View.DEFAULT.with(utilities));
    }

    private static Scene scene(String rows, Positions.Utilities utilities) throws Exception {
        Result result = attempt(ISO, rows);
        return draw(result, laidOut(result, view(result, utilities)));
    }

    private static long links(Scene scene, String flow) {
        return scene.edges().stream()
                .filter(edge -> edge.label().flow().equals(flow))
                .count();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3, 4, 5, 6, 7})
    void groupsStayWholeAndNoFeederIsInTheWayOfTheChain(int seed) throws Exception {
        Scene scene = scene(plant(seed), Positions.Utilities.LETTERS);
        assertSound(scene, "plant");
        assertFramed(scene, "plant");
        assertFitsASlide(scene, "plant");
        assertEquals(SHOPS + 1, scene.frames().size());
        for (Edge edge : scene.edges()) {
            Box from = box(scene, edge.from());
            Box to = box(scene, edge.to());
            if (edge.label().flow().startsWith("insert")) {
                assertTrue(from.right() < to.x(), edge.label().flow() + " goes back");
            } else if (to.y() < from.bottom()) {
                assertTrue(from.right() < to.x(), edge.label().flow() + " goes back");
                assertEquals(1, stretches(edge).size(), edge.label().flow() + " makes a detour");
            }
        }
    }

    private static Box box(Scene scene, Scene.Key key) {
        return scene.nodes().stream()
                .filter(node -> node.key().equals(key))
                .findFirst()
                .orElseThrow()
                .box();
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void foldedShopsAreOneRowAboveTheUtilities(int seed) throws Exception {
        Result result = attempt(ISO, plant(seed));
        for (Positions.Utilities utilities : List.of(Positions.Utilities.TAGS, Positions.Utilities.LETTERS)) {
            Positions open = view(result, utilities);
            Positions folded = open.withGroups(
                    open.groups().stream().map(Positions.Group::asFolded).toList());
            Scene scene = draw(result, laidOut(result, folded));
            assertSound(scene, "folded");
            assertEquals(SHOPS - 1, scene.edges().size());
            scene.edges().forEach(edge -> assertEquals(1, stretches(edge).size()));
            Box utility = node(scene, "Utilities").box();
            assertTrue(IntStream.range(0, SHOPS)
                    .allMatch(shop -> node(scene, "Shop " + shop).box().bottom() < utility.y()));
        }
    }

    @Test
    void waterForThreeStepsAndTheirEffluentAreTagsAtTheUsersChoice() throws Exception {
        Scene tagged = scene(plant(1), Positions.Utilities.TAGS);
        assertEquals(0, links(tagged, "water") + links(tagged, "effluent"));
        Node treatment = node(tagged, "Effluent plant");
        // Three steps send 2 kg each.
        assertEquals("6 kg", treatment.face().ports().get(0).amount());
        List<Node> sources = tagged.nodes().stream()
                .filter(node -> node.face().tags().stream()
                        .anyMatch(tag -> tag.role() == Scene.Role.WASTE
                                && treatment.key().equals(tag.provider())
                                && tag.amount().equals("2 kg")))
                .toList();
        assertEquals(3, sources.size());
        Reach reach = Reach.of(tagged, sources.get(0).key());
        assertTrue(reach.downstream().contains(treatment.key()));
        assertFalse(reach.upstream().contains(treatment.key()));

        Scene linked = scene(plant(1), Positions.Utilities.LINKS);
        assertEquals(List.of(3L, 3L), List.of(links(linked, "water"), links(linked, "effluent")));
        assertEquals(3, links(scene(plant(1), Positions.Utilities.BUS), "effluent"));
    }

    @Test
    void compactBoxesLinkALoneTreatmentOnlyInTheGroupOfItsSource() throws Exception {
        String rows = plant(1) + "Step 1,waste,dust,1,kg\nFilter,emission,CO2,1,kg\nFilter,treatment,dust,1,kg";
        assertEquals(1, links(scene(rows, Positions.Utilities.TAGS), "dust"));
        assertEquals(0, links(scene(rows, Positions.Utilities.LETTERS), "dust"));
        assertEquals(1, links(scene(rows + ",group=Shop 0", Positions.Utilities.LETTERS), "dust"));
    }

    @Test
    void aChainThatForksIntoThreeLinesKeepsItsLinks() throws Exception {
        var rows =
                new StringBuilder("Pulping,product,pulp,1,kg\nPulping,emission,CO2,1,kg\nPacking,product,box,1,kg\n");
        for (String line : List.of("1", "2", "3")) {
            for (int step = 0; step < 5; step++) {
                String name = "Kitchen " + line + step + ",";
                rows.append(name + "product,size " + line + step + ",1,kg\n");
                rows.append(step == 0 ? "" : name + "input,size " + line + (step - 1) + ",1,kg\n");
            }
            rows.append("""
                    Machine #,product,paper #,1,kg
                    Machine #,input,pulp,1,kg
                    Machine #,input,size #4,0.1,kg
                    Packing,input,paper #,1,kg
                    """.replace("#", line));
        }
        assertEquals(3, links(scene(rows.toString(), Positions.Utilities.TAGS), "pulp"));
    }

    @Test
    void noLinkRunsAlongTheSystemBoundary() throws Exception {
        for (int seed = 0; seed < 6; seed++) {
            String loops = "Step 0,input,part 11,0.01,kg\nStep 1,input,part 10,0.01,kg\nStep 11,input,part 4,0.01,kg";
            Scene scene = scene(plant(seed) + loops, Positions.Utilities.LINKS);
            Box boundary = scene.boundary().get(0);
            for (Box stretch : scene.edges().stream()
                    .flatMap(edge -> stretches(edge).stream())
                    .toList()) {
                int apart = stretch.width() == 0
                        ? Math.min(Math.abs(stretch.x() - boundary.x()), Math.abs(stretch.x() - boundary.right()))
                        : Math.abs(stretch.y() - boundary.bottom());
                assertTrue(apart >= 4, "seed " + seed + ": " + stretch);
            }
        }
    }
}
