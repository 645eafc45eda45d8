package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.TSNR;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.withProduct;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.analysis.Sample;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulator;
import org.heartwood.core.Request;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Field;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@SideBySide
class UncertaintyTest {
    private static final int RUNS = 40_000;

    private static Simulator simulator(String standard, String rows, boolean fromScores) throws Exception {
        var simulator = new Simulator(
                CATALOG,
                CALCULATOR.scoped(read(rows), Request.under(standard)),
                new Simulation.Settings(RUNS, 7, fromScores));
        simulator.results().values().forEach(Sheets::complete);
        return simulator;
    }

    private static Simulation simulate(String rows) throws Exception {
        Simulator simulator = simulator(ISO, rows, false);
        assertEquals(List.of(), simulator.findings());
        return simulator.run(2);
    }

    private static Sample base(Simulation simulation) {
        return simulation.variants().get(0).footprint();
    }

    /** Within four standard errors of the mean, and 2 % of the spread. */
    private static void assertMoments(double mean, double sd, Sample sample) {
        assertEquals(mean, sample.mean(), 4 * sd / Math.sqrt(RUNS) + 1e-12);
        assertEquals(sd, sample.sd(), 0.02 * sd + 1e-12);
    }

    @Test
    void aLognormalOnANegativeAmountStaysNegative() throws Exception {
        Sample sample = base(simulate(withProduct("material,m,-2,kg,factor=1,gsd=1.2")));
        assertMoments(-2.0335, 0.37385, sample);
        assertEquals(-2, sample.median(), 0.01);
        assertEquals(-2 / Math.pow(1.2, 1.959964), sample.high(), 0.015);
        assertTrue(sample.to() < 0);
    }

    @Test
    void variantsReachTheSamplerAndArePaired() throws Exception {
        Simulation simulation =
                simulate(withProduct("electricity,e,100,kWh,factor=0.5,factor sd=0.05,variant: less=80"));
        Simulation.Outcome less = simulation.variants().get(1);
        assertMoments(50, 5, base(simulation));
        assertMoments(40, 4, less.footprint());
        assertMoments(-10, 1, less.paired().orElseThrow().difference());
        assertEquals(1, less.paired().orElseThrow().lower());
    }

    /** Triangular: (a + b + c) / 3 and √((a² + b² + c² − ab − ac − bc) / 18). Uniform: (b − a) / √12. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            material,m,10,kg,factor=2,gsd=1.5                                        | 21.7135 | 9.17854
            material,m,10,kg,factor=2,sd=1                                           | 20      | 2
            material,m,10,kg,factor=2,distribution=triangular,min=8,max=15           | 22      | 2.94392
            material,m,-10,kg,factor=2,distribution=triangular,min=-15,max=-8        | -22     | 2.94392
            material,m,10,kg,factor=2,distribution=uniform,min=7,max=19              | 26      | 6.92820
            material,m,0,kg,factor=2,distribution=triangular,min=0,max=3             | 2       | 1.41421
            material,m,10,kg,factor=2,gsd=1.2,factor gsd=1.3                         | 21.0472 | 6.89900
            material,m,10,kg,factor=2000,factor unit=kgCO2e/t,factor sd=100          | 20      | 1
            electricity,e,360,MJ,factor=gbt-46486:electricity-grid,factor sd=0.05    | 62.05   | 5
            machine,m,10,h,power=2,idle time=5,idle power=1,factor=1,sd=1            | 25      | 2
            material,m,1,t,factor=0,distance=100,vehicle=0.1,sd=0.1                  | 10      | 1
            """)
    void meansAndSpreadsMatchTheirClosedForms(String line, double mean, double sd) throws Exception {
        assertMoments(mean, sd, base(simulate(withProduct(line))));
    }

    @Test
    void aLibraryFactorHasOneValueInADrawAndTypedFactorsTheirOwn() throws Exception {
        assertMoments(
                19,
                2,
                base(
                        simulate(
                                withProduct(
                                        "material,a,10,kg,factor=gbt-46486:pine,factor sd=0.1\nmaterial,b,10000,g,factor=gbt-46486:pine"))));
        assertMoments(
                19,
                Math.sqrt(2),
                base(simulate(withProduct(
                        "material,a,10,kg,factor=0.95,factor sd=0.1\nmaterial,b,10,kg,factor=0.95,factor sd=0.1"))));
    }

    @Test
    void aParameterHasOneValueInADraw() throws Exception {
        // p × 3 − (p + 1) × 2 = p − 2
        assertMoments(
                8,
                1,
                base(simulate(",parameter,p,10,,sd=1\n,parameter,q,p+1,\n"
                        + withProduct("material,a,p,kg,factor=3\nexport,b,2,kWh,factor=q"))));
    }

    /** With p uniform on [20, 60], each formula has the given variance. The other line's is 1. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            if(p>30; 6; 2)   | 3
            2+4*(twice>60)   | 3
            floor(p/25)      | 0.359375
            max(p; 50)/5     | 0.2708333
            """)
    void aParameterDrivesTheVarianceThroughAThreshold(String formula, double variance) throws Exception {
        Simulation simulation = simulate(",parameter,p,40,,distribution=uniform,min=20,max=60\n,parameter,twice,2*p,\n"
                + withProduct("material,a,%s,kg,factor=1\nmaterial,b,10,kg,factor=1,sd=1".formatted(formula)));
        assertEquals(
                variance / (variance + 1), share(simulation.variants().get(0).drivers(), "p"), 1e-4);
    }

    /** The variant doubles a step whose variance is 3, and a line whose variance is 1. The third line cancels. */
    @Test
    void aThresholdDrivesADifference() throws Exception {
        Simulation simulation = simulate(",parameter,p,40,,distribution=uniform,min=20,max=60\n"
                + ",parameter,k,1,,variant: more=2\n"
                + withProduct("material,a,if(p>30; 6; 2),kg,factor=k\nmaterial,b,10,kg,factor=k,sd=1\n"
                        + "material,c,p,kg,factor=1"));
        assertClose(
                0.75, share(simulation.variants().get(1).paired().orElseThrow().drivers(), "p"));
    }

