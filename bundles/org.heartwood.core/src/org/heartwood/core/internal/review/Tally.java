package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.result.Balance;
import org.heartwood.core.study.Entry;

/** A {@link Balance} while it is added up. */
final class Tally {
    private static final class Sum {
        double amount;
        double dry;
        boolean estimated;
    }

    private final Balance.Kind kind;
    private final Map<Balance.Term, Sum> sums = new LinkedHashMap<>();
    private final Map<String, Entry> unknown = new LinkedHashMap<>();

    private final List<Entry> inputs = new ArrayList<>();

    Tally(Balance.Kind kind) {
        this.kind = kind;
    }

    /** An amount that is NaN lists its line as unknown. */
    void add(Balance.Term term, Entry line, double amount, double dryFraction, boolean estimated) {
        if (Double.isFinite(amount * dryFraction)) {
            add(new Balance.Item(term, amount, amount * dryFraction, estimated));
            // The figures of one line come together.
            if (term.isInput() && amount != 0 && (inputs.isEmpty() || inputs.get(inputs.size() - 1) != line)) {
                inputs.add(line);
            }
        } else {
            unknown.putIfAbsent(line.id(), line);
        }
    }

    void add(Balance.Item item) {
        if (item.amount() != 0) {
            Sum sum = sums.computeIfAbsent(item.term(), absent -> new Sum());
            sum.amount += item.amount();
            sum.dry += item.dry();
            sum.estimated |= item.estimated();
        }
    }

    private List<Balance.Item> items() {
        List<Balance.Item> items = new ArrayList<>();
        sums.forEach((term, sum) -> items.add(new Balance.Item(term, sum.amount, sum.dry, sum.estimated)));
        return items;
    }

    /** The inputs less the outputs so far. */
    double left(ToDoubleFunction<Balance.Item> figure) {
        return new Balance(kind, items(), List.of(), List.of()).remainder(figure);
    }

    /** Empty if nothing could be added. */
    Optional<Balance> balance() {
        List<Balance.Item> sorted = items().stream()
                .sorted(Comparator.comparing(item -> !item.term().isInput()))
                .toList();
        return sorted.isEmpty()
                ? Optional.empty()
                : Optional.of(new Balance(kind, sorted, List.copyOf(unknown.values()), inputs));
    }
}
