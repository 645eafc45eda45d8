package org.heartwood.core.calc;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;

/** Warns of what can be calculated but is probably not meant. The limits are wide, so that a warning is worth reading. */
final class Plausibility {
    /** A database-sized system would bury every other finding. */
    private static final int MOST_OF_A_RULE = 20;
    /** Room for water taken up, and for small items that are not listed. */
    private static final double DEFICIT = 1.1;

    private static final double SURPLUS = 5;
    private static final double SLIP = 200;
    private static final double EARTH_KM = 40_000;

    private record Range(String unit, double least, double most) {}

    private static final Map<Category, Range> FACTORS = Map.of(
            Category.MATERIAL, new Range("kgCO2e/kg", 0.005, 150),
            Category.ELECTRICITY, new Range("kgCO2e/kWh", 0.002, 3),
            Category.HEAT, new Range("kgCO2e/GJ", 1, 1000),
            Category.TRANSPORT, new Range("kgCO2e/(t*km)", 0.001, 8));
    private static final Range DENSITY = new Range("kg/m3", 5, 25_000);

    private final CalculationContext run;
    private final Graph graph;
    private final Map<String, Integer> counts = new HashMap<>();

    Plausibility(CalculationContext run, Graph graph) {
        this.run = run;
        this.graph = graph;
    }

    void warn() {
        for (Graph.Block block : graph.blocks) {
            masses(block);
            storage(block);
            block.nodes().forEach(node -> density(node.output().entry, node.output().numbers));
            block.figures().stream()
                    .filter(figure -> figure.activity().part() == Activity.Part.OWN)
                    .forEach(figure -> slips(block, figure));
            trips(block);
        }
    }

    private void masses(Graph.Block block) {
        Balance balance = block.balance();
        double out = balance.products + balance.waste;
        Entry heaviest = balance.heaviest;
        if (!balance.hasMaterials || !(balance.products > 0) || heaviest == null) {
            return;
        }
        if (balance.inputs > SLIP * out) {
            warn(heaviest, Field.AMOUNT, "plausibility.slip-mass", balance.inputs, out);
        } else if (out > DEFICIT * balance.inputs || balance.inputs > SURPLUS * out) {
            warn(block.process().entry(), null, "plausibility.mass-balance", balance.inputs, out);
        }
    }

    private void storage(Graph.Block block) {
        List<LinePart> stocks = block.figures().stream()
                .filter(figure -> figure.activity().part() == Activity.Part.STOCK && figure.value() > 0)
                .toList();
        double carbon = stocks.stream().mapToDouble(LinePart::value).sum() / Fuel.CO2_PER_CARBON;
        Balance balance = block.balance();
        // Neither what came in nor the product itself can hold less carbon than is stored.
        double most = Math.min(
                balance.hasMaterials && balance.carbonIn >= 0 ? balance.carbonIn : Double.POSITIVE_INFINITY,
                balance.products > 0 ? balance.products : Double.POSITIVE_INFINITY);
        if (carbon > 1.001 * most && !stocks.isEmpty()) {
            warn(stocks.get(0).activity().line(), Field.AMOUNT, "plausibility.stored-carbon", carbon, most);
        }
    }

    private void slips(Graph.Block block, LinePart figure) {
        Activity activity = figure.activity();
        Entry leg = activity.leg();
        Entry entry = leg == null ? activity.line() : leg;
        density(activity.line(), activity.numbers());
        Range usual = FACTORS.get(Category.of(entry.type()));
        for (Step step : figure.steps()) {
            if (step.field() == Field.DISTANCE && step.value() > EARTH_KM) {
                warn(entry, Field.DISTANCE, "plausibility.slip-distance", step.value());
            } else if (usual != null && step.role() == Step.Role.FACTOR && step.factor() == null) {
                Ratio.parse(step.unit())
                        .map(ratio -> ratio.in(Ratio.parse(usual.unit).orElseThrow()))
                        .orElse(OptionalDouble.empty())
                        .ifPresent(size -> within(
                                entry,
                                leg == null ? Field.FACTOR : Field.VEHICLE,
                                Math.abs(step.value() * size),
                                usual));
            }
        }
        double kg = block.balance().products;
        if (kg > 0 && !entry.type().isMaterial() && Math.abs(figure.value()) > SLIP * kg) {
            warn(activity.line(), Field.AMOUNT, "plausibility.slip-amount", Math.abs(figure.value()) / kg);
        }
    }

