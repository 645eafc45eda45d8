package org.heartwood.engine;

import static org.heartwood.engine.Sampler.LANES;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.heartwood.engine.Sampler.Drawn;
import org.heartwood.engine.Sampler.Given;
import org.heartwood.engine.Sampler.Source;

/** Entries of a matrix, each a constant times its sources, drawn for all lanes at once. Once it is filled, all threads read it. */
final class DrawnEntries {
    /** Entries are drawn so many at a time, which stay in the first cache. */
    static final int CHUNK = 256;

    /** Up to this sigma the series for e^y is good to 1e-9 within six deviations. */
    private static final double WIDEST_SERIES = 1.5;

    private final double[] constants;

    /** Entry e has the sources from {@code first[e]} up to {@code first[e + 1]}. */
    private final int[] first;

    private final List<Source> sources = new ArrayList<>();

    /** Each entry's first lognormal. That is by far the commonest source, so it has arrays of its own. */
    private final long[] streams;

    private final double[] sigmas;
    private int size;

    DrawnEntries(int capacity) {
        constants = new double[capacity];
        first = new int[capacity + 1];
        streams = new long[capacity];
        sigmas = new double[capacity];
    }

    int size() {
        return size;
    }

    /** Whether a draw might make any of so many entries negative. */
    boolean mayBeNegative(int from, int count) {
        return first[from] < first[from + count]
                || Arrays.stream(constants, from, from + count).anyMatch(constant -> constant < 0);
    }

    void add(double constant) {
        constants[size++] = constant;
        first[size] = sources.size();
    }

    void multiplyLast(double constant) {
        constants[size - 1] *= constant;
    }

    void multiplyLast(Source source) {
        int last = size - 1;
        if (sigmas[last] == 0
                && source instanceof Drawn drawn
                && drawn.variate().distribution() instanceof Distribution.Lognormal spread
                && spread.median() > 0
                && spread.sigma() <= WIDEST_SERIES) {
            streams[last] = drawn.variate().stream();
            sigmas[last] = drawn.reciprocal() ? -spread.sigma() : spread.sigma();
            constants[last] *= drawn.reciprocal() ? 1 / spread.median() : spread.median();
        } else {
            sources.add(source);
            first[size] = sources.size();
        }
    }

    /**
     * Puts one chunk of entries into {@code values}, for the draws from {@code number} on.
     *
     * @param given for each lane, the values of the {@link Given} sources
     * @param origin the entry with which {@code values} begins
     */
    void draw(int from, int number, double[][] given, double[] values, int origin) {
        int to = Math.min(size, from + CHUNK);
        exponents(from, to, number, values, origin);
        exponentiate(values, (from - origin) * LANES, (to - origin) * LANES);
        scale(from, to, values, origin);
        if (first[from] < first[to]) {
            multiply(from, to, number, given, values, origin);
        }
    }

    /** All lanes are worked out before any is stored, so that their table look-ups overlap. */
    private void exponents(int from, int to, int number, double[] values, int origin) {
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
            int at = Lanes.at(entry - origin);
            values[at + 7] = sigma * z7;
            values[at] = sigma * z0;
            values[at + 1] = sigma * z1;
            values[at + 2] = sigma * z2;
            values[at + 3] = sigma * z3;
            values[at + 4] = sigma * z4;
            values[at + 5] = sigma * z5;
            values[at + 6] = sigma * z6;
            if (Double.isNaN(z0 + z1 + (z2 + z3) + (z4 + z5 + (z6 + z7)))) {
                tails(entry, number, values, at);
            }
        }
    }

    private void tails(int entry, int number, double[] values, int at) {
        for (int lane = 0; lane < LANES; lane++) {
            if (Double.isNaN(values[at + lane])) {
                values[at + lane] = sigmas[entry]
                        * StandardNormal.quantile(Variate.uniform(Variate.bits(streams[entry], number + lane)));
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

    private void scale(int from, int to, double[] values, int origin) {
        for (int entry = from; entry < to; entry++) {
            int at = Lanes.at(entry - origin);
            double constant = constants[entry];
            for (int lane = 0; lane < LANES; lane++) {
                values[at + lane] *= constant;
            }
        }
    }

    private void multiply(int from, int to, int number, double[][] given, double[] values, int origin) {
        for (int entry = from; entry < to; entry++) {
            int at = Lanes.at(entry - origin);
            for (int s = first[entry]; s < first[entry + 1]; s++) {
                for (int lane = 0; lane < LANES; lane++) {
                    values[at + lane] *= value(sources.get(s), number + lane, given[lane]);
                }
            }
        }
    }

    private static double value(Source source, int number, double[] given) {
        if (source instanceof Drawn drawn) {
            double value = drawn.variate().draw(number);
            return !drawn.reciprocal() ? value : value > 0 ? 1 / value : Double.NaN;
        }
        return given[((Given) source).index()];
    }
}
