package org.heartwood.core.study;

import java.time.LocalDate;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heartwood.core.annotation.Internal;

/**
 * The values of plug-ins' fields that hold for one entry, in the variant that was calculated: its own, and those of its flow,
 * its process, the product and the study. A key is the plug-in's symbolic name, a dot, and the field's id.
 *
 * <p>A value is empty if its field is blank, is of another kind, or is not declared. It is also empty if what is typed is
 * wrong, and the result then has a fault that says so.
 *
 * @param byKey each a {@link Double}, a {@link String}, a {@link Boolean} or a {@link LocalDate}
 */
public record FieldValues(@Internal Map<String, Object> byKey) {
    public static final FieldValues NONE = new FieldValues(Map.of());

    public FieldValues {
        byKey = Map.copyOf(byKey);
    }

    /** With its formula evaluated, in the field's unit and within its range. */
    public OptionalDouble number(String key) {
        return byKey.get(key) instanceof Double number ? OptionalDouble.of(number) : OptionalDouble.empty();
    }

    /** A text, or the id of a choice. */
    public Optional<String> text(String key) {
        return byKey.get(key) instanceof String text ? Optional.of(text) : Optional.empty();
    }

    public Optional<Boolean> yesOrNo(String key) {
        return byKey.get(key) instanceof Boolean answer ? Optional.of(answer) : Optional.empty();
    }

    public Optional<LocalDate> date(String key) {
        return byKey.get(key) instanceof LocalDate date ? Optional.of(date) : Optional.empty();
    }
}