    private void density(Entry entry, Map<Field, Double> numbers) {
        if (numbers.containsKey(Field.DENSITY)
                && !entry.type().isGas()
                && !Unit.parse(entry.get(Field.UNIT))
                        .filter(unit -> unit.is(Dimension.NORMAL_VOLUME))
                        .isPresent()
                && !(entry.type().isFossilFuel()
                        && !Unit.parse(entry.get(Field.UNIT))
                                .filter(unit -> unit.size() < 1)
                                .isPresent())) {
            within(entry, Field.DENSITY, numbers.get(Field.DENSITY), DENSITY);
        }
    }

    private void within(Entry entry, Field field, double value, Range usual) {
        if (value > 0 && (value < usual.least || value > usual.most)) {
            warn(entry, field, "plausibility.slip", value, UnitNames.of(usual.unit), usual.least, usual.most);
        }
    }

    /** One trip by its fuel and by t·km: in the same stage, or under one name, or over the same distance with the same goods. */
    private void trips(Graph.Block block) {
        List<LinePart> own = block.figures().stream()
                .filter(figure -> figure.activity().part() == Activity.Part.OWN && figure.value() != 0)
                .toList();
        List<LinePart> byFreight = own.stream()
                .filter(figure ->
                        figure.activity().isTransport() && !trip(figure).has(Field.FUEL_USE))
                .toList();
        for (LinePart fuel : byFreight.isEmpty() ? List.<LinePart>of() : own) {
            boolean burnt =
                    !fuel.activity().isHaulage() && fuel.activity().type().isFossilFuel();
            if (burnt || trip(fuel).has(Field.FUEL_USE)) {
                byFreight.stream()
                        .filter(freight -> burnt ? isSameTrip(fuel, freight) : isSameRoute(fuel, freight))
                        .findFirst()
                        .ifPresent(freight -> warn(
                                fuel.activity().line(),
                                Field.AMOUNT,
                                "plausibility.double-trip",
                                freight.activity().label()));
            }
        }
    }

    private static boolean isSameTrip(LinePart fuel, LinePart freight) {
        EntryType carried = freight.activity().type();
        boolean moves = fuel.activity().type() == EntryType.VEHICLE_FUEL
                || fuel.stage() == Stage.INBOUND
                || fuel.stage() == Stage.DISTRIBUTION;
        return !carried.isFossilFuel()
                && (moves && fuel.stage() == freight.stage() && !carried.isWaste() && carried != EntryType.BIOMASS
                        || carried == EntryType.TRANSPORT && areNamesakes(fuel, freight));
    }

    private static boolean isSameRoute(LinePart fuel, LinePart freight) {
        return trip(fuel).get(Field.DISTANCE).equals(trip(freight).get(Field.DISTANCE))
                && fuel.stage() == freight.stage()
                && (areNamesakes(fuel, freight)
                        || fuel.activity()
                                .line()
                                .get(Field.AMOUNT)
                                .equals(freight.activity().line().get(Field.AMOUNT)));
    }

    private static boolean areNamesakes(LinePart one, LinePart other) {
        String a = Names.key(one.activity().line().name());
        String b = Names.key(other.activity().line().name());
        return Math.min(a.length(), b.length()) > 1 && (a.contains(b) || b.contains(a));
    }

    private static Entry trip(LinePart figure) {
        Entry leg = figure.activity().leg();
        return leg == null ? figure.activity().line() : leg;
    }

    private void warn(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        if (counts.merge(rule, 1, Integer::sum) <= MOST_OF_A_RULE) {
            run.warn(entry, field, rule, arguments);
        }
    }
}
