package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.analysis.Alternative;
import org.heartwood.analysis.Breakdowns;
import org.heartwood.analysis.Calculations;
import org.heartwood.analysis.Comparison;
import org.heartwood.analysis.Reduction;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.analysis.Simulation;
import org.heartwood.analysis.Simulator;
import org.heartwood.analysis.Sweep;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.diagram.Positions;
import org.heartwood.engine.SparseSystem;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Long work says how far it is and stops when asked. Checks are counted, so no test needs a clock. */
class CancellingTest {
    private static final int THREADS = 3;

    private interface Work {
        void run(Progress progress) throws Exception;
    }

    /** Is cancelled from its n-th check on. */
    private static final class Counter implements Progress {
        private final long cancelAt;
        private final AtomicLong checks = new AtomicLong();
        private volatile double share;
        private volatile double longestStride;
        private volatile boolean ranBackwards;

        Counter(long cancelAt) {
            this.cancelAt = cancelAt;
        }

        @Override
        public boolean isCancelled() {
            return checks.incrementAndGet() >= cancelAt;
        }

        @Override
        public void reached(double now) {
            ranBackwards |= now < share - 1e-9;
            longestStride = Math.max(longestStride, now - share);
            share = now;
        }
    }

    /** Runs the work whole, and then cancels it at so many checks from the first to the last. */
    private static Counter assertStops(int times, Work work) throws Exception {
        var whole = new Counter(Long.MAX_VALUE);
        work.run(whole);
        assertTrue(!whole.ranBackwards, "The progress ran backwards");
        assertEquals(1, whole.share, 1e-9);
        for (int i = 0; i < times; i++) {
            var counter = new Counter(1 + (whole.checks.get() - 1) * i / (times - 1));
            assertThrows(CancellationException.class, () -> work.run(counter), "At check " + counter.cancelAt);
            assertTrue(counter.checks.get() < counter.cancelAt + THREADS, "Work went on after a thread had seen it");
        }
        return whole;
    }

    /** A ring of processes with a co-product, a parameter, spreads, storage and a variant. */
    private static Inventory ring(int size) throws Exception {
        String ring = IntStream.range(0, size)
                .mapToObj(i -> "R%d,product,r%d,1,kg\nR%d,input,r%d,0.5,kg,gsd=1.1\nR%d,emission,CO2,1,kg"
                        .formatted(i, i, i, (i + 1) % size, i))
                .collect(Collectors.joining("\n"));
        Inventory study = CALCULATOR.scoped(Sheets.read("""
                        ,parameter,rate,2,
                        P,product,thing,1,kg
                        P,product,offcut,1,kg
                        P,input,r0,rate,kg
                        P,electricity,grid,3,kWh,factor=0.5
                        """ + ring), Request.under(Sheets.ISO));
        String power = study.processes().get(0).lines().get(1).id();
        var variant =
                new VariantEntry("v", "lean", List.of(new VariantEntry.Difference(power, Field.AMOUNT, "1.6*rate")));
        return new Inventory(
                study.study(),
                study.parameters(),
                study.processes(),
                List.of(variant),
                study.pins(),
                study.origin(),
                study.findings());
    }

    private static Dossier dossier(Inventory study, Progress progress) throws Exception {
        return new Dossier(
                CATALOG,
                study,
                new Positions(Map.of(), Set.of(), List.of()),
                "",
                evidence -> Optional.empty(),
                progress);
    }

    @Test
    void aCalculationChecksAtEveryLineAndAdvancesInSmallStrides() throws Exception {
        Inventory study = ring(300);
        Counter whole = assertStops(40, progress -> CALCULATOR.with(progress).calculate(study, Request.AS_STUDIED));
        assertTrue(whole.checks.get() > 3 * 300);
        assertTrue(whole.longestStride < 0.25);
        assertStops(10, progress -> CALCULATOR.with(progress).calculateAll(study));
    }

    @Test
    void aSolveStopsBetweenTheSweepsOfOneLoop() {
        int size = 500;
        SparseSystem system = SparseSystem.of(
                size,
                IntStream.range(0, size).map(i -> (i + 1) % size).toArray(),
                IntStream.range(0, size).toArray(),
                IntStream.range(0, size).mapToDouble(i -> 0.999).toArray());
        double[] demand = new double[size];
        demand[0] = 1;
        var counter = new Counter(5);
        assertThrows(CancellationException.class, () -> system.supply(demand, counter::check));
        assertEquals(1 / (1 - Math.pow(0.999, size)), system.supply(demand)[0], 1e-9);
    }

    @Test
    void everyAnalysisStops() throws Exception {
        Inventory study = ring(5);
        Result result = CALCULATOR.calculate(study, Request.AS_STUDIED);
        Sensitivity sensitivity = Sensitivity.of(CATALOG, study, "");
        assertStops(25, progress -> Sensitivity.of(CATALOG, study, "", progress));
        assertStops(25, progress -> Alternative.of(CATALOG, sensitivity, progress));
        assertStops(25, progress -> Reduction.of(CATALOG, Sensitivity.of(CATALOG, study, ""), progress));
        assertStops(25, progress -> Sweep.of(CATALOG, study, "rate", 1, 3, progress));
        assertStops(25, progress -> Comparison.ofStandards(CATALOG, result, progress));
        assertStops(2, progress -> Comparison.ofVariants(CALCULATOR.calculateAll(study), progress));
        assertStops(25, progress -> Breakdowns.products(CALCULATOR, result, progress));
    }

    @Test
    void aSimulationStopsOnAllItsThreads() throws Exception {
        Inventory study = ring(5);
        var settings = new Simulation.Settings(2000, 1, false);
        assertStops(40, progress -> new Simulator(CATALOG, study, settings, progress).run(THREADS));
    }

    @Test
    void freezingAStudyStops() throws Exception {
        Inventory study = ring(5);
        assertStops(15, progress -> dossier(study, progress));
    }

    @ParameterizedTest
    @ValueSource(strings = {"html", "pdf", "docx", "xlsx", "zip"})
    void writingAReportStops(String extension) throws Exception {
        Dossier dossier = dossier(ring(3), Progress.NONE);
        // The first writing calculates the variant, which the dossier keeps; later ones have fewer checks.
        new Edition(Sheets.installation(), dossier, Locale.ENGLISH, Edition.Kind.FULL).document();
        assertStops(
                6,
                progress -> new Edition(Sheets.installation(), dossier, Locale.ENGLISH, Edition.Kind.FULL, progress)
                        .content(Path.of("report." + extension)));
    }

    @Test
    void analysesShareEachResultAndACancelledOneIsNotKept() throws Exception {
        var calculations = new Calculations(CATALOG, ring(3));
        assertThrows(CancellationException.class, () -> calculations.results(new Counter(5)));
        Result lean = calculations.result("lean", Progress.NONE);
        assertSame(lean, Sensitivity.of(calculations, "lean", Progress.NONE).result());
        assertSame(
                lean,
                new Simulator(calculations, Simulation.Settings.USUAL, Progress.NONE)
                        .results()
                        .get("lean"));
        // Half of 2 kg x 2 kg CO2 per kg of r0, and of 3.2 kWh x 0.5.
        Sheets.assertClose(2.8, lean.footprint());
    }
}
