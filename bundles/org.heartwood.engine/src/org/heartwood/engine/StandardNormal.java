package org.heartwood.engine;

import java.util.Arrays;

/**
 * The standard normal quantile: Acklam's rational approximation (relative error 1.2e-9), and between the tails a table
 * of it, interpolated to within 2e-4. Unlike Java's own sampler it takes one uniform number and never changes.
 */
final class StandardNormal {
    private static final int CELL_BITS = 12;
    private static final int CELLS = 1 << CELL_BITS;
    private static final int TAIL_CELLS = 16;
    private static final double LOWER_REGION = 0.02425;

    private static final double[] CENTRE_TOP = {
        -3.969683028665376e+01,
        2.209460984245205e+02,
        -2.759285104469687e+02,
        1.383577518672690e+02,
        -3.066479806614716e+01,
        2.506628277459239e+00
    };
    private static final double[] CENTRE_BOTTOM = {
        -5.447609879822406e+01,
        1.615858368580409e+02,
        -1.556989798598866e+02,
        6.680131188771972e+01,
        -1.328068155288572e+01,
        1
    };
    private static final double[] TAIL_TOP = {
        -7.784894002430293e-03,
        -3.223964580411365e-01,
        -2.400758277161838e+00,
        -2.549732539343734e+00,
        4.374664141464968e+00,
        2.938163982698783e+00
    };
    private static final double[] TAIL_BOTTOM = {
        7.784695709041462e-03, 3.224671290700398e-01, 2.445134137142996e+00, 3.754408661907416e+00, 1
    };

    private static final double[] TABLE = new double[CELLS + 1];

    static {
        Arrays.fill(TABLE, Double.NaN);
        for (int cell = TAIL_CELLS; cell <= CELLS - TAIL_CELLS; cell++) {
            TABLE[cell] = rational((double) cell / CELLS);
        }
    }

    private StandardNormal() {}

    static double quantile(double p) {
        double position = p * CELLS;
        int cell = (int) position;
        if (cell < TAIL_CELLS || cell >= CELLS - TAIL_CELLS) {
            return rational(p);
        }
        return TABLE[cell] + (position - cell) * (TABLE[cell + 1] - TABLE[cell]);
    }

    /** As {@link #quantile}, with the cell read off random bits. It has no branch, and gives NaN in the tails. */
    static double betweenTails(long bits) {
        int cell = (int) (bits >>> 64 - CELL_BITS);
        return TABLE[cell] + Variate.uniform(bits << CELL_BITS) * (TABLE[cell + 1] - TABLE[cell]);
    }

    private static double rational(double p) {
        double nearer = Math.min(p, 1 - p);
        if (nearer < LOWER_REGION) {
            double q = Math.sqrt(-2 * Math.log(nearer));
            return Math.copySign(horner(TAIL_TOP, q) / horner(TAIL_BOTTOM, q), p - 0.5);
        }
        double q = p - 0.5;
        return q * horner(CENTRE_TOP, q * q) / horner(CENTRE_BOTTOM, q * q);
    }

    private static double horner(double[] coefficients, double x) {
        double sum = 0;
        for (double coefficient : coefficients) {
            sum = sum * x + coefficient;
        }
        return sum;
    }
}
