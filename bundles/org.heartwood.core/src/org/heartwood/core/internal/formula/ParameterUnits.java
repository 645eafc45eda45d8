package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/**
 * Honours the unit of a parameter. A cell that is the parameter alone is converted: 2 MWh on a line in kWh is 2,000. A longer
 * formula may hold its own conversion, so it is calculated on the bare numbers, with a warning if it seems to lack one.
 */
final class ParameterUnits {
    private static final Pattern LITERAL = Pattern.compile("(?<![\\p{L}\\d_.])\\d*\\.?\\d+(?:[eE][-+]?\\d+)?");

    private ParameterUnits() {}

    /** The unit of the parameter that a cell consists of; else "". */
    static String of(Scope scope, Typed typed) {
        return typed.unit().isEmpty() ? scope.unit(typed.expression().replaceAll("^[=\\s]+|\\s+$", "")) : "";
    }

    /** The value of a cell with no unit of its own, in the unit of its field or, for an amount, of its row. */
    static double convert(
            CalculationContext context, Entry entry, Field field, Typed typed, Measure measure, double value) {
        if (!context.scope(entry).hasUnits()) {
            return value;
        }
        boolean ofRow = measure.unit().isEmpty() && measure != Measure.FRACTION;
        boolean amount = field == Field.AMOUNT || field == Field.MONTHLY;
        if (ofRow && !amount) {
            return value;
        }
        String target = amount ? entry.get(Field.UNIT) : measure.unit();
        Function<String, OptionalDouble> size = unit -> amount ? size(unit, target) : measure.convert(1, unit);
        String own = of(context.scope(entry), typed);
        if (own.isEmpty()) {
            checkFormula(context, entry, field, typed, target, size);
            return value;
        }
        if (size.apply(own).isEmpty()) {
            if (Unit.parse(own).isPresent() && Unit.parse(target).isPresent()) {
                context.warn(entry, field, "parameter.unit-mismatch", typed.expression(), own, target);
            }
            return value;
        }
        double converted = amount
                ? value * size.apply(own).getAsDouble()
                : measure.convert(value, own).getAsDouble();
        if (Math.abs(converted - value) > 1e-12 * Math.abs(value)) {
            Correction.PARAMETER_UNIT.note(context.findings(), entry, field, typed.expression(), own);
        }
        return converted;
    }

    /** The unit of a factor or a calorific value: as it is typed, else its parameter's if that differs from the usual, else "". */
    static String ofRate(
            CalculationContext context, Entry entry, Field field, Typed typed, Dimension of, String usual) {
        if (!typed.unit().isEmpty() || !context.scope(entry).hasUnits()) {
            checkOwnUnit(context, entry, field, typed);
            return typed.unit();
        }
        String own = of(context.scope(entry), typed);
        if (own.isEmpty()) {
            checkFormula(context, entry, field, typed, usual, unit -> size(unit, usual));
            return "";
        }
        // "tCO2e" alone is per the row's unit.
        String rate = own.contains("/") || !own.toUpperCase(Locale.ROOT).contains("CO2")
                ? own
                : own + usual.replaceFirst("^[^/]*", "");
        if (Ratio.parse(rate).filter(ratio -> ratio.of().is(of)).isEmpty()
                || Math.abs(size(rate, usual).orElse(0) - 1) < 1e-12) {
            return "";
        }
        Correction.PARAMETER_UNIT.note(context.findings(), entry, field, typed.expression(), own);
        return rate;
    }

    /** Checks a formula that has a unit after it. */
    static void checkOwnUnit(CalculationContext context, Entry entry, Field field, Typed typed) {
        checkIn(context, entry, field, typed, typed.unit());
    }

    /** Checks a formula whose value is taken in the target unit. */
    static void checkIn(CalculationContext context, Entry entry, Field field, Typed typed, String target) {
        checkFormula(context, entry, field, typed, target, unit -> size(unit, target));
    }

