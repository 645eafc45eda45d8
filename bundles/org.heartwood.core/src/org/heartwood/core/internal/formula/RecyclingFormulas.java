package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.internal.study.Outputs;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Activity.Part;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.FieldValues;
import org.heartwood.core.study.RecyclingMethod;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** The terms of the {@link CircularFootprint} for one line. Each is a part: the line's amount × a weight, at a burden of its own. */
public final class RecyclingFormulas {
    private static final Unit MEGAJOULE = Unit.parse("MJ").orElseThrow();

    /**
     * A term that is yet to be given its factor or its provider.
     *
     * @param cell that says what its burden is
     * @param provider the id of the output that the cell means; "" if it means a factor
     */
    public record Term(Part part, Step weight, Field cell, String provider) {}

    private final CalculationContext context;
    private final EvaluatedEntry line;
    private final Entry entry;
    private final Stage processStage;
    private final FieldValues fieldValues;
    private final FlowProperties properties;
    private final RecyclingMethod method;
    private final CircularFootprint values;

    RecyclingFormulas(
            CalculationContext context,
            EvaluatedEntry line,
            Stage processStage,
            FieldValues fieldValues,
            FlowProperties properties) {
        this.context = context;
        this.line = line;
        this.processStage = processStage;
        this.fieldValues = fieldValues;
        this.properties = properties;
        entry = line.entry();
        method = RecyclingMethod.of(context.inventory().study());
        values = CircularFootprint.of(method, entry, line.numbers());
    }

    /** The weight of the line's own burden. Empty for goods with no recycled content, which bear all of it. */
    Optional<Step> own() {
        if (entry.type() == EntryType.WASTE) {
            return Optional.of(disposal());
        }
        return entry.has(Field.RECYCLED_CONTENT)
                ? Optional.of(weight(
                        "virgin",
                        1 - values.r1() + values.r1() * (1 - values.a()) * values.qualityIn(),
                        "(1 − %s) + %1$s × (1 − %s) × %s",
                        values.r1(),
                        values.a(),
                        values.qualityIn()))
                : Optional.empty();
    }

    /** Those that the line and the method have. What is wrong with the line's values is reported here. */
    public List<Term> terms() {
        check();
        double a = values.a();
        List<Term> terms = new ArrayList<>();
        if (entry.has(Field.RECYCLED_CONTENT) && method != RecyclingMethod.SUBSTITUTION) {
            add(terms, Part.RECYCLED_CONTENT, weight("recycled", values.r1() * a, "%s × %s", values.r1(), a));
        }
        if (entry.has(Field.RECYCLED_SHARE) && method != RecyclingMethod.CUT_OFF) {
            double share = (1 - a) * values.r2();
            double quality = values.qualityOut();
            add(terms, Part.RECYCLING, weight("recycling", share, "(1 − %s) × %s", a, values.r2()));
            add(
                    terms,
                    Part.MATERIAL_CREDIT,
                    weight("displaced", share * quality, "(1 − %s) × %s × %s", a, values.r2(), quality));
        }
        if (entry.has(Field.RECOVERY_SHARE)) {
            recovery(terms);
        }
        if (CircularFootprint.hasEndOfLife(entry) && entry.type() != EntryType.WASTE) {
            add(terms, Part.DISPOSAL, disposal());
        }
        return terms;
    }

    private void check() {
        if (values.r2() + values.r3() > 1 && Double.isNaN(values.disposed())) {
            context.fault(entry, Field.RECOVERY_SHARE, "recycling.total", 100 * (values.r2() + values.r3()));
        }
        double efficiency = line.get(Field.RECOVERED_HEAT, 0) + line.get(Field.RECOVERED_POWER, 0);
        if (efficiency > 100) {
            context.warn(entry, Field.RECOVERED_POWER, "recycling.efficiency", efficiency);
        }
        if (method == RecyclingMethod.CFF && (values.a() < 0.2 || values.a() > 0.8)) {
            context.warn(entry, Field.CFF_A, "recycling.a-range", values.a());
        }
        String named = context.inventory().study().get(Field.RECYCLING_METHOD);
        if (!named.isEmpty() && RecyclingMethod.named(named).isEmpty()) {
            context.warn(entry, null, "recycling.method-unknown", named);
        }
    }

    private void recovery(List<Term> terms) {
        Step burnt = weight("recovery", (1 - values.b()) * values.r3(), "(1 − %s) × %s", values.b(), values.r3());
        add(terms, Part.ENERGY_RECOVERY, burnt);
        if (method == RecyclingMethod.CUT_OFF) {
            return;
        }
        boolean heat = entry.has(Field.RECOVERED_HEAT) || entry.has(Field.DISPLACED_HEAT);
        boolean power = entry.has(Field.RECOVERED_POWER) || entry.has(Field.DISPLACED_POWER);
        if (heat) {
            add(terms, Part.HEAT_CREDIT, burnt);
        }
        if (power) {
            add(terms, Part.POWER_CREDIT, burnt);
        }
        if (!heat && !power && burnt.value() > 0) {
            context.warn(entry, Field.RECOVERED_HEAT, "recycling.no-energy");
        }
    }

