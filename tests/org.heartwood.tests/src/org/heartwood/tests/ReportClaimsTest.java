package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A report's chapters follow the standard's own groups and words, and claim no more than the study shows. */
@SideBySide
class ReportClaimsTest {
    @TempDir
    Path folder;

    private Printed report(String rows, String standard, String language) throws Exception {
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), csv(rows));
        return Printed.of(sheet, folder, "--standard", standard, "--lang", language);
    }

    private String ofExample(String name, String language) throws Exception {
        return Printed.of(example(name + ".lca"), folder, "--lang", language).text();
    }

    /** A is 100 kg × 2. B is 100 kWh × 0.5 and 100 kg × 0.1. C is 0.1 t × 100 km × 1 in, and 0.1 t × 300 km × 1 of waste out. */
    @Test
    void theHaulageOfWasteCountsInCAndNotInB() throws Exception {
        Printed report = report(withProduct("""
                material,board,100,kg,factor=2,distance=100,vehicle=1
                electricity,power,100,kWh,factor=0.5
                waste,sludge,100,kg,factor=0.1,distance=300,vehicle=1"""), TSNR, "en");
        assertEquals(
                List.of(
                        List.of("Materials (A)", "200.00", "66.7%"),
                        List.of("Production (B)", "60.00", "20.0%"),
                        List.of("Transport (C)", "40.00", "13.3%"),
                        List.of("Total", "300.00", "100.0%")),
                report.table("Footprint by stage"));
        assertHolds(report.text(), "|Transport (C)|||40.00|", "40.00 (13.3%)", "up to the producer’s warehouse");
        assertHolds(Files.readString(folder.resolve("printed.html")), "C<sub>5</sub>");
    }

    @Test
    void theFurnitureReportFollowsAnnexF() throws Exception {
        String text = ofExample("wardrobe", "zh");
        assertHolds(
                text,
                "☑ 成品运输阶段    ☑ 使用阶段",
                "以 1 件“衣柜”（单位质量 86 kg；主要材料：刨花板",
                "|生产者名称|",
                "|产品名称|衣柜|",
                "部分碳足迹",
                "|使用阶段（木制件和竹制件的碳储量，单独报告）|",
                "|60.2 kg，干基含水率 8%|含碳率 0.451|",
                "|甲烷（CH4）|27.9 ",
                "按件数分配”的影响最大");
        assertFalse(text.contains("N2O"));
    }

    /** 0.1 m³ × 1637 + 10 kg × 2, and then a tenth of the first. */
    @Test
    void sawnTimberIsAlsoGivenUnderItsOtherReading() throws Exception {
        assertHolds(
                report(withProduct("material,a,0.1,m3,factor=sawn-timber\nmaterial,b,10,kg,factor=2"), GBT, "en")
                        .text(),
                "gives 163.70 kgCO2e (89.1% of the emissions)",
                "the footprint would be 36.37 kgCO2e",
                "□ Use");
    }

    /** 10 kWh × 0.55 of a factor that covers CO2 alone, and 1 kg × 2 of one that does not say. */
    @Test
    void aFactorOfCo2AloneCountsAsCo2() throws Exception {
        assertHolds(
                report(
                                withProduct(
                                        "electricity,grid,10,kWh,factor=china-electricity:east-2023\nmaterial,a,1,kg,factor=2"),
                                GBT,
                                "en")
                        .text(),
                "CO2: 5.5000 kgCO2e",
                "Not split by gas: 2.0000 kgCO2e",
                "Clauses not met: ");
    }

    /** 10 kg go in, and 4 kg come out. */
    @Test
    void theConclusionsDoNotClearAnOpenMassBalance() throws Exception {
        String text = report("P,product,stool,1,piece,unit mass=4\nP,material,board,10,kg,factor=2", ISO, "en")
                .text();
        assertHolds(
                text,
                "judgement, including whether the mass balance closes",
                "60.0% is not accounted for",
                "No supporting documents are attached");
        assertFalse(text.contains("no anomaly: mass balance"));
    }

    @ParameterizedTest
    @CsvSource({"木板,en,1", "木板,zh,0", "board,zh,1", "board,en,0"})
    void textInAnotherLanguageIsRemarkedOnOnce(String name, String language, int remarks) throws Exception {
        String text = report("P,product," + name + "2,1,piece\nP,material," + name + ",1,kg,factor=2", ISO, language)
                .text();
        assertEquals(
                remarks,
                Pattern.compile("are not translated|未作翻译")
                        .matcher(text)
                        .results()
                        .count());
    }

    @Test
    void aWholeLifeCycleHasAFunctionalUnit() throws Exception {
        String text = ofExample("shelf-to-grave", "en");
        assertHolds(text, "|Functional unit|", "as it leaves the factory");
        assertFalse(text.contains("Adopt the variant “All incinerated”"));
        assertFalse(Pattern.compile("(?m)^(\\||[\\d. ]*)Declared unit")
                .matcher(text)
                .find());
    }
}
