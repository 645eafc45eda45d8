package org.heartwood.engine;

import static org.heartwood.engine.Sampler.LANES;

import java.util.Arrays;

/**
 * Gauss-Seidel over one loop for eight draws at once. A draw that does not settle soon goes to {@link Loop} alone.
 *
 * <p>A large loop first gets near its solution by quick sweeps, which overshoot each change and seldom work out the minor entries
 * again. Its last stragglers, such as a tight cycle that one draw has made slow, are then swept by themselves. Only plain sweeps of
 * all rows judge whether it has settled.
 */
final class Sweeps {
    private static final double TOLERANCE = 1e-8;
    private static final int MOST_SWEEPS = 80;

    /** The rows that still move are stragglers if they are at most one in so many. */
    private static final int ROWS_PER_STRAGGLER = 16;

    private static final int MOST_QUICK_SWEEPS = 30;
    private static final int MINOR_ENTRIES_EVERY = 3;

    final SolutionOrder.Block block;
    private final Checkpoint checkpoint;
    private final boolean mayHaveCredits;
    private final double[] given;

    /** What is given, and what the minor entries added when they were last worked out. */
    private final double[] held;

    private final double[] x;
    private final double[] before = new double[LANES];

    /** The first rows that moved in the last sweep. */
    private final int[] stragglers;

    /** A bit for each lane in which a row that was watched moved in the last sweep. */
    private int movingLanes;

    /** The entries without their credits, for a loop that has had any. */
    private double[] needs = new double[0];

    Sweeps(SolutionOrder.Block block, boolean mayHaveCredits, Checkpoint checkpoint) {
        this.checkpoint = checkpoint;
        this.block = block;
        this.mayHaveCredits = mayHaveCredits;
        given = new double[(block.to() - block.from()) * LANES];
        held = new double[given.length];
        x = new double[given.length];
        stragglers = new int[block.isLarge() ? block.major().length / ROWS_PER_STRAGGLER : 0];
    }

    /** Replaces the demand on the loop in {@code supply} by its solution, or by NaN in a draw that has none. */
    void solve(double[] values, double[] supply, double[] usual) {
        int at = block.from() * LANES;
        int offset = block.firstEntry() * LANES;
        int doubtful = mayHaveCredits ? needsMayNotClose(values, offset) : 0;
        System.arraycopy(supply, at, given, 0, given.length);
        for (int i = 0; i < x.length; i++) {
            x[i] = usual[block.from() + i / LANES];
        }
        doubtful |= settle(values, block.firstEntry());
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
    private int settle(double[] values, int firstValue) {
        System.arraycopy(given, 0, held, 0, held.length);
        int moving = Integer.MAX_VALUE;
        for (int sweep = 0; block.isLarge() && sweep < MOST_QUICK_SWEEPS && moving > stragglers.length; sweep++) {
            // The first sweep changes the most, so the second is whole too.
            boolean whole = sweep == 0 || sweep % MINOR_ENTRIES_EVERY == 1;
            moving = sweep(values, firstValue, whole, block.overshoot(), stragglers.length);
        }
        for (int sweep = 1; sweep <= MOST_SWEEPS; sweep++) {
            if (moving <= stragglers.length) {
                sweepStragglers(values, firstValue, moving);
            }
            moving = sweep(values, firstValue, true, 0, sweep < MOST_SWEEPS ? stragglers.length : Integer.MAX_VALUE);
            if (moving == 0) {
                break;
            }
        }
        return movingLanes;
    }

    /**
     * Returns how many rows moved. That takes time to see, so they are watched only until more than {@code enough} have.
     *
     * @param whole whether the minor entries are worked out again
     */
    private int sweep(double[] values, int firstValue, boolean whole, double overshoot, int enough) {
        int[] start = block.start();
        int[] major = block.major();
        int moving = 0;
        movingLanes = 0;
        for (int row = 0; row < major.length; row++) {
            if (whole && start[row] < major[row]) {
                Lanes.sum(row, given, block.column(), start[row], major[row], values, firstValue, x, 0, held);
            }
            if (moving > enough) {
                update(row, values, firstValue, overshoot);
            } else if (moves(row, values, firstValue, overshoot, TOLERANCE)) {
                if (moving < stragglers.length) {
                    stragglers[moving] = row;
                }
                moving++;
            }
        }
        return moving;
    }

    private void sweepStragglers(double[] values, int firstValue, int count) {
        boolean moved = true;
        for (int sweep = 0; sweep < MOST_QUICK_SWEEPS && moved; sweep++) {
            moved = false;
            for (int i = 0; i < count; i++) {
                moved |= moves(stragglers[i], values, firstValue, 0, TOLERANCE / 10);
            }
        }
    }

    private void update(int row, double[] values, int firstValue, double overshoot) {
        Lanes.sum(
                row,
                held,
                block.column(),
                block.major()[row],
                block.start()[row + 1],
                values,
                firstValue,
                x,
                overshoot,
                x);
    }

    /** Updates a row, and judges it by its own size, so that units do not matter. NaN and infinity count as moving. */
    private boolean moves(int row, double[] values, int firstValue, double overshoot, double tolerance) {
        int at = Lanes.at(row);
        System.arraycopy(x, at, before, 0, LANES);
        update(row, values, firstValue, overshoot);
        int lanes = 0;
        for (int lane = 0; lane < LANES; lane++) {
            double now = x[at + lane];
            boolean settled = Math.abs(now - before[lane]) <= tolerance * Math.abs(before[lane]) && now - now == 0;
            lanes |= settled ? 0 : 1 << lane;
        }
        movingLanes |= lanes;
        return lanes != 0;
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
