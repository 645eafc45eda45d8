package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Commands.succeed;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What qualifies a result stands where the result is read. */
@SideBySide
class ReportCaveatsTest {
    @TempDir
    Path folder;

    private String text(String name) throws Exception {
        return Printed.of(example(name + ".lca"), folder, "--lang", "en").text();
    }

    private static int count(String text, String words) {
        return text.split(Pattern.quote(words), -1).length - 1;
    }

    @Test
    void theBodyDeclaresHowBiogenicCo2IsCountedAndOnlyTheAnnexDoubtsIt() throws Exception {
        String text = text("shelf-to-grave");
        assertEquals(3, count(text, "when it is released (0/0), and states those amounts separately"));
        assertHolds(text, "emissions at +1|12.472|-6.219", "|Biogenic methane|GWP|");
        String body = text.substring(0, text.indexOf("The software makes these checks"));
        assertFalse(body.contains("reviewer") || body.contains("verifier") || body.contains("not at hand"));
        assertHolds(text, "ISO 14067 was not at hand for this check, so it cites no clause|needs judgement|");
        assertFalse(text.contains("makes stages mandatory"));
        assertHolds(text, "For 1 t treated");
        assertFalse(text.contains("The standard is applied as it is printed"));
    }

    @Test
    void theReadingsGiveAReviewersGroundOnBiogenicCo2() throws Exception {
        Path study = Files.copy(example("shelf-to-grave.lca"), folder.resolve("shelf.lca"));
        succeed("review", "decide", study, "biogenic.convention", "met", "Rule 4.2 of the programme", "--by", "Li");
        String text = Printed.of(study, folder, "--lang", "en").text();
        assertEquals(1, count(text, "Li accepted this way of counting, on this ground: Rule 4.2 of the programme"));
    }

    @Test
    void theShelfsRemovalsAreItsStockAndItsUnstatedSiteIsNotPassed() throws Exception {
        String text = text("shelf-to-grave").replace("|\n|", "|");
        assertHolds(
                text,
                "The removals are those of the carbon that the product holds, which is never allocated.",
                "latest in the libraries for the period|needs judgement|");
    }

    @Test
    void theSignOffCountsTheRowsThatTheTablesLeaveOpen() throws Exception {
        String text = text("wardrobe");
        assertHolds(text, "leaves " + count(text, "|needs judgement|") + " of the requirements");
        assertFalse(text.contains("1 m³. This concerns 喷漆房废水"));
        assertHolds(text.replace("|\n|", "|"), "|衣柜装配|运至客户|");
    }

    @Test
    void theChairEndsAtTheWarehouseAndCutsNothingOff() throws Exception {
        String text = text("chair").replace("|\n|", "|");
        assertHolds(text, "at most 5% of the gross emissions|not applicable|", "for 2024, as quoted in T/CCIASD");
        assertHolds(text, "cradle to gate, up to the producer’s warehouse", "|竹木椅|运至仓库|");
        assertFalse(text.contains("with distribution"));
    }

    /** The gas has a measured calorific value, so the table's year is not that of its factor. Of the materials, 0.007017 of 0.6651 is cut off. */
    @Test
    void thePaperNamesItsLargestUndatedFactorAndItsCutOffByStage() throws Exception {
        String text = text("copy-paper");
        assertHolds(text, "4 in all, of which this is the largest", "(1.06%)", "(0.77%)", "|cut off|", "|n/a|");
        assertHolds(text, "|裁切包装 (End of life)|");
        assertFalse(text.matches("(?s).*, citing [^|\\n]*for the carbon content[^|\\n]*for the carbon content.*"));
    }

    @Test
    void aDepartureIsNeitherPassedNorLeftOutOfTheConclusions() throws Exception {
        String floor = text("container-floor");
        assertEquals(2, count(floor, "|departs; see the conclusions|"));
        assertHolds(floor, "Clause 7.4.2 asks", "Clause 7.5.2 counts", "Otherwise, the automated checks");
        assertHolds(
                floor,
                "is included in the product’s footprint as a negative figure",
                "The values in the figure are net of credits");
        assertFalse(floor.contains("(0/0)"));
        String wardrobe = text("wardrobe");
        assertEquals(2, count(wardrobe, "Clause 8.2.4.5.3 puts the regional grid’s factor first"));
        assertFalse(wardrobe.contains("the mass of the outputs exceeds"));
        assertHolds(
                wardrobe,
                "At the regional factor, the footprint would be 138.78",
                "The study departs from 8.2.4.5.3",
                "/kWh), the footprint would be 138.78 kgCO2e. The reason given is: 电力按客户要求");
    }

