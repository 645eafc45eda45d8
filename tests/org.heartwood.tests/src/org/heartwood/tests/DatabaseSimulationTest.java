package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.JsonLdArchive.from;
import static org.heartwood.tests.JsonLdArchive.in;
import static org.heartwood.tests.JsonLdArchive.out;
import static org.heartwood.tests.JsonLdArchive.reference;
import static org.heartwood.tests.Sheets.ISO;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.analysis.Analyses;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Contribution;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulator;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Simulation with a database's own distributions, against closed forms. */
class DatabaseSimulationTest extends SampledDatabase {
    @Test
    void theStudysSpreadsAndTheDatabasesMultiply() throws Exception {
        storeUsual();
        JsonNode json = simulate(sheet(VENEER + ",gsd=1.1,factor_gsd=1.3"));
        double own = Math.hypot(Math.log(1.1), Math.log(1.3));
        double all = Math.hypot(own, Math.hypot(LINK, CO2));
        assertLognormal(6, all, json.at("/variants/base"));
        assertEquals(
                "sampled 2",
                json.at("/databases/0/status").asText() + " " + json.at("/databases/0/uncertainExchanges"));
        JsonNode first = json.at("/variants/base/drivers/0");
        assertEquals(
                "database db",
                first.get("kind").asText() + " " + first.get("name").asText());
        double database = variance(LINK) + variance(CO2);
        assertNear(database / (database + variance(Math.log(1.1)) + variance(Math.log(1.3))), first.get("share"), 1e-9);
    }

    private static double variance(double sigma) {
        return Math.exp(sigma * sigma) * Math.expm1(sigma * sigma);
    }

    /** The amount is 3. A lognormal's median need not be the amount. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '"', textBlock = """
            NORMAL     | 'mean':3,'sd':0.5                | 3        | 3        | 0.5
            UNIFORM    | 'minimum':1,'maximum':7          | 4        | 4        | 1.732051
            TRIANGLE   | 'minimum':1,'mode':3,'maximum':8 | 3.816700 | 4        | 1.471960
            LOG_NORMAL | 'geomMean':2.5,'geomSd':1.2      | 2.5      | 2.541899 | 0.467321
            """)
    void eachShapeHasItsMoments(String kind, String parameters, double median, double mean, double sd)
            throws Exception {
        store("", 3, spread(kind, parameters));
        JsonNode drawn = simulate(sheet(VENEER)).at("/variants/base");
        assertNear(2 * median, drawn.get("median"), 0.015);
        assertNear(2 * mean, drawn.get("mean"), 0.01);
        assertNear(2 * sd, drawn.get("sd"), 0.02);
    }

    /** Resin takes back a of itself through veneer, so it scores 1 / (1 - a). */
    private void storeLoop(double most) throws Exception {
        new JsonLdArchive()
                .process(
                        "gluing",
                        "",
                        reference("resin", 1),
                        out("CO2", 1),
                        in("veneer", 0.5, from("peeling") + spread("UNIFORM", "'minimum':0.2,'maximum':" + most)))
                .process("peeling", "", reference("veneer", 1), in("resin", 1, from("gluing")))
                .store(folder);
    }

    @Test
    void aLoopIsSolvedInEachDraw() throws Exception {
        storeLoop(0.8);
        JsonNode drawn = simulate(sheet(VENEER)).at("/variants/base");
        double mean = Math.log(0.8 / 0.2) / 0.6;
        assertNear(mean, drawn.get("mean"), 0.01);
        assertNear(Math.sqrt((1 / 0.2 - 1 / 0.8) / 0.6 - mean * mean), drawn.get("sd"), 0.02);
    }

    @Test
    void aDrawInWhichALoopDoesNotCloseIsCounted() throws Exception {
        storeLoop(1.2);
        JsonNode json = simulate(sheet(VENEER));
        assertNear(0.2 * RUNS, json.get("failedRuns"), 0.04);
        assertNear(1 / (1 - 0.6), json.at("/variants/base/median"), 0.03);
    }

