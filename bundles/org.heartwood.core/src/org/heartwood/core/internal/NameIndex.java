package org.heartwood.core.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Predicate;
import org.heartwood.core.text.Names;

/**
 * Narrows many candidates down to the few worth comparing with a name letter by letter, by the pairs of adjacent characters
 * that they share with it. "steel" has st, te, ee and el, of which "stele" has three. Any thread may use it.
 */
public final class NameIndex<T> {
    /** Up to this many candidates are all compared. */
    private static final int FEW = 200;

    private static final int SHORTLIST = 30;

    /** Pairs are hashed into so many lists. A collision can only put a name on the shortlist in vain. */
    private static final int LISTS = 1 << 16;

    private static final int MOST_REMEMBERED = 100;

    private record Match(int candidate, double distance) {}

    private final List<T> candidates;
    private final Function<T, List<String>> names;

    /** Of a few candidates, those that resemble a name. A study asks for the same names again after each edit. */
    private final Map<String, List<T>> resembling = new ConcurrentHashMap<>();

    /** The names of candidate c are numbered from {@code firstName[c]} up to {@code firstName[c + 1]}. */
    private final int[] firstName;

    private final int[] pairCounts;

    /** The names that have pair p are in {@code postings}, from {@code start[p]} up to {@code start[p + 1]}. */
    private final int[] start;

    private final int[] postings;

    public NameIndex(List<T> candidates, Function<T, List<String>> names) {
        this.candidates = candidates;
        this.names = names;
        List<int[]> pairs = new ArrayList<>();
        int indexed = candidates.size() > FEW ? candidates.size() : 0;
        firstName = new int[indexed + 1];
        for (int c = 0; c < indexed; c++) {
            String previous = "";
            for (String name : names.apply(candidates.get(c))) {
                if (!name.equals(previous)) {
                    pairs.add(pairs(name));
                }
                previous = name;
            }
            firstName[c + 1] = pairs.size();
        }
        pairCounts = pairs.stream().mapToInt(own -> own.length).toArray();
        start = new int[indexed == 0 ? 1 : LISTS + 1];
        for (int[] own : pairs) {
            for (int pair : own) {
                start[pair + 1]++;
            }
        }
        for (int pair = 1; pair < start.length; pair++) {
            start[pair] += start[pair - 1];
        }
        postings = new int[start[start.length - 1]];
        int[] next = start.clone();
        for (int name = 0; name < pairs.size(); name++) {
            for (int pair : pairs.get(name)) {
                postings[next[pair]++] = name;
            }
        }
    }

    /** The fitting candidates that are likeliest to resemble the name, in their own order. */
    public List<T> shortlist(String name, Predicate<T> fits) {
        if (candidates.size() <= FEW) {
            return resembling(name).stream().filter(fits).toList();
        }
        int[] wanted = pairs(name);
        int[] shared = new int[pairCounts.length];
        for (int pair : wanted) {
            for (int at = start[pair]; at < start[pair + 1]; at++) {
                shared[postings[at]]++;
            }
        }
        var worstFirst = new PriorityQueue<Match>(Comparator.comparingDouble(Match::distance)
                .thenComparingInt(Match::candidate)
                .reversed());
        double limit = 1;
        for (int c = 0; c < candidates.size(); c++) {
            double distance = 1;
            for (int own = firstName[c]; own < firstName[c + 1]; own++) {
                distance = Math.min(distance, distance(shared[own], wanted.length, pairCounts[own]));
            }
            if (distance < limit && fits.test(candidates.get(c))) {
                worstFirst.add(new Match(c, distance));
                if (worstFirst.size() > SHORTLIST) {
                    limit = worstFirst.remove().distance;
                }
            }
        }
        return worstFirst.stream()
                .mapToInt(Match::candidate)
                .sorted()
                .mapToObj(candidates::get)
                .toList();
    }

    private List<T> resembling(String name) {
        if (resembling.size() > MOST_REMEMBERED) {
            resembling.clear();
        }
        return resembling.computeIfAbsent(
                name,
                unused -> candidates.stream()
                        .filter(candidate ->
                                !Names.nearest(name, List.of(candidate), names).isEmpty())
                        .toList());
    }

    /** An estimate of the distance of {@link Names#nearest}, which is halved where one name holds the other. */
    private static double distance(int shared, int one, int other) {
        if (shared == 0) {
            return 1;
        }
        double unshared = 1 - (double) shared / Math.max(one, other);
        return shared == Math.min(one, other) ? unshared / 2 : unshared;
    }

    /** Each pair once. */
    private static int[] pairs(String name) {
        String key = Names.key(name);
        int[] pairs = new int[Math.max(0, key.length() - 1)];
        int count = 0;
        for (int i = 0; i < pairs.length; i++) {
            int pair = (key.charAt(i) * 251 + key.charAt(i + 1)) % LISTS;
            int at = 0;
            while (at < count && pairs[at] != pair) {
                at++;
            }
            if (at == count) {
                pairs[count++] = pair;
            }
        }
        return Arrays.copyOf(pairs, count);
    }
}
