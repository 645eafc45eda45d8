package org.heartwood.edit.table;

import java.text.CollationKey;
import java.text.Collator;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;

/** An order of rows by one column: numbers by size, then text by alphabet and pinyin. Blanks come last either way. */
public record Sort(Column column, boolean descending) {
    private record Key<T>(T row, int kind, double number, CollationKey text) {}

    /** Rows that are equal keep their order. */
    <T extends @NonNull Object> List<T> apply(Collection<T> rows, Function<T, Value> values) {
        Collator collator = Collator.getInstance(Locale.SIMPLIFIED_CHINESE);
        Map<String, CollationKey> texts = new HashMap<>();
        Comparator<Key<T>> rising =
                Comparator.<Key<T>>comparingDouble(Key::number).thenComparing(Key::text);
        return rows.stream()
                .map(row -> {
                    Value value = values.apply(row);
                    return new Key<>(
                            row,
                            value.isNumber() ? 0 : value.text().isEmpty() ? 2 : 1,
                            value.number(),
                            texts.computeIfAbsent(value.isNumber() ? "" : value.text(), collator::getCollationKey));
                })
                .sorted(Comparator.<Key<T>>comparingInt(Key::kind)
                        .thenComparing(descending ? rising.reversed() : rising))
                .map(Key::row)
                .toList();
    }
}
