package org.heartwood.tests;

import static org.heartwood.tests.HeadlessWindow.id;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.display.Shares;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.PinUpdate;
import org.heartwood.edit.Variants;
import org.heartwood.edit.session.FlowChoice;
import org.heartwood.edit.session.InventoryFigures;
import org.heartwood.edit.session.MethodLibrary;
import org.heartwood.edit.session.Repinning;
import org.heartwood.edit.session.Replacement;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Session;
import org.heartwood.method.MethodImport;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** An open study in an indicator other than its footprint. TRACI gives sulfur dioxide 1 and nitrogen oxides 0.7 in acidification. */
class ShownIndicatorTest {
    private static final String DESK = """
            process,type,name,amount,unit,factor,compartment
            Assembly,product,desk,1,piece,,
            Assembly,input,top,2,piece,,
            Assembly,input,frame,1,piece,,
            Assembly,emission,Sulfur dioxide,0.5,kg,,air
            Sawing,product,top,1,piece,,
            Sawing,electricity,power,10,kWh,0.5,
            Welding,product,frame,1,piece,,
            Welding,emission,Nitrogen oxides,2,kg,,air
            """;

    private final HeadlessWindow window = new HeadlessWindow();

    @TempDir
    Path folder;

    @AfterEach
    void close() throws InputException {
        window.close();
        if (Sheets.installation().methods().isImported("shown")) {
            Sheets.installation().methods().remove("shown");
        }
    }

    private Session desk(String method, String indicator) throws IOException {
        Session session = window.open(Files.writeString(folder.resolve("desk.csv"), DESK));
        session.indicator().useMethod(method);
        window.settle();
        show(session, indicator);
        window.settle();
        return session;
    }

    private static void show(Session session, String key) {
        session.indicator().offered().stream()
                .filter(each -> each.key().equals(key))
                .forEach(session.indicator()::show);
    }

    private double shown(Session session) {
        window.settle();
        return session.indicator().result().orElseThrow().footprint();
    }

    private static Scene.Face face(Session session, String title) {
        return session.scene().nodes().stream()
                .map(Scene.Node::face)
                .filter(face -> face.title().equals(title))
                .findFirst()
                .orElseThrow();
    }

    @Test
    void anotherIndicatorIsNoEditAndSolvesNothing() throws Exception {
        Session session = desk("traci-2.1", "footprint");
        Result footprint = session.result().orElseThrow();
        var undo = session.undoLabel();
        show(session, "smog");
        show(session, "acidification");
        assertTrue(session.isStale() && session.isFigureStale());
        assertEquals(0.5 + 2 * 0.7, shown(session), 1e-12);
        assertEquals("kg SO2 eq", session.figure().orElseThrow().indicator().unit());
        assertSame(footprint, session.result().orElseThrow());
        assertEquals(undo, session.undoLabel());

        session.set(id(session, "Sulfur dioxide"), Field.AMOUNT, "1");
        assertEquals(1 + 2 * 0.7, shown(session), 1e-12);
        assertEquals(2 * 10 * 0.5, window.footprint(session));
    }

    @Test
    void theDiagramMarksEveryFigureThatLeavesALineOut() throws Exception {
        Session session = desk("traci-2.1", "acidification");
        assertEquals("n/a †", face(session, "Sawing").value());
        assertEquals("1.40", face(session, "Welding").value());
        assertEquals("0.500", face(session, "Assembly").value());
        assertEquals(
                "1.90 † kg SO2 eq\nCradle to gate, per piece",
                face(session, "Assembly").footer());
        assertTrue(face(session, "Assembly")
                .tooltip()
                .text()
                .contains("0.500 kg SO2 eq of its own, and 1.90 † including upstream"));
        assertTrue(session.scene().legend().items().stream().anyMatch(item -> item.sign() == Legend.Sign.UNASSESSED));
        assertTrue(session.scene().legend().basis().startsWith("Acidification, in kg SO2 eq."));
        assertEquals(1, session.indicator().unassessed().footprintShare());
    }

