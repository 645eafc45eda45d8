package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.analysis.Contribution;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** The commands under TRACI 2.1. Per kg of board: 0.05 kg of SO2, 0.02 kg of NOx at 0.7, and resin of 0.6 kg CO2e. */
class ImpactCommandsTest {
    private static final String MILL = """
            Mill,product,board,10,kg
            Mill,material,resin,2,kg,factor=3
            Mill,emission,Sulfur dioxide,500,g,compartment=air,gsd=1.2,variant:scrubbed=100
            Mill,emission,NOx,0.2,kg,compartment=air,variant:scrubbed=0.4""";

    @TempDir
    Path folder;

    private Path sheet;

    @BeforeEach
    void write() throws Exception {
        sheet = Files.writeString(folder.resolve("mill.csv"), Sheets.csv(MILL));
    }

    private Commands.Outcome traci(String command, Object... more) {
        return succeed(Stream.concat(
                        Stream.of(command, sheet, "--standard", ISO, "--method", "traci-2.1"), Arrays.stream(more))
                .toArray());
    }

    private static JsonNode impact(JsonNode result, String key) {
        for (JsonNode impact : result.get("impacts")) {
            if (impact.get("indicator").asText().equals(key)) {
                return impact;
            }
        }
        throw new AssertionError(key);
    }

    @Test
    void calcGivesEveryIndicatorBesideTheFootprint() throws Exception {
        JsonNode json = traci("calc", "--format", "json", "--match", "id").json();
        assertClose(0.6, json.get("footprint").asDouble());
        assertEquals(9, json.get("impacts").size());
        JsonNode acid = impact(json, "acidification");
        assertClose(0.064, acid.get("value").asDouble());
        assertClose(0.064, acid.at("/stages/production").asDouble());
        assertEquals(
                "resin co2e-only",
                acid.at("/unassessed/0/name").asText() + " "
                        + acid.at("/unassessed/0/reason").asText());
        assertEquals(0, impact(json, "global-warming").get("unassessed").size());
        assertHolds(traci("calc").out(), "TRACI 2.1", "kg SO2 eq", "0.064", "1 line is unassessed", "CO2e alone");
        assertHolds(traci("calc", "--lang", "zh").out(), "未评价的行", "酸化");
        assertHolds(
                traci("calc", "--format", "csv").out(),
                "indicator,name,unit,value",
                "acidification,Acidification,kg SO2 eq,0.06");
        assertClose(
                0.064,
                impact(
                                traci("calc", "--all-products", "--format", "json")
                                        .json()
                                        .at("/products/board"),
                                "acidification")
                        .get("value")
                        .asDouble());
        assertFalse(succeed("calc", sheet, "--standard", ISO, "--format", "json")
                .json()
                .has("impacts"));
    }

    @Test
    void oneIndicatorIsTracedToItsFlows() throws Exception {
        JsonNode acid = traci("calc", "--indicator", "acidification", "--format", "json")
                .json()
                .at("/impacts/0");
        assertEquals("unassessed", acid.at("/lines/0/status").asText());
        assertClose(0.7, acid.at("/substances/1/flows/0/factor").asDouble());
        assertHolds(
                traci("calc", "--indicator", "acidification", "--trace").out(),
                "Mill     Sulfur dioxide",
                "NOx = 0.014 kg SO2 eq",
                "Characterisation factor of Nitrogen oxides");
    }

    @Test
    void theAnalysesTakeAnIndicator() throws Exception {
        JsonNode compared = traci("compare", "--indicator", "acidification", "--format", "json")
                .json();
        assertClose(-0.04, compared.at("/waterfalls/scrubbed/0/change").asDouble());
        assertClose(0.038, compared.at("/variants/scrubbed/impacts/0/value").asDouble());
        assertTrue(compared.at("/verdicts/scrubbed/tradeOff").asBoolean());
        assertHolds(traci("compare").out(), "“scrubbed” is a trade-off", "Smog formation (+");
        JsonNode ranked = traci("sensitivity", "--indicator", "acidification", "--format", "json")
                .json();
        assertClose(0.005, ranked.at("/inputs/1/high").asDouble());
        assertEquals("kg SO2 eq", ranked.get("unit").asText());
        JsonNode drawn = traci("simulate", "--indicator", "acidification", "--runs", 2000, "--format", "json")
                .json();
        assertEquals(0.064, drawn.at("/variants/base/median").asDouble(), 0.002);
    }

