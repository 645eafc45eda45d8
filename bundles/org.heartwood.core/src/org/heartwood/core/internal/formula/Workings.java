package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/**
 * A {@link LinePart} while its formula builds it. Its findings are held back, because they matter only if the part turns
 * out to lie inside the boundary and the method.
 */
final class Workings {
    private static final Set<Field> OF_FACTOR = Set.of(Field.CARBON_CONTENT, Field.OXIDATION, Field.BO, Field.MCF);

    private static final Message CONVERSION = TEXT.get("step.conversion");

    final CalculationContext context;
    final List<Step> steps = new ArrayList<>(4);
    final Findings findings;
    LinePart.Dependence onAmount = LinePart.Dependence.NONE;
    Burden burden = Burden.Plain.UNKNOWN;

    /** Of the product of the steps so far. */
    @Nullable
    Unit unit;

    Workings(CalculationContext context) {
        this.context = context;
        findings = context.findings().fresh();
    }

    /** Starts from a line's amount. */
    static Workings of(CalculationContext context, EvaluatedEntry line) {
        var workings = new Workings(context);
        workings.amount(line);
        return workings;
    }

    Workings copy() {
        Workings copy = withoutFindings();
        copy.findings.addAll(findings);
        return copy;
    }

    Workings withoutFindings() {
        var copy = new Workings(context);
        copy.steps.addAll(steps);
        copy.onAmount = onAmount;
        copy.burden = burden;
        copy.unit = unit;
        return copy;
    }

    void amount(EvaluatedEntry line) {
        onAmount = LinePart.Dependence.PROPORTIONAL;
        Entry entry = line.entry();
        String typed = line.has(Field.AMOUNT)
                ? entry.get(Field.AMOUNT)
                : entry.get(Field.MONTHLY).replace(';', '+');
        add(new Step(
                Field.AMOUNT,
                line.amount(),
                entry.get(Field.UNIT),
                line.working().isEmpty() ? working(typed) : line.working(),
                null,
                Step.Role.AMOUNT,
                line.unit()));
        if (line.has(Field.LOSS) && line.boughtPerKept() != 1) {
            String loss = Numbers.brief(line.get(Field.LOSS, 0)) + "%";
            add(new Step(
                    Field.LOSS,
                    line.boughtPerKept(),
                    "",
                    context.lossIsOfBought() ? "1 / (1 − " + loss + ")" : "1 + " + loss,
                    null,
                    Step.Role.CONVERSION,
                    null));
        }
        if (line.has(Field.DEDUCTED)) {
            deduct(line);
        }
    }

    /** Takes off what other lines count under certificates. */
    private void deduct(EvaluatedEntry line) {
        onAmount = LinePart.Dependence.OTHER;
        Unit own = line.unit();
        double metered =
                own == null || !own.is(Dimension.ENERGY) ? Double.NaN : line.amount() * own.size() / Unit.KWH.size();
        double deducted = line.get(Field.DEDUCTED, 0);
        if (!(deducted <= metered * (1 + 1e-12))) {
            fault(line.entry(), Field.DEDUCTED, "certificate.exceeds", deducted);
        } else if (deducted > 0) {
            add(new Step(
                    Field.DEDUCTED,
                    Math.max(0, 1 - deducted / metered),
                    "",
                    "1 − " + Numbers.brief(deducted) + " kWh / " + Numbers.brief(metered) + " kWh",
                    null,
                    Step.Role.CONVERSION,
                    null));
        }
    }

    void add(Step step) {
        steps.add(step);
        if (step.role() != Step.Role.FACTOR && step.basis() != null) {
            unit = step.basis();
        }
    }

    /** A step that brings the activity to the unit {@code to}, or keeps its unit if that is null. */
    void times(String key, double value, String shownUnit, String working, @Nullable Unit to) {
        add(new Step(TEXT.get("step." + key), value, shownUnit, working, null, Step.Role.CONVERSION, null, to));
    }

