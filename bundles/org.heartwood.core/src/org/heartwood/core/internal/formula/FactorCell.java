package org.heartwood.core.internal.formula;

import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** Reads a cell that holds a number, a formula, the name of a library's entry, or nothing. */
public final class FactorCell {
    private static final Pattern NUMERIC = Pattern.compile("^[-+=(.\\d][^:：]*|[\\p{L}\\w\\s.]+[*/^+][^:：]*");

    /** What a text is by its spelling alone. */
    enum Look {
        FORMULA,
        /** A formula with a mistake, unless a library has an entry of that name. */
        EITHER,
        NAME;

        static Look of(String text, Scope scope) {
            if (Typed.tryParse(text)
                    .filter(typed -> typed.formula().names().stream().allMatch(scope::has))
                    .isPresent()) {
                return FORMULA;
            }
            return NUMERIC.matcher(text).matches() || Formula.hasCall(text) ? EITHER : NAME;
        }
    }

    private final Workings workings;
    private final CalculationContext context;
    private final Entry entry;
    private final Field field;
    private final Category role;

    FactorCell(Workings workings, Entry entry, Field field, Category role) {
        this.workings = workings;
        context = workings.context;
        this.entry = entry;
        this.field = field;
        this.role = role;
    }

    /** Whether the cell holds a number or a formula, and not a name. */
    boolean isNumber() {
        String text = entry.get(field);
        if (text.isEmpty() || text.indexOf(':') >= 0) {
            return false;
        }
        Look look = context.scope(entry).look(text);
        if (look == Look.FORMULA && Formula.isName(text) && namesAnEntry(text)) {
            context.fault(entry, field, "factor.or-parameter", text);
        }
        return look == Look.FORMULA || look == Look.EITHER && !namesAnEntry(text);
    }

    private boolean namesAnEntry(String text) {
        return !context.factors().named(role, text).isEmpty();
    }

    /** The number that a cell holds, as it was typed: with its own unit, or with "" if it has none. */
    public record TypedNumber(double value, String unit) {}

    /** Empty if the cell is blank or names a library's entry. */
    public static Optional<TypedNumber> typedNumber(CalculationContext context, Entry entry, Field field) {
        boolean number = new FactorCell(new Workings(context), entry, field, Category.of(entry.type())).isNumber();
        Typed typed = number ? EvaluatedEntry.parse(context, entry, field, entry.get(field)) : null;
        return typed == null
                ? Optional.empty()
                : Optional.of(new TypedNumber(EvaluatedEntry.evaluate(context, entry, field, typed), typed.unit()));
    }

    /** The entry that the cell names or, if it is blank, that the line's name or the standard chooses. Nothing is reported. */
    List<Factor> candidates() {
        return entry.has(field)
                ? context.factors().named(role, entry.get(field))
                : context.factors().blank(role, ownName());
    }

    /** A co-product is credited with what it displaces, and never with a factor of its own name. */
    private String ownName() {
        return entry.has(Field.DISPLACES) ? entry.get(Field.DISPLACES) : entry.name();
    }

    /** As {@link #candidates}, but anything other than one entry is a fault. */
    @Nullable
    Factor factor() {
        List<Factor> found = candidates();
        String asked = entry.has(field) ? entry.get(field) : ownName();
        if (found.size() == 1 && !found.get(0).isUsable()) {
            workings.fault(
                    entry,
                    field,
                    Double.isFinite(found.get(0).value()) ? "factor.foreign-unit" : "factor.unusable",
                    found.get(0).name(),
                    Double.isFinite(found.get(0).value())
                            ? found.get(0).unit()
                            : found.get(0).provenance().caution());
            return null;
        }
        if (found.size() == 1) {
            Factor factor = found.get(0);
            if (!factor.provenance().caution().en().isEmpty()) {
                workings.warn(
                        entry,
                        field,
                        "factor.caution",
                        factor.name(),
                        factor.provenance().caution());
            }
            List<String> gases = context.factors().newlyWeighed(factor);
            if (!gases.isEmpty()) {
                Correction.GAS_WEIGHT.note(workings.findings, entry, field, factor.name(), gases);
            }
            return factor;
        }
        if (found.size() > 1) {
            workings.fault(
                    Finding.Cause.UNKNOWN_FACTOR,
                    entry,
                    field,
                    "factor.ambiguous",
                    asked,
                    found.stream().map(context.factors()::describe).toList());
        } else if (entry.type() == EntryType.INPUT && !entry.has(field)) {
            workings.fault(
                    Finding.Cause.NO_FACTOR, entry, Field.NAME, "link.missing", asked, context.suggestOutputs(asked));
        } else {
            String missing = field == Field.FACTOR ? "factor.missing" : "factor.missing-" + field.key();
            String rule = entry.has(field) ? "factor.unknown" : missing;
            workings.fault(
                    entry.has(field) ? Finding.Cause.UNKNOWN_FACTOR : Finding.Cause.NO_FACTOR,
                    entry,
                    field,
                    rule,
                    asked,
                    context.standard().designation(),
                    context.isFromFactory() && !entry.has(field)
                            ? CoreMessages.suggest(List.of())
                            : context.suggestFactors(role, asked));
            if (entry.has(field)) {
                context.factors()
                        .unreadLibraries()
                        .forEach(problem -> workings.fault(entry, field, "library.unread", problem));
            }
        }
        return null;
    }

