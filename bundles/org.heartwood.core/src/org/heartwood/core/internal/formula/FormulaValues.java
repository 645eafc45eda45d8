package org.heartwood.core.internal.formula;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleSupplier;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.internal.lookup.FactorFinder;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.result.Finding;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;

/** What single cells come to by the calculation's own rules, without calculating the study. */
public final class FormulaValues {
    /**
     * @param value NaN if the cell has none
     * @param fault why it has none; empty if the fault lies with a parameter that it uses
     */
    public record Outcome(double value, String unit, Optional<Message> fault) {}

    private final CalculationContext context;

    public FormulaValues(Catalog catalog, Inventory study) throws InputException {
        Standard standard = catalog.standard(study.study().get(Field.STANDARD));
        var factors = new FactorFinder(catalog, standard, study.pins());
        context = CalculationContext.of(standard, study, factors, new Findings(study, null), Map.of());
    }

    /** The value of one of the study's parameters. */
    public Outcome of(Entry parameter) {
        return new Outcome(
                context.scope(parameter).value(parameter.name()),
                parameter.get(Field.UNIT),
                fault(context.findings().list().stream()
                        .filter(finding -> finding.place().element().equals(parameter.id()))
                        .toList()));
    }

    /** A field of one of the study's entries. Empty if it may name a library's entry. Of causal shares it takes one. */
    public Optional<Outcome> of(Entry entry, Field field) {
        if (entry.type() == EntryType.PARAMETER && (field == Field.AMOUNT || field == Field.MONTHLY)) {
            return Optional.of(of(entry));
        }
        if (field == Field.AMOUNT || field == Field.MONTHLY) {
            return Optional.of(outcome(() -> EvaluatedEntry.amountOf(context, entry), entry.get(Field.UNIT)));
        }
        String text = entry.get(field);
        if (field == Field.CAUSAL_SHARES) {
            return Optional.of(outcome(() -> EvaluatedEntry.percentage(context, entry, field, text), "%"));
        }
        Scope scope = context.scope(entry);
        return field.measure()
                .map(measure ->
                        outcome(() -> EvaluatedEntry.number(context, entry, field, text, measure), measure.unit()))
                .or(() -> scope.look(text) == FactorCell.Look.FORMULA
                        ? Optional.of(outcome(() -> rate(entry, field), rateUnit(scope, entry, field)))
                        : Optional.empty());
    }

    /** Of a text in a plug-in's field of numbers. */
    public Outcome of(Entry entry, PluginField field, String text) {
        return outcome(() -> PluginValues.number(context, entry, field, text), field.unit());
    }

    private Outcome outcome(DoubleSupplier evaluation, String unit) {
        double[] value = new double[1];
        List<Finding> found = context.findings().addedBy(() -> value[0] = evaluation.getAsDouble());
        return new Outcome(value[0], unit, fault(found));
    }

    private double rate(Entry entry, Field field) {
        Typed typed = EvaluatedEntry.parse(context, entry, field, entry.get(field));
        return typed == null ? Double.NaN : EvaluatedEntry.evaluate(context, entry, field, typed);
    }

    /** As typed after a factor, else that of the parameter that it consists of, else that of its unit cell. */
    private static String rateUnit(Scope scope, Entry entry, Field field) {
        return Typed.tryParse(entry.get(field))
                .map(typed -> typed.unit().isEmpty() ? ParameterUnits.of(scope, typed) : typed.unit())
                .filter(unit -> !unit.isEmpty())
                .orElse(field == Field.FACTOR ? entry.get(Field.FACTOR_UNIT) : "");
    }

    private static Optional<Message> fault(List<Finding> findings) {
        return findings.stream().filter(Finding::fault).map(Finding::message).findFirst();
    }
}
