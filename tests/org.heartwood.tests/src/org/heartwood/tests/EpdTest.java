package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Names;
import org.heartwood.edit.PinUpdate;
import org.heartwood.library.StoredLibrary;
import org.heartwood.quantity.Ratio;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The rules for EPDs, in openEPD and in the JSON of ILCD+EPD. The figures are illustrative, and worked by hand. */
class EpdTest {
    private static final String FOSSIL = "a7ea19c0-9749-11ed-a8fc-0242ac120002";

    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    static Factor factor(String id) {
        return installation()
                .catalog()
                .library("db")
                .orElseThrow()
                .matching(Names.key(id))
                .get(0);
    }

    static JsonNode impact(JsonNode result, String key) {
        return result.get("impacts")
                .valueStream()
                .filter(each -> each.get("indicator").asText().equals(key))
                .findFirst()
                .orElseThrow();
    }

    private static String caution(String id) {
        return factor(id).provenance().caution().en();
    }

    private Path file(String name, String json) throws IOException {
        return Files.writeString(
                Files.createDirectories(folder.resolve("epds")).resolve(name), json.replace('\'', '"'));
    }

    private String imported() throws IOException {
        return load(folder.resolve("epds")).toString();
    }

    /** For 2 t, valid until the middle of 2024. */
    private void openEpd(String id, String more, String impacts) throws IOException {
        file(id + more.length() + ".json", """
                {'doctype':'openEPD','id':'%s','product_name':'Steel','declared_unit':{'qty':2,'unit':'t'},%s
                'valid_until':'2024-06-30T00:00:00Z','impacts':{%s}}""".formatted(id, more, impacts));
    }

    /** For 1 m2. Each amount is "module=value" or "module=value=scenario". */
    private void ilcd(String id, String scenarios, String... amounts) throws IOException {
        List<String> cells = new ArrayList<>();
        for (String amount : amounts) {
            String[] parts = (amount + "=").split("=", -1);
            cells.add("{'module':'%s','value':'%s','scenario':'%s'}".formatted(parts[0], parts[1], parts[2]));
        }
        file(id + ".json", """
                {'processInformation':{'dataSetInformation':{'UUID':'%s','other':{'anies':[{'scenario':[%s]}]}},
                'quantitativeReference':{'referenceToReferenceFlow':[7]},
                'time':{'other':{'anies':[{'name':'expirationDateOfEPD','value':1719698400000}]}}},
                'exchanges':{'exchange':[{'dataSetInternalID':7,'meanAmount':1,
                'flowProperties':[{'referenceFlowProperty':true,'meanValue':1,'referenceUnit':'qm'}]}]},
                'LCIAResults':{'LCIAResult':[{'referenceToLCIAMethodDataSet':{'refObjectId':'%s'},
                'other':{'anies':[%s]}}]}}""".formatted(id, scenarios, FOSSIL, String.join(",", cells)));
    }

    private Path sheet(String factor) throws IOException {
        return Files.writeString(
                folder.resolve("frame.csv"), Sheets.csv(Sheets.withProduct("material,steel,500,kg,factor=" + factor)));
    }

    @Test
    void aSumIsNeverAddedToItsPartsNorMadeOfBlanks() throws IOException {
        ilcd("both", "", "A1=1", "A2=2", "A3=3", "A1-A3=6", "A4=10", "A5=MND", "C3/1=4", "C3/2=5", "X9=1", "C4=1,5");
        ilcd("filled", "", "A1=0", "A2=0", "A3=0", "A1 - A3=6");
        assertHolds(imported(), "ilcd.epd-module", "X9", "ilcd.epd-number", "1,5");
        assertClose(16, factor("both/A1-A4").value());
        assertClose(5, factor("both/A2+A3").value());
        assertClose(11, factor("both/A1-A3+C3@2").value());
        assertClose(6, factor("filled").value());
        assertEquals("kgCO2e/m2", factor("both").unit());
        assertEquals("db:both", factor("both/A1+A2+A3").reference());
        assertHolds(caution("both/A1-A5"), "a blank is not zero");
        assertHolds(caution("both/A1-D@2"), "A1-A5+B1-B7+C1-C4+D");
        assertClose(16, factor("both/A1..A4").value());
        assertHolds(caution("filled/A1"), "a blank is not zero");
        // The file has midnight in Berlin.
        assertEquals(
                "EPD A1-A4 (? – 2024-06-30)", factor("both/A1-A4").provenance().table());
    }

