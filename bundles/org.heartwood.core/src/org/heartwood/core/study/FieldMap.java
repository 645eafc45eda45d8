package org.heartwood.core.study;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiConsumer;
import org.eclipse.jdt.annotation.Nullable;

/** An entry's filled-in fields, unmodifiable: a bit for each field, and their texts in that order. A large study has millions. */
final class FieldMap extends AbstractMap<Field, String> {
    private static final Field[] FIELDS = Field.values();

    private final long low;
    private final long high;
    private final String[] texts;

    private FieldMap(Map<Field, String> fields) {
        long[] bits = new long[2];
        for (Field field : fields.keySet()) {
            bits[field.ordinal() / Long.SIZE] |= 1L << field.ordinal();
        }
        low = bits[0];
        high = bits[1];
        texts = new String[fields.size()];
        for (Field field : fields.keySet()) {
            texts[index(field.ordinal())] = Objects.requireNonNull(fields.get(field));
        }
    }

    static Map<Field, String> copyOf(Map<Field, String> fields) {
        return fields instanceof FieldMap ? fields : new FieldMap(fields);
    }

    private int index(int ordinal) {
        long below = (1L << ordinal) - 1;
        return ordinal < Long.SIZE ? Long.bitCount(low & below) : Long.bitCount(low) + Long.bitCount(high & below);
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return key instanceof Field field && ((field.ordinal() < Long.SIZE ? low : high) >>> field.ordinal() & 1) != 0;
    }

    @Override
    public @Nullable String get(@Nullable Object key) {
        return key instanceof Field field && containsKey(field) ? texts[index(field.ordinal())] : null;
    }

    @Override
    public int size() {
        return texts.length;
    }

    @Override
    public void forEach(@Nullable BiConsumer<? super Field, ? super String> action) {
        int next = 0;
        for (int word = 0; word < 2; word++) {
            for (long bits = word == 0 ? low : high; bits != 0; bits &= bits - 1) {
                Objects.requireNonNull(action)
                        .accept(FIELDS[word * Long.SIZE + Long.numberOfTrailingZeros(bits)], texts[next++]);
            }
        }
    }

    @Override
    public Set<Map.Entry<Field, String>> entrySet() {
        Map<Field, String> all = new EnumMap<>(Field.class);
        forEach(all::put);
        return Collections.unmodifiableMap(all).entrySet();
    }
}
