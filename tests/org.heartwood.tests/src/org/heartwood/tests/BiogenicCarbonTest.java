package org.heartwood.tests;

import static org.heartwood.tests.Commands.assertHolds;
import static org.heartwood.tests.Commands.succeed;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.GBT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.calc;
import static org.heartwood.tests.Sheets.rules;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.core.display.Origins;
import org.heartwood.core.display.Origins.Part;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.Result;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A log of 1,200 kg holds 600 kg of carbon. Boards keep 300, chips 240, and 60 are burnt. The boards have 90 % of the value. */
class BiogenicCarbonTest {
    private static final String MILL = """
            Mill,product,boards,600,kg,price=7.2,allocation=%s
            Mill,product,wood chips,480,kg,price=1
            Mill,material,logs,1200,kg,factor=0.1,carbon fraction=0.5
            Mill,emission,boiler,220,kg,factor=co2-biogenic
            Mill,storage,wood,600,kg,carbon fraction=0.5
            """;

    private static String uptake(int kilograms) {
        return "Mill,emission,growth,-%d,kg,factor=co2-biogenic".formatted(kilograms);
    }

    /** Whatever the boards' share of the boiler, they keep the removal of their own 1,100 kg of CO2. */
    @ParameterizedTest
    @CsvSource({"value, 9, 10, true", "value, 9, 10, false", "mass, 5, 9, true", "mass, 5, 9, false"})
    void carbonFollowsThePhysicalFlow(String basis, double part, double whole, boolean stated) throws Exception {
        Result result = calc(ISO, MILL.formatted(basis) + (stated ? uptake(2200) : ""));
        var origins = new Origins(result, CATALOG);
        double share = part / whole;
        assertClose(120 * share / 600, result.footprint());
        assertClose(220 * share / 600, origins.value(Part.BIOGENIC_CO2).orElseThrow());
        assertClose(
                -(1100 + 220 * share) / 600,
                origins.value(Part.BIOGENIC_REMOVALS).orElseThrow());
        assertClose(
                (120 * share - 1100) / 600, origins.value(Part.WITH_BIOGENIC).orElseThrow());
        assertClose(0, Origins.balance(result).orElseThrow().remainder(Balance.Item::amount));
        assertFalse(rules(result).contains("biogenic.balance"));
    }

    @Test
    void carbonThatIsNotAccountedForIsAFinding() throws Exception {
        String rows = MILL.formatted("value") + uptake(3300);
        assertHolds(
                calc(ISO, rows).findings().stream().map(Sheets::text).toList().toString(),
                "1.5 kg C is taken up, and 1 kg C is released, stored or sold on");
        assertTrue(Origins.stated(Sheets.attempt(GBT, rows), CATALOG).isEmpty());
    }

    /** The logs, the uptake and the boiler have the same shares, and the bark's credit the opposite ones. */
    @ParameterizedTest
    @CsvSource({"90, 10", "40, 60", "0, 100", "100, 0"})
    void aCausalProcessIsTakenWhole(int boards, int chips) throws Exception {
        Result result = calc(ISO, """
                Mill,product,boards,600,kg
                Mill,product,chips,300,kg
                Mill,product,bark,120,kg,displaces=0.05,causal shares=%2$d;%1$d
                Mill,material,logs,1200,kg,factor=0.1,causal shares=%1$d;%2$d
                Mill,waste,sawdust,60,kg,factor=0.01,causal shares=%1$d;%2$d
                Mill,emission,growth,-2200,kg,factor=co2-biogenic,causal shares=%1$d;%2$d
                Mill,emission,boiler,220,kg,factor=co2-biogenic,causal shares=%1$d;%2$d
                Mill,storage,wood,600,kg,carbon fraction=0.5
                """.formatted(boards, chips));
        Balance mass = result.balances().get(0);
        assertClose(2, mass.of(Term.MATERIALS));
        assertClose(0.7, mass.of(Term.CO_PRODUCTS));
        assertClose(0.1, mass.of(Term.WASTE));
        Balance carbon = Origins.balance(result).orElseThrow();
        assertClose(1, carbon.of(Term.TAKEN_UP));
        assertClose(0.35, carbon.of(Term.CO_PRODUCTS));
        assertClose(0.1, carbon.of(Term.RELEASED));
        assertClose(0, carbon.remainder(Balance.Item::amount));
        assertClose(-(1100 + 2.2 * boards) / 600, removals(result));
        assertFalse(rules(result).contains("biogenic.balance"));
        assertFalse(rules(result).contains("amount.negative"));
    }