    @Test
    void theFootprintStandsInWhileTheMethodIsGone() throws Exception {
        Session session = desk("traci-2.1", "acidification");
        session.indicator().useMethod("absent");
        assertEquals(10, shown(session));
        assertEquals(Result.FOOTPRINT, session.indicator().chosen());
        assertTrue(
                session.indicator().problem().orElseThrow().in(Locale.ENGLISH).contains("not installed"));
        session.undo();
        assertEquals(1.9, shown(session), 1e-12);
    }

    @Test
    void aSavedStudyKeepsItsMethodUntilAnUpdateShowsWhatChanges() throws Exception {
        var library = new MethodLibrary(window.workspace);
        library.store(method(library, 2));
        Session session = desk("shown", "acid");
        window.answers.add(folder.resolve("desk.lca"));
        assertTrue(Saving.save(session));
        library.store(method(library, 3));
        assertEquals(0.5 * 2, shown(session));

        PinUpdate.Shift shift = PinUpdate.of(window.workspace.catalog(), session.snapshot(), Progress.NONE)
                .shifts()
                .get(0);
        assertEquals(
                List.of(1.0, 1.5),
                List.of(
                        shift.before().value().orElseThrow(),
                        shift.after().value().orElseThrow()));
        window.answers.add(true);
        Repinning.update(session);
        assertEquals(0.5 * 3, shown(session));
    }

    private MethodImport method(MethodLibrary library, int factor) throws IOException {
        Path table = Files.writeString(
                folder.resolve("acid.csv"),
                "indicator,indicator unit,flow,compartment,unit,factor\nAcid,mol,Sulfur dioxide,air,kg," + factor
                        + "\n");
        return library.read(List.of(table), "shown", "").orElseThrow();
    }

    @Test
    void aReplacementTakesTheFormerFactorsUncertaintyAwayAndStaysInItsVariant() throws Exception {
        Session session = desk("traci-2.1", "acidification");
        String power = id(session, "power");
        session.set(power, Field.FACTOR_SD, "0.05");
        List<String> made = new ArrayList<>();
        session.editBase("", edits -> made.add(Variants.add(edits, "other", "")));
        session.variant().show(made.get(0));
        window.settle();
        Factor grid = window.workspace
                .catalog()
                .offers(Category.ELECTRICITY, "east-2023", any -> true)
                .get(0);
        assertTrue(session.edit(
                "",
                Replacement.of(session.indicator().unassessed().lines()).get(0).by(grid, false)));
        assertEquals(
                List.of(grid.reference(), ""),
                List.of(session.get(power, Field.FACTOR), session.get(power, Field.FACTOR_SD)));
        session.variant().show("");
        assertEquals(
                List.of("0.5", "0.05"), List.of(session.get(power, Field.FACTOR), session.get(power, Field.FACTOR_SD)));
    }

    @Test
    void aProductThatLeavesOutTheBurningOfAFuelOrHasAnotherUnitIsDoubted() throws Exception {
        Session session = window.open(Files.writeString(
                folder.resolve("saw.csv"), "type,name,amount,unit,factor\nproduct,log,1,t,\nfuel,diesel,2,L,3.2\n"));
        session.indicator().useMethod("traci-2.1");
        window.settle();
        show(session, "acidification");
        window.settle();
        Replacement diesel =
                Replacement.of(session.indicator().unassessed().lines()).get(0);
        Factor any = window.workspace
                .catalog()
                .offers(Category.ELECTRICITY, "east-2023", each -> true)
                .get(0);
        Function<String, String> doubts = product -> {
            String[] part = product.split("\\|");
            return diesel
                    .doubts(new Factor(
                            "db",
                            "x",
                            Category.MATERIAL,
                            new Message.Bilingual(part[0], part[0]),
                            Double.parseDouble(part[1]),
                            "kgCO2e/" + part[2],
                            null,
                            Map.of(),
                            any.provenance()))
                    .stream()
                    .map(doubt -> doubt.in(Locale.ENGLISH))
                    .collect(Collectors.joining());
        };
        assertTrue(doubts.apply("Diesel, at refinery|550|m3").contains("burning it would be lost"));
        assertEquals("", doubts.apply("Diesel, combusted in equipment|550|m3"));
        assertEquals("", doubts.apply("Diesel|3100|m3"));
        assertTrue(doubts.apply("Diesel, burned|3|m2").contains("another kind of unit"));
    }

