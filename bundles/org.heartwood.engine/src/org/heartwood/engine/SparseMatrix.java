package org.heartwood.engine;

import java.util.Arrays;

/** A square matrix in compressed rows, with no repeated and no zero entries. */
record SparseMatrix(int size, int[] start, int[] column, double[] value) {

    static SparseMatrix of(int size, int[] rows, int[] columns, double[] values) {
        int[] start = starts(size, rows);
        int[] next = start.clone();
        int[] column = new int[rows.length];
        double[] value = new double[rows.length];
        for (int e = 0; e < rows.length; e++) {
            int slot = next[rows[e]]++;
            column[slot] = columns[e];
            value[slot] = values[e];
        }
        return new SparseMatrix(size, start, column, value).merged();
    }

    /** Where each row starts once entries are sorted by row. */
    static int[] starts(int size, int[] rows) {
        int[] start = new int[size + 1];
        for (int row : rows) {
            start[row + 1]++;
        }
        for (int row = 0; row < size; row++) {
            start[row + 1] += start[row];
        }
        return start;
    }

    /** With repeated entries added up and zeros dropped. It overwrites this matrix's columns and values. */
    SparseMatrix merged() {
        double[] sums = new double[size];
        int[] newStart = new int[size + 1];
        int kept = 0;
        for (int row = 0; row < size; row++) {
            for (int e = start[row]; e < start[row + 1]; e++) {
                sums[column[e]] += value[e];
            }
            for (int e = start[row]; e < start[row + 1]; e++) {
                int j = column[e];
                if (sums[j] != 0) {
                    column[kept] = j;
                    value[kept++] = sums[j];
                    sums[j] = 0;
                }
            }
            newStart[row + 1] = kept;
        }
        return new SparseMatrix(size, newStart, Arrays.copyOf(column, kept), Arrays.copyOf(value, kept));
    }

    SparseMatrix transposed() {
        int[] rows = new int[column.length];
        for (int row = 0; row < size; row++) {
            Arrays.fill(rows, start[row], start[row + 1], row);
        }
        return of(size, column, rows, value);
    }

    /** The matrix without its credits. */
    SparseMatrix positivePart() {
        double[] positive = Arrays.stream(value).map(v -> Math.max(v, 0)).toArray();
        return new SparseMatrix(size, start, column.clone(), positive).merged();
    }

    /** The rows and columns of the members, in their order. {@code local} is scratch space, all -1 before and after. */
    SparseMatrix block(int[] members, int[] local) {
        int capacity = 0;
        for (int m = 0; m < members.length; m++) {
            local[members[m]] = m;
            capacity += start[members[m] + 1] - start[members[m]];
        }
        int[] blockStart = new int[members.length + 1];
        int[] blockColumn = new int[capacity];
        double[] blockValue = new double[capacity];
        int kept = 0;
        for (int m = 0; m < members.length; m++) {
            for (int e = start[members[m]]; e < start[members[m] + 1]; e++) {
                if (local[column[e]] >= 0) {
                    blockColumn[kept] = local[column[e]];
                    blockValue[kept++] = value[e];
                }
            }
            blockStart[m + 1] = kept;
        }
        for (int member : members) {
            local[member] = -1;
        }
        return new SparseMatrix(
                members.length, blockStart, Arrays.copyOf(blockColumn, kept), Arrays.copyOf(blockValue, kept));
    }

    double dot(int row, double[] x) {
        double sum = 0;
        for (int e = start[row]; e < start[row + 1]; e++) {
            sum += value[e] * x[column[e]];
        }
        return sum;
    }

    double diagonal(int row) {
        for (int e = start[row]; e < start[row + 1]; e++) {
            if (column[e] == row) {
                return value[e];
            }
        }
        return 0;
    }

    boolean hasCredits() {
        return Arrays.stream(value).anyMatch(entry -> entry < 0);
    }
}
