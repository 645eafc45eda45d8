package org.heartwood.engine;

import static org.heartwood.engine.Sampler.LANES;

/** Arithmetic on arrays that hold {@link Sampler#LANES} draws of each number side by side. */
final class Lanes {
    /** Changes no index, but shows the JIT that adding a lane cannot overflow, so that it folds that into the address. */
    private static final int INDEX = Integer.MAX_VALUE & -LANES;

    private Lanes() {}

    /** Where a number's first lane is. */
    static int at(int number) {
        return number * LANES & INDEX;
    }

    /**
     * Puts {@code given} plus a sparse row times {@code x} into {@code sums}, all at the row's place. It is written out, so that the
     * eight sums stay in registers.
     *
     * @param firstValue the number in {@code values} that belongs to {@code column[0]}
     * @param overshoot the part of its difference from {@code x} that is added to each sum
     */
    static void sum(
            int row,
            double[] given,
            int[] column,
            int from,
            int to,
            double[] values,
            int firstValue,
            double[] x,
            double overshoot,
            double[] sums) {
        int at = at(row);
        double s7 = given[at + 7];
        double s0 = given[at];
        double s1 = given[at + 1];
        double s2 = given[at + 2];
        double s3 = given[at + 3];
        double s4 = given[at + 4];
        double s5 = given[at + 5];
        double s6 = given[at + 6];
        for (int e = from; e < to; e++) {
            int v = at(firstValue + e);
            int c = at(column[e]);
            // The last lane comes first, so that its check of the bounds serves the others.
            s7 += values[v + 7] * x[c + 7];
            s0 += values[v] * x[c];
            s1 += values[v + 1] * x[c + 1];
            s2 += values[v + 2] * x[c + 2];
            s3 += values[v + 3] * x[c + 3];
            s4 += values[v + 4] * x[c + 4];
            s5 += values[v + 5] * x[c + 5];
            s6 += values[v + 6] * x[c + 6];
        }
        sums[at + 7] = s7 + overshoot * (s7 - x[at + 7]);
        sums[at] = s0 + overshoot * (s0 - x[at]);
        sums[at + 1] = s1 + overshoot * (s1 - x[at + 1]);
        sums[at + 2] = s2 + overshoot * (s2 - x[at + 2]);
        sums[at + 3] = s3 + overshoot * (s3 - x[at + 3]);
        sums[at + 4] = s4 + overshoot * (s4 - x[at + 4]);
        sums[at + 5] = s5 + overshoot * (s5 - x[at + 5]);
        sums[at + 6] = s6 + overshoot * (s6 - x[at + 6]);
    }
}
