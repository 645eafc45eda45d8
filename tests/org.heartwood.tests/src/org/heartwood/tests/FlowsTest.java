package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.Request;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Cell;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.Grid;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.Variants;
import org.heartwood.model.Flow;
import org.heartwood.model.Study;
import org.heartwood.store.Fields;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;

/** The product is e1, and the lines are e2, e3 and so on. All factors are illustrative. */
class FlowsTest {
    /** 1300 + 650 + 700 kg at 0.5. */
    private static final String BOARDS = """
            material,board,2,m3,density=650,factor=0.5 kgCO2e/kg
            material,Board,1,m3,density=650,factor=0.5 kgCO2e/kg
            material,board,1,m3,density=700,factor=0.5 kgCO2e/kg""";

    private Study study;
    private History history;

    private void open(String lines) throws Exception {
        study = StudyMaker.of(saveAndLoad(read(withProduct(lines)), Request.under(ISO)));
        history = new History(study);
    }

    private void reopen(int format) throws Exception {
        byte[] file = Studies.bytes(history.copy());
        assertHolds(utf8(file), "formatVersion=\"" + format + "\"");
        study = Studies.load(file, Path.of("s.lca"));
        history = new History(study);
    }

    private void edit(History.Edit edit) throws Refusal {
        history.apply(Message.of(""), edit);
    }

    private void set(String id, Field field, String value) throws Refusal {
        edit(edits -> edits.set(id, field, value));
    }

    private Flow flow(String name) {
        return study.getSystem().getFlows().stream()
                .filter(flow -> flow.getName().equals(name))
                .findFirst()
                .orElseThrow();
    }

    private List<String> names() {
        return study.getSystem().getFlows().stream().skip(1).map(Flow::getName).toList();
    }

    private double footprint() throws Exception {
        return complete(CALCULATOR.calculate(history.snapshot(), Request.AS_STUDIED))
                .footprint();
    }

    @Test
    void linesOfOneNameShareAFlowAndKeepWhatDiffers() throws Exception {
        open(BOARDS);
        assertEquals(List.of("board"), names());
        assertEquals("650", flow("board").getDensity());
        assertClose(1325, footprint());
        set(flow("board").getId(), Field.DENSITY, "600");
        assertClose((1800 + 700) * 0.5, footprint());
        edit(edits -> FlowEdits.follow(edits, "e4"));
        assertClose(1200, footprint());
        history.undo();
        history.undo();
        assertClose(1325, footprint());
    }

    @Test
    void anEditToOneLineLeavesTheOthersAlone() throws Exception {
        open(BOARDS);
        set("e2", Field.DENSITY, "500");
        assertClose((1000 + 650 + 700) * 0.5, footprint());
        set("e3", Field.DENSITY, "");
        assertFalse(CALCULATOR.calculate(history.snapshot(), Request.AS_STUDIED).complete());
    }

    @Test
    void aNumberTypedOverAFlowsFactorKeepsTheUnitThatTheLineShowed() throws Exception {
        open("material,board,10,kg,factor=0.8\nmaterial,board,2,t,factor=1");
        edit(edits -> FlowEdits.follow(edits, "e3"));
        set("e3", Field.FACTOR, "0.9");
        assertClose(8 + 1800, footprint());
    }

    @Test
    void aFlowsFactorKeepsItsMeaningWhenItsUnitChanges() throws Exception {
        open("material,board,10,kg,factor=2\nmaterial,board,5,kg,factor=2");
        set(flow("board").getId(), Field.UNIT, "t");
        assertClose(30, footprint());
    }

    @Test
    void theLineThatOverridesIsStillTheOneAfterSavingInFormatOne() throws Exception {
        open(
                "material,board,1,t,factor=500,distance=100,vehicle=0.1\nmaterial,board,2,t,factor=500,distance=100,vehicle=0.1");
        set("e2", Field.FACTOR, "900");
        edit(edits -> edits.setHaulage("e2", Field.DISTANCE, "300"));
        var before = history.snapshot();
        reopen(1);
        assertEquals(before, history.snapshot());
        set(flow("board").getId(), Field.FACTOR, "100");
        edit(edits -> edits.setHaulage(flow("board").getId(), Field.DISTANCE, "10"));
        assertClose(900 + 30 + 200 + 2, footprint());
    }