    /** The 6 kg of boards come from 10 kg of logs, and those from 12 kg of trees. */
    @Test
    void soIsOneInTheMiddleOfAChain() throws Exception {
        Balance mass = calc(ISO, """
                Shop,product,stool,1,piece,unit mass=6
                Shop,material,boards,6,kg
                Mill,product,boards,600,kg
                Mill,product,chips,400,kg
                Mill,material,logs,1000,kg,causal shares=70;30
                Mill,input,power,10,kWh,causal shares=0;100
                Forest,product,logs,10,kg
                Forest,material,trees,12,kg,factor=0.1
                Forest,waste,branches,2,kg,factor=0.1
                Grid,product,power,1,kWh
                Grid,emission,CO2,0.5,kg
                """).balances().get(0);
        assertClose(12, mass.of(Term.MATERIALS));
        assertClose(4, mass.of(Term.CO_PRODUCTS));
        assertClose(0, mass.remainder(Balance.Item::amount));
    }

    @ParameterizedTest
    @CsvSource({
        "'product,wood chips,480,kg,displaces=0.05'",
        "'product,bark,480,kg,displaces=0.05'",
        "'product,B2,480,kg,displaces=0.05'",
        "'product,B2,300,kg,displaces=0.05,carbon fraction=0.8'",
        "'waste,bark,480,kg,factor=0.05'"
    })
    void whatLeavesTakesItsRemovalWhateverItsName(String row) throws Exception {
        Result result = calc(ISO, leaving(row));
        assertClose(-(1100 + 220) / 600.0, removals(result));
        assertFalse(rules(result).contains("biogenic.balance"));
    }

    @Test
    void ashAndScrapTakeNoCarbon() throws Exception {
        for (String name : List.of("ash", "steel scrap")) {
            Result result = calc(ISO, leaving("product," + name + ",480,kg,displaces=0.05"));
            assertClose(0, Origins.balance(result).orElseThrow().of(Term.CO_PRODUCTS));
        }
    }

    @Test
    void aCoProductThatMayHoldTheMissingCarbonIsNamed() throws Exception {
        String rows = leaving("product,B2,480,kg,displaces=0.05") + "\nMill,material,cement,2,t,factor=800";
        assertHolds(
                calc(ISO, rows).findings().stream().map(Sheets::text).toList().toString(),
                "not counted as biomass: B2");
    }

    @Test
    void anUptakeIsReportedOnceAndAsARemoval(@TempDir Path folder) throws Exception {
        String rows = leaving("product,bark,480,kg,displaces=0.05");
        List<Result.Total> totals = calc(ISO, rows).totals();
        assertClose(220 / 600.0, totals.get(totals.size() - 1).value());
        Path study = folder.resolve("mill.lca");
        Path sheet = Files.writeString(folder.resolve("mill.csv"), Sheets.csv(rows.replace("-2200", "-2199.9999")));
        succeed("import", sheet, "--standard", ISO, "-o", study);
        String report = Printed.of(study, folder).text();
        assertTrue(report.matches("(?s).*CO2 of 0\\.36\\d* kg is released.*CO2 of 2\\.20* kg is removed.*"), report);
        assertFalse(report.contains("Outputs exceed inputs"));
    }

    @Test
    void packagingLeavesByTheSharesOnItsLine() throws Exception {
        Result result = calc(ISO, """
                Shop,product,stool,1,piece,unit mass=6
                Shop,material,boards,6,kg,factor=1
                Shop,packaging,paper box,2,kg,factor=1,recycled share=70,recovery share=10,energy recovery factor=0.1,disposal factor=0.9
                Shop,storage,wood,6,kg,carbon fraction=0.5
                Shop,emission,burning,11,kg,factor=co2-biogenic,stage=end-of-life
                """);
        Balance carbon = Origins.balance(result).orElseThrow();
        assertClose(0.7, carbon.of(Term.PACKAGING_RECYCLED));
        assertClose(0.1, carbon.of(Term.PACKAGING_BURNT));
        assertClose(0.2, carbon.of(Term.PACKAGING_DISPOSED));
        assertClose(0, carbon.remainder(Balance.Item::amount));
        assertClose(-11 - 1.1 / 3, removals(result));
        assertClose(
                11 + 1.1 / 3,
                new Origins(result, CATALOG).value(Part.BIOGENIC_CO2).orElseThrow());
    }

