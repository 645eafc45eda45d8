package org.heartwood.analysis;

import static org.heartwood.analysis.Breakdowns.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.analysis.Simulation.Driver;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.derivative.Derivatives;
import org.heartwood.core.internal.derivative.Distributions;
import org.heartwood.core.internal.derivative.MonteCarlo;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;

/** Draws a study and all its variants on the same random numbers. */
public final class Simulator {
    private static final int MOST_DRIVERS = 10;
    private static final double PREPARATION = 0.2;
    private static final long ROUND_NS = 150_000_000;

    /** Draws that differ by less than this, relative, are equal: sums in another order round differently. */
    private static final double TIE = 1e-12;

    /** Is shown the simulation from time to time, and says whether to go on. */
    @FunctionalInterface
    public interface Watcher {
        boolean sees(Simulation soFar);
    }

    private record Variant(
            String name,
            Result result,
            MonteCarlo draws,
            List<Driver> drivers,
            List<Driver> ofDifference,
            double[] footprints) {}

    private final Simulation.Settings settings;
    private final List<Variant> variants = new ArrayList<>();
    private final List<Finding> findings;
    private final Progress drawing;

    /** The study is as {@link Calculator#scoped} gives it. */
    public Simulator(Catalog catalog, Inventory study, Simulation.Settings settings) throws InputException {
        this(catalog, study, settings, Progress.NONE);
    }

    public Simulator(Catalog catalog, Inventory study, Simulation.Settings settings, Progress progress)
            throws InputException {
        this(new Calculations(catalog, study), settings, progress);
    }

    /** The progress covers the preparation here, and then {@link #run}. */
    public Simulator(Calculations calculations, Simulation.Settings settings, Progress progress) throws InputException {
        this.settings = settings;
        drawing = progress.part(PREPARATION, 1);
        progress.begin(TEXT.get("task.simulation"));
        List<String> names = calculations.names();
        Map<String, Derivatives> responses = new LinkedHashMap<>();
        for (String name : names) {
            Progress step = progress.part(0, PREPARATION).step(responses.size(), names.size());
            responses.put(name, new Derivatives(calculations.of(name, step), progress));
        }
        var spreads = new Distributions(List.copyOf(responses.values()), settings.fromScores());
        findings = List.copyOf(spreads.findings());
        responses.forEach((name, response) -> {
            var draws = new MonteCarlo(response, spreads, settings.seed());
            variants.add(new Variant(
                    name,
                    response.result(),
                    draws,
                    drivers(draws.deviations()),
                    variants.isEmpty() ? List.of() : drivers(less(draws, variants.get(0).draws)),
                    new double[settings.runs() + MonteCarlo.BATCH]));
        });
    }

    /** The results as entered, by variant. */
    public Map<String, Result> results() {
        Map<String, Result> results = new LinkedHashMap<>();
        variants.forEach(variant -> results.put(variant.name, variant.result));
        return results;
    }

    /** What is wrong with the distributions. A fault means that some of what was stated cannot be drawn. */
    public List<Finding> findings() {
        return findings;
    }

    public Simulation run(int threads) {
        return run(threads, null);
    }

    public Simulation run(int threads, @Nullable Watcher watcher) {
        int batches = (settings.runs() + MonteCarlo.BATCH - 1) / MonteCarlo.BATCH;
        List<List<MonteCarlo.Worker>> workers = IntStream.range(0, Math.min(threads, batches))
                .mapToObj(thread -> variants.stream()
                        .map(variant -> variant.draws.new Worker())
                        .toList())
                .toList();
        ExecutorService pool = Executors.newFixedThreadPool(workers.size());
        try {
            int done = 0;
            for (long round = watcher == null ? batches : 2L * workers.size(); done < batches; ) {
                long started = System.nanoTime();
                var next = new AtomicInteger(done);
                int end = (int) Math.min(batches, done + round);
                CompletableFuture.allOf(workers.stream()
                                .map(own -> CompletableFuture.runAsync(
                                        () -> work(own, next, end, own == workers.get(0)), pool))
                                .toArray(CompletableFuture<?>[]::new))
                        .join();
                round *= System.nanoTime() - started < ROUND_NS ? 2 : 1;
                done = end;
                if (watcher != null && done < batches && !watcher.sees(summary(done * MonteCarlo.BATCH))) {
                    break;
                }
            }
            Simulation simulation = summary(Math.min(settings.runs(), done * MonteCarlo.BATCH));
            drawing.reached(1);
            return simulation;
        } catch (CompletionException e) {
            if (e.getCause() instanceof OutOfMemoryError full) {
                throw full;
            }
            if (e.getCause() instanceof CancellationException cancelled) {
                throw cancelled;
            }
            throw e;
        } finally {
            pool.shutdown();
        }
    }