    private static double share(List<Simulation.Driver> drivers, String name) {
        return drivers.stream()
                .filter(driver -> driver.input().entry().name().equals(name))
                .mapToDouble(Simulation.Driver::share)
                .sum();
    }

    @Test
    void failedDrawsNameTheFieldThatLeftItsRange() throws Exception {
        Simulation simulation = simulate(",parameter,rec,80,,distribution=uniform,min=55,max=95\n"
                + withProduct("packaging,carton,1,kg,factor=1,recycled share=rec,recovery share=15,"
                        + "disposal factor=1,energy recovery factor=1"));
        assertEquals(0.25, simulation.failed() / (double) RUNS, 0.01);
        assertEquals(1, simulation.findings().size());
        Finding cause = simulation.findings().get(0);
        assertEquals(Field.RECOVERY_SHARE, cause.place().field());
        assertTrue(Sheets.text(cause).contains("100 % at most"), Sheets.text(cause));
    }

    @Test
    void anUncertainOutputDividesAndMovesTheAllocation() throws Exception {
        // For x uniform on [1, 3], E(1/x) = ln 3 / 2 and E(1/x²) = 1/3.
        double mean = Math.log(3) / 2;
        double sd = Math.sqrt(1.0 / 3 - mean * mean);
        assertMoments(
                mean, sd, base(simulate("P,product,a,2,kg,distribution=uniform,min=1,max=3\nP,emission,CO2,1,kg")));
        assertMoments(
                mean,
                sd,
                base(simulate(
                        "P,product,a,1,kg\nP,product,b,1,kg,distribution=uniform,min=0,max=2\nP,emission,CO2,1,kg")));
    }

    @Test
    void theStorageBenefitIsDrawnWhereItIsNetted() throws Exception {
        double perKg = 0.5 * 44 / 12 * 0.76 * 0.1;
        assertMoments(
                5 - 100 * perKg,
                10 * perKg,
                base(simulator(
                                TSNR,
                                withProduct("emission,CO2,5,kg\nstorage,s,100,kg,carbon fraction=0.5,life=10,sd=10"),
                                false)
                        .run(2)));
    }

