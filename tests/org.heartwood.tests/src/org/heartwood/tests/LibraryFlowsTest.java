package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.assertRefused;
import static org.heartwood.tests.Commands.run;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Commands.unzip;
import static org.heartwood.tests.Commands.utf8;
import static org.heartwood.tests.Commands.zip;
import static org.heartwood.tests.Databases.factors;
import static org.heartwood.tests.Databases.spold;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.Background;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.internal.lookup.GwpSet;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.edit.BackgroundCopy;
import org.heartwood.edit.Edits;
import org.heartwood.library.Product;
import org.heartwood.library.StoredLibrary;
import org.heartwood.model.Study;
import org.heartwood.store.Snapshot;
import org.heartwood.store.Studies;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** A database's elementary flows, and what its products score. The figures are illustrative. */
class LibraryFlowsTest {
    private static final String METHOD = """
            indicator,unit,flow_id,flow_name,compartment,location,flow_unit,factor,direction
            Climate change,kg CO2 eq,CO2,Carbon dioxide,air,,kg,1,Output
            Acidification,kg SO2 eq,SO2,Sulfur dioxide,air,,kg,1.5,Output
            Acidification,kg SO2 eq,SO2,Sulfur dioxide,air,CN,kg,4,Output
            Minerals,kg Sb eq,ore,Ore,resource,,kg,0.1,Input
            """;

    @TempDir
    Path folder;

    @BeforeEach
    void importMethod() throws Exception {
        Databases.loadMethod(Files.writeString(folder.resolve("m.csv"), METHOD), "m");
    }

    @AfterEach
    void forget() throws InputException {
        Databases.removeAll();
        installation().methods().remove("m");
    }

    private static JsonLdArchive archive() {
        return new JsonLdArchive()
                .flow("SO2", "ELEMENTARY_FLOW", ",'category':'Emission to air','cas':'7446-09-5'")
                .flow("soot", "ELEMENTARY_FLOW", ",'category':'Emission to air'")
                .flow("Methane, fossil", "ELEMENTARY_FLOW", ",'category':'Emission to air'")
                .flow("ore", "ELEMENTARY_FLOW", ",'category':'Resource/in ground'");
    }

    /**
     * A kg of veneer takes 0.5 kg of resin, and a kg of resin takes 0.4 kg of veneer. So one kg of veneer needs 1.25 kg
     * of veneer and 0.625 kg of resin.
     */
    private static JsonLdArchive loop() {
        return archive()
                .process(
                        "peeling",
                        "",
                        reference("veneer", 2),
                        in("resin", 1, from("gluing")),
                        out("CO2", 4),
                        out("SO2", 0.002, ",'unit':{'@id':'t'}"),
                        out("soot", 0.8))
                .process(
                        "gluing",
                        "",
                        reference("resin", 1),
                        in("veneer", 0.4, from("peeling")),
                        out("SO2", 0.8, ",'location':{'code':'CN'}"),
                        in("ore", 8, ""));
    }

    private static Factor factor(Catalog catalog, String id) {
        return catalog.library("db").orElseThrow().matching(id).get(0);
    }

    private static Map<String, Double> inventory(String id, double amount) {
        Catalog catalog = Catalog.installed();
        Map<String, Double> amounts = new TreeMap<>();
        catalog.background()
                .flows(Map.of(factor(catalog, id), amount))
                .orElseThrow()
                .forEach(each ->
                        amounts.merge(each.flow().id() + " " + each.flow().unit(), each.netOutput(), Double::sum));
        amounts.replaceAll((flow, net) -> Math.rint(net * 1e9) / 1e9);
        return amounts;
    }

    private static double impact(JsonNode product, String key) {
        return product.get("impacts").get(key).asDouble(Double.NaN);
    }

    private static Path stored() throws InputException {
        return installation().folder().made("libraries").resolve("db.hwl");
    }

