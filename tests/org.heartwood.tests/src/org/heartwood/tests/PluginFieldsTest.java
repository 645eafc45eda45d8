package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heartwood.analysis.version.Revisions;
import org.heartwood.core.Calculator;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.edit.Cell;
import org.heartwood.edit.Clip;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.Grid;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.SavedClip;
import org.heartwood.edit.Variants;
import org.heartwood.model.Exchange;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields that plug-ins declare, through edits and variants to a result. */
class PluginFieldsTest extends DoorWithFields {
    @Test
    void aLineHasItsOwnValuesAndThoseOfItsProcess() throws Exception {
        Result result = Sheets.complete(calc(read(DOOR)));
        FieldValues first = result.values(named(result.inventory(), "board").get(0));
        assertEquals(OptionalDouble.of(18), first.number(THICKNESS.key()));
        assertEquals(Optional.of("a"), first.text(GRADE.key()));
        assertEquals(Optional.of(true), first.yesOrNo(CERTIFIED.key()));
        assertEquals(Optional.of(LocalDate.of(2025, 3, 1)), first.date(AUDITED.key()));
        assertEquals(OptionalDouble.empty(), first.number(WASTE.key()));
        FieldValues second = ofBoard(result.inventory(), 1);
        assertClose(25, second.number(THICKNESS.key()).orElseThrow());
        assertEquals(OptionalDouble.of(0), second.number(WASTE.key()));
        assertEquals(Optional.empty(), second.date(AUDITED.key()));
        assertTrue(result.figures().lines().stream()
                .allMatch(line -> line.activity().values().equals(result.values(line.line()))));
    }

    @Test
    void aDayThatDoesNotExistIsAFaultThatNamesItsField() throws Exception {
        open();
        edit(edits -> edits.set(id("Frame", 0), AUDITED, "2025-02-30"));
        assertEquals(
                List.of(
                        "[Frame › audited]: “2025-02-30” is not a date. Enter the year, the month and the day, as in 2025-03-31."),
                calc(saved()).findings().stream()
                        .filter(Finding::fault)
                        .map(finding -> Sheets.text(finding).replace("s.lca ", ""))
                        .toList());
    }

    @Test
    void aValueThatANewTypeCannotHaveIsKeptAndNotUsed() throws Exception {
        open();
        edit(edits -> edits.retype(id("board", 0), EntryType.PACKAGING));
        assertTrue(Sheets.rules(Sheets.complete(calc(saved()))).contains("plugin-field.misplaced"));
        assertEquals(OptionalDouble.empty(), ofBoard(saved(), 0).number(THICKNESS.key()));
        edit(edits -> edits.retype(id("board", 0), EntryType.MATERIAL));
        assertEquals(OptionalDouble.of(18), ofBoard(saved(), 0).number(THICKNESS.key()));
    }

    @Test
    void aVariantChangesOneFieldAndFollowsTheBaseInTheOthers() throws Exception {
        open();
        String board = id("board", 1);
        edit(edits -> Variants.add(edits, "thin", ""));
        String variant = history.snapshot().variants().get(0).id();
        history.show(variant);
        edit(edits -> {
            edits.set(board, THICKNESS, "9");
            edits.set(board, CERTIFIED, "");
            edits.set("study", HEIGHT, "90");
        });
        history.show("");
        edit(edits -> edits.set(board, WASTE, "7"));
        Inventory study = saved();
        assertClose(25, ofBoard(study, 1).number(THICKNESS.key()).orElseThrow());
        assertEquals(
                Map.of(THICKNESS.key(), 9.0, WASTE.key(), 7.0, GRADE.key(), "a", HEIGHT.key(), 90.0),
                ofBoard(study.in(study.variant("thin")), 1).byKey());
        assertEquals(3, study.variants().get(0).differences().size());
        edit(edits -> Variants.revert(
                edits, variant, study.variants().get(0).differences().get(0)));
        assertEquals(
                study.variants().get(0).differences().subList(1, 3),
                history.snapshot().variants().get(0).differences());
    }

