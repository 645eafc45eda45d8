package org.heartwood.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.eclipse.jdt.annotation.Nullable;

/**
 * Solves a network for {@link #LANES} draws at a time. The draws lie side by side in the arrays, so that one pass over
 * the pattern serves them all. The sampler is shared; each thread takes a {@link Batch} of its own.
 */
public final class Sampler {
    private static final int LANE_BITS = 3;
    public static final int LANES = 1 << LANE_BITS;

    /** Entries are drawn so many at a time, which stay in the first cache. */
    private static final int CHUNK = 256;

    /** Up to this sigma the series for e^y is good to 1e-9 within six deviations. */
    private static final double WIDEST_SERIES = 1.5;

    /** Where a multiplier's value comes from. One with no source keeps its usual value. */
    public sealed interface Source {}

    /** A draw of the variate or, for what is divided by, its reciprocal. A divisor that is not positive fails the draw. */
    public record Drawn(Variate variate, boolean reciprocal) implements Source {}

    /** The caller works it out for each draw, at this index of the values that it gives. */
    public record Given(int index) implements Source {}

    private final SolutionOrder order;
    private final Checkpoint checkpoint;
    private final double[] constants;

    /** Entry e has the sources from {@code first[e]} up to {@code first[e + 1]}. */
    private final int[] first;

    private final Source[] sources;

    /** Each entry's first lognormal with a median of 1. That is by far the commonest source, so it has arrays of its own. */
    private final long[] streams;

    private final double[] sigmas;

    public Sampler(Network network, IntFunction<@Nullable Source> sourceOfMultiplier) {
        order = new SolutionOrder(network);
        checkpoint = network.checkpoint;
        constants = new double[order.terms.length];
        first = new int[constants.length + 1];
        streams = new long[constants.length];
        sigmas = new double[constants.length];
        List<Source> used = new ArrayList<>();
        for (int e = 0; e < constants.length; e++) {
            int term = order.terms[e];
            constants[e] = network.constants[term];
            for (int use = network.first[term]; use < network.first[term + 1]; use++) {
                Source source = sourceOfMultiplier.apply(network.multipliers[use]);
                if (source == null) {
                    constants[e] *= network.usual[network.multipliers[use]];
                } else if (sigmas[e] == 0
                        && source instanceof Drawn drawn
                        && drawn.variate.distribution() instanceof Distribution.Lognormal spread
                        && spread.median() == 1
                        && spread.sigma() <= WIDEST_SERIES) {
                    streams[e] = drawn.variate.stream();
                    sigmas[e] = drawn.reciprocal ? -spread.sigma() : spread.sigma();
                } else {
                    used.add(source);
                }
            }
            first[e + 1] = used.size();
        }
        sources = used.toArray(new Source[0]);
    }

    /** One thread's arrays. It allocates nothing for a draw that the sweeps settle. */
    public final class Batch {
        private final double[] values = new double[constants.length * LANES];
        private final double[] supply = new double[order.size * LANES];
        private final List<Sweeps> loops =
                order.loops.stream().map(loop -> new Sweeps(loop, checkpoint)).toList();

        /**
         * Puts the results of the draws from {@code number} on into {@code results}, NaN where there is no solution.
         *
         * @param given for each lane, the values of the {@link Given} multipliers
         */
        public void draw(int number, double[][] given, double[] results) {
            for (int from = 0; from < constants.length; from += CHUNK) {
                int to = Math.min(constants.length, from + CHUNK);
                exponents(from, to, number);
                tails(from, to, number);
                exponentiate(values, from * LANES, to * LANES);
                multiply(from, to, number, given);
            }
            Arrays.fill(supply, 0, LANES, 1);
            int row = 1;
            for (Sweeps loop : loops) {
                for (; row < loop.block.to(); row++) {
                    gather(row);
                }
                loop.solve(values, supply, order.usualSupply);
            }
            for (; row < order.size; row++) {
                gather(row);
            }
            for (int lane = 0; lane < LANES; lane++) {
                double result = order.sink < 0 ? 0 : supply[order.sink * LANES + lane];
                for (Sweeps loop : loops) {
                    // Zero times NaN is NaN, so a loop with no solution fails the draw even if it emits nothing.
                    result += 0 * supply[loop.block.from() * LANES + lane];
                }
                results[lane] = Double.isFinite(result) ? result : Double.NaN;
            }
        }