    /** How many of the target one unit is. A percentage is of a plain number. */
    static OptionalDouble size(String unit, String target) {
        Optional<Unit> from = Unit.parse(unit);
        Optional<Unit> to = Unit.parse(target);
        if (from.isPresent() && to.isPresent()) {
            return from.get().is(to.get().dimension())
                    ? OptionalDouble.of(from.get().size() / to.get().size())
                    : OptionalDouble.empty();
        }
        return Ratio.parse(unit)
                .flatMap(one -> Ratio.parse(target).map(one::in))
                .orElse(OptionalDouble.empty());
    }

    private static void checkFormula(
            CalculationContext context,
            Entry entry,
            Field field,
            Typed whole,
            String target,
            Function<String, OptionalDouble> size) {
        Scope scope = context.scope(entry);
        if (!scope.hasUnits()) {
            return;
        }
        Typed typed = Branches.taken(scope, whole);
        Map<String, List<String>> byUnit = typed.formula().names().stream()
                .filter(scope::hasUnit)
                .collect(Collectors.groupingBy(scope::unit, TreeMap::new, Collectors.toList()));
        Optional<FormulaUnits> known = byUnit.isEmpty() ? Optional.empty() : FormulaUnits.of(scope, typed, target);
        if (known.isPresent()) {
            FormulaUnits units = known.get();
            if (!units.isConverted()) {
                context.findings()
                        .add(Finding.warning(
                                "parameter.unit-formula",
                                context.findings().place(entry, field),
                                TEXT.get(
                                        "parameter.unit-figure",
                                        whole.expression(),
                                        scope.valueOf(whole.expression()),
                                        units.figure(),
                                        target)));
            }
            return;
        }
        byUnit.forEach((unit, names) -> {
            double ratio = size.apply(unit).orElse(1);
            if (Names.key(unit).equals("%")) {
                FormulaUnits units = FormulaUnits.ofPercentages(scope, typed, names);
                if (!Names.key(target).equals("%") && !units.isConverted()) {
                    context.warn(entry, field, "parameter.percent", names.get(0), units.bare(), units.figure());
                }
            } else if (Math.abs(ratio - 1) > 1e-12
                    && !holds(scope, typed, ratio)
                    && !cancels(scope, typed, names)
                    && byUnit.keySet().stream().noneMatch(other -> isRateOf(other, unit) || isRateOf(unit, other))) {
                context.warn(entry, field, "parameter.unit-formula", names.get(0), unit, target, ratio);
            }
        });
    }

    /** Whether the formula has the ratio or its inverse, to three figures, as a number or as a parameter with no unit. */
    private static boolean holds(Scope scope, Typed typed, double ratio) {
        return Stream.concat(
                        LITERAL.matcher(typed.expression()).results().map(number -> Double.valueOf(number.group())),
                        typed.formula().names().stream()
                                .filter(name -> !scope.hasUnit(name))
                                .map(scope::value))
                .anyMatch(number -> Math.abs(number / ratio - 1) < 5e-3 || Math.abs(number * ratio - 1) < 5e-3);
    }

    /** Whether the parameters enter only as a ratio of each other, so that their unit does not matter. */
    private static boolean cancels(Scope scope, Typed typed, List<String> names) {
        Map<String, Double> doubled = new HashMap<>();
        typed.formula().names().forEach(name -> doubled.put(name, scope.value(name) * (names.contains(name) ? 2 : 1)));
        try {
            return typed.formula().evaluate(doubled) == scope.evaluate(typed.formula());
        } catch (FormulaException reportedElsewhere) {
            return true;
        }
    }

    /** In "t × kg/t", the rate takes the other parameter's unit away. */
    private static boolean isRateOf(String rate, String unit) {
        return Ratio.parse(rate)
                .filter(ratio -> size(unit, ratio.per().symbol()).orElse(0) == 1)
                .isPresent();
    }
}
