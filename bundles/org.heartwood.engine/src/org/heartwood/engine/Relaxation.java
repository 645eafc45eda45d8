package org.heartwood.engine;

/**
 * Finds by how much a loop's sweeps should overshoot each change (successive over-relaxation, Young 1950). No formula
 * gives the best amount for a matrix of any pattern, so it is tried on the loop as entered.
 */
final class Relaxation {
    private static final double STEP = 0.015;
    private static final int MOST_STEPS = 12;
    private static final int TRIAL_SWEEPS = 10;

    private Relaxation() {}

    /** As a fraction of the change: 0 is plain Gauss-Seidel. */
    static double overshoot(SparseMatrix loop, double[] supply) {
        double least = errorLeft(loop, supply, 0);
        int steps = 0;
        for (; steps < MOST_STEPS; steps++) {
            double next = errorLeft(loop, supply, (steps + 1) * STEP);
            if (!(next < least)) {
                break;
            }
            least = next;
        }
        return steps * STEP;
    }

    /** The sum of the parts of each product's supply that are still wrong after the trial, if all was at first. */
    private static double errorLeft(SparseMatrix loop, double[] supply, double overshoot) {
        double[] error = supply.clone();
        for (int sweep = 0; sweep < TRIAL_SWEEPS; sweep++) {
            for (int row = 0; row < error.length; row++) {
                double sum = loop.dot(row, error);
                error[row] = sum + overshoot * (sum - error[row]);
            }
        }
        double left = 0;
        for (int row = 0; row < error.length; row++) {
            left += supply[row] == 0 ? 0 : Math.abs(error[row] / supply[row]);
        }
        return left;
    }
}
