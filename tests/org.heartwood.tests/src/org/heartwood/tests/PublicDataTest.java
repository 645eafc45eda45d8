package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Databases.shared;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.Calculator;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Real databases, read where they lie. Counts are those of their own notes. */
@SideBySide
class PublicDataTest {
    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    @Test
    void everyRowOfOpenLcaAgrees() throws Exception {
        load(shared("uslci/uslci-2020q3-jsonld-v1.zip"), "--link", "defaults", "--allocation", "physical");
        Map<String, JsonNode> factors = factors();
        List<CSVRecord> rows = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(shared("uslci/openlca-results-2020.csv")))
                .getRecords();
        assertEquals(683, rows.size());
        for (CSVRecord row : rows) {
            JsonNode factor = factors.get(row.get("process_id") + "/" + row.get("flow_id"));
            assertEquals(row.get("unit"), factor.get("unit").asText());
            for (String gas : List.of("CO2", "CH4", "N2O")) {
                double expected = Double.parseDouble(row.get(gas.toLowerCase(Locale.ROOT) + "_kg"));
                assertEquals(
                        expected,
                        factor.get("gases").get(gas).asDouble()
                                + factor.get("gases").path(gas + " biogenic").asDouble(),
                        1e-6 * Math.abs(expected),
                        row.get("process_name"));
            }
        }
    }

    @ParameterizedTest
    @CsvSource({
        "uslci/uslci-2025-part-jsonld-v2.zip,199,0",
        "uslci/uslci-2018q1-ecospold2.zip,766,21",
        "formats/jsonld/bw2io/US-FPL.zip,4,0",
        "formats/jsonld/bw2io/beef-cattle-finishing.zip,8,0",
        "formats/ecospold2/olca-modules/sample_ecospold2.xml,1,0",
        "tiangong/tiangong-forest-subset.zip,360,10"
    })
    void everyDataSetIsImportedOrNamed(String file, int dataSets, int mostSkipped) throws Exception {
        JsonNode report = load(shared(file));
        assertEquals(
                dataSets, report.get("dataSets").asInt() + report.get("skipped").size());
        assertTrue(report.get("skipped").size() <= mostSkipped, report.get("skipped")::toString);
    }

    @Test
    void withoutSharesNoProductTurnsNegative() throws Exception {
        assertEquals(
                765,
                load(shared("uslci/uslci-2017-jsonld-v1.zip"), "--link", "unique")
                        .get("dataSets")
                        .asInt());
        assertEquals(
                List.of(),
                factors().values().stream()
                        .filter(factor -> factor.get("gases").path("CO2").asDouble() < 0)
                        .toList());
    }

    @Test
    void zhejiangsGridMixIsItsThermalShare() throws Exception {
        JsonNode report = load(shared("tiangong/tiangong-all-processes.zip"), "--link", "defaults");
        assertEquals(
                4066, report.get("dataSets").asInt() + report.get("skipped").size());
        String mix = "ed589f98-d6b7-42cf-89a4-19cb63e72ea2";
        String thermal = "663b7cb0-8e5e-4410-97d1-f3d7c1a75450";
        succeed(
                "library",
                "providers",
                "db",
                "--in",
                mix,
                "--flow",
                factors().get(thermal).get("flow").asText(),
                "--use",
                thermal);
        // 3.6 MJ of the mix draw 2.5440948 MJ of thermal power, and 3.6 MJ of that emit 0.661256182 kg.
        assertClose(
                2.5440948 / 3.6 * 0.661256182 / 3.6,
                factors().get(mix).get("kgCO2e").asDouble());
        assertHolds(succeed("library", "search", "混合电力", "浙江").out(), mix);
    }

    @Test
    void everyPactSampleBecomesAFactorPerUnit() throws Exception {
        int count = 0;
        try (Stream<Path> files = Files.list(shared("pact/samples-v3"))) {
            for (Path file :
                    files.filter(each -> each.toString().endsWith(".json")).toList()) {
                load(file);
                Map<String, JsonNode> factors = factors();
                for (JsonNode sample : new ObjectMapper().readTree(file.toFile())) {
                    JsonNode pcf = sample.get("pcf");
                    assertClose(
                            pcf.get("pcfExcludingBiogenicUptake").asDouble()
                                    / pcf.get("declaredUnitAmount").asDouble(),
                            factors.get(sample.get("id").asText()).get("kgCO2e").asDouble());
                    count++;
                }
            }
        }
        assertEquals(180, count);
    }

    @Test
    void aGovernmentsTableKeepsItsBlanksOut() throws Exception {
        assertEquals(
                1143,
                load(shared("factors/desnz-2025-scope_3.csv")).get("skipped").size());
        Result butane = new Calculator(Sheets.installation().catalog())
                .calculate(read(withProduct("material,a,500,kg,factor=db:11_100_1000_15_1")), Request.under(ISO));
        assertClose(344.30947 / 2, complete(butane).footprint());
    }
}
