package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.ISO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import org.heartwood.core.result.Result;
import org.junit.jupiter.api.Test;

/** A database whose distributions cannot be drawn is taken as exact, and the simulation says why. */
class UnsampledDatabaseTest extends SampledDatabase {
    private static void assertStatus(String status, JsonNode json) {
        assertEquals(1, json.get("databases").size(), json.get("databases")::toString);
        assertEquals(status, json.at("/databases/0/status").asText());
        assertEquals("sampling." + status, json.at("/findings/0/rule").asText());
    }

    @Test
    void withoutTheDatabasesDistributionsItSimulatesAsBeforeAndSaysWhy() throws Exception {
        store("", 3, "");
        Path study = folder.resolve("mill.lca");
        succeed("import", sheet(VENEER + ",gsd=1.1"), "--standard", ISO, "--method", "traci-2.1", "-o", study);
        JsonNode plain = simulate(study);
        assertStatus("no-distributions", plain);
        assertLognormal(6, Math.log(1.1), plain.at("/variants/base"));
        assertHolds(command(study).out(), "states no distribution");

        Databases.removeAll();
        JsonNode gone = simulate(study);
        assertStatus("not-installed", gone);
        assertEquals(plain.get("variants"), gone.get("variants"));
        assertLognormal(0.02, Math.log(1.1), impact(simulate(study, "--method", "traci-2.1"), "base", "acidification"));

        store(gsd(1.5), 4, "");
        JsonNode changed = simulate(study);
        assertStatus("changed", changed);
        assertEquals(plain.get("variants"), changed.get("variants"));
    }

    @Test
    void pinnedScoresThatTheLibraryNoLongerGivesAreNotDrawn() throws Exception {
        storeUsual();
        Path study = folder.resolve("mill.lca");
        succeed("import", sheet(VENEER), "--standard", ISO, "--method", "traci-2.1", "-o", study);
        Files.writeString(study, Files.readString(study).replace("0.02", "0.05"));
        JsonNode json = simulate(study, "--method", "traci-2.1");
        JsonNode acid = impact(json, "base", "acidification");
        assertNear(0.05, acid.get("p97_5"), 1e-12);
        assertLognormal(6, Math.hypot(LINK, CO2), impact(json, "base", "global-warming"));
        assertHolds(json.get("findings").toString(), "sampling.changed", "Acidification");
    }

    @Test
    void distributionsElsewhereInTheDatabaseDoNotCount() throws Exception {
        storeUsual();
        assertStatus("no-distributions", simulate(sheet("Mill,material,cores,1,kg,factor=db:coring,gsd=1.1")));
        assertFalse(simulate(sheet("Mill,material,glue,1,kg,factor=2,gsd=1.1")).has("databases"));
    }

    @Test
    void aLibraryOfFormatOneSaysHowToGetItsDistributions() throws Exception {
        Files.copy(
                Sheets.CHECKOUT.resolve("tests/fixtures/format-1/db.hwl"),
                Sheets.installation().folder().made("libraries").resolve("db.hwl"));
        String unit = Databases.factors().get("grid").get("unit").asText();
        JsonNode json = simulate(sheet("Mill,electricity,power,1," + unit + ",factor=db:grid,gsd=1.1"));
        assertStatus("no-flows", json);
        assertHolds(json.at("/databases/0/message").asText(), "again under the same name");
    }

    @Test
    void pinnedScoresWhoseMethodIsGoneStayExactBesideTheFootprint() throws Exception {
        storeUsual();
        Path table = Files.writeString(
                folder.resolve("acid.csv"),
                "indicator,unit,flow_id,factor\nAcid,mol," + listed("Sulfur dioxide") + ",10\n");
        Path study = folder.resolve("mill.lca");
        succeed("methods", "import", table, "--name", "acid");
        try {
            succeed("import", sheet(VENEER), "--standard", ISO, "--method", "acid", "-o", study);
            assertLognormal(0.2, LINK, simulate(study, "--method", "acid").at("/variants/base"));
        } finally {
            succeed("methods", "remove", "acid");
        }
        JsonNode json = simulate(study, "--method", "acid");
        assertNear(0.2, json.at("/variants/base/p97_5"), 1e-12);
        assertLognormal(6, Math.hypot(LINK, CO2), impact(json, "base", Result.FOOTPRINT.key()));
        assertHolds(json.get("findings").toString(), "method is not installed");
    }
}