    private static void assertScoresOfTheLoop() throws Exception {
        JsonNode veneer = factors("--method", "m").get("peeling");
        assertClose(1.25 * 2, impact(veneer, "climate-change"));
        assertClose(1.25 * 1 * 1.5 + 0.625 * 0.8 * 4, impact(veneer, "acidification"));
        assertClose(0.625 * 8 * 0.1, impact(veneer, "minerals"));
        assertEquals(1, veneer.at("/unassessed/flows").asInt());
        assertClose(
                0.5 / (2.5 + 1.75 + 0.5 + 5), veneer.at("/unassessed/massShare").asDouble());
        assertEquals(0, veneer.get("opposed").size());
    }

    @Test
    void aProductScoresItsWholeSupplyChainWithRegionalFactorsAndSaysWhatIsLeftOut() throws Exception {
        loop().store(folder);
        assertScoresOfTheLoop();
        assertEquals(Map.of("CO2 kg", 5.0, "SO2 kg", 3.5, "soot kg", 1.0, "ore kg", -10.0), inventory("peeling", 2));
        Commands.Outcome table = succeed("library", "factors", "db", "--method", "m", "--indicator", "acidification");
        assertHolds(table.out(), "acidification (kg SO2 eq)", "3.875");
        assertFalse(table.out().contains("minerals"));
        assertHolds(table.err(), "soot (Emission to air)");
        assertHolds(
                succeed("library", "factors", "db", "--method", "m", "--format", "csv")
                        .out(),
                "doubts,climate-change,acidification,minerals,unassessedFlows");
        assertRefused(run("library", "factors", "db", "--indicator", "acidification"), "--method");
    }

    @Test
    void relinkingKeepsTheFlows() throws Exception {
        loop().store(folder);
        StoredLibrary first = installation().libraries().get("db");
        installation()
                .libraries()
                .relink(Catalog.installed(), first, first.linking())
                .store();
        assertScoresOfTheLoop();
    }

    /** A study that buys 2 kg of resin, after that resin's process has been copied into it. */
    private static Inventory withCopiedResin(String method) throws Exception {
        Catalog catalog = Catalog.installed();
        Result before = new Calculator(catalog)
                .calculate(
                        Sheets.read(Sheets.withProduct("material,a,2,kg,factor=db:gluing")),
                        Request.under(Sheets.ISO).withMethod(method, ""));
        Study study = Studies.of(before.inventory(), Map.of(VariantEntry.BASE, before));
        Factor resin = factor(catalog, "gluing");
        Product product = installation().libraries().product(resin).orElseThrow();
        BackgroundCopy.apply(
                new Edits(study),
                resin,
                product,
                installation().libraries().directFlows(resin, product, Progress.NONE),
                GwpSet.usual(catalog),
                Locale.ENGLISH);
        return Snapshot.of(study, "");
    }

    @Test
    void aCopiedProcessTakesItsFlowsAlongOrSaysThatItHasNot() throws Exception {
        loop().store(folder);
        Assessment copied = new Calculator(Catalog.installed()).assess(withCopiedResin("m"), Request.AS_STUDIED);
        ImpactMethod method = copied.method();
        assertClose(2 * 0.4 * 2.5, copied.footprint().footprint());
        assertClose(
                2 * (0.8 * 4 + 0.4 * 3.875),
                copied.score(method.indicator("acidification").orElseThrow())
                        .value()
                        .orElseThrow());
        assertClose(
                2 * (8 * 0.1 + 0.4 * 0.5),
                copied.score(method.indicator("minerals").orElseThrow()).value().orElseThrow());
        assertHolds(withCopiedResin("").processes().get(1).entry().get(Field.NOTE), "other elementary flows (2)");
    }

