package org.heartwood.product.tests;

import static java.util.Map.entry;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Files that follow other people's habits, through the built product. In {@code cases.json}, {@code library} is imported
 * as "case" and {@code sheet} is calculated under ISO 14067. {@code right} is the sheet's footprint or, with no sheet,
 * values that the library must hold; {@code never} lists values that it must not. Where {@code orSaid} is true, a
 * refusal or a warning on the row in question is right too.
 */
class NumberCasesTest {
    private static final Path CASES = Product.CHECKOUT.resolve("tests/cases/numbers");

    /** The rows in question. Each must be named; a sum that overflows is the fault of no one row. */
    private static final Map<String, List<Integer>> ROWS = Map.ofEntries(
            entry("parameter-unit", List.of(4)),
            entry("range-cell", List.of(3)),
            entry("soil-stock", List.of(3)),
            entry("dropped-row", List.of(4)),
            entry("power-of-ten", List.of(3)),
            entry("struck-in-cell", List.of(4)),
            entry("struck-row", List.of(4)),
            entry("hidden-row", List.of(4)),
            entry("year-month", List.of(3)),
            entry("milliwatt-hour", List.of(3)),
            entry("german-thousands", List.of(3)),
            entry("typed-subtotal", List.of(5)),
            entry("unclosed-quote", List.of(3)),
            entry("overflow", List.of()),
            entry("passenger-km", List.of(3)));

    private static RunningProduct product;

    @BeforeAll
    static void start(@TempDir Path scratch) throws Exception {
        product = new RunningProduct(scratch);
    }

    @AfterAll
    static void stop() throws Exception {
        product.close();
    }

    static Stream<Named<JsonNode>> cases() throws IOException {
        return new ObjectMapper()
                .readTree(CASES.resolve("cases.json").toFile())
                .valueStream()
                .map(each -> Named.of(
                        each.get("name").asText() + ": " + each.get("why").asText(), each));
    }

    @ParameterizedTest(name = "{0}")
    @MethodSource("cases")
    void holds(JsonNode given) throws Exception {
        if (!given.has("library")) {
            assertFootprint(given);
            return;
        }
        product.run("library", "import", CASES.resolve(given.get("library").asText()), "--name", "case")
                .expect(0);
        try {
            if (given.has("sheet")) {
                assertFootprint(given);
            } else {
                assertFactors(given);
            }
        } finally {
            product.run("library", "remove", "case").expect(0);
        }
    }

    private static void assertFactors(JsonNode given) throws IOException {
        List<JsonNode> values = product.run("library", "factors", "case", "--format", "json")
                .expect(0)
                .json()
                .findValues("kgCO2e");
        for (JsonNode right : given.get("right")) {
            assertTrue(values.stream().anyMatch(value -> isClose(right, value)), right + " is not in " + values);
        }
        for (JsonNode wrong : given.path("never")) {
            assertFalse(values.stream().anyMatch(value -> isClose(wrong, value)), wrong + " is in " + values);
        }
    }

    private static void assertFootprint(JsonNode given) throws IOException {
        String sheet = given.get("sheet").asText();
        Product.Outcome outcome =
                product.run("calc", CASES.resolve(sheet), "--standard", "iso-14067", "--format", "json");
        if (outcome.status() == 0 && isClose(given.get("right"), outcome.json().get("footprint"))) {
            return;
        }
        String got =
                outcome.status() == 0 ? "The footprint is " + outcome.json().get("footprint") : outcome.err();
        assertTrue(given.get("orSaid").asBoolean(), got);
        List<Integer> rows = ROWS.get(given.get("name").asText());
        if (outcome.status() == 0 && !rows.isEmpty()) {
            List<Integer> warned = outcome.json()
                    .get("findings")
                    .valueStream()
                    .filter(finding -> finding.get("severity").asText().equals("warning"))
                    .map(finding -> finding.get("row").asInt())
                    .toList();
            assertTrue(warned.containsAll(rows), got + ", with warnings on the rows " + warned);
        } else {
            assertEquals(2, outcome.status(), got);
            outcome.expect(2, sheet);
            rows.forEach(row -> outcome.expect(2, "row " + row));
        }
    }

    private static boolean isClose(JsonNode right, JsonNode value) {
        return right.isNumber()
                && value.isNumber()
                && Math.abs(value.asDouble() - right.asDouble()) <= 1e-9 * Math.abs(right.asDouble());
    }
}