    @Test
    void piecesAndKilowattHoursAreNotMerged() throws Exception {
        open("material,hinge,4,piece,factor=1\nelectricity,power,5,kWh,factor=0.6");
        assertThrows(
                Refusal.class,
                () -> edit(edits -> FlowEdits.merge(
                        edits, flow("power").getId(), List.of(flow("hinge").getId()))));
    }

    @Test
    void anEditOfAFlowWhileAVariantShowsIsKnownToReachTheBase() throws Exception {
        open(BOARDS);
        List<String> made = new ArrayList<>();
        edit(edits -> made.add(Variants.add(edits, "other", "")));
        history.show(made.get(0));
        history.applyToBase(Message.of(""), edits -> edits.set(flow("board").getId(), Field.DENSITY, "600"));
        assertTrue(history.reachedTheBase());
    }

    @Test
    void aLineThatLacksAValueDoesNotGainItByOpening() throws Exception {
        open("material,steel,1,t,factor=2000,distance=100,vehicle=0.1\nmaterial,steel,1,t,factor=2000");
        assertClose(4010, footprint());
        edit(edits -> {
            edits.setHaulage(flow("steel").getId(), Field.DISTANCE, "50");
            edits.setHaulage(flow("steel").getId(), Field.VEHICLE, "0.2");
        });
        assertClose(4020, footprint());
    }

    @Test
    void aNewLineOfAKnownNameTakesTheFlowsValues() throws Exception {
        open("material,steel,1,t,factor=2000,distance=100,vehicle=0.1");
        edit(edits ->
                Grid.parse("steel\t500\tkg").paste(edits, List.of(), List.of(Cell.NAME, Cell.AMOUNT, Cell.UNIT), "p1"));
        // 2000 is per tonne, the flow's unit, on the line in kilograms too.
        assertClose(1.5 * 2010, footprint());
        edit(edits -> edits.setHaulage(flow("steel").getId(), Field.DISTANCE, "300"));
        assertClose(1.5 * 2030, footprint());
        reopen(1);
        set(flow("steel").getId(), Field.FACTOR, "1000");
        assertClose(1.5 * 1030, footprint());
        // A number that is typed over the flow's factor keeps the unit that was shown, per tonne.
        set(study.getSystem().getProcesses().get(0).getLines().get(1).getId(), Field.FACTOR, "3000");
        assertClose(1030 + 1500 + 15, footprint());
    }

    @Test
    void aFactorOnTheOnlyLineStaysPerItsUnit() throws Exception {
        open("material,steel,1,kg,factor=2");
        set("e2", Field.UNIT, "t");
        assertClose(2, footprint());
        assertEquals("t", flow("steel").getUnit());
    }

    @Test
    void theMassOfAPieceIsNotTakenForThatOfASquareMetre() throws Exception {
        open("material,panel,2,piece,unit mass=8,factor=1 kgCO2e/kg");
        edit(edits ->
                Grid.parse("panel\t3\tm2").paste(edits, List.of(), List.of(Cell.NAME, Cell.AMOUNT, Cell.UNIT), "p1"));
        assertEquals(
                "",
                Fields.get(study.getSystem().getProcesses().get(0).getLines().get(1), Field.UNIT_MASS));
    }

