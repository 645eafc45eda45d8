package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Other factors for a study's power, among the alternatives and the measures. */
class ElectricityChoicesTest {
    private static final String NATIONAL = "China electricity footprint 2024";

    /** 100 + 50 + 2 × 10 = 170 kWh, which emit 80 + 36 + 12 = 128. */
    private static final String TWO_PLANTS = """
            P,product,desk,1,piece
            P,electricity,assembly,100,kWh,factor=0.8
            P,input,top,1,kg
            Mill,product,top,2,kg
            Mill,electricity,press,360,MJ,factor=0.2
            Mill,machine,saw,4,h,power=10,factor=0.6
            """;

    @TempDir
    Path folder;

    @AfterEach
    void removeLibraries() throws Exception {
        Databases.removeAll();
    }

    private JsonNode sensitivity(String rows) throws Exception {
        Path sheet = Files.writeString(folder.resolve("sheet.csv"), Sheets.csv(rows));
        return succeed("sensitivity", sheet, "--standard", ISO, "--lang", "en", "--format", "json")
                .json();
    }

    private static JsonNode with(JsonNode rows, String words) {
        return rows.valueStream()
                .filter(row -> row.toString().contains(words))
                .findFirst()
                .orElseThrow(() -> new AssertionError(rows));
    }

    @Test
    void thePowerOfEveryProcessIsSwapped() throws Exception {
        JsonNode json = sensitivity(TWO_PLANTS);
        assertClose(
                170 * 0.5777,
                with(json.get("alternatives"), NATIONAL).get("footprint").asDouble());
        assertClose(
                128 - 170 * 0.052,
                with(json.get("reductions"), "Replace all power by")
                        .get("saving")
                        .asDouble());
    }

    @Test
    void powerThatStaysIsNamed() throws Exception {
        JsonNode json = sensitivity(TWO_PLANTS + """
                Mill,electricity,roof,20,kWh,factor=0.04
                Mill,electricity,turbine,20,kWh
                Boiler,product,turbine,1,kWh
                Boiler,emission,CO2,1,kg
                """);
        JsonNode grid = with(json.get("alternatives"), NATIONAL);
        assertClose(170 * 0.5777 - 128, grid.get("change").asDouble());
        assertHolds(grid.get("choice").asText(), "all power but “roof”, “turbine”");
        assertClose(
                128 - 170 * 0.052,
                with(json.get("reductions"), "all power but “roof”, “turbine”")
                        .get("saving")
                        .asDouble());
    }

    @Test
    void anExportKeepsTheFactorThatItSharesWithThePowerBought() throws Exception {
        JsonNode json = sensitivity("""
                P,product,desk,1,piece
                P,export,sold,30,kWh,factor=cciasd-floor:electricity-grid
                P,electricity,bought,100,kWh,factor=cciasd-floor:electricity-grid
                """);
        assertClose(
                100 * (0.5777 - 0.052),
                with(json.get("reductions"), "Replace").get("saving").asDouble());
    }

    @Test
    void aFactorPerMegajouleIsLabelledSo() throws Exception {
        // An illustrative factor: 0.2 per MJ is 0.72 per kWh.
        Databases.load(Files.writeString(
                folder.resolve("table.csv"),
                "name,category,factor,unit,region,year\nIsland mix,electricity,0.2,kgCO2e/MJ,NZ,2024\n"));
        JsonNode island = with(sensitivity(TWO_PLANTS).get("alternatives"), "Island mix");
        assertHolds(island.get("choice").asText(), "0.2 kgCO2e/MJ");
        assertFalse(island.get("choice").asText().contains("kWh"));
        assertClose(170 * 0.72, island.get("footprint").asDouble());
    }
}
