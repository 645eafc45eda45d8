package org.heartwood.edit.factory;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;

/** Finds the model that a bill of materials or a row of an output table is about. */
final class Models {
    /** A shorter number, or one with no digit, would be found in too many names. */
    private static final Pattern DISTINCT = Pattern.compile("(?=.*\\d).{3,}");

    private static final Pattern PART = Pattern.compile("\\p{L}+|\\d+");

    /** @param number the model's number in the output table, or "" */
    record Identity(String code, String name, String number) {}

    private Models() {}

    static Identity of(Draft draft, Draft.Process model) {
        return new Identity(
                model.product().get(Field.CODE),
                model.product().name(),
                draft.description(model.product(), Field.MODEL));
    }

    /**
     * For each of the first, the index of the one of the second that it is; -1 if none. The same code or number decides, then the
     * same name, and then a number that stands in the other's name or code, as OC-801 does in P.OC801.
     *
     * @param mayMention which of the second may be found in that last way
     */
    static int[] pair(List<Identity> first, List<Identity> second, IntPredicate mayMention) {
        int[] pairs = new int[first.size()];
        Arrays.fill(pairs, -1);
        var taken = new BitSet();
        List<Function<Identity, Stream<String>>> keys = List.of(
                each -> Stream.of(each.number).map(Models::plain),
                each -> Stream.of(each.code, each.number).map(Models::plain),
                each -> Stream.of(Names.key(each.name)));
        for (var key : keys) {
            Map<String, Set<Integer>> index = new HashMap<>();
            IntStream.range(0, second.size())
                    .forEach(i -> key.apply(second.get(i))
                            .filter(text -> !text.isEmpty())
                            .forEach(text -> index.computeIfAbsent(text, absent -> new HashSet<>())
                                    .add(i)));
            claim(
                    pairs,
                    taken,
                    IntStream.range(0, first.size()),
                    one -> key.apply(first.get(one))
                            .flatMap(text -> index.getOrDefault(text, Set.of()).stream())
                            .distinct()
                            .filter(other -> !contradict(first.get(one), second.get(other), key == keys.get(2)))
                            .toList());
        }
        // The longest number first, so that DT-160B is not taken for DT-160.
        Map<String, Pattern> patterns = new HashMap<>();
        BiPredicate<Identity, Identity> mentions = (numbered, other) -> other.number.isEmpty()
                && DISTINCT.matcher(numbered.number).matches()
                && patterns.computeIfAbsent(numbered.number, Models::mention)
                        .matcher(other.name + " " + other.code)
                        .find();
        IntFunction<List<Integer>> mentioned = one -> {
            List<Integer> found = IntStream.range(0, second.size())
                    .filter(other -> !taken.get(other) && mayMention.test(other))
                    .filter(other -> mentions.test(first.get(one), second.get(other))
                            || mentions.test(second.get(other), first.get(one)))
                    .boxed()
                    .toList();
            int longest = found.stream()
                    .mapToInt(other -> second.get(other).number.length())
                    .max()
                    .orElse(0);
            return found.stream()
                    .filter(other -> second.get(other).number.length() == longest)
                    .toList();
        };
        claim(
                pairs,
                taken,
                IntStream.range(0, first.size())
                        .boxed()
                        .sorted(Comparator.comparingInt(
                                one -> -first.get(one).number.length()))
                        .mapToInt(one -> one),
                mentioned);
        return pairs;
    }

    /** Two chairs of one name are two models if their numbers differ, or the codes of their bills. */
    private static boolean contradict(Identity one, Identity other, boolean byName) {
        boolean numbers = !one.number.isEmpty()
                && !other.number.isEmpty()
                && !plain(one.number).equals(plain(other.number));
        boolean codes = one.number.isEmpty()
                && !one.code.isEmpty()
                && !other.code.isEmpty()
                && !other.code.equals(other.number)
                && !plain(one.code).equals(plain(other.code));
        return numbers || byName && codes;
    }

    private static void claim(int[] pairs, BitSet taken, IntStream order, IntFunction<List<Integer>> candidates) {
        order.filter(one -> pairs[one] < 0).forEachOrdered(one -> {
            List<Integer> free = candidates.apply(one).stream()
                    .filter(other -> !taken.get(other))
                    .toList();
            if (free.size() == 1) {
                pairs[one] = free.get(0);
                taken.set(free.get(0));
            }
        });
    }

    private static String plain(String code) {
        return Names.key(code).replaceAll("[-_./]", "");
    }

    private static Pattern mention(String number) {
        return Pattern.compile(PART.matcher(number)
                .results()
                .map(part -> Pattern.quote(part.group()))
                .collect(Collectors.joining("[-_. ]?", "(?i)(?<![a-z\\d])", "(?![a-z\\d])")));
    }
}
