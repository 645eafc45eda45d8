package org.heartwood.core.internal.formula;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Typed;
import org.heartwood.quantity.Formula;

/** A study's parameters with their values, by scope. */
public final class Parameters {
    private final ParameterScopes structure;
    private final Scope study = new Scope(null);
    private final Map<String, Scope> ofProcesses = new HashMap<>();

    Parameters(Inventory inventory) {
        structure = new ParameterScopes(inventory);
    }

    public ParameterScopes structure() {
        return structure;
    }

    /** What the formulas of an entry see. */
    public Scope seenBy(Entry entry) {
        return ofProcesses.isEmpty() ? study : ofProcesses.getOrDefault(structure.of(entry), study);
    }

    /** The study's come first, since a process's may use them. The context must show this very object. */
    void evaluate(CalculationContext context) {
        Map<String, List<Entry>> byScope = new LinkedHashMap<>();
        byScope.put(ParameterScopes.STUDY, new ArrayList<>());
        for (Entry parameter : context.inventory().parameters()) {
            byScope.computeIfAbsent(structure.of(parameter), first -> new ArrayList<>())
                    .add(parameter);
        }
        byScope.forEach((id, own) -> {
            if (!id.equals(ParameterScopes.STUDY)) {
                ofProcesses.put(id, new Scope(study));
            }
            evaluate(context, own, ofProcesses.getOrDefault(id, study));
        });
    }

    /** Each after those that it uses. */
    private static void evaluate(CalculationContext context, List<Entry> parameters, Scope scope) {
        Map<String, Entry> pending = new LinkedHashMap<>();
        for (Entry parameter : parameters) {
            if (!Formula.isName(parameter.name())) {
                context.fault(parameter, Field.NAME, "parameter.name", parameter.name());
            } else if (pending.putIfAbsent(parameter.name(), parameter) != null) {
                context.fault(parameter, Field.NAME, "parameter.repeated", parameter.name());
            }
            scope.declare(parameter.name(), parameter.get(Field.UNIT));
        }
        Map<String, Set<String>> waitsFor = new HashMap<>();
        Map<String, List<String>> users = new HashMap<>();
        Deque<String> ready = new ArrayDeque<>();
        pending.forEach((name, parameter) -> {
            Set<String> used =
                    new TreeSet<>(Typed.names(parameter.get(Field.AMOUNT) + ";" + parameter.get(Field.MONTHLY)));
            used.retainAll(pending.keySet());
            waitsFor.put(name, used);
            used.forEach(other ->
                    users.computeIfAbsent(other, key -> new ArrayList<>()).add(name));
            if (used.isEmpty()) {
                ready.add(name);
            }
        });
        while (!ready.isEmpty()) {
            String name = ready.remove();
            scope.assign(name, EvaluatedEntry.amountOf(context, pending.remove(name)));
            for (String user : users.getOrDefault(name, List.of())) {
                waitsFor.get(user).remove(name);
                if (waitsFor.get(user).isEmpty()) {
                    ready.add(user);
                }
            }
        }
        reportCircles(context, pending, waitsFor);
        parameters.forEach(parameter -> EvaluatedEntry.numbers(context, parameter));
    }

    /** Each parameter that could not be evaluated uses another such, so following those uses finds a circular definition. */
    private static void reportCircles(
            CalculationContext context, Map<String, Entry> left, Map<String, Set<String>> waitsFor) {
        Set<String> seen = new HashSet<>();
        for (String start : left.keySet()) {
            List<String> path = new ArrayList<>();
            String name = start;
            while (seen.add(name)) {
                path.add(name);
                name = waitsFor.get(name).iterator().next();
            }
            if (path.contains(name)) {
                List<String> circle = path.subList(path.indexOf(name), path.size());
                context.fault(
                        left.get(name), Field.AMOUNT, "formula.circular", String.join(" → ", circle) + " → " + name);
            }
        }
    }
}
