package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.zip.GZIPInputStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.CharacterisationFactor;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.text.Message;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** TRACI 2.1, IPCC AR6, the federal flow list and EPA's mapping. The figures are those of the publishers' tables. */
@SideBySide
class BuiltInMethodsTest {
    private static final String CO2 = "b6f010fb-a764-3063-af2d-bcb8309a97b7";
    private static final String AMMONIA = "65b5d5dd-95b5-36b2-8cb0-7c5501ff1e32";

    private static ImpactMethod method(String id) throws InputException {
        return Sheets.installation().catalog().method(id);
    }

    static ElementaryFlow flow(String id, String name, String cas, String compartment, String unit) {
        return new ElementaryFlow(id, new Message.Bilingual(name, name), cas, compartment, unit);
    }

    static double value(ImpactMethod method, String key, Optional<FlowFactors> factors) throws InputException {
        return factors.orElseThrow()
                .value(method.indicators().indexOf(method.indicator(key).orElseThrow()));
    }

    static List<CSVRecord> rows(String file) throws IOException {
        try (InputStream in = new GZIPInputStream(Files.newInputStream(Databases.shared(file)))) {
            return CSVParser.parse(
                            in,
                            StandardCharsets.UTF_8,
                            CSVFormat.RFC4180.builder().setHeader().get())
                    .getRecords();
        }
    }

    private static List<String> described(List<ElementaryFlow> flows) {
        return flows.stream()
                .map(flow -> flow.name().en() + " @ " + flow.compartment())
                .toList();
    }

    @Test
    void aFlowIsFoundByItsIdAndItsUnitIsConverted() throws Exception {
        ImpactMethod traci = method("traci-2.1");
        assertEquals(
                List.of("Carbon dioxide @ emission/air"),
                described(Sheets.installation().catalog().flow(CO2.toUpperCase(Locale.ROOT)).stream()
                        .toList()));
        assertEquals(
                1880,
                value(traci, "acidification", traci.factors(flow(AMMONIA, "", "", "", "t"), "US", Matching.IDS)),
                1e-9);
        assertEquals(Optional.empty(), traci.factors(flow(AMMONIA, "", "", "", "MJ"), "", Matching.ALL));
    }

    @Test
    void aListedFlowWithoutAFactorIsZeroAndAnUnknownOneIsUnassessed() throws Exception {
        ImpactMethod traci = method("traci-2.1");
        ElementaryFlow dust = traci.flows().find("Particulate matter", "air").get(0);
        assertEquals(
                Collections.nCopies(9, CharacterisationFactor.NONE),
                traci.factors(dust, "", Matching.IDS).orElseThrow().factors());
        assertEquals(
                Optional.empty(),
                traci.factors(flow("elsewhere", "Ammonia", "7664-41-7", "air", "kg"), "", Matching.ALL));
    }

    @Test
    void aMappingCountsUnlessIdsAloneAreAskedFor() throws Exception {
        ImpactMethod ipcc = method("ipcc-ar6");
        ElementaryFlow old = flow("264153e7-9586-31fa-a728-4dc8c9aa4050", "HFC-245fa", "", "air/unspecified", "g");
        assertEquals(0.962, value(ipcc, "gwp100", ipcc.factors(old, "", Matching.ALL)), 1e-12);
        assertEquals(
                "uslci-to-fedefl",
                ipcc.factors(old, "", Matching.ALL).orElseThrow().mapping());
        assertEquals(Optional.empty(), ipcc.factors(old, "", Matching.IDS));
    }

    @Test
    void gasesCountInTheClimateIndicatorsAlone() throws Exception {
        ImpactMethod traci = method("traci-2.1");
        ImpactMethod ipcc = method("ipcc-ar6");
        assertEquals(25, value(traci, "global-warming", traci.gas("ch4-biogenic")));
        assertEquals(0, value(traci, "smog", traci.gas("CH4")));
        assertEquals(1, value(traci, "global-warming", traci.gas("CO2 biogenic")));
        assertEquals(298, value(traci, "global-warming", traci.gas("n2o")));
        assertEquals(81.2, value(ipcc, "gwp20", ipcc.gas("CH4")));
        assertEquals((771 + 3740) / 2.0, value(ipcc, "gwp100", ipcc.gas("r-410a")));
        assertEquals((675 + 3500) / 2.0, value(traci, "global-warming", traci.gas("R-410A")));
        assertEquals(1.37, value(ipcc, "gwp100", ipcc.gas("hfo-1234ze(e)")));
        assertEquals(Optional.empty(), traci.gas("HFO-1234ze(E)"));
        assertTrue(ipcc.indicator("gwp100").orElseThrow().takesCo2e()
                && traci.indicator("全球变暖").orElseThrow().takesCo2e());
        assertFalse(ipcc.indicator("gwp20").orElseThrow().takesCo2e());
    }

