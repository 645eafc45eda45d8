package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.JsonLdArchive.assertFactor;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** openLCA's stored results and EPDs, worked by hand. */
class JsonLdResultTest {
    @TempDir
    Path folder;

    private final JsonLdArchive archive = new JsonLdArchive();

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    /** For 2 kg of resin. Each indicator is "name=amount", with "=unit" after it unless that is kg CO2 eq. */
    private void result(String id, String flows, String indicators) {
        String impacts = Stream.of(indicators.split(";"))
                .filter(each -> !each.isEmpty())
                .map(each -> (each + "=kg CO2 eq").split("="))
                .map(part ->
                        "{'indicator':{'name':'%s','refUnit':'%s'},'amount':%s}".formatted(part[0], part[2], part[1]))
                .collect(Collectors.joining(","));
        archive.add(
                "results",
                id,
                "'flowResults':[%s%s],'impactResults':[%s]".formatted(reference("resin", 2), flows, impacts));
    }

    /** For 4 kg of resin, so each module takes its result twice. */
    private void epd(String id, String... modules) {
        archive.add(
                "epds",
                id,
                "'product':%s,'modules':[%s]"
                        .formatted(
                                out("resin", 4),
                                Stream.of(modules)
                                        .map(each -> each.split("="))
                                        .map(part -> "{'name':'%s','multiplier':2,'result':{'@id':'%s'}}"
                                                .formatted(part[0], part[1]))
                                        .collect(Collectors.joining(","))));
    }

    @Test
    void aResultProvidesWhereItIsNamedAndNowhereElse() throws Exception {
        result("stored", "," + out("CO2", 12) + "," + in("cores", 1, ""), "Climate change=13");
        archive.process("supplier", "", reference("resin", 1), out("CO2", 4))
                .process("named", "", reference("veneer", 1), out("CO2", 1), in("resin", 0.5, from("stored")))
                .process("unnamed", "", reference("cores", 1), in("resin", 0.5, ""))
                .store(folder);
        assertFactor("named", 1 + 0.5 * 12 / 2, "cut-off");
        assertFactor("unnamed", 2, "");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            GWP-total=-10;GWP-fossil=6;GWP-biogenic=-18;GWP-luluc=2                                  | 4    | ''
            Climate change=-10;Climate change - Fossil=6;Climate change - Land use and LU change=2   | 4    | ''
            GWP-total=-10;GWP-GHG=8                                                                  | 4    | ''
            GWP-total=-10;GWP-biogenic=-18                                                           | 4    | ''
            GWP 20=30;GWP 100=8;GWP 500=3;Climate change, GTP100=5;Acidification=1=mol H+ eq          | 4    | climate-total
            Global warming, human health=1=DALY;Global warming=0.008=t CO2e                          | 4    | climate-total
            GWP-GHG=1=lb CO2 eq | 0.226796185 | ''
            GWP-GHG=8=Kg CO2-Eq | 4 | ''
            Climate change: biogenic (excl. CO2)=1;Climate change: total (excl. biogenic CO2)=8 | 4 | ''
            GWP-fossil=6                                                                             | 3    | ''
            """)
    void aResultAloneGivesItsClimateResultWithoutBiogenicCarbon(String indicators, double expected, String doubts)
            throws Exception {
        result("r", "", indicators);
        archive.store(folder);
        assertFactor("r", expected, doubts);
    }

    @Test
    void aResultWithNoClimateResultOrWithTwoIsLeftOutByName() throws Exception {
        result("sound", "", "GWP-fossil=6");
        result("none", "", "Acidification=1=mol H+ eq");
        result("two", "", "GWP100 (AR5)=6;GWP100 (AR6)=7");
        assertHolds(archive.store(folder).get("skipped").toString(), "none.json", "two.json", "(AR5)", "(AR6)");
        assertHolds(JsonLdArchive.notices(), "jsonld.fossil-only");
    }

    @Test
    void anEpdGivesModulesA1ToA3Once() throws Exception {
        Map.of("one", 1, "two", 2, "three", 4, "all", 8, "end", 100)
                .forEach((id, kg) -> result(id, "", "GWP-fossil=" + kg + ";GWP-luluc=0"));
        epd("whole", "A1=one", "A2=two", "A3=three", "A1–A3=all", "C3=end");
        epd("parts", "A1=one", "A2=two", "A3=three", "D=end");
        epd("gap", "A1=one", "A3=three");
        epd("scenarios", "A1-A3=one", "A1-A3=two");
        epd("lost", "A1-A3=absent");
        assertHolds(archive.store(folder).get("skipped").toString(), "gap.json", "A2", "scenarios.json", "lost.json");
        assertFactor("whole", 8 / 2.0, "");
        assertFactor("parts", 7 / 2.0, "");
        assertEquals(
                Set.of("whole", "whole/resin", "parts", "parts/resin"),
                factors().keySet());
    }

    @Test
    void aClimateResultIsUsedOrNamed() throws Exception {
        archive.flow("wood", "ELEMENTARY_FLOW", ",'name':'Carbon dioxide, biogenic','category':'Emission to air'");
        result("partial", "," + out("wood", 3), "GWP-GHG=5");
        result("both", "," + out("CO2", 3), "GWP-GHG=7");
        result("points", "", "Climate change=1=Pt");
        assertHolds(archive.store(folder).get("skipped").toString(), "“points”", "1 Pt");
        assertFactor("partial", 2.5, "");
        assertFactor("both", 1.5, "");
        assertHolds(JsonLdArchive.notices(), "GWP-GHG = 7");
    }

    @Test
    void aGasByVolumeIsWeighedByItsMassProperty() throws Exception {
        archive.add(
                        "unit_groups",
                        "volumes",
                        "'units':[{'@id':'m3','name':'m3','conversionFactor':1,'isRefUnit':true}]")
                .add("flow_properties", "Volume", "'unitGroup':{'@id':'volumes'}")
                .add(
                        "flows",
                        "CH4",
                        "'name':'Methane, fossil','flowType':'ELEMENTARY_FLOW','flowProperties':[{'flowProperty':{'@id':'Volume'},'conversionFactor':1,'isRefFlowProperty':true},{'flowProperty':{'@id':'Mass'},'conversionFactor':0.7}]")
                .process("leak", "", reference("resin", 1), out("CH4", 2))
                .store(folder);
        assertFactor("leak", 2 * 0.7 * 29.8, "");
    }
}
