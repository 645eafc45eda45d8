package org.heartwood.core.study;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.HashMap;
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

    private static final Layout EMPTY = Layout.of(EnumSet.noneOf(Field.class));

    /**
     * @param positions the index of each field's text, by its ordinal, or -1
     * @param wider the layouts that have one field more
     */
    private record Layout(Field[] fields, Set<Field> keys, short[] positions, Map<Field, Layout> wider) {
        static Layout of(Set<Field> filled) {
            Field[] fields = filled.toArray(Field[]::new);
            short[] positions = new short[Field.values().length];
            Arrays.fill(positions, (short) -1);
            for (short i = 0; i < fields.length; i++) {
                positions[fields[i].ordinal()] = i;
            }
            return new Layout(fields, Collections.unmodifiableSet(filled), positions, new ConcurrentHashMap<>());
        }

        Layout with(Field field) {
            Layout known = wider.get(field);
            if (known != null) {
                return known;
            }
            Set<Field> filled = EnumSet.of(field, fields);
            return LAYOUTS.size() < MOST_LAYOUTS
                    ? wider.computeIfAbsent(field, key -> LAYOUTS.computeIfAbsent(filled, Layout::of))
                    : of(filled);
        }
    }

    private final Layout layout;
    private final String[] texts;

    private FieldMap(Layout layout) {
        this.layout = layout;
        texts = new String[layout.fields.length];
    }

    static FieldMap copyOf(Map<Field, String> fields) {
        if (fields instanceof FieldMap same) {
            return same;
        }
        Layout layout = EMPTY;
        for (Field field : fields.keySet()) {
            layout = layout.with(field);
        }
        var copy = new FieldMap(layout);
        for (int i = 0; i < copy.texts.length; i++) {
            copy.texts[i] = Objects.requireNonNull(fields.get(layout.fields[i]));
        }
        return copy;
    }

    FieldMap with(Field field, String text) {
        var copy = new FieldMap(has(field) ? layout : layout.with(field));
        for (int i = 0; i < texts.length; i++) {
            copy.texts[copy.layout.positions[layout.fields[i].ordinal()]] = texts[i];
        }
        copy.texts[copy.layout.positions[field.ordinal()]] = text;
        return copy;
    }

    FieldMap without(Field field) {
        Map<Field, String> rest = new HashMap<>();
        forEach(rest::put);
        rest.remove(field);
        return copyOf(rest);
    }

    boolean has(Field field) {
        return layout.positions[field.ordinal()] >= 0;
    }

    /** "" if it is blank. Every step of a calculation asks this, and a call through {@link Map} is slower. */
    String text(Field field) {
        int position = layout.positions[field.ordinal()];
        return position < 0 ? "" : texts[position];
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof Field field && has(field);
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        return key instanceof Field field && has(field) ? text(field) : null;
    }

    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof FieldMap map
                ? Arrays.equals(layout.fields, map.layout.fields) && Arrays.equals(texts, map.texts)
                : super.equals(other);
    }

    @Override
    public int hashCode() {
        int hash = 0;
        for (int i = 0; i < texts.length; i++) {
            hash += layout.fields[i].hashCode() ^ texts[i].hashCode();
        }
        return hash;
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
    public Set<Field> keySet() {
        return layout.keys;
    }

    @Override
    public Set<Map.Entry<Field, String>> entrySet() {
        Map<Field, String> all = new EnumMap<>(Field.class);
        forEach(all::put);
        return Collections.unmodifiableMap(all).entrySet();
    }
}
