package org.heartwood.tests;

import static org.heartwood.tests.Drawings.assertFitsASlide;
import static org.heartwood.tests.Drawings.assertFramed;
import static org.heartwood.tests.Drawings.assertSound;
import static org.heartwood.tests.Drawings.draw;
import static org.heartwood.tests.Drawings.edge;
import static org.heartwood.tests.Drawings.laidOut;
import static org.heartwood.tests.Drawings.node;
import static org.heartwood.tests.Drawings.unplaced;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.layout.Layout;
import org.heartwood.diagram.layout.Scenes;
import org.heartwood.diagram.paint.Detail;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.edit.drawing.Growing;
import org.heartwood.edit.drawing.Inserting;
import org.heartwood.edit.drawing.Trial;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Svg;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A wheel plant of 30 processes, a battery plant of 29 and a soy sauce plant of 12, as they are imported and after a first edit. */
class FirstExportTest {
    @TempDir
    static Path folder;

    private static Result wheel;
    private static Result soy;

    @BeforeAll
    static void importThem() throws Exception {
        wheel = imported("wheel-plant");
        soy = imported("soy-sauce");
    }

    private static Result imported(String name) throws Exception {
        Path file = folder.resolve(name + ".lca");
        Commands.run("import", Commands.testCase(name + ".csv"), "--standard", ISO, "-o", file);
        return CALCULATOR.calculate(CATALOG.read(file), Request.AS_STUDIED);
    }

    private static Positions positions(String name) throws Exception {
        return Positions.of(Studies.load(folder.resolve(name + ".lca")));
    }

    @Test
    void aSmallPlantWhoseMaterialsWouldTangleOpensCompact() throws Exception {
        Positions positions = positions("soy-sauce");
        assertTrue(positions.view().isCompact());
        Scene scene = Scenes.of(soy, positions, Locale.CHINESE);
        assertSound(scene, "soy");
        assertTrue(Drawings.crossings(scene) <= 4);
    }

    @Test
    void itsOpenViewStaysInTheBoundaryAndIsLaidOutAlikeInEachLanguage() {
        Positions open = laidOut(soy, unplaced(soy));
        Scene scene = Scenes.of(soy, open, Locale.CHINESE);
        assertSound(scene, "open");
        assertEquals(open.places(), Layout.arrange(scene, soy, open, Progress.NONE));
        assertEquals(
                List.of(Legend.Sign.PRODUCT, Legend.Sign.MATERIAL, Legend.Sign.CO_PRODUCT, Legend.Sign.WASTE),
                scene.legend().items().stream()
                        .filter(Legend.Item::linked)
                        .map(Legend.Item::sign)
                        .toList());
    }

    /** Writes in a font that is a twentieth wider than the one that the legend is laid out for, and notes where. */
    private record WideFont(Map<String, Box> written) implements Surface {
        @Override
        public void text(String text, double x, double y, Style style) {
            written.put(text, new Box((int) x, (int) y, (int) width(text, style), 1));
        }

        @Override
        public double width(String text, Style style) {
            return 1.05 * Sizes.width(text, style);
        }

        @Override
        public void box(Box box, int radius, int fill, Stroke stroke) {}

        @Override
        public void curve(List<Double> points, Stroke stroke) {}

        @Override
        public void polygon(int fill, double... points) {}
    }

    @Test
    void theLegendsSentencesStayApartInAWideFont() throws Exception {
        Scene scene = draw(wheel, positions("wheel-plant"));
        var surface = new WideFont(new HashMap<>());
        new Painter(surface, Detail.at(0.57)).scene(scene);
        List<Box> sentences =
                scene.legend().basis().lines().map(surface.written::get).toList();
        assertEquals(sentences.get(0).y(), sentences.get(1).y());
        assertTrue(sentences.get(0).right() <= sentences.get(1).x(), sentences.toString());
    }

    @Test
    void treatmentsStandTogetherAfterTheChain() throws Exception {
        Scene scene = draw(wheel, positions("wheel-plant"));
        assertSound(scene, "wheel");
        assertFitsASlide(scene, "wheel");
        Box block = Box.union(List.of(
                node(scene, "Effluent plant").box(),
                node(scene, "Landfill").box(),
                node(scene, "Sludge incineration").box()));
        assertEquals(
                3,
                scene.nodes().stream()
                        .filter(node -> node.box().overlaps(block))
                        .count());
        assertTrue(block.y() > node(scene, "Base coat").box().bottom());
    }

