package org.heartwood.tests;

import static org.heartwood.tests.Assessments.TRACI;
import static org.heartwood.tests.Assessments.WITH_DATABASE;
import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.ByteArrayInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.Row;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.impact.Weighting;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.diagram.Positions;
import org.heartwood.report.document.Block;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.report.issue.Verification;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The LCA report, the annex of impacts and their archives. {@link Assessments} has the factors. */
class LcaReportTest {
    /** Per kg of board: resin 0.2 × 0.02, SO2 0.05 and NOx 0.02 × 0.7 give 0.068 kg SO2 eq. Wax is 3/4 of the mass and 1/2 of the footprint. */
    private static final String MILL = """
            Mill,product,board,10,kg
            Mill,material,resin,2,kg,factor=db:resin
            Mill,material,wax,6,kg,factor=1
            Mill,emission,Sulfur dioxide,500,g,compartment=air
            Mill,emission,Nitrogen oxides,0.2,kg,compartment=air""";

    @TempDir
    Path folder;

    private static Edition edition(Inventory study, Edition.Kind kind, Locale locale) throws Exception {
        var dossier =
                new Dossier(WITH_DATABASE, study, Positions.NONE, "", evidence -> Optional.empty(), Progress.NONE);
        return new Edition(installation(), dossier, locale, kind);
    }

    private static Edition lca(String rows) throws Exception {
        return edition(Assessments.study(ISO, TRACI, rows), Edition.Kind.LCA, Locale.ENGLISH);
    }

    /** A line for each heading, paragraph, caption and row, with bars between the cells. */
    static String text(Edition edition) throws Exception {
        return edition.document().blocks().stream()
                .flatMap(LcaReportTest::lines)
                .collect(Collectors.joining("\n"))
                .replace('\u00A0', ' ');
    }

    private static Stream<String> lines(Block block) {
        if (block instanceof Block.Table table) {
            return Stream.concat(
                    Stream.of(table.caption()),
                    table.rows().stream()
                            .map(row -> row.stream().map(Block.Paragraph::text).collect(Collectors.joining("|"))));
        } else if (block instanceof Block.Heading heading) {
            return Stream.of(heading.text());
        } else if (block instanceof Block.Figure figure) {
            return Stream.of(figure.caption());
        }
        return block instanceof Block.Paragraph paragraph ? Stream.of(paragraph.text()) : Stream.empty();
    }

    private static void assertLacks(String text, String... parts) {
        for (String part : parts) {
            assertFalse(text.contains(part), part);
        }
    }

    @Test
    void theFourPhasesGiveEachFigureWithWhatItLeavesOut() throws Exception {
        String report = text(lca(MILL));
        assertHolds(
                report,
                "1  Goal and scope definition",
                "2  Inventory analysis",
                "3  Impact assessment",
                "4  Interpretation",
                "Acidification *|0.068000|kg SO₂ eq|75.0%|50.0%|1 (2.5%)",
                "Acidification *|kg SO₂ eq|0.004000|0.064000|0.068000",
                "The carbon footprint under ISO 14067:2018 is 1.2000",
                "wax|0.6000|its factor is CO₂e alone|all indicators but Global warming",
                "Sulfur dioxide|air|0.054000|kg",
                "Sulfur dioxide (79.4%)\nNitrogen oxides (20.6%)",
                "resin|0.20000|kg|0.020000|0.0040000",
                "Nitrogen oxides (air)|0.020000|kg|0.70000|0.014000",
                "Sulfur dioxide (Mill)|Amount|-7.4%|+7.4%",
                "wood dust");
        assertLacks(report, "variant", "weighting", "Monte Carlo", "after allocation");
    }

    @Test
    void aStudyOfFlowsAloneHasNoNoteOnWhatItLacksAndASmallResultHasItsPowerInTheUnit() throws Exception {
        String report = text(lca(withProduct("emission,Sulfur dioxide,0.5,g,compartment=air")));
        assertHolds(
                report,
                "Acidification|500.00|10⁻⁶ kg SO₂ eq",
                "Every item that counts is assessed in every indicator.");
        assertLacks(report, "*", "atabase’s", "Data sources", "Results by life-cycle stage", "Main flows");
    }

