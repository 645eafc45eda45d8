package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Databases.spold;
import static org.heartwood.tests.Sheets.assertClose;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import org.heartwood.core.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** EcoSpold 2's own rules. The figures are illustrative, and worked by hand. */
class EcoSpoldTest {
    private static final String CO2 = "O4|Carbon dioxide, fossil|";

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private String imported(Map<String, byte[]> files) throws IOException {
        return load(zip(folder.resolve("db.zip"), files)).toString();
    }

    private static void assertFactor(double expected, String id) throws IOException {
        assertClose(expected, factors().get(id).get("kgCO2e").asDouble());
    }

    /** Each result is "method|category|name|amount". */
    private static byte[] results(String id, String... results) {
        var text = new StringBuilder();
        for (String result : results) {
            text.append(
                    "<impactIndicator amount='%4$s'><impactMethodName>%1$s</impactMethodName><impactCategoryName>%2$s</impactCategoryName><name>%3$s</name><unitName>kg CO2-Eq</unitName></impactIndicator>"
                            .formatted((Object[]) result.split("\\|")));
        }
        return utf8(utf8(spold(id, "", "o0|" + id + "|2|kg")).replace("</flowData>", text + "</flowData>"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"Waste", "Recyclable"})
    void aByProductForTreatmentBearsNoShare(String kind) throws IOException {
        String classed =
                "<classification><classificationSystem>By-product classification</classificationSystem><classificationValue>%s</classificationValue></classification><outputGroup>2"
                        .formatted(kind);
        imported(Map.of(
                "a.spold",
                        utf8(utf8(spold("press", "", "o0|board|1|kg", "o2|sludge|3|kg", CO2 + "2|kg|air"))
                                .replace("<outputGroup>2", classed)),
                "b.xml", spold("tip", "", "o0|sludge|-1|kg", CO2 + "0.1|kg|air")));
        assertFactor(2 + 3 * 0.1, "press");
    }

    @Test
    void theNamedAllocationPropertyGivesTheShares() throws IOException {
        String property = "<property propertyId='heat' amount='%s'/><outputGroup>%s";
        imported(Map.of(
                "a.spold",
                utf8(utf8(spold("saw", "", "o0|board|1|kg", "o2|chips|2|kg", CO2 + "10|kg|air"))
                        .replace("<activity ", "<activity masterAllocationPropertyId='heat' ")
                        .replace("<outputGroup>0", property.formatted(8, 0))
                        .replace("<outputGroup>2", property.formatted(1, 2)))));
        assertFactor(8, "saw/board");
        assertFactor(1, "saw/chips");
    }

    @Test
    void theLatestIpccTotalOverAHundredYearsIsTaken() throws IOException {
        assertHolds(
                imported(Map.of(
                        "a.spold",
                                results(
                                        "glue",
                                        "EF v3.1|climate change|GWP100|1",
                                        "IPCC 2013|climate change|GWP100|2",
                                        "IPCC 2021 no LT|climate change no LT|GWP100|3",
                                        "IPCC 2021|climate change: fossil|GWP100|4",
                                        "IPCC 2021|climate change|GWP20|5",
                                        "IPCC 2021|climate change: total (excl. biogenic CO2)|GWP100|6",
                                        "IPCC 2021|climate change: total (incl. biogenic CO2)|GWP100|7"),
                        "b.spold", results("wax", "EF v3.1|climate change|GWP100|1", "CML|climate change|GWP100|2"),
                        "c.spold", results("oil", "IPCC 2021|climate change|GTP100|1"),
                        "d.spold", spold("press", "", "o0|board|1|kg", "i5|glue|4|kg"))),
                "total (excl. biogenic CO2)",
                "(1 kgCO2e)",
                "(2 kgCO2e)",
                "none is a total");
        assertFactor(3, "glue");
        assertFactor(12, "press");
    }

    @Test
    void aChildTakesWhatItLeavesBlankFromItsParent() throws IOException {
        String child = """
                <ecoSpold><childActivityDataset><activityDescription><activity id='%s' parentActivityId='%s' inheritanceDepth='1'/></activityDescription>
                <flowData><elementaryExchange elementaryExchangeId='Carbon dioxide, fossil' amount='5'/></flowData></childActivityDataset></ecoSpold>""";
        assertHolds(
                imported(Map.of(
                        "a.spold", spold("world", "GLO", "o0|board|2|kg", "i5|glue|1|kg", CO2 + "9|kg|air"),
                        "b.spold", spold("works", "GLO", "o0|glue|1|kg", CO2 + "3|kg|air"),
                        "c.spold", utf8(child.formatted("china", "world")),
                        "d.spold", utf8(child.formatted("orphan", "gone")))),
                "the activity gone, which is missing");
        assertFactor((5 + 3) / 2.0, "china");
    }

    @Test
    void anExchangesOwnAllocationPropertyOverridesTheDataSets() throws IOException {
        String properties =
                "<property propertyId='heat' amount='%s'/><property propertyId='mass' amount='1'/><outputGroup>%s";
        imported(Map.of(
                "a.spold",
                        utf8(utf8(spold("saw", "", "o0|board|1|kg", "o2|chips|2|kg", "i5|glue|1|kg", CO2 + "9|kg|air"))
                                .replace("<activity ", "<activity masterAllocationPropertyId='heat' ")
                                .replace(
                                        "<elementaryExchange ",
                                        "<elementaryExchange specificAllocationPropertyId='mass' ")
                                .replace("<outputGroup>0", properties.formatted(8, 0))
                                .replace("<outputGroup>2", properties.formatted(1, 2))),
                "b.spold", spold("works", "", "o0|glue|1|kg", CO2 + "10|kg|air")));
        assertFactor(3 + 8, "saw/board");
        assertFactor(3 + 1, "saw/chips");
    }

    private static byte[] resultBeside(String id, String exchange) {
        String result =
                utf8(results(id, "IPCC 2021|climate change|GWP100|5")).replaceFirst(".*(?=<impactIndicator)", "");
        return utf8(utf8(spold(id, "", "o0|" + id + "|2|kg", exchange)).replaceFirst("</flowData>.*", result));
    }

    @Test
    void aResultServesBesideAnInventoryWithNoGasOrIsNamed() throws IOException {
        imported(Map.of(
                "a.spold", resultBeside("wax", "O4|Carbon dioxide, non-fossil|3|kg|air"),
                "b.spold", resultBeside("board", "i5|wax|0.4|kg")));
        assertFactor(2.5, "wax");
        assertFactor(0.5, "board");
        assertHolds(factors().get("board").get("caution").asText(), "not used", "GWP100 = 5");
    }
}
