package org.heartwood.core.calc;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/**
 * The steps of one figure. Its faults and remarks are held back, because they matter only if the figure turns out to
 * lie inside the boundary and the method.
 */
final class Workings {
    private static final Set<Field> OF_FACTOR = Set.of(Field.CARBON_CONTENT, Field.OXIDATION, Field.BO, Field.MCF);

    final CalculationContext run;
    final List<Step> steps = new ArrayList<>(2);
    final List<Finding> findings = new ArrayList<>(0);

    LinePart.Dependence onAmount = LinePart.Dependence.NONE;

    Workings(CalculationContext run) {
        this.run = run;
    }

    /** Starts from a line's amount. */
    static Workings of(CalculationContext run, EvaluatedEntry line) {
        var workings = new Workings(run);
        workings.amount(line);
        return workings;
    }

    Workings copy() {
        var copy = new Workings(run);
        copy.steps.addAll(steps);
        copy.findings.addAll(findings);
        copy.onAmount = onAmount;
        return copy;
    }

    void amount(EvaluatedEntry line) {
        onAmount = LinePart.Dependence.PROPORTIONAL;
        String typed = line.has(Field.AMOUNT)
                ? line.entry.get(Field.AMOUNT)
                : line.entry.get(Field.MONTHLY).replace(';', '+');
        steps.add(new Step(
                Field.AMOUNT, line.amount(), line.entry.get(Field.UNIT), working(typed), null, Step.Role.AMOUNT));
    }

    void times(String key, double value, String unit, String working) {
        steps.add(new Step(TEXT.get("step." + key), value, unit, working, null));
    }

    void times(Message label, double value, String unit, Factor factor) {
        steps.add(new Step(label, value, unit, "", factor, Step.Role.FACTOR));
    }

    void times(Field field, double value, String unit, Factor factor) {
        steps.add(new Step(field, value, unit, "", factor, Step.Role.FACTOR));
    }

    /** Makes the latest step part of the factor. */
    void ofFactor() {
        steps.add(steps.remove(steps.size() - 1).as(Step.Role.FACTOR));
    }

    /** A numeric field that the formula cannot do without. A percentage enters as a fraction. */
    void times(EvaluatedEntry values, Field field) {
        Measure measure = field.measure().orElseThrow();
        boolean percent = measure.unit().equals("%");
        steps.add(new Step(
                field,
                required(values, field) / (percent ? 100 : 1),
                percent ? "" : measure.unit(),
                working(values.entry.get(field)),
                null,
                OF_FACTOR.contains(field) ? Step.Role.FACTOR : Step.Role.CONVERSION));
    }

    double required(EvaluatedEntry values, Field field) {
        return values.has(field)
                ? values.get(field, Double.NaN)
                : fault(Finding.Cause.BLANK, values.entry, field, "field.missing", field.heading());
    }

    /** A unit that is null has been reported already. */
    void convert(Entry entry, @Nullable Unit from, @Nullable Unit to, FlowProperties properties) {
        if (from == null || to == null) {
            fail();
            return;
        }
        double ratio = Conversions.ratio(run, findings, entry, from, to, properties);
        if (ratio != 1) {
            times("conversion", ratio, per(to.symbol(), from.symbol()), "");
        }
    }

    double fault(Entry entry, Field field, String rule, Object... arguments) {
        return fault(Finding.Cause.OTHER, entry, field, rule, arguments);
    }

    double fault(Finding.Cause cause, Entry entry, Field field, String rule, Object... arguments) {
        findings.add(Finding.fault(rule, run.places.of(entry, field), TEXT.get(rule, arguments))
                .causedBy(cause));
        fail();
        return Double.NaN;
    }

    void warn(Entry entry, Field field, String rule, Object... arguments) {
        findings.add(Finding.warning(rule, run.places.of(entry, field), TEXT.get(rule, arguments)));
    }

    /** Leaves the figure without a value. */
    void fail() {
        times("missing", Double.NaN, "", "");
    }

    double value() {
        return Step.product(steps);
    }

    static String per(String of, String per) {
        return of + "/" + (per.contains("*") ? "(" + per + ")" : per);
    }

    /** What was typed, unless it is a plain number. */
    static String working(String typed) {
        return !Double.isNaN(Formula.plainNumber(typed))
                        || typed.chars().allMatch(c -> c == '.' || c >= '0' && c <= '9')
                ? ""
                : typed;
    }
}