    @Test
    void aResourceIsAnInputAndAnEmissionThatIsTakenBackIsANegativeOutput() throws Exception {
        assertHolds(
                text(lca(withProduct(
                        "resource,Water,2,m3,compartment=water\nemission,Sulfur dioxide,-1,kg,compartment=air"))),
                "Inputs from nature|||\nWater|resource, from water|2000.0|kg\nOutputs to nature|||\nSulfur dioxide|air|-1.0000|kg");
    }

    @Test
    void crudeOilComesFromTheGround() throws Exception {
        assertHolds(
                text(lca(withProduct("resource,Crude oil,2,MJ,compartment=resource/water/subterranean"))),
                "Crude oil|resource, from the ground|");
    }

    @Test
    void aDatabaseIsGivenWithItsLinkingAndATraceOfUnknownFlowsEarnsNoStar() throws Exception {
        Path zip = Commands.zip(
                folder.resolve("db.zip"),
                Map.of(
                        "a.spold",
                        Databases.spold(
                                "grid",
                                "CN",
                                "o0|power|1|MJ",
                                "O4|" + Assessments.SO2.id() + "|1|kg|air",
                                "O4|Pixie dust|0.001|kg|air")));
        try {
            Databases.load(zip, "--link", "defaults", "--allocation", "physical");
            Catalog catalog = Catalog.installed();
            Inventory study = new Calculator(catalog)
                    .scoped(
                            Sheets.read(withProduct("electricity,power,2,kWh,factor=db:grid")),
                            Request.under(ISO).withMethod(TRACI, ""));
            var dossier = new Dossier(catalog, study, Positions.NONE, "", evidence -> Optional.empty(), Progress.NONE);
            String report = text(new Edition(installation(), dossier, Locale.ENGLISH, Edition.Kind.LCA));
            assertHolds(
                    report,
                    "An input is linked to the provider that its data set names, and is otherwise cut off. Allocation: physical shares",
                    "power|2 kWh|",
                    "Under 1% of its supply chains");
            assertLacks(report, "*");
        } finally {
            Databases.removeAll();
        }
        assertHolds(text(lca(MILL)), "Database “db”, version 1. Its linking and allocation cannot be stated");
    }

    @Test
    void aChangedLineIsNamedWithItsProcessIfOthersHaveItsName() throws Exception {
        Inventory study = Assessments.study(ISO, TRACI, """
                Press,product,board,1,kg
                Press,input,chips,1,kg
                Press,material,wax,1,kg,factor=1
                Chipper,product,chips,1,kg
                Chipper,material,wax,2,kg,factor=1""");
        String wax = study.processes().get(1).lines().get(0).id();
        Inventory varied = new Inventory(
                study.study(),
                study.parameters(),
                study.processes(),
                List.of(new VariantEntry(
                        "v", "less", List.of(new VariantEntry.Difference(wax, Field.AMOUNT, "1")), Map.of())),
                study.pins(),
                study.origin(),
                study.findings(),
                study.furtherProducts(),
                study.review(),
                study.impactPins());
        assertHolds(text(edition(varied, Edition.Kind.LCA, Locale.ENGLISH)), "less|wax (Chipper)|Amount");
        assertHolds(text(edition(varied, Edition.Kind.FULL, Locale.ENGLISH)), "\nwax (Chipper)|Activity");
    }

    @Test
    void aDataSetInCo2eAloneStandsBesideTheFigure() throws Exception {
        assertHolds(
                text(lca(withProduct("material,panel,1,kg,factor=db:stored"))),
                "Acidification *|0.10000|kg SO₂ eq|none|none|data sets in CO₂e alone (25.0% of the footprint)");
    }

    @Test
    void anIndicatorWithNoDataIsNotZero() throws Exception {
        String report = text(lca(withProduct("material,wax,6,kg,factor=1")));
        assertHolds(
                report,
                "Acidification *|not assessed|kg SO₂ eq|100.0%|100.0%",
                "The inventory holds no elementary flow.");
        assertLacks(report, "Acidification *|0");
    }