    @Test
    void flowsAreSharedAsTheGasesAre() throws Exception {
        String shares = ",'allocationFactors':[%s]"
                .formatted(
                        String.join(
                                ",",
                                "{'allocationType':'PHYSICAL_ALLOCATION','product':{'@id':'veneer'},'value':0.75}",
                                "{'allocationType':'PHYSICAL_ALLOCATION','product':{'@id':'cores'},'value':0.25}",
                                "{'allocationType':'CAUSAL_ALLOCATION','product':{'@id':'veneer'},'exchange':{'internalId':3},'value':0.1}",
                                "{'allocationType':'CAUSAL_ALLOCATION','product':{'@id':'cores'},'exchange':{'internalId':3},'value':0.9}"));
        JsonLdArchive archive = archive()
                .process("peeling", shares, reference("veneer", 2), out("cores", 5), out("SO2", 20, ",'internalId':3"));
        archive.store(folder, "--allocation", "physical");
        assertEquals(Map.of("SO2 kg", 20 * 0.25 / 5), inventory("peeling/cores", 1));
        archive.store(folder, "--allocation", "causal");
        assertEquals(Map.of("SO2 kg", 3.6), inventory("peeling/cores", 1));
        assertEquals(Map.of("SO2 kg", 1.0), inventory("peeling/veneer", 1));
        archive.store(folder, "--allocation", "none");
        assertEquals(Map.of(), inventory("peeling/cores", 1));
    }

    @Test
    void whatCannotBeAssessedIsNoZero() throws Exception {
        archive()
                .process("sooting", "", reference("cores", 1), out("soot", 1), out("Methane, fossil", 2))
                .add(
                        "results",
                        "bought",
                        "'flowResults':[%s],'impactResults':[{'indicator':{'name':'GWP100','refUnit':'kg CO2e'},'amount':6}]"
                                .formatted(reference("resin", 2)))
                .process(
                        "peeling",
                        "",
                        reference("veneer", 1),
                        in("resin", 2, from("bought")),
                        out("CO2", 1),
                        "{'flow':{'@id':'SO2'}}")
                .store(folder);
        Map<String, JsonNode> products = factors("--method", "m");
        assertTrue(products.get("sooting").at("/impacts/climate-change").isNull());
        assertClose(2 * 29.8, products.get("sooting").at("/unassessed/kgCO2e").asDouble());
        assertClose(3, impact(products.get("bought"), "climate-change"));
        assertTrue(products.get("bought").at("/impacts/acidification").isNull());
        JsonNode veneer = products.get("peeling");
        assertClose(1 + 2 * 3, impact(veneer, "climate-change"));
        assertClose(6, veneer.at("/unassessed/kgCO2e").asDouble());
        assertEquals(1, veneer.at("/unassessed/flows").asInt(), "the SO2 that has no amount");
        assertHolds(problem("sooting"), "can assess none");
    }

    private static String problem(String id) throws InputException {
        Catalog catalog = Catalog.installed();
        return catalog.background()
                .problem(factor(catalog, id), catalog.method("m"), Matching.ALL)
                .orElseThrow()
                .in(Locale.ENGLISH);
    }

    @Test
    void anEmissionAmongTheInputsIsNettedAndWarnedOf() throws Exception {
        archive()
                .process("gluing", "", reference("resin", 1), in("SO2", 3, ""), out("SO2", 1))
                .process("peeling", "", reference("veneer", 1), in("resin", 2, from("gluing")))
                .process("crediting", "", reference("cores", 1), out("SO2", -1))
                .store(folder);
        Map<String, JsonNode> products = factors("--method", "m");
        assertClose(2 * (1 - 3) * 1.5, impact(products.get("peeling"), "acidification"));
        assertEquals(
                "SO2 (Emission to air)",
                products.get("peeling").at("/opposed/0").asText());
        assertEquals(0, products.get("crediting").get("opposed").size());
    }

    @Test
    void aMethodThatKnowsNoneOfTheFlowsIsRefused() throws Exception {
        archive().process("sooting", "", reference("cores", 1), out("soot", 1)).store(folder);
        assertRefused(run("library", "factors", "db", "--method", "m"), "knows none of the 1", "mapping");
        assertRefused(run("library", "factors", "db", "--method", "m", "--match", "id"), "by id");
    }

