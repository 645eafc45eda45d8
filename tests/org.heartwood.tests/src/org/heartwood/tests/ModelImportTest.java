package org.heartwood.tests;

import static org.heartwood.tests.Assessments.study;
import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Databases.mill;
import static org.heartwood.tests.FactoryFiles.entry;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.heartwood.tests.Sheets.attempt;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.util.List;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.Test;

/** What of an openLCA model becomes a study, and what the report says of it. */
class ModelImportTest extends ModelCase {
    @Test
    void aProductSystemKeepsItsLinksFormulasAndParameterSets() throws Exception {
        JsonNode report = report(mill(), "--system", "veneer");
        assertEquals(275, gross(study()), 1e-9);
        assertEquals(450, gross(study(), "--variant", "Hot"), 1e-9);
        assertEquals(275, gross(zip(mill())), 1e-9);
        assertEquals(3, report.get("imported").get("processes").asInt());
        assertEquals(1, report.get("otherProcesses").asInt());
        assertTrue(report.get("library").isNull()
                && report.get("changed").isEmpty()
                && report.get("notHeld").isEmpty());
        assertEquals("10*Load", entry("fuel").get(Field.AMOUNT));
        assertEquals("Litres a shift", entry("fuel").get(Field.NOTE));
        assertEquals(
                "0.01 t",
                entry("resin").get(Field.AMOUNT) + " " + entry("resin").get(Field.UNIT));
        assertEquals("One shift\nTime description: Summer", entry("Peeling").get(Field.NOTE));
    }

    @Test
    void theBackgroundBecomesALibraryWhichNoVariantReaches() throws Exception {
        JsonNode report = report(mill(), "--foreground", "Peeling", "--method", "ipcc-ar6");
        assertEquals("background-study", report.get("library").asText());
        assertEquals("background-study:resin", entry("resin").get(Field.FACTOR));
        assertHolds(report.get("notHeld").toString(), "model.variant", "Hot", "Resin.json");
        Databases.removeAll();
        assertEquals(275, gross(study()), 1e-9);
        assertEquals((150 + 40 + 10) * 2.5, gross(study(), "--variant", "Hot"), 1e-9);
    }

    @Test
    void aLibraryOfAnotherFileIsNotReplaced() throws Exception {
        succeed(
                "library",
                "import",
                Commands.zip(folder.resolve("other.zip"), mill().files),
                "--name",
                "background-study");
        assertEquals(
                "background-study-2",
                report(mill(), "--foreground", "Peeling").get("library").asText());
        assertEquals(
                "background-study-2",
                report(mill(), "--foreground", "Peeling").get("library").asText());
    }

    @Test
    void chosenProcessesFollowTheirOwnProviders() throws Exception {
        // At a load of 1: 30 + 10 × 100 + 10, of which a kg of cores bears 0.25 / 400.
        assertEquals(0.65, report(mill(), "--product", "cores").get("gross").asDouble(), 1e-12);
        assertEquals(2, report(mill(), "--foreground", "Resin").get("gross").asDouble(), 1e-12);
        assertRefused(attempt(mill(), "--system", "Plywood"), "Plywood", "“Veneer”");
        assertRefused(attempt(mill(), "--foreground", "Peelling"), "Nearest: Peeling");
        assertRefused(attempt(mill(), "--product", "Cores", "--into", study()), "without --into");
        JsonLdArchive two = mill().add("product_systems", "Glue", "'refProcess':{'@id':'Resin'}");
        assertRefused(attempt(two), "“Glue”", "--system");
        assertRefused(run("calc", zip(two)), "import --system");
    }

