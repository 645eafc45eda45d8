package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.apache.poi.hssf.record.crypto.Biff8EncryptionKey;
import org.apache.poi.hssf.usermodel.HSSFWorkbook;
import org.apache.poi.poifs.crypt.EncryptionInfo;
import org.apache.poi.poifs.crypt.EncryptionMode;
import org.apache.poi.poifs.crypt.Encryptor;
import org.apache.poi.poifs.filesystem.POIFSFileSystem;
import org.apache.poi.ss.usermodel.Cell;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.ss.usermodel.Font;
import org.apache.poi.ss.usermodel.RichTextString;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.ss.usermodel.Sheet;
import org.apache.poi.ss.usermodel.Workbook;
import org.apache.poi.ss.util.CellAddress;
import org.apache.poi.ss.util.CellRangeAddress;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.poi.Poi;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Workbooks of both formats are read as their user sees them. The figures are illustrative. */
class WorkbookTest {
    /** 2 × 3 in row 3, and 100 × 3 in row 4. */
    private static final String ROWS = """
            process,type,name,amount,unit,factor,distance (km),vehicle
            P,product,p,1,piece
            ,material,a,2,kg,3
            ,material,b,100,kg,3""";

    @TempDir
    Path folder;

    private static Sheet fill(Sheet sheet, String rows) {
        for (String line : rows.lines().toList()) {
            Row row = sheet.createRow(sheet.getPhysicalNumberOfRows());
            String[] cells = line.split(",");
            for (int column = 0; column < cells.length; column++) {
                if (cells[column].matches("[\\d.]+")) {
                    row.createCell(column).setCellValue(Double.parseDouble(cells[column]));
                } else {
                    row.createCell(column).setCellValue(cells[column]);
                }
            }
        }
        return sheet;
    }

