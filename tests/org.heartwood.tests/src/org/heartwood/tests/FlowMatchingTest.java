package org.heartwood.tests;

import static org.heartwood.tests.BuiltInMethodsTest.flow;
import static org.heartwood.tests.BuiltInMethodsTest.value;
import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertSame;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.method.FlowSurvey;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Mappings, proposals by CAS number, and their acceptance. */
class FlowMatchingTest {
    private static final String METHOD = """
            indicator,unit,flow_id,flow_name,cas,compartment,flow_unit,factor,direction
            Climate,kg CO2 eq,fossil,methane (fossil),74-82-8,"Emissions to air, unspecified",kg,29.8,
            Climate,kg CO2 eq,bio,methane (biogenic),74-82-8,"Emissions to air, unspecified",kg,27,
            Dust,cases,town,particles (PM2.5),,Emissions to urban air close to ground,kg,5,
            Dust,cases,anywhere,particles (PM2.5),,"Emissions to air, unspecified",kg,2,
            Fossils,MJ,coal,hard coal,,Resources from ground,MJ,1,Input
            Land,pt,arable,to arable,,Land use/Land transformation,m2,50,Output
            Water,m3,river,river water,7732-18-5,Resources from water,m3,43,Input
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void importMethod() throws IOException {
        succeed("methods", "import", Files.writeString(folder.resolve("m.csv"), METHOD), "--name", "m");
    }

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
        for (String name : List.of("m", "map")) {
            if (installation().methods().isImported(name)) {
                installation().methods().remove(name);
            }
        }
    }

    private static ImpactMethod method() throws InputException {
        return installation().catalog().method("m");
    }

    private static double factor(String key, ElementaryFlow flow) throws InputException {
        return value(method(), key, method().factors(flow, "", Matching.ALL));
    }

    private static List<String> proposed(String name, String cas, String compartment) throws InputException {
        return method().proposals(flow("x", name, cas, compartment, "kg")).stream()
                .map(ElementaryFlow::id)
                .toList();
    }

    @Test
    void aProposalKeepsToTheOriginAndTheMedium() throws Exception {
        assertEquals(List.of("fossil", "bio"), proposed("Methane", "000074-82-8", "emission/air/troposphere/rural"));
        assertEquals(List.of("bio"), proposed("Methane, non-fossil", "74-82-8", "air/unspecified"));
        assertEquals(List.of(), proposed("Methane", "74-82-8", "emission/water"));
        assertEquals(List.of("town"), proposed("Particulate matter, ≤ 2.5μm", "", "air/high population density"));
        assertEquals(List.of("anywhere"), proposed("PM2.5", "", "air/low population density"));
    }

    @Test
    void aProposalCountsOnlyOnceItIsAccepted() throws Exception {
        ElementaryFlow water = flow("x", "Water, fresh", "7732-18-5", "resource/water", "kg");
        ImpactMethod before = method();
        assertSame(before, method());
        assertEquals(Optional.empty(), before.factors(water, "", Matching.ALL));
        installation()
                .methods()
                .accept(
                        before,
                        FlowSurvey.of(before, List.of(water), Progress.NONE).clear());
        assertEquals(-0.043, factor("water", water), 1e-15);
        assertEquals(
                FlowFactors.Match.ACCEPTED,
                method().factors(water, "", Matching.ALL).orElseThrow().match());
        assertEquals(Optional.empty(), method().factors(water, "", Matching.IDS));
        assertNotEquals(before.fingerprint(), method().fingerprint());
        assertHolds(succeed("methods", "match", "m").out(), "Water, fresh", "river water");
        succeed("methods", "forget", "m", "--flow", "x");
        assertEquals(before.fingerprint(), method().fingerprint());
    }

    @Test
    void aMappingConvertsSplitsAndKeepsTheSignOfLand() throws Exception {
        Path mapping = Files.writeString(folder.resolve("map.csv"), """
                SourceFlowUUID,SourceUnit,TargetFlowUUID,TargetUnit,ConversionFactor
                c,kg,coal,MJ,18
                half,kg,fossil,kg,0.5
                half,kg,bio,kg,0.5
                either,kg,fossil,kg,
                either,kg,bio,kg,
                to,m2,arable,m2,1
                none,kg,n.a.,,
                """);
        assertHolds(
                succeed("methods", "import", mapping, "--name", "map").out(),
                "leads from: 3",
                "no shares: 1",
                "flows of m");
        assertEquals(-18_000, factor("fossils", flow("c", "Coal", "", "resource", "t")));
        assertEquals(28.4, factor("climate", flow("half", "Methane", "", "air", "kg")), 1e-12);
        assertEquals(Optional.empty(), method().factors(flow("either", "Methane", "", "air", "kg"), "", Matching.ALL));
        // 1 m2 that ecoinvent takes in is a net output of −1, and must score +50.
        assertEquals(
                -50, factor("land", flow("to", "Transformation, to annual crop", "", "natural resource/land", "m2")));
        assertEquals(50, factor("land", method().flows().byId("arable").orElseThrow()));
    }

    /** The built-in mapping takes ecoinvent's hard coal to EF's, at 18.01 MJ/kg. */
    @Test
    void ecoinventsFlowsReachAMethodOnEfsIds() throws Exception {
        String table =
                "indicator,unit,flow_id,flow_name,compartment,flow_unit,factor\nFossils,MJ,fe0acd60-3ddc-11dd-a6fc-0050c2490048,hard coal,resource,MJ,1";
        succeed("methods", "import", Files.writeString(folder.resolve("m.csv"), table), "--name", "m");
        assertEquals(
                -18.01,
                factor(
                        "fossils",
                        flow(
                                "b6d0042d-0ef8-49ed-9162-a07ff1ccf750",
                                "Coal, hard",
                                "",
                                "natural resource/in ground",
                                "kg")));
    }

    @Test
    void openLcasFlowMapIsAMappingToo() throws Exception {
        Path mapping = Files.writeString(folder.resolve("map.json"), """
                {"mappings":[{"from":{"flow":{"@id":"c"}},"to":{"flow":{"@id":"COAL"}},"conversionFactor":20}]}""");
        succeed("methods", "import", mapping, "--name", "map");
        assertEquals(-20, factor("fossils", flow("c", "Coal", "", "resource", "kg")));
    }

    @Test
    void aLibrarysFlowsAreMatchedByCommand() throws Exception {
        Databases.load(Files.write(
                folder.resolve("kiln.spold"),
                Databases.spold(
                        "kiln",
                        "CN",
                        "o0|board|1|kg",
                        "O4|PM2.5|3|kg|air",
                        "O4|Methane|2|kg|air",
                        "O4|Smell|1|kg|air")));
        assertHolds(
                succeed("methods", "match", "m", "--library", "db").out(),
                "one proposal: 1; with several: 1; with none: 1");
        assertRefused(run("methods", "match", "m", "--library", "db", "--use", "Methane=coal"), "do not convert");
        succeed("methods", "match", "m", "--library", "db", "--accept", "--use", "Methane=bio");
        JsonNode impacts = Databases.factors("--method", "m").get("kiln").get("impacts");
        assertEquals(
                List.of(6.0, 54.0),
                List.of(impacts.get("dust").asDouble(), impacts.get("climate").asDouble()));
    }
}
