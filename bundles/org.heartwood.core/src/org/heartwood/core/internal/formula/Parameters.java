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
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.quantity.Formula;

/** Evaluates a study's parameters, each after those that it uses. */
final class Parameters {
    private Parameters() {}

    /** Fills the maps by name. The context shows them, so that each formula sees the parameters before it. */
    static void evaluate(CalculationContext context, Map<String, Double> values, Map<String, String> units) {
        Map<String, Entry> pending = new LinkedHashMap<>();
        for (Entry parameter : context.inventory().parameters()) {
            if (!Formula.isName(parameter.name())) {
                context.fault(parameter, Field.NAME, "parameter.name", parameter.name());
            } else if (pending.putIfAbsent(parameter.name(), parameter) != null) {
                context.fault(parameter, Field.NAME, "parameter.repeated", parameter.name());
            }
            values.put(parameter.name(), Double.NaN);
            if (parameter.has(Field.UNIT)) {
                units.put(parameter.name(), parameter.get(Field.UNIT));
            }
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
            values.put(name, EvaluatedEntry.amountOf(context, pending.remove(name)));
            for (String user : users.getOrDefault(name, List.of())) {
                waitsFor.get(user).remove(name);
                if (waitsFor.get(user).isEmpty()) {
                    ready.add(user);
                }
            }
        }
        reportCircles(context, pending, waitsFor);
        context.inventory().parameters().forEach(parameter -> EvaluatedEntry.numbers(context, parameter));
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