    private static byte[] workbook(boolean old, Consumer<Sheet> change) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var poi = new Poi();
                Workbook book = old ? new HSSFWorkbook() : new XSSFWorkbook()) {
            change.accept(fill(book.createSheet("Data"), ROWS));
            book.write(bytes);
        }
        return bytes.toByteArray();
    }

    private static Cell cell(Sheet sheet, String address) {
        var at = new CellAddress(address);
        return sheet.getRow(at.getRow()).getCell(at.getColumn(), Row.MissingCellPolicy.CREATE_NULL_AS_BLANK);
    }

    private static void format(Cell cell, String code) {
        Workbook book = cell.getSheet().getWorkbook();
        CellStyle style = book.createCellStyle();
        style.setDataFormat(
                code.startsWith("id ")
                        ? Short.parseShort(code.substring(3))
                        : book.createDataFormat().getFormat(code));
        cell.setCellStyle(style);
    }

    private static void strike(Sheet sheet, String addresses) {
        Font font = sheet.getWorkbook().createFont();
        font.setStrikeout(true);
        CellStyle style = sheet.getWorkbook().createCellStyle();
        style.setFont(font);
        List.of(addresses.split(" ")).forEach(address -> cell(sheet, address).setCellStyle(style));
    }

    /** What stands in {braces} is raised, and what stands in <angles> is struck out. */
    private static void type(Cell cell, String marked) {
        Workbook book = cell.getSheet().getWorkbook();
        boolean raised = marked.contains("{");
        Font font = book.createFont();
        font.setStrikeout(!raised);
        font.setTypeOffset(raised ? Font.SS_SUPER : Font.SS_NONE);
        RichTextString text = book.getCreationHelper().createRichTextString(marked.replaceAll("[{}<>]", ""));
        text.applyFont(marked.indexOf(raised ? '{' : '<'), marked.indexOf(raised ? '}' : '>') - 1, font);
        cell.setCellValue(text);
    }

    /** {@code said} has each finding of the reader as rule@row. With no footprint, the sheet must be refused. */
    private static void assertRead(Double footprint, String said, String name, byte[] content) throws Exception {
        Result result = CALCULATOR.calculate(read(name, content), Request.under(ISO));
        assertEquals(
                Objects.requireNonNullElse(said, ""),
                result.findings().stream()
                        .filter(finding -> finding.rule().startsWith("sheet."))
                        .map(finding -> finding.rule().substring(6) + "@"
                                + finding.place().row())
                        .collect(Collectors.joining(" ")),
                name);
        assertEquals(footprint != null, result.complete(), name);
        if (footprint != null) {
            assertClose(footprint, complete(result).footprint());
        }
    }

    private static void assertBoth(Double footprint, String said, Consumer<Sheet> change) throws Exception {
        assertRead(footprint, said, "s.xlsx", workbook(false, change));
        assertRead(footprint, said, "s.xls", workbook(true, change));
    }

    private static void assertRefused(String name, byte[] content, String... words) {
        assertHolds(
                assertThrows(InputException.class, () -> read(name, content)).getMessage(), words);
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            F4 | 3×10{-2}           | 9    |
            F4 | 3 x 10{−2} kgCO2e/kg | 9  |
            D4 | 10{3}              | 3006 |
            D4 | 2*16{0.5}          | 30   |
            D4 | 100{1}             | 306  |
            D4 | 100{a}             | 306  | footnote@4
            D4 | 100{1)}            | 306  | footnote@4
            D4 | 100{1,2}           | 306  | footnote@4
            D4 | 100{2}             |      | superscript@4
            E4 | m{2}               | 306  |
            D4 | <100>120           | 366  | struck-text@4
            D4 | 120 <100>          | 366  | struck-text@4
            F4 | <3>4               | 406  | struck-text@4
            D4 | <100>              |      | struck-cell@4
            """)
    void fontsWithinACellCount(String address, String text, Double footprint, String said) throws Exception {
        assertBoth(footprint, said, sheet -> type(cell(sheet, address), text));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            A4 B4 C4 D4 E4 F4 | 6   | struck-row@4
            C4 D4             | 6   | struck-row@4
            C4                |     | struck-cell@4
            F4                |     | struck-text@4
            F1                | 306 | struck-heading@1
            G4                | 306 |
            """)
    void whatIsStruckOutIsNamed(String cells, Double footprint, String said) throws Exception {
        assertBoth(footprint, said, sheet -> strike(sheet, cells));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            D4 | '#,##0.00'         | 306 |
            D4 | '0.00E+00'         | 306 |
            D4 | '_(* #,##0_);_(* (#,##0);_(* "-"_);_(@_)' | 306 |
            D4 | '[=0]"";General'   | 306 |
            D4 | '0.0" kg"'         | 306 |
            D4 | '0.0,"k"'          | 306 |
            D4 | '0"."0000"万"'      | 306 |
            D4 | ';;;'              | 306 | concealed@4
            D4 | '0.0,'             |     | scaled@4
            D4 | '0.0" t"'          |     | format-unit@4
            F4 | '0.0" kgCO2e/kg"'  | 306 |
            F4 | '0.0" tCO2e/t"'    | 306 |
            F4 | '0.0" gCO2e/kg"'   |     | stated-unit@4
            F4 | '0.0" tCO2e"'      |     | stated-unit@4
            D4 | '0%'               | 306 | percent-amount@4
            G4 | '0" km"'           | 307 |
            G4 | '0" m"'            |     | format-unit@4
            D4 | '[h]:mm'           |     | time@4
            D4 | 'yyyy"年度"'        |     | date@4
            D4 | id 14              |     | date@4
            D4 | id 31              |     | date@4
            D4 | id 58              |     | date@4
            """)
    void aNumberFormatThatChangesTheMeaningIsNamed(String address, String code, Double footprint, String said)
            throws Exception {
        assertBoth(footprint, said, sheet -> {
            if (address.equals("G4")) {
                cell(sheet, "G4").setCellValue(100);
                cell(sheet, "H4").setCellValue(0.1);
            }
            format(cell(sheet, address), code);
        });
    }

    @Test
    void whatIsHiddenCountsAndIsNamed() throws Exception {
        assertBoth(306.0, "hidden-row@4", sheet -> sheet.getRow(3).setZeroHeight(true));
        assertBoth(306.0, "hidden-column@1", sheet -> sheet.setColumnHidden(5, true));
        assertBoth(306.0, "", sheet -> sheet.setColumnHidden(6, true));
        assertBoth(306.0, "hidden-worksheet@0", sheet -> {
            sheet.getWorkbook().createSheet("Empty");
            sheet.getWorkbook().setSheetHidden(0, true);
        });
    }

    @Test
    void formulasGiveTheirSavedValuesAndMergedCellsRepeat() throws Exception {
        assertBoth(156.0, "", sheet -> {
            cell(sheet, "D4").setCellFormula("D3*25");
            cell(sheet, "G4").setCellFormula("IF(D4>100,420,\"\")");
            sheet.getWorkbook().getCreationHelper().createFormulaEvaluator().evaluateAll();
            cell(sheet, "F4").setBlank();
            sheet.addMergedRegion(CellRangeAddress.valueOf("F3:F4"));
        });
    }

    @Test
    void aScratchWorksheetStopsNoOther() throws Exception {
        assertBoth(306.0, "worksheet@0", sheet -> {
            fill(sheet.getWorkbook().createSheet("Blank"), "type,name,amount,unit");
            sheet.getWorkbook().setSheetOrder("Blank", 0);
        });
        assertRead(
                306.0,
                "worksheet@0",
                "s.xlsx",
                workbook(
                        false,
                        sheet -> cell(fill(sheet.getWorkbook().createSheet("Scratch"), "x"), "XFD1")
                                .setCellValue(1)));
        assertRefused(
                "s.xlsx",
                workbook(false, sheet -> cell(sheet, "C4").setCellValue("b_x0000_")),
                "s.xlsx[Data], C4",
                "NUL");
        assertRefused(
                "s.xls", workbook(true, sheet -> cell(sheet, "C4").setCellValue("b\0")), "s.xls[Data], C4", "NUL");
    }

    private byte[] rewritten(byte[] workbook, UnaryOperator<String> change) throws IOException {
        Map<String, byte[]> parts = unzip(Files.write(folder.resolve("before.xlsx"), workbook));
        parts.replaceAll((name, xml) -> utf8(change.apply(utf8(xml))));
        return Container.zip(parts);
    }

    @Test
    void datesMayCountFrom1904() throws Exception {
        byte[] dated = workbook(
                false,
                sheet -> format(
                        cell(fill(sheet.getWorkbook().createSheet("Study"), "Period start,43830"), "B1"), "id 14"));
        assertEquals("2019-12-31", read("s.xlsx", dated).study().get(Field.PERIOD_START));
        assertEquals(
                "2024-01-01",
                read("s.xlsx", rewritten(dated, xml -> xml.replace("date1904=\"false\"", "date1904=\"1\"")))
                        .study()
                        .get(Field.PERIOD_START));
    }

    @Test
    void otherProgramsWorkbooksAreRead() throws Exception {
        byte[] plain = workbook(false, sheet -> {});
        assertRead(306.0, "", "unaddressed.xlsx", rewritten(plain, xml -> xml.replaceAll(" r=\"\\w+\"", "")));
        assertRead(
                306.0,
                "",
                "strict.xlsx",
                rewritten(
                        plain,
                        xml -> xml.replace(
                                        "schemas.openxmlformats.org/spreadsheetml/2006",
                                        "purl.oclc.org/ooxml/spreadsheetml")
                                .replace(
                                        "schemas.openxmlformats.org/officeDocument/2006",
                                        "purl.oclc.org/ooxml/officeDocument")));
        assertRead(
                null,
                "not-calculated@4",
                "stale.xlsx",
                rewritten(
                        plain,
                        xml -> xml.replace("<v>100.0</v>", "<f>D3*50</f><v>0</v>")
                                .replace("</sheets>", "</sheets><calcPr fullCalcOnLoad=\"1\"/>")));
    }

    @Test
    void aWorkbookIsKnownByItsContent() throws Exception {
        assertRead(306.0, "", "new.xls", workbook(false, sheet -> {}));
        assertRead(306.0, "", "old.xlsx", workbook(true, sheet -> {}));
        assertRead(306.0, "", "text.xls", ROWS.replace(',', '\t').getBytes("GB18030"));
        assertRefused("page.xls", utf8("\uFEFF <table><tr><td>type</td></tr></table>"), "web page", "save it as .xlsx");
        assertRefused("other.xls", Container.zip(Map.of("content.xml", utf8("<a/>"))), "cannot be read as a workbook");
    }

    @Test
    void aDamagedOldWorkbookIsReadOrRefusedByName() throws Exception {
        byte[] sound = workbook(true, sheet -> type(cell(sheet, "D4"), "<100>120"));
        int refused = 0;
        for (int seed = 0; seed < 300; seed++) {
            var random = new Random(seed * 104_729L);
            byte[] damaged = sound.clone();
            random.ints(3, 0, sound.length).forEach(at -> damaged[at] = (byte) random.nextInt());
            try {
                read("s.xls", damaged);
            } catch (InputException e) {
                assertHolds(e.getMessage(), "s.xls");
                refused++;
            }
        }
        assertTrue(refused > 0);
    }

    @Test
    void aPasswordIsNamedAsTheCause() throws Exception {
        var sealed = new ByteArrayOutputStream();
        try (var poi = new Poi();
                var parts = new POIFSFileSystem()) {
            Encryptor encryptor = new EncryptionInfo(EncryptionMode.standard).getEncryptor();
            encryptor.confirmPassword("test");
            try (OutputStream out = encryptor.getDataStream(parts)) {
                out.write(workbook(false, sheet -> {}));
            }
            parts.writeFilesystem(sealed);
        }
        assertRefused("s.xlsx", sealed.toByteArray(), "is encrypted");
        byte[] old;
        try {
            Biff8EncryptionKey.setCurrentUserPassword("test");
            old = workbook(true, sheet -> {});
        } finally {
            Biff8EncryptionKey.setCurrentUserPassword(null);
        }
        assertRefused("s.xls", old, "is encrypted");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            排放因子单位：tCO2e/单位        | 8.6         |                                             |       | stated-unit@4
            Desk                          | 8.6         | Emission factors are in tonnes CO₂e per tonne |     | stated-unit@4
            Factors in kgCO2e/kg          | 8.6         |                                             |       | stated-unit@4
            Factors in tCO2e/t            | 8.6 tCO2e/t |                                             | 17200 |
            Factors in kg CO2e per unit   | 8.6         |                                             | 17.2  |
            Factors in tCO2e/MWh          | 8.6         |                                             | 17.2  |
            Footprint in tCO2e            | 8.6         |                                             | 17.2  |
            """)
    void aFactorsUnitInATitleOrARemarkCounts(String title, String factor, String remark, Double footprint, String said)
            throws Exception {
        String sheet = title + "\ntype,name,amount,unit,factor\nproduct,p,1,piece\nmaterial,a,2,t," + factor + "\n"
                + Objects.toString(remark, "");
        assertRead(
                footprint, remark == null ? said : said + " remark@5", "s.csv", sheet.getBytes(StandardCharsets.UTF_8));
    }

    @ParameterizedTest
    @CsvSource({"其中：空压机,,part@5", "- of which lighting,,part@5", "空压机,309,"})
    void aPartOfTheRowAboveIsNotCountedTwice(String name, Double footprint, String said) throws Exception {
        assertBoth(footprint, said, sheet -> fill(sheet, ",material," + name + ",1,kg,3"));
    }
}
