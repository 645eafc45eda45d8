package org.heartwood.foreign;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.heartwood.foreign.ForeignSystem.Redefinition;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.FormulaException;

/** The values of a model's global parameters, or of one process's, which hide those. */
public final class ParameterScope {
    private final Map<String, Map<String, Amount>> redefined;
    private final Function<String, Optional<Double>> outer;
    private final Map<String, Amount> amounts = new HashMap<>();

    private ParameterScope(
            List<ForeignParameter> parameters,
            String process,
            Map<String, Map<String, Amount>> redefined,
            Function<String, Optional<Double>> outer) {
        this.redefined = redefined;
        this.outer = outer;
        Map<String, Amount> stated = new LinkedHashMap<>();
        parameters.forEach(parameter -> stated.put(
                parameter.name(),
                redefined.getOrDefault(process, Map.of()).getOrDefault(parameter.name(), parameter.amount())));
        settleInOrder(stated);
    }

    public static ParameterScope global(ForeignModel model, List<Redefinition> redefinitions) {
        Map<String, Map<String, Amount>> redefined = new HashMap<>();
        redefinitions.forEach(each -> redefined
                .computeIfAbsent(each.process(), first -> new HashMap<>())
                .put(each.name(), each.amount()));
        return new ParameterScope(model.parameters(), "", redefined, name -> Optional.empty());
    }

    /** Call it on the global scope. */
    public ParameterScope within(ForeignProcess process) {
        return new ParameterScope(process.parameters(), process.id(), redefined, this::valueOf);
    }

    /** These parameters alone, for a reader that has no model yet. */
    public static ParameterScope of(List<ForeignParameter> parameters) {
        return new ParameterScope(parameters, "", Map.of(), name -> Optional.empty());
    }

    /** With further parameters, which hide those of the same names. */
    public ParameterScope with(List<ForeignParameter> parameters) {
        return new ParameterScope(parameters, "", Map.of(), this::valueOf);
    }

    /** Each is settled after those that it uses. Those in or behind a circle have no value but the stored one. */
    private void settleInOrder(Map<String, Amount> stated) {
        Map<String, Integer> waits = new HashMap<>();
        Map<String, List<String>> users = new HashMap<>();
        Deque<String> ready = new ArrayDeque<>();
        stated.forEach((name, amount) -> {
            List<String> used = parsed(amount).stream()
                    .flatMap(formula -> formula.names().stream())
                    .filter(stated::containsKey)
                    .toList();
            used.forEach(other ->
                    users.computeIfAbsent(other, first -> new ArrayList<>()).add(name));
            waits.put(name, used.size());
            if (used.isEmpty()) {
                ready.add(name);
            }
        });
        while (!ready.isEmpty()) {
            String name = ready.remove();
            amounts.put(name, settled(stated.get(name)));
            users.getOrDefault(name, List.of()).stream()
                    .filter(user -> waits.merge(user, -1, Integer::sum) == 0)
                    .forEach(ready::add);
        }
        stated.forEach((name, amount) -> amounts.putIfAbsent(name, frozen(amount)));
    }

    /** A parameter of this scope, as it is redefined and {@link #settled}. */
    public Amount amount(ForeignParameter parameter) {
        return amounts.get(parameter.name());
    }

    /** With its formula's value. A formula that has none gives way to the stored value, if there is one. */
    public Amount settled(Amount amount) {
        Optional<Formula> formula = parsed(amount);
        if (formula.isEmpty()) {
            return frozen(amount);
        }
        Map<String, Double> values = new HashMap<>();
        formula.get().names().forEach(name -> valueOf(name).ifPresent(value -> values.put(name, value)));
        try {
            return new Amount(amount.formula(), formula.get().evaluate(values), amount.uncertainty());
        } catch (FormulaException e) {
            return frozen(amount);
        }
    }

    /** NaN if it has none. */
    public double value(Amount amount) {
        return settled(amount).value();
    }

    private Optional<Double> valueOf(String name) {
        return amounts.containsKey(name) ? Optional.of(amounts.get(name).value()) : outer.apply(name);
    }

    private static Amount frozen(Amount amount) {
        return amount.formula().isEmpty() || Double.isNaN(amount.value())
                ? amount
                : new Amount("", amount.value(), amount.uncertainty());
    }

    private static Optional<Formula> parsed(Amount amount) {
        try {
            return amount.formula().isEmpty() ? Optional.empty() : Optional.of(Formula.parse(amount.formula()));
        } catch (FormulaException e) {
            return Optional.empty();
        }
    }
}
