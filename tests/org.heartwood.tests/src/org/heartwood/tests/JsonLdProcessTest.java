package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.JsonLdArchive.assertFactor;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Collectors;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.library.StoredLibrary;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The allocation, signs and units of openLCA's processes, worked by hand, and the processes that are exported. */
class JsonLdProcessTest {
    @TempDir
    Path folder;

    private final JsonLdArchive archive = new JsonLdArchive();

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private static String share(String type, String product, double value, String more) {
        return "{'allocationType':'%s_ALLOCATION','product':{'@id':'%s'},'value':%s%s}"
                .formatted(type, product, value, more);
    }

    private static String causal(String product, int exchange, double value) {
        return share("CAUSAL", product, value, ",'exchange':{'internalId':" + exchange + "}");
    }

    /** 2 kg of veneer and 6 kg of cores, for 10 kg of CO2 and 3 kg of resin at 4 kg of CO2 each: 22 kg in all. */
    private void works(String method, String... shares) {
        archive.process("supplier", "", reference("resin", 1), out("CO2", 4))
                .process(
                        "works",
                        ",'defaultAllocationMethod':%s,'allocationFactors':[%s]"
                                .formatted(
                                        method.isEmpty() ? null : "'" + method + "_ALLOCATION'",
                                        String.join(",", shares)),
                        out("cores", 6),
                        reference("veneer", 2),
                        out("CO2", 10, ",'internalId':3"),
                        in("resin", 3, ",'internalId':4" + from("supplier")));
    }

    @ParameterizedTest
    @CsvSource({
        "PHYSICAL,default,5.5,''",
        "ECONOMIC,default,8.8,''",
        "CAUSAL,default,9,''",
        "NO,default,11,''",
        "'',default,5.5,assumed-method",
        "CAUSAL,physical,5.5,''",
        "CAUSAL,economic,8.8,''",
        "CAUSAL,none,11,''",
        "PHYSICAL,causal,9,''"
    })
    void aProcessFollowsItsOwnMethodUnlessAnotherIsAsked(String own, String asked, double veneer, String doubts)
            throws Exception {
        works(
                own,
                share("PHYSICAL", "veneer", 0.5, ""),
                share("PHYSICAL", "cores", 0.5, ""),
                share("ECONOMIC", "veneer", 0.1, ",'formula':'4*fifth'"),
                share("ECONOMIC", "cores", 0.9, ",'formula':'fifth'"),
                causal("veneer", 3, 0.6),
                causal("cores", 3, 0.4),
                causal("veneer", 4, 1),
                causal("cores", 4, 0));
        archive.add("parameters", "fifth", "'value':0.2");
        archive.store(folder, asked.equals("default") ? new Object[0] : new Object[] {"--allocation", asked});
        assertFactor("works/veneer", veneer, doubts);
        assertClose(
                (22 - 2 * veneer) / 6,
                factors().get("works/cores").get("kgCO2e").asDouble());
        // Relinking works from the stored tables alone.
        StoredLibrary stored = installation().libraries().get("db");
        installation()
                .libraries()
                .relink(Catalog.installed(), stored, stored.linking())
                .store();
        assertFactor("works/veneer", veneer, doubts);
    }

    @Test
    void aProductWithNoShareHasNoFactor() throws Exception {
        works("ECONOMIC", share("ECONOMIC", "veneer", 1, ""));
        archive.store(folder);
        assertFactor("works/veneer", 11, "");
        assertFactor("works/cores", Double.NaN, "no-share");
        archive.store(folder, "--allocation", "economic");
        assertFactor("works/cores", 22 / 8.0, "derived-shares");
    }

    @Test
    void anExchangeWithNoCausalShareIsBorneWholeAndNamed() throws Exception {
        works("CAUSAL", causal("veneer", 3, 0.6), causal("cores", 3, 0.4));
        archive.store(folder);
        assertFactor("works/veneer", (6 + 12) / 2.0, "shares");
        assertHolds(factors().get("works/veneer").get("caution").asText(), "resin");
    }

    @Test
    void aMethodWithoutSharesGivesWayAndSaysSo() throws Exception {
        works(
                "CAUSAL",
                causal("veneer", 3, 0),
                share("PHYSICAL", "veneer", 0.5, ""),
                share("PHYSICAL", "cores", 0.5, ""));
        archive.store(folder);
        assertFactor("works/veneer", 5.5, "assumed-method");
        works("ECONOMIC");
        archive.store(folder);
        assertFactor("works/veneer", 22 / 8.0, "derived-shares");
    }