    @Test
    void drawsWithNoSolutionAreCountedAndNeverAveragedIn() throws Exception {
        // a is uniform on [0, 1.25], so a fifth of the draws have a ≥ 1. The median of 1 / (1 − a) over the rest is 2.
        Simulation simulation =
                simulate("P,product,x,1,kg\nP,input,x,0.5,kg,distribution=uniform,min=0,max=1.25\nP,emission,CO2,1,kg");
        assertEquals(0.2, simulation.failed() / (double) RUNS, 0.008);
        assertEquals(2, base(simulation).median(), 0.05);
        assertTrue(base(simulation).from() >= 1);
    }

    @Test
    void aDrawOutsideAFieldsRangeFails() throws Exception {
        Simulation simulation =
                simulate(",parameter,km,10,,sd=10\n" + withProduct("material,m,1,t,factor=0,distance=km,vehicle=1"));
        assertEquals(0.158655, simulation.failed() / (double) RUNS, 0.008);
    }

    @Test
    void aVariantKeepsItsLimitsInProportion() throws Exception {
        Simulation simulation = simulate(
                withProduct(
                        "emission,CO2,100,kg,distribution=uniform,min=90,max=110,variant: half=50,variant: none=0,variant: same=100"));
        assertMoments(50, 10 / Math.sqrt(12), simulation.variants().get(1).footprint());
        assertMoments(0, 0, simulation.variants().get(2).footprint());
        assertEquals(0, simulation.variants().get(3).paired().orElseThrow().lower());
    }

    @Test
    void itSaysWhatDrivesTheVarianceAndWhatHasNoStatedUncertainty() throws Exception {
        Simulation.Outcome base = simulate(withProduct(
                        "emission,CO2,10,kg,sd=3\nmaterial,b,20,kg,factor=1,sd=4\nmaterial,c,70,kg,factor=1"))
                .variants()
                .get(0);
        assertEquals(
                List.of("b", "CO2"),
                base.drivers().stream()
                        .map(driver -> driver.input().entry().name())
                        .toList());
        assertClose(16.0 / 25, base.drivers().get(0).share());
        assertClose(0.7, base.unstated());
    }

    @Test
    void scoresGiveASpreadOnlyWhenAskedFor() throws Exception {
        String sheet = withProduct("material,m,1,kg,factor=1,TiR=3,TeR=4,GeR=5");
        assertFalse(simulator(ISO, sheet, false).run(1).isUncertain());
        double variance = 0.002 + 0.04 + 0.002;
        assertMoments(
                Math.exp(variance / 2),
                Math.sqrt(Math.exp(variance) * Math.expm1(variance)),
                base(simulator(ISO, sheet, true).run(1)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            distribution=normal                               | spread.missing
            distribution=triangular,min=1                     | spread.missing
            min=1,max=3                                       | spread.unnamed
            gsd=1.2,sd=1                                      | spread.unnamed
            distribution=uniform,min=3,max=1                  | spread.reversed
            distribution=triangular,min=3,max=4               | spread.outside
            factor distribution=uniform,factor min=6,factor max=7 | spread.outside
            """)
    void anImpossibleDistributionIsRefusedByLine(String cells, String rule) throws Exception {
        Finding finding = simulator(ISO, withProduct("material,m,2,kg,factor=5," + cells), false)
                .findings()
                .get(0);
        assertEquals(
                List.of(rule, true, 3),
                List.of(finding.rule(), finding.fault(), finding.place().row()));
    }

    @Test
    void twoSpreadsForOneFactorAreAWarningAndTheWiderHolds() throws Exception {
        Simulator simulator = simulator(
                ISO,
                withProduct(
                        "material,a,1,kg,factor=gbt-46486:pine,factor sd=0.1\nmaterial,b,1,kg,factor=gbt-46486:pine,factor sd=0.2"),
                false);
        assertEquals("spread.differs", simulator.findings().get(0).rule());
        assertMoments(1.9, 0.4, base(simulator.run(1)));
    }

    @Test
    void aWatcherSeesTheDrawsComeAndCanStopThem() throws Exception {
        Simulator simulator = simulator(ISO, withProduct("emission,CO2,1,kg,gsd=2"), false);
        List<Integer> seen = new ArrayList<>();
        Simulation stopped = simulator.run(2, soFar -> seen.add(soFar.drawn()) && seen.size() < 3);
        assertTrue(
                seen.get(0) < seen.get(1) && stopped.drawn() == seen.get(2) && stopped.drawn() < RUNS, seen::toString);
        assertEquals(base(simulator.run(1)), base(simulator.run(2, soFar -> true)));
    }
}
