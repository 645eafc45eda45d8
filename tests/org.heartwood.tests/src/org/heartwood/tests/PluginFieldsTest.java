package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.heartwood.analysis.version.Revisions;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.Importer;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.PluginField.Kind;
import org.heartwood.core.text.Message;
import org.heartwood.edit.Cell;
import org.heartwood.edit.Clip;
import org.heartwood.edit.FlowEdits;
import org.heartwood.edit.Grid;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.SavedClip;
import org.heartwood.edit.Variants;
import org.heartwood.model.Exchange;
import org.heartwood.model.Study;
import org.heartwood.store.Flows;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields that plug-ins declare, from a sheet through edits and variants to a result. */
class PluginFieldsTest {
    private static final Set<EntryType> OF_FLOW = Set.of(EntryType.FLOW, EntryType.MATERIAL, EntryType.PRODUCT);
    private static final PluginField THICKNESS =
            field("thickness", "厚度", Field.PLUGIN_VALUES, Set.of(EntryType.MATERIAL), Kind.NUMBER, "mm");
    private static final PluginField WASTE =
            field("offcuts", "边角料", Field.PLUGIN_VALUES, Set.of(EntryType.MATERIAL), Kind.NUMBER, "%");
    private static final PluginField GRADE = field("grade", "等级", Field.FLOW_PLUGIN_VALUES, OF_FLOW, Kind.CHOICE, "");
    private static final PluginField CERTIFIED =
            field("chain", "监管链", Field.FLOW_PLUGIN_VALUES, OF_FLOW, Kind.YES_NO, "");
    private static final PluginField AUDITED =
            field("audited", "审核日", Field.PLUGIN_VALUES, Set.of(EntryType.PROCESS), Kind.DATE, "");
    /** Its label is that of a built-in field. */
    private static final PluginField CONTRACT =
            field("producer", "合同", Field.PLUGIN_VALUES, Set.of(EntryType.STUDY), Kind.TEXT, "");

    private static final PluginField HEIGHT = field(
            "height",
            "高度",
            Field.PRODUCT_PLUGIN_VALUES,
            Set.of(EntryType.STUDY, EntryType.FURTHER_PRODUCT),
            Kind.NUMBER,
            "mm");
    private static final List<PluginField> FIELDS =
            List.of(THICKNESS, WASTE, GRADE, CERTIFIED, AUDITED, CONTRACT, HEIGHT);

    private static final Catalog CATALOG = new Catalog(
            Sheets.CATALOG.standards(),
            Sheets.CATALOG.libraries(),
            Sheets.CATALOG.importers(),
            List.of(),
            List.of(),
            List.of(),
            Sheets.CATALOG.background(),
            FIELDS);

    private static final String DOOR = """
            ,parameter,ply,3,
            Frame,product,frame,1,piece,审核日=2025年3月1日
            Frame,material,board,2,kg,factor=1,thickness=ply*6,grade=甲,chain=是
            Door,product,door,1,piece
            Door,input,frame,1,piece
            Door,material,board,5,kg,factor=1,thickness=2.5 cm,offcuts=0,grade=甲,chain=是
            """;

    @TempDir
    Path scratch;

    private History history;

    private static PluginField field(
            String id, String chinese, Field holder, Set<EntryType> types, Kind kind, String unit) {
        Map<String, Message> choices = new TreeMap<>(
                kind == Kind.CHOICE
                        ? Map.of("a", new Message.Bilingual("甲", "First"), "b", new Message.Bilingual("乙", "Second"))
                        : kind == Kind.YES_NO ? Map.of("yes", Message.of("yes"), "no", Message.of("no")) : Map.of());
        return new PluginField(
                "a.b." + id,
                holder,
                types,
                kind,
                new Message.Bilingual(chinese, id),
                Message.of("?"),
                unit,
                0,
                100,
                choices);
    }

    private Inventory read(String name, byte[] content) throws Exception {
        return CATALOG.read(Files.write(scratch.resolve(name), content));
    }

    private Inventory read(String rows) throws Exception {
        return read("s.csv", Sheets.csv(rows).getBytes(StandardCharsets.UTF_8));
    }

    private static Result calc(Inventory study) throws Exception {
        return new Calculator(CATALOG).calculate(study, Request.under(ISO));
    }

    private static List<Entry> named(Inventory study, String name) {
        return study.entries().filter(entry -> entry.name().equals(name)).toList();
    }

    private static FieldValues ofBoard(Inventory study, int index) throws Exception {
        return calc(study).values(named(study, "board").get(index));
    }

    private void open() throws Exception {
        Study study = StudyMaker.of(read(DOOR).withStudy(Field.STANDARD, ISO));
        Flows.gather(study);
        history = new History(study);
        edit(edits -> edits.set("study", Field.PRODUCT, id("door", 0)));
    }

    private String id(String name, int index) {
        return named(history.snapshot(), name).get(index).id();
    }

    private void edit(History.Edit edit) throws Refusal {
        history.apply(Message.of("edit"), edit);
    }

    private Inventory saved() throws Exception {
        return Studies.read(Studies.bytes(history.copy()), Path.of("s.lca"));
    }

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

