package org.heartwood.engine;

import java.util.Arrays;

/** Gauss-Seidel sweeps for x = A x + d. Convergence is judged product by product, so units do not matter. */
final class GaussSeidel {
    enum Outcome {
        CONVERGED,
        DIVERGED,
        TOO_SLOW
    }

    /** The error is about this times the factor by which the loop multiplies its demand. */
    private static final double TOLERANCE = 2e-15;

    /** Where credits cancel, rounding keeps the sweeps moving. A change this small that no longer shrinks is that noise. */
    private static final double NOISE = 1e-12;

    private static final int MOST_SWEEPS = 10_000;

    /** After so many sweeps the change is mostly the loop's slowest mode, and can be read. */
    private static final int ROUND = 40;

    private GaussSeidel() {}

    static Outcome solve(SparseMatrix matrix, double[] given, double[] x, Checkpoint checkpoint) {
        boolean credits = matrix.hasCredits();
        double earlier = Double.POSITIVE_INFINITY;
        for (int round = 0; round < MOST_SWEEPS / ROUND; round++) {
            double[] before = x;
            double least = Double.POSITIVE_INFINITY;
            for (int sweep = 0; sweep < ROUND; sweep++) {
                checkpoint.pass();
                before = sweep == ROUND - 1 ? x.clone() : before;
                least = Math.min(least, sweep(matrix, given, x));
                if (Double.isNaN(least)) {
                    return Outcome.DIVERGED;
                }
                if (least <= TOLERANCE) {
                    return Outcome.CONVERGED;
                }
            }
            if (credits && least <= NOISE && least >= earlier) {
                return Outcome.CONVERGED;
            }
            earlier = least;
            double[] change = x.clone();
            for (int i = 0; i < x.length; i++) {
                change[i] -= before[i];
            }
            if (!credits && grows(matrix, change)) {
                return Outcome.DIVERGED;
            }
            extrapolate(matrix, change, x);
        }
        return Outcome.TOO_SLOW;
    }

    /** Gives the largest change of a product, relative to the size of its terms; NaN once they overflow. */
    private static double sweep(SparseMatrix matrix, double[] given, double[] x) {
        int[] start = matrix.start();
        int[] column = matrix.column();
        double[] value = matrix.value();
        double largest = 0;
        for (int i = 0; i < x.length; i++) {
            double sum = given[i];
            double magnitude = Math.abs(sum);
            for (int e = start[i]; e < start[i + 1]; e++) {
                double term = value[e] * x[column[e]];
                sum += term;
                magnitude += Math.abs(term);
            }
            if (!Double.isFinite(magnitude)) {
                return Double.NaN;
            }
            double change = Math.abs(sum - x[i]);
            largest = change > largest * magnitude ? change / magnitude : largest;
            x[i] = sum;
        }
        return largest;
    }

    /** What a change becomes in the next sweep. */
    private static double[] next(SparseMatrix matrix, double[] change) {
        double[] next = change.clone();
        for (int i = 0; i < next.length; i++) {
            next[i] = matrix.dot(i, next);
        }
        return next;
    }

    /** A nonnegative vector that a sweep nowhere shrinks proves a radius of at least 1 (Collatz, Stein and Rosenberg). */
    private static boolean grows(SparseMatrix matrix, double[] change) {
        double[] part = Arrays.stream(change).map(Math::abs).toArray();
        for (int pass = 0; pass < ROUND; pass++) {
            double[] next = next(matrix, part);
            boolean shrank = false;
            boolean any = false;
            for (int i = 0; i < part.length; i++) {
                shrank |= next[i] < part[i];
                part[i] = next[i] < part[i] ? 0 : part[i];
                any |= part[i] > 0;
            }
            if (!shrank || !any) {
                return any;
            }
        }
        return false;
    }

    /** Aitken: where the change shrinks by one rate throughout, the changes still to come add up to a geometric series. */
    private static void extrapolate(SparseMatrix matrix, double[] change, double[] x) {
        double[] next = next(matrix, change);
        double old = 0;
        double mixed = 0;
        double young = 0;
        for (int i = 0; i < x.length; i++) {
            double a = x[i] == 0 ? 0 : change[i] / x[i];
            double b = x[i] == 0 ? 0 : next[i] / x[i];
            old += a * a;
            mixed += a * b;
            young += b * b;
        }
        double rate = mixed / old;
        double misfit = Math.sqrt(Math.max(0, young / old - rate * rate));
        if (rate > 0 && misfit < (1 - rate) / 10) {
            for (int i = 0; i < x.length; i++) {
                x[i] += next[i] / (1 - rate);
            }
        }
    }
}