    @Test
    void everyBuiltInGwpHasItsGasInAr6() throws Exception {
        ImpactMethod ipcc = method("ipcc-ar6");
        assertEquals(
                List.of(),
                Sheets.installation().catalog().libraries().stream()
                        .flatMap(library -> library.factors().stream())
                        .filter(factor -> factor.category() == Category.GAS
                                && ipcc.gas(factor.id()).isEmpty())
                        .map(Factor::id)
                        .toList());
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        二氧化硫 | 空气 | Sulfur dioxide @ emission/air
        sulphur dioxide | Emissions to air | Sulfur dioxide @ emission/air
        007446-09-5 | urban air | Sulfur dioxide @ emission/air/troposphere/urban
        NOx | air/low population density | Nitrogen oxides @ emission/air/troposphere/rural
        PM2.5 | 大气 | Particulate matter, ≤ 2.5μm @ emission/air
        COD | 水体 | Chemical Oxygen Demand @ emission/water
        Phosphorus | river | Phosphorus @ emission/water/fresh water body/river
        总氮 | 废水 | Nitrogen @ emission/water
        Ammonia | Emissions to lower stratosphere and upper troposphere | Ammonia @ emission/air/stratosphere
        Lead | soil | Lead @ emission/ground
        R134a | air | HFC-134a @ emission/air
        Methane, biogenic | air | Methane @ emission/air
        Water | resource | Water @ resource/water
        Ammonia | emission/air/troposphere/high | Ammonia @ emission/air/troposphere/high
        """)
    void aFlowIsFoundAsPeopleWriteIt(String name, String compartment, String expected) {
        assertEquals(
                List.of(expected), described(Sheets.installation().catalog().flows(name, compartment)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        甲醛 | Formaldehyde @ emission/air
        formald | Formaldehyde @ emission/air
        50-00-0 水 | Formaldehyde @ emission/water
        SO2 urban | Sulfur dioxide @ emission/air/troposphere/urban
        ammonia to water | Ammonia @ emission/water
        sulfur dioxide air | Sulfur dioxide @ emission/air
        R-134a | HFC-134a @ emission/air
        1,2-dichloroethane | 1,2-Dichloroethane @ emission/air
        co | Carbon monoxide @ emission/air
        """)
    void aSearchPutsTheMeantFlowFirst(String text, String expected) throws Exception {
        assertEquals(
                expected, described(method("traci-2.1").flows().search(text, 5)).get(0));
    }

    @Test
    void everyPublishedFactorIsThereAndNoOther() throws Exception {
        Map<String, String> keys = Map.of(
                "Freshwater ecotoxicity", "ecotoxicity",
                "Human health - cancer", "cancer",
                "Human health - non-cancer", "non-cancer",
                "Human health - particulate matter", "particulates");
        for (String file : List.of("traci-2.1/traci-2.1-fedefl.csv.gz", "ipcc-ar6/ar6-fedefl.csv.gz")) {
            ImpactMethod method = method(file.split("/")[0]);
            Map<String, Integer> places = new HashMap<>();
            Map<String, double[]> expected = new HashMap<>();
            for (CSVRecord row : rows("lcia/methods/" + file)) {
                String name = keys.getOrDefault(row.get("indicator"), row.get("indicator"));
                if (!places.containsKey(name)) {
                    places.put(
                            name,
                            method.indicators().indexOf(method.indicator(name).orElseThrow()));
                }
                expected.computeIfAbsent(
                                        row.get("flow_id"),
                                        id -> new double[method.indicators().size()])[places.get(name)] =
                        Double.parseDouble(row.get("factor"));
            }
            expected.forEach((id, values) -> assertEquals(
                    Arrays.stream(values).boxed().toList(),
                    method.factors(flow(id, "", "", "", "kg"), "", Matching.IDS).orElseThrow().factors().stream()
                            .map(CharacterisationFactor::value)
                            .toList(),
                    id));
        }
    }
}