    @Test
    void aDatabaseWithNoElementaryFlowsIsNoTableOfZeros() throws Exception {
        archive().process("peeling", "", reference("veneer", 1)).store(folder);
        assertTrue(factors("--method", "m")
                .get("peeling")
                .at("/impacts/acidification")
                .isNull());
    }

    @Test
    void aTableOfCo2eCountsInClimateChangeAlone() throws Exception {
        Databases.load(Files.writeString(folder.resolve("t.csv"), "id,name,factor,unit\nwax,wax,7,kgCO2e/kg\n"));
        JsonNode wax = factors("--method", "m").get("wax");
        assertClose(7, impact(wax, "climate-change"));
        assertTrue(wax.at("/impacts/acidification").isNull());
    }

    @Test
    void aFlowThatIsStatedInSeveralUnitsIsOneFlow() throws Exception {
        Databases.load(zip(
                folder.resolve("db.zip"),
                Map.of(
                        "a.spold", spold("mill", "CN", "o0|board|1|m3", "i5|power|2|kWh|grid", "O4|SO2|500|g|air"),
                        "b.spold", spold("grid", "CN", "o0|power|1|kWh", "O4|SO2|3|kg|air"))));
        assertEquals(Map.of("SO2 kg", 6.5), inventory("mill", 1));
    }

    @Test
    void aLibraryOfFormatOneIsClimateOnlyAndSaysHowToGetTheRest() throws Exception {
        Files.copy(CHECKOUT.resolve("tests/fixtures/format-1/db.hwl"), stored());
        assertRefused(
                run("library", "factors", "db", "--method", "m"), "greenhouse gases only", "again under the same name");
        StoredLibrary old = installation().libraries().get("db");
        assertTrue(installation()
                .libraries()
                .relink(Catalog.installed(), old, old.linking())
                .store()
                .isClimateOnly());
        assertHolds(problem("grid"), "greenhouse gases only");
    }

    @Test
    void aFactorThatWasPinnedFromAnotherVersionHasNoScores() throws Exception {
        loop().store(folder);
        Factor pinned = factor(Catalog.installed(), "peeling");
        archive().process("peeling", "", reference("veneer", 1), out("CO2", 9)).store(folder);
        Background background = Catalog.installed().background();
        ImpactMethod method = Catalog.installed().method("m");
        assertTrue(background.scores(pinned, method, Matching.ALL).isEmpty());
        assertTrue(background.flows(Map.of(pinned, 1.0)).isEmpty());
        assertHolds(
                background.problem(pinned, method, Matching.ALL).orElseThrow().in(Locale.ENGLISH), "has changed");
    }

    @Test
    void aMethodThatIsImportedAgainIsSolvedAgain() throws Exception {
        loop().store(folder);
        assertScoresOfTheLoop();
        Databases.loadMethod(Files.writeString(folder.resolve("m.csv"), METHOD.replace("0.1,", "0.25,")), "m");
        assertClose(0.625 * 8 * 0.25, impact(factors("--method", "m").get("peeling"), "minerals"));
    }

    @Test
    void damagedFlowsAreNamedAndLeaveTheFootprints() throws Exception {
        loop().store(folder);
        Map<String, byte[]> whole = unzip(stored());
        List<UnaryOperator<String>> damages = List.of(
                text -> "lost",
                text -> text.substring(0, text.stripTrailing().lastIndexOf('\n')),
                text -> text.replace(".0,", "x,"));
        for (String table : List.of("elementary.csv", "exchanges.csv")) {
            for (UnaryOperator<String> damage : damages) {
                Map<String, byte[]> tables = new TreeMap<>(whole);
                tables.put(table, utf8(damage.apply(utf8(whole.get(table)))));
                Files.delete(stored());
                zip(stored(), tables);
                assertRefused(run("library", "factors", "db", "--method", "m"), "db.hwl", "damaged");
                assertClose(2.5, factors().get("peeling").get("kgCO2e").asDouble());
            }
        }
    }
}
