package org.heartwood.core.internal.derivative;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.characterise.Score;
import org.heartwood.core.internal.formula.Burden;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.FactorCell;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.text.UnitNames;
import org.heartwood.engine.Network;

/** Finds a calculation's inputs, gives each a multiplier of the network, and collects what is stated about its spread. */
final class Inputs {
    static final int NONE = -1;

    /** An input with its multiplier, or with {@link #NONE} if its {@link Dependents} are calculated again instead. */
    record Handle(Input input, int multiplier) {
        /** A process's lines are per its output, so more output means less of each. */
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

    private record Stated(double value, String unit) {}

    final Map<String, Handle> handles = new LinkedHashMap<>();
    final List<Statement> statements = new ArrayList<>();
    private final Set<String> statedFactors = new HashSet<>();
    private final CalculationContext context;
    private final Dependents dependents;
    private final Network.Builder network;
    private final Indicator indicator;

    Inputs(CalculationContext context, Dependents dependents, Network.Builder network, Indicator indicator) {
        this.indicator = indicator;
        this.context = context;
        this.dependents = dependents;
        this.network = network;
        for (Entry parameter : context.inventory().parameters()) {
            amount(
                    Input.Kind.PARAMETER,
                    parameter,
                    context.parameters().structure().processName(parameter),
                    context.scope(parameter).value(parameter.name()),
                    EvaluatedEntry.numbers(context, parameter));
        }
    }

    int output(Graph.Node node) {
        EvaluatedEntry output = node.output();
        return amount(
                Input.Kind.OUTPUT, output.entry(), node.block().process().name(), output.amount(), output.numbers());
    }

    int amount(LinePart part, LinePart.Dependence onAmount, String process) {
        int multiplier = amount(
                Input.Kind.AMOUNT,
                part.activity().line(),
                process,
                part.amount(),
                part.activity().numbers());
        coefficients(part, process);
        return onAmount == LinePart.Dependence.PROPORTIONAL ? multiplier : NONE;
    }

    /** A share of 100 % only says what kind of route a line is, and cannot rise. */
    private void coefficients(LinePart part, String process) {
        Entry line = part.activity().line();
        for (Field field : Coefficients.of(line)) {
            Optional<Step> step =
                    part.steps().stream().filter(each -> each.field() == field).findFirst();
            double value = part.activity()
                    .numbers()
                    .getOrDefault(field, step.map(Step::value).orElse(Double.NaN));
            String unit = field.measure()
                    .map(Measure::unit)
                    .orElse(step.map(Step::unit).orElse(""));
            if (!Double.isNaN(value) && !(value == 100 && unit.equals("%"))) {
                String key = CalculationContext.key(line, field);
                handles.putIfAbsent(
                        key,
                        new Handle(new Input(Input.Kind.COEFFICIENT, key, line, process, null, value, unit), NONE));
            }
        }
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

    int distance(LinePart part, List<Step> steps, String process) {
        for (Step step : steps) {
            if (step.field() == Field.DISTANCE) {
                return handle(new Input(
                                Input.Kind.DISTANCE,
                                "distance:" + part.entry().id(),
                                part.activity().line(),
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
    int factor(Score score, String process) {
        LinePart part = score.part();
        Activity activity = part.activity();
        Entry line = activity.line();
        Input.Kind kind = switch (activity.part()) {
            case BENEFIT -> Input.Kind.CARBON_FRACTION;
            case SUPPLY -> Input.Kind.SUPPLY_FACTOR;
            case OWN, BIOGENIC, STOCK -> activity.isHaulage() ? Input.Kind.VEHICLE : Input.Kind.FACTOR;
            default -> cell(part) == Field.FACTOR ? Input.Kind.FACTOR : Input.Kind.RECYCLING_FACTOR;
        };
        Field field = kind == Input.Kind.RECYCLING_FACTOR ? cell(part) : kind.field;
        Factor library = library(score);
        boolean plainCo2 =
                library == null && line.type().isElementary() && kind == Input.Kind.FACTOR && !line.has(field);
        if (plainCo2 && !Distributions.statesFactor(line)) {
            return NONE;
        }
        Stated stated = stated(score, field, library);
        String key = library == null ? field.key() + ":" + part.entry().id() : "library:" + library.reference();
        // A spread is stated for the factor in CO2e, but the reader wants to see the one that counts.
        Step last = score.steps().get(score.steps().size() - 1);
        Stated shown = !indicator.equals(Result.FOOTPRINT) && part.burden() instanceof Burden.Rated && score.assessed()
                ? new Stated(last.value(), last.unit())
                : stated;
        var input = new Input(kind, key, line, process, library, shown.value(), shown.unit());
        if (kind == Input.Kind.FACTOR && statedFactors.add(line.id())) {
            statements.add(new Statement(input, line, activity.numbers(), stated.value()));
        }
        return handle(input).multiplier;
    }

    /** A term of recycling may take another term's factor, and is then the same input. */
    private static Field cell(LinePart part) {
        Field cell = part.burden() instanceof Burden.Rated rated
                ? rated.rate().step().field()
                : null;
        return cell == null ? part.activity().part().factor() : cell;
    }

    /** Whether the line has a factor. Its data-quality scores then give the spread of that factor, and not of its amount. */
    boolean hasFactor(Entry line) {
        return statedFactors.contains(line.id());
    }

    private Handle handle(Input input) {
        return handles.computeIfAbsent(input.key(), key -> new Handle(input, network.multiplier(1)));
    }

    /** The library entry that is one input for all lines that use it. CO2's GWP is none, being 1 by definition. Nor is
     * methane's on a wastewater line, where the doubt lies in the line's own estimate of the gas. */
    private static @Nullable Factor library(Score score) {
        for (Step step : score.steps()) {
            Factor factor = step.factor();
            if (factor != null
                    && (factor.isEmissionFactor()
                            || factor.combustion() != null
                            || factor.category() == Category.CARBON_FRACTION
                            || factor.category() == Category.GAS
                                    && score.activity().type().isGas()
                                    && factor.value() != 1)) {
                return factor;
            }
        }
        return null;
    }

    /** The factor as its library or its cell states it; one that is worked out, in kg CO2e per the row's unit. */
    private Stated stated(Score score, Field field, @Nullable Factor library) {
        if (library != null && library.combustion() == null) {
            return new Stated(library.value(), library.unit());
        }
        Entry entry = score.part().entry();
        Optional<FactorCell.TypedNumber> typed =
                library == null ? FactorCell.typedNumber(context, entry, field) : Optional.empty();
        if (typed.isPresent()) {
            String own = typed.get().unit();
            return new Stated(typed.get().value(), own.isEmpty() ? impliedUnit(score, field) : own);
        }
        List<Step> steps = score.steps();
        boolean amountFirst =
                steps.get(0).role() == Step.Role.AMOUNT && score.onAmount() == LinePart.Dependence.PROPORTIONAL;
        return new Stated(
                amountFirst
                        ? Step.product(steps.subList(1, steps.size()))
                        : score.value() / score.part().amount(),
                UnitNames.per(indicator.unit(), score.activity().line().get(Field.UNIT)));
    }

    /** The unit of a typed number that has none after it. */
    private static String impliedUnit(Score score, Field field) {
        Entry entry = score.part().entry();
        if (field == Field.FACTOR && entry.has(Field.FACTOR_UNIT)) {
            return entry.get(Field.FACTOR_UNIT);
        }
        return score.part().burden() instanceof Burden.Rated rated
                ? rated.rate().step().unit()
                : "";
    }
}
