package org.heartwood.core.internal.formula;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.Typed;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** How much of another product one unit of a credit displaces: 0.8 of its own unit, or 12 MJ/kg. */
final class Displacement {
    private static final Field RATIO = Field.DISPLACEMENT_RATIO;

    private Displacement() {}

    /** Empty for a plain number. */
    static Optional<Ratio> units(Entry line) {
        return line.has(RATIO)
                ? Typed.tryParse(line.get(RATIO)).flatMap(typed -> Ratio.parse(typed.unit()))
                : Optional.empty();
    }

    /** Adds the ratio to the steps, which have come to {@code unit}. Returns the unit that they come to with it. */
    static @Nullable Unit apply(
            Workings workings, Entry line, FlowProperties properties, @Nullable Unit unit, @Nullable Unit target) {
        CalculationContext context = workings.context;
        String text = line.get(RATIO);
        Ratio units = units(line).orElse(null);
        if (units == null) {
            add(workings, line, EvaluatedEntry.number(context, line, RATIO, text, Measure.NUMBER), "", null);
            return unit;
        }
        Typed typed = EvaluatedEntry.parse(context, line, RATIO, text);
        double value = typed == null ? Double.NaN : EvaluatedEntry.evaluate(context, line, RATIO, typed);
        workings.convert(line, unit, units.per(), properties);
        add(workings, line, value, units.of().symbol() + "/" + units.per().symbol(), units.of());
        if (target != null && !target.is(units.of().dimension())) {
            // The line's density and unit mass are the co-product's, and do not convert what it displaces.
            workings.fault(line, RATIO, "displacement.unit", units.of(), target);
            return null;
        }
        return units.of();
    }

    private static void add(Workings workings, Entry line, double ratio, String shownUnit, @Nullable Unit to) {
        if (ratio < 0) {
            workings.fault(line, RATIO, "displacement.negative", ratio);
        }
        workings.add(new Step(
                RATIO,
                workings.context.vary(line, RATIO, ratio),
                shownUnit,
                Workings.working(line.get(RATIO)),
                null,
                Step.Role.CONVERSION,
                to));
    }
}
