package org.heartwood.core.internal.derivative;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.internal.system.SolvedSystem;
import org.heartwood.engine.Distribution;
import org.heartwood.engine.Sampler;
import org.heartwood.engine.Variate;

/** The random draws of one variant's footprint. A draw depends on the seed and its own number alone. */
public final class MonteCarlo {
    /** How many draws are made at a time. */
    public static final int BATCH = Sampler.LANES;

    /** The change of the footprint by one standard deviation of an input, to first order. */
    public record Deviation(Input input, double change) {}

    private final Sampler sampler;
    private final PartialRecalculation recalculation;
    private final List<Variate> recalculated = new ArrayList<>();
    private final List<Deviation> deviations = new ArrayList<>();
    private final double unstated;

    public MonteCarlo(Derivatives derivatives, Distributions spreads, long seed) {
        Map<Integer, Sampler.Source> sources = new HashMap<>();
        List<Input> varied = new ArrayList<>();
        for (Inputs.Handle handle : derivatives.unfolded.inputs.handles.values()) {
            derivatives.progress.check();
            Input input = handle.input();
            Distribution spread = spreads.of(derivatives, input);
            if (spread == null) {
                continue;
            }
            Variate variate = Variate.of(seed, input.key(), spread);
            deviations.add(
                    new Deviation(input, SolvedSystem.finite(derivatives.slope(input)) * Math.sqrt(spread.variance())));
            if (handle.multiplier() == Inputs.NONE) {
                varied.add(input);
                recalculated.add(variate);
            } else {
                sources.put(handle.multiplier(), new Sampler.Drawn(variate, handle.divides()));
            }
        }
        recalculation = derivatives.recalculation(varied);
        var touched = new BitSet();
        sources.keySet().forEach(touched::set);
        double[] probe = new double[recalculation.held.size()];
        recalculation.new Evaluation()
                .evaluate(
                        recalculated.stream()
                                .mapToDouble(variate -> variate.draw(0))
                                .toArray(),
                        probe);
        for (int i = 0; i < probe.length; i++) {
            NetworkBuilder.Held held = recalculation.held.get(i);
            sources.put(held.multiplier(), new Sampler.Given(i));
            touched.set(held.multiplier(), probe[i] != held.usual());
        }
        sampler = new Sampler(derivatives.unfolded.network, sources::get);
        unstated = derivatives.unfolded.network.untouched(touched);
    }

    public List<Deviation> deviations() {
        return deviations;
    }

    /** The fraction of the footprint, by size, that no uncertain input touches. */
    public double unstated() {
        return unstated;
    }

    /** One thread's arrays. */
    public final class Worker {
        private final Sampler.Batch batch = sampler.new Batch();
        private final PartialRecalculation.Evaluation evaluation = recalculation.new Evaluation();
        private final double[] draws = new double[recalculated.size()];
        private final double[][] given = new double[BATCH][recalculation.held.size()];

        /** Puts a batch of footprints, from the given draw on, into {@code results}; NaN for one with no solution. */
        public void draw(int number, double[] results) {
            for (int lane = 0; lane < BATCH && !recalculation.held.isEmpty(); lane++) {
                for (int i = 0; i < draws.length; i++) {
                    draws[i] = recalculated.get(i).draw(number + lane);
                }
                evaluation.evaluate(draws, given[lane]);
            }
            batch.draw(number, given, results);
        }
    }
}