    @Test
    void theExampleShowsATradeOffAndAVariantThatCannotBeRanked() throws Exception {
        Inventory door = CATALOG.read(example("lacquered-door.lca"));
        Edition edition = edition(door, Edition.Kind.LCA, Locale.ENGLISH);
        String report = text(edition);
        assertFalse(edition.isDraft());
        // 0.6 and 2 m³ of gas for each door, at 1.6 g of NOx × 0.7 and 0.04 g of SO2.
        assertHolds(
                report,
                "“Thermal oxidiser” is a trade-off. It is lower than the base case in Smog formation",
                "Acidification *|10⁻⁶ kg SO₂ eq|696.00|2320.00|+233.3%|higher",
                "Acidification *|10⁻⁶ kg SO₂ eq|696.00|928.00|+33.3%|undecided",
                "It cannot be ranked in the other 8 indicators.",
                "The study states no functional unit",
                "Water-borne lacquer (in another variant)|CO₂e only",
                "Most of the system, by mass or by carbon footprint, is unassessed");
        String pairs =
                report.substring(report.indexOf("Uncertainty of the differences"), report.indexOf("Limitations"));
        assertHolds(pairs, "Acidification *|10⁻⁶ kg SO₂ eq|+1624.00|");
        assertLacks(pairs.substring(pairs.indexOf("Water-borne lacquer")), "Smog");
        String chinese = text(edition(door, Edition.Kind.LCA, Locale.CHINESE));
        assertHolds(chinese, "目的和范围的确定", "“Thermal oxidiser”存在权衡");
        assertFalse((report + chinese).matches("(?s).*(\\b(column|part|medium|data|limits|section)\\.[a-z]|NaN).*"));
    }

    @Test
    void aWeightedScoreNamesTheIndicatorsThatItLacks() throws Exception {
        Inventory study = new Calculator(WITH_DATABASE)
                .pinned(Assessments.study(ISO, TRACI, withProduct("material,glue,4,kg,factor=db:glue")));
        ImpactPins pins = study.impactPins();
        var set = new Weighting("set", Map.of("acidification", 0.1), Map.of("acidification", 0.25, "smog", 0.75), "Pt");
        Inventory weighted = study.withImpactPins(new ImpactPins(
                TRACI,
                "1",
                pins.fingerprint(),
                pins.matching(),
                pins.name(),
                pins.credit(),
                pins.indicators(),
                List.of(set),
                pins.flows(),
                pins.products()));
        assertHolds(
                text(edition(weighted, Edition.Kind.LCA, Locale.ENGLISH)),
                "Acidification|0.1 kg SO₂ eq|2.0000|0.25|0.50000",
                "The single score of what is assessed is 0.50000 Pt. It leaves out these indicators, which have no result: Smog formation.");
    }

    @Test
    void theAnnexFollowsTheStandardsReportAndChangesNothingInIt() throws Exception {
        Inventory chair = CATALOG.read(example("chair.lca")).withStudy(Field.IMPACT_METHOD, "ipcc-ar6");
        String plain = text(edition(chair, Edition.Kind.FULL, Locale.ENGLISH));
        String annexed = text(edition(chair, Edition.Kind.ANNEXED, Locale.ENGLISH));
        assertEquals(plain, annexed.substring(0, plain.length()));
        assertHolds(
                annexed.substring(plain.length()),
                "Other environmental impacts (informative)",
                "The standard deducts a benefit for storing carbon");
    }

    @Test
    void anArchiveVerifiesWithNeitherItsLibraryNorItsMethod() throws Exception {
        Path archive = folder.resolve("mill.zip");
        Files.write(archive, lca(MILL).content(archive));
        assertTrue(CATALOG.methods().isEmpty() && CATALOG.library("db").isEmpty());
        Verification found = Verification.of(CATALOG, archive);
        assertEquals(List.of(), found.differences());
        assertClose(0.068, Assessments.value(found.assessment().orElseThrow(), "acidification"));

        Map<String, byte[]> files = unzip(archive);
        assertLacks(utf8(files.get("results.csv")), "acidification");
        assertHolds(utf8(files.get("inventory.csv")), "Sulfur dioxide,emission/air,kg,0.05");
        try (var book = new XSSFWorkbook(new ByteArrayInputStream(files.get("trace.xlsx")))) {
            Row total = book.getSheet("Impacts").getRow(1);
            for (Row row : book.getSheet("Impacts")) {
                if (row.getLastCellNum() > 5
                        && row.getCell(0).getStringCellValue().equals("Acidification")) {
                    total = row;
                }
            }
            assertClose(0.068, total.getCell(3).getNumericCellValue());
            assertHolds(total.getCell(3).getCellFormula(), "SUM('Impacts by line'!H");
            assertHolds(total.getCell(5).getStringCellValue(), "1 line is unassessed");
            Row flow = book.getSheet("Life-cycle inventory").getRow(1);
            assertEquals("Nitrogen oxides", flow.getCell(0).getStringCellValue());
            assertClose(0.02, flow.getCell(2).getNumericCellValue());
        }

        files.put(
                "impacts.csv",
                utf8(utf8(files.get("impacts.csv")).replaceFirst("(?m)^acidification,[^,]*", "acidification,0.067")));
        assertHolds(differences(files), "impacts.csv has changed", "“acidification” in impacts.csv was 0.067");
        files.remove("impacts.csv");
        files.put("manifest.sha256", utf8(utf8(files.get("manifest.sha256")).replaceFirst("(?m)^.*impacts.csv\n", "")));
        assertEquals("impacts.csv is missing.", differences(files));
    }