    @Test
    void linesAndVariantsShareEachExchange() throws Exception {
        store("", 3, gsd(1.2));
        // The variant buys the veneer's resin itself, which changes nothing in any draw.
        JsonNode json = simulate(sheet(VENEER + ",variant:own=0,variant:less=0.9\n"
                + "Mill,material,resin,1,kg,factor=db:gluing,variant:own=3"));
        assertLognormal(9, CO2, json.at("/variants/base"));
        JsonNode own = json.at("/variants/own");
        assertEquals(
                "0.0 0.0 0.0 []",
                Stream.of("differenceSd", "lowerThanBase", "higherThanBase")
                                .map(key -> own.get(key).asDouble() + " ")
                                .reduce("", String::concat)
                        + own.get("differenceDrivers"));
        assertNear(1, json.at("/variants/less/lowerThanBase"), 0);
        assertNear(json.at("/variants/base/sd").asDouble() * 0.6 / 9, json.at("/variants/less/differenceSd"), 1e-9);
    }

    @Test
    void theProductsOfOneDataSetMoveTogether() throws Exception {
        new JsonLdArchive()
                .process("peeling", "", reference("veneer", 3), out("cores", 1), out("CO2", 8, gsd(1.2)))
                .store(folder);
        String lines = VENEER + "/veneer\nMill,material,cores,1,kg,factor=db:peeling/cores";
        assertLognormal(4, CO2, simulate(sheet(lines)).at("/variants/base"));
    }

    @Test
    void aFormulaSetsTheDemandInEachDraw() throws Exception {
        storeUsual();
        JsonNode json = simulate(
                sheet("Mill,material,veneer,rate^2,kg,factor=db:peeling\n,parameter,rate,2,,gsd=1.1"),
                "--method",
                "traci-2.1");
        double squared = 2 * Math.log(1.1);
        assertLognormal(24, Math.hypot(squared, Math.hypot(LINK, CO2)), impact(json, "base", Result.FOOTPRINT.key()));
        assertLognormal(0.08, Math.hypot(squared, LINK), impact(json, "base", "acidification"));
    }

    private static Calculations calculations(Path sheet) throws InputException {
        Catalog catalog = Catalog.installed();
        return new Calculations(
                catalog,
                new Calculator(catalog)
                        .scoped(catalog.read(sheet), Request.under(ISO).withMethod("traci-2.1", "")));
    }

    @Test
    void allIndicatorsComeFromOneSetOfDraws() throws Exception {
        storeUsual();
        Calculations calculations = calculations(sheet(VENEER + ",gsd=1.1"));
        Simulator simulator =
                Simulator.inAllIndicators(calculations, new Simulation.Settings(RUNS, 5, false), Progress.NONE);
        simulator.run(2);
        double[] footprints = simulator.draws("base", Result.FOOTPRINT);
        double[] acid = simulator.draws(
                "base", calculations.method().indicator("acidification").orElseThrow());
        // The amount and the link cancel in the ratio, which leaves the spread of the CO2 alone.
        double squares = 0;
        for (int draw = 0; draw < RUNS; draw++) {
            squares += Math.pow(Math.log(footprints[draw] / acid[draw] / 300), 2);
        }
        assertEquals(CO2, Math.sqrt(squares / RUNS), 0.015 * CO2);
    }

