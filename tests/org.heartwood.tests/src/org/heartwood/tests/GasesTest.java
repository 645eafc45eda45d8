package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Databases.shared;
import static org.heartwood.tests.Databases.spold;
import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.complete;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.rules;
import static org.heartwood.tests.Sheets.text;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Gases by number and by name, in sheets and databases. The GWPs expected are those of AR6's table 7.SM.7. */
class GasesTest {
    @TempDir
    Path folder;

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private static Result release(String standard, String name, String factor) throws Exception {
        return CALCULATOR.calculate(
                read(
                        "s.csv",
                        utf8("type,name,amount,unit,factor\nproduct,p,1,piece,\n"
                                + CSVFormat.RFC4180.format("emission", name, 1, "kg", factor))),
                Request.under(standard));
    }

    /** A data set for each flow, given as name, CAS number and compartment, that releases 1 kg of it. */
    private List<JsonNode> released(List<List<String>> flows) throws Exception {
        Map<String, byte[]> files = new HashMap<>();
        for (int i = 0; i < flows.size(); i++) {
            List<String> flow = flows.get(i);
            files.put(
                    i + ".spold",
                    utf8(utf8(spold("d" + i, "GLO", "o0|p" + i + "|1|kg", "O4|NAME|1|kg|" + flow.get(2)))
                            .replace("ExchangeId='NAME'", "ExchangeId='e' casNumber='" + flow.get(1) + "'")
                            .replace("NAME", flow.get(0))));
        }
        load(zip(folder.resolve("db.zip"), files));
        Map<String, JsonNode> factors = factors();
        return IntStream.range(0, flows.size())
                .mapToObj(i -> factors.get("d" + i))
                .toList();
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "Dinitrogen monoxide|273",
                "一氧化二氮|273",
                "N₂O|273",
                "Lachgas|273",
                "Laughing gas|273",
                "Protoxyde d’azote|273",
                "Óxido nitroso|273",
                "氧化亞氮|273",
                "Schwefelhexafluorid|25200",
                "Methan, fossil|29.8",
                "Méthane biogénique|27",
                "Metano biogénico|27",
                "Metano fósil|29.8",
                "Metano no fósil|27",
                "メタン|29.8",
                "Dioxyde de carbone (fossile)|1",
                "二酸化炭素|1",
                "Kohlendioxid, biogen|0",
                "Kohlendioxid, nicht fossil|0",
                "Carbon dioxide (not biogenic)|1",
                "Carbon dioxide, excluding biogenic|1",
                "811–97–2|1530",
                "Sulphur hexafluoride|25200",
                "六氟化硫|25200",
                "1,1,1,2-Tetrafluoroethane|1530",
                "Ethane, 1,1,1,2-tetrafluoro-|1530",
                "Ethane, 1,1,1,2-tetrafluoro-, HFC-134a|1530",
                "811-97-2|1530",
                "R134a|1530",
                "Coolant (CAS 811-97-2)|1530",
                "R-134|1260",
                "Freon 22|1960",
                "制冷剂R22|1960",
                "CFC-11|6230",
                "Methane, bromotrifluoro-, Halon 1301|7200",
                "Halon 1211|1930",
                "HFC-4310mee|1600",
                "PFC-318|10200",
                "R-C318|10200",
                "PFC-31-10|10000",
                "Perfluoropentane|9220",
                "七氟丙烷|3600",
                "HFO-1234ze(E)|1.37",
                "(Z)-HFC-1234ze|0.315",
                "R744|1",
                "R-290|0.02",
                "Perfluorodecalin (cis)|7800",
                // Half and half of HFC-32 and HFC-125; and 44, 52 and 4 % of HFC-125, HFC-143a and HFC-134a.
                "R410A|2255.5",
                "空调 R-410a 泄漏|2255.5",
                "R-404A|4728",
                "Methane (CH4), fossil|29.8",
                "Methane, non fossil|27",
                "甲烷（生物源）|27",
                "Carbon dioxide, non-biogenic|1",
                "Carbon dioxide (abiotic)|1",
                "二氧化碳（非生物源）|1",
                "Carbon dioxide, from soil or biomass stock|1",
                "Carbon dioxide, biomass|0"
            })
    void aNameGivesTheSameGwpInASheetAndADatabase(String name, double gwp) throws Exception {
        assertClose(gwp, complete(release(ISO, name, "")).footprint());
        assertClose(
                gwp,
                released(List.of(List.of(name, "", "air"))).get(0).get("kgCO2e").asDouble());
    }

    @Test
    void everyGasOfTheTableIsKnownByItsCasNumber() throws Exception {
        List<CSVRecord> table = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .get()
                .parse(Files.newBufferedReader(shared("lcia/methods/ipcc-ar6/ar6-gases.csv")))
                .stream()
                .filter(row -> row.get("indicator").equals("GWP100")
                        && !List.of("", "74-82-8").contains(row.get("cas")))
                .toList();
        assertEquals(247, table.size());
        List<JsonNode> factors = released(table.stream()
                .map(row -> List.of("substance", "000" + row.get("cas"), "air"))
                .toList());
        for (int i = 0; i < table.size(); i++) {
            double gwp = Double.parseDouble(table.get(i).get("factor"));
            assertClose(gwp, factors.get(i).get("kgCO2e").asDouble());
            assertClose(gwp, complete(release(ISO, table.get(i).get("cas"), "")).footprint());
            assertClose(
                    gwp,
                    complete(release(TSNR, "gas", table.get(i).get("cas")))
                            .figures()
                            .lines()
                            .get(0)
                            .factor());
        }
    }

    @Test
    void aBlendWeighsWhatItsNameLists() throws Exception {
        List<Factor> blends = CATALOG.library("ipcc-ar6").orElseThrow().factors().stream()
                .filter(factor -> factor.id().startsWith("r-"))
                .toList();
        assertTrue(blends.size() > 40);
        for (Factor blend : blends) {
            double whole = 0;
            double gwp = 0;
            for (String part :
                    blend.name().en().replaceAll("^\\S+ \\(|\\)$", "").split(", ")) {
                String gas = part.split(" ")[0];
                double percent = Double.parseDouble(part.split("[ %]")[1]);
                whole += percent;
                gwp += blend.provenance().caution().en().contains(gas)
                        ? 0
                        : percent / 100 * complete(release(ISO, gas, "")).footprint();
            }
            assertClose(100, whole);
            assertClose(gwp, blend.value());
        }
        assertHolds(text(release(ISO, "R-422D", "").findings().get(0)), "isobutane", "not counted");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "R-1234ze",
                "R32/R125",
                "R32/125",
                "CO2 (from wood)",
                "CH4 (CO2e)",
                "Methane (CO2-Äq.)",
                "Nitrous oxide (as N)",
                "R-744, as C",
                "R-600a",
                "Tetrafluoroethane",
                "CO2, fossil and biogenic",
                "E"
            })
    void aSheetRefusesANameThatIsNotOneKnownGas(String name) throws Exception {
        assertTrue(rules(release(ISO, name, "")).contains("gas.unknown"));
    }

    @Test
    void aDatabaseNamesWhatItDoesNotCount() throws Exception {
        List<List<String>> flows = List.of(
                List.of("Tetrafluoroethane", "", "air"),
                List.of("HFCs, unspecified", "", "air"),
                List.of("Refrigerant R-999X", "", "air"),
                List.of("Methane, bromodichloro-", "", "air"),
                List.of("Carbon dioxide (as N)", "", "air"),
                List.of("Methan, Dichlor-", "", "air"),
                List.of("Sonstige Treibhausgase", "", "air"),
                List.of("Methane, fossil", "74-82-8", "water"),
                List.of("其他温室气体", "", "air"));
        List<JsonNode> factors = released(flows);
        for (int i = 0; i < flows.size(); i++) {
            assertEquals(0, factors.get(i).get("kgCO2e").asDouble());
            assertHolds(
                    factors.get(i).get("caution").asText(),
                    "not counted",
                    flows.get(i).get(0));
        }
    }

    @Test
    void otherPollutantsRaiseNoDoubt() throws Exception {
        for (JsonNode factor : released(Stream.of(
                        "NMVOC, non-methane volatile organic compounds",
                        "Hydrogen fluoride",
                        "Fluoranthene",
                        "Carbon monoxide, fossil",
                        "Nitrogen oxides",
                        "非甲烷总烃")
                .map(name -> List.of(name, "", "air"))
                .toList())) {
            assertEquals("[\"no-gas\"]", factor.get("doubts").toString());
        }
    }

    @Test
    void theCasNumberGoesBeforeTheNameAndADisagreementIsSaid() throws Exception {
        JsonNode factor =
                released(List.of(List.of("HFC-134a", "359-35-3", "air"))).get(0);
        assertClose(1260, factor.get("kgCO2e").asDouble());
        assertHolds(factor.get("caution").asText(), "disagree", "HFC-134a");
    }

    @Test
    void uptakeByTheLandIsNegativeAndAnEquivalentIsNotWeighedAgain() throws Exception {
        List<JsonNode> factors = released(List.of(
                List.of("Carbon dioxide, to soil or biomass stock", "124-38-9", "soil"),
                List.of("Methane (CO2e)", "74-82-8", "air")));
        assertClose(-1, factors.get(0).get("kgCO2e").asDouble());
        assertClose(1, factors.get(1).get("kgCO2e").asDouble());
    }

    @Test
    void aLibrarysOwnFactorOrAParameterIsNotTakenForAGas() throws Exception {
        load(Files.writeString(folder.resolve("t.csv"), "name,factor,unit\nPropane,3,kgCO2e/kg\n"));
        Path sheet = Files.writeString(
                folder.resolve("s.csv"),
                "type,name,amount,unit,factor\nproduct,p,1,piece,\nparameter,R22,1810,,\nemission,flare,1,kg,propane\nemission,leak,1,kg,R22\n");
        assertClose(
                3 + 1810,
                succeed("calc", sheet, "--standard", ISO, "--format", "json")
                        .json()
                        .get("footprint")
                        .asDouble());
    }

    @Test
    void aStandardLeavesOutABlendButNotAFuelThatIsBurnt() throws Exception {
        assertEquals(
                Status.OUTSIDE_METHOD,
                release(GBT, "R410A", "2088").figures().lines().get(0).status());
        assertClose(3, release(GBT, "propane", "3").footprint());
    }

    /** The molar masses are 12 for C, 28 for N2, 16 for CH4, and 44 for CO2 and N2O. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Nitrous oxide (as N)                                 | 10024-97-2 | air                                      | 429  | 1 | ''
            N2O-N                                                | ''         | air                                      | 429  | 1 | ''
            Carbon dioxide, fossil, as C                         | 124-38-9   | air                                      | 44   | 12 | ''
            Carbon dioxide (as C)                                | ''         | air                                      | 44   | 12 | unknown-origin
            甲烷（生物源，以碳计）                                 | 74-82-8    | air                                      | 36   | 1 | ''
            Methane (CO2-Äq.)                                    | 74-82-8    | air                                      | 1    | 1 | ''
            Carbon dioxide, from biomass burning (deforestation) | 124-38-9   | air                                      | 1    | 1 | unknown-origin
            Nitrous oxide                                        | 10102-43-9 | air                                      | 273  | 1 | gas-number
            Coolant                                              | 811–97–2   | air                                      | 1530 | 1 | ''
            Nitrous oxide                                        | ''         | Natural Resources Canada/Emission to air | 273  | 1 | ''
            Nitrous oxide                                        | ''         | Resources and emissions/air              | 273  | 1 | ''
            """)
    void aFlowCountsAsItsNameNumberAndCompartmentSay(
            String name, String cas, String compartment, double kilograms, double per, String doubt) throws Exception {
        JsonNode factor = released(List.of(List.of(name, cas, compartment))).get(0);
        assertClose(kilograms / per, factor.get("kgCO2e").asDouble());
        assertEquals(doubt, factor.get("doubts").toString().replaceAll("[^a-z,-]", ""));
    }
}
