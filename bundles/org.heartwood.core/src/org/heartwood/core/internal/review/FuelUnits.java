package org.heartwood.core.internal.review;

import java.util.List;
import java.util.stream.DoubleStream;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** The energy that a table gives one unit of a line's fuel. Where the line leaves the state open, there is a value for each state. */
record FuelUnits(LineResult figure) {
    // In kg per m³.
    private static final double OIL_OR_COAL = 750;
    private static final double LIQUEFIED_GAS = 500;
    private static final double COMPRESSED_GAS = 180;
    private static final double NATURAL_GAS = 0.75;
    private static final double PETROLEUM_GAS = 2.3;

    /** From coke-oven gas to converter gas. */
    private static final double[] OTHER_GASES = {0.45, 0.8, 1.35};

    /** In MJ; empty if the unit tells nothing of the fuel's mass. */
    DoubleStream megajoules(Factor fuel, Unit unit) {
        if (unit.is(Dimension.ENERGY)) {
            return DoubleStream.of(unit.size());
        }
        Ratio ratio = Ratio.parse(fuel.unit()).orElseThrow();
        double perBase = fuel.value() * ratio.of().size() / ratio.per().size() * unit.size();
        if (ratio.per().is(Dimension.MASS)) {
            return kilograms(fuel, unit).map(kg -> perBase * kg);
        }
        if (isCubicMetres(unit) && !(stated(Field.DENSITY) > Links.DENSEST_GAS) || unit.is(Dimension.NORMAL_VOLUME)) {
            return DoubleStream.of(perBase);
        }
        return kilograms(fuel, unit).flatMap(kg -> asGas(fuel).map(density -> perBase * kg / density));
    }

    /** Those that a fuel of unknown name may be. With no density, cubic metres are of a gas unless the name is that of an oil. */
    List<Factor> alike(List<Factor> fuels) {
        Entry line = figure.line();
        if (line.has(Field.DENSITY)
                || Unit.parse(line.get(Field.UNIT))
                        .filter(unit -> isCubicMetres(unit) || unit.is(Dimension.NORMAL_VOLUME))
                        .isEmpty()) {
            return fuels.stream()
                    .filter(fuel -> !isPiped(fuel) || !isLiquid(line))
                    .toList();
        }
        return fuels.stream()
                .filter(fuel -> isLiquid(line) ? !isGas(fuel) : isPiped(fuel))
                .toList();
    }

    private static boolean isLiquid(Entry line) {
        return Firing.OIL.burns(line);
    }

    /** In the base unit of the unit's dimension. */
    private DoubleStream kilograms(Factor fuel, Unit unit) {
        if (unit.is(Dimension.MASS)) {
            return DoubleStream.of(1);
        }
        boolean volume = unit.is(Dimension.VOLUME) || unit.is(Dimension.NORMAL_VOLUME);
        double stated = volume ? stated(Field.DENSITY) : unit.is(Dimension.COUNT) ? stated(Field.UNIT_MASS) : 0;
        if (stated > 0) {
            return DoubleStream.of(stated);
        }
        if (!volume) {
            return DoubleStream.empty();
        }
        if (!isGas(fuel)) {
            return DoubleStream.of(OIL_OR_COAL);
        }
        if (unit.is(Dimension.NORMAL_VOLUME)) {
            return asGas(fuel);
        }
        if (isPiped(fuel)) {
            return DoubleStream.concat(asGas(fuel), DoubleStream.of(COMPRESSED_GAS, LIQUEFIED_GAS));
        }
        return DoubleStream.concat(
                DoubleStream.of(LIQUEFIED_GAS), isCubicMetres(unit) ? asGas(fuel) : DoubleStream.empty());
    }

    private double stated(Field field) {
        return figure.activity().numbers().getOrDefault(field, Double.NaN);
    }

    private static boolean isCubicMetres(Unit unit) {
        return unit.is(Dimension.VOLUME) && unit.size() >= 1;
    }

    private static boolean isGas(Factor fuel) {
        return fuel.name().zh().contains("气");
    }

    static boolean isPiped(Factor fuel) {
        return Ratio.parse(fuel.unit()).orElseThrow().per().is(Dimension.NORMAL_VOLUME);
    }

    private static DoubleStream asGas(Factor fuel) {
        String name = fuel.name().zh();
        if (name.contains("天然气")) {
            return DoubleStream.of(NATURAL_GAS);
        }
        return name.contains("石油气") ? DoubleStream.of(PETROLEUM_GAS) : DoubleStream.of(OTHER_GASES);
    }
}
