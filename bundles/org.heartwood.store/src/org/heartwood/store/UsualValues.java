package org.heartwood.store;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.model.Exchange;

/**
 * What the exchanges of one flow say of it: the value that most of them have, or the first among equals. There is none if
 * one of them is blank, since a value that the flow is given later should reach that one.
 */
final class UsualValues {
    private UsualValues() {}

    static String unit(List<Exchange> uses) {
        return OwnValues.get(uses.get(0), Field.UNIT);
    }

    /** A value that is per unit is taken only from the exchanges in that unit. */
    static Map<Field, String> of(FlowValue shared, List<Exchange> uses, String unit) {
        return commonest(
                        uses.stream().filter(shared::reaches),
                        shared::of,
                        Map::isEmpty,
                        use -> !shared.isPerUnit()
                                || OwnValues.get(use, Field.UNIT).equals(unit))
                .orElse(Map.of());
    }

    static List<Map<Field, String>> haulage(List<Exchange> uses) {
        return commonest(uses.stream().filter(Haulage::reaches), Haulage::trips, List::isEmpty, use -> true)
                .orElse(List.of());
    }

    private static <T> Optional<T> commonest(
            Stream<Exchange> uses, Function<Exchange, T> value, Predicate<T> blank, Predicate<Exchange> votes) {
        Map<T, Integer> counts = new LinkedHashMap<>();
        for (Exchange use : (Iterable<Exchange>) uses::iterator) {
            T own = value.apply(use);
            if (blank.test(own)) {
                return Optional.empty();
            }
            if (votes.test(use)) {
                counts.merge(own, 1, Integer::sum);
            }
        }
        return counts.entrySet().stream().max(Map.Entry.comparingByValue()).map(Map.Entry::getKey);
    }
}