    /** One thread alone reports, so that the progress never runs backwards. */
    private void work(List<MonteCarlo.Worker> workers, AtomicInteger next, int end, boolean reports) {
        double[] batch = new double[MonteCarlo.BATCH];
        for (int number = next.getAndIncrement(); number < end; number = next.getAndIncrement()) {
            if (reports) {
                drawing.reached((double) number * MonteCarlo.BATCH / settings.runs());
            }
            for (int v = 0; v < workers.size(); v++) {
                drawing.check();
                workers.get(v).draw(number * MonteCarlo.BATCH, batch);
                System.arraycopy(batch, 0, variants.get(v).footprints, number * MonteCarlo.BATCH, MonteCarlo.BATCH);
            }
        }
    }

    private Simulation summary(int drawn) {
        var failed = new BitSet();
        for (Variant variant : variants) {
            IntStream.range(0, drawn)
                    .filter(draw -> Double.isNaN(variant.footprints[draw]))
                    .forEach(failed::set);
        }
        int[] solved =
                IntStream.range(0, drawn).filter(draw -> !failed.get(draw)).toArray();
        List<Simulation.Outcome> outcomes = variants.stream()
                .map(variant -> new Simulation.Outcome(
                        variant.name,
                        variant.result,
                        Sample.of(Arrays.stream(solved)
                                .mapToDouble(draw -> variant.footprints[draw])
                                .toArray()),
                        variant.drivers,
                        variant.draws.unstated(),
                        variant == variants.get(0) ? Optional.empty() : Optional.of(paired(variant, solved))))
                .toList();
        return new Simulation(settings, drawn, failed.cardinality(), outcomes, findings);
    }

    private Simulation.Paired paired(Variant variant, int[] solved) {
        drawing.check();
        double[] base = variants.get(0).footprints;
        double[] differences = Arrays.stream(solved)
                .mapToDouble(draw -> {
                    double difference = variant.footprints[draw] - base[draw];
                    return Math.abs(difference) > TIE * Math.abs(base[draw]) ? difference : 0;
                })
                .toArray();
        double lower =
                Arrays.stream(differences).filter(difference -> difference < 0).count();
        return new Simulation.Paired(Sample.of(differences), lower / solved.length, variant.ofDifference);
    }

    /** The deviations of the variant less the base. An input that both use cancels as far as it moves them alike. */
    private static List<MonteCarlo.Deviation> less(MonteCarlo variant, MonteCarlo base) {
        Map<String, MonteCarlo.Deviation> net = new LinkedHashMap<>();
        variant.deviations().forEach(each -> net.put(each.input().key(), each));
        base.deviations()
                .forEach(each -> net.merge(
                        each.input().key(),
                        new MonteCarlo.Deviation(each.input(), -each.change()),
                        (own, other) -> new MonteCarlo.Deviation(
                                own.input(),
                                Math.abs(own.change() + other.change()) > 1e-9 * Math.abs(own.change())
                                        ? own.change() + other.change()
                                        : 0)));
        return List.copyOf(net.values());
    }

    private static List<Driver> drivers(List<MonteCarlo.Deviation> deviations) {
        double variance = deviations.stream()
                .mapToDouble(each -> each.change() * each.change())
                .sum();
        return deviations.stream()
                .filter(each -> each.change() * each.change() > 1e-6 * variance)
                .map(each -> new Driver(each.input(), each.change() * each.change() / variance))
                .sorted(Comparator.comparingDouble(driver -> -driver.share()))
                .limit(MOST_DRIVERS)
                .toList();
    }
}
