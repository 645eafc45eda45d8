package org.heartwood.engine;

import java.util.Arrays;
import java.util.Comparator;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.FillReducing;
import org.ejml.sparse.csc.factory.LinearSolverFactory_DSCC;

/** Solves (I - A) x = d by EJML's sparse LU. */
final class DirectSolver {
    private DirectSolver() {}

    static Optional<double[]> solve(SparseMatrix matrix, double[] given) {
        int size = matrix.size();
        SparseMatrix columns = matrix.transposed();
        // EJML has no fill-reducing order. Eliminating the best-connected products last comes close for supply chains.
        int[] order = IntStream.range(0, size)
                .boxed()
                .sorted(Comparator.comparingLong(i -> (long) degree(matrix, i) * degree(columns, i)))
                .mapToInt(Integer::intValue)
                .toArray();
        int[] scratch = new int[size];
        Arrays.fill(scratch, -1);
        var solver = LinearSolverFactory_DSCC.lu(FillReducing.NONE);
        if (!solver.setA(identityMinus(columns.block(order, scratch)))) {
            return Optional.empty();
        }
        double[] x = new double[size];
        var residual = new DMatrixRMaj(size, 1);
        var correction = new DMatrixRMaj(size, 1);
        // The second pass refines away what pivoting loses when units differ by many orders of magnitude.
        for (int pass = 0; pass < 2; pass++) {
            for (int m = 0; m < size; m++) {
                residual.data[m] = given[order[m]] + matrix.dot(order[m], x) - x[order[m]];
            }
            solver.solve(residual, correction);
            for (int m = 0; m < size; m++) {
                x[order[m]] += correction.data[m];
            }
        }
        return Arrays.stream(x).allMatch(Double::isFinite) ? Optional.of(x) : Optional.empty();
    }

    private static int degree(SparseMatrix matrix, int row) {
        return matrix.start()[row + 1] - matrix.start()[row];
    }

    private static DMatrixSparseCSC identityMinus(SparseMatrix columns) {
        int size = columns.size();
        var result = new DMatrixSparseCSC(size, size, columns.value().length + size);
        int next = 0;
        for (int j = 0; j < size; j++) {
            result.nz_rows[next] = j;
            result.nz_values[next++] = 1 - columns.diagonal(j);
            for (int e = columns.start()[j]; e < columns.start()[j + 1]; e++) {
                if (columns.column()[e] != j) {
                    result.nz_rows[next] = columns.column()[e];
                    result.nz_values[next++] = -columns.value()[e];
                }
            }
            result.col_idx[j + 1] = next;
        }
        result.nz_length = next;
        return result;
    }
}