    private Step disposal() {
        return weight("disposal", values.disposed(), "1 − %s − %s", values.r2(), values.r3());
    }

    private static Step weight(String key, double value, String pattern, double... numbers) {
        List<String> shown = new ArrayList<>();
        for (double number : numbers) {
            shown.add(Numbers.brief(number));
        }
        String working = pattern.formatted(shown.toArray());
        return new Step(TEXT.get("step.cff-" + key), value, "", working, null, Step.Role.CONVERSION, null, null);
    }

    /** A term that weighs nothing needs no burden. One that has a burden stays, since a draw may give it weight. */
    private void add(List<Term> terms, Part part, Step weight) {
        Field cell = cell(part);
        if (weight.value() != 0 || entry.has(cell)) {
            terms.add(new Term(part, weight, cell, provider(part, cell)));
        }
    }

    /** Unless they say otherwise, goods are recycled as their own content was, and displace their own virgin material. */
    private Field cell(Part part) {
        if (entry.has(part.factor()) || entry.type() == EntryType.WASTE) {
            return part.factor();
        }
        if (part == Part.MATERIAL_CREDIT) {
            return entry.has(Field.PROVIDER) ? Field.PROVIDER : Field.FACTOR;
        }
        return part == Part.RECYCLING && entry.has(Field.RECYCLED_FACTOR) ? Field.RECYCLED_FACTOR : part.factor();
    }

    private String provider(Part part, Field cell) {
        String text = entry.get(cell);
        if (cell == Field.PROVIDER) {
            return text;
        }
        if (cell == Field.FACTOR || text.isEmpty() || context.scope(entry).look(text) == FactorCell.Look.FORMULA) {
            return "";
        }
        List<Outputs.Made> named = context.outputs().meant(text);
        if (named.size() > 1) {
            context.fault(
                    entry,
                    cell,
                    "recycling.ambiguous",
                    text,
                    named.stream().map(made -> made.process().name()).toList());
        } else if (!named.isEmpty() && part.isCredit() && named.get(0).output().type() != EntryType.PRODUCT) {
            context.fault(entry, cell, "recycling.not-product", text);
        }
        return named.isEmpty() ? "" : named.get(0).output().id();
    }

    /** A term with no provider. A typed factor with no unit is per the line's unit, per MJ of heat or per kWh of power. */
    public LinePart rated(Term term) {
        var workings = new Workings(context);
        Unit bare = term.part == Part.HEAT_CREDIT ? MEGAJOULE : term.part == Part.POWER_CREDIT ? Unit.KWH : line.unit();
        if (!entry.has(term.cell) && term.cell != Field.FACTOR) {
            measure(workings, term, bare);
            workings.fault(
                    Finding.Cause.BLANK, entry, term.cell, "recycling.burden", method.label(), term.cell.label());
            return part(term, workings);
        }
        Category role = switch (term.part) {
            case RECYCLING, ENERGY_RECOVERY, DISPOSAL ->
                term.cell == Field.RECYCLED_FACTOR ? Category.MATERIAL : Category.WASTE;
            case HEAT_CREDIT -> Category.HEAT;
            case POWER_CREDIT -> Category.ELECTRICITY;
            default -> Category.MATERIAL;
        };
        Rate rate = new FactorCell(workings, entry, term.cell, role).rate(bare);
        measure(workings, term, rate.per() == null ? bare : rate.per());
        return part(term, workings.rated(rate));
    }

    /** How much a term draws from its provider, in that one's unit. */
    public LinePart demand(Term term, @Nullable Unit providerUnit) {
        var workings = new Workings(context);
        measure(workings, term, providerUnit);
        workings.burden = Burden.Plain.OF_PROVIDER;
        return part(term, workings);
    }

    private void measure(Workings workings, Term term, @Nullable Unit target) {
        workings.amount(line);
        if (term.part != Part.RECYCLED_CONTENT && entry.type() != EntryType.WASTE) {
            // What is lost in making the product never reaches its end of life.
            workings.steps.removeIf(step -> step.field() == Field.LOSS);
        }
        workings.add(term.weight);
        Unit unit = line.unit();
        if (term.part == Part.HEAT_CREDIT || term.part == Part.POWER_CREDIT) {
            workings.convert(entry, unit, Unit.KG, properties);
            workings.times(line, Field.RECOVERY_LHV, MEGAJOULE);
            workings.times(line, term.part == Part.HEAT_CREDIT ? Field.RECOVERED_HEAT : Field.RECOVERED_POWER, null);
            unit = MEGAJOULE;
            if (target != null && !target.is(Dimension.ENERGY)) {
                workings.fault(entry, term.cell, "recycling.not-energy", target);
                return;
            }
        }
        workings.convert(entry, unit, target, properties);
        if (term.part.isCredit()) {
            workings.times("credit", -1, "", "", null);
        }
    }

    private LinePart part(Term term, Workings workings) {
        return LinePart.of(
                new Activity(entry, term.part, null, processStage, "", line.numbers(), fieldValues),
                workings,
                Double.NaN,
                1);
    }
}