    @Test
    void neitherThreadsNorOtherIndicatorsChangeADraw() throws Exception {
        storeUsual();
        Path sheet = sheet(VENEER + ",gsd=1.1,variant:less=0.5");
        JsonNode all = simulate(sheet, "--method", "traci-2.1", "--threads", 1);
        assertEquals(all, simulate(sheet, "--method", "traci-2.1", "--threads", 3));
        assertNotEquals(
                all.get("variants"),
                simulate(sheet, "--method", "traci-2.1", "--seed", 2).get("variants"));
        assertNear(
                impact(all, "less", "acidification").get("sd").asDouble(),
                simulate(sheet, "--method", "traci-2.1", "--indicator", "acidification")
                        .at("/variants/less/sd"),
                1e-9);
        assertNear(
                impact(all, "less", Result.FOOTPRINT.key()).get("sd").asDouble(),
                simulate(sheet).at("/variants/less/sd"),
                1e-9);
    }

    @Test
    void theShareTakenAsExactReachesIntoTheDatabase() throws Exception {
        store("", 3, gsd(1.2));
        JsonNode json =
                simulate(sheet(VENEER + "\nMill,material,cores,1,kg,factor=db:coring"), "--method", "traci-2.1");
        assertNear(2.0 / 8, json.at("/variants/base/unstatedShare"), 1e-9);
        JsonNode acid = impact(json, "base", "acidification");
        assertNear(1, acid.get("unstatedShare"), 0);
        assertEquals(0, acid.get("sd").asDouble());
    }

    @Test
    void aSpreadInKgCo2eHoldsInProportionInAnotherIndicator() throws Exception {
        store("", 3, "");
        JsonNode json =
                simulate(sheet(VENEER + ",factor_sd=0.6"), "--method", "traci-2.1", "--indicator", "acidification");
        assertNear(0.002, json.at("/variants/base/sd"), 0.02);
    }

    @Test
    void aVariantDoesNotWinByWhatIsUnassessed() throws Exception {
        storeUsual();
        Path sheet = sheet(VENEER + ",variant:typed=0\nMill,material,other veneer,0,kg,factor=5,variant:typed=1");
        JsonNode acid = impact(simulate(sheet, "--method", "traci-2.1"), "typed", "acidification");
        assertTrue(acid.get("mean").isNull() && acid.get("lowerThanBase").isNull(), acid::toString);
        assertEquals(1, acid.get("unassessedLines").asInt());
        assertHolds(acid.get("doubt").asText(), "typed");
        assertHolds(command(sheet, "--method", "traci-2.1").out(), "cannot be ranked", "Acidification", "drawn too");
        assertHolds(command(sheet, "--method", "traci-2.1", "--lang", "zh").out(), "配对抽样", "一并参与抽样");
        assertHolds(
                command(sheet, "--method", "traci-2.1", "--indicator", "acidification")
                        .out(),
                "whatever the draws say");
        assertHolds(
                command(sheet, "--method", "traci-2.1", "--format", "csv").out(),
                "failedRuns,indicator,unit",
                ",smog,");
    }

    @Test
    void aMethodThatKnowsNoFlowStillDrawsTheGases() throws Exception {
        new JsonLdArchive()
                .process("peeling", "", reference("veneer", 1), out("CO2", 6, gsd(1.2)))
                .store(folder);
        assertLognormal(
                6,
                CO2,
                simulate(sheet(VENEER), "--method", "traci-2.1", "--match", "id")
                        .at("/variants/base"));
    }

    @Test
    void aVariantOnCertainDataHasNoSpreadAtAll() throws Exception {
        storeUsual();
        JsonNode cores = simulate(
                        sheet(VENEER + ",variant:cores=0\nMill,material,cores,0,kg,factor=db:coring,variant:cores=0.7"))
                .at("/variants/cores");
        assertEquals(0, cores.get("sd").asDouble());
        assertEquals("db", cores.at("/differenceDrivers/0/name").asText());
        // The base is above 1.4 but for ln(6 / 1.4) / 0.4446 = 3.27 deviations.
        assertEquals(0.99947, cores.get("lowerThanBase").asDouble(), 0.0005);
    }

