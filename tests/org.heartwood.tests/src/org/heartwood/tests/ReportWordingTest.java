package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/** A report speaks to its reader, in one language and by one rule for numbers. */
@SideBySide
class ReportWordingTest {
    /** Ids, region and errata codes, the window's pages, rows of zeros, dates and units as a machine writes them. */
    private static final Pattern MACHINE = Pattern.compile(
            "(?m)[a-z\\d]+-[a-z\\d]+:[a-z]|\\bCN\\b|^\\|[GCTPA]\\d+\\|(GB|T/)|Report page|“报告”页|\\|-?0\\.0+\\||\\d{4}-\\d\\d-\\d\\d\\b(?![.-]\\w)"
                    + "|每 1 |按经济分配|另有 0|碳储存效益|per 1 |\\d\\d piece\\b|\\bm3\\b|_\\{|\\{\\d}");

    @TempDir
    Path folder;

    static Stream<Arguments> examples() {
        return Stream.of("wardrobe", "container-floor", "chair", "copy-paper", "bamboo-flooring", "shelf-to-grave")
                .flatMap(name -> Stream.of(Arguments.of(name, "zh"), Arguments.of(name, "en")));
    }

    @ParameterizedTest
    @MethodSource("examples")
    void nothingInAnExampleSpeaksToTheMachine(String name, String language) throws Exception {
        Printed report = Printed.of(example(name + ".lca"), folder, "--lang", language);
        assertEquals(
                List.of(),
                MACHINE.matcher(report.text())
                        .results()
                        .map(MatchResult::group)
                        .distinct()
                        .toList());
        assertFalse(Files.readString(folder.resolve("printed.html")).matches("(?s).*[> ]kgCO2.*"));
    }

    private Path sheet(String rows) throws Exception {
        return Files.writeString(folder.resolve("sheet.csv"), csv(rows));
    }

    @Test
    void emissionsHaveTheDecimalsOfTheirTotalAndEnteredNumbersTheirOwn() throws Exception {
        Path sheet = sheet(withProduct("""
                material,a,1234.5678,kg,factor=200
                material,b,5,kg,factor=2.5
                material,c,0.002,kg,factor=0.0004"""));
        assertHolds(
                Printed.of(sheet, folder, "--standard", ISO).text(),
                "|a|1234.6 kg|200 kgCO2e/kg|246,914|",
                "|a|1234.5678 kg × 200 ",
                "|b|5 kg|2.5 kgCO2e/kg|13|",
                "|c|0.002 kg|0.0004 kgCO2e/kg|<1|",
                "|1|12.500|",
                "|8.0000×10⁻⁷|",
                "<0.1%");
    }

    @Test
    void unitsAreInTheReportsLanguage() throws Exception {
        Path sheet = sheet(
                "P,product,desk,60000,pcs\nP,electricity,e,3,万kWh,factor=0.5,factor unit=kgCO2e/kWh\nP,material,m,7,吨,factor=2\nP,material,s,40,张,factor=1");
        assertHolds(
                Printed.of(sheet, folder, "--standard", ISO).text(),
                "|60,000 pieces|",
                "|30,000 kWh|",
                "|30,000 kWh × 0.5 kgCO2e/kWh",
                "|7 t|",
                "|40 sheets|",
                "per piece");
        assertHolds(
                Printed.of(sheet, folder, "--standard", ISO, "--lang", "zh").text(),
                "|60,000 件|",
                "|3 万 kWh|",
                "|40 张|",
                "每件");
    }

    private Path wardrobe(Field field, String value) throws Exception {
        Path file = folder.resolve("wardrobe.lca");
        Studies.save(StudyMaker.of(Studies.read(example("wardrobe.lca")).withStudy(field, value)), file);
        Path evidence = Files.createDirectories(folder.resolve("wardrobe.evidence"));
        try (Stream<Path> documents = Files.list(example("wardrobe.evidence"))) {
            for (Path document : documents.toList()) {
                Files.copy(document, evidence.resolve(document.getFileName()));
            }
        }
        return file;
    }

    @ParameterizedTest
    @CsvSource({"PHONE, '', true", "REPORT_DATE, 2023-11-30, true", "REPORT_DATE, 2024/1/8, false"})
    void aGapMakesEveryEditionADraftThoughTheCheckPasses(Field field, String value, boolean draft) throws Exception {
        Path study = wardrobe(field, value);
        succeed("check", study);
        for (String edition : List.of("--partial", "--client", "--public", "--label")) {
            assertEquals(
                    draft,
                    Printed.of(study, folder, edition)
                            .page()
                            .getDocumentElement()
                            .getTextContent()
                            .contains("DRAFT"),
                    edition);
        }
        succeed("report", study, "-o", folder.resolve("trace.xlsx"));
        assertEquals(
                draft,
                unzip(folder.resolve("trace.xlsx")).values().stream()
                        .anyMatch(part -> utf8(part).contains("DRAFT")));
        assertEquals(
                draft,
                succeed("report", study, "-o", folder.resolve("d.svg"), "--format", "json")
                        .json()
                        .get("draft")
                        .asBoolean());
    }

    @Test
    void aDraftSaysWhatItLacksButNotWhichPageToOpen() throws Exception {
        Path sheet = sheet(
                withProduct("material,a,1,kg,factor=2\nelectricity,e,1,kWh,factor=china-electricity:fujian-2021"));
        for (String language : List.of("zh", "en")) {
            String text = Printed.of(sheet, folder, "--standard", GBT, "--lang", language)
                    .text();
            assertHolds(text, language.equals("en") ? "Not accounted for" : "草稿");
            assertEquals(
                    List.of(),
                    MACHINE.matcher(text).results().map(MatchResult::group).toList());
        }
    }

    @Test
    void aFactorsSourceIsNoPrimaryData() throws Exception {
        Path sheet =
                sheet(withProduct("material,a,1,kg,factor=2,source=a handbook\nelectricity,e,1,kWh,source=the meter"));
        assertHolds(
                Printed.of(sheet, folder, "--standard", GBT).text(), "|Primary data|Activity data, from the meter|");
    }

    @Test
    void aVariantIsDefinedWithWhatTheBaseLacks() throws Exception {
        Path sheet = sheet(withProduct(
                "material,oak,4,kg,factor=2,variant: pine=0\nmaterial,pine,0,kg,factor=1.5,variant: pine=3"));
        assertEquals(
                List.of(
                        List.of("pine", "oak", "Amount", "4 kg", "0 kg"),
                        List.of("", "pine", "Amount", "0 kg", "3 kg")),
                Printed.of(sheet, folder, "--standard", ISO).table("Definition of the variants"));
        assertEquals(
                List.of(List.of("pine", "pine", "3 kg × 1.5 kgCO2e/kg (Factor)", "1", "4.5000")),
                Printed.of(sheet, folder, "--standard", ISO).table("only a variant has"));
    }
}