    @Test
    void aFlowIsRenamedOnAllItsLinesAndMergedWithoutChangingThem() throws Exception {
        open(BOARDS + "\nmaterial,chipboard,10,kg,factor=0.4\nwaste,board,5,kg,factor=0.2");
        assertEquals(List.of("board", "chipboard", "board"), names());
        assertHolds(
                assertThrows(Refusal.class, () -> set(flow("board").getId(), Field.NAME, "Chipboard"))
                        .getMessage(),
                "merge");
        set(flow("board").getId(), Field.NAME, "particleboard");
        assertHolds(
                assertThrows(
                                Refusal.class,
                                () -> edit(edits -> FlowEdits.merge(
                                        edits,
                                        flow("board").getId(),
                                        List.of(flow("chipboard").getId()))))
                        .getMessage(),
                "different kinds");
        edit(edits -> FlowEdits.merge(
                edits, flow("particleboard").getId(), List.of(flow("chipboard").getId())));
        assertEquals(List.of("particleboard", "board"), names());
        assertEquals("particleboard", Fields.get(history.element("e5").orElseThrow(), Field.NAME));
        assertClose(1325 + 4 + 1, footprint());
    }

    @Test
    void aVariantOverridesOneLineAndFollowsTheFlowElsewhere() throws Exception {
        open(BOARDS);
        edit(edits -> Variants.add(edits, "light", ""));
        history.show(study.getVariants().get(0).getId());
        set("e2", Field.DENSITY, "400");
        assertThrows(Refusal.class, () -> set(flow("board").getId(), Field.DENSITY, "600"));
        history.applyToBase(Message.of(""), edits -> edits.set(flow("board").getId(), Field.DENSITY, "600"));
        assertClose((1800 + 700) * 0.5, footprint());
        assertClose(
                (800 + 600 + 700) * 0.5,
                CALCULATOR.calculateAll(history.snapshot()).get("light").footprint());
    }

    @Test
    void aRenamedParameterKeepsLinesOnTheirFlow() throws Exception {
        open("material,a,1,kg,factor=2\nmaterial,a,1,kg,factor=2");
        String[] parameter = new String[1];
        edit(edits -> parameter[0] = edits.addParameter());
        set(flow("a").getId(), Field.FACTOR, "p*3");
        set(parameter[0], Field.NAME, "q");
        assertClose(6, footprint());
        set(flow("a").getId(), Field.FACTOR, "5");
        assertClose(10, footprint());
    }

    @Test
    void formatTwoIsWrittenOnlyWhereFormatOneWouldLoseSomething() throws Exception {
        open(BOARDS + "\nmaterial,board,1,m3,density=700,factor=0.5 kgCO2e/kg");
        edit(edits -> edits.addLine("p1", EntryType.WATER, ""));
        reopen(1);
        // With 600 on the flow, most lines say 700.
        set(flow("board").getId(), Field.DENSITY, "600");
        edit(edits ->
                Grid.parse("board\t1\tm3").paste(edits, List.of(), List.of(Cell.NAME, Cell.AMOUNT, Cell.UNIT), "p1"));
        set("e2", Field.DENSITY, "700");
        reopen(1);
        assertEquals("600", flow("board").getDensity());
        set("e2", Field.DENSITY, "600");
        reopen(1);
        set(flow("board").getId(), Field.NOTE, "E1 grade");
        reopen(2);
        assertEquals("E1 grade", flow("board").getNote());
    }

    @Test
    void monthsAndAbsencesAreListsThatBothFormatsKeep() throws Exception {
        open("material,a,1,kg,factor=2");
        set("e2", Field.MONTHLY, "1;;1; 2+1;");
        set("study", Field.ABSENT, "water: none \"is\" <used>\n废水：无\na remark");
        for (int format : List.of(1, 2)) {
            reopen(format);
            assertEquals(
                    List.of("1", "", "1", " 2+1", ""),
                    study.getSystem()
                            .getProcesses()
                            .get(0)
                            .getLines()
                            .get(0)
                            .getAmount()
                            .getMonths());
            assertEquals("废水", study.getAbsences().get(1).getSource());
            assertEquals("water: none \"is\" <used>\n废水: 无\na remark", Fields.get(study, Field.ABSENT));
            assertClose(10, footprint());
            set(flow("a").getId(), Field.NOTE, "note");
        }
    }
}