    @ParameterizedTest
    @CsvSource({"thickness (cm)=2,20", "厚度（mm）=2,2", "a.b.thickness=gap,40", "offcuts=8%,8", "offcuts=5%+3%,8"})
    void aNumberIsInItsFieldsUnit(String cell, double expected) throws Exception {
        FieldValues values =
                ofBoard(read(",parameter,gap,4,cm\n" + Sheets.withProduct("material,board,1,kg,factor=1," + cell)), 0);
        assertClose(expected, (Double) values.byKey().values().iterator().next());
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "thickness=101|number.range|thickness is 101, but must be from 0 to 100 mm",
                "thickness=2 kg|number.unit|“kg” is not a unit of this field",
                "thickness=thick|formula.unknown-name|add a parameter",
                "thickness=1/0|formula.division-by-zero|divides by zero",
                "grade=c|plugin-field.choice|Enter one of: First, Second",
                "chain=perhaps|plugin-field.choice|Enter one of: no, yes"
            })
    void aBadValueIsAFaultAtItsCellAndHasNoValue(String cell, String rule, String remedy) throws Exception {
        Result result = calc(read(Sheets.withProduct("material,board,1,kg,factor=1," + cell)));
        List<Finding> faults = result.findings().stream().filter(Finding::fault).toList();
        assertEquals(List.of(rule), faults.stream().map(Finding::rule).toList());
        String text = Sheets.text(faults.get(0));
        assertTrue(text.startsWith("s.csv, row 3, column I (") && text.contains(remedy), text);
        assertEquals(FieldValues.NONE, ofBoard(result.inventory(), 0));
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
    void aCellThatItsRowCannotHaveIsKeptInTheNote() throws Exception {
        Inventory study = read(Sheets.withProduct("electricity,power,1,kWh,factor=1,thickness=3"));
        assertEquals("thickness: 3", named(study, "power").get(0).get(Field.NOTE));
        assertTrue(Sheets.rules(calc(study)).contains("sheet.unused-cell"));
        assertTrue(Sheets.rules(
                        calc(read("P,product,p,1,kg,audited=2025-1-1\nP,material,m,1,kg,factor=1,audited=2025-1-2")))
                .contains("sheet.process-value"));
    }

    @Test
    void aBillOfMaterialsMayHaveTheColumnsOfALineOrAFlow() throws Exception {
        Inventory study = read("bom.csv", """
                层级,物料编码,物料名称,用量,单位,a.b.thickness (cm),监管链
                0,D-1,door,1,件,,
                1,F-1,frame,1,件,,否
                2,B-1,board,2,kg,1.8,是
                2,B-2,veneer,1,kg,20,
                """.getBytes(StandardCharsets.UTF_8));
        assertEquals(
                Map.of(THICKNESS.key(), 18.0, CERTIFIED.key(), true),
                ofBoard(study, 0).byKey());
        assertEquals(
                List.of("a.b.chain:no", "a.b.chain:no"),
                study.entries()
                        .filter(entry -> entry.get(Field.CODE).equals("F-1"))
                        .map(entry -> entry.get(Field.FLOW_PLUGIN_VALUES))
                        .toList());
        assertEquals(
                List.of("5 F"),
                calc(study).findings().stream()
                        .filter(finding -> List.of("number.range", "bom.column").contains(finding.rule()))
                        .map(finding ->
                                finding.place().row() + " " + finding.place().column())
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

    @ParameterizedTest
    @CsvSource({"en", "zh"})
    void anExportedWorkbookReadsBackWithAllItsValues(Locale locale) throws Exception {
        open();
        edit(edits -> {
            edits.set("study", HEIGHT, "9 cm");
            edits.set("study", CONTRACT, "A: 7=1");
        });
        Exporter exporter = Sheets.INSTALLATION.exporters().get("sheet");
        Inventory study = saved();
        Exporter.Export export = exporter.export(CATALOG, study, calc(study), "xlsx", locale);
        Inventory again = read("s.xlsx", export.content());
        assertEquals(ofBoard(study, 0), ofBoard(again, 0));
        assertEquals(ofBoard(study, 1), ofBoard(again, 1));
        assertFalse(again.study().has(Field.PRODUCER));
        assertEquals(
                export.omitted().size() + 1,
                exporter.export(Sheets.CATALOG, study, calc(study), "xlsx", locale)
                        .omitted()
                        .size());
    }

    @Test
    void theTemplateAsksForEachFieldAndSaysWhatItMeans() throws Exception {
        Path file = scratch.resolve("t.xlsx");
        Files.write(file, CATALOG.template(CATALOG.standard(Sheets.GBT), Locale.CHINESE, file));
        List<String> cells = CATALOG.importers().get("xlsx").tables(file).stream()
                .flatMap(List::stream)
                .map(Importer.TableRow::texts)
                .flatMap(List::stream)
                .toList();
        assertEquals(
                List.of(),
                Stream.of("厚度（mm）", "等级", "审核日", "合同", "高度（mm）", "?", "乙")
                        .filter(cell -> !cells.contains(cell))
                        .toList());
        assertFalse(CATALOG.read(file).findings().stream()
                .anyMatch(finding -> finding.rule().equals("sheet.column")));
    }
}
