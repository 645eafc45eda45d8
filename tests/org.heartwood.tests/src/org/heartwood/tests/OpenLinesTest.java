package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Databases.shared;
import static org.heartwood.tests.Databases.spold;
import static org.heartwood.tests.FactoryFiles.entry;
import static org.heartwood.tests.Sheets.attempt;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.Counterparts;
import org.heartwood.core.Calculator;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.edit.matching.Proposer;
import org.heartwood.edit.matching.Row;
import org.heartwood.edit.matching.Survey;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;

/** Links a model's open lines to installed databases. */
class OpenLinesTest extends ModelCase {
    /** 10 kWh of power at 0.5, and 4 kg of scrap at 0.25: 6. */
    private static final String MODEL = """
            Database|mill
            Activity|pressing
            unit|kilogram
            Exchanges
            name|amount|unit|location|type|reference product|database
            grid|36|megajoule|CN|technosphere|power|ecoinvent
            landfill|-4|kilogram|GLO|technosphere|scrap|ecoinvent
            """;

    @AfterEach
    void forgetChoices() throws IOException {
        Files.deleteIfExists(installation().folder().path().resolve("choices.csv"));
    }

    private void install(String name, double power) throws IOException {
        Path source = Commands.zip(
                folder.resolve(name + ".zip"),
                Map.of(
                        "a.spold",
                                spold("grid", "CN", "o0|power|1|kWh", "O4|Carbon dioxide, fossil|" + power + "|kg|air"),
                        "b.spold", spold("turbine", "CN", "o0|power|1|kWh", "O4|Carbon dioxide, fossil|9|kg|air"),
                        "c.spold",
                                spold("landfill", "GLO", "o0|scrap|-1|kg", "O4|Carbon dioxide, fossil|0.25|kg|air")));
        succeed("library", "import", source, "--name", name);
    }

    private Commands.Outcome open(String rows) throws IOException {
        return succeed("import", BrightwayTest.workbook(folder.resolve("m.xlsx"), rows), "-o", study(), "--partial");
    }

    /** By the item's name. */
    private Map<String, JsonNode> proposals() throws IOException {
        Map<String, JsonNode> found = new HashMap<>();
        succeed("match", study(), "--format", "json")
                .json()
                .forEach(item -> found.put(item.get("name").asText(), item.get("proposals")));
        return found;
    }

    @Test
    void exactMatchesComeFirstAndTheNextImportRemembersThem() throws IOException {
        install("one", 0.5);
        open(MODEL);
        JsonNode power = proposals().get("power");
        assertEquals("one:grid", power.get(0).get("reference").asText());
        assertTrue(power.get(0).get("sound").asBoolean());
        assertEquals("one:turbine", power.get(1).get("reference").asText());
        assertTrue(power.get(1).get("proxy").asBoolean());
        succeed("match", study(), "--accept");
        assertEquals(6, gross(study()), 1e-12);

        assertHolds(open(MODEL.replace("|36|", "|72|")).out(), "linked the same reference");
        assertEquals(11, gross(study()), 1e-12);
        // Another place is another reference, and a guess is never accepted unseen.
        open(MODEL.replace("|CN|", "|DE|"));
        succeed("match", study(), "--accept", "--proxies");
        assertEquals(1, proposals().size());
    }

    @Test
    void theOfficialGridComesBeforeAnotherStandardsCopyOfIt() throws IOException {
        open(MODEL.replace("|power|", "|electricity, medium voltage|"));
        assertEquals(
                "china-electricity:national-footprint-2024",
                proposals()
                        .get("electricity, medium voltage")
                        .get(0)
                        .get("reference")
                        .asText());
    }

    /** 2 kWh less, at 0.5, whichever way the model writes it. */
    @Test
    void aCreditKeepsItsSign() throws IOException {
        install("one", 0.5);
        for (String credit : List.of("2|kilowatt hour|CN|substitution", "-2|kilowatt hour|CN|technosphere")) {
            open(MODEL + "grid|" + credit + "|power|ecoinvent");
            succeed("match", study(), "--link", "one");
            assertEquals(5, gross(study()), 1e-12, credit);
        }
    }

    @Test
    void ofTwoLibrariesTheUserChoosesOne() throws IOException {
        install("one", 0.5);
        install("two", 0.7);
        open(MODEL);
        succeed("match", study(), "--accept");
        assertEquals(2, proposals().size());
        assertRefused(run("match", study(), "--link", "three"), "three");
        succeed("match", study(), "--link", "two");
        assertEquals(8, gross(study()), 1e-12);
    }

    @Test
    void aTreatmentIsNotLinkedWithTheWrongSignNorAProductInAnotherUnit() throws IOException {
        install("one", 0.5);
        open(MODEL.replace("|-4|", "|4|").replace("megajoule", "kilogram"));
        succeed("match", study(), "--link", "one");
        assertFalse(proposals().get("scrap").get(0).get("sound").asBoolean());
        assertFalse(proposals().get("power").toString().contains("one:"));
    }

