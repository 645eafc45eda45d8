package org.heartwood.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The part of a network that its source reaches, renumbered in the order of solution, with each loop's entries
 * together. It is made once, and all threads read it.
 */
final class SolutionOrder {
    /**
     * A loop: its rows, and their entries from within it, with columns counted from its first row.
     *
     * @param major for each row, the entry at which its minor ones end
     * @param overshoot as {@link Relaxation} gives it
     */
    record Block(int from, int to, int[] start, int[] major, int[] column, int firstEntry, double overshoot) {
        boolean isLarge() {
            return to - from >= LARGE_LOOP;
        }
    }

    /** The sweeps of a smaller loop take too little time to be worth tuning. */
    private static final int LARGE_LOOP = 100;

    /** It does not pay to set apart the minor entries of a shorter row. */
    private static final int LONG_ROW = 32;

    /** An entry is minor if it adds less than this part of an even share of its row. */
    private static final double MINOR = 0.02;

    final int size;

    /** The entries from outside a row's own loop come first, row by row, and then those of each loop. */
    final int[] start;

    final int[] column;
    final List<Block> loops = new ArrayList<>();

    /** The term of the network that each entry is. */
    final int[] terms;

    final double[] usualSupply;

    /** Each product's row, or -1 if it is not reached. The source's is 0. */
    final int[] row;

    /** The order and the sweeps are tuned to {@code supply}, which is by product. They solve for any other too. */
    SolutionOrder(Network network, double[] supply) {
        BitSet reached = reached(network);
        int[] live = IntStream.range(0, network.constants.length)
                .filter(term -> reached.get(network.consumers[term]))
                .toArray();
        double[] ones = new double[live.length];
        Arrays.fill(ones, 1);
        SparseMatrix links =
                SparseMatrix.of(network.size, pick(network.providers, live), pick(network.consumers, live), ones);
        IntToDoubleFunction flow = term -> Math.abs(network.value(term, -1) * supply[network.consumers[term]]);
        SparseMatrix needs = SparseMatrix.of(
                network.size,
                pick(network.consumers, live),
                pick(network.providers, live),
                Arrays.stream(live).mapToDouble(flow).toArray());
        int[] local = new int[network.size];
        Arrays.fill(local, -1);
        List<int[]> components = Components.of(links).stream()
                .filter(members -> reached.get(members[0]))
                .map(members ->
                        members.length < 3 ? members : pick(members, consumersFirst(needs.block(members, local))))
                .toList();
        int[] order = components.stream().flatMapToInt(Arrays::stream).toArray();
        size = order.length;
        row = new int[network.size];
        Arrays.fill(row, -1);
        int[] component = new int[network.size];
        int next = 0;
        for (int[] members : components) {
            for (int member : members) {
                component[member] = members[0];
                row[member] = next++;
            }
        }
        // Row i's outer entries are sorted under i, and its inner ones under size + i.
        IntUnaryOperator key = term -> row[network.providers[term]]
                + (component[network.providers[term]] == component[network.consumers[term]] ? size : 0);
        IntUnaryOperator columnOf = term -> row[network.consumers[term]];
        start = SparseMatrix.starts(2 * size, Arrays.stream(live).map(key).toArray());
        IntPredicate isMinor = term -> {
            int own = key.applyAsInt(term);
            int length = start[own + 1] - start[own];
            return own >= size
                    && length >= LONG_ROW
                    && flow.applyAsDouble(term) * length < MINOR * Math.abs(supply[network.providers[term]]);
        };
        // With its columns in order, a row reads the supplies in one direction, which the processor fetches ahead.
        int[] byColumn = sorted(live, size, columnOf);
        terms = sorted(sorted(byColumn, 2, term -> isMinor.test(term) ? 0 : 1), 2 * size, key);
        column = Arrays.stream(terms).map(columnOf).toArray();
        usualSupply = byRow(supply);
        components.forEach(members -> addLoop(network, isMinor, row[members[0]], row[members[0]] + members.length));
    }

