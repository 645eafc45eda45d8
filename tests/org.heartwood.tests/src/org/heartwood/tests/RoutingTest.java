package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertSound;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.edge;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Drawings.stretches;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.calc;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Box;
import org.junit.jupiter.api.Test;

/** How links find their way between boxes that a user has placed. */
@SideBySide
class RoutingTest {
    private static final String THREE = """
            Saw,product,board,1,kg
            Saw,emission,CO2,1,kg
            Glue,product,glue,1,kg
            Glue,emission,CO2,1,kg
            Press,product,panel,1,kg
            Press,input,board,2,kg
            Press,input,glue,0.1,kg""";

    /** Saw, Glue and Press, at x and y in turn. */
    private static Positions placed(Result result, int... at) {
        Scene scene = draw(result, Positions.NONE);
        List<String> titles = List.of("Saw", "Glue", "Press");
        Map<Key, Box> places = new HashMap<>();
        for (int i = 0; i < titles.size(); i++) {
            places.put(node(scene, titles.get(i)).key(), new Box(at[2 * i], at[2 * i + 1], 0, 0));
        }
        return Positions.NONE.withPlaces(places);
    }

    @Test
    void aLinkGoesRoundABoxInItsWayWithoutCrossingThatBoxsOwn() throws Exception {
        Result result = calc(ISO, THREE);
        Scene scene = draw(result, placed(result, 40, 200, 280, 200, 520, 200));
        assertSound(scene, "in a row");
        assertTrue(stretches(edge(scene, "Saw", "Press")).size() >= 3);
        assertEquals(1, stretches(edge(scene, "Glue", "Press")).size());
        assertEquals(0, Drawings.crossings(scene));
    }

    @Test
    void aLinkToItsOwnProcessGoesRoundIt() throws Exception {
        Result result = calc(ISO, THREE + "\nSaw,input,board,0.1,kg");
        Scene scene = draw(result, laidOut(result, Positions.NONE));
        assertSound(scene, "own input");
        assertTrue(stretches(edge(scene, "Saw", "Saw")).size() >= 4);
    }

    @Test
    void aLinkPassesThroughItsBendsWhichMoveWithItsSource() throws Exception {
        Result result = calc(ISO, THREE);
        for (int down : List.of(0, 40)) {
            Positions positions = placed(result, 40, 100 + down, 40, 400, 520, 100);
            Scene.EdgeKey link = edge(draw(result, positions), "Saw", "Press").key();
            Scene scene =
                    draw(result, positions.withBends(Map.of(link, List.of(new Point(200, 180), new Point(400, 180)))));
            assertSound(scene, "bent");
            Box saw = node(scene, "Saw").box();
            var level = new Box(saw.x() + 200, saw.y() + 180, 200, 0);
            assertTrue(stretches(edge(scene, "Saw", "Press")).stream().anyMatch(each -> Drawings.holds(each, level)));
        }
    }

    @Test
    void aLinkWhoseCornersAreStoredAsBendsKeepsExactlyThatShape() throws Exception {
        Result result = attempt(ISO, Drawings.web(14, 3, false));
        Positions positions = laidOut(result, Positions.NONE);
        Scene free = draw(result, positions);
        Map<Scene.EdgeKey, List<Point>> bends = new HashMap<>();
        for (Edge edge : free.edges()) {
            Box source = free.nodes().stream()
                    .filter(node -> node.key().equals(edge.from()))
                    .findFirst()
                    .orElseThrow()
                    .box();
            List<Point> corners = Curves.corners(edge);
            if (corners.size() > 2) {
                bends.put(
                        edge.key(),
                        corners.subList(1, corners.size() - 1).stream()
                                .map(corner -> corner.moved(-source.x(), -source.y()))
                                .toList());
            }
        }
        assertTrue(bends.size() > 5);
        for (Edge edge : draw(result, positions.withBends(bends)).edges()) {
            free.edges().stream()
                    .filter(same -> same.key().equals(edge.key()) && bends.containsKey(edge.key()))
                    .forEach(same -> assertEquals(Curves.corners(same), Curves.corners(edge)));
        }
    }

    @Test
    void aReshapedLinkFollowsItsConsumerWithoutDoublingBack() throws Exception {
        Result result = calc(ISO, THREE);
        // It was drawn round to the left side of a box below its source.
        Positions positions = placed(result, 400, 100, 40, 500, 640, 400);
        List<Point> bends =
                List.of(new Point(180, 50), new Point(180, 150), new Point(-360, 150), new Point(-360, 220));
        Scene.EdgeKey link = edge(draw(result, positions), "Saw", "Press").key();
        Scene scene = draw(result, positions.withBends(Map.of(link, bends)));
        assertSound(scene, "moved");
        int port = node(scene, "Saw").box().right();
        assertTrue(Curves.corners(edge(scene, "Saw", "Press")).stream().allMatch(corner -> corner.x() >= port));
    }