    @Test
    void aLineThatOverridesOneFieldFollowsItsFlowInTheOthers() throws Exception {
        open();
        String board = id("board", 1);
        String flow =
                ((Exchange) history.element(board).orElseThrow()).getFlow().getId();
        edit(edits -> edits.set(board, GRADE, "Second"));
        edit(edits -> edits.set(flow, CERTIFIED, "否"));
        assertEquals(
                List.of("a.b.chain:no\na.b.grade:a", "a.b.chain:no\na.b.grade:b"),
                named(saved(), "board").stream()
                        .map(line -> line.get(Field.FLOW_PLUGIN_VALUES))
                        .toList());
        edit(edits -> FlowEdits.follow(edits, board));
        assertEquals(Optional.of("a"), ofBoard(saved(), 1).text(GRADE.key()));
        history.undo();
        assertEquals(Optional.of("b"), ofBoard(saved(), 1).text(GRADE.key()));
        assertThrows(Refusal.class, () -> edit(edits -> edits.set(board, GRADE, "third")));
    }

    @Test
    void eachProductKeepsItsOwnValueAndItsFormulaFollowsARenaming() throws Exception {
        open();
        edit(edits -> edits.set("study", HEIGHT, "ply*10"));
        edit(edits -> edits.set("study", CONTRACT, "ply"));
        edit(edits -> edits.set("study", Field.PRODUCT, id("frame", 0)));
        edit(edits -> edits.set(id("ply", 0), Field.NAME, "layers"));
        Result frame = calc(saved());
        assertEquals(
                Map.of(CONTRACT.key(), "ply"),
                frame.values(frame.inventory().study()).byKey());
        Result door = Sheets.complete(calc(saved().ofProduct(id("door", 0))));
        assertEquals(
                OptionalDouble.of(30), door.values(door.inventory().study()).number(HEIGHT.key()));
        assertEquals(OptionalDouble.of(18), ofBoard(saved(), 0).number(THICKNESS.key()));
        assertThrows(Refusal.class, () -> edit(edits -> edits.delete(List.of(id("layers", 0)))));
    }

    @Test
    void withoutItsPluginAStudySaysSoAndKeepsItsValues() throws Exception {
        open();
        Inventory before = saved();
        history = new History(Studies.load(Studies.bytes(history.copy()), Path.of("s.lca")));
        edit(edits -> edits.set(id("board", 0), Field.AMOUNT, "3"));
        Result result = Sheets.complete(Sheets.CALCULATOR.calculate(saved(), Request.AS_STUDIED));
        assertClose(3 + 5, result.footprint());
        List<String> said = result.findings().stream()
                .filter(finding -> finding.rule().equals("plugin-field.absent"))
                .map(Sheets::text)
                .toList();
        assertEquals(1, said.size());
        assertTrue(
                said.get(0)
                        .contains(
                                "plug-in a.b that no installed plug-in declares: audited, thickness, chain, grade, offcuts."),
                said::toString);
        assertEquals(ofBoard(before, 0), ofBoard(saved(), 0));
        assertEquals(1, Revisions.between(before, saved()).size());
    }

    @Test
    void aStudyIsInFormatTwoOnlyWhileItHasAValue() throws Exception {
        history = new History(StudyMaker.of(read(Sheets.withProduct("material,board,1,kg,factor=1,grade=a"))));
        assertTrue(new String(Studies.bytes(history.copy()), StandardCharsets.UTF_8).contains("formatVersion=\"2\""));
        edit(edits -> edits.set(id("board", 0), GRADE, ""));
        assertTrue(new String(Studies.bytes(history.copy()), StandardCharsets.UTF_8).contains("formatVersion=\"1\""));
    }

    @Test
    void aRevisionNamesTheFieldOrElseItsKey() throws Exception {
        open();
        Inventory before = history.snapshot();
        edit(edits -> edits.set(id("board", 1), GRADE, "b"));
        for (var declared : Map.of("等级 甲 乙", FIELDS, "a.b.grade a b", List.<PluginField>of())
                .entrySet()) {
            assertEquals(
                    List.of("a.b.grade " + declared.getKey()),
                    Revisions.between(before, history.snapshot(), declared.getValue()).stream()
                            .map(change -> String.join(
                                    " ",
                                    change.key(),
                                    change.label().in(Locale.CHINESE),
                                    change.was().in(Locale.CHINESE),
                                    change.now().in(Locale.CHINESE)))
                            .toList());
        }
    }

