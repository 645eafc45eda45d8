package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertFitsASlide;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.edge;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Ranking;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.content.Excerpt;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Detail;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Svg;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a reader must still be able to tell from a picture that has no room for everything. */
@SideBySide
class CrowdedPictureTest {
    private static final String LOOP = """
            Furnace,product,alloy,100,kg
            Furnace,material,ingot,90,kg,factor=8
            Furnace,input,bales,10,kg
            Press,product,profile,100,kg
            Press,input,alloy,100,kg
            Saw,product,bars,90,kg
            Saw,product,offcuts,10,kg
            Saw,input,profile,100,kg
            Baler,product,bales,1,kg
            Baler,input,offcuts,1,kg
            Assembly,product,window,1,piece
            Assembly,input,bars,18,kg""";

    /** A seeded plant whose first process buys two materials, of two thirds and one third of the emissions, beside which all else is as nothing. */
    private static Result plant(int seed) throws Exception {
        String rows = Drawings.plant(7919L * seed, seed % 4 != 3);
        String first = rows.substring(0, rows.indexOf(','));
        return attempt(
                ISO, rows + first + ",material,ingot,1,kg,factor=6e6\n" + first + ",material,glass,1,kg,factor=3e6\n");
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 1, 2, 3})
    void aPlantOpensWithItsLargestContributorsNamed(int seed) throws Exception {
        Result result = plant(seed);
        Positions positions = Layout.first(result, unplaced(result), Progress.NONE);
        for (Locale locale : List.of(Locale.ENGLISH, Locale.CHINESE)) {
            Scene scene = Scenes.of(result, positions, locale);
            assertFitsASlide(scene, "seed " + seed);
            assertEquals(
                    List.of("ingot", "glass"),
                    scene.nodes().stream()
                            .flatMap(node -> node.face().tags().stream())
                            .filter(Scene.Tag::major)
                            .map(Scene.Tag::name)
                            .toList());
            // Once above the lanes, and once in the box.
            for (Detail detail : List.of(Detail.EXPORT, Detail.at(0.55))) {
                String svg = Svg.of(1, 1, surface -> new Painter(surface, detail).scene(scene));
                assertTrue(svg.contains(">66.7%<") && svg.contains(">33.3%<"));
                for (String text : List.of(">ingot", ">glass")) {
                    assertEquals(2, Pattern.compile(text).matcher(svg).results().count(), text);
                }
            }
            assertLabelsKeepToTheirLanes(scene);
            scene.nodes().stream().filter(Node::isLarge).forEach(CrowdedPictureTest::assertKeepsItsRows);
        }
    }

    private static void assertLabelsKeepToTheirLanes(Scene scene) {
        Box lane = scene.lane(Stage.PRODUCTION).box();
        List<Scene.Key> inside = scene.nodes().stream()
                .filter(node -> node.lane() == Stage.PRODUCTION)
                .map(Node::key)
                .toList();
        for (Scene.Edge edge : scene.edges()) {
            if (edge.link() && inside.containsAll(List.of(edge.from(), edge.to()))) {
                assertTrue(Drawings.holds(lane, edge.labelBox()), edge.label().toString());
            }
        }
    }

    private static void assertKeepsItsRows(Node node) {
        Scene.Face face = node.face();
        for (double zoom : List.of(0.6, 0.55, 0.5)) {
            String svg = Svg.of(1, 1, surface -> new Painter(surface, Detail.at(zoom)).node(node));
            assertTrue(svg.contains(">" + face.value().replace("<", "&lt;") + "<"), face.title());
            face.tags().stream()
                    .skip(face.letters())
                    .forEach(tag -> assertTrue(svg.contains(">" + tag.name().split(" ")[0]), tag.name()));
        }
        assertTrue(!face.footer().isEmpty()
                || !Svg.of(1, 1, surface -> new Painter(surface).node(node)).contains("kgCO"));
    }

    @Test
    void aPictureThatKeepsSecretsRanksNothing() throws Exception {
        var excerpt = new Excerpt(plant(0), Positions.NONE, Locale.ENGLISH);
        assertEquals(
                "ingot",
                excerpt.whole().legend().ranking().contributors().get(0).name());
        assertEquals(Ranking.NONE, excerpt.outline(node -> "box").legend().ranking());
        assertEquals(
                Ranking.NONE,
                excerpt.withoutAmounts(node -> "box", word -> "word").legend().ranking());
    }

    @Test
    void whatBringsOffcutsBackComesAfterTheirSource() throws Exception {
        Result result = attempt(ISO, LOOP);
        Scene scene = draw(result, laidOut(result, unplaced(result)));
        assertTrue(node(scene, "Baler").box().x() > node(scene, "Saw").box().x());
        assertTrue(node(scene, "Furnace").box().x() < node(scene, "Press").box().x());
    }

    @Test
    void aLinksTooltipGivesItsEmissionsWithTheAmountThatCausesThem() throws Exception {
        Result result = attempt(ISO, """
                Grinder,product,panes,1,m2
                Grinder,emission,CO2,30,kg
                Washer,product,clean panes,1,m2
                Washer,input,panes,1,m2
                Assembly,product,window,1,piece
                Assembly,input,clean panes,1.5,m2""");
        assertEquals(
                "panes, as entered: 1 m²\nWhat it causes per piece of the product:\npanes  1.5 m²: 45 kgCO2e, counted",
                edge(draw(result, Positions.NONE), "Grinder", "Washer")
                        .tooltip()
                        .text());
    }

    @Test
    void anExportHasTheHeadingOfAnEmptyLaneWhereTheEditorHasIt() throws Exception {
        Result result = attempt(ISO, """
                Packing,product,tea,1,piece
                Packing,material,tin,1,kg,factor=1
                Packing,material,paper,1,kg,factor=1
                Packing,material,leaves,1,kg,factor=1""");
        Scene edited = Scenes.of(result, laidOut(result, unplaced(result)), Locale.CHINESE);
        Pattern last = Pattern.compile("<text[^>]*>输<");
        List<String> places = last.matcher(Painter.svg(edited))
                .results()
                .map(each -> each.group())
                .toList();
        assertFalse(places.isEmpty());
        assertTrue(Painter.svg(Scenes.cropped(edited)).contains(places.get(0)));
    }
}
