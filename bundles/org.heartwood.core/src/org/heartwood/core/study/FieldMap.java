package org.heartwood.core.study;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** An entry's filled-in fields, unmodifiable and small: a large study has millions, each with a handful of the fields. */
final class FieldMap extends AbstractMap<Field, String> {
    /** Entries of one kind fill in the same fields, and so share one layout. */
    private static final Map<Set<Field>, Layout> LAYOUTS = new ConcurrentHashMap<>();

    private static final int MOST_LAYOUTS = 10_000;

    /** {@code positions} has the index of each field's text, by its ordinal, or -1. */
    private record Layout(Field[] fields, short[] positions) {
        static Layout of(Set<Field> filled) {
            Field[] fields = filled.toArray(Field[]::new);
            short[] positions = new short[Field.values().length];
            Arrays.fill(positions, (short) -1);
            for (short i = 0; i < fields.length; i++) {
                positions[fields[i].ordinal()] = i;
            }
            return new Layout(fields, positions);
        }
    }

    private final Layout layout;
    private final String[] texts;

    private FieldMap(Map<Field, String> fields) {
        Set<Field> filled = EnumSet.noneOf(Field.class);
        fields.forEach((field, text) -> filled.add(field));
        layout = LAYOUTS.size() < MOST_LAYOUTS ? LAYOUTS.computeIfAbsent(filled, Layout::of) : Layout.of(filled);
        texts = new String[layout.fields.length];
        Arrays.setAll(texts, i -> Objects.requireNonNull(fields.get(layout.fields[i])));
    }

    static Map<Field, String> copyOf(Map<Field, String> fields) {
        return fields instanceof FieldMap ? fields : new FieldMap(fields);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof Field field && layout.positions[field.ordinal()] >= 0;
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        return key instanceof Field field && containsKey(field) ? texts[layout.positions[field.ordinal()]] : null;
    }

    @Override
    public int size() {
        return texts.length;
    }

    @Override
    public void forEach(@Nullable BiConsumer<? super Field, ? super String> action) {
        for (int i = 0; i < texts.length; i++) {
            Objects.requireNonNull(action).accept(layout.fields[i], texts[i]);
        }
    }

    @Override
    public Set<Map.Entry<Field, String>> entrySet() {
        Map<Field, String> all = new EnumMap<>(Field.class);
        forEach(all::put);
        return Collections.unmodifiableMap(all).entrySet();
    }
}
