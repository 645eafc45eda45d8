package org.heartwood.engine;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * The exact change of a network's result when some multipliers take other values. It is for one thread.
 *
 * <p>The change is the sum, over the entries that change, of that change times the provider's cumulative burden as it
 * was, times the consumer's supply as it becomes. Only that supply may need a solve.
 */
public final class Perturbation {
    /** A loop that keeps less than this of what it makes is singular but for rounding. */
    private static final double LEAST_MARGIN = 1e-12;

    /** Ordering a system anew and testing its loops costs about as much as so many solves. */
    private static final int SOLVES_PER_SYSTEM = 6;

    /** Numbers grouped by a key: those of key k are from {@code start[k]} up to {@code start[k + 1]}. */
    private record Groups(int[] start, int[] members) {
        static Groups of(int size, int[] keys, int[] numbers) {
            int[] start = SparseMatrix.starts(size, keys);
            int[] next = start.clone();
            int[] members = new int[keys.length];
            for (int i = 0; i < keys.length; i++) {
                members[next[keys[i]]++] = numbers[i];
            }
            return new Groups(start, members);
        }

        IntStream get(int key) {
            return Arrays.stream(members, start[key], start[key + 1]);
        }
    }

    private final Network network;
    private final Groups termsOfMultiplier;
    private final Groups termsOfConsumer;
    private final double[] burdens;

    /** Each product's strongly connected component. A provider's is never before its consumer's. */
    private final int[] component;

    private final BitSet loopsWithCredits = new BitSet();

    /** For each term of the consumers solved so far, how much of its consumer one unit of its provider takes. */
    private final double[] feedback;

    private final BitSet solved = new BitSet();
    private long work;

    public Perturbation(Network network) {
        this.network = network;
        int terms = network.constants.length;
        int[] termOfUse = new int[network.multipliers.length];
        for (int term = 0; term < terms; term++) {
            Arrays.fill(termOfUse, network.first[term], network.first[term + 1], term);
        }
        termsOfMultiplier = Groups.of(network.usual.length, network.multipliers, termOfUse);
        termsOfConsumer = Groups.of(
                network.size, network.consumers, IntStream.range(0, terms).toArray());
        burdens = network.system.cumulate(network.unit(Network.SINK), network.checkpoint);
        feedback = new double[terms];
        component = components(network);
        IntStream.range(0, terms)
                .filter(term -> isInLoop(term) && network.value(term, -1) < 0)
                .forEach(term -> loopsWithCredits.set(component[network.consumers[term]]));
    }

    /** By the pattern alone, since an entry that is zero now may close a loop once it changes. */
    private static int[] components(Network network) {
        double[] ones = new double[network.constants.length];
        Arrays.fill(ones, 1);
        List<int[]> components =
                Components.of(SparseMatrix.of(network.size, network.providers, network.consumers, ones));
        int[] component = new int[network.size];
        for (int c = 0; c < components.size(); c++) {
            for (int member : components.get(c)) {
                component[member] = c;
            }
        }
        return component;
    }

    /** The effort so far, as the number of terms times the solves made. */
    public long work() {
        return work;
    }

    /** Whether the result is linear in these multipliers together: none of their terms lies behind another, or behind itself. */
    public boolean isLinear(Set<Integer> multipliers) {
        int[] terms = terms(multipliers);
        for (int term : terms) {
            if (isInLoop(term)) {
                return false;
            }
        }
        var drawing = new BitSet();
        Deque<Integer> open = new ArrayDeque<>();
        for (int term : terms) {
            drawing.set(component[network.consumers[term]]);
            open.push(network.providers[term]);
        }
        int last = drawing.length() - 1;
        var seen = new BitSet();
        while (!open.isEmpty()) {
            int product = open.pop();
            if (drawing.get(component[product])) {
                return false;
            }
            if (component[product] < last && !seen.get(product)) {
                seen.set(product);
                termsOfConsumer.get(product).forEach(term -> open.push(network.providers[term]));
            }
        }
        return true;
    }

    /**
     * The change if the multipliers had the given values; NaN if a loop would not close.
     *
     * @return empty if it takes another solve, and {@code maySolve} is false
     */
    public OptionalDouble change(Map<Integer, Double> values, boolean maySolve) {
        int[] terms = terms(values.keySet());
        int consumer = network.consumers[terms[0]];
        if (!maySolve && !solved.get(consumer)) {
            return OptionalDouble.empty();
        }
        boolean rankOne = !loopsWithCredits.get(component[consumer])
                && Arrays.stream(terms)
                        .allMatch(term ->
                                network.consumers[term] == consumer && (value(term, values) >= 0 || !isInLoop(term)));
        if (!maySolve && !rankOne) {
            return OptionalDouble.empty();
        }
        IntToDoubleFunction supply = rankOne ? updated(consumer, terms, values) : solvedAgain(terms, values);
        return OptionalDouble.of(Arrays.stream(terms)
                .mapToDouble(term -> shift(term, values)
                        * burdens[network.providers[term]]
                        * supply.applyAsDouble(network.consumers[term]))
                .sum());
    }

    /**
     * The supply of the one consumer whose entries change, by Sherman and Morrison's formula. A loop without credits
     * closes exactly while the divisor is positive.
     */
    private IntToDoubleFunction updated(int consumer, int[] terms, Map<Integer, Double> values) {
        if (!solved.get(consumer)) {
            double[] taken = network.system.cumulate(network.unit(consumer), network.checkpoint);
            termsOfConsumer.get(consumer).forEach(term -> feedback[term] = taken[network.providers[term]]);
            solved.set(consumer);
            work += feedback.length;
        }
        double margin = 1
                - Arrays.stream(terms)
                        .mapToDouble(term -> shift(term, values) * feedback[term])
                        .sum();
        return product -> margin > LEAST_MARGIN ? network.supply[product] / margin : Double.NaN;
    }

    private IntToDoubleFunction solvedAgain(int[] terms, Map<Integer, Double> values) {
        double[] entries = new double[feedback.length];
        Arrays.setAll(entries, term -> network.value(term, -1));
        Arrays.stream(terms).forEach(term -> entries[term] = value(term, values));
        work += (long) SOLVES_PER_SYSTEM * entries.length;
        SparseSystem system = SparseSystem.of(network.size, network.providers, network.consumers, entries);
        if (!system.unsolvableLoops(network.checkpoint).isEmpty()) {
            return product -> Double.NaN;
        }
        double[] supply = system.supply(network.unit(Network.SOURCE), network.checkpoint);
        return product -> supply[product];
    }

    private int[] terms(Set<Integer> multipliers) {
        Set<Integer> distinct = new LinkedHashSet<>();
        for (int multiplier : multipliers) {
            for (int i = termsOfMultiplier.start[multiplier]; i < termsOfMultiplier.start[multiplier + 1]; i++) {
                distinct.add(termsOfMultiplier.members[i]);
            }
        }
        int[] terms = new int[distinct.size()];
        int next = 0;
        for (int term : distinct) {
            terms[next++] = term;
        }
        return terms;
    }

    private boolean isInLoop(int term) {
        return component[network.providers[term]] == component[network.consumers[term]];
    }

    private double shift(int term, Map<Integer, Double> values) {
        return value(term, values) - network.value(term, -1);
    }

    private double value(int term, Map<Integer, Double> values) {
        double value = network.constants[term];
        for (int use = network.first[term]; use < network.first[term + 1]; use++) {
            value *= values.getOrDefault(network.multipliers[use], network.usual[network.multipliers[use]]);
        }
        return value;
    }
}
