package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.ilcdFlow;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertEquals;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** ILCD's own rules. The figures are illustrative, and worked by hand. */
class IlcdTest {
    private static final String FOSSIL = "5f635281-343e-44fb-83df-1971b155e6b6";
    private static final String LAND_USE = "4331bbdb-978a-490d-8707-eeb047f01a55";
    private static final String TOTAL = "6a37f984-a4b3-458a-a20a-64418c145fa2";
    private static final String CO2 = "carbon dioxide (fossil)";

    @TempDir
    Path folder;

    private final Map<String, byte[]> files = new HashMap<>();

    @BeforeEach
    void flows() {
        List.of("board", "chips", "glue").forEach(id -> files.put("flows/" + id + ".xml", ilcdFlow(id, "Product", "")));
        files.put("flows/any name.xml", ilcdFlow(CO2, "Elementary", "Emissions to air"));
    }

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    /** It makes 1 kg of the product. */
    private void process(String id, String version, String product, String about, String exchanges, String results) {
        files.put("processes/" + id + version + ".xml", utf8("""
                <processDataSet><processInformation><dataSetInformation><UUID>%s</UUID></dataSetInformation>%s
                <quantitativeReference><referenceToReferenceFlow>0</referenceToReferenceFlow></quantitativeReference></processInformation>
                <administrativeInformation><publicationAndOwnership><dataSetVersion>%s</dataSetVersion></publicationAndOwnership></administrativeInformation>
                <exchanges>%s%s</exchanges><LCIAResults>%s</LCIAResults></processDataSet>""".formatted(
                        id, about, version, output(0, product, 1, ""), exchanges, results)));
    }

    private static String output(int id, String flow, double amount, String more) {
        return "<exchange dataSetInternalID='%s'><referenceToFlowDataSet refObjectId='%s'/><exchangeDirection>Output</exchangeDirection><meanAmount>%s</meanAmount>%s</exchange>"
                .formatted(id, flow, amount, more);
    }

    /** Each value is "module=number". */
    private static String declared(String indicator, String... values) {
        var text =
                new StringBuilder("<LCIAResult><referenceToLCIAMethodDataSet refObjectId='" + indicator + "'/><other>");
        for (String value : values) {
            text.append("<amount module='").append(value.replace("=", "'>")).append("</amount>");
        }
        return text + "</other></LCIAResult>";
    }

    private JsonNode imported() throws IOException {
        return load(zip(folder.resolve("db.zip"), files));
    }

    private static void assertFactor(double expected, String id) throws IOException {
        assertClose(expected, factors().get(id).get("kgCO2e").asDouble());
    }

    @Test
    void anAmountIsItsMeanTimesItsVariableUnlessTheResultIsStated() throws IOException {
        String variables = """
                <mathematicalRelations><variableParameter name='gas'><formula>Coal * 3</formula></variableParameter>
                <variableParameter name='coal'><meanValue>4</meanValue></variableParameter>
                <variableParameter name='odd'><formula>2^3^2</formula><meanValue>64</meanValue></variableParameter></mathematicalRelations>""";
        String gas = "<referenceToVariable>gas</referenceToVariable>";
        process("a", "", "board", variables, output(1, CO2, 0.5, gas), "");
        process("b", "", "board", variables, output(1, CO2, 0.5, gas + "<resultingAmount>7</resultingAmount>"), "");
        process("c", "", "board", variables, output(1, CO2, 0.5, gas.replace("gas", "odd")), "");
        assertHolds(imported().toString(), "ilcd.resulting-amount");
        assertFactor(6, "a");
        assertFactor(7, "b");
        assertFactor(32, "c");
        assertHolds(factors().get("c").get("caution").asText(), "stored value");
    }

    @Test
    void theLatestVersionHoldsAndAReminderAddsNothing() throws IOException {
        process("a", "9.00", "board", "", output(1, CO2, 1, ""), "");
        process(
                "a",
                "10.00",
                "board",
                "",
                output(1, CO2, 2, "") + output(2, CO2, 50, "<functionType>General reminder flow</functionType>"),
                "");
        assertHolds(imported().get("skipped").toString(), "a9.00.xml", "later version");
        assertFactor(2, "a");
    }