    /** Of the 3 kg of carbon that stay in the stool, half is recycled and 30 % burnt. */
    @ParameterizedTest
    @CsvSource({"factor=1", "provider=Mill"})
    void soDoMaterials(String burden) throws Exception {
        Result result = calc(
                ISO,
                """
                Shop,product,stool,1,piece,unit mass=6
                Shop,material,boards,8,kg,%s,recycled share=50,recovery share=30,energy recovery factor=0.1,disposal factor=0.9
                Shop,waste,sawdust,2,kg,factor=0.01
                Shop,storage,wood,6,kg,carbon fraction=0.5
                """.formatted(burden)
                        + (burden.contains("Mill")
                                ? "Mill,product,planks,1,kg\nMill,material,logs,1,kg,factor=1"
                                : ""));
        Balance carbon = Origins.balance(result).orElseThrow();
        assertClose(1.5, carbon.of(Term.RECYCLED));
        assertClose(0.9, carbon.of(Term.BURNT_LATER));
        assertClose(0, carbon.remainder(Balance.Item::amount));
        assertClose(-5.5, removals(result));
        assertClose(3.3, result.totals().get(result.totals().size() - 1).value());
        assertClose(3.3, new Origins(result, CATALOG).value(Part.BIOGENIC_CO2).orElseThrow());
    }

    @ParameterizedTest
    @CsvSource({"displaces=0.05", "price=1"})
    void aCarbonFractionMayBeAFormula(String sharing) throws Exception {
        Balance carbon = Origins.balance(calc(ISO, """
                        ,parameter,c,0.4,
                        Mill,product,boards,6,kg,price=5,allocation=value
                        Mill,product,chips,4,kg,carbon fraction=c/2,%s
                        Mill,material,logs,12,kg,factor=0.1,carbon fraction=c
                        Mill,storage,wood,6,kg,carbon fraction=0.5
                        """.formatted(sharing))).orElseThrow();
        assertClose(4.8 / 6, carbon.of(Term.MATERIALS));
        assertClose(0.8 / 6, carbon.of(Term.CO_PRODUCTS));
    }

    @Test
    void theBoilerOfADisplacedProcessIsNoRemoval() throws Exception {
        var origins = new Origins(calc(ISO, """
                Plant,product,tiles,1,kg
                Plant,product,steam,2,MJ,displaces=heat
                Plant,emission,CO2,3,kg
                Boiler,product,heat,1,MJ
                Boiler,emission,smoke,0.1,kg,factor=co2-biogenic
                """), CATALOG);
        assertTrue(origins.value(Part.BIOGENIC_REMOVALS).isEmpty());
    }

    /** The mill, with another row in place of its chips. */
    private static String leaving(String row) {
        return MILL.replace(",price=7.2,allocation=%s", "").replace("product,wood chips,480,kg,price=1", row)
                + uptake(2200);
    }

    private static double removals(Result result) {
        return new Origins(result, CATALOG).value(Part.BIOGENIC_REMOVALS).orElseThrow();
    }

    @Test
    void aReleaseWithNoBiomassComingInHasNoRemoval() throws Exception {
        var origins = new Origins(Sheets.lines(ISO, "emission,boiler,7,kg,factor=co2-biogenic"), CATALOG);
        assertTrue(origins.value(Part.BIOGENIC_REMOVALS).isEmpty());
        assertClose(7, origins.value(Part.WITH_BIOGENIC).orElseThrow());
    }

    @Test
    void calcGivesTheValuesApart(@TempDir Path folder) throws Exception {
        Path sheet = Files.writeString(folder.resolve("mill.csv"), Sheets.csv(MILL.formatted("value") + uptake(2200)));
        assertHolds(succeed("calc", sheet, "--standard", ISO).out(), "Biogenic CO2 removals", "with biogenic CO2");
        JsonNode origins = succeed("calc", sheet, "--standard", ISO, "--format", "json")
                .json()
                .get("origins");
        assertClose(0.18, origins.get("fossil").asDouble());
        assertClose(0.18 - 1100.0 / 600, origins.get("withBiogenic").asDouble());
        assertTrue(origins.get("aircraft").isNull());
        assertClose(1, origins.at("/balance/items/0/amount").asDouble());
    }
}
