package org.heartwood.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.calc.Calculation;
import org.heartwood.core.calc.Input;
import org.heartwood.core.calc.Response;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** Every amount, distance, factor and parameter, by its effect on the footprint, largest first. */
public record Sensitivity(Inventory study, Result result, List<Effect> effects) {
    /** How far each input is moved, as a fraction. */
    public static final double STEP = 0.1;

    /**
     * What one input does, in kg CO2e per declared unit.
     *
     * @param slope the input times the derivative by it
     * @param low the change with the input a step lower, and {@code high} a step higher; NaN beyond the input's range
     */
    public record Effect(Input input, double slope, double low, double high) {
        /** The larger change, by size. */
        public double reach() {
            return Math.max(Double.isNaN(low) ? 0 : Math.abs(low), Double.isNaN(high) ? 0 : Math.abs(high));
        }
    }

    /** The study is as {@link Calculator#scoped} gives it. */
    public static Sensitivity of(Catalog catalog, Inventory study, String variant) throws InputException {
        var response = new Response(new Calculation(catalog, study, study.variant(variant)));
        List<Effect> effects = new ArrayList<>();
        for (Input input : response.inputs()) {
            // An output of exactly 1 is what its process is stated per, and no measurement.
            boolean reference = input.kind() == Input.Kind.OUTPUT && input.value() == 1;
            if (input.value() != 0 && !Double.isNaN(input.value()) && !reference) {
                double[] changes = response.changes(input, 1 - STEP, 1 + STEP);
                effects.add(new Effect(input, response.slope(input), changes[0], changes[1]));
            }
        }
        effects.removeIf(effect -> effect.reach() == 0 && effect.input.kind() != Input.Kind.PARAMETER);
        effects.sort(Comparator.comparingDouble(effect -> -effect.reach()));
        return new Sensitivity(study, response.result(), List.copyOf(effects));
    }

    /** The factor of the electricity that matters most. */
    Optional<Effect> electricity() {
        return effects.stream()
                .filter(effect -> effect.input.kind() == Input.Kind.FACTOR
                        && Category.of(effect.input.entry().type()) == Category.ELECTRICITY
                        && effect.slope > 0
                        && perKwh(effect.input.value(), effect.input.unit()) > 0)
                .findFirst();
    }

    /** The change if that electricity had another factor. The footprint is linear in any factor, so this is exact. */
    static double changeTo(Effect electricity, Factor other) {
        return electricity.slope
                * (perKwh(other.value(), other.unit()) / perKwh(electricity.input.value(), electricity.input.unit())
                        - 1);
    }

    private static double perKwh(double value, String unit) {
        return value
                * Ratio.parse(unit)
                        .map(ratio -> ratio.in(new Ratio(Unit.KG, Unit.KWH)).orElse(Double.NaN))
                        .orElse(Double.NaN);
    }
}