        /** All lanes are worked out before any is stored, so that their table look-ups overlap. The tails come afterwards. */
        private void exponents(int from, int to, int number) {
            for (int entry = from; entry < to; entry++) {
                long stream = streams[entry];
                double z0 = StandardNormal.betweenTails(Variate.bits(stream, number));
                double z1 = StandardNormal.betweenTails(Variate.bits(stream, number + 1L));
                double z2 = StandardNormal.betweenTails(Variate.bits(stream, number + 2L));
                double z3 = StandardNormal.betweenTails(Variate.bits(stream, number + 3L));
                double z4 = StandardNormal.betweenTails(Variate.bits(stream, number + 4L));
                double z5 = StandardNormal.betweenTails(Variate.bits(stream, number + 5L));
                double z6 = StandardNormal.betweenTails(Variate.bits(stream, number + 6L));
                double z7 = StandardNormal.betweenTails(Variate.bits(stream, number + 7L));
                double sigma = sigmas[entry];
                int at = entry * LANES;
                values[at] = sigma * z0;
                values[at + 1] = sigma * z1;
                values[at + 2] = sigma * z2;
                values[at + 3] = sigma * z3;
                values[at + 4] = sigma * z4;
                values[at + 5] = sigma * z5;
                values[at + 6] = sigma * z6;
                values[at + 7] = sigma * z7;
            }
        }

        private void tails(int from, int to, int number) {
            for (int i = from * LANES; i < to * LANES; i++) {
                if (Double.isNaN(values[i])) {
                    int entry = i >>> LANE_BITS;
                    values[i] = sigmas[entry]
                            * StandardNormal.quantile(
                                    Variate.uniform(Variate.bits(streams[entry], number + (i & LANES - 1))));
                }
            }
        }

        /** e^y as (e^(y/256))^256, with Taylor's series: plain arithmetic, which the JIT vectorises as it cannot Math.exp. */
        private static void exponentiate(double[] y, int from, int to) {
            for (int i = from; i < to; i++) {
                double t = y[i] * 0x1p-8;
                y[i] = 1 + t * (1 + t * (1.0 / 2 + t * (1.0 / 6 + t * (1.0 / 24 + t * (1.0 / 120 + t * (1.0 / 720))))));
            }
            for (int i = from; i < to; i++) {
                double power = y[i] * y[i];
                power *= power;
                power *= power;
                power *= power;
                power *= power;
                power *= power;
                power *= power;
                y[i] = power * power;
            }
        }

        private void multiply(int from, int to, int number, double[][] given) {
            for (int i = from * LANES; i < to * LANES; i++) {
                values[i] *= constants[i >>> LANE_BITS];
            }
            for (int entry = from; entry < to; entry++) {
                for (int s = first[entry]; s < first[entry + 1]; s++) {
                    for (int lane = 0; lane < LANES; lane++) {
                        values[entry * LANES + lane] *= value(sources[s], number + lane, given[lane]);
                    }
                }
            }
        }

        private static double value(Source source, int number, double[] given) {
            if (source instanceof Drawn drawn) {
                double value = drawn.variate.draw(number);
                return !drawn.reciprocal ? value : value > 0 ? 1 / value : Double.NaN;
            }
            return given[((Given) source).index];
        }

        /** What a row's product is needed for outside its own loop. */
        private void gather(int row) {
            int at = row * LANES;
            Arrays.fill(supply, at, at + LANES, 0);
            for (int e = order.start[row]; e < order.start[row + 1]; e++) {
                int from = order.column[e] * LANES;
                for (int lane = 0; lane < LANES; lane++) {
                    supply[at + lane] += values[e * LANES + lane] * supply[from + lane];
                }
            }
        }
    }
}