    @Test
    void aBendInABoxOrFarOutsideThePictureDoesNoHarm() throws Exception {
        Result result = calc(ISO, THREE);
        Positions positions = placed(result, 40, 100, 280, 300, 520, 100);
        Edge straight = edge(draw(result, positions), "Saw", "Press");
        Scene covered = draw(result, positions.withBends(Map.of(straight.key(), List.of(new Point(260, 220)))));
        assertEquals(straight.curve(), edge(covered, "Saw", "Press").curve());
        List<Point> far = List.of(new Point(Integer.MAX_VALUE, -5000), new Point(Integer.MIN_VALUE, Integer.MAX_VALUE));
        assertSound(draw(result, positions.withBends(Map.of(straight.key(), far))), "far");
    }

    @Test
    void boxesOnTopOfEachOtherOrAbsurdlyFarAreStillJoined() throws Exception {
        Result result = calc(ISO, THREE);
        assertSound(draw(result, placed(result, 40, 100, 40, 100, 184, 100)), "touching");
        assertSound(draw(result, placed(result, Integer.MAX_VALUE, -9, 40, Integer.MAX_VALUE, -9, 100)), "far");
    }

    @Test
    void noLinkRunsThroughABoxWhereverTheBoxesAreDropped() throws Exception {
        for (int seed = 0; seed < 10; seed++) {
            Result result = attempt(ISO, Drawings.web(12, seed, false));
            var random = new Random(seed);
            Map<Key, Box> places = new HashMap<>();
            draw(result, Positions.NONE)
                    .nodes()
                    .forEach(node -> places.put(node.key(), new Box(random.nextInt(600), random.nextInt(700), 0, 0)));
            assertSound(draw(result, Positions.NONE.withPlaces(places)), "seed " + seed);
        }
    }

    @Test
    void anEditOfAnAmountKeepsTheRoutesAndAMoveDoesNot() throws Exception {
        Result result = calc(ISO, THREE);
        Positions positions = placed(result, 40, 200, 280, 200, 520, 200);
        Scene first = draw(result, positions);
        Result edited = calc(ISO, THREE.replace("board,2,", "board,30,"));
        Scene second = Scenes.of(edited, positions, Locale.ENGLISH, first);
        assertSame(first.edges().get(0).curve(), second.edges().get(0).curve());
        assertEquals(draw(edited, positions), second);
        Positions moved = placed(result, 40, 200, 280, 300, 520, 200);
        Scene third = Scenes.of(edited, moved, Locale.ENGLISH, second);
        assertNotEquals(second.edges().get(1).curve(), third.edges().get(1).curve());
        assertEquals(draw(edited, moved), third);
    }

    @Test
    void inALargeStudyAMoveChangesFewRoutesAndLeavesNoneThroughTheBox() throws Exception {
        Result result = attempt(ISO, Drawings.web(200, 2, false));
        Positions positions = laidOut(result, unplaced(result));
        Scene before = draw(result, positions);
        Map<Key, Box> places = new HashMap<>(positions.places());
        Scene.Node node = before.nodes().get(0);
        places.compute(node.key(), (key, box) -> box.moved(-40, 0));
        Scene after = Scenes.of(result, positions.withPlaces(places), Locale.ENGLISH, before);
        assertSound(after, "moved");
        assertEquals(draw(result, positions.withPlaces(places)), after);
        long changed = IntStream.range(0, before.edges().size())
                .filter(i -> !Curves.corners(before.edges().get(i))
                        .equals(Curves.corners(after.edges().get(i))))
                .count();
        assertTrue(changed > 0 && changed < before.edges().size() / 5, changed + " routes changed");
    }

    @Test
    void inALargeStudyThePictureDoesNotDependOnTheEditsThatLedToIt() throws Exception {
        String rows = Drawings.web(200, 2, false).replace(",cut-off=yes", "");
        Result result = attempt(ISO, rows);
        Positions positions = laidOut(result, unplaced(result));
        Scene scene = draw(result, positions);
        for (int part : List.of(8, 5, 2)) {
            rows = rows.replace("input,part " + part + ",0.5,", "input,part " + part + ",0.4321,");
            result = attempt(ISO, rows);
            Scene edited = Scenes.of(result, positions, Locale.ENGLISH, scene);
            assertSame(scene.edges().get(0).curve(), edited.edges().get(0).curve());
            assertNotEquals(
                    scene.edges().stream().map(Edge::labelBox).toList(),
                    edited.edges().stream().map(Edge::labelBox).toList());
            assertEquals(draw(result, positions), edited);
            scene = edited;
        }
    }

    @Test
    void aLinkTooShortForItsLabelHasItPinnedNearby() throws Exception {
        Result result = calc(ISO, THREE);
        Scene scene = draw(result, placed(result, 40, 200, 40, 400, 204, 200));
        assertSound(scene, "close");
        Edge link = edge(scene, "Saw", "Press");
        Point pin = link.pin().orElseThrow();
        assertTrue(Curves.distance(pin, pin.within(link.labelBox())) < 20);
        assertTrue(Painter.svg(scene).contains(">2 kg<"));
    }
}
