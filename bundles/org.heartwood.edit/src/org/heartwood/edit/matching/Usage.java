package org.heartwood.edit.matching;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.formula.Size;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/**
 * How much of an item is used, in each dimension that its lines can be converted to. A line whose amount is not known adds nothing.
 *
 * @param amounts in base units
 * @param emitted kg CO2e with the factor in use; NaN if there is none
 */
public record Usage(Map<Dimension, Double> amounts, double emitted) {
    /** Orders of magnitude, in kg CO2e per kg, MJ, t·km and m³. */
    private static final List<Map.Entry<Unit, Double>> ROUGH_FACTORS = List.of(
            Map.entry(Unit.TONNE_KM, 0.1),
            Map.entry(Dimension.ENERGY.baseUnit(), 0.1),
            Map.entry(Unit.KG, 1.0),
            Map.entry(Dimension.VOLUME.baseUnit(), 1.0));

    /** Per declared unit. */
    static Usage of(LineResult figure, Optional<Size> size) {
        Map<Dimension, Double> amounts = new EnumMap<>(Dimension.class);
        if (figure.activity().isHaulage()) {
            // The steps before the distance bring the load to tonnes.
            double tonnes = figure.perDeclaredUnit()
                    * Step.product(figure.steps().stream()
                            .takeWhile(step -> step.field() != Field.DISTANCE)
                            .toList());
            amounts.put(Dimension.MASS, 1000 * tonnes);
            amounts.put(Dimension.FREIGHT, tonnes * value(figure, Field.DISTANCE, Double.NaN));
        } else {
            Unit.parse(figure.line().get(Field.UNIT)).ifPresent(unit -> measure(figure, unit, size, amounts));
            converted(figure, amounts);
        }
        amounts.values().removeIf(amount -> !Double.isFinite(amount));
        return new Usage(amounts, figure.value().orElse(Double.NaN));
    }

    private static void measure(LineResult figure, Unit unit, Optional<Size> derived, Map<Dimension, Double> amounts) {
        double own = value(figure, Field.AMOUNT, Double.NaN)
                * value(figure, Field.LOSS, 1)
                * value(figure, Field.DEDUCTED, 1)
                * figure.perDeclaredUnit()
                * unit.size();
        double kg = figure.mass().bought();
        EntryType type = figure.line().type();
        boolean water = type == EntryType.WATER || type == EntryType.WASTEWATER;
        amounts.put(Dimension.MASS, kg);
        amounts.put(
                Dimension.VOLUME,
                kg / figure.activity().numbers().getOrDefault(Field.DENSITY, water ? 1000 : Double.NaN));
        derived.ifPresent(size -> {
            amounts.put(Dimension.AREA, own * size.squareMetres());
            if (size.cubicMetres() > 0) {
                amounts.put(Dimension.VOLUME, own * size.cubicMetres());
            }
        });
        if (type.isFossilFuel() && (unit.is(Dimension.VOLUME) || unit.is(Dimension.NORMAL_VOLUME))) {
            amounts.put(Dimension.VOLUME, own);
            amounts.put(Dimension.NORMAL_VOLUME, own);
        }
        amounts.put(unit.dimension(), own);
    }

    /** What the line's formula has brought it to before its factor: the t·km of freight, the GJ of steam, the kWh of a machine. */
    private static void converted(LineResult figure, Map<Dimension, Double> amounts) {
        double amount = figure.perDeclaredUnit();
        // A missing factor puts a step with no value before the amount.
        for (Step step : figure.steps().stream()
                .dropWhile(each -> each.role() != Step.Role.AMOUNT)
                .takeWhile(each -> each.role() == Step.Role.AMOUNT || each.role() == Step.Role.CONVERSION)
                .toList()) {
            amount *= step.value();
            Unit unit = step.basis();
            if (unit != null && (unit.is(Dimension.FREIGHT) || unit.is(Dimension.ENERGY)) && Double.isFinite(amount)) {
                amounts.put(unit.dimension(), amount * unit.size());
            }
        }
    }

    private static double value(LineResult figure, Field field, double otherwise) {
        return figure.step(field).map(Step::value).orElse(otherwise);
    }

    Usage plus(Usage other) {
        Map<Dimension, Double> sum = new EnumMap<>(Dimension.class);
        sum.putAll(amounts);
        other.amounts.forEach((dimension, amount) -> sum.merge(dimension, amount, Double::sum));
        return new Usage(
                sum,
                Double.isNaN(emitted)
                        ? other.emitted
                        : Double.isNaN(other.emitted) ? emitted : emitted + other.emitted);
    }

    Usage times(double scale) {
        Map<Dimension, Double> scaled = new EnumMap<>(Dimension.class);
        amounts.forEach((dimension, amount) -> scaled.put(dimension, amount * scale));
        return new Usage(scaled, emitted * scale);
    }

    /** With the mass that its volume has at that density, if it has no other. */
    Usage atDensity(double kgPerCubicMetre) {
        Map<Dimension, Double> weighed = new EnumMap<>(Dimension.class);
        if (amounts.containsKey(Dimension.VOLUME)) {
            weighed.put(Dimension.MASS, in(Dimension.VOLUME) * kgPerCubicMetre);
        }
        weighed.putAll(amounts);
        return new Usage(weighed, emitted);
    }

    /** NaN if it is not known. */
    public double in(Dimension dimension) {
        return amounts.getOrDefault(dimension, Double.NaN);
    }

    public double kilograms() {
        return in(Dimension.MASS);
    }

    /** Zero for pieces, lengths and the like, which may be anything. */
    double roughEmissions() {
        return ROUGH_FACTORS.stream()
                .mapToDouble(rough -> rough.getValue()
                        * in(rough.getKey().dimension())
                        / rough.getKey().size())
                .filter(Double::isFinite)
                .findFirst()
                .orElse(0);
    }

    /** The kg CO2e that a factor would give; NaN if that takes a mass or a density which is not known. */
    public double emissions(Factor factor) {
        double rated = times(factor.value(), factor.unit());
        Factor.Combustion burnt = factor.combustion();
        if (burnt == null) {
            return rated;
        }
        // A fuel table's value is a calorific value, so the product is in MJ; MJ × tC/GJ is kg of carbon.
        return amounts.getOrDefault(Dimension.ENERGY, rated)
                * burnt.carbonContent()
                * burnt.oxidation()
                * Gas.CO2_PER_CARBON;
    }

    /** In the base unit of the ratio's numerator. */
    double times(double value, String ratio) {
        return Ratio.parse(ratio)
                .map(unit -> value
                        * unit.of().size()
                        * in(unit.per().dimension())
                        / unit.per().size())
                .orElse(Double.NaN);
    }
}
