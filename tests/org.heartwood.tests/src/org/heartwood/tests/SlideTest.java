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
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.attempt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Box;
import org.heartwood.model.Study;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Studies of 30 processes with groups, several utilities and 50 materials, as they first open. */
@SideBySide
class SlideTest {
    private static Positions first(Result result) {
        return Layout.first(result, unplaced(result), Progress.NONE);
    }

    private static void assertIsASlide(Result result, Positions positions, String about) {
        for (Locale locale : List.of(Locale.ENGLISH, Locale.CHINESE)) {
            Scene scene = Scenes.of(result, positions, locale);
            assertSound(scene, about + " " + locale);
            assertFramed(scene, about + " " + locale);
            assertFitsASlide(scene, about + " " + locale);
            Box page = Painter.page(Scenes.printed(result, positions, locale, Progress.NONE));
            assertTrue(page.width() <= 1625 && page.height() <= 1105, about + " with its title: " + page);
        }
    }

    @Test
    void aBoxPlantIsImportedAsOneSlideWithEveryProcessInSight(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("box.lca");
        Commands.run("import", Commands.testCase("box-plant.csv"), "--standard", ISO, "-o", file);
        Result result = CALCULATOR.calculate(CATALOG.read(file), Request.AS_STUDIED);
        Positions positions = Positions.of(Studies.load(file));
        assertIsASlide(result, positions, "box");
        Scene scene = draw(result, positions);
        assertEquals(
                30,
                scene.nodes().stream()
                        .filter(node -> node.kind() == Scene.Kind.PROCESS)
                        .count());
        assertEquals(scene, draw(result, laidOut(result, positions)));

        // The lane of materials is thin, and has its whole total: 0.619 of 1.544 kgCO2e.
        assertTrue(Painter.svg(Scenes.of(result, positions, Locale.CHINESE)).contains(">(40.1%)<"));

        // The letters follow the study, which has the boiler first.
        assertEquals(
                "A: Mill steam", node(scene, "Gas boiler").face().ports().get(0).name());
        Scene.Face machine = node(scene, "Paper machine 1").face();
        assertEquals(
                List.of("A", "C", "Alum +2\u00a0more"),
                machine.tags().stream().map(Scene.Tag::name).toList());
        // 1.08 × 1.02 × 0.36 = 0.3966 kg of kraftliner, with 1.6 kg of steam for each.
        assertTrue(
                machine.tooltip().text().contains("Mill steam  0.635 kg"),
                machine.tooltip().text());
        // Each of the eight groups gives its total once, however often it wraps.
        assertEquals(
                8,
                scene.frames().stream()
                        .filter(frame -> frame.total().contains("kgCO2e"))
                        .count());
    }

    @Test
    void aBreweryHasItsGroupsWholeAndAtMostOneCrossing(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("brewery.lca");
        Commands.run("import", Commands.testCase("brewery.csv"), "--standard", ISO, "-o", file);
        Result result = CALCULATOR.calculate(CATALOG.read(file), Request.AS_STUDIED);
        Positions positions = Positions.of(Studies.load(file));
        assertIsASlide(result, positions, "brewery");
        Scene scene = draw(result, positions);
        assertEquals(
                List.of(30, 6), List.of(scene.nodes().size(), scene.frames().size()));
        // The return of the yeast loop may cross the wort, which comes into Fermentation from the row above.
        assertTrue(Drawings.crossings(scene) <= 1);
        assertTrue(node(scene, "Carton erecting").box().y()
                > node(scene, "Labelling").box().bottom());
    }

    @Test
    void seededPlantsFitASlideAndFewHaveAGroupFolded() throws Exception {
        int folded = 0;
        for (int seed = 0; seed < 16; seed++) {
            Result result = attempt(ISO, Drawings.plant(7919L * seed, seed % 4 != 3));
            Positions positions = first(result);
            assertIsASlide(result, positions, "seed " + seed);
            folded += positions.groups().stream().anyMatch(Positions.Group::folded) ? 1 : 0;
        }
        assertTrue(folded <= 4, folded + " have a group folded");
    }

    @Test
    void groupsAreFoldedOnlyAsFarAsNeedBeAndTheLegendSaysSo() throws Exception {
        Result result = attempt(ISO, Drawings.plant(0, true));
        Study study = StudyMaker.of(result.inventory());
        Layout.layOut(study, result);
        Positions positions = Positions.of(study);
        assertIsASlide(result, positions, "folded");
        Scene scene = draw(result, positions);
        assertFalse(scene.frames().isEmpty());
        long groups = scene.nodes().stream()
                .filter(node -> node.kind() == Scene.Kind.GROUP)
                .count();
        long inside = 30 - (scene.nodes().size() - groups);
        assertTrue(
                scene.legend().basis().contains("Processes in folded groups: %d.".formatted(inside)),
                scene.legend().basis());
    }

    @Test
    void aStudyThatFitsAsItIsOrIsFarTooLargeKeepsItsDetail() throws Exception {
        for (String rows : List.of(Drawings.chain(30, 1), Drawings.web(60, 1, true))) {
            Positions positions = first(attempt(ISO, rows));
            assertEquals(Positions.View.DEFAULT, positions.view());
            assertFalse(positions.groups().stream().anyMatch(Positions.Group::folded));
        }
    }
}
