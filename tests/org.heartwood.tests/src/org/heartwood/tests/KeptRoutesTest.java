package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertSound;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.stretches;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.graphics.Box;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A move or an addition changes only the links of the box, and those that it has come to stand in the way of. */
@SideBySide
class KeptRoutesTest {
    private static Map<Key, Node> nodes(Scene scene) {
        return scene.nodes().stream().collect(Collectors.toMap(Node::key, Function.identity()));
    }

    /** As an edit in the window does it. */
    private static Positions moved(Positions positions, Scene shown, Key key, int dx, int dy) {
        Map<Key, Box> places = new HashMap<>(positions.places());
        places.compute(key, (same, box) -> box.moved(dx, dy));
        return positions.withPlaces(places).withRoutes(shown.routes().text());
    }

    /** Returns how many links were free to stay. Lanes must not have changed. */
    private static int assertOthersStay(Scene before, Scene after, String about) {
        Map<Key, Node> was = nodes(before);
        List<Node> changed = after.nodes().stream()
                .filter(node -> !was.containsKey(node.key())
                        || !was.get(node.key()).box().equals(node.box()))
                .toList();
        // A frame follows its boxes, and links go round its heading.
        List<Box> inTheWay = Stream.concat(
                        changed.stream().map(Node::box),
                        after.frames().stream()
                                .filter(frame -> !before.frames().contains(frame))
                                .map(Scene.Frame::box)
                                .map(box -> new Box(box.x(), box.y(), box.width(), 24)))
                .map(box -> box.grown(4))
                .toList();
        Map<Scene.EdgeKey, Edge> now = after.edges().stream().collect(Collectors.toMap(Edge::key, Function.identity()));
        int free = 0;
        for (Edge edge : before.edges()) {
            if (changed.stream().map(Node::key).noneMatch(List.of(edge.from(), edge.to())::contains)
                    && stretches(edge).stream()
                            .noneMatch(stretch -> inTheWay.stream().anyMatch(stretch::overlaps))) {
                assertEquals(Curves.corners(edge), Curves.corners(now.get(edge.key())), about);
                assertLabelStays(edge, now.get(edge.key()), after, about);
                free++;
            }
        }
        return free;
    }

    /** One that stood beside its link moves only if something has come into its place. A large scene does not store the places. */
    private static void assertLabelStays(Edge was, Edge now, Scene scene, String about) {
        Box place = was.labelBox().grown(8);
        boolean disturbed = Stream.of(
                        scene.nodes().stream().map(Node::box).map(box -> box.grown(-5)),
                        scene.frames().stream()
                                .map(Scene.Frame::box)
                                .filter(box -> !Drawings.holds(box.grown(-24), place)),
                        // Another link must stay further off than its own.
                        scene.edges().stream()
                                .filter(edge -> edge != now)
                                .flatMap(edge -> stretches(edge).stream())
                                .map(stretch -> stretch.grown(2)))
                .flatMap(boxes -> boxes)
                .anyMatch(place::overlaps);
        if (was.pin().isEmpty() && !disturbed && scene.edges().size() <= 150) {
            assertEquals(was.labelBox(), now.labelBox(), about);
        }
    }

    private static List<Box> lanes(Scene scene) {
        return scene.lanes().stream().map(Scene.Lane::box).toList();
    }

    @ParameterizedTest
    @CsvSource({"14, 8, false, TAGS", "30, 5, true, TAGS", "30, 3, false, BUS", "200, 1, false, TAGS"})
    void seededMovesLeaveAllOtherLinksAndThePictureFollowsFromWhatIsStored(
            int processes, int seeds, boolean grouped, Positions.Utilities utilities) throws Exception {
        int free = 0;
        for (int seed = 0; seed < seeds; seed++) {
            Result result = attempt(
                    ISO,
                    utilities == Positions.Utilities.BUS
                            ? Drawings.chain(processes, seed)
                            : Drawings.web(processes, seed, grouped));
            Positions positions = laidOut(result, unplaced(result).withView(Positions.View.DEFAULT.with(utilities)));
            Scene scene = draw(result, positions);
            var random = new Random(seed);
            for (int move = 0; move < 8; move++) {
                String about = "seed " + seed + ", move " + move;
                Key key =
                        scene.nodes().get(random.nextInt(scene.nodes().size())).key();
                positions = moved(positions, scene, key, random.nextInt(81) - 40, random.nextInt(81) - 40);
                Scene next = Scenes.of(result, positions, Locale.ENGLISH, scene);
                assertSound(next, about);
                assertEquals(draw(result, positions), next, about);
                assertEquals(
                        next, draw(result, positions.withRoutes(next.routes().text())), about);
                free += lanes(scene).equals(lanes(next)) ? assertOthersStay(scene, next, about) : 0;
                scene = next;
            }
        }
        assertTrue(free > 2 * processes * seeds, free + " links were compared");
    }