    @Test
    void aFlowIsAddedInAnyUnitOfItsKindAndFoundByItsWholeFormula() throws Exception {
        Session session = desk("traci-2.1", "acidification");
        List<FlowChoice.Offer> found = FlowChoice.search(window.workspace, "traci-2.1", Result.FOOTPRINT, "SO2");
        assertTrue(found.stream().noneMatch(offer -> offer.flow().name().en().startsWith("Cacodylic")));
        assertEquals(
                List.of("kg", "mg", "g", "t"), FlowChoice.units(found.get(0).flow()));
        assertTrue(FlowChoice.add(
                session,
                session.snapshot().processes().get(0).id(),
                found.get(0).flow(),
                "100",
                "g"));
        assertEquals(0.5 + 2 * 0.7 + 0.1, shown(session), 1e-12);
    }

    @Test
    void aSmallPartOfAnImpactDoesNotReadAsNone() {
        var shares = new Shares(33, 0);
        assertEquals(
                List.of("4.000E-4", "1.50", "0.00"),
                List.of(shares.visible(4e-4), shares.visible(1.5), shares.visible(0)));
    }

    @Test
    void aFileOfSeveralMethodsIsRefusedWithoutAWordOfTheCommandLine() throws Exception {
        Path table = Files.writeString(
                folder.resolve("two.csv"),
                "method,indicator,indicator unit,flow,compartment,unit,factor\nA,Acid,mol,Sulfur dioxide,air,kg,1\nB,Acid,mol,Sulfur dioxide,air,kg,2\n");
        String refusal = assertThrows(
                        InputException.class,
                        () -> Sheets.installation()
                                .methods()
                                .read(window.workspace.catalog(), List.of(table), "shown", "C", Progress.NONE))
                .getMessage();
        assertTrue(refusal.startsWith("Pick one") && !refusal.contains("--"), refusal);
    }

    @Test
    void aFlowOfTheListCountsAsItsKindDoes() throws Exception {
        Session session = desk("traci-2.1", "global-warming");
        String process = session.currentProcess().orElseThrow().getId();
        for (String search : List.of("carbon dioxide air", "water resource")) {
            FlowChoice.Offer best = FlowChoice.search(window.workspace, "traci-2.1", Result.FOOTPRINT, search)
                    .get(0);
            assertTrue(FlowChoice.add(
                    session, process, best.flow(), "3", best.flow().unit()));
        }
        assertEquals(10 + 3, shown(session), 1e-12);
        assertEquals(10 + 3, window.footprint(session), 1e-12);
        assertTrue(session.result().orElseThrow().complete());
        assertEquals(
                List.of(-3.0, 0.5, 2.0, 3.0),
                InventoryFigures.of(session).run(Progress.NONE).rows().stream()
                        .map(InventoryFigures.Row::amount)
                        .sorted()
                        .toList());
    }

    @Test
    void aLineThatIsOffNamesTheVariantsThatUseIt() throws Exception {
        Session session = desk("traci-2.1", "acidification");
        String power = id(session, "power");
        session.set(power, Field.OFF, "true");
        List<String> made = new ArrayList<>();
        session.editBase("", edits -> made.add(Variants.add(edits, "other", "")));
        session.variant().show(made.get(0));
        session.set(power, Field.OFF, "");
        assertEquals(List.of(), session.variant().usersOf(power));
        session.variant().show("");
        assertEquals(List.of("other"), session.variant().usersOf(power));
    }
}
