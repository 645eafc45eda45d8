package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.InputException;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;

/** Workbooks in bw2io's layout. All figures are kg of fossil CO2, worked by hand. */
@SideBySide
class BrightwayTest extends ModelCase {
    /** The database's load of 3 hides the project's 2. For 2 kg of board: 3 × 4 direct, 2² kg of resin at 10 / 2, and 4 kg of offcuts at 0.5. So 17 a kg. */
    static final String MILL = """
            Project parameters
            name|amount|formula
            load|2
            glue|0|load**2

            Database|mill

            Database parameters
            name|amount|uncertainty type|minimum|maximum
            load|3|4|2|4

            Activity|pressing
            reference product|board
            location|CN
            unit|kilogram
            comment|One shift
            Parameters|press
            name|amount|formula
            fuel|0|load * 4

            Exchanges
            name|amount|unit|location|categories|type|formula|uncertainty type|loc|scale
            pressing|2|kilogram|CN||production
            Carbon dioxide, fossil|1|kilogram||air::urban air close to ground|biosphere|fuel
            resin works|4|kilogram|GLO||technosphere|glue|2|1.386294|0.6931471805599453
            burning|-4|kilogram|GLO||technosphere|(Unknown)

            Activity|resin works
            location|GLO
            unit|kilogram
            Exchanges
            name|amount|unit|categories|type|reference product
            resin works|2|kilogram||production|resin
            Carbon dioxide, fossil|10|kilogram|air|biosphere
            Carbon dioxide, in air|7|kilogram|natural resource::in air|biosphere

            Activity|burning
            location|GLO
            unit|kilogram
            Exchanges
            name|amount|unit|categories|type|reference product
            burning|-1|kilogram||production|offcuts
            Carbon dioxide, fossil|0.5|kilogram|air|biosphere
            """;