    @Test
    void anAddedProcessMovesNoBoxAndLeavesTheOtherLinks() throws Exception {
        int free = 0;
        for (int seed = 0; seed < 8; seed++) {
            String rows = Drawings.chain(20, seed);
            Result result = attempt(ISO, rows);
            Positions positions = laidOut(result, unplaced(result));
            Scene before = draw(result, positions);
            String user = before.nodes().stream()
                    .filter(node -> node.face().title().endsWith(" 8") && node.isLarge())
                    .findFirst()
                    .orElseThrow()
                    .face()
                    .title();
            Scene after = draw(
                    attempt(
                            ISO,
                            rows + "Mixer,product,mix,1,kg\nMixer,emission,CO2,0.01,kg\n" + user + ",input,mix,1,kg"),
                    positions.withRoutes(before.routes().text()));
            assertSound(after, "seed " + seed);
            before.nodes()
                    .forEach(node -> assertEquals(
                            node.box(), nodes(after).get(node.key()).box()));
            free += assertOthersStay(before, after, "seed " + seed);
        }
        assertTrue(free > 100, free + " links were compared");
    }

    @Test
    void linksMoveWithTheirLaneWhenAnEarlierOneWidens() throws Exception {
        Result result = attempt(ISO, Drawings.chain(30, 1) + "Switchboard,material,oil,1,kg,factor=9\n");
        Positions positions = laidOut(result, unplaced(result));
        Scene before = draw(result, positions);
        Node oil = Drawings.node(before, "oil");
        Scene after = draw(result, moved(positions, before, oil.key(), 200, 0));
        assertSound(after, "wider");
        int shift = after.lanes().get(2).box().x() - before.lanes().get(2).box().x();
        assertTrue(shift > 100);
        int left = before.lanes().get(2).box().x();
        for (int i = 0; i < before.edges().size(); i++) {
            List<Point> corners = Curves.corners(before.edges().get(i));
            if (corners.stream().allMatch(corner -> corner.x() > left)) {
                assertEquals(
                        corners.stream().map(corner -> corner.moved(shift, 0)).toList(),
                        Curves.corners(after.edges().get(i)));
            }
        }
    }

    @Test
    void aLinkThatLosesItsBendsLosesTheirRouteToo() throws Exception {
        Result result = attempt(ISO, "Saw,product,board,1,kg\nPress,product,panel,1,kg\nPress,input,board,2,kg");
        Positions positions = laidOut(result, Positions.NONE);
        Scene straight = draw(result, positions);
        Positions bent = positions
                .withBends(Map.of(straight.edges().get(0).key(), List.of(new Point(170, 180))))
                .withRoutes(straight.routes().text());
        Scene detour = draw(result, bent);
        assertTrue(stretches(detour.edges().get(0)).size() > 2);
        assertEquals(straight, draw(result, positions.withRoutes(detour.routes().text())));
    }

    @Test
    void damagedRoutesArePassedOver() throws Exception {
        Result result = attempt(ISO, Drawings.web(14, 3, false));
        Positions positions = laidOut(result, Positions.NONE);
        Scene fresh = draw(result, positions);
        String text = fresh.routes().text();
        String lanes = text.lines().findFirst().orElseThrow();
        for (String damaged : List.of(
                "x",
                "\n\n",
                lanes + "\n/\n1\n1 2\n5 5 9 9 / z\n99999999999 1 2 3",
                lanes + "\n1 2 3 4 / / 5\n1 2 3 2 / / -2147483648 0 2147483647 9",
                lanes + "\n-2147483648 99 2147483647 99")) {
            assertEquals(fresh, draw(result, positions.withRoutes(damaged)), damaged);
        }
        assertSound(draw(result, positions.withRoutes(text.replace('7', '3'))), "other digits");
        assertSound(draw(result, positions.withRoutes(text.substring(0, text.length() / 2))), "cut short");
    }
}
