package org.heartwood.io.simapro.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.result.Notice;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignExchange;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.simapro.Row;

/**
 * A waste scenario parts a stream by material and by waste type, and a process cannot tell what it is sent. So a scenario
 * becomes one process for each kind of waste that reaches it. The scenario itself is the one for waste of no type.
 */
final class WasteScenarios {
    private static final String ANY_TYPE = "all waste types";
    private static final double ROUNDING = 1e-9;

    /** What scenarios can tell of a waste. Either part is "" if no scenario separates by it. */
    private record Waste(String material, String type) {
        static final Waste UNTYPED = new Waste("", "");

        String name() {
            return material.isEmpty() ? type : material;
        }
    }

    private record Route(Row row, Amount share) {}

    /** @param separated by the key of the material or the waste type */
    private record Scenario(
            Recipe recipe, List<ForeignExchange> inputs, Map<String, List<Route>> separated, List<Route> remaining) {}

    private final Map<String, Scenario> scenarios = new LinkedHashMap<>();
    private final Set<String> separatedBy = new HashSet<>();
    private final Supplies supplies;
    private final Derived derived;

    /** A row is a treatment, a material or a waste type, and a percentage. */
    WasteScenarios(List<Recipe> recipes, Supplies supplies, Derived derived) {
        this.supplies = supplies;
        this.derived = derived;
        for (Recipe recipe : recipes) {
            var scenario = new Scenario(recipe, List.copyOf(recipe.lines), new HashMap<>(), new ArrayList<>());
            recipe.form.each(Table.SEPARATED, row -> {
                var route = new Route(row, recipe.scope.share(row.get(2)));
                scenario.separated
                        .computeIfAbsent(Source.key(row.get(1)), first -> new ArrayList<>())
                        .add(route);
                separatedBy.add(Source.key(row.get(1)));
            });
            recipe.form.each(
                    Table.REMAINING, row -> scenario.remaining.add(new Route(row, recipe.scope.share(row.get(2)))));
            if (recipe.form.isWasteScenario() || scenario.separated.size() + scenario.remaining.size() > 0) {
                scenarios.put(recipe.id, scenario);
            }
        }
        scenarios
                .values()
                .forEach(
                        scenario -> route(scenario, Waste.UNTYPED, scenario.recipe.lines, scenario.recipe.form.source));
    }

    /** Where a material goes that is sent to the scenario or treatment of that name. */
    Supply receiver(String name, Recipe.Part material, Source source) {
        Supply supply = material.supply();
        Supply receiver = supplies.find(name, Supplies.Sort.TREATMENT, material.unit());
        var waste = new Waste(ifSeparated(supply.flow().name()), ifSeparated(supply.wasteType()));
        boolean sorts = separatedBy.stream().anyMatch(key -> !key.equals(ANY_TYPE));
        if (sorts && supply.maker().isEmpty() && scenarios.containsKey(receiver.maker())) {
            source.note(Notice.Kind.ASSUMED, material.row(), "waste-type");
        }
        return forWaste(receiver, waste);
    }

    private String ifSeparated(String name) {
        return separatedBy.contains(Source.key(name)) && !name.equalsIgnoreCase(ANY_TYPE) ? name : "";
    }

    private Supply forWaste(Supply receiver, Waste waste) {
        if (waste.equals(Waste.UNTYPED) || !scenarios.containsKey(receiver.maker())) {
            return receiver;
        }
        Scenario scenario = scenarios.get(receiver.maker());
        String name = receiver.flow().name() + " (" + waste.name() + ")";
        return derived.treatment(scenario.recipe, receiver.unit(), Source.key(waste.name()), name, (lines, source) -> {
            lines.addAll(scenario.inputs);
            route(scenario, waste, lines, source);
        });
    }

    /** The rows for the material come first, then those for its type, then those for all types. Each takes its share of what is left. */
    private void route(Scenario scenario, Waste waste, List<ForeignExchange> lines, Source source) {
        Amount left = Amounts.ONE;
        int levels = 0;
        for (String key : Stream.of(waste.material, waste.type, ANY_TYPE)
                .map(Source::key)
                .distinct()
                .toList()) {
            if (!key.isEmpty() && scenario.separated.containsKey(key)) {
                List<Route> routes = scenario.separated.get(key);
                if (levels++ > 0 && !Amounts.is(left, 0)) {
                    source.note(Notice.Kind.ASSUMED, routes.get(0).row, "separated-twice", waste.name());
                }
                Amount taken = send(scenario, routes, left, waste, lines, source);
                if (taken.value() > 1 + ROUNDING) {
                    source.note(Notice.Kind.ASSUMED, routes.get(0).row, "shares", 100 * taken.value());
                }
                left = Amounts.times(left, Amounts.minus(Amounts.ONE, taken));
            }
        }
        Amount taken = send(scenario, scenario.remaining, left, waste, lines, source);
        if (Math.abs(left.value() * (1 - taken.value())) > ROUNDING) {
            source.note(
                    Notice.Kind.ASSUMED,
                    scenario.recipe.form.block.title(),
                    "shares",
                    100 * (1 - left.value() * (1 - taken.value())));
        }
    }

    /** Returns the sum of the routes' shares. */
    private Amount send(
            Scenario scenario, List<Route> routes, Amount of, Waste waste, List<ForeignExchange> lines, Source source) {
        Recipe recipe = scenario.recipe;
        Amount sum = Amounts.ZERO;
        double stated =
                routes.stream().mapToDouble(route -> route.share.value()).sum();
        if (!routes.isEmpty() && !source.admitsShares(routes.get(0).row, stated)) {
            return sum;
        }
        for (Route route : routes) {
            sum = Amounts.plus(sum, route.share);
            Amount amount = Amounts.times(recipe.reference().amount(), Amounts.times(of, route.share));
            if (!Amounts.is(amount, 0)) {
                source.each(
                        List.of(route.row),
                        row -> lines.add(
                                forWaste(supplies.find(row.get(0), Supplies.Sort.TREATMENT, recipe.unit()), waste)
                                        .exchange(
                                                String.valueOf(row.line()),
                                                Kind.WASTE,
                                                amount,
                                                recipe.unit(),
                                                row.get(3),
                                                source.place(row))));
            }
        }
        return sum;
    }
}