    static Path workbook(Path file, String... worksheets) throws IOException {
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "test", "1.0")) {
            for (int i = 0; i < worksheets.length; i++) {
                Worksheet sheet = book.newWorksheet("s" + i);
                List<String> rows = worksheets[i].lines().toList();
                for (int row = 0; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split("\\|");
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("-?\\d+(\\.\\d+)?")) {
                            sheet.value(row, column, Double.valueOf(cells[column]));
                        } else if (!cells[column].isEmpty()) {
                            sheet.value(row, column, cells[column]);
                        }
                    }
                }
            }
        }
        return file;
    }

    private Path book(String... worksheets) throws IOException {
        return workbook(folder.resolve("mill.xlsx"), worksheets);
    }

    private JsonNode imported(Path file) throws IOException {
        return succeed("import", file, "-o", study(), "--partial", "--format", "json")
                .json()
                .get("report");
    }

    @Test
    void aRepeatedProductIsAddedUpOnlyIfItsUnitsConvert() throws Exception {
        String rows = """
                Database|db
                Activity|A
                code|a
                unit|kilogram
                Exchanges
                name|code|amount|unit|type|categories
                A|a|1|kilogram|production
                A|a|500|gram|production
                Carbon dioxide, fossil||6|kilogram|biosphere|air""";
        assertEquals(6 / 1.5, imported(book(rows)).get("gross").asDouble(), 1e-12);
        assertHolds(
                imported(book(rows.replace("|gram|", "|hour|"))).get("changed").toString(), "left blank");
    }

    @Test
    void itsTextMayStandInItsWorksheets() throws Exception {
        Path file = folder.resolve("inline.xlsx");
        try (OutputStream out = Files.newOutputStream(file);
                var book = new Workbook(out, "test", "1.0")) {
            Worksheet sheet = book.newWorksheet("s");
            sheet.inlineString(0, 0, "Activity");
            sheet.inlineString(0, 1, "A");
            sheet.inlineString(1, 0, "Exchanges");
        }
        assertHolds(imported(file).get("format").asText(), "Brightway");
    }

    @Test
    void aWorkbookIsCalculatedAndImportedWithItsParameters() throws Exception {
        assertEquals(17, gross(book(MILL)), 1e-12);
        assertEquals(17, imported(book(MILL)).get("gross").asDouble(), 1e-12);
        assertEquals("load_2*4", entry("fuel").get(Field.AMOUNT));
        assertEquals("uniform", entry("load_2").get(Field.DISTRIBUTION));
        assertHolds(entry("pressing").get(Field.NOTE), "One shift", "CN");
        assertEquals(
                List.of("2"),
                Studies.read(study())
                        .entries()
                        .filter(line -> line.has(Field.GSD))
                        .map(line -> line.get(Field.GSD))
                        .toList());
        succeed("import", book(MILL), "-o", study(), "--foreground", "pressing");
        assertEquals(17, gross(study()), 1e-12);
    }

    @Test
    void formulasMeanWhatTheyDoInPython() throws IOException {
        Map<String, Double> values = Map.ofEntries(
                Map.entry("5 + -2**2", 1.0),
                Map.entry("2**3**2", 512.0),
                Map.entry("2**-1", 0.5),
                Map.entry("-7 % 3", 2.0),
                Map.entry("5 + -7 // 2", 1.0),
                Map.entry("round(2.5) + round(3.5) + round(0.26, 1)", 6.3),
                Map.entry("log(e**2) + np.log10(1_000) + log(8, 2)", 8.0),
                Map.entry("7 if 1 < load < 2 else 9 if not False else 0", 9.0),
                Map.entry("(0 or 4) * (2 and 5)", 20.0),
                Map.entry("np.sin(pi/6) + math.cos(0) + np.arctan(1)*4/pi", 2.5),
                Map.entry("max(1,5) + 1.e1 + .5", 15.5),
                // These keep the stored amount: ^ is no power, and letter case counts.
                Map.entry("2^3", 1.0),
                Map.entry("LOAD", 1.0),
                Map.entry("(".repeat(3000) + "2" + ")".repeat(3000), 1.0));
        for (var each : values.entrySet()) {
            assertEquals(
                    (each.getValue() + 22) / 2,
                    gross(book(MILL.replace("biosphere|fuel", "biosphere|" + each.getKey()))),
                    1e-12,
                    each.getKey());
        }
    }

    /** 1 kg of resin at 5 is spared for 2 kg of board. */
    @Test
    void aSubstitutionOrAnotherActivitysProductIsACredit() throws Exception {
        for (String type : List.of("substitution", "production")) {
            imported(book(MILL.replace("burning|-4", "resin works|1|kilogram|GLO||" + type + "\nburning|-4")));
            assertEquals(17 - 2.5, gross(study()), 1e-12);
            assertEquals(
                    1,
                    Studies.read(study())
                            .entries()
                            .filter(line -> line.type() == EntryType.AVOIDED_PRODUCT)
                            .count());
        }
    }

    /** Sawing takes 3 kg of the product "log", which felling makes at 2 × 4, with the parameter of its group. */
    @Test
    void productsGroupsAndWorksheetsAreReadAsInBrightway() throws IOException {
        Path file = book("""
                cutoff|4
                Database|a
                Activity|sawing
                unit|unit
                Parameters|site
                name|amount
                rate|4
                Exchanges
                name|amount|type|unit|formula
                log|3|technosphere|kilogram|1000
                """, """
                Activity|log
                type|product
                unit|kilogram
                Activity|felling
                Parameters|site
                Exchanges
                name|amount|type|unit|formula|categories
                log|1|production|kilogram
                Carbon dioxide, fossil||biosphere|kilogram|2*rate|air
                """, "skip\nActivity|log\nExchanges");
        assertEquals(24, gross(file), 1e-12);
    }

    /** Both databases have the activity and the parameter. The line names the second, where 2 kg emit 2 × 7. */
    @Test
    void eachDatabaseHasItsOwnActivitiesAndParameters() throws IOException {
        String database = """
                Database|%s
                Database parameters
                name|amount
                rate|%d

                Activity|kiln
                unit|kilogram
                Exchanges
                name|formula|type|unit|categories
                Carbon dioxide, fossil|rate|biosphere|kilogram|air
                """;
        Path file = book(
                database.formatted("old", 5)
                        + "Activity|top\nExchanges\nname|amount|type|database\nkiln|2|technosphere|new",
                database.formatted("new", 7));
        succeed("import", file, "-o", study(), "--product", "top");
        assertEquals(14, gross(study()), 1e-12);
    }

    @Test
    void damageNamesItsCellAndPartialKeepsTheRest() throws IOException {
        for (String bad : List.of("#REF!", "1,5", "")) {
            Path file = book(MILL.replace("fossil|10|", "fossil|" + bad + "|"));
            assertRefused(run("import", file, "-o", study()), "s0", "row 34", "column B");
            assertRefused(run("calc", file), "row 34");
            assertEquals(7, imported(file).get("gross").asDouble(), 1e-12);
        }
        assertRefused(
                run("calc", book(MILL.replace("GLO||technosphere|glue", "GLO||input|glue"))),
                "row 25",
                "column F",
                "“input”");
        // One unit must not be assumed for an activity whose production is damaged.
        JsonNode report = imported(book(MILL.replace("resin works|2|", "resin works|two|")));
        assertEquals("resin", report.get("open").get(0).get("name").asText());
    }

    @Test
    void theAmmoniaWorkbookComesInWithWhatItDrawsFromEcoinvent() throws IOException, InputException {
        JsonNode report = imported(Databases.shared("factors/originals/lci-ammonia.xlsx"));
        assertEquals(0, report.get("damaged").size());
        assertEquals(16, Studies.read(study()).processes().size());
        assertEquals(EntryType.WASTE, entry("spent solvent mixture").type());
        assertEquals("0.00245", entry("spent solvent mixture").get(Field.AMOUNT).substring(0, 7));
        assertEquals(
                new OpenLine("cutoff38", "market for lime", "lime", "RER", "kg", "", "", false),
                OpenLine.of(entry("lime")).orElseThrow());
    }
}
