package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.example;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.csv;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A report prints a fixed sentence only if it is true of the study, and says something about it. */
@SideBySide
class ReportConditionsTest {
    @TempDir
    Path folder;

    private static void assertLacks(String text, String... parts) {
        assertEquals(List.of(), Stream.of(parts).filter(text::contains).toList());
    }

    @Test
    void theChairHasOneProcessNoFuelSupplyAndBurnsAFifthOfItsOffcuts() throws Exception {
        Printed report = Printed.of(example("chair.lca"), folder);
        assertLacks(report.text(), "its supply", "shared process", "Steam that", "bought fuel", "(formula 21)");
        assertHolds(
                report.text(),
                // 1.1 kg × 0.2, at 19 MJ/kg.
                "|Residues burnt|0.2200|",
                "|Residues not burnt|0.8800|",
                "|Biomass fuel *|4.180|",
                "By formula (8), burning the wood waste releases 0.171 kg",
                "the CH4 and N2O from it are not quantified",
                "|边角料|1.1 kg|",
                "gives electricity a factor of 0.8367",
                // 7.1618 kWh × (0.8367 − 0.6776).
                "|11.203|+1.139 (+11.3%)|");
        assertEquals(
                List.of("B1", "B2", "B3", "B4", "B5", "B6", "B7", "B8"),
                report.table("Items of the production stage").stream()
                        .map(row -> row.get(0))
                        .toList());
    }

    @Test
    void theWardrobesMethaneRestsOnDefaultsAndItsUncountedWaterHasItsRecordAndReading() throws Exception {
        String text = Printed.of(example("wardrobe.lca"), folder).text();
        assertLacks(text, "its supply", "no emission factor", "No emission factor", "CH4, biogenic", "bought fuel");
        assertHolds(
                text,
                "100.0% use defaults",
                "CH4 from wastewater: 4.70",
                "|自来水|6100 t|",
                "gives water per kg",
                "|Output of 床头柜加工|30,000 ");
    }

    @Test
    void theFloorSaysThatItsHeatLacksUpstreamAndDoesNotFaultThePrescribedGrid() throws Exception {
        String text = Printed.of(example("container-floor.lca"), folder).text();
        assertLacks(text, "regional grid", "taken whole", "Other sources in production", "E-05");
        assertHolds(
                text,
                "A fuel’s emissions include its supply",
                // The bought heat alone: 72.04 of the 712.87 before the credit.
                "are not the standard’s own and have no year make up 10.1%",
                "|No item that is marked as cut off is energy or a main material|not applicable|",
                "Bamboo strip mat",
                "|7.4.2|shall|The factor of purchased heat",
                "cover only the CO2 of generation",
                "Nothing is cut off, so",
                "|Principle|",
                "|Total (footprint)|707.94|",
                "“Production (C)” is 148.41 kgCO2e",
                // 795.95 kg at 10% moisture and 49% carbon; the film paper is an auxiliary.
                "|Raw materials *|354.56|");
    }

    @Test
    void theShelfStatesItsBiogenicCarbonAndItsStagesAndRanksItsWayOfCountingIt() throws Exception {
        String text = Printed.of(example("shelf-to-grave.lca"), folder).text();
        assertLacks(text, "taken whole", "|Factor|1 kgCO2e/kg|");
        assertHolds(
                text,
                // 18.691 + 12.844 − 19.063.
                "|For information: the total with biogenic CO2 emissions and removals|12.472|",
                "(the 0/0 convention)",
                "emissions at +1” changes it most, by -6.219",
                "|Biogenic CO2 (Landfill)|107 kg",
                "|Biogenic CO2 (Incineration)|1589 kg",
                // 0.012 t × (0.35 × 107 + 0.65 × 1589) kg/t.
                "|Biogenic CO2 emissions|12.844|no|",
                "Biogenic CO2 removals|-19.063|",
                "|The plywood mill adjoins the factory|",
                "|Use|shall|quantified|",
                "5 quantified; 1 not applicable",
                "Counted as biomass: Plywood.",
                "Disposal scenario (illustrative), Care instructions");
    }

    @Test
    void theBamboosConclusionNamesItsLifeAndItsChecklistOnlyWhatTheClauseAsks() throws Exception {
        String text = Printed.of(example("bamboo-flooring.lca"), folder).text();
        assertLacks(text, "|6.6|should|Electricity factors", "formula 21");
        assertHolds(text, "|should|Electricity factors fit", "turns on the assumed service life");
    }

    @Test
    void aPublicationIsNamedOnceAndEachUnitIsConverted() throws Exception {
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), csv(withProduct("""
                material,a,1,kg,factor=Wood plywood (by mass)
                material,b,1,kg,factor=welded-steel-pipe
                material,c,1,kg,factor=tw-moenv:pa6
                wastewater,sewage,2,t,factor=tw-moenv:wastewater-municipal""")));
        String text = Printed.of(sheet, folder, "--standard", GBT).text();
        assertLacks(text, "model-translated", "[4]");
        assertHolds(
                text,
                "secondary source); GB/T 46486-2025, in part citing GB/T 51366-2019|",
                "License 1.0; the names are unofficial translations",
                "|[3] \ncradle to gate|",
                "|Plywood (by mass)|",
                "2 t × 1 m³/t × ");
        assertTrue(text.lines().anyMatch(line -> line.startsWith("|7.1.1.5|") && line.endsWith("|needs judgement|")));
    }

    @Test
    void allocationSharesHaveTheSameDecimalsAndScoresComeWithTheirVariances() throws Exception {
        // 2600 and 288 of 2888.
        assertHolds(Printed.of(example("bamboo-flooring.lca"), folder).text(), "|100%|90.028%|9.972%|");
        assertHolds(Printed.of(example("copy-paper.lca"), folder).text(), "0, 0.0006, 0.008, 0.04, 0.12 (TeR)");
    }

    @Test
    void sewageWithAFactorCitesNoFormulaForCodAndItsSourceIsNamedWithoutRemarks() throws Exception {
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), csv(withProduct("""
                material,a,1,kg,factor=particleboard,density=680
                wastewater,sewage,2,m3,factor=tw-moenv:wastewater-municipal""")));
        Printed report = Printed.of(sheet, folder, "--standard", GBT);
        assertLacks(
                report.text().split("The software makes these checks")[0],
                "(8)–(11)",
                "model-translated",
                "Ministry of Environment");
        assertHolds(
                report.text(), "Chinese mainland; Taiwan, China", "|Of which: anaerobic treatment of wastewater|-|");
    }

    @Test
    void syntheticLeatherBringsNoBiogenicCarbon() throws Exception {
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), csv(withProduct("""
                material,plywood,4,kg,factor=1
                material,PU革,2,kg,factor=tw-moenv:pu-leather-wet
                storage,wood,3,kg,moisture=0,carbon fraction=0.5""")));
        assertEquals(
                List.of("In", "Raw materials *", "2.0000"),
                Printed.of(sheet, folder, "--standard", GBT)
                        .table("Biogenic carbon balance")
                        .get(0));
    }
}
