package org.heartwood.core.internal.formula;

import java.util.Optional;
import java.util.function.Supplier;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Unit;

/** A line that releases a gas: kg × its GWP, or the amount × a factor of the line's own. */
final class GasRelease {
    private final CalculationContext context;
    private final EvaluatedEntry line;
    private final Entry entry;
    private final boolean removal;

    /** The factor cell if that is filled in, and else the line's name. */
    private final String named;

    private final Optional<Factor> gwp;

    GasRelease(CalculationContext context, EvaluatedEntry line) {
        this.context = context;
        this.line = line;
        entry = line.entry();
        removal = ElementaryLine.isRemoval(entry);
        named = line.has(Field.FACTOR) ? entry.get(Field.FACTOR) : removal ? Gas.CO2.key() : entry.name();
        gwp = meansFactor() ? Optional.empty() : context.factors().gwp(named);
    }

    /** A gas's name, such as "propane", may also be that of a parameter or an emission factor, which then comes first. */
    private boolean meansFactor() {
        return context.factors().isUntabledGas(named)
                && (line.has(Field.FACTOR)
                        ? context.scope(entry).has(named)
                                || !context.factors()
                                        .named(Category.EMISSION, named)
                                        .isEmpty()
                        : hasTabledFactor());
    }

    private boolean hasTabledFactor() {
        return !context.factors().blank(Category.EMISSION, named).isEmpty();
    }

    /** Whether its name gives it a GWP or a factor. */
    boolean hasWeight() {
        return gwp.isPresent() || hasTabledFactor();
    }

    /** The gas released. A factor on a line that is named for a fuel, such as propane, is for burning it: that names no gas. */
    Optional<GasFlow> gas() {
        if (gwp.isPresent()) {
            return Optional.of(context.factors().gas(named, gwp.get()));
        }
        return context.factors()
                .gwp(entry.name())
                .filter(factor -> factor.value() >= 1)
                .flatMap(factor -> context.factors().gas(entry.name()));
    }

    Workings workings(FlowProperties properties, Supplier<Workings> byFactor) {
        if (gwp.isEmpty() && (line.has(Field.FACTOR) || hasTabledFactor())) {
            return byFactor.get();
        }
        Workings workings = Workings.of(context, line);
        if (gwp.isEmpty()) {
            workings.fault(
                    Finding.Cause.UNKNOWN_GAS,
                    entry,
                    Field.NAME,
                    "gas.unknown",
                    named,
                    !ElementaryLine.is(entry) && context.factors().isListedFlow(named)
                            ? CoreMessages.TEXT.get("gas.other-flow")
                            : context.suggestFactors(Category.GAS, named));
            return workings;
        }
        Factor weight = gwp.get();
        workings.convert(entry, line.unit(), Unit.KG, properties);
        if (removal) {
            workings.times("uptake", -1, "", "", null);
        }
        workings.weighs(new Burden.Emission(gas().orElseThrow(), weight));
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
    void noteCorrection(LinePart part) {
        if (gwp.isEmpty()
                && !part.inMethod()
                && !part.activity().gas().isEmpty()
                && !context.factors().hasPinnedGwp(entry.name())) {
            Correction.GAS_SCOPE.note(
                    context.findings(),
                    entry,
                    Field.NAME,
                    entry.name(),
                    context.standard().designation());
        }
    }
}
