package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/**
 * One multiplier of a figure. A figure is the product of its steps, so a trace can be recomputed by hand.
 *
 * @param working how the value came about, such as the formula that was typed, or ""
 * @param factor the library entry that it comes from, if any
 * @param field of the line or its leg that it stands for, if any
 * @param basis the unit that a factor is per, or that any other step brings the activity to; null if it has none
 */
public record Step(
        Message label,
        double value,
        String unit,
        String working,
        @Nullable Factor factor,
        Role role,
        @Nullable Field field,
        @Nullable Unit basis) {
    /** What a step is part of. All but {@link #FACTOR} make up the activity. */
    public enum Role {
        AMOUNT,
        /** What brings the amount to its factor's unit: a conversion, a distance, a heat content. */
        CONVERSION,
        FACTOR,
        SHARE,
        SCALE
    }

    /** As plug-ins of release 1.0 make it: its field is the one whose label it has, and its basis is read from its unit. */
    public Step(Message label, double value, String unit, String working, @Nullable Factor factor, Role role) {
        this(label, value, unit, working, factor, role, field(label), basis(unit, role));
    }

    /** The value of a field, whether it was typed or looked up. */
    public Step(
            Field field,
            double value,
            String unit,
            String working,
            @Nullable Factor factor,
            Role role,
            @Nullable Unit basis) {
        this(field.label(), value, unit, working, factor, role, field, basis);
    }

    /** A conversion. */
    public Step(Message label, double value, String unit, String working, @Nullable Factor factor) {
        this(label, value, unit, working, factor, Role.CONVERSION);
    }

    public Step as(Role newRole) {
        boolean sameSide = (newRole == Role.FACTOR) == (role == Role.FACTOR);
        return new Step(label, value, unit, working, factor, newRole, field, sameSide ? basis : basis(unit, newRole));
    }

    private static @Nullable Field field(Message label) {
        for (Field field : Field.values()) {
            if (field.label() == label) {
                return field;
            }
        }
        return null;
    }

    private static @Nullable Unit basis(String unit, Role role) {
        if (unit.isEmpty()) {
            return null;
        }
        Optional<Unit> named = Ratio.parse(unit)
                .map(ratio -> role == Role.FACTOR ? ratio.per() : ratio.of())
                .or(() -> Unit.parse(unit));
        return named.isPresent() ? named.get() : null;
    }

    public static Step of(Message label, double value, String unit) {
        return new Step(label, value, unit, "", null);
    }

    /** The working and the library entry, in words. */
    public Message origin() {
        Factor entry = factor;
        Message source = entry == null
                ? Message.of("")
                : TEXT.get("step.origin", entry.name(), entry.provenance().citation());
        return working.isEmpty() ? source : entry == null ? Message.of(working) : TEXT.get("citation", working, source);
    }

    public static double product(List<Step> steps) {
        double product = 1;
        for (Step step : steps) {
            product *= step.value;
        }
        // Adding zero turns the -0.0 of an empty credit into 0.
        return product + 0.0;
    }

    /** Whether it is the zero of a line that cannot bear on an indicator, as a flow cannot that has no factor there. */
    @Internal
    public boolean isNoFactor() {
        return role == Role.FACTOR && value == 0 && factor == null && field == null;
    }
}
