package org.heartwood.conversion.export;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Typed;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.Uncertainty;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.Unit;

/**
 * Turns what was typed in one scope of a study into formulas of bare numbers. Each value is the calculation's own, and the
 * formula only restates it: 2 t hauled {@code d} km becomes {@code 2*d}.
 *
 * @param parameters the value of each name that the scope sees; else NaN
 */
record StudyFormulas(Entry study, ToDoubleFunction<String> parameters) {
    /** A ratio of two doubles has noise in its last digits. */
    private static final MathContext DIGITS = new MathContext(15);

    private static final Pattern NUMBER = Pattern.compile("[-+]?[\\d.]+(?:[eE][-+]?\\d+)?");
    private static final Pattern PRODUCT = Pattern.compile("[\\p{L}\\w.*]+");

    /**
     * A cell that has come to a value, with whatever its unit multiplies it by.
     *
     * @param usual that multiplier, for a formula of zero, which does not show it
     */
    Amount cell(String text, double value, double usual) {
        Typed typed = Typed.tryParse(text).orElse(null);
        String formula = typed == null
                ? ""
                : typed.expression().replaceFirst("^\\s*[=＝]", "").strip();
        if (typed == null || NUMBER.matcher(formula).matches() || !Double.isFinite(value)) {
            return Amount.of(value);
        }
        try {
            Map<String, Double> used = new HashMap<>();
            typed.formula().names().forEach(name -> used.put(name, parameters.applyAsDouble(name)));
            double bare = typed.formula().evaluate(used);
            return bare == 0 && value != 0
                    ? Amount.of(value)
                    : times(new Amount(formula, bare, Uncertainty.NONE), bare == 0 ? usual : value / bare);
        } catch (FormulaException nameOfAFactor) {
            return Amount.of(value);
        }
    }

    /** A numeric field in its usual unit; 0 if it is blank. */
    Amount field(Entry entry, Map<Field, Double> numbers, Field field) {
        double value = numbers.getOrDefault(field, 0.0);
        if (field != Field.AMOUNT || entry.has(field)) {
            return cell(entry.get(field), value, 1);
        }
        String months = entry.get(Field.MONTHLY);
        return Typed.names(months).isEmpty()
                ? Amount.of(value)
                : cell(
                        Typed.months(months).stream()
                                .filter(month -> !month.isBlank())
                                .collect(Collectors.joining(")+(", "(", ")")),
                        value,
                        1);
    }

    /** The product of some of a part's steps. One that restates no cell is a constant. */
    Amount of(LinePart part, List<Step> steps) {
        List<Amount> factors = new ArrayList<>();
        Unit before = null;
        for (Step step : steps) {
            factors.add(step(part, step, before));
            if (step.field() == Field.AMOUNT && hasLossOfZero(part.activity())) {
                factors.add(loss(part.activity(), 1));
            }
            before = step.basis() == null ? before : step.basis();
        }
        return product(factors);
    }

    /** It has no step, and yet its formula must stay. What is lost never reaches the product's end of life. */
    private static boolean hasLossOfZero(Activity activity) {
        return activity.numbers().getOrDefault(Field.LOSS, Double.NaN) == 0
                && activity.asOrdinary().type() == activity.type();
    }

    private Amount loss(Activity activity, double boughtPerKept) {
        String pattern = study.get(Field.LOSS_BASIS).equals("of-bought") ? "1/(1-%s/100)" : "1+%s/100";
        Amount loss = field(activity.line(), activity.numbers(), Field.LOSS);
        return new Amount(pattern.formatted(operand(loss)), boughtPerKept, Uncertainty.NONE);
    }

    /** Such a line has no other step that is worked out and has no unit. */
    private static boolean isRecyclingWeight(Activity activity, Step step) {
        return CircularFootprint.appliesTo(activity.line())
                && step.field() == null
                && step.unit().isEmpty()
                && !step.working().isEmpty();
    }

    /** The weight that the Circular Footprint Formula gives a part, with the line's shares live. */
    private Amount recyclingWeight(Activity activity, double weight) {
        Entry line = activity.line();
        CircularFootprint values = CircularFootprint.of(RecyclingMethod.of(study), line, activity.numbers());
        String disposed = "1-%2$s-%3$s";
        String pattern = switch (activity.part()) {
            case RECYCLED_CONTENT -> "%1$s*%4$s";
            case RECYCLING -> "(1-%4$s)*%2$s";
            case MATERIAL_CREDIT -> "(1-%4$s)*%2$s*%7$s";
            case ENERGY_RECOVERY, HEAT_CREDIT, POWER_CREDIT -> "(1-%5$s)*%3$s";
            case DISPOSAL -> disposed;
            default -> line.type() == EntryType.WASTE ? disposed : "1-%1$s+%1$s*(1-%4$s)*%6$s";
        };
        String formula = pattern.formatted(
                operand(cell(line.get(Field.RECYCLED_CONTENT), values.r1(), 0.01)),
                operand(cell(line.get(Field.RECYCLED_SHARE), values.r2(), 0.01)),
                operand(cell(line.get(Field.RECOVERY_SHARE), values.r3(), 0.01)),
                operand(Amount.of(values.a())),
                operand(Amount.of(values.b())),
                operand(Amount.of(values.qualityIn())),
                operand(Amount.of(values.qualityOut())));
        return cell(formula, weight, 1);
    }

