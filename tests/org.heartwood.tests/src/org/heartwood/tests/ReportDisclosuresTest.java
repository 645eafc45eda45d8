package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What a verifier looks for beside the result: the values stated apart, each stage's content, and what the figures rest on. */
@SideBySide
class ReportDisclosuresTest {
    @TempDir
    Path folder;

    private Printed report(String rows, String standard) throws Exception {
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), csv(rows));
        return Printed.of(sheet, folder, "--standard", standard, "--lang", "en");
    }

    private Printed ofExample(String name, String language) throws Exception {
        return Printed.of(example(name + ".lca"), folder, "--lang", language);
    }

    private List<String> origins(String lines) throws Exception {
        return report(withProduct(lines), ISO).table("by origin").stream()
                .map(row -> row.get(0) + "=" + row.get(1))
                .toList();
    }

    /** Fossil: 10 kg × 2, 3 kg of CO2, and 0.01 t × 1000 km × 1.16 by air. Biogenic methane: 2 kg × 27. The board took up what the boiler releases. */
    @Test
    void iso14067StatesEachOriginApart() throws Exception {
        assertEquals(
                List.of(
                        "Fossil and other non-biogenic emissions=34.600",
                        "Of these, from factors not split by origin=31.600",
                        "Fossil removals=not assessed",
                        "Biogenic emissions other than CO2=54.000",
                        "Land-use change: emissions less removals=5.000",
                        "Footprint=93.600",
                        "Aircraft emissions=11.600",
                        "Biogenic CO2 emissions=7.000",
                        "Biogenic CO2 removals=-7.000",
                        "For information: the total with biogenic CO2 emissions and removals=93.600",
                        "Carbon stock (biogenic carbon in the product)=not assessed"),
                origins("""
                        material,board,10,kg,factor=2
                        transport,air freight,10,kg,factor=1.16,distance=1000
                        emission,stack,3,kg,factor=CO2
                        emission,landfill,2,kg,factor=ch4-biogenic
                        emission,land-use change,5,kg,factor=CO2
                        emission,boiler,7,kg,factor=co2-biogenic"""));
    }

    @Test
    void whatHasNoDataIsNotAssessedAndAircraftPlywoodDoesNotFly() throws Exception {
        assertHolds(
                String.join("|", origins("material,aircraft plywood,10,kg,factor=2,distance=100,vehicle=0.1")),
                "Biogenic emissions other than CO2=not assessed",
                "emissions less removals=not assessed",
                "Biogenic CO2 removals=not assessed",
                "Aircraft emissions=not assessed");
    }

    @Test
    void aStageIsDescribedInSentences() throws Exception {
        assertHolds(
                ofExample("shelf-to-grave", "en").text(),
                "|Production|This stage covers the use of electricity (Grid electricity). Its unit process is “Factory”.|",
                "Its unit processes are Landfill and Incineration. Under the cut-off criteria it leaves out: Haulage to the landfill");
        assertHolds(ofExample("bamboo-flooring", "zh").text(), "外售的刨切余料按零排放计。涉及的单元过程有竹条加工、碳化烘干、热压涂饰。");
    }

    /** Saturated steam is tabled at 0.7 and 0.8 MPa. At 0.75, 10 kg hold 10 × (2765.65 − 83.74) kJ. */
    @Test
    void heatIsInGigajoulesAndAnInterpolatedEnthalpyIsMarked() throws Exception {
        Printed report = report(withProduct("""
                steam,between,10,kg,pressure=0.75
                steam,tabled,1,t,pressure=0.6
                heat,bought,50,MJ,factor=0.1,factor unit=kgCO2e/MJ"""), GBT);
        assertHolds(
                report.text(),
                "|between|0.026819 GJ|110 kgCO2e/GJ|",
                "|bought|0.05 GJ|100 kgCO2e/GJ|",
                "|2765.65 kJ/kg (interpolated linearly in the table)|",
                "|2756.4 kJ/kg|");
    }

    @ParameterizedTest
    @CsvSource({
        "china-electricity:national-2023,true",
        "china-electricity:east-2023,false",
        "cciasd-floor:electricity-coal,false"
    })
    void theNationalGridIsALimitation(String factor, boolean national) throws Exception {
        assertEquals(
                national,
                report(withProduct("electricity,power,10,kWh,factor=" + factor), ISO)
                        .text()
                        .contains("counted at a national average factor"));
    }

    /**
     * A tonne of pulp: 2.1 t × 32.5 + 32 kg × 1.35 + 520 kWh × 0.5777 + 41 kg × (3.1705 + 0.45) + 1.1 t × 10.5, and 351 km × 0.076,
     * which is 598.52 kg. A kg of paper takes 0.84576 kg of it.
     */
    @Test
    void thePaperReportSumsThePulpAndSaysWhatItsFiguresRestOn() throws Exception {
        String text = ofExample("copy-paper", "en").text();
        assertHolds(
                text,
                "|Pulp and other main materials, with their transport|0.5062|",
                "regional grid (East China grid 2023: 0.55 ",
                "derived from data-quality scores",
                "|纸箱 *|",
                "|纸机用电|0.3697|2024|",
                "follow the standard’s numbering");
        assertFalse(text.contains("Comparison of variants"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "container-floor", "chair", "copy-paper", "bamboo-flooring", "shelf-to-grave"})
    void anExampleBalancesAndHasOneTermForTheBenefit(String name) throws Exception {
        String text = ofExample(name, "zh").text();
        assertHolds(text, "物料平衡、能耗水平的自动检查未发现异常");
        assertFalse(text.replace("亦称“碳储量效益”", "").matches("(?s).*(碳储量效益|生物碳含量|输出大于输入).*"));
    }
}