    @Test
    void theInventoryNeedsNoMethodAndSaysWhatItLacks() throws Exception {
        Commands.Outcome listed =
                succeed("inventory", sheet, "--standard", ISO, "--variant", "scrubbed", "--format", "json");
        assertEquals(2, listed.json().size());
        assertEquals("Sulfur dioxide", listed.json().at("/1/name").asText());
        assertClose(0.01, listed.json().at("/1/amount").asDouble());
        assertHolds(listed.err(), "incomplete", "100.0% of the carbon footprint");
    }

    @Test
    void theTreeOpensADatabasesProductAndItsScoresOutliveTheLibrary() throws Exception {
        // One m3 of board releases 1 kg of SO2 itself, and takes 10 kWh at 0.25 kg.
        String so2 = "O4|" + Assessments.SO2.id();
        Databases.load(Commands.zip(
                folder.resolve("db.zip"),
                Map.of(
                        "a.spold",
                                Databases.spold(
                                        "mill",
                                        "CN",
                                        "o0|board|2|m3",
                                        "i5|power|20|kWh|grid",
                                        so2 + "|2|kg|air",
                                        "O4|Carbon dioxide, fossil|4|kg|air"),
                        "b.spold", Databases.spold("grid", "CN", "o0|power|1|kWh", so2 + "|250|g|air"))));
        Path study = folder.resolve("desk.lca");
        try {
            String board = Databases.factors().get("mill").get("reference").asText();
            Files.writeString(sheet, Sheets.csv("Desk,product,desk,1,piece\nDesk,material,top,2,m3,factor=" + board));
            traci("import", "-o", study);
            Catalog catalog = Catalog.installed();
            Assessment desk = new Calculator(catalog).assess(catalog.read(study), Request.AS_STUDIED);
            Contribution top = Contribution.roots(
                            catalog,
                            Sheets.installation().libraries(),
                            desk.result(desk.method().indicator("acidification").orElseThrow()))
                    .get(0)
                    .children()
                    .get(0);
            assertEquals(
                    List.of(5.0, 2.0),
                    top.children().stream().map(Contribution::value).toList());
            assertClose(5, top.children().get(0).children().get(0).value());
        } finally {
            Databases.removeAll();
        }
        assertClose(
                7,
                impact(succeed("calc", study, "--format", "json").json(), "acidification")
                        .get("value")
                        .asDouble());
        assertHolds(succeed("inventory", study).out(), "incomplete", "flows are not at hand");
        Commands.Outcome other = succeed("calc", study, "--match", "id", "--format", "json");
        assertTrue(impact(other.json(), "acidification").get("value").isNull());
        assertHolds(other.err(), "db", "not installed");
    }

    @Test
    void aStudyKeepsItsMethod() throws Exception {
        Path study = folder.resolve("mill.lca");
        traci("import", "-o", study);
        assertHolds(Files.readString(study), "<pinnedMethod");
        assertClose(
                0.064,
                impact(succeed("calc", study, "--format", "json").json(), "acidification")
                        .get("value")
                        .asDouble());
        Files.writeString(study, Files.readString(study).replace("impactMethod=\"traci-2.1", "impactMethod=\"gone"));
        assertHolds(succeed("calc", study).err(), "only the footprint", "gone");
    }

    @Test
    void aChoiceThatDoesNotExistIsRefusedWithThoseThatDo() throws Exception {
        assertRefused(run("calc", sheet, "--standard", ISO, "--method", "trace"), "traci-2.1");
        assertRefused(run("calc", sheet, "--standard", ISO, "--indicator", "smog"), "no impact method", "traci-2.1");
        assertRefused(
                run("compare", sheet, "--standard", ISO, "--method", "traci-2.1", "--indicator", "acid"),
                "acidification");
        assertRefused(run("compare", sheet, "--standard", ISO, "--method", "traci-2.1", "--standards"), "--standards");
        Files.writeString(sheet, Sheets.csv("Mill,product,board,1,kg\nMill,material,resin,2,kg,factor=3"));
        assertTrue(impact(traci("calc", "--format", "json").json(), "smog")
                .get("value")
                .isNull());
        assertRefused(
                run("sensitivity", sheet, "--standard", ISO, "--method", "traci-2.1", "--indicator", "smog"),
                "no figure");
    }
}
