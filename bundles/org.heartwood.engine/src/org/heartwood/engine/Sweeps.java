package org.heartwood.engine;

import static org.heartwood.engine.Sampler.LANES;

import java.util.Arrays;

/** Gauss-Seidel over one loop for eight draws at once. A draw that does not settle soon goes to {@link Loop} alone. */
final class Sweeps {
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_SWEEPS = 80;
    private static final int ALL = (1 << LANES) - 1;

    /** Changes no index, but shows the JIT that adding a lane cannot overflow, so that it folds that into the address. */
    private static final int INDEX = Integer.MAX_VALUE & -LANES;

    final SolutionOrder.Block block;
    private final Checkpoint checkpoint;
    private final double[] given;
    private final double[] x;

    /** The entries without their credits, for a loop that has had any. */
    private double[] needs = new double[0];

    Sweeps(SolutionOrder.Block block, Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        this.block = block;
        given = new double[(block.to() - block.from()) * LANES];
        x = new double[given.length];
    }

    /** Replaces the demand on the loop in {@code supply} by its solution, or by NaN in a draw that has none. */
    void solve(double[] values, double[] supply, double[] usual) {
        int at = block.from() * LANES;
        int offset = block.firstEntry() * LANES;
        int doubtful = needsMayNotClose(values, offset);
        System.arraycopy(supply, at, given, 0, given.length);
        for (int i = 0; i < x.length; i++) {
            x[i] = usual[block.from() + i / LANES];
        }
        doubtful |= settle(values, offset);
        System.arraycopy(x, 0, supply, at, x.length);
        for (int lane = 0; lane < LANES; lane++) {
            if ((doubtful >> lane & 1) != 0) {
                alone(values, offset, lane, supply);
            }
        }
    }

    /** A loop must be able to supply itself without its credits. If it has none, sweeps that settle prove that it can. */
    private int needsMayNotClose(double[] values, int offset) {
        int length = block.column().length * LANES;
        long signs = 0;
        for (int i = offset; i < offset + length; i++) {
            signs |= Double.doubleToRawLongBits(values[i]);
        }
        if (signs >= 0) {
            return 0;
        }
        needs = needs.length == 0 ? new double[length] : needs;
        for (int i = 0; i < length; i++) {
            needs[i] = Math.max(0, values[offset + i]);
        }
        Arrays.fill(given, 1);
        Arrays.fill(x, 1);
        return settle(needs, 0);
    }

    /** Returns a bit for each lane that has not settled. */
    private int settle(double[] values, int offset) {
        int moving = ALL;
        for (int sweep = 0; sweep < MOST_SWEEPS && moving != 0; sweep++) {
            moving = 0;
            for (int row = 0; row < x.length / LANES; row++) {
                moving = row(row, values, offset, moving);
            }
        }

        return moving;
    }

    /** Written out, so that the eight sums stay in registers. */
    private int row(int row, double[] values, int offset, int moving) {
        int[] column = block.column();
        double[] now = x;
        int at = row * LANES & INDEX;
        double s0 = given[at];
        double s1 = given[at + 1];
        double s2 = given[at + 2];
        double s3 = given[at + 3];
        double s4 = given[at + 4];
        double s5 = given[at + 5];
        double s6 = given[at + 6];
        double s7 = given[at + 7];
        for (int e = block.start()[row], end = block.start()[row + 1]; e < end; e++) {
            int v = (offset + e * LANES) & INDEX;
            int c = column[e] * LANES & INDEX;
            s7 += values[v + 7] * now[c + 7];
            s0 += values[v] * now[c];
            s1 += values[v + 1] * now[c + 1];
            s2 += values[v + 2] * now[c + 2];
            s3 += values[v + 3] * now[c + 3];
            s4 += values[v + 4] * now[c + 4];
            s5 += values[v + 5] * now[c + 5];
            s6 += values[v + 6] * now[c + 6];
        }
        int moved = moving == ALL
                ? ALL
                : moving
                        | moved(s0, at)
                        | moved(s1, at + 1) << 1
                        | moved(s2, at + 2) << 2
                        | moved(s3, at + 3) << 3
                        | moved(s4, at + 4) << 4
                        | moved(s5, at + 5) << 5
                        | moved(s6, at + 6) << 6
                        | moved(s7, at + 7) << 7;
        now[at] = s0;
        now[at + 1] = s1;
        now[at + 2] = s2;
        now[at + 3] = s3;
        now[at + 4] = s4;
        now[at + 5] = s5;
        now[at + 6] = s6;
        now[at + 7] = s7;
        return moved;
    }

    /** Product by product, so that units do not matter. NaN and infinity count as moving. */
    private int moved(double sum, int at) {
        return Math.abs(sum - x[at]) <= TOLERANCE * Math.abs(x[at]) && sum - sum == 0 ? 0 : 1;
    }

    private void alone(double[] values, int offset, int lane, double[] supply) {
        int size = x.length / LANES;
        double[] entries = new double[block.column().length];
        Arrays.setAll(entries, e -> values[offset + e * LANES + lane]);
        double[] demand = new double[size];
        Arrays.setAll(demand, i -> given[i * LANES + lane]);
        boolean numbers = Double.isFinite(
                Arrays.stream(entries).sum() + Arrays.stream(demand).sum());
        var loop = new Loop(new SparseMatrix(size, block.start(), block.column().clone(), entries).merged());
        double[] solution = numbers && loop.closes(checkpoint) ? loop.solve(demand, false, checkpoint) : null;
        for (int i = 0; i < size; i++) {
            supply[(block.from() + i) * LANES + lane] = solution == null ? Double.NaN : solution[i];
        }
    }
}