    /** Fuel supply is 0.0558 + 0.0156 kg, and the haulage of all but the pulp 0.0047: 4.4 % of 1.7317. */
    @Test
    void borrowedScoresDoNotCountAsScored() throws Exception {
        String text = text("copy-paper");
        assertHolds(
                text,
                "account for 95.3% of the emissions. A further 4.4%",
                "Use less “漂白木浆”",
                "|漂白木浆 (transport only)|",
                "填埋产生的甲烷 (End of life)");
        assertFalse(text.matches("(?s).*\\|漂白木浆[^|]* \\*\\|.*"));
        assertFalse(text.matches("(?s).*Yearbook 2019[^|\\n]*Yearbook 2019.*"));
    }

    /** Dry, 1832.8 kg go in and 2044.9 kg come out. The variant's table, the advice and the conclusions each say so. */
    @Test
    void aVariantThatMakesMatterIsFlagged() throws Exception {
        Path careless = folder.resolve("careless.lca");
        Files.writeString(
                careless, Files.readString(example("bamboo-flooring.lca")).replace("value=\"0.7\"", "value=\"0.9\""));
        String text = Printed.of(careless, folder, "--lang", "en").text();
        assertEquals(3, count(text, "In “提高出材率”, the mass of the outputs exceeds that of the inputs by 11.6%"));
        assertHolds(
                text,
                "799.94 − 172.21 = 627.73",
                "Energy accounts for 378.11 kgCO2e in “碳化烘干”",
                "materials that have no box: 170.02 kgCO2e in “热压涂饰”",
                "The cut-off limits of 5.3 are taken of gross emissions",
                "Amounts are as recorded, for the reference output");
        assertFalse(text.contains("In “余热回收”, the mass"));
    }

    /** With 0.7 t of powder the strips bear 2600 / 2824 in place of 2600 / 2888, which takes back 2.43 of the 6.48 saved. */
    @Test
    void theExamplesHigherYieldLeavesLessPowder() throws Exception {
        String text = text("bamboo-flooring");
        assertFalse(text.contains("the mass of the outputs exceeds"));
        assertHolds(text, "|Footprint|627.73|623.68|507.10|", "For 0.68 t of output|0.85 t|0.55 t|", "|62 kg/t|");
    }

    @Test
    void eachValueOfAFuelHasItsOwnSourceAndYear() throws Exception {
        String text = text("copy-paper");
        assertHolds(
                text,
                "|0.33 kgCO2e/Nm³|literature|2019|-|行业文献（示例）|",
                "|2024|-|供气单位 2024 年气质检测报告（示例）|",
                "[4] T/CPQS ZC005-2025, citing the provincial greenhouse gas inventory guide");
    }

    @Test
    void namesThatHoldCommasArePartedBySemicolons() throws Exception {
        Path sheet = Files.writeString(folder.resolve("commas.csv"), """
                process,type,name,amount,unit,factor,distribution,min,max,gsd
                ,parameter,grid,0.5,,,,,,1.1
                "Logs, at mill",product,logs,1,kg,,,,,
                "Logs, at mill",electricity,power,1,kWh,grid,uniform,0.5,1.5,
                "Boards, dried",product,boards,1,kg,,,,,
                "Boards, dried",material,logs,1,kg,,,,,
                "Boards, dried",electricity,power,1,kWh,grid,,,,
                """);
        assertHolds(
                Printed.of(sheet, folder, "--standard", "iso-14067", "--lang", "en")
                        .text(),
                "Its unit processes are Logs, at mill; and Boards, dried.",
                "|Parameter: lognormal, geometric standard deviation 1.1|",
                "|Activity data: uniform, minimum 0.5, maximum 1.5|");
    }
}