    private String differences(Map<String, byte[]> files) throws Exception {
        return Verification.of(CATALOG, Commands.zip(folder.resolve("changed.zip"), files)).differences().stream()
                .map(difference -> difference.in(Locale.ENGLISH))
                .collect(Collectors.joining(" "));
    }

    @Test
    void theCommandTakesAMethodAndAnIndicatorAndRefusesWhatCannotGoTogether() throws Exception {
        Path sheet = Files.writeString(folder.resolve("mill.csv"), Sheets.csv(MILL.replace("db:resin", "3")));
        Path page = folder.resolve("mill.html");
        assertHolds(
                succeed("report", sheet, "--standard", ISO, "--method", TRACI, "--indicator", "smog", "-o", page)
                        .out(),
                "as a draft",
                "Producer");
        assertHolds(Files.readString(page), "Life-cycle assessment report", "are given for “Smog formation” alone");
        assertRefused(run("report", sheet, "--standard", ISO, "--lca", "-o", page), TRACI);
        assertRefused(
                run("report", sheet, "--standard", ISO, "--method", TRACI, "--indicator", "noise", "-o", page),
                "noise");
        assertRefused(
                run("report", sheet, "--standard", ISO, "--method", TRACI, "--client", "-o", page), "withhold nothing");
        assertHolds(
                succeed("report", example("lacquered-door.lca"), "-o", folder.resolve("door.svg"))
                        .err(),
                "--lca");
    }

    /** Resin scores -0.5 per kg, so 2 kg give -1 against the SO2's 0.25. */
    @Test
    void aNegativeLineIsNamedAndWarnedOfAndHasNoShare() throws Exception {
        var dossier = new Dossier(
                Assessments.catalog(-0.5),
                Assessments.study(ISO, TRACI, """
                Mill,product,board,1,kg
                Mill,material,resin,2,kg,factor=db:resin
                Mill,emission,Sulfur dioxide,250,g,compartment=air"""),
                Positions.NONE,
                "",
                evidence -> Optional.empty(),
                Progress.NONE);
        String text = text(new Edition(installation(), dossier, Locale.ENGLISH, Edition.Kind.LCA))
                .replace('\u00A0', ' ');
        assertHolds(
                text.substring(0, text.indexOf("Goal and scope")),
                "The result is negative in Acidification",
                "A negative contribution from “resin” dominates Acidification (-1.0000 kg SO",
                "“resin” scores below zero in “Acidification”",
                "“Sulfur dioxide” is the largest positive contributor to Acidification (100.0%)");
        assertFalse(text.contains("-400.0%"));
    }

    @Test
    void theKnownMassAndBiogenicCo2AreStated() throws Exception {
        String text = text(lca(MILL + "\nMill,material,lumber,1,m3,factor=40")).replace('\u00A0', ' ');
        assertHolds(
                text,
                "The known mass is only 0.8 kg",
                "75.0% of the known mass [0.8 kg, without 1 line that has no mass]",
                "in full, and gives no credit for its uptake");
    }

    @Test
    void linesOfOneNameAreRankedApartWithTheirProcesses() throws Exception {
        assertHolds(text(lca("""
                Mill,product,board,1,kg
                Mill,input,log,1,kg
                Mill,material,resin,3,kg,factor=db:resin
                Yard,product,log,1,kg
                Yard,material,resin,1,kg,factor=db:resin""")).replace('\u00A0', ' '), "resin (Mill) (75.0%)", "resin (Yard) (25.0%)");
    }
}