    @Test
    void namesakesAreToldApartAndAnArchiveWithNoModelIsRefused() throws Exception {
        var archive = new JsonLdArchive();
        assertRefused(attempt(archive), "holds no process", "library import");
        for (String id : List.of("a", "b", "c")) {
            archive.process(id, ",'name':'Peeling','location':{'@id':'cn','name':'CN'}", reference("veneer", 1));
        }
        assertRefused(attempt(archive, "--product", "Peeling"), "Several are called", "b (Peeling)");
        assertHolds(report(archive).get("changed").toString(), "model.product", "model.name");
        assertEquals(
                List.of("Peeling", "Peeling (CN)", "Peeling (2)"),
                Studies.read(study()).processes().stream()
                        .map(ProcessEntry::name)
                        .toList());
    }

    @Test
    void aReferenceToAnAbsentDatabaseStaysOpen() throws Exception {
        JsonLdArchive archive = new JsonLdArchive()
                .process(
                        "Peeling",
                        "",
                        reference("veneer", 1),
                        out("offcuts", 4),
                        in(
                                "resin",
                                2,
                                ",'defaultProvider':{'@id':'x','name':'market for resin','location':'GLO','library':'ecoinvent'}"))
                .process("Burning", "", in("offcuts", 1, ""), out("CO2", 0.5));
        assertRefused(attempt(archive, "--foreground", "Peeling"), "resin", "--partial");
        assertFalse(Files.exists(study())
                || Sheets.installation().libraries().find("background-study").isPresent());
        assertHolds(attempt(archive, "--partial").out(), "market for resin | GLO | kg | ecoinvent", "So far 2 kgCO2e");
        assertTrue(OpenLine.isOpen(entry("resin")));
        assertEquals(
                new OpenLine("ecoinvent", "market for resin", "resin", "GLO", "kg", "x", "resin", false),
                OpenLine.of(entry("resin")).orElseThrow());
    }

    @Test
    void theFilesResultsStandBesideOursAndAResultMayProvide() throws Exception {
        JsonLdArchive archive = mill().add(
                        "results",
                        "Run",
                        "'productSystem':{'@id':'Veneer'},'flowResults':[" + reference("veneer", 2000) + ","
                                + out("CO2", 275)
                                + "],'impactResults':[{'indicator':{'name':'Climate change','refUnit':'kg CO2 eq'},'amount':250},"
                                + "{'indicator':{'name':'Noise','refUnit':'dB'},'amount':3}]");
        assertHolds(
                attempt(archive, "--foreground", "Peeling").out(),
                "Climate change, for 2000 kg veneer: 250 kg CO2 eq in the file, and 275 here (10.0%)",
                "no such indicator",
                "six figures: 1 of 1");
        assertVeneer(
                2 * 6,
                new JsonLdArchive()
                        .process("Peeling", "", reference("veneer", 1), in("resin", 2, from("EPD")))
                        .add(
                                "results",
                                "EPD",
                                "'flowResults':[" + reference("resin", 10)
                                        + "],'impactResults':[{'indicator':{'name':'GWP-fossil','refUnit':'kg CO2 eq'},'amount':60}]"));
    }

    @Test
    void damageIsNamedAndWhatIsSoundComesInIfAsked() throws Exception {
        JsonLdArchive archive = mill().process(
                        "Burning", "", in("offcuts", 1, ""), out("CO2", 0.5), "{'flow':{'@id':'CO2'},'amount':'much'}");
        archive.files.put("processes/Resin.json", Commands.utf8("{\"name\":\n  \"Resin\",,"));
        assertRefused(
                attempt(archive),
                "processes/Resin.json is not valid JSON at line 2, column",
                "Burning › Carbon dioxide, fossil",
                "--partial");
        assertRefused(run("calc", zip(archive)), "processes/Resin.json");
        JsonNode report = report(archive, "--partial");
        assertEquals(2, report.get("damaged").size());
        assertEquals(List.of("resin"), report.get("open").findValuesAsText("product"));
        assertEquals((60 + 10) * 2.5, report.get("gross").asDouble(), 1e-9);
        archive.files.put("processes/Resin.json", Commands.utf8("[".repeat(300)));
        assertRefused(attempt(archive), "processes/Resin.json", "200");
    }
}
