package org.heartwood.engine;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Solves a network for {@link #LANES} draws at a time. The draws lie side by side in the arrays, so that one pass over
 * the pattern serves them all. The sampler is shared; each thread takes a {@link Batch} of its own.
 */
public final class Sampler {
    public static final int LANES = 8;

    /** Where a multiplier's value comes from. One with no source keeps its usual value. */
    public sealed interface Source {}

    /** A draw of the variate or, for what is divided by, its reciprocal. A divisor that is not positive fails the draw. */
    public record Drawn(Variate variate, boolean reciprocal) implements Source {}

    /** The caller works it out for each draw, at this index of the values that it gives. */
    public record Given(int index) implements Source {}

    final SolutionOrder order;
    private final Checkpoint checkpoint;
    private final DrawnEntries entries;

    public Sampler(Network network, IntFunction<@Nullable Source> sourceOfMultiplier) {
        this(network, network.supply, sourceOfMultiplier);
    }

    /** @param typicalSupply by product: it is quickest for demands whose supply is like this one */
    Sampler(Network network, double[] typicalSupply, IntFunction<@Nullable Source> sourceOfMultiplier) {
        order = new SolutionOrder(network, typicalSupply);
        checkpoint = network.checkpoint;
        entries = new DrawnEntries(order.terms.length);
        for (int term : order.terms) {
            entries.add(network.constants[term]);
            for (int use = network.first[term]; use < network.first[term + 1]; use++) {
                Source source = sourceOfMultiplier.apply(network.multipliers[use]);
                if (source == null) {
                    entries.multiplyLast(network.usual[network.multipliers[use]]);
                } else {
                    entries.multiplyLast(source);
                }
            }
        }
    }

    /** One thread's arrays. It allocates nothing for a draw that the sweeps settle. */
    public final class Batch {
        private final double[] values = new double[entries.size() * LANES];
        private final double[] made = new double[order.size * LANES];
        private final List<Sweeps> loops = order.loops.stream()
                .map(loop ->
                        new Sweeps(loop, entries.mayBeNegative(loop.firstEntry(), loop.column().length), checkpoint))
                .toList();

        /** By lane: 0, or NaN if a loop had no solution in the last solve. That fails a draw even if the loop emits nothing. */
        final double[] failures = new double[LANES];

        /**
         * Puts the results of the draws from {@code number} on into {@code results}, NaN where there is no solution.
         *
         * @param given for each lane, the values of the {@link Given} multipliers
         */
        public void draw(int number, double[][] given, double[] results) {
            drawEntries(number, given);
            Arrays.fill(made, 0);
            Arrays.fill(made, 0, LANES, 1);
            solve(made, order.usualSupply);
            supply(Network.SINK, results);
        }

        /** The supply of any product in the draws that were made last, NaN where there is no solution. */
        public void supply(int product, double[] results) {
            int row = order.row[product];
            for (int lane = 0; lane < LANES; lane++) {
                double result = failures[lane] + (row < 0 ? 0 : made[row * LANES + lane]);
                results[lane] = Double.isFinite(result) ? result : Double.NaN;
            }
        }

        void drawEntries(int number, double[][] given) {
            for (int from = 0; from < entries.size(); from += DrawnEntries.CHUNK) {
                entries.draw(from, number, given, values, 0);
            }
        }

        /** Replaces a demand, by row and lane, with its supply. The sweeps start from {@code usual}, by row. */
        void solve(double[] supply, double[] usual) {
            Arrays.fill(failures, 0);
            int row = 1;
            for (Sweeps loop : loops) {
                for (; row < loop.block.to(); row++) {
                    gather(row, supply);
                }
                loop.solve(values, supply, usual);
                for (int lane = 0; lane < LANES; lane++) {
                    failures[lane] += 0 * supply[loop.block.from() * LANES + lane];
                }
            }
            for (; row < order.size; row++) {
                gather(row, supply);
            }
        }

        /** Adds what a row's product is needed for outside its own loop. */
        private void gather(int row, double[] supply) {
            Lanes.sum(row, supply, order.column, order.start[row], order.start[row + 1], values, 0, supply, 0, supply);
        }
    }
}