    @Test
    void aCoProductLeavesByAnArrowAndKeepsItsShareInAFoldedGroup() throws Exception {
        Scene scene = draw(wheel, positions("wheel-plant"));
        assertEquals(
                List.of("Melting"),
                scene.nodes().stream()
                        .filter(node -> !Sizes.leaving(node).isEmpty())
                        .map(node -> node.face().title())
                        .toList());
        assertEquals("3%", node(scene, "Machining").face().ports().get(0).amount());
    }

    @Test
    void aSideBranchStandsBeforeWhatItFeedsAndSteamForTwoIsALetter() throws Exception {
        Scene scene = draw(imported("battery-plant"), positions("battery-plant"));
        assertSound(scene, "battery");
        assertFitsASlide(scene, "battery");
        assertTrue(node(scene, "Case moulding").box().right()
                < node(scene, "Boxing and welding").box().x());
        assertTrue(node(scene, "Lid moulding").box().right()
                < node(scene, "Heat sealing").box().x());
        assertEquals(
                "B: steam", node(scene, "Steam boiler").face().ports().get(0).name());
        assertEquals(
                List.of("Lead concentrate", "CO2", "Scrap battery paste", "Coke +3\u00a0more", "slag"),
                node(scene, "Lead smelting").face().tags().stream()
                        .map(Scene.Tag::name)
                        .toList());
        assertEquals(
                "25.369 kgCO2e\nCradle to gate, per piece",
                node(scene, "Labelling and packing").face().footer());
    }

    @Test
    void theLegendIsWholeFromAfar() throws Exception {
        Scene scene = draw(wheel, positions("wheel-plant"));
        String svg = Svg.of(1, 1, surface -> new Painter(surface, Detail.at(0.54)).background(scene, scene.extent()));
        assertTrue(svg.contains("Widths follow emissions.<") && svg.contains("Processes in folded groups: 4.<"));
    }

    @Test
    void anInsertionMovesNoBoxUnlessItsRowIsAskedToSlide() throws Exception {
        var window = new HeadlessWindow();
        try {
            Session session = window.open(Files.copy(folder.resolve("wheel-plant.lca"), folder.resolve("edited.lca")));
            window.settle();
            Scene before = session.scene();
            var insert =
                    new Growing.InsertNew(edge(before, "Quenching", "Ageing").element(), Optional.empty());
            Trial.make(session, Inserting.inLine(before, insert, false), Map.of("name", "Straightening"))
                    .orElseThrow();
            window.settle();
            Scene plain = session.scene();
            assertSound(plain, "beside");
            assertFramed(plain, "beside");
            assertEquals(
                    node(plain, "Ageing").group(), node(plain, "Straightening").group());
            before.nodes()
                    .forEach(was -> assertEquals(
                            was.box(),
                            node(plain, was.face().title()).box(),
                            was.face().title()));
            session.undo();
            window.settle();
            Trial.make(
                            session,
                            Inserting.inLine(before, insert, true),
                            Map.of("name", "Straightening", "product", "true blank"))
                    .orElseThrow();
            window.settle();
            Scene after = session.scene();
            assertSound(after, "inserted");
            assertFramed(after, "inserted");
            assertEquals(before.frames().size(), after.frames().size());
            assertEquals(
                    node(after, "Ageing").group(), node(after, "Straightening").group());
            assertEquals(
                    1,
                    Drawings.stretches(edge(after, "Quenching", "Straightening"))
                            .size());
            assertEquals(
                    1,
                    Drawings.stretches(edge(after, "Straightening", "Ageing")).size());
            List<String> later = List.of("Ageing", "Machining", "Swarf drying", "Swarf remelting");
            for (Scene.Node was : before.nodes()) {
                Box box = node(after, was.face().title()).box();
                assertEquals(was.box().y(), box.y());
                assertEquals(
                        later.contains(was.face().title()),
                        box.x() != was.box().x(),
                        was.face().title());
            }
            session.undo();
            window.settle();
            assertEquals(Painter.svg(before), Painter.svg(session.scene()));
        } finally {
            window.close();
        }
    }

    @Test
    void theProductsAreListedAgainOnlyAfterAnEditThatMayChangeThem() throws Exception {
        var window = new HeadlessWindow();
        try {
            Session session = window.open(Files.copy(folder.resolve("soy-sauce.lca"), folder.resolve("listed.lca")));
            window.settle();
            var names = session.productNames();
            session.set(HeadlessWindow.id(session, "玻璃瓶"), Field.AMOUNT, "0.3");
            assertSame(names, session.productNames());
            String product = session.study().getProduct().getId();
            session.set(product, Field.NAME, "老抽");
            assertEquals("老抽", session.productNames().get(product).full());
        } finally {
            window.close();
        }
    }
}