    /** A stable counting sort, by keys from 0 up to {@code limit}. */
    private static int[] sorted(int[] terms, int limit, IntUnaryOperator key) {
        int[] keys = Arrays.stream(terms).map(key).toArray();
        int[] free = SparseMatrix.starts(limit, keys);
        int[] sorted = new int[terms.length];
        for (int i = 0; i < terms.length; i++) {
            sorted[free[keys[i]]++] = terms[i];
        }
        return sorted;
    }

    double[] byRow(double[] byProduct) {
        double[] byRow = new double[size];
        for (int product = 0; product < row.length; product++) {
            if (row[product] >= 0) {
                byRow[row[product]] = byProduct[product];
            }
        }
        return byRow;
    }

    /**
     * A sweep converges the faster, the more of each product's demand it has updated before that product. So the next
     * is always the one with the least share of its demand still to come. This saves a quarter of the sweeps on a large database.
     */
    private static int[] consumersFirst(SparseMatrix flows) {
        record Waiting(double share, int product) {}
        double[] demand = new double[flows.size()];
        for (int e = 0; e < flows.value().length; e++) {
            demand[flows.column()[e]] += flows.value()[e];
        }
        double[] toCome = demand.clone();
        Queue<Waiting> queue =
                new PriorityQueue<>(Comparator.comparingDouble(Waiting::share).thenComparingInt(Waiting::product));
        IntStream.range(0, flows.size()).forEach(product -> queue.add(new Waiting(1, product)));
        var placed = new BitSet();
        int[] order = new int[flows.size()];
        for (int count = 0; count < order.length; ) {
            int product = queue.remove().product;
            if (!placed.get(product)) {
                placed.set(product);
                order[count++] = product;
                for (int e = flows.start()[product]; e < flows.start()[product + 1]; e++) {
                    int provider = flows.column()[e];
                    toCome[provider] -= flows.value()[e];
                    if (!placed.get(provider)) {
                        queue.add(new Waiting(toCome[provider] / demand[provider], provider));
                    }
                }
            }
        }
        return order;
    }

    private void addLoop(Network network, IntPredicate isMinor, int from, int to) {
        int firstEntry = start[size + from];
        int end = start[size + to];
        if (end > firstEntry) {
            var usual = new SparseMatrix(
                    to - from,
                    Arrays.stream(start, size + from, size + to + 1)
                            .map(entry -> entry - firstEntry)
                            .toArray(),
                    Arrays.stream(column, firstEntry, end)
                            .map(each -> each - from)
                            .toArray(),
                    Arrays.stream(terms, firstEntry, end)
                            .mapToDouble(term -> network.value(term, -1))
                            .toArray());
            int[] major = Arrays.copyOf(usual.start(), usual.size());
            for (int i = 0; i < major.length; i++) {
                while (major[i] < usual.start()[i + 1] && isMinor.test(terms[firstEntry + major[i]])) {
                    major[i]++;
                }
            }
            double overshoot = usual.size() < LARGE_LOOP
                    ? 0
                    : Relaxation.overshoot(usual, Arrays.copyOfRange(usualSupply, from, to));
            loops.add(new Block(from, to, usual.start(), major, usual.column(), firstEntry, overshoot));
        }
    }

    private static int[] pick(int[] values, int[] which) {
        return Arrays.stream(which).map(i -> values[i]).toArray();
    }

    private static BitSet reached(Network network) {
        double[] ones = new double[network.constants.length];
        Arrays.fill(ones, 1);
        SparseMatrix needs = SparseMatrix.of(network.size, network.consumers, network.providers, ones);
        var reached = new BitSet();
        reached.set(Network.SOURCE);
        int[] open = new int[network.size];
        for (int count = 1; count > 0; ) {
            int product = open[--count];
            for (int e = needs.start()[product]; e < needs.start()[product + 1]; e++) {
                if (!reached.get(needs.column()[e])) {
                    reached.set(needs.column()[e]);
                    open[count++] = needs.column()[e];
                }
            }
        }
        return reached;
    }
}
