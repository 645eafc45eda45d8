package org.heartwood.conversion.export;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.calculation.Calculation;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignFlow;
import org.heartwood.foreign.ForeignModel;
import org.heartwood.foreign.ForeignProcess;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.ForeignSystem.Redefinition;
import org.heartwood.foreign.ParameterScope;

/**
 * Tries a study's model with other values of its parameters, against the study calculated with them. That shows which variants
 * are parameter sets, and which amounts do not follow their parameters.
 */
record StudyCases(Catalog catalog, ForeignModel model, Locale locale) {
    private static final double ROUNDING = 1e-11;

    /** An amount or a share, with what it is of. */
    private record Figure(ForeignProcess process, Amount amount, Message name, boolean isShare) {}

    /** The parameters that are no formulas, with their own values. */
    List<Redefinition> inputs() {
        return parameters(model)
                .filter(parameter -> parameter.amount().formula().isEmpty())
                .toList();
    }

    private static Stream<Redefinition> parameters(ForeignModel of) {
        return Stream.concat(
                of.parameters().stream().map(global -> new Redefinition("", global.name(), global.amount())),
                of.processes().stream()
                        .flatMap(process -> process.parameters().stream()
                                .map(local -> new Redefinition(process.id(), local.name(), local.amount()))));
    }

    /** The values with which the model is that calculation; empty if there are none. */
    Optional<List<Redefinition>> asParameters(Calculation other) {
        if (!StudyProcesses.canWrite(other)) {
            return Optional.empty();
        }
        ForeignModel varied = new StudyProcesses(catalog, other, locale).model();
        ForeignSystem own = model.systems().get(0);
        ForeignSystem theirs = varied.systems().get(0);
        boolean same = own.product().equals(theirs.product())
                && own.amount() * own.size() == theirs.amount() * theirs.size()
                && figures(model).keySet().equals(figures(varied).keySet())
                && differing(varied).isEmpty();
        return same ? Optional.of(redefinitions(varied)) : Optional.empty();
    }

    /** The names of what changes in the study, and not alike in the model, when each parameter is a little smaller. */
    List<Message> frozen(Inventory study) throws InputException {
        List<VariantEntry.Difference> nudges = new ArrayList<>();
        Stream.concat(
                        model.parameters().stream(),
                        model.processes().stream().flatMap(process -> process.parameters().stream()))
                .filter(parameter -> parameter.amount().formula().isEmpty())
                .forEach(parameter -> {
                    // Unequal steps, so that a ratio of two parameters changes too.
                    double step = 1e-4 * (1 + nudges.size() % 97 / 97.0);
                    double value = parameter.amount().value();
                    nudges.add(new VariantEntry.Difference(
                            parameter.place().element(),
                            Field.AMOUNT,
                            String.valueOf(value == 0 ? step : value * (1 - step))));
                });
        if (nudges.isEmpty()) {
            return List.of();
        }
        var nudged = new Calculation(catalog, study.with(nudges), null, Progress.NONE);
        return StudyProcesses.hasOutputs(nudged)
                ? differing(new StudyProcesses(catalog, nudged, locale).model())
                : List.of();
    }

    /** Every input, and each formula that the other model has replaced. */
    private List<Redefinition> redefinitions(ForeignModel varied) {
        Map<List<String>, String> formulas = parameters(model)
                .collect(Collectors.toMap(
                        own -> List.of(own.process(), own.name()),
                        own -> own.amount().formula(),
                        (one, other) -> one));
        return parameters(varied)
                .filter(other -> other.amount().formula().isEmpty()
                        || !other.amount().formula().equals(formulas.get(List.of(other.process(), other.name()))))
                .map(other -> new Redefinition(
                        other.process(),
                        other.name(),
                        Amount.of(other.amount().value()).with(other.amount().uncertainty())))
                .toList();
    }

    private List<Message> differing(ForeignModel varied) {
        ParameterScope global = ParameterScope.global(model, redefinitions(varied));
        Map<String, ParameterScope> scopes = new HashMap<>();
        Map<List<Object>, Figure> theirs = figures(varied);
        List<Message> names = new ArrayList<>();
        figures(model).forEach((key, figure) -> {
            double expected = theirs.containsKey(key) ? theirs.get(key).amount.value() : Double.NaN;
            double value = scopes.computeIfAbsent(figure.process.id(), first -> global.within(figure.process))
                    .value(figure.amount);
            // Percentages that no longer total 100 have no value to compare.
            boolean unknown = figure.isShare && !theirs.containsKey(key);
            if (!unknown && !(Math.abs(value - expected) <= ROUNDING * Math.abs(expected))) {
                names.add(figure.name);
            }
        });
        return names;
    }

    private static Map<List<Object>, Figure> figures(ForeignModel of) {
        Map<List<Object>, Figure> figures = new LinkedHashMap<>();
        for (ForeignProcess process : of.processes()) {
            Message name = Message.of(process.name());
            for (ForeignProcess.Product product : process.products()) {
                Map<String, Amount> amounts = new HashMap<>(product.causal());
                amounts.putAll(Map.of(
                        "made",
                        product.exchange().amount(),
                        "physical",
                        product.physical(),
                        "economic",
                        product.economic()));
                amounts.values().removeIf(amount -> !amount.isStated());
                amounts.forEach((what, amount) -> figures.put(
                        key(process, product.exchange(), what),
                        new Figure(process, amount, name, !what.equals("made"))));
            }
            for (ForeignExchange line : process.lines()) {
                Message label =
                        line.place() == StudyLines.NOWHERE ? name : line.place().path();
                figures.put(key(process, line, ""), new Figure(process, line.amount(), label, false));
            }
        }
        return figures;
    }

    private static List<Object> key(ForeignProcess process, ForeignExchange exchange, String what) {
        ForeignFlow flow = exchange.flow();
        return List.of(
                process.id(),
                exchange.id(),
                exchange.kind(),
                flow.id(),
                flow.name(),
                flow.gwp(),
                exchange.size(),
                exchange.provider(),
                what);
    }
}
