package org.heartwood.core.internal.formula;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.Period;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.Unit;
import org.heartwood.quantity.syntax.FormulaFunction;

/** An entry with its numbers evaluated and checked. */
public final class EvaluatedEntry {
    private final Entry entry;
    private final FieldNumbers numbers;

    private final @Nullable Unit unit;
    private final @Nullable Size size;
    private final double bought;
    private final String working;

    public EvaluatedEntry(CalculationContext context, Entry entry) {
        this.entry = entry;
        working = "";
        FieldNumbers typed = evaluated(context, entry);
        if (entry.type() == EntryType.LEG) {
            numbers = typed;
            unit = null;
            size = null;
            bought = 1;
            return;
        }
        typed = typed.with(Field.AMOUNT, amountOf(context, entry));
        unit = Unit.parse(entry.get(Field.UNIT)).orElse(null);
        if (!entry.has(Field.UNIT)) {
            context.blank(entry, Field.UNIT, "unit.missing", "", Unit.common());
        } else if (unit == null && !ElementaryLine.mayHaveItsUnit(entry)) {
            context.fault(entry, Field.UNIT, "unit.unknown", entry.get(Field.UNIT), Unit.common());
        }
        if (!entry.has(Field.NAME)) {
            context.blank(entry, Field.NAME, "name.missing");
        }
        Slips.prefix(context, entry, Field.UNIT, entry.get(Field.UNIT));
        Slips.multiple(context, entry);
        if (entry.has(Field.CARBON_FRACTION)
                && entry.type() != EntryType.STORAGE
                && entry.type() != EntryType.BIOMASS) {
            typed = withCarbon(context, entry, typed);
        }
        numbers = withCheckedMoisture(context, entry, typed);
        size = size();
        bought = has(Field.LOSS) ? bought(context) : 1;
    }

    private EvaluatedEntry(EvaluatedEntry typed, Entry entry, FieldNumbers numbers, String working) {
        this.entry = entry;
        this.working = working;
        this.numbers = numbers;
        unit = typed.unit;
        size = typed.size;
        bought = typed.bought;
    }

    /** The carbon fraction of goods or waste serves the balance alone, so one that cannot be evaluated is no fault. */
    private static FieldNumbers withCarbon(CalculationContext context, Entry entry, FieldNumbers numbers) {
        try {
            Formula formula = Formula.parse(entry.get(Field.CARBON_FRACTION));
            Map<String, Double> values = new HashMap<>();
            formula.names()
                    .forEach(name -> values.put(name, context.scope(entry).value(name)));
            double fraction = formula.evaluate(values);
            return fraction >= 0 && fraction <= 1 ? numbers.with(Field.CARBON_FRACTION, fraction) : numbers;
        } catch (FormulaException e) {
            return numbers;
        }
    }

    /** NaN if the entry states none that is a number. */
    public static double carbonFraction(Entry entry, Map<Field, Double> numbers) {
        return numbers.getOrDefault(Field.CARBON_FRACTION, Formula.plainNumber(entry.get(Field.CARBON_FRACTION)));
    }

    /** A derived line with its amount. Its entry has that rounded, for display. */
    public EvaluatedEntry withAmount(CalculationContext context, double amount, String how) {
        return new EvaluatedEntry(
                this,
                entry.with(Field.AMOUNT, Double.isNaN(amount) ? "" : Numbers.brief(amount)),
                numbers.with(Field.AMOUNT, context.vary(entry, amount)),
                how);
    }

    /** In percent of the dry mass. */
    public EvaluatedEntry withMoisture(double moisture) {
        return new EvaluatedEntry(
                this,
                entry.with(Field.MOISTURE, Numbers.brief(moisture)).with(Field.MOISTURE_BASIS, ""),
                numbers.with(Field.MOISTURE, moisture),
                working);
    }

    public EvaluatedEntry withCarbonFraction(String typed) {
        return new EvaluatedEntry(this, entry.with(Field.CARBON_FRACTION, typed), numbers, working);
    }

    /** How a derived amount came about, or "". */
    String working() {
        return working;
    }

    /** A stated unit mass comes before one that is derived. For a piece or a square metre the properties have it already. */
    private @Nullable Size size() {
        Unit own = unit;
        if (own == null || own.is(Dimension.MASS)) {
            return null;
        }
        if (has(Field.UNIT_MASS) && (own.is(Dimension.LENGTH) || own.is(Dimension.VOLUME) && !has(Field.DENSITY))) {
            return Size.stated(own, get(Field.UNIT_MASS, Double.NaN));
        }
        Optional<Size> derived = Shapes.of(entry, own, get(Field.DENSITY, Double.NaN));
        return derived.isEmpty() ? null : has(Field.UNIT_MASS) ? derived.get().withoutMass() : derived.get();
    }

