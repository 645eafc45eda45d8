package org.heartwood.engine;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;

/** One strongly connected block: solved directly when small, else by Gauss-Seidel with the direct solver behind it. */
final class Loop {
    private static final int LARGEST_DIRECT = 100;

    /** A loop that multiplies its demand by more than this is singular but for rounding. */
    private static final double LARGEST_GAIN = 1e12;

    private final SparseMatrix block;
    private volatile @Nullable SparseMatrix transpose;

    Loop(SparseMatrix block) {
        this.block = block;
    }

    double[] solve(double[] given, boolean transposed, Checkpoint checkpoint) {
        return solve(transposed ? transpose() : block, given, checkpoint)
                .orElseThrow(() -> new ArithmeticException("The loop does not close"));
    }

    private SparseMatrix transpose() {
        SparseMatrix known = transpose;
        if (known == null) {
            known = block.transposed();
            transpose = known;
        }
        return known;
    }

    /**
     * A nonnegative A has a spectral radius below 1 exactly when x = A x + 1 has a positive solution (I - A is then an
     * M-matrix). Credits are left out of that test, so a loop must be able to supply itself without them.
     */
    boolean closes(Checkpoint checkpoint) {
        SparseMatrix needs = block.positivePart();
        double[] ones = new double[block.size()];
        Arrays.fill(ones, 1);
        boolean productive = solve(needs, ones, checkpoint)
                .filter(x -> Arrays.stream(x).allMatch(v -> v > 0) && !nearlySingular(needs, x, checkpoint))
                .isPresent();

        return productive
                && (!block.hasCredits()
                        || solve(block, ones, checkpoint)
                                .filter(x -> !nearlySingular(block, x, checkpoint))
                                .isPresent());
    }

    /** The least growth under a second solve bounds 1 / (1 - radius) from below, whatever the products' units. */
    private static boolean nearlySingular(SparseMatrix matrix, double[] x, Checkpoint checkpoint) {
        return solve(matrix, x, checkpoint)
                .map(y -> IntStream.range(0, x.length).allMatch(i -> Math.abs(y[i]) > LARGEST_GAIN * Math.abs(x[i])))
                .orElse(true);
    }

    private static Optional<double[]> solve(SparseMatrix matrix, double[] given, Checkpoint checkpoint) {
        if (matrix.size() == 1) {
            double x = given[0] / (1 - matrix.diagonal(0));
            return Double.isFinite(x) ? Optional.of(new double[] {x}) : Optional.empty();
        }
        if (matrix.size() > LARGEST_DIRECT) {
            double[] x = new double[given.length];
            GaussSeidel.Outcome outcome = GaussSeidel.solve(matrix, given, x, checkpoint);
            if (outcome == GaussSeidel.Outcome.CONVERGED) {
                return Optional.of(x);
            }
            // Without credits, divergence proves a radius above 1, and a factorisation would only confirm it slowly.
            if (outcome == GaussSeidel.Outcome.DIVERGED && !matrix.hasCredits()) {
                return Optional.empty();
            }
        }
        checkpoint.pass();
        return DirectSolver.solve(matrix, given);
    }
}
