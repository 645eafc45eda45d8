package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertThrows;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** PACT's rules on versions, validity and signs. The figures are illustrative. */
class PactRulesTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    /** It is for 4 kg. */
    private static String footprint(String id, double value, String more) {
        return "{'id':'%s',%s'pcf':{'declaredUnitOfMeasurement':'kilogram','declaredUnitAmount':'4','pcfExcludingBiogenicUptake':'%s','referencePeriodEnd':'2021-01-01T00:00:00Z'}}"
                .formatted(id, more, value);
    }

    private void write(String file, String json) throws IOException {
        Files.writeString(folder.resolve(file), json.replace('\'', '"'));
    }

    private static String caution(String id) throws IOException {
        return factors().get(id).get("caution").asText();
    }

    @Test
    void theLatestVersionHoldsWhereverItComes() throws IOException {
        write(
                "a.json",
                "{'data':{'pfs':[" + footprint("glue", 8, "'version':9,") + "," + footprint("wax", 4, "") + "]}}");
        write("b.json", "{'data':" + footprint("glue", 12, "'version':10,") + "}\n" + footprint("wax", 20, ""));
        assertHolds(Databases.load(folder).get("skipped").toString(), "later version", "both 1 kgCO2e", "5 kgCO2e");
        assertClose(3, factors().get("glue").get("kgCO2e").asDouble());
        assertFalse(factors().containsKey("wax"));
    }

    @Test
    void whatIsLapsedOrReplacedCarriesACaution() throws IOException {
        String valid = "'validityPeriodEnd':'2999-01-01T00:00:00Z',";
        write(
                "a.json",
                "[" + footprint("old", 8, "") + "," + footprint("old", 8, "'status':'Deprecated',") + ","
                        + footprint("new", 4, valid + "'precedingPfIds':['old'],") + "]");
        Databases.load(folder);
        assertHolds(caution("old"), "withdrawn", "replaced it with new", "valid until 2024-01-01");
        assertEquals("", caution("new"));
    }

    private Commands.Outcome export(double sold) throws IOException {
        write(
                "s.csv",
                "type,name,amount,unit,factor,source\nproduct,pellet,1,kg,,\nmaterial,sawdust,1,kg,2,A handbook\nexport,power,%s,kWh,0.5,\n"
                        .formatted(sold));
        return run(
                "export", folder.resolve("s.csv"), "--standard", ISO, "--to", "pact", "-o", folder.resolve("p.json"));
    }

    @Test
    void anExportsPartsAddUpOrItIsRefused() throws IOException {
        assertRefused(export(5), "credits of 2.5", "negative");
        assertHolds(export(1).err(), "net of credits of 0.5");
        JsonNode written = new ObjectMapper().readTree(folder.resolve("p.json").toFile());
        assertEquals("1.5", written.at("/pcf/pcfExcludingBiogenicUptake").asText());
        assertEquals("1.5", written.at("/pcf/fossilGhgEmissions").asText());
        assertEquals(
                "A handbook",
                written.at("/pcf/secondaryEmissionFactorSources/0/name").asText());
        assertHolds(written.at("/productIds/0").asText(), "urn:uuid:");
    }

    /** The number is that of PACT's own example. */
    @Test
    void aProductsGtinIsAmongItsIds() throws Exception {
        Inventory study = Sheets.CATALOG.read(Files.writeString(
                folder.resolve("s.csv"),
                "type,name,amount,unit,factor\nproduct,pellet,1,kg,\nmaterial,sawdust,1,kg,2\n"));
        assertEquals(
                "urn:gtin:4712345060507",
                productIds(study, "471 2345 06050 7").get(1).asText());
        assertEquals(1, productIds(study, "").size());
        for (String wrong : List.of("4712345060508", "00000")) {
            assertHolds(
                    assertThrows(InputException.class, () -> productIds(study, wrong))
                            .text()
                            .in(Locale.ENGLISH),
                    wrong,
                    "check digit");
        }
    }

    private static JsonNode productIds(Inventory study, String gtin) throws Exception {
        Catalog catalog = Sheets.installation().catalog();
        PluginField field =
                PluginTexts.find(catalog.fields(), "org.heartwood.io.pact.gtin").orElseThrow();
        Inventory numbered = study.withStudy(field.holder(), field.put("", gtin));
        Result result = new Calculator(catalog).calculate(numbered, Request.under(ISO));
        Exporter.Export export =
                Sheets.installation().exporters().get("pact").export(catalog, numbered, result, "json", Locale.ENGLISH);
        return new ObjectMapper().readTree(export.content()).get("productIds");
    }

    @Test
    void whatIsExemptedOrDoesNotAddUpCarriesACaution() throws IOException {
        String fields = "'pcf':{'exemptedEmissionsPercent':'%s','fossilGhgEmissions':'%s',";
        String valid = "'validityPeriodEnd':'2999-01-01T00:00:00Z',";
        write("a.json", footprint("odd", 1, valid).replace("'pcf':{", fields.formatted(40, 9)));
        write(
                "b.json",
                footprint("sound", 1, valid)
                        .replace("'pcf':{", fields.formatted(3, 1.5) + "'landManagementBiogenicCO2Removals':'-0.5',"));
        Databases.load(folder);
        assertHolds(caution("odd"), "40%", "9 kgCO2e, exceed its total of 1");
        assertEquals("", caution("sound"));
    }

    @Test
    void whatCannotBeReadIsToldWhy() throws IOException {
        write("a.json", "{'data':{'pfIds':['glue']}}");
        assertRefused(run("library", "import", folder, "--name", "db"), "only announces footprints by their ids");
        write(
                "b.json",
                footprint("comma", 1.5, "").replace("1.5", "1,5")
                        + footprint("none", 1, "").replace("'4'", "'0'"));
        write("c.json", footprint("glue", 1, ""));
        assertHolds(
                Commands.succeed("library", "import", folder, "--name", "db").out(),
                "1 factor.",
                "pcfExcludingBiogenicUptake is “1,5”",
                "declaredUnitAmount is “0”");
    }
}