    /** ecoinvent's market for sorted scrap makes +1, so Brightway counts −4 kg of it as a credit, and not as waste. */
    @Test
    void aNegativeInputThatWasTakenForWasteIsNotLinkedToAProductUnseen() throws IOException {
        Databases.load(Commands.zip(
                folder.resolve("db.zip"),
                Map.of("a.spold", spold("market", "GLO", "o0|scrap|1|kg", "O4|Carbon dioxide, fossil|0.25|kg|air"))));
        open(MODEL.replace("landfill", "market"));
        succeed("match", study(), "--accept");
        succeed("match", study(), "--link", "db");
        JsonNode first = proposals().get("scrap").get(0);
        assertEquals("db:market", first.get("reference").asText());
        assertFalse(first.get("sound").asBoolean());
    }

    @Test
    void aSimilarNameIsProposedOnlyForTheSameThing() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (String name :
                List.of("Urea, granular, bagged, dry", "Urea resin", "Coal, combusted", "Coal, washed, dry")) {
            String id = "p" + files.size();
            files.put(id + ".spold", spold(id, "CN", "o0|" + name + "|1|kg", "O4|Carbon dioxide, fossil|1|kg|air"));
        }
        succeed("library", "import", Commands.zip(folder.resolve("one.zip"), files), "--name", "one");
        open(
                MODEL
                        + "urea, as N|1|kilogram||technosphere\ncoal, hard|1|kilogram||technosphere\ncoal, burned in boiler|1|kilogram||technosphere");
        Map<String, JsonNode> found = proposals();
        Map.of("urea, as N", "one:p0", "coal, hard", "one:p3", "coal, burned in boiler", "one:p2")
                .forEach((name, expected) -> assertEquals(
                        List.of(expected),
                        found.get(name).findValuesAsText("reference").stream()
                                .filter(each -> each.startsWith("one:"))
                                .toList()));
    }

    @Test
    void anImportDeclaresItsUnitAndBurntFuelCountsInProduction() throws Exception {
        open(MODEL + "diesel, burned in tractor|1|megajoule||technosphere\nburnt lime|1|kilogram||technosphere");
        assertEquals("1 kg", Studies.read(study()).study().get(Field.DECLARED_UNIT));
        assertEquals("production", entry("diesel, burned in tractor").get(Field.STAGE));
        assertEquals("", entry("burnt lime").get(Field.STAGE));
    }

    @Test
    void aFactorIsTypedPerTheUnitOfItsLine() throws Exception {
        open(MODEL + "factory|2|unit||technosphere\nwell|3|meter||technosphere");
        Map<String, String> units = new HashMap<>();
        Survey.of(Sheets.CATALOG, Studies.read(study()), Progress.NONE)
                .forEach(item -> units.put(item.first().name(), item.units().get(0)));
        assertEquals(List.of("piece", "m", "kg"), List.of(units.get("factory"), units.get("well"), units.get("scrap")));
    }

    /** 10 kg of CO2 over 1000 kg, or half of it over 600 kg. */
    @Test
    void sharesThatAreThoseOfTheMassesAllocateByMass() throws Exception {
        for (double first : List.of(0.6, 0.5)) {
            JsonNode report = report(
                    new JsonLdArchive()
                            .process(
                                    "Peeling",
                                    shared(
                                            "PHYSICAL",
                                            share("PHYSICAL", "veneer", first, ""),
                                            share("PHYSICAL", "cores", 1 - first, "")),
                                    JsonLdArchive.reference("veneer", 600),
                                    JsonLdArchive.out("cores", 400),
                                    JsonLdArchive.out("CO2", 10)),
                    "--product",
                    "veneer");
            assertEquals(10 * first / 600, report.get("gross").asDouble(), 1e-12);
            assertEquals(first == 0.6 ? "mass" : "percent", entry("Peeling").get(Field.ALLOCATION));
        }
    }

    @Test
    void theLinesOfEveryProcessAreListed() throws IOException {
        open(
                MODEL
                        + "Activity|other\nunit|kilogram\nExchanges\nname|amount|unit|type\nglue|1|kilogram|technosphere\nother|0.5|kilogram|technosphere");
        assertEquals(3, proposals().size());
    }

    @Test
    void noProposalIsMadeForAnotherThing() throws IOException {
        Map<String, byte[]> files = new HashMap<>();
        for (String product : List.of(
                "Hydrogen, liquid|1|kg",
                "Steel, scrap|1|kg",
                "Polyethylene, low density|1|kg",
                "Electricity, at grid|1|kWh")) {
            String id = "p" + files.size();
            files.put(id + ".spold", spold(id, "CN", "o0|" + product, "O4|Carbon dioxide, fossil|1|kg|air"));
        }
        succeed("library", "import", Commands.zip(folder.resolve("one.zip"), files), "--name", "one");
        List<String> others = List.of("zinc oxide", "magnesium oxide", "zeolite, powder", "hydrogen, gaseous");
        open(MODEL
                + others.stream()
                        .map(name -> name + "|1|kilogram||technosphere\n")
                        .collect(Collectors.joining())
                + """
                tap water|1|kilogram||technosphere
                steel, unalloyed|1|kilogram||technosphere
                polyethylene, high density|1|kilogram||technosphere
                electricity, high voltage|1|kilowatt hour|GLO|technosphere
                electricity, low voltage|1|kilowatt hour|CN|technosphere
                """);
        Map<String, JsonNode> found = proposals();
        others.forEach(name -> assertEquals(0, found.get(name).size(), name));
        assertHolds(found.get("tap water").get(0).get("name").asText(), "Tap water");
        assertFalse(found.get("steel, unalloyed").toString().contains("one:"));
        assertFalse(found.get("polyethylene, high density").toString().contains("one:"));
        assertEquals(
                List.of("World electricity 2024"),
                found.get("electricity, high voltage").findValuesAsText("name"));
        assertEquals(
                "one:p3",
                found.get("electricity, low voltage").get(0).get("reference").asText());
    }

    private static final String ROUTES = """
            Database|routes
            Activity|ammonia production, steam reforming
            reference product|ammonia
            unit|kilogram
            comment|From natural gas.
            Exchanges
            name|amount|unit|type
            ZX-1|0.001|kilogram|technosphere
            ZX-2|5|kilowatt hour|technosphere
            Activity|ammonia production, electrolysis
            reference product|ammonia
            unit|kilogram
            comment|From water.
            Exchanges
            name|amount|unit|type
            ZX-1|7|kilogram|technosphere
            ZX-3|9|kilogram|technosphere
            """;

    @Test
    void theItemsOfOneProductComeByTheirLikelyEmissions() throws Exception {
        open(ROUTES);
        List<Row> rows = Proposer.rows(installation(), Sheets.CATALOG, Studies.read(study()), true, Progress.NONE);
        assertEquals(
                List.of("ZX-2: 5 kWh, 1", "ZX-1: 0.001 kg, 2"),
                rows.stream()
                        .map(Row::item)
                        .map(item -> item.first().name() + ": " + item.amount().in(Locale.ENGLISH) + ", "
                                + item.lines().size())
                        .toList());
    }

    @Test
    void productsOfOneNameAreToldApartByTheirRoutes() throws Exception {
        assertHolds(open(ROUTES).out(), "1 kg of ammonia (steam reforming)");
        Inventory study = Studies.read(study());
        var range = new ProductRange(study);
        assertEquals(
                List.of("ammonia (steam reforming)", "ammonia (electrolysis)"),
                List.copyOf(range.names().values()));
        Inventory other = study.ofProduct(range.products().get(1).id());
        assertEquals("1 kg", other.study().get(Field.DECLARED_UNIT));
        assertEquals("From water.", other.study().get(Field.TECHNOLOGY));
        Result result = new Calculator(Sheets.CATALOG).calculate(other, Request.AS_STUDIED);
        assertEquals(1, result.inventory().processes().size());
        assertEquals("electrolysis · ammonia", ProductName.of(result).routeFirst());
        var years = new TreeMap<>(Map.of("2025", other, "2026", study));
        assertEquals(
                other.study().get(Field.PRODUCT),
                Counterparts.ofOneProduct(years).get("2026").study().get(Field.PRODUCT));
    }

    @Test
    void flowsThatDifferOnlyInTheirIdsAreOneRow() throws IOException {
        var archive = new JsonLdArchive()
                .flow("a", "PRODUCT_FLOW", ",'name':'ZX-1'")
                .flow("b", "PRODUCT_FLOW", ",'name':'ZX-1'")
                .process(
                        "Peeling",
                        "",
                        JsonLdArchive.reference("veneer", 1),
                        JsonLdArchive.in("a", 2, ""),
                        JsonLdArchive.in("b", 3, ""));
        assertHolds(attempt(archive, "--partial").out(), "ZX-1 | kg (lines: 2)");
        assertEquals(1, succeed("match", study(), "--format", "json").json().size());
    }

    @Test
    void documentationFillsTheStudyAndAnExportComesBackWhole() throws Exception {
        report(new JsonLdArchive()
                .process(
                        "Peeling",
                        ",'description':'One shift','processDocumentation':{'validFrom':'2011-01-01-05:00',"
                                + "'validUntil':'2011-12-31T00:00:00Z','intendedApplication':'For buyers'}",
                        JsonLdArchive.reference("veneer", 1),
                        JsonLdArchive.out("CO2", 2)));
        Entry own = Studies.read(study()).study();
        assertEquals(
                List.of("2011-01-01", "2011-12-31", "For buyers", "One shift"),
                Stream.of(Field.PERIOD_START, Field.PERIOD_END, Field.GOAL, Field.TECHNOLOGY)
                        .map(own::get)
                        .toList());

        Path exported = folder.resolve("out.zip");
        succeed("export", study(), "--to", "openlca", "-o", exported);
        JsonNode again = succeed("import", exported, "-o", folder.resolve("again.lca"), "--format", "json")
                .json()
                .get("report");
        assertEquals("veneer", again.get("system").asText());
        assertEquals(0, again.get("notHeld").size());
    }
}
