package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Databases.load;
import static org.heartwood.tests.Databases.shared;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Factor tables as their publishers give them. Each expected value is a cell of the source. */
@SideBySide
class PublicTablesTest {
    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
    }

    private static Path original(String file) {
        return shared("factors/originals/" + file);
    }

    private static List<Factor> search(String words) throws InputException {
        return installation().libraries().get("db").library().search(words);
    }

    private static void assertFirst(String words, double value, String per, Category category) throws InputException {
        Factor found = search(words).get(0);
        assertClose(value, found.value());
        assertEquals("kgCO2e/" + per + " " + category, found.unit() + " " + found.category());
    }

    @Test
    void desnz2024TakesNoFactorFromACopyOnAScratchWorksheet() throws Exception {
        JsonNode report = load(original("ghg-conversion-factors-2024-FlatFormat_v1_1.xlsx"));
        assertFirst("butane tonnes", 3033.38067, "tonne", Category.FUEL);
        assertFirst("wtt butane tonnes", 344.30947, "tonne", Category.FUEL_SUPPLY);
        assertFirst("db:7_400_4000_5_1", 0.20705, "kWh", Category.ELECTRICITY);
        assertFirst("db:27_303_3081_14_1", 0.85353, "tonne.km", Category.TRANSPORT);
        assertFirst("db:19_500_5000_15_1", 7.75127, "tonne", Category.MATERIAL);
        // The publisher leaves the first blank, and gives the second in kWh.
        assertEquals(List.of(), search("db:4_300_3244_4_1"));
        assertEquals(List.of(), search("db:6_300_3000_4_5"));
        assertHolds(report.get("skipped").toString(), "Front page", "Sheet1:4");
        Factor outside = search("db:99_103_1031_3_2").get(0);
        assertEquals("0.0 {CO2 biogenic=1.91}", outside.value() + " " + outside.gases());
        assertTrue(report.get("findings").findParents("rule").stream()
                .anyMatch(finding -> finding.get("rule").asText().equals("factors.unnamed-worksheet")
                        && finding.get("where").asText().contains("Sheet2")));
    }

    @Test
    void desnz2021GivesTheTotalsAndNotTheRowsOfGases() throws Exception {
        load(original("conversion-factors-2021-flat-file-automatic-processing.xls"));
        assertFirst("butane gross", 0.2224, "kWh", Category.FUEL);
        assertTrue(search("").stream()
                .allMatch(factor -> factor.gases()
                        .keySet()
                        .equals(
                                factor.name().en().matches("(?is).*outside of scopes.*")
                                        ? Set.of("CO2 biogenic")
                                        : Set.of())));
        assertEquals(
                1,
                search("fuels butane gross").stream()
                        .filter(factor -> factor.category() == Category.FUEL)
                        .count());
    }

    @Test
    void theEpaHubIsManyTablesOnOneWorksheet() throws Exception {
        load(original("ghg-emission-factors-hub-2025.xlsx"));
        assertFirst("anthracite short ton", 2602 + 0.276 * 29.8 + 0.040 * 273, "short ton", Category.FUEL);
        assertFirst("stationary natural gas scf", 0.05444 + 0.00103e-3 * 29.8 + 0.0001e-3 * 273, "scf", Category.FUEL);
        assertFirst("CAMX total", (436.655 + 0.025 * 29.8 + 0.003 * 273) * 0.45359237, "MWh", Category.ELECTRICITY);
        assertFirst("mobile CO2 dieselfuel", 10.21, "gallon", Category.FUEL);
        assertFirst("aluminum cans recycled", 60, "Short Ton", Category.WASTE);
        assertFirst("HFC-23 CHF3", 12400, "kg", Category.EMISSION);
        assertTrue(search("").stream().allMatch(Factor::isUsable));
    }

    @Test
    void climatiqNeedsAChoiceAndItsCoalIsTheTotal() throws Exception {
        Path file = original("OpenEmissionFactorsDB.csv");
        assertRefused(run("library", "import", file, "--name", "db"), "kgCO2e-AR5", "kgCO2e-AR4");
        assertEquals(
                6181,
                load(file, "--column", "kgCO2e-AR5", "--column", "kgCO2e-AR4")
                        .get("factors")
                        .asInt());
        assertFirst("coal-(domestic)-gb-2021", 2883.26, "tonne", Category.FUEL);
    }

    @Test
    void theNaicsTableIsReadWithOrWithoutMargins() throws Exception {
        Path file = original("SupplyChainGHGEmissionFactors_v1.3.0_NAICS_CO2e_USD2022.csv");
        assertRefused(run("library", "import", file, "--name", "db"), "without Margins", "with Margins");
        load(file, "--column", "Supply Chain Emission Factors with Margins");
        assertFirst("111110 soybean", 0.532, "2022 USD", Category.MATERIAL);
    }

    @Test
    void anInventoryIsNoFactorTable() {
        assertRefused(
                run("library", "import", original("lci-ammonia.xlsx"), "--name", "db"), "no table of emission factors");
    }

    @Test
    void aDatabasesDoubtsAreFindingsAtTheirDataSets() throws Exception {
        JsonNode findings = load(shared("uslci/uslci-2020q3-jsonld-v1.zip")).get("findings");
        JsonNode cutOff = findings.findParents("rule").stream()
                .filter(finding -> finding.get("rule").asText().equals("library.cut-off"))
                .findFirst()
                .orElseThrow();
        assertTrue(cutOff.get("where").asText().matches("(?s).+ \\([-0-9a-f]{36}\\): .+"), cutOff::toString);
    }
}
