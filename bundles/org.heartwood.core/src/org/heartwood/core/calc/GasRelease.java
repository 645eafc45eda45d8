package org.heartwood.core.calc;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Optional;
import java.util.function.Supplier;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Unit;

/** A line that releases a gas: kg × its GWP, or the amount × a factor of the line's own. */
final class GasRelease {
    private final CalculationContext run;
    private final EvaluatedEntry line;
    private final Entry entry;

    /** The factor cell if that is filled in, and else the line's name. */
    private final String named;

    private final Optional<Factor> gwp;

    GasRelease(CalculationContext run, EvaluatedEntry line) {
        this.run = run;
        this.line = line;
        entry = line.entry;
        named = line.has(Field.FACTOR) ? entry.get(Field.FACTOR) : entry.name();
        gwp = meansFactor() ? Optional.empty() : run.factors.gwp(named);
    }

    /** "Propane" or "R410A" may be a parameter or a library's own factor too, and then it is meant. */
    private boolean meansFactor() {
        return GasNames.named(named).filter(gas -> !gas.isTabled()).isPresent()
                && (line.has(Field.FACTOR)
                        ? run.parameters.containsKey(named)
                                || !run.factors.named(Category.EMISSION, named).isEmpty()
                        : hasTabledFactor());
    }

    private boolean hasTabledFactor() {
        return !run.factors.blank(Category.EMISSION, named).isEmpty();
    }

    /** As {@link Activity#gas} has it. A factor on a line that is named for a fuel, such as propane, is for burning it. */
    String gas() {
        if (gwp.isPresent()) {
            return run.factors.gasId(named);
        }
        return run.factors
                        .gwp(entry.name())
                        .filter(factor -> factor.value() >= 1)
                        .isPresent()
                ? run.factors.gasId(entry.name())
                : "";
    }

    Workings workings(FlowProperties properties, Supplier<Workings> byFactor) {
        if (gwp.isEmpty() && (line.has(Field.FACTOR) || hasTabledFactor())) {
            return byFactor.get();
        }
        Workings workings = Workings.of(run, line);
        if (gwp.isEmpty()) {
            workings.fault(
                    entry,
                    Field.NAME,
                    "gas.unknown",
                    named,
                    CoreMessages.suggest(run.factors.nearest(Category.GAS, named)));
            return workings;
        }
        Factor weight = gwp.get();
        workings.convert(entry, line.unit, Unit.KG, properties);
        workings.times(TEXT.get("step.gwp"), weight.value(), weight.unit(), weight);
        if (!weight.provenance().caution().en().isEmpty()) {
            workings.warn(
                    entry,
                    Field.NAME,
                    "factor.caution",
                    weight.name(),
                    weight.provenance().caution());
        }
        return workings;
    }

    /** Release 1.0 counted a gas that it did not know under every standard, if the line had a factor. */
    void noteCorrection(LinePart figure) {
        if (gwp.isEmpty()
                && !figure.inMethod()
                && !figure.activity().gas().isEmpty()
                && !run.factors.hasPinnedGwp(entry.name())) {
            Correction.GAS_SCOPE.note(run, run.findings, entry, Field.NAME, entry.name(), run.standard.designation());
        }
    }
}