    @Test
    void theShareOfAnOnlyProductCountsUnderItsOwnMethod() throws Exception {
        archive.process(
                "p",
                ",'defaultAllocationMethod':'PHYSICAL_ALLOCATION','allocationFactors':["
                        + share("PHYSICAL", "veneer", 0.8, "") + "]",
                reference("veneer", 1),
                out("cores", 0),
                out("CO2", 10));
        archive.store(folder);
        assertFactor("p", 8, "shares");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, -1})
    void wasteIsABurdenAndWhatIsAvoidedACredit(int sign) throws Exception {
        archive.process("supplier", "", reference("resin", 1), out("CO2", 4))
                .process("landfill", "", in("offcuts", sign * 2, ""), out("CO2", 6))
                .process(
                        "p",
                        "",
                        reference("veneer", 1),
                        out("offcuts", sign * 5),
                        out("offcuts", sign, ",'isAvoidedProduct':true"),
                        in("resin", 2, ",'isAvoidedProduct':true"))
                .store(folder);
        assertFactor("p", (5 - 1) * 3 - 2 * 4, "");
    }

    @Test
    void aPropertyConvertsRelativeToTheReferenceProperty() throws Exception {
        archive.add(
                        "unit_groups",
                        "volumes",
                        "'units':[{'@id':'m3','name':'m3','conversionFactor':1,'isRefUnit':true}]")
                .add("flow_properties", "Volume", "'unitGroup':{'@id':'volumes'}")
                .add(
                        "flows",
                        "log",
                        "'flowType':'PRODUCT_FLOW','flowProperties':[{'flowProperty':{'@id':'Volume'},'conversionFactor':2},"
                                + "{'flowProperty':{'@id':'Mass'},'conversionFactor':1000,'isRefFlowProperty':true}]")
                .process(
                        "forest",
                        "",
                        out("log", 1, ",'flowProperty':{'@id':'Volume'}"),
                        out("CO2", 0.05, ",'unit':{'@id':'t'},'amountFormula':null"))
                .store(folder);
        // 2 m³ weigh 1,000 kg.
        assertFactor("forest", 50 / 500.0, "");
    }

    @Test
    void whatIsMissingOrNotAppliedIsNamed() throws Exception {
        archive.files.put("openlca.json", utf8("{\"schemaVersion\": 5, \"libraries\": [{\"id\": \"background-3\"}]}"));
        archive.add("product_systems", "system", "'refProcess':{'@id':'p'}")
                .process("supplier", "", reference("resin", 1), out("CO2", 4))
                .process(
                        "p",
                        "",
                        reference("veneer", 1),
                        out("CO2", 1),
                        out("absent", 1),
                        in("resin", 1, ",'unit':{'@id':'bag','name':'bag'}"),
                        in("cores", 1, from("gone")))
                .store(folder);
        assertFactor("p", 1, "cut-off provider-missing missing-file unreadable");
        assertHolds(JsonLdArchive.notices(), "background-3", "product_systems/system.json");
    }

    @ParameterizedTest
    @ValueSource(strings = {"default", "physical", "economic", "causal", "none"})
    void anExportNeedsNoAllocation(String allocation) throws Exception {
        Path sheet = Files.writeString(folder.resolve("s.csv"), """
                process,type,name,amount,unit,factor,allocation,price
                Shelf,product,shelf,1,piece,,,
                ,material,plank,4,kg,,,
                ,material,chips,6,kg,,,
                Saw,product,plank,1,kg,,economic,9
                ,product,chips,1,kg,,economic,1
                ,material,log,2,kg,5,,
                """);
        Path exported = folder.resolve("s.zip");
        succeed("export", sheet, "--standard", Sheets.ISO, "--to", "jsonld", "-o", exported);
        assertEquals(
                2,
                new ObjectMapper()
                        .readTree(unzip(exported).get("openlca.json"))
                        .get("schemaVersion")
                        .asInt());
        load(exported, "--link", "defaults", "--allocation", allocation);
        Map<String, Double> byName = factors().values().stream()
                .distinct()
                .collect(Collectors.toMap(
                        factor -> factor.get("name").asText(),
                        factor -> factor.get("kgCO2e").asDouble()));
        // 4 kg of planks at 9 and 6 kg of chips at 1, as olca-core 2.4.0 gives under each method.
        assertClose(42, byName.get("shelf"));
    }
}
