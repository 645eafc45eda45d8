package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Databases.shared;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.Matching;
import org.heartwood.library.LibraryScores;
import org.heartwood.library.Product;
import org.heartwood.library.StoredLibrary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What openLCA 2.4 calculates from public databases, read where it lies. */
@SideBySide
class ImpactOraclesTest {
    private static final List<String> TRACI = List.of(
            "acidification",
            "eutrophication",
            "ecotoxicity",
            "global-warming",
            "cancer",
            "non-cancer",
            "particulates",
            "ozone-depletion",
            "smog");

    /** It lists purchased chemicals as inputs of emission flows. */
    private static final String MDF = "1723ca02-27a2-4558-b25e-146ed40e611e";

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
        if (installation().methods().isImported("ef")) {
            installation().methods().remove("ef");
        }
    }

    private static List<CSVRecord> oracle(String name) throws IOException {
        try (var text = Files.newBufferedReader(shared("lcia/oracle/" + name))) {
            return CSVFormat.RFC4180.builder().setHeader().get().parse(text).getRecords();
        }
    }

    private static void assertAgrees(String expected, double actual, String subject) {
        double value = Double.parseDouble(expected);
        assertEquals(value, actual, 1e-9 * Math.abs(value), subject);
    }

    @Test
    void usLciHasOpenLcasIndicatorsAndInventories() throws Exception {
        load(shared("uslci/uslci-2020q3-jsonld-v1.zip"), "--link", "defaults", "--allocation", "physical");
        Map<String, JsonNode> products = factors("--method", "traci-2.1", "--match", "id");
        List<CSVRecord> results = oracle("uslci-2020-traci-2.1.csv");
        assertEquals(458, results.size());
        for (CSVRecord row : results) {
            JsonNode impacts = products.get(row.get("process_id") + "/" + row.get("flow_id"))
                    .get("impacts");
            for (int i = 0; i < TRACI.size(); i++) {
                assertAgrees(row.get(5 + i), impacts.get(TRACI.get(i)).asDouble(Double.NaN), row.get("process_name"));
            }
        }
        Map<String, List<CSVRecord>> inventories = oracle("uslci-2020-inventories.csv").stream()
                .filter(row -> row.get("kind").equals("elementary"))
                .collect(Collectors.groupingBy(row -> row.get("process_id") + "/" + row.get("product_flow_id")));
        assertEquals(4, inventories.size());
        for (var inventory : inventories.entrySet()) {
            assertInventory(products.get(inventory.getKey()), inventory.getValue());
        }
    }

    private void assertInventory(JsonNode product, List<CSVRecord> rows) throws IOException {
        String reference = product.get("reference").asText();
        Path sheet = Files.writeString(
                folder.resolve("s.csv"),
                "process,type,name,amount,unit,factor\nworks,product,good,1,kg,\n,material,part,1,%s,%s\n"
                        .formatted(product.get("unit").asText(), reference));
        Map<String, Double> amounts = new HashMap<>();
        for (JsonNode flow : succeed("inventory", sheet, "--standard", Sheets.ISO, "--format", "json")
                .json()) {
            amounts.put(
                    flow.get("flow").asText() + " " + flow.get("unit").asText(),
                    flow.get("amount").asDouble());
        }
        assertEquals(rows.size(), amounts.size(), reference);
        for (CSVRecord row : rows) {
            assertAgrees(
                    row.get("net_output"),
                    amounts.getOrDefault(row.get("flow_id") + " " + row.get("unit"), Double.NaN),
                    row.get("flow_name"));
        }
    }

    @Test
    void tianGongsProcessesHaveOpenLcasDirectImpacts() throws Exception {
        load(shared("tiangong/tiangong-forest-subset.zip"), "--link", "defaults", "--allocation", "none");
        Databases.loadMethod(shared("lcia/methods/ef-3.1/ef-3.1-tiangong-flows.csv"), "ef");
        ImpactMethod method = installation().catalog().method("ef");
        StoredLibrary library = installation().libraries().get("db");
        LibraryScores scores = library.flows(Progress.NONE).scores(method, Matching.IDS);
        Map<String, Product> references = new HashMap<>();
        library.database()
                .products()
                .forEach(product -> references.putIfAbsent(product.dataSet().id(), product));
        Map<String, CSVRecord> expected = oracle("tiangong-forest-ef-3.1-direct.csv").stream()
                .collect(Collectors.toMap(row -> row.get("process_id") + " " + row.get("indicator"), row -> row));
        assertEquals(1132, expected.size());
        List<String> wrong = new ArrayList<>();
        references.forEach((id, product) -> {
            for (Indicator indicator : method.indicators()) {
                CSVRecord row = expected.remove(id + " " + indicator.name().in(Locale.ENGLISH));
                double actual = scores.direct(product, indicator)
                        * Math.abs(product.dataSet().outputs().get(0).amount());
                double value = row == null ? 0 : Double.parseDouble(row.get("expected"));
                if (!(Math.abs(actual - value) <= 1e-9 * Math.abs(value))) {
                    wrong.add(id + " " + indicator.key() + ": " + actual + ", not " + value + product.doubts());
                }
            }
        });
        assertEquals(List.of(), wrong);
        assertEquals(List.of(), List.copyOf(expected.keySet()));
        assertFalse(scores.of(references.get(MDF)).orElseThrow().opposed().isEmpty());
        assertHolds(succeed("library", "factors", "db", "--method", "ef").err(), "against their factors' direction");
    }
}