    @Test
    void openLcasUnitProviderAndAvoidedProductAreFollowed() throws IOException {
        files.put(
                "flowproperties/bulk.xml",
                utf8(
                        "<p><flowPropertiesInformation><quantitativeReference><referenceToReferenceUnitGroup refObjectId='volumes'/></quantitativeReference></flowPropertiesInformation></p>"));
        files.put("unitgroups/volumes.xml", utf8("""
                <g><unitGroupInformation><quantitativeReference><referenceToReferenceUnit>0</referenceToReferenceUnit></quantitativeReference></unitGroupInformation>
                <units><unit dataSetInternalID='0'><name>m3</name><meanValue>1</meanValue></unit><unit unitId='litre'><name>l</name><meanValue>0.001</meanValue></unit></units></g>"""));
        files.compute(
                "flows/glue.xml",
                (name, xml) -> utf8(
                        utf8(xml)
                                .replace(
                                        "</flowProperties>",
                                        "<flowProperty><referenceToFlowPropertyDataSet refObjectId='bulk'/><meanValue>0.002</meanValue></flowProperty></flowProperties>")));
        process("clean", "", "glue", "", output(1, CO2, 2, ""), "");
        process("dirty", "", "glue", "", output(1, CO2, 9, ""), "");
        process(
                "a",
                "",
                "board",
                "",
                output(1, CO2, 10, "")
                        + output(2, "glue", 0.000012, "")
                                .replace(
                                        "<exchange ",
                                        "<exchange avoidedProduct='true' defaultProvider='clean' amount='6' unitId='litre' propertyId='bulk' "),
                "");
        imported();
        // 6 litres are 3 kg.
        assertFactor(10 - 3 * 2, "a");
    }

    @Test
    void eachExchangeIsSharedByItsOwnFractions() throws IOException {
        String toChips =
                "<allocations><allocation internalReferenceToCoProduct='1' allocatedFraction='%s'/></allocations>";
        process(
                "a",
                "",
                "board",
                "",
                output(1, "chips", 2, "")
                        + output(2, CO2, 10, toChips.formatted(20))
                        + output(3, CO2, 4, toChips.formatted(50)),
                "");
        process("b", "", "board", "", output(1, "chips", 2, "") + output(2, CO2, 10, toChips.formatted(30)), "");
        imported();
        assertFactor(8 + 2, "a/board");
        assertFactor((2 + 2) / 2.0, "a/chips");
        assertFactor(7, "b/board");
    }

    @Test
    void aDeclarationGivesItsProductionStageOnce() throws IOException {
        process(
                "both",
                "",
                "glue",
                "",
                "",
                declared(TOTAL, "A1-A3=-5")
                        + declared(FOSSIL, "A1=1", "A2=2", "A3=3", "A1-A3=6", "C3=9")
                        + declared(LAND_USE, "A1=0.5", "A2=0", "A3=0"));
        process("total", "", "chips", "", "", declared(TOTAL, "A1-A3=-5") + declared(FOSSIL, "A1-A3="));
        process("blank", "", "chips", "", "", declared(FOSSIL, "A1=1", "A2=", "A3=3"));
        process("torn", "", "chips", "", "", declared(FOSSIL, "A1=1", "A2=2", "A3=3", "A1-A3=60"));
        process("user", "", "board", "", output(1, "glue", 2, "").replace("Output", "Input"), "");
        assertHolds(
                imported().get("skipped").toString(), "blank.xml", "a blank is not zero", "declares 60", "add up to 6");
        assertFactor(6.5, "both");
        assertFactor(13, "user");
        assertFactor(-5, "total");
        assertHolds(factors().get("total").get("caution").asText(), "biogenic uptake");
    }

    @Test
    void aStatedResultServesOnlyInPlaceOfAnInventory() throws IOException {
        String result =
                "<LCIAResult><referenceToLCIAMethodDataSet><shortDescription>%s</shortDescription></referenceToLCIAMethodDataSet><meanAmount>%s</meanAmount></LCIAResult>";
        String climate = result.formatted("GWP 20", 8) + result.formatted("GWP 100", 3);
        process("alone", "", "board", "", "", climate);
        process("both", "", "board", "", output(1, CO2, 2, ""), climate);
        process("two", "", "board", "", "", climate + result.formatted("Climate change", 4));
        process("acid", "", "board", "", "", result.formatted("Acidification", 4));
        assertHolds(imported().get("skipped").toString(), "acid.xml", "(3 kgCO2e)", "(4 kgCO2e)");
        assertFactor(3, "alone");
        assertFactor(2, "both");
    }

