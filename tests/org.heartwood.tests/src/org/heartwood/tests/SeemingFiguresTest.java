package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.EpdTest.impact;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** No figure looks assessed when it is not. */
class SeemingFiguresTest {
    private static final String HEADINGS = "indicator,unit,flow_name,compartment,factor,location,indicator_id\n";

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
        if (installation().methods().isImported("m")) {
            installation().methods().remove("m");
        }
    }

    private Commands.Outcome method(String rows) throws IOException {
        return run("methods", "import", Files.writeString(folder.resolve("m.csv"), HEADINGS + rows), "--name", "m");
    }

    private Path sheet(String lines) throws IOException {
        return Files.writeString(folder.resolve("s.csv"), Sheets.csv(Sheets.withProduct(lines)));
    }

    private Commands.Outcome command(String name, String method, String lines, Object... more) throws IOException {
        return succeed(
                Stream.concat(Stream.of(name, sheet(lines), "--standard", ISO, "--method", method), Arrays.stream(more))
                        .toArray());
    }

    private JsonNode calc(String lines) throws IOException {
        return command("calc", "m", lines, "--format", "json").json();
    }

    private void epd() throws IOException {
        Databases.load(Files.writeString(folder.resolve("e.json"), """
                {'doctype':'openEPD','id':'e','product_name':'Floor','declared_unit':{'qty':1,'unit':'kg'},
                'impacts':{'EF 3.0':{'gwp':{'A1A2A3':{'mean':7}},'gwp-fossil':{'A1A2A3':{'mean':18}},
                'gwp-luluc':{'A1A2A3':{'mean':1}},'gwp-biogenic':{'A1A2A3':{'mean':-12}},
                'etp-fw':{'A1A2A3':{'mean':5}}}}}""".replace('\'', '"')));
    }

    @Test
    void anEpdOfAnotherEditionGivesItsDeclaredValueOrNone() throws IOException {
        epd();
        method("""
                GWP-total,kg CO2 eq,Carbon dioxide,air,1,,a7ea142a-9749-11ed-a8fc-0242ac120002
                GWP-biogenic,kg CO2 eq,Methane,air,1,,a7ea186c-9749-11ed-a8fc-0242ac120002
                Climate change fossil,kg CO2 eq,Carbon dioxide,air,1,,7fce5b3a-66b8-4ce1-91e8-a925aee1f186
                Ecotoxicity,CTUe,Zinc,water,1,,05316e7a-b254-4bea-9cf0-6bf33eb5c630
                Own GWP-total,kg CO2 eq,Carbon dioxide,air,1,,
                Own GWP-fossil,kg CO2 eq,Carbon dioxide,air,1,,""");
        JsonNode result = calc("material,floor,2,kg,factor=db:e");
        assertClose(38, result.get("footprint").asDouble());
        assertClose(14, impact(result, "gwp-total").get("value").asDouble());
        assertClose(-24, impact(result, "gwp-biogenic").get("value").asDouble());
        assertClose(36, impact(result, "climate-change-fossil").get("value").asDouble());
        for (String key : List.of("ecotoxicity", "own-gwp-total", "own-gwp-fossil")) {
            assertTrue(impact(result, key).get("value").isNull(), key);
            assertEquals(
                    "not-declared",
                    impact(result, key).at("/unassessed/0/reason").asText());
        }
        assertHolds(result.get("findings").toString(), "(EF 3.0): gwp-total", "(EF 3.0): ecotoxicity. That edition");
    }

    @ParameterizedTest
    @CsvSource({
        "Climate change,true",
        "IPCC 2021 GWP100,true",
        "Global warming (GWP 100a),true",
        "温室效应,true",
        "Aviation contrail forcing,false",
        "Soil carbon,false",
        "GWP25,false",
        "Global warming over 200 years,false"
    })
    void aCo2eFactorCountsOnlyInAKnownGwp(String name, boolean counts) {
        assertEquals(counts, new Indicator("m", "k", Message.of(name), "kg CO2 eq").takesCo2e());
    }

    @Test
    void aMethodThatKnowsNoFlowGivesNoFigureAndSaysSo() throws IOException {
        method("Aviation contrail forcing,kg CO2 eq,Contrail,air,5,,");
        JsonNode result = calc("material,wax,1,kg,factor=7\nemission,Ammonia,1,kg,compartment=air");
        assertTrue(result.at("/impacts/0/value").isNull());
        assertHolds(result.get("findings").toString(), "knows none of this study", "may not cover it");
        assertHolds(run("methods", "flows", "oxygen demand", "--method", "m").err(), "may not cover it");
    }

    @Test
    void aFlowWithoutAFactorIsZeroAloneAndNoFigureBesideAnUnassessedLine() throws Exception {
        String flow = "emission,Sulfur dioxide,1,kg,compartment=air";
        assertEquals(0, Assessments.value(Assessments.assess(Sheets.withProduct(flow)), "ozone-depletion"));
        String both = flow + ",gsd=1.2,variant:more=2\nmaterial,wax,1,kg,factor=7";
        Assessment mixed = Assessments.assess(Sheets.withProduct(both));
        ImpactScore ozone = Assessments.score(mixed, "ozone-depletion");
        assertTrue(ozone.value().isEmpty() && ozone.stages().isEmpty());
        assertFalse(mixed.result(ozone.indicator()).isAssessed());
        assertClose(1, Assessments.value(mixed, "acidification"));
        assertHolds(command("compare", Assessments.TRACI, both).out(), "2 † (+100.0%)", "† leaves out");
        assertHolds(command("simulate", Assessments.TRACI, both, "--runs", 50).out(), "Acidification †");
    }

    @Test
    void aLocationThatTakesTheDefaultFactorIsPointedOut() throws IOException {
        method("Sour,kg SO2 eq,Ammonia,air,2,,\nSour,kg SO2 eq,Ammonia,air,3,CN,");
        String line = "emission,Ammonia,1,kg,compartment=air,flow location=";
        JsonNode china = calc(line + "China");
        assertClose(2, china.at("/impacts/0/value").asDouble());
        assertHolds(china.get("findings").toString(), "impact.location", "such as CN");
        assertHolds(calc(line + "FR").get("findings").toString(), "impact.location");
        assertFalse(calc(line + "cn").get("findings").toString().contains("impact.location"));
    }

    @Test
    void aLibraryThatIsGoneIsNoOtherStandard() throws IOException {
        epd();
        Path study = folder.resolve("s.lca");
        succeed("import", sheet("material,floor,2,kg,factor=db:e"), "--standard", ISO, "-o", study);
        succeed("library", "remove", "db");
        assertEquals(
                "[]",
                succeed("calc", study, "--format", "json")
                        .json()
                        .get("borrowed")
                        .toString());
    }

    @Test
    void anIndicatorHasOneUnitAndAReadableName() throws Exception {
        assertRefused(method("Sour,kg SO2 eq,Ammonia,air,1,,\nsour,g SO2 eq,HCl,air,880,,"), "row 3", "one unit");
        method("EF-particulate Matter,cases,Ammonia,air,1,,");
        assertHolds(succeed("methods", "show", "m").out(), "Particulate matter");
    }

    @Test
    void anEmissionThatIsNoGreenhouseGasIsAskedForItsCompartment() throws IOException {
        Commands.Outcome outcome = run("calc", sheet("emission,SO2,1,kg"), "--standard", ISO);
        assertHolds(outcome.out() + outcome.err(), "give it a compartment");
    }

    @Test
    void smallFiguresHaveOneForm() {
        assertEquals(
                List.of("2.0208E-7", "4E-8", "-1.5E-12", "0.0001764", "0"),
                Stream.of(2.02081e-7, 4e-8, -1.5e-12, 0.0001764, 0.0)
                        .map(Numbers::impact)
                        .toList());
    }
}