    /** The emission factor. A number with no unit of its own is kg CO2e per {@code bare}. */
    Rate rate(@Nullable Unit bare) {
        if (!isNumber()) {
            Factor factor = factor();
            return factor == null ? failed() : rate(factor);
        }
        Typed typed = EvaluatedEntry.parse(context, entry, field, entry.get(field));
        if (typed == null) {
            return failed();
        }
        double value = EvaluatedEntry.evaluate(context, entry, field, typed);
        String otherwise = hasUnitCell() ? entry.get(Field.FACTOR_UNIT) : "";
        String own = ParameterUnits.ofRate(
                context, entry, field, typed, Dimension.MASS, hasUnitCell() ? otherwise : "kgCO2e/" + bare);
        boolean ownUnit = !own.isEmpty() || !hasUnitCell();
        String unit = ownUnit ? own : otherwise;
        Slips.prefix(context, entry, ownUnit ? field : Field.FACTOR_UNIT, unit);
        if (unit.isEmpty()) {
            return bare == null
                    ? failed()
                    : new Rate(
                            new Step(
                                    field,
                                    value,
                                    UnitNames.per("kgCO2e", bare.symbol()),
                                    Workings.working(typed.expression()),
                                    null,
                                    Step.Role.FACTOR,
                                    bare),
                            1);
        }
        Optional<Ratio> ratio = Ratio.parse(unit)
                .or(() -> Ratio.parse(unit + "/" + bare))
                .filter(parsed -> parsed.of().is(Dimension.MASS));
        if (ratio.isEmpty()) {
            context.fault(entry, ownUnit ? field : Field.FACTOR_UNIT, "factor.unit", unit);
            return failed();
        }
        return rate(ratio.get(), value, typed.expression() + " " + unit, null);
    }

    /** Whether a typed factor has a unit: after it, in the unit column, or from its parameter. */
    boolean statesUnit() {
        return hasUnitCell()
                || Typed.tryParse(entry.get(field))
                        .filter(typed -> !typed.unit().isEmpty()
                                || !ParameterUnits.of(context.scope(entry), typed)
                                        .isEmpty())
                        .isPresent();
    }

    Rate rate(Factor factor) {
        if (hasUnitCell()
                && Ratio.parse(entry.get(Field.FACTOR_UNIT))
                        .filter(stated -> stated.in(ratio(factor)).orElse(0) == 1)
                        .isEmpty()) {
            workings.warn(entry, Field.FACTOR_UNIT, "factor.unit-ignored", entry.get(Field.FACTOR_UNIT), factor.unit());
        }
        Rate rate = context.rates.get(factor);
        if (rate == null || rate.step().field() != field) {
            rate = rate(ratio(factor), factor.value(), "", factor);
            context.rates.put(factor, rate);
        }
        return rate;
    }

    private static Ratio ratio(Factor factor) {
        return Ratio.parse(factor.unit()).orElseThrow();
    }

    private boolean hasUnitCell() {
        return field == Field.FACTOR && entry.has(Field.FACTOR_UNIT);
    }

    private Rate rate(Ratio ratio, double value, String typed, @Nullable Factor factor) {
        return new Rate(
                new Step(
                        field,
                        value * ratio.of().size(),
                        UnitNames.per("kgCO2e", ratio.per().symbol()),
                        typed,
                        factor,
                        Step.Role.FACTOR,
                        ratio.per()),
                ratio.of().size());
    }

    private Rate failed() {
        return new Rate(new Step(field, Double.NaN, "", "", null, Step.Role.FACTOR, null), 1);
    }
}