    /** The values are those of the samples' own notes. The wire rod is declared per 1,000 kg. */
    @ParameterizedTest
    @CsvSource({"ibu-parquet-a2,18.63416,m2", "epditaly-wire-rod-a2,0.6781283,kg", "oekobaudat-fire-curtain-a1,30.1,m2"
    })
    void aPublishedDeclarationIsRead(String name, double expected, String unit) throws IOException {
        load(Databases.shared("lcia/epd/ilcd-epd/samples/" + name + ".zip"));
        JsonNode factor = factors().values().iterator().next();
        assertClose(expected, factor.get("kgCO2e").asDouble());
        assertEquals(unit, factor.get("unit").asText());
    }

    @ParameterizedTest
    @CsvSource({"UTF-8,UTF-8", "UTF-16,UTF-16", "x-UTF-16LE-BOM,UTF-16", "GBK,GBK"})
    void aFileIsReadInTheEncodingThatItDeclares(String charset, String declared) throws IOException {
        String xml =
                "<?xml version='1.0' encoding='%s'?>" + utf8(Databases.ilcdProcess("a", "刨花板", "", "Output|board|1"));
        files.put("processes/a.xml", xml.formatted(declared).getBytes(charset));
        imported();
        assertHolds(Commands.succeed("library", "search", "刨花板").out(), "db:a");
        files.put("processes/a.xml", xml.formatted("no-such").getBytes(charset));
        assertRefused(
                run("library", "import", zip(folder.resolve("db.zip"), files), "--name", "db"), "a.xml", "encoding");
    }

    @Test
    void aDeclarationLosesNoTermThatItStates() throws IOException {
        process(
                "net",
                "",
                "glue",
                "",
                "",
                declared(TOTAL, "A1-A3=-5") + declared("2356e1ab-0185-4db5-86e5-16de51c7485c", "A1-A3=-8"));
        process("gap", "", "chips", "", "", declared(FOSSIL, "A1-A3=6") + declared(LAND_USE, "A1=0.5", "A2=", "A3=0"));
        imported();
        assertFactor(3, "net");
        assertFactor(6.5, "gap");
        assertHolds(factors().get("gap").get("caution").asText(), "GWP-luluc");
    }

    /** EF 3.1 gives the resource -1 if it is of land use, and 0 if it is fossil. */
    @ParameterizedTest
    @CsvSource({"carbon dioxide (land use change),6", "Carbon dioxide (Fossil),10"})
    void onlyTheUptakeOfALandUseChangeIsSubtracted(String name, double expected) throws IOException {
        files.put(
                "flows/uptake.xml",
                utf8(utf8(ilcdFlow(name, "Elementary", "Resources from air"))
                        .replace("<UUID>" + name, "<UUID>uptake")));
        process(
                "a",
                "",
                "board",
                "",
                output(1, CO2, 10, "") + output(2, "uptake", 4, "").replace("Output", "Input"),
                "");
        imported();
        assertFactor(expected, "a");
    }

    @Test
    void aFlowsQualifierCountsAndWhatDoesNotIsNamed() throws IOException {
        files.put(
                "flows/wood.xml",
                utf8(utf8(ilcdFlow("carbon dioxide", "Elementary", "Emissions to air"))
                        .replace("</name>", "<treatmentStandardsRoutes>biogenic</treatmentStandardsRoutes></name>")));
        files.put("flows/SF6.xml", ilcdFlow("SF6", "Product", ""));
        process(
                "a",
                "",
                "glue",
                "",
                output(1, CO2, 1, "") + output(2, "carbon dioxide", 5, "") + output(3, "SF6", 1, ""),
                "");
        process(
                "b",
                "",
                "board",
                "",
                output(1, "glue", 2, "").replace("Output", "Input"),
                "<LCIAResult><referenceToLCIAMethodDataSet refObjectId='" + FOSSIL
                        + "'/><meanAmount>7</meanAmount></LCIAResult>");
        imported();
        assertFactor(1, "a");
        assertEquals("[\"uncounted-gas\"]", factors().get("a").get("doubts").toString());
        assertFactor(2, "b");
        assertHolds(factors().get("b").get("caution").asText(), "not used", "= 7");
    }
}
