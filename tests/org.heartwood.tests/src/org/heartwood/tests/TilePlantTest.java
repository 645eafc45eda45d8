package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertFitsASlide;
import static org.heartwood.tests.Drawings.assertFramed;
import static org.heartwood.tests.Drawings.assertSound;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.edge;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.StoredDiagram;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.edit.session.GroupOpening;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Box;
import org.heartwood.model.Study;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A plant that is a little too large for a slide, with a loop of scrap, two utilities and three treatments. */
class TilePlantTest {
    private static Result result;
    private static Positions imported;
    private static Scene scene;

    @BeforeAll
    static void importIt(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("tile.lca");
        Commands.run("import", Commands.testCase("tile-plant.csv"), "--standard", ISO, "-o", file);
        result = CALCULATOR.calculate(CATALOG.read(file), Request.AS_STUDIED);
        imported = Positions.of(Studies.load(file));
        scene = draw(result, imported);
    }

    /** The import's, and one with the first group folded instead. */
    private static List<Scene> layouts() {
        Positions other = imported.withGroups(imported.groups().stream()
                .map(group -> group.name().equals("Body preparation") ? group.asFolded() : group.asOpen())
                .toList());
        return List.of(scene, draw(result, laidOut(result, other)));
    }

    @Test
    void onlyTheGroupThatEmitsLeastIsFolded() {
        assertEquals(
                List.of("Utilities"),
                imported.groups().stream()
                        .filter(Positions.Group::folded)
                        .map(Positions.Group::name)
                        .toList());
        for (Locale locale : List.of(Locale.ENGLISH, Locale.CHINESE)) {
            Scene drawn = Scenes.of(result, imported, locale);
            assertSound(drawn, "tile " + locale);
            assertFitsASlide(drawn, "tile " + locale);
        }
    }

    @Test
    void theMainFlowReturnsUnderItsRow() {
        layouts().forEach(each -> assertReturnsUnderItsRow(each, "Inkjet printing", "Kiln firing"));
    }

    private static void assertReturnsUnderItsRow(Scene drawn, String from, String to) {
        List<Point> corners = Curves.corners(edge(drawn, from, to));
        assertTrue(
                corners.stream().allMatch(corner -> corner.y() >= corners.get(0).y()), from + ": " + corners);
    }

    @Test
    void whatOnlyClosesALoopIsOutOfTheChainsWay() {
        for (Scene each : layouts()) {
            Box reclaim = node(each, "Green scrap reclaim").box();
            Box last = node(each, "Inkjet printing").box();
            assertTrue(
                    reclaim.x() > last.right()
                            || reclaim.y() > node(each, "Pressing").box().bottom(),
                    reclaim.toString());
        }
    }

    @Test
    void theLegendHasEachSignThatOccursAndNoOther() {
        assertEquals(
                List.of(
                        "Product",
                        "Co-product: full amount, share",
                        "Waste",
                        "Uses this utility",
                        "Supplies this utility",
                        "Large contributor in kgCO2e, without transport",
                        "Counted in the box total, with transport",
                        "Folded: Utilities",
                        "10% or more"),
                scene.legend().items().stream().map(Legend.Item::name).toList());
        assertEquals(
                List.of(Legend.Sign.PRODUCT),
                scene.legend().items().stream()
                        .filter(Legend.Item::linked)
                        .map(Legend.Item::sign)
                        .toList());
    }

    @Test
    void aFoldedGroupKeepsItsWasteAndSaysWhatItTreats() {
        Scene.Face utilities = node(scene, "Utilities").face();
        assertEquals(
                List.of(
                        "A: compressed air",
                        "B: process water",
                        "treats polishing sludge",
                        "treats kiln dust",
                        "treats fired scrap"),
                utilities.ports().stream().map(Scene.Port::name).toList());
        assertEquals(2, utilities.ports().stream().filter(Scene.Port::isSupply).count());
        assertTrue(utilities.tags().stream().anyMatch(tag -> tag.name().equals("3 waste streams")));
    }

    @Test
    void theCountOfFurtherMaterialsHasOneFormAndKeepsItsWord() {
        String svg = Painter.svg(scene);
        assertTrue(svg.contains("sealer +1\u00a0more<") && svg.contains(">Borax +4\u00a0more<"));
        assertFalse(svg.contains(">+1<") || svg.contains("and 2 more"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Body preparation", "Firing and finishing", "Utilities"})
    void aGroupThatNoLayoutHasSeenOpensWhereItStands(String name, @TempDir Path folder) throws Exception {
        Study study = StudyMaker.of(result.inventory());
        StoredDiagram.choose(study, imported.view());
        List<Positions.Group> group = Positions.of(study).groups().stream()
                .filter(each -> each.name().equals(name))
                .toList();
        StoredDiagram.fold(study, List.of(group.get(0).asFolded()));
        Positions.store(study, laidOut(result, Positions.of(study)).places());
        var window = new HeadlessWindow();
        try {
            Session session = window.open(Files.write(folder.resolve("folded.lca"), Studies.bytes(study)));
            window.settle();
            Box folded = node(session.scene(), name).box();
            assertTrue(session.editBase(
                    "", GroupOpening.of(session, List.of(group.get(0).id()))));
            Scene open = draw(result, Positions.of(session.study()));
            assertSound(open, name);
            assertFramed(open, name);
            List<Box> frames = open.frames().stream()
                    .filter(frame -> frame.name().equals(name))
                    .map(Scene.Frame::box)
                    .toList();
            assertEquals(1, frames.size());
            assertReturnsUnderItsRow(open, "Spray drying", "Pressing");
            assertReturnsUnderItsRow(open, "Inkjet printing", "Kiln firing");
            assertTrue(frames.get(0).overlaps(folded), frames + " and " + folded);
        } finally {
            window.close();
        }
    }
}