    @Test
    void aSavedProcessTakesItsValuesAndTheirParametersToAnotherStudy() throws Exception {
        open();
        Inventory kept = SavedClip.of(
                Clip.copy(history.study(), history.snapshot(), List.of(id("Frame", 0))),
                history.snapshot().study(),
                false,
                new Calculator(CATALOG));
        FieldValues expected = ofBoard(history.snapshot(), 0);
        history = new History(StudyMaker.of(read("P,product,p,1,kg\nP,input,frame,1,piece,factor=1")));
        Inventory stored = Studies.read(Studies.bytes(StudyMaker.of(kept)), Path.of("p.lca"));
        edit(edits -> SavedClip.clip(stored, edits.study()).paste(edits, ""));
        assertEquals(expected, ofBoard(saved().ofProduct(id("frame", 1)), 0));
    }

    @Test
    void pastedCellsFillSeveralFields() throws Exception {
        open();
        List<Cell> columns = Cell.of(List.of(THICKNESS, GRADE, AUDITED));
        edit(edits ->
                new Grid(List.of(List.of("4", "乙", "2024/1/2"))).paste(edits, List.of(id("board", 1)), columns, ""));
        var row = (Exchange) history.element(id("board", 1)).orElseThrow();
        assertEquals(
                List.of("4", "Second", "2024-01-02"),
                columns.stream().map(cell -> cell.get(row, Locale.ENGLISH)).toList());
    }

    /** The board was 18 mm and 2.5 cm when the field was in mm, and its offcuts 5 % + 3 %. */
    @ParameterizedTest
    @CsvSource({"cm,1.8,2.5", "m,0.018,0.025"})
    void aValueKeepsItsMeaningWhenTheFieldGetsAnotherUnit(String unit, double bare, double stated) throws Exception {
        open();
        edit(edits -> edits.set(id("board", 0), WASTE, "5%+3%"));
        edit(edits -> edits.set(id("ply", 0), Field.NAME, "layers"));
        PluginField later = inUnit(THICKNESS, unit);
        Result result =
                new Calculator(catalog(List.of(later, inUnit(WASTE, "")))).calculate(saved(), Request.AS_STUDIED);
        List<Entry> boards = named(saved(), "board");
        assertClose(bare, result.values(boards.get(0)).number(later.key()).orElseThrow());
        assertClose(stated, result.values(boards.get(1)).number(later.key()).orElseThrow());
        assertClose(0.08, result.values(boards.get(0)).number(WASTE.key()).orElseThrow());
        assertEquals(
                List.of("layers*6 mm", "2.5 cm"),
                boards.stream().map(later::textOf).toList());
        assertEquals("layers*6", THICKNESS.textOf(boards.get(0)));
    }

    @ParameterizedTest
    @CsvSource({"mm,kg,plugin-field.unit", "mm,'',number.unit", "'',mm,plugin-field.no-unit"})
    void aValueThatItsFieldsNewUnitCannotTakeIsAFault(String was, String now, String rule) throws Exception {
        history = new History(StudyMaker.of(read(Sheets.withProduct("material,board,1,kg,factor=1"))));
        edit(edits -> edits.set(id("board", 0), inUnit(THICKNESS, was), "18"));
        Result result = new Calculator(catalog(List.of(inUnit(THICKNESS, now)))).calculate(saved(), Request.under(ISO));
        assertEquals(
                List.of(rule),
                result.findings().stream()
                        .filter(Finding::fault)
                        .map(Finding::rule)
                        .toList());
    }

    private static PluginField inUnit(PluginField field, String unit) {
        return field(field.label().in(Locale.ENGLISH), "", field.holder(), field.types(), field.kind(), unit);
    }
}