    private Amount step(LinePart part, Step step, @Nullable Unit before) {
        Activity activity = part.activity();
        Field field = step.field();
        if (field == Field.AMOUNT) {
            return field(activity.line(), activity.numbers(), field);
        }
        if (field == Field.LOSS) {
            return loss(activity, step.value());
        }
        if (isRecyclingWeight(activity, step)) {
            return recyclingWeight(activity, step.value());
        }
        if (field != null) {
            boolean percent = field.measure()
                    .filter(measure -> measure.unit().equals("%"))
                    .isPresent();
            return step.factor() != null || field == Field.DEDUCTED
                    ? Amount.of(step.value())
                    : cell(part.entry().get(field), step.value(), percent ? 0.01 : 1);
        }
        if (step.role() == Step.Role.AMOUNT && activity.type() == EntryType.MACHINE) {
            return machine(part, step.value());
        }
        Unit after = step.basis();
        return before == null || after == null
                ? Amount.of(step.value())
                : conversion(activity, before, after, step.value());
    }

    /** kWh = hours × power + idle hours × idle power. */
    private Amount machine(LinePart part, double kilowattHours) {
        Entry line = part.activity().line();
        Function<Field, Amount> of = field -> field(line, part.activity().numbers(), field);
        double hours = Unit.parse(line.get(Field.UNIT)).map(Unit::size).orElse(1.0);
        Amount working = product(
                List.of(of.apply(Field.AMOUNT), Amount.of(hours * part.boughtPerKept()), of.apply(Field.POWER)));
        Amount idle = product(List.of(of.apply(Field.IDLE_TIME), of.apply(Field.IDLE_POWER)));
        Amount sum = line.has(Field.IDLE_TIME) ? sum(List.of(working, idle)) : working;
        return Math.abs(sum.value() - kilowattHours) <= 1e-12 * Math.abs(kilowattHours)
                ? sum
                : Amount.of(kilowattHours);
    }

    /** A conversion to or from a mass follows the line's density or unit mass. */
    private Amount conversion(Activity activity, Unit from, Unit to, double ratio) {
        Unit other = from.is(Dimension.MASS) ? to : from;
        Field field = other.is(Dimension.VOLUME) ? Field.DENSITY : Field.UNIT_MASS;
        Amount mass = field(activity.line(), activity.numbers(), field);
        if (from.is(Dimension.MASS) == to.is(Dimension.MASS)
                || other.is(Dimension.FREIGHT)
                || other.is(Dimension.ENERGY)
                || mass.formula().isEmpty()) {
            return Amount.of(ratio);
        }
        return to.is(Dimension.MASS)
                ? times(mass, ratio / mass.value())
                : quotient(Amount.of(ratio * mass.value()), mass);
    }

    /** The distribution of an amount or a factor that was entered as {@code value}, for a multiple of it. */
    static Uncertainty uncertainty(Entry entry, Map<Field, Double> numbers, boolean ofFactor, double times) {
        double gsd = numbers.getOrDefault(ofFactor ? Field.FACTOR_GSD : Field.GSD, Double.NaN);
        double sd = numbers.getOrDefault(ofFactor ? Field.FACTOR_SD : Field.SD, Double.NaN) * Math.abs(times);
        double one = numbers.getOrDefault(ofFactor ? Field.FACTOR_MIN : Field.MIN, Double.NaN) * times;
        double other = numbers.getOrDefault(ofFactor ? Field.FACTOR_MAX : Field.MAX, Double.NaN) * times;
        double min = Math.min(one, other);
        double max = Math.max(one, other);
        String kind = entry.get(ofFactor ? Field.FACTOR_DISTRIBUTION : Field.DISTRIBUTION);
        return switch (kind.isEmpty() ? gsd > 0 ? "lognormal" : "normal" : kind) {
            case "lognormal" ->
                gsd > 1
                        ? new Uncertainty.Lognormal(gsd, !ofFactor && entry.has(Field.LOGNORMAL_MEAN))
                        : Uncertainty.NONE;
            case "normal" -> sd > 0 ? new Uncertainty.Normal(sd) : Uncertainty.NONE;
            case "uniform" -> min < max ? new Uncertainty.Uniform(min, max) : Uncertainty.NONE;
            default -> min < max ? new Uncertainty.Triangular(min, max) : Uncertainty.NONE;
        };
    }

    static Amount times(Amount amount, double factor) {
        return amount.formula().isEmpty()
                ? Amount.of(amount.value() * factor)
                : product(List.of(amount, Amount.of(factor)));
    }

    static Amount product(List<Amount> factors) {
        double value = factors.stream().mapToDouble(Amount::value).reduce(1, (a, b) -> a * b) + 0.0;
        List<Amount> shown =
                factors.stream().filter(factor -> !operand(factor).equals("1")).toList();
        if (shown.size() < 2 || !Double.isFinite(value)) {
            return new Amount(shown.size() == 1 ? shown.get(0).formula() : "", value, Uncertainty.NONE);
        }
        return new Amount(
                shown.stream().map(StudyFormulas::operand).collect(Collectors.joining("*")), value, Uncertainty.NONE);
    }

    static Amount sum(List<Amount> terms) {
        return new Amount(
                terms.stream().map(StudyFormulas::operand).collect(Collectors.joining("+")),
                terms.stream().mapToDouble(Amount::value).sum(),
                Uncertainty.NONE);
    }

    static Amount quotient(Amount dividend, Amount divisor) {
        return new Amount(
                operand(dividend) + "/(" + operand(divisor) + ")",
                dividend.value() / divisor.value(),
                Uncertainty.NONE);
    }

    /** Whether it follows a parameter. */
    static boolean isLive(Amount amount) {
        return !amount.formula().isEmpty() && !Typed.names(amount.formula()).isEmpty();
    }

    private static String operand(Amount amount) {
        String text = amount.formula();
        if (text.isEmpty()) {
            text = Double.isFinite(amount.value())
                    ? new BigDecimal(amount.value(), DIGITS)
                            .stripTrailingZeros()
                            .toPlainString()
                    : "0";
        }
        return PRODUCT.matcher(text).matches() ? text : "(" + text + ")";
    }
}
