package org.heartwood.tests;

import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.core.Exporter;
import org.heartwood.core.Importer;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fields that plug-ins declare, in sheets that are read and written. */
class PluginFieldSheetsTest extends DoorWithFields {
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
                "thickness=2 kg|plugin-field.unit|“kg” does not convert to mm",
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

    @ParameterizedTest
    @CsvSource({"en", "zh"})
    void anExportedWorkbookReadsBackWithAllItsValues(Locale locale) throws Exception {
        open();
        edit(edits -> {
            edits.set("study", HEIGHT, "9 cm");
            edits.set("study", CONTRACT, "A: 7=1");
        });
        Exporter exporter = Sheets.installation().exporters().get("sheet");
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
