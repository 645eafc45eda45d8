package org.heartwood.core.internal.review;

import java.util.HashMap;
import java.util.Map;
import java.util.function.Function;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** What is read from some of a line's fields, kept by their text. Reading words is slow, and a large study has the same in many processes. */
final class ByWording<T> {
    private final Function<Entry, T> reading;
    private final Field chief;
    private final Field[] others;
    private final Map<Object, T> known = new HashMap<>();

    /** {@code reading} may look at no other field. Most lines fill in the {@code chief} one alone. */
    ByWording(Function<Entry, T> reading, Field chief, Field... others) {
        this.reading = reading;
        this.chief = chief;
        this.others = others;
    }

    T of(Entry line) {
        Object key = line.get(chief);
        for (Field field : others) {
            if (line.has(field)) {
                key = new Wording(key, field, line.get(field));
            }
        }
        return known.computeIfAbsent(key, absent -> reading.apply(line));
    }

    private record Wording(Object before, Field field, String text) {}
}
