package org.heartwood.core.internal.formula;

import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Field;

/** An entry's few evaluated numbers, unmodifiable and unboxed. All parts of its line share them. */
final class FieldNumbers extends AbstractMap<Field, Double> {
    static final FieldNumbers NONE = new FieldNumbers(new Field[0], new double[0]);

    /** Most lines have no number but their amount. */
    private static final Field[] AMOUNT_ALONE = {Field.AMOUNT};

    private final Field[] fields;
    private final double[] values;

    private FieldNumbers(Field[] fields, double[] values) {
        this.fields = fields;
        this.values = values;
    }

    FieldNumbers with(Field field, double value) {
        if (this == NONE && field == Field.AMOUNT) {
            return new FieldNumbers(AMOUNT_ALONE, new double[] {value});
        }
        int position = position(field);
        int size = Math.max(fields.length, position + 1);
        var copy = new FieldNumbers(new Field[size], Arrays.copyOf(values, size));
        System.arraycopy(fields, 0, copy.fields, 0, fields.length);
        copy.fields[position] = field;
        copy.values[position] = value;
        return copy;
    }

    double number(Field field, double ifBlank) {
        int position = position(field);
        return position < values.length ? values[position] : ifBlank;
    }

    /** Past the last if the field has no number. */
    private int position(@Nullable Object field) {
        int position = 0;
        while (position < fields.length && fields[position] != field) {
            position++;
        }
        return position;
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
        return position(key) < fields.length;
    }

    @Override
    public @Nullable Double get(@Nullable Object key) {
        int position = position(key);
        return position < values.length ? Double.valueOf(values[position]) : null;
    }

    @Override
    public @Nullable Double getOrDefault(@Nullable Object key, @Nullable Double ifBlank) {
        int position = position(key);
        return position < values.length ? Double.valueOf(values[position]) : ifBlank;
    }

    @Override
    public Set<Map.Entry<Field, Double>> entrySet() {
        Map<Field, Double> all = new EnumMap<>(Field.class);
        for (int i = 0; i < fields.length; i++) {
            all.put(fields[i], values[i]);
        }
        return Collections.unmodifiableMap(all).entrySet();
    }
}