    @Test
    void scenariosAreAlternatives() throws IOException {
        ilcd(
                "a",
                "{'name':'burn','default':true},{'name':'dump'},{'name':'far','group':'T'},{'name':'near','group':'T'}",
                "A4=7=far",
                "A4=1=near",
                "C2=2=burn",
                "C2=3=dump",
                "C3=20=burn",
                "C4=40=dump",
                "D=-9=burn",
                "D==dump");
        assertHolds(imported(), "epd.no-production");
        assertFalse(factor("a").isUsable());
        assertClose(22, factor("a/C2-C3").value());
        assertClose(44, factor("a/A4+C2+C4@dump@near").value());
        assertClose(29, factor("a/A4+C2-C3@far").value());
        assertHolds(caution("a/C3-C4"), "alternatives");
        assertHolds(caution("a/A4"), "no single one is the default");
        assertHolds(caution("a/D"), "beyond the system boundary");
        assertFalse(factor("a/D@dump").isUsable());
    }

    @Test
    void declaredScoresCountPerUnitInTheirOwnMethod() throws IOException {
        openEpd("s", "", """
                'TRACI 2.1':{'gwp':{'A1A2A3':{'mean':3,'unit':'tCO2e'},'A4':{'mean':200,'unit':'kgCO2e'}},
                'ap':{'A1':{'mean':1,'unit':'kgSO2e'},'A2':{'mean':2000,'unit':'g SO2 eq'},'A3':{'mean':5}},
                'pocp':{'A1A2A3':{'mean':9,'unit':'kgC2H4e'}},'odp':{'A1':{'mean':1,'unit':'kgCFC11e'},'A2':null}},
                'CML 2016':{'gwp':{'A1A2A3':{'mean':2900,'unit':'kgCO2e'}},'ep':{'A1A2A3':{'mean':1,'unit':'kgNe'}}}""");
        assertHolds(imported(), "that of TRACI 2.1", "kgC2H4e", "biogenic uptake", "valid until 2024-06-30");
        JsonNode result = succeed("calc", sheet("db:s"), "--standard", ISO, "--method", "traci-2.1", "--format", "json")
                .json();
        assertClose(750, result.get("footprint").asDouble());
        assertClose(750, impact(result, "global-warming").get("value").asDouble());
        assertClose(2, impact(result, "acidification").get("value").asDouble());
        for (String key : List.of("smog", "ozone-depletion", "eutrophication", "cancer")) {
            assertTrue(impact(result, key).get("value").isNull(), key);
            assertHolds(impact(result, key).get("unassessed").toString(), "not-declared");
        }
        assertClose(
                4,
                factors("--method", "traci-2.1")
                        .get("s")
                        .at("/impacts/acidification")
                        .asDouble());
        assertClose(1600, factor("s/A1-A4").value());
    }

    @Test
    void openEpdsWeightedEndOfLifeIsTheDefaultAndItsYearsAreScaled() throws IOException {
        openEpd("s", "'product_service_life_years':50,", """
                'EF 3.1':{'gwp':{'A1A2A3':{'mean':-10},'B2':{'mean':2},'B2_years':10,'C3':{'mean':30},
                'C4':{'mean':1},
                'C_scenarios':[{'name':'Reuse','C3':{'mean':4}},{'name':'Burn','C3':{'mean':56},'C4':{'mean':2}}]},
                'gwp-biogenic':{'A1A2A3':{'mean':-50}}}""");
        assertHolds(imported(), "service life of 50 years");
        assertClose(20, factor("s").value());
        assertEquals("", caution("s"));
        assertClose(5, factor("s/B2").value());
        assertClose(15, factor("s/C3").value());
        assertClose(2, factor("s/C3@reuse").value());
        assertClose(29, factor("s/C3-C4@burn").value());
        assertFalse(factor("s/C3-C4@reuse").isUsable());
    }