    private double bought(CalculationContext context) {
        double loss = get(Field.LOSS, 0) / 100;
        if (!context.lossIsOfBought()) {
            return 1 + loss;
        }
        return loss >= 1 ? context.fault(entry, Field.LOSS, "loss.whole", 100 * loss) : 1 / (1 - loss);
    }

    /** What is bought over what is kept. */
    public double boughtPerKept() {
        return bought;
    }

    /** The mass of one unit as its specification gives it, where none is stated. */
    Optional<Size> derivedMass() {
        Size known = size;
        return known != null && known.isDerived() && known.kilograms() > 0 ? Optional.of(known) : Optional.empty();
    }

    /** The mass of the amount, before any loss; NaN if it is not known, or the unit has none. */
    public double kilograms(FlowProperties properties) {
        Unit own = unit;
        return own == null ? Double.NaN : amount() * properties.kilogramsIn(own);
    }

    /** One of a list of percentages in a field. It may pass 100, as other tools' causal factors do. */
    public static double percentage(CalculationContext context, Entry entry, Field field, String text) {
        return number(context, entry, field, text, Measure.LOSS);
    }

    /** All the numeric fields but the amount. */
    public static Map<Field, Double> numbers(CalculationContext context, Entry entry) {
        return evaluated(context, entry);
    }

    private static FieldNumbers evaluated(CalculationContext context, Entry entry) {
        FieldNumbers[] numbers = {FieldNumbers.NONE};
        entry.fields().forEach((field, text) -> {
            if (field != Field.AMOUNT && field.measure().isPresent()) {
                numbers[0] = numbers[0].with(
                        field,
                        context.vary(
                                entry,
                                field,
                                number(
                                        context,
                                        entry,
                                        field,
                                        text,
                                        field.measure().orElseThrow())));
            }
        });
        return numbers[0];
    }

    static double amountOf(CalculationContext context, Entry entry) {
        return context.vary(entry, entered(context, entry));
    }

    private static double entered(CalculationContext context, Entry entry) {
        if (!entry.has(Field.MONTHLY)) {
            return entry.has(Field.AMOUNT)
                    ? number(context, entry, Field.AMOUNT, entry.get(Field.AMOUNT), Measure.NUMBER)
                    : entry.has(Field.DERIVED) ? Double.NaN : context.blank(entry, Field.AMOUNT, "amount.missing");
        }
        List<String> months = Typed.months(entry.get(Field.MONTHLY)).stream()
                .filter(month -> !month.isBlank())
                .toList();
        double sum = months.stream()
                .mapToDouble(month -> number(context, entry, Field.MONTHLY, month, Measure.NUMBER))
                .sum();
        long due = Period.of(context.inventory().study())
                .map(Period::calendarMonths)
                .orElse(12L);
        if (months.size() < Math.min(due, 12) || months.size() > 12) {
            context.findings()
                    .warn(
                            Finding.Cause.PERIOD,
                            entry,
                            Field.MONTHLY,
                            "amount.months",
                            months.size(),
                            Math.min(due, 12));
        }
        double stated = entry.has(Field.AMOUNT)
                ? number(context, entry, Field.AMOUNT, entry.get(Field.AMOUNT), Measure.NUMBER)
                : sum;
        if (Math.abs(stated - sum) > 1e-9 * Math.abs(sum)) {
            return context.fault(entry, Field.AMOUNT, "amount.months-differ", stated, sum);
        }
        return Double.isNaN(sum) ? sum : stated;
    }

    /** A formula, with a unit after it if need be, in the measure's unit and within its range. */
    static double number(CalculationContext context, Entry entry, Field field, String text, Measure measure) {
        double plain = Formula.plainNumber(text);
        if (measure.allows(plain)) {
            return plain;
        }
        boolean share = (measure == Measure.FRACTION || Percentages.isPercentage(measure))
                && Percentages.occurIn(text)
                && Typed.tryParse(text).filter(typed -> typed.unit().isEmpty()).isPresent();
        double value = share
                ? Percentages.share(context, entry, field, text, measure)
                : converted(context, entry, field, text, measure);
        return Double.isNaN(value) || measure.allows(value)
                ? value
                : context.fault(entry, field, "number.range", value, field.label(), measure.range());
    }

