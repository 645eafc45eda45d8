package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The results of an independent calculator, reproduced through the commands. */
class ReferenceCasesTest {
    private static final Set<String> RULES = Set.of("cut-off.single", "cut-off.total", "data-quality.limit");

    /** An example, a case of the tests, or a published sheet that may not be copied into the project. */
    private static Path sheet(String name) {
        Optional<Path> found = Stream.of("examples", "tests/cases", "../shared/cases")
                .map(folder -> Sheets.CHECKOUT.resolve(folder).resolve(name))
                .filter(Files::exists)
                .findFirst();
        Assumptions.assumeTrue(found.isPresent(), name + " is not beside the checkout");
        return found.get();
    }

    static List<Arguments> cases() throws IOException {
        List<Arguments> cases = new ArrayList<>();
        for (JsonNode entry : new ObjectMapper()
                .readTree(Sheets.CHECKOUT.resolve("tests/cases/expected.json").toFile())) {
            cases.add(Arguments.of(
                    entry.get("file").asText(),
                    entry.get("args").valueStream().map(JsonNode::asText).toList(),
                    entry.get("expected")));
        }
        return cases;
    }

    @ParameterizedTest(name = "{0} {1}")
    @MethodSource("cases")
    void agreeFromTheSheetAndFromItsStudy(String file, List<String> arguments, JsonNode expected, @TempDir Path scratch)
            throws Exception {
        Path sheet = sheet(file);
        if (file.equals("shelf-to-grave.csv") && expected.get("stages").has("end-of-life")) {
            // The example also states the biogenic CO2 of 12 kg, of which 35 % is landfilled and 65 % burnt.
            ((ObjectNode) expected).put("biogenicCo2", 0.012 * (0.35 * 107 + 0.65 * 1589));
        }
        assertAgrees(expected, calc(sheet, arguments));
        Path study = scratch.resolve("研究 1.lca");
        Commands.succeed("import", sheet, arguments.get(0), arguments.get(1), "-o", study);
        assertAgrees(expected, calc(study, arguments.subList(2, arguments.size())));
        Path example = sheet.resolveSibling(file.replace(".csv", ".lca"));
        if (Files.exists(example)) {
            assertAgrees(expected, calc(example, arguments));
        }
    }

    private static JsonNode calc(Path file, List<String> arguments) throws Exception {
        Commands.Outcome outcome =
                Commands.run(Stream.concat(Stream.of("calc", file, "--format", "json"), arguments.stream())
                        .toArray());
        assertEquals(List.of(0, ""), List.of(outcome.status(), outcome.err()));
        return outcome.json();
    }

    private static void assertAgrees(JsonNode expected, JsonNode actual) {
        assertTrue(actual.get("complete").asBoolean());
        for (String figure : List.of("footprint", "gross", "carbonStock", "storageBenefit", "biogenicCo2")) {
            assertClose(figure, expected, actual);
        }
        if (expected.has("dqr")) {
            assertClose("dqr", expected, actual);
        } else {
            assertTrue(actual.get("dqr").isNull());
        }
        for (String group : expected.has("terms") ? List.of("stages", "terms") : List.of("stages")) {
            Stream.concat(
                            expected.get(group).propertyStream(),
                            actual.get(group).propertyStream())
                    .forEach(part -> assertClose(part.getKey(), expected.get(group), actual.get(group)));
        }
        double gross = expected.get("gross").asDouble();
        assertEquals(
                gross,
                actual.get("lines")
                        .valueStream()
                        .filter(line -> line.get("counted").asBoolean())
                        .mapToDouble(line -> line.get("trace")
                                .valueStream()
                                .mapToDouble(step -> step.get("value").asDouble())
                                .reduce(1, (a, b) -> a * b))
                        .sum(),
                1e-9 * gross);
        assertEquals(
                expected.get("broken").valueStream().map(JsonNode::asText).collect(Collectors.toSet()),
                actual.get("findings")
                        .valueStream()
                        .map(finding -> finding.get("rule").asText())
                        .filter(RULES::contains)
                        .collect(Collectors.toSet()));
    }

    /** The calculator leaves out a figure that is zero. The product must give every one. */
    private static void assertClose(String key, JsonNode expected, JsonNode actual) {
        assertTrue(actual.path(key).isNumber(), key + " is missing");
        assertEquals(
                expected.path(key).asDouble(),
                actual.path(key).asDouble(),
                1e-9 * Math.abs(expected.path(key).asDouble()),
                key);
    }
}
