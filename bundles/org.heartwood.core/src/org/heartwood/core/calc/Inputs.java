package org.heartwood.core.calc;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.engine.Network;

/** Finds a calculation's inputs, gives each a multiplier of the network, and collects what is stated about its spread. */
final class Inputs {
    static final int NONE = -1;

    /** An input with its multiplier, or with {@link #NONE} if it acts through its dependents. An output divides. */
    record Handle(Input input, int multiplier) {
        boolean divides() {
            return input.kind() == Input.Kind.OUTPUT;
        }
    }

    /** An entry that may state the spread of an input, which has this {@code value} in the unit that the entry means. */
    record Statement(Input input, Entry entry, Map<Field, Double> numbers, double value) {
        boolean ofFactor() {
            return input.kind() == Input.Kind.FACTOR;
        }
    }

    final Map<String, Handle> handles = new LinkedHashMap<>();
    final List<Statement> statements = new ArrayList<>();
    private final Set<String> statedFactors = new HashSet<>();
    private final CalculationContext run;
    private final Dependents dependents;
    private final Network.Builder network;

    Inputs(CalculationContext run, Dependents dependents, Network.Builder network) {
        this.run = run;
        this.dependents = dependents;
        this.network = network;
        for (Entry parameter : run.inventory.parameters()) {
            amount(
                    Input.Kind.PARAMETER,
                    parameter,
                    "",
                    run.parameters.getOrDefault(parameter.name(), Double.NaN),
                    EvaluatedEntry.numbers(run, parameter));
        }
    }

    int output(Graph.Node node) {
        EvaluatedEntry output = node.output();
        return amount(Input.Kind.OUTPUT, output.entry, node.block().process().name(), output.amount(), output.numbers);
    }

    int amount(LinePart figure, String process) {
        int multiplier = amount(
                Input.Kind.AMOUNT,
                figure.activity().line(),
                process,
                figure.amount(),
                figure.activity().numbers());
        return figure.onAmount() == LinePart.Dependence.PROPORTIONAL ? multiplier : NONE;
    }

    private int amount(Input.Kind kind, Entry entry, String process, double value, Map<Field, Double> numbers) {
        Handle handle = handles.get(entry.id());
        if (handle == null) {
            var input = new Input(kind, entry.id(), entry, process, null, value, entry.get(Field.UNIT));
            handle = new Handle(input, dependents.isRecalculated(entry) ? NONE : network.multiplier(1));
            handles.put(entry.id(), handle);
            statements.add(new Statement(input, entry, numbers, value));
        }
        return handle.multiplier;
    }

    int distance(LinePart figure, String process) {
        for (Step step : figure.steps()) {
            if (step.field() == Field.DISTANCE) {
                return handle(new Input(
                                Input.Kind.DISTANCE,
                                "distance:" + figure.entry().id(),
                                figure.activity().line(),
                                process,
                                null,
                                step.value(),
                                step.unit()))
                        .multiplier;
            }
        }
        return NONE;
    }

    /** The multiplier of an emission's factor, or of a stock's carbon fraction. */
    int factor(LinePart figure, String process) {
        Activity activity = figure.activity();
        Entry line = activity.line();
        Input.Kind kind = activity.part() == Activity.Part.BENEFIT
                ? Input.Kind.CARBON_FRACTION
                : activity.part() == Activity.Part.SUPPLY
                        ? Input.Kind.SUPPLY_FACTOR
                        : activity.isHaulage() ? Input.Kind.VEHICLE : Input.Kind.FACTOR;
        Field field = kind.field;
        Factor library = library(figure);
        boolean plainCo2 = library == null && line.type().isGas() && kind == Input.Kind.FACTOR && !line.has(field);
        if (plainCo2 && !Distributions.statesFactor(line)) {
            return NONE;
        }
        Step stated = stated(figure, field, library);
        String key = library == null ? field.key() + ":" + figure.entry().id() : "library:" + library.reference();
        var input = new Input(kind, key, line, process, library, stated.value(), stated.unit());
        if (kind == Input.Kind.FACTOR && statedFactors.add(line.id())) {
            statements.add(new Statement(input, line, activity.numbers(), stated.value()));
        }
        return handle(input).multiplier;
    }

    /** Whether a line's scores speak of its factor, as they do wherever it has one. */
    boolean hasFactor(Entry line) {
        return statedFactors.contains(line.id());
    }

    private Handle handle(Input input) {
        return handles.computeIfAbsent(input.key(), key -> new Handle(input, network.multiplier(1)));
    }

    /** CO2's GWP is 1 by definition, and the methane of wastewater is the line's own estimate: neither is shared. */
    private static @Nullable Factor library(LinePart figure) {
        for (Step step : figure.steps()) {
            Factor factor = step.factor();
            if (factor != null
                    && (factor.isEmissionFactor()
                            || factor.combustion() != null
                            || factor.category() == Category.CARBON_FRACTION
                            || factor.category() == Category.GAS
                                    && figure.activity().type().isGas()
                                    && factor.value() != 1)) {
                return factor;
            }
        }
        return null;
    }

    /** The factor as its library or its cell states it; one that is worked out, in kg CO2e per the row's unit. */
    private Step stated(LinePart figure, Field field, @Nullable Factor library) {
        if (library != null && library.combustion() == null) {
            return Step.of(field.label(), library.value(), library.unit());
        }
        Entry entry = figure.entry();
        Typed typed =
                library == null && new FactorCell(new Workings(run), entry, field, Category.of(entry.type())).isNumber()
                        ? EvaluatedEntry.parse(run, entry, field, entry.get(field))
                        : null;
        List<Step> steps = figure.steps();
        if (typed != null) {
            String unit = !typed.unit().isEmpty()
                    ? typed.unit()
                    : field == Field.CARBON_FRACTION
                            ? ""
                            : field == Field.FACTOR && entry.has(Field.FACTOR_UNIT)
                                    ? entry.get(Field.FACTOR_UNIT)
                                    : steps.get(steps.size() - 1).unit();
            return Step.of(field.label(), EvaluatedEntry.evaluate(run, entry, field, typed), unit);
        }
        boolean amountFirst =
                steps.get(0).role() == Step.Role.AMOUNT && figure.onAmount() == LinePart.Dependence.PROPORTIONAL;
        return Step.of(
                field.label(),
                amountFirst ? Step.product(steps.subList(1, steps.size())) : figure.value() / figure.amount(),
                Workings.per("kgCO2e", figure.activity().line().get(Field.UNIT)));
    }
}