    /** A constant of the formula that is shown as part of the factor. */
    void timesInFactor(String key, double value, String shownUnit, String working) {
        add(new Step(TEXT.get("step." + key), value, shownUnit, working, null, Step.Role.FACTOR, null, null));
    }

    /** A property from a library, in place of the field. */
    void times(Field field, double value, String shownUnit, Factor factor, @Nullable Unit per) {
        add(new Step(field, value, shownUnit, "", factor, Step.Role.FACTOR, per));
    }

    /**
     * A numeric field that the formula cannot do without. A percentage enters as a fraction.
     *
     * @param basis as {@link Step#basis}
     */
    void times(EvaluatedEntry values, Field field, @Nullable Unit basis) {
        Measure measure = field.measure().orElseThrow();
        boolean percent = Percentages.isPercentage(measure);
        add(new Step(
                field,
                required(values, field) / (percent ? 100 : 1),
                percent ? "" : measure.unit(),
                working(values.entry().get(field)),
                null,
                OF_FACTOR.contains(field) ? Step.Role.FACTOR : Step.Role.CONVERSION,
                basis));
    }

    /** Ends the formula: the steps have come to the unit that the factor is per. */
    Workings rated(Rate rate) {
        burden = Burden.of(rate);
        unit = rate.per() == null ? unit : rate.per();
        return this;
    }

    /** Ends the formula: the steps have come to kg of a gas. */
    Workings weighs(Burden ofOneKilogram) {
        burden = ofOneKilogram;
        unit = Unit.KG;
        return this;
    }

    double required(EvaluatedEntry values, Field field) {
        return values.has(field)
                ? values.get(field, Double.NaN)
                : fault(Finding.Cause.BLANK, values.entry(), field, "field.missing", field.heading());
    }

    /** A unit that is null has been reported already. */
    void convert(Entry entry, @Nullable Unit from, @Nullable Unit to, FlowProperties properties) {
        if (from == null || to == null) {
            fail();
            return;
        }
        double ratio = Conversions.ratio(findings, entry, from, to, properties);
        Size size = properties.size();
        boolean derived =
                size != null && size.isDerived() && !from.is(to.dimension()) && properties.bySize(from, to) > 0;
        if (size != null && derived) {
            times(size.step(), ratio, UnitNames.per(to.symbol(), from.symbol()), size.working(), to);
        } else if (ratio != 1 || !from.is(to.dimension())) {
            add(conversion(from, to, ratio));
        }
        unit = to;
    }

    private Step conversion(Unit from, Unit to, double ratio) {
        Step step = context.conversions.get(from);
        if (step == null || step.basis() != to || step.value() != ratio) {
            step = new Step(
                    CONVERSION,
                    ratio,
                    UnitNames.per(to.symbol(), from.symbol()),
                    "",
                    null,
                    Step.Role.CONVERSION,
                    null,
                    to);
            context.conversions.put(from, step);
        }
        return step;
    }

    double fault(Entry entry, Field field, String rule, Object... arguments) {
        return fault(Finding.Cause.OTHER, entry, field, rule, arguments);
    }

    double fault(Finding.Cause cause, Entry entry, Field field, String rule, Object... arguments) {
        fail();
        return findings.fault(cause, entry, field, rule, arguments);
    }

    void warn(Entry entry, Field field, String rule, Object... arguments) {
        findings.warn(entry, field, rule, arguments);
    }

    /** Leaves the part without a quantity. */
    void fail() {
        times("missing", Double.NaN, "", "", null);
    }

    double quantity() {
        return Step.product(steps);
    }

    /** Whether the quantity or the factor has no value. */
    boolean isAtFault() {
        return Double.isNaN(quantity()
                * (burden instanceof Burden.Rated rated ? rated.rate().step().value() : 1));
    }

    /** What was typed, unless it is a plain number. */
    static String working(String typed) {
        return !Double.isNaN(Formula.plainNumber(typed))
                        || typed.chars().allMatch(c -> c == '.' || c >= '0' && c <= '9')
                ? ""
                : typed;
    }
}
