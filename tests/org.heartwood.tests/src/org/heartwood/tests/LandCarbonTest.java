package org.heartwood.tests;

import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ISO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.internal.lookup.ImpactFinder;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Carbon that land releases or takes up keeps its sign and its origin, on the way in and out. */
class LandCarbonTest extends ModelCase {
    private static final String FARM = """
            Database|farm
            Activity|baking
            unit|kilogram
            Exchanges
            name|amount|unit|categories|type
            Carbon dioxide, from soil or biomass stock|1|kilogram|air|biosphere
            Carbon dioxide, fossil|7|kilogram|air|biosphere
            field|1|kilogram||technosphere

            Activity|field
            unit|kilogram
            Exchanges
            name|amount|unit|categories|type
            """;

    private static void assertOrigins(Path study, String fossil, String landUse) {
        String said = succeed("calc", study).out().replaceAll(" +", " ");
        assertTrue(said.contains("non-biogenic emissions " + fossil), said);
        assertTrue(said.contains("emissions less removals " + landUse), said);
        assertFalse(said.contains("adds nothing"), said);
    }

    private Path throughOpenLca(Path study) {
        Path zip = folder.resolve("out.zip");
        Path back = folder.resolve("back.lca");
        succeed("export", study, "--standard", ISO, "--to", "openlca", "-o", zip);
        succeed("import", zip, "-o", back);
        return back;
    }

    /** 7 fossil, and 1 released less 3 taken up. */
    @ParameterizedTest
    @ValueSource(
            strings = {
                "Carbon dioxide, to soil or biomass stock|3|kilogram|soil",
                "Carbon dioxide, to soil or biomass stock|3000|gram|soil::agricultural",
                "Carbon dioxide, to soil or biomass stock|3|kilogram|air",
                "carbon dioxide (land use change)|3|kilogram|natural resource::in air"
            })
    void uptakeIsSubtractedWhereverItsProcessIs(String row) throws IOException {
        Path book = BrightwayTest.workbook(folder.resolve("farm.xlsx"), FARM + row + "|biosphere");
        succeed("import", book, "-o", study(), "--foreground", "baking");
        assertEquals(5, gross(study()), 1e-12);
        succeed("import", book, "-o", study());
        for (Path study : List.of(study(), throughOpenLca(study()))) {
            assertEquals(5, gross(study), 1e-12);
            assertOrigins(study, "7.0", "-2.0");
        }
    }

    /** The inventory lists outputs less inputs, and a method's own factor for the flow gives the sign. */
    @ParameterizedTest
    @CsvSource({"emission,CO2 to soil or biomass stock,soil,3", "resource,CO2 land use change,air,-3"})
    void uptakeWithAnIdKeepsItsAmountInTheInventory(String type, String name, String compartment, double listed)
            throws Exception {
        Inventory study = Sheets.read("Farm,product,grain,1,kg\nFarm,%s,%s,3,kg,compartment=%s,flow id=land"
                        .formatted(type, name, compartment))
                .withStudy(Field.STANDARD, ISO);
        Catalog catalog = Sheets.installation().catalog();
        Assessment assessed =
                new Calculator(catalog).assess(ImpactFinder.withSomeMethod(catalog, study), Request.AS_STUDIED);
        assertEquals(-3, assessed.footprint().figures().gross(), 1e-12);
        assertEquals(List.of(listed), List.copyOf(assessed.inventory().flows().values()));
    }

    /** 2 kg of CO2 and 1 kg of methane at 29.8. */
    @Test
    void aGasWithNoCompartmentKeepsItsOrigin() throws IOException {
        Path sheet = Files.writeString(folder.resolve("farm.csv"), Sheets.csv("""
                Farm,product,grain,1,kg
                Farm,emission,CO2 land use change,2,kg
                Farm,emission,CH4 land use change,1,kg
                Farm,emission,CO2,7,kg"""));
        assertOrigins(throughOpenLca(sheet), "7.0", "31.8");
    }
}