    @Test
    void aPinnedEpdWarnsOfAPeriodThatOutlastsIt() throws Exception {
        openEpd("s", "", "'TRACI 2.1':{'gwp':{'A1A2A3':{'mean':3000},'A4':{'mean':200}}}");
        imported();
        Path file = folder.resolve("frame.lca");
        succeed("import", sheet("db:s/A1-A4"), "--standard", ISO, "-o", file);
        succeed("library", "remove", "db");
        assertClose(
                800,
                succeed("calc", file, "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
        Inventory study = Sheets.CATALOG.read(file);
        assertEquals("", lapse(study, "2023-07", "2024-06"));
        assertHolds(lapse(study, "2024", "2024"), "2024-06-30", "only a part");
        assertHolds(lapse(study, "2025", "2025"), "2024-06-30", "before the study");
    }

    private static String lapse(Inventory study, String start, String end) throws InputException {
        Inventory dated = study.withStudy(Field.PERIOD_START, start).withStudy(Field.PERIOD_END, end);
        return Sheets.CALCULATOR.calculate(dated, Request.under(ISO)).findings().stream()
                .filter(finding -> finding.rule().equals("factor.epd-lapsed"))
                .map(Sheets::text)
                .findFirst()
                .orElse("");
    }

    @Test
    void aRenewalWithTheSameFiguresIsAnUpdate() throws Exception {
        openEpd("s", "", "'TRACI 2.1':{'gwp':{'A1A2A3':{'mean':3000}}}");
        imported();
        Path file = folder.resolve("frame.lca");
        succeed("import", sheet("db:s"), "--standard", ISO, "-o", file);
        Inventory study = Sheets.CATALOG.read(file);
        assertFalse(PinUpdate.of(installation().catalog(), study, Progress.NONE).changesAFactor());
        Path epd = folder.resolve("epds/s0.json");
        Files.writeString(epd, Files.readString(epd).replace("2024", "2029"));
        imported();
        PinUpdate update = PinUpdate.of(installation().catalog(), study, Progress.NONE);
        assertTrue(update.changesAFactor());
        assertEquals("", lapse(study.withPins(update.pins()), "2025", "2025"));
    }

    @Test
    void aLaterEditionLendsNoScoresToAnEarlierPin() throws IOException {
        String impacts = "'TRACI 2.1':{'gwp':{'A1A2A3':{'mean':%s}},'ap':{'A1A2A3':{'mean':8}}}";
        openEpd("s", "'version':9,", impacts.formatted(3000));
        imported();
        Path study = folder.resolve("frame.lca");
        succeed("import", sheet("db:s"), "--standard", ISO, "-o", study);
        openEpd("s", "'version':10,", impacts.formatted(2000));
        assertHolds(imported(), "later version");
        assertClose(1000, factor("s").value());
        JsonNode result = succeed("calc", study, "--method", "traci-2.1", "--format", "json")
                .json();
        assertClose(750, result.get("footprint").asDouble());
        assertTrue(impact(result, "acidification").get("value").isNull());
        assertHolds(result.get("findings").toString(), "has changed");
    }

    @ParameterizedTest
    @CsvSource({"m ** 2,m2", "m^3,m3", "item,piece", "t * km,tkm", "MJ,MJ"})
    void aDeclaredUnitIsReadAndOutlastsRelinking(String written, String meant) throws Exception {
        file("a.json", """
                {'payload':[{'id':'a','declared_unit':{'qty':4,'unit':'%s'},
                'impacts':{'IPCC AR6':{'gwp':{'A1A2A3':{'mean':8},'A4':{'mean':2}}}}}]}""".formatted(written));
        imported();
        StoredLibrary library = installation().libraries().get("db");
        installation()
                .libraries()
                .relink(installation().catalog(), library, library.linking())
                .store();
        assertEquals(
                Ratio.parse("kgCO2e/" + meant).orElseThrow().per().dimension(),
                Ratio.parse(factor("a").unit()).orElseThrow().per().dimension());
        assertClose(2.5, factor("a/A1-A4").value());
        assertClose(
                2,
                factors("--method", "ipcc-ar6").get("a").at("/impacts/gwp100").asDouble());
    }

    @Test
    void aBadFileCostsOnlyItselfAndSaysWhy() throws IOException {
        openEpd("good", "", "'TRACI 2.1':{'gwp':{'A1A2A3':{'mean':3},'A4':{'mean':'n/a'}}}");
        openEpd("acid", "", "'TRACI 2.1':{'ap':{'A1A2A3':{'mean':3}}}");
        file("cut.json", "{'doctype':'openEPD','impacts':{");
        file("unitless.json", "{'doctype':'openEPD','declared_unit':{'qty':0,'unit':'kg'},'impacts':[]}");
        assertHolds(imported(), "not valid JSON", "no declared_unit", "no climate result", "no number");
        assertEquals(
                1,
                installation().catalog().library("db").orElseThrow().factors().size());
        assertRefused(run("library", "epd", "db:none"), "no EPD");
        Path alone = file("alone.xml", "<processDataSet xmlns:epd='http://www.iai.kit.edu/EPD/2013'/>");
        assertRefused(run("library", "import", alone, "--name", "x"), "declared unit", "ZIP");
    }
}