    @Test
    void aScoreThatCancelsStillHasASpread() throws Exception {
        String sulfur = listed("Sulfur dioxide");
        String normal = spread("NORMAL", "'mean':0.3,'sd':0.03");
        new JsonLdArchive()
                .flow(sulfur, "ELEMENTARY_FLOW", ",'name':'Sulfur dioxide','category':'Emission to air'")
                .process("gluing", "", reference("resin", 1), out("CO2", 1), out(sulfur, -0.1))
                .process(
                        "peeling", "", reference("veneer", 1), in("resin", 3, from("gluing")), out(sulfur, 0.3, normal))
                .store(folder);
        assertNear(
                0.03,
                simulate(sheet(VENEER), "--method", "traci-2.1", "--indicator", "acidification")
                        .at("/variants/base/sd"),
                0.02);
    }

    @Test
    void aResultOutsideItsOwnIntervalIsPointedOut() throws Exception {
        store("", 3, spread("UNIFORM", "'minimum':0,'maximum':3000"));
        assertHolds(command(sheet(VENEER)).out(), "outside its own interval");
        storeUsual();
        assertFalse(command(sheet(VENEER)).out().contains("outside its own interval"));
    }

    /** The veneer emits 0.1 kg itself, and draws 3 kg of resin at 0.2 kg each. The resin's range is far from its amount. */
    @Test
    void theLcaReportWarnsOfItTooAndATraceLeadsToTheEmitter() throws Exception {
        String sulfur = listed("Sulfur dioxide");
        new JsonLdArchive()
                .flow(sulfur, "ELEMENTARY_FLOW", ",'name':'Sulfur dioxide','category':'Emission to air'")
                .process(
                        "gluing",
                        "",
                        reference("resin", 1),
                        out("CO2", 1),
                        out(sulfur, 0.2, spread("UNIFORM", "'minimum':0,'maximum':3000")))
                .process("peeling", "", reference("veneer", 1), in("resin", 3, from("gluing")), out(sulfur, 0.1))
                .store(folder);
        Path sheet = sheet(VENEER);
        Path page = folder.resolve("mill.html");
        Commands.succeed("report", sheet, "--standard", Sheets.ISO, "--method", "traci-2.1", "-o", page);
        assertHolds(Files.readString(page), "outside its own interval in Acidification");

        Catalog catalog = Catalog.installed();
        var assessment = new Calculator(catalog)
                .assess(catalog.read(sheet), Request.under(Sheets.ISO).withMethod("traci-2.1", ""));
        Result acid =
                assessment.result(assessment.method().indicator("acidification").orElseThrow());
        List<Contribution> path = Contribution.heaviestPath(
                catalog,
                Sheets.installation().libraries(),
                acid,
                acid.figures().contributors().get(0));
        assertEquals(2, path.size());
        assertEquals(0.6 / 0.7, path.get(1).value() / acid.footprint(), 1e-12);
    }

    @Test
    void aReportKeepsTheScoresBesideADatabase() throws Exception {
        storeUsual();
        Simulation drawn = new Analyses(calculations(sheet(VENEER + ",tir=3,ter=3,ger=3")), "")
                .simulationInAllIndicators(Progress.NONE);
        assertTrue(drawn.settings().fromScores() && drawn.samplesDatabase());
        assertEquals(
                Input.Kind.DATABASE,
                drawn.variants().get(0).drivers().get(0).input().kind());
        assertEquals(
                Input.Kind.FACTOR,
                drawn.variants().get(0).drivers().get(1).input().kind());
    }

    /** The scored line is counted in acidification alone. */
    @Test
    void aScoredEmissionHasASpreadInItsIndicator() throws Exception {
        Path sheet = sheet("Mill,emission,Sulfur dioxide,2,kg,compartment=air,tir=4,ter=4,ger=4");
        JsonNode acid = impact(simulate(sheet, "--method", "traci-2.1", "--from-scores"), "base", "acidification");
        assertNear(2, acid.get("median"), 0.01);
        assertEquals("amount", acid.at("/drivers/0/kind").asText());
    }
}