    private static double converted(
            CalculationContext context, Entry entry, Field field, String text, Measure measure) {
        Typed typed = parse(context, entry, field, text);
        if (typed == null) {
            return Double.NaN;
        }
        double value = evaluate(context, entry, field, typed);
        if (typed.unit().isEmpty()) {
            if (measure == Measure.NUMBER) {
                Percentages.noteCorrection(context, entry, field, text, value);
            }
            return ParameterUnits.convert(context, entry, field, typed, measure, value);
        }
        Slips.prefix(context, entry, field, typed.unit());
        ParameterUnits.checkOwnUnit(context, entry, field, typed);
        OptionalDouble converted = measure.convert(value, typed.unit());
        return converted.isEmpty()
                ? context.fault(entry, field, "number.unit", text, typed.unit())
                : converted.getAsDouble();
    }

    static @Nullable Typed parse(CalculationContext context, Entry entry, Field field, String text) {
        try {
            Typed typed = Typed.parse(text);
            return Double.isNaN(Formula.plainNumber(text)) && Slips.refuses(context, entry, field, typed)
                    ? null
                    : typed;
        } catch (FormulaException e) {
            fault(context, entry, field, text, e);
            return null;
        }
    }

    static double evaluate(CalculationContext context, Entry entry, Field field, Typed typed) {
        try {
            return context.scope(entry).evaluate(typed.formula());
        } catch (FormulaException e) {
            boolean reported = e.reason() == FormulaException.Reason.NOT_FINITE
                    && typed.formula().names().stream()
                            .anyMatch(name -> context.scope(entry).has(name)
                                    && Double.isNaN(context.scope(entry).value(name)));
            return reported ? Double.NaN : fault(context, entry, field, typed.expression(), e);
        }
    }

    private static double fault(CalculationContext context, Entry entry, Field field, String text, FormulaException e) {
        return context.fault(
                entry,
                field,
                "formula." + Keys.of(e.reason()),
                text,
                e.subject(),
                CoreMessages.suggest(e.subject(), context.scope(entry).names()),
                Arrays.stream(FormulaFunction.values())
                        .map(FormulaFunction::key)
                        .toList());
    }

    public Entry entry() {
        return entry;
    }

    public Map<Field, Double> numbers() {
        return numbers;
    }

    /** Null if it is missing or unknown, which has been reported. */
    public @Nullable Unit unit() {
        return unit;
    }

    public boolean has(Field field) {
        return entry.has(field);
    }

    public double get(Field field, double ifBlank) {
        return numbers.number(field, ifBlank);
    }

    public double amount() {
        return get(Field.AMOUNT, Double.NaN);
    }

    /** Oven-dry mass over mass as it is; 1 when no moisture is given. */
    public double dryFraction() {
        return dryFraction(entry, numbers);
    }

    public static double dryFraction(Entry entry, Map<Field, Double> numbers) {
        double moisture = numbers.getOrDefault(Field.MOISTURE, 0.0) / 100;
        return isWetBasis(entry) ? 1 - moisture : 1 / (1 + moisture);
    }

    boolean isWetBasis() {
        return isWetBasis(entry);
    }

    private static boolean isWetBasis(Entry entry) {
        return entry.get(Field.MOISTURE_BASIS).equals("wet");
    }

    /** What converts this flow's units. A unit mass is per piece or per m², whichever the entry is counted in. */
    public FlowProperties properties() {
        if (size == null && !has(Field.UNIT_MASS) && !has(Field.DENSITY) && !has(Field.MOISTURE)) {
            return entry.type().isFossilFuel() ? FlowProperties.GASEOUS : FlowProperties.NONE;
        }
        Unit own = unit;
        Double unitMass = numbers.get(Field.UNIT_MASS);
        return new FlowProperties(
                numbers.get(Field.DENSITY),
                own != null && (own.is(Dimension.AREA) || own.is(Dimension.LENGTH)) ? null : unitMass,
                own != null && (own.is(Dimension.COUNT) || own.is(Dimension.LENGTH)) ? null : unitMass,
                has(Field.MOISTURE) ? Double.valueOf(dryFraction()) : null,
                entry.type().isFossilFuel(),
                size);
    }

    private static FieldNumbers withCheckedMoisture(CalculationContext context, Entry entry, FieldNumbers numbers) {
        double moisture = numbers.number(Field.MOISTURE, 0);
        if (isWetBasis(entry) && moisture >= 100) {
            return numbers.with(Field.MOISTURE, context.fault(entry, Field.MOISTURE, "moisture.wet", moisture));
        }
        if (moisture > 0 && moisture < 1 || moisture > 100) {
            context.warn(entry, Field.MOISTURE, moisture < 1 ? "moisture.low" : "moisture.high", moisture);
        }
        return numbers;
    }
}
