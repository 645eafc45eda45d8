package org.heartwood.engine;

/** Gauss-Seidel sweeps for x = A x + d. Convergence is judged product by product, so units do not matter. */
final class GaussSeidel {
    enum Outcome {
        CONVERGED,
        DIVERGED,
        TOO_SLOW
    }

    private static final double TOLERANCE = 2e-15;

    /** The error is about the last change over 1 - rate, so this many sweeps keep it under 1e-12. */
    private static final int MOST_SWEEPS = 10_000;

    private GaussSeidel() {}

    static Outcome solve(SparseMatrix matrix, double[] given, double[] x) {
        int[] start = matrix.start();
        int[] column = matrix.column();
        double[] value = matrix.value();
        for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
            boolean settled = true;
            for (int i = 0; i < x.length; i++) {
                double sum = given[i];
                double magnitude = Math.abs(sum);
                for (int e = start[i]; e < start[i + 1]; e++) {
                    double term = value[e] * x[column[e]];
                    sum += term;
                    magnitude += Math.abs(term);
                }
                if (!Double.isFinite(magnitude)) {
                    return Outcome.DIVERGED;
                }
                settled &= Math.abs(sum - x[i]) <= TOLERANCE * magnitude;
                x[i] = sum;
            }
            if (settled) {
                return Outcome.CONVERGED;
            }
        }
        return Outcome.TOO_SLOW;
    }
}
