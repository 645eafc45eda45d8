package org.heartwood.analysis;

import java.util.Arrays;
import java.util.List;

/**
 * What some draws came to.
 *
 * @param low the 2.5th percentile, interpolated between ranks; {@code high} is the 97.5th
 * @param bins how many draws fell into each equal step from {@code from} to {@code to}; the outer 0.2 % fall into none
 */
public record Sample(
        double mean, double sd, double low, double median, double high, double from, double to, List<Integer> bins) {
    private static final int BINS = 48;

    /** All NaN if there are no draws. */
    static Sample of(double[] draws) {
        double[] sorted = draws.clone();
        Arrays.sort(sorted);
        double median = percentile(sorted, 0.5);
        // About the median, so that draws which are all alike give their own value and no spread.
        double mean = median + Arrays.stream(sorted).map(draw -> draw - median).sum() / sorted.length;
        double squares =
                Arrays.stream(sorted).map(draw -> (draw - mean) * (draw - mean)).sum();
        double from = percentile(sorted, 0.001);
        double to = percentile(sorted, 0.999);
        int[] bins = new int[BINS];
        for (double draw : sorted) {
            if (draw >= from && draw <= to) {
                bins[Math.min(BINS - 1, (int) (BINS * (draw - from) / (to - from)))]++;
            }
        }
        return new Sample(
                mean,
                sorted.length < 2 ? Double.NaN : Math.sqrt(squares / (sorted.length - 1)),
                percentile(sorted, 0.025),
                median,
                percentile(sorted, 0.975),
                from,
                to,
                Arrays.stream(bins).boxed().toList());
    }

    private static double percentile(double[] sorted, double fraction) {
        if (sorted.length == 0) {
            return Double.NaN;
        }
        double rank = fraction * (sorted.length - 1);
        double below = sorted[(int) rank];
        return below + (rank - (int) rank) * (sorted[(int) Math.ceil(rank)] - below);
    }
}
