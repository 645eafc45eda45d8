package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.csv;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A report's annexes add up, say where each figure comes from, and give the reviewer no orders. */
class AnnexesTest {
    private static final Pattern PROMPT = Pattern.compile(
            "\\b(Look at|Look for|look for|See that|[Ss]ee whether|Ask |ask why|Compare |Judge |Read )|查看|查阅|审阅|请|判断其|判断是否");

    @TempDir
    Path folder;

    private Printed printed(String standard, String rows) throws Exception {
        return Printed.of(Files.writeString(folder.resolve("sheet.csv"), csv(rows)), folder, "--standard", standard);
    }

    @ParameterizedTest
    @MethodSource("org.heartwood.tests.ReportWordingTest#examples")
    void theChecklistHasRequirementsAndNoPrompts(String name, String language) throws Exception {
        Printed report = Printed.of(example(name + ".lca"), folder, "--lang", language);
        List<List<String>> rows = report.table(language.equals("en") ? "Requirements of" : "的要求");
        assertFalse(rows.isEmpty());
        assertEquals(
                List.of(),
                PROMPT.matcher(rows.toString())
                        .results()
                        .map(MatchResult::group)
                        .toList());
    }

    @Test
    void checkKeepsThePrompt() throws Exception {
        assertHolds(run("check", example("wardrobe.lca"), "--format", "csv").out(), "Ask to see it");
    }

    @Test
    void thePartsOfASharedProcessAddUp() throws Exception {
        // 100 × 2 + 40 × 0.5 = 220, shared by mass as 3 to 1.
        String text = printed(ISO, """
                Mill,product,board,60,kg,allocation=mass
                Mill,product,chips,20,kg
                Mill,material,logs,100,kg,factor=2
                Mill,electricity,power,40,kWh,factor=0.5""").text();
        assertHolds(
                text,
                "|80 kg|100%|220.00|",
                "|board|60 kg|60 kg|75%|165.00|",
                "|chips|20 kg|20 kg|25%|55.00|",
                "|logs|kg|100|75|25|",
                "|power|kWh|40|30|10|");
    }

    @Test
    void theRanksAddUpAndACreditKeepsItsSign() throws Exception {
        // 20 and 5 before credits, less 4.
        Printed report = printed(ISO, """
                P,product,desk,1,piece
                P,material,top,10,kg,factor=2,factor kind=supplier,factor source=mill's report,factor year=2018,source=bill
                P,emission,CO2,5,kg
                P,material,scrap,-2,kg,factor=2""");
        assertEquals(
                List.of("20.000", "5.000", "25.000", "-4.000", "21.000"),
                report.table("by the source of their factors").stream()
                        .map(row -> row.get(1))
                        .toList());
        assertHolds(
                report.text(),
                "|P|top|20.000|80.0%|",
                "|P|scrap|-|-|-4.000|",
                "Measured or suppliers’ factors: mill's report",
                "date from 2018; no year is stated for 1 of the factors");
    }

    @Test
    void aMetersRecordIsNotTheSourceOfAFuelsProperties() throws Exception {
        Printed report = printed(ISO, """
                P,product,desk,500,piece
                P,fuel,gas,10,Nm3,factor=gbt-46486:natural-gas,ncv=372,supply factor=0.33,source=meter log""");
        assertEquals(
                List.of("0.33 kgCO2e/Nm³", "NCV 372 GJ/(10⁴ Nm³)"),
                report.table("Emission factors, parameters").stream()
                        .filter(row -> row.get(5).equals("Source not stated"))
                        .map(row -> row.get(1))
                        .toList());
        assertHolds(report.text(), "|P|For 500 pieces of output|", "|gas|10 Nm³|-|meter log|");
        assertFalse(report.text().contains("start of its SHA-256"));
    }

    @Test
    void aFactorThatOnlyAVariantUsesHasItsSource() throws Exception {
        assertHolds(
                Printed.of(example("wardrobe.lca"), folder).text(), "(for the comparison of variants)|538 kgCO2e/m³|");
    }

    @Test
    void anItemThatIsCutOffShowsItsEstimate() throws Exception {
        assertHolds(printed(GBT, """
                        P,product,desk,1,piece
                        P,material,top,100,kg,factor=2
                        P,auxiliary,glue,0.5,kg,factor=3,cut off=yes""").table("Cut-off register").toString(), "0.5 kg × 3 kgCO2e/kg");
    }
}
