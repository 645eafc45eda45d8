package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Category;
import org.heartwood.core.internal.characterise.Score;
import org.heartwood.core.internal.characterise.Scores;
import org.heartwood.core.internal.formula.Burden;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.system.Goal;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.internal.system.ProcessMasses;
import org.heartwood.core.range.ProductMass;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Warns of what can be calculated but is probably not meant. The limits are wide, so that a warning is worth reading. */
public final class Plausibility {
    /** Outputs may weigh so many times the inputs, which leaves room for water taken up and for small unlisted items. */
    static final double DEFICIT = 1.1;

    // The factor of any material, in kg CO2e per kg.
    static final double LEAST_PER_KG = 0.005;
    static final double MOST_PER_KG = 150;

    /** The least factor of sand, stone or water. */
    static final double LEAST_OF_BULK = 0.00005;

    private static final double MASS_WITHIN = 0.1;
    private static final double SHIPPED_WITHIN = 0.01;
    private static final int MOST_NAMED = 8;
    private static final int MOST_COMPARED = 200;
    private static final double SURPLUS = 5;
    private static final double SLIP = 200;
    private static final double EARTH_KM = 40_000;

    private record Range(String unit, double least, double most) {}

    /** The usual kg CO2e per a unit. */
    private record FactorRange(Unit per, Range range) {}

    private static final Map<Category, FactorRange> FACTORS = Map.of(
            Category.MATERIAL, new FactorRange(Unit.KG, new Range("kgCO2e/kg", LEAST_PER_KG, MOST_PER_KG)),
            Category.ELECTRICITY, new FactorRange(Unit.KWH, new Range("kgCO2e/kWh", 0.002, 3)),
            Category.HEAT, new FactorRange(Unit.GJ, new Range("kgCO2e/GJ", 1, 1000)),
            Category.WATER, new FactorRange(Unit.TONNE, new Range("kgCO2e/t", 0.005, 50)),
            Category.TRANSPORT, new FactorRange(Unit.TONNE_KM, new Range("kgCO2e/(t*km)", 0.001, 8)));
    private static final Range DENSITY = new Range("kg/m3", 5, 25_000);

    private final Kinds kinds = new Kinds();
    private final Scores scores;
    private final Findings findings;
    private final Map<String, Integer> counts = new HashMap<>();

    public Plausibility(Scores climate, Findings findings) {
        scores = climate;
        this.findings = findings;
    }

    public void warn() {
        for (Graph.Block block : scores.system().graph().blocks()) {
            review(block);
        }
    }

    private void review(Graph.Block block) {
        masses(block);
        for (Graph.Node node : block.nodes()) {
            density(node.output().entry(), node.output().numbers());
        }
        List<Score> byFreight = new ArrayList<>();
        List<Score> byFuel = new ArrayList<>();
        for (Score score : scores.of(block)) {
            if (score.activity().part() != Activity.Part.OWN) {
                continue;
            }
            slips(block, score);
            boolean burns = trip(score).has(Field.FUEL_USE);
            if (score.value() != 0 && score.activity().isTransport() && !burns) {
                byFreight.add(score);
            } else if (score.value() != 0 && (burns || isBurnt(score))) {
                byFuel.add(score);
            }
        }
        trips(largest(byFuel), largest(byFreight));
    }

    /** Sets the sum of a bill of materials beside the product's stated mass. */
    public void compareMass(Footprint figures) {
        Goal goal = scores.system().goal();
        Graph.Node product = goal.product();
        if (product == null
                || !product.block().process().is(ProcessRole.MODEL)
                || ProductMass.goods(figures).isEmpty()) {
            return;
        }
        EvaluatedEntry output = product.output();
        double stated = output.kilograms(output.properties()) / output.amount() * goal.amount();
        ProductMass sum = ProductMass.of(figures);
        compareShipped(product, (stated > 0 ? stated : sum.materials()) + sum.packaging(), goal.amount());
        if (stated > 0) {
            boolean agrees = Math.abs(sum.materials() / stated - 1) <= MASS_WITHIN;
            Message unknown = sum.unknown().isEmpty()
                    ? Message.of("")
                    : TEXT.get(
                            "mass.unknown",
                            sum.unknown().stream()
                                    .map(line -> line.line().name())
                                    .distinct()
                                    .limit(MOST_NAMED)
                                    .toList());
            String rule = agrees ? "mass.agrees" : "mass.differs";
            findings.add(new Finding(
                    rule,
                    agrees ? Severity.INFO : Severity.WARNING,
                    false,
                    "",
                    findings.place(output.entry(), Field.UNIT_MASS),
                    TEXT.get(
                            rule,
                            Numbers.rounded(sum.materials()),
                            stated,
                            Numbers.percent(sum.materials(), stated),
                            unknown),
                    Finding.Cause.MASS_BALANCE));
        }
    }

    /** A mass that is typed on the line of delivery does not follow the product. A derived one is not among the typed lines. */
    private void compareShipped(Graph.Node product, double packed, double made) {
        for (Graph.Link link : product.block().links()) {
            double shipped = link.demand().kilograms() * product.perUnit(link.demand()) * made;
            if (link.provider().block().process().is(ProcessRole.DELIVERY)
                    && product.block().process().lines().contains(link.line())
                    && Math.abs(shipped / packed - 1) > SHIPPED_WITHIN) {
                warn(link.line(), Field.AMOUNT, "mass.shipped", shipped, Numbers.rounded(packed));
            }
        }
    }

    private void masses(Graph.Block block) {
        if (block.process().is(ProcessRole.MODEL)) {
            return;
        }
        ProcessMasses balance = block.balance();
        double out = balance.products() + balance.waste();
        Entry heaviest = balance.heaviest();
        if (!balance.hasMaterials() || !(balance.products() > 0) || heaviest == null) {
            return;
        }
        // Water makes up a drink or a wet wipe, but a board only if a mineral binds it.
        Entry product = block.nodes().get(0).output().entry();
        boolean lacking = out - balance.waterOfWaste() > DEFICIT * balance.inputs()
                && (out > DEFICIT * (balance.inputs() + balance.water())
                        || Substances.isDry(product, kinds)
                                && block.process().lines().stream().noneMatch(Substances::bindsWater));
        if (balance.inputs() > SLIP * out) {
            warn(Finding.Cause.MASS_BALANCE, heaviest, Field.AMOUNT, "plausibility.slip-mass", balance.inputs(), out);
        } else if (lacking || balance.lastingInputs() > SURPLUS * out) {
            warn(
                    Finding.Cause.MASS_BALANCE,
                    block.process().entry(),
                    null,
                    "plausibility.mass-balance",
                    balance.inputs(),
                    out);
        }
    }

    private void slips(Graph.Block block, Score score) {
        Activity activity = score.activity();
        Entry leg = activity.leg();
        Entry entry = leg == null ? activity.line() : leg;
        density(activity.line(), activity.numbers());
        if (entry.has(Field.DISTANCE)) {
            for (Step step : score.steps()) {
                if (step.field() == Field.DISTANCE && step.value() > EARTH_KM) {
                    warn(Finding.Cause.PHYSICAL, entry, Field.DISTANCE, "plausibility.slip-distance", step.value());
                }
            }
        }
        if (score.part().burden() instanceof Burden.Co2e typed && typed.rate().factor() == null) {
            FactorRange usual = FACTORS.get(Category.of(entry.type()));
            Unit per = typed.rate().per();
            if (usual != null && per != null && per.is(usual.per.dimension())) {
                double factor = Math.abs(typed.rate().step().value() * (usual.per.size() / per.size()));
                boolean bulk = usual.per.equals(Unit.KG) && factor < LEAST_PER_KG && Substances.isBulk(entry);
                within(
                        entry,
                        leg == null ? Field.FACTOR : Field.VEHICLE,
                        factor,
                        bulk ? new Range(usual.range.unit, LEAST_OF_BULK, MOST_PER_KG) : usual.range);
            }
        }
        double kg = block.balance().products();
        if (kg > 0 && !entry.type().isMaterial() && Math.abs(score.value()) > SLIP * kg) {
            warn(
                    Finding.Cause.PHYSICAL,
                    activity.line(),
                    Field.AMOUNT,
                    "plausibility.slip-amount",
                    Math.abs(score.value()) / kg);
        }
    }

    private void density(Entry entry, Map<Field, Double> numbers) {
        if (entry.has(Field.DENSITY)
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
            warn(
                    Finding.Cause.PHYSICAL,
                    entry,
                    field,
                    "plausibility.slip",
                    value,
                    UnitNames.of(usual.unit),
                    usual.least,
                    usual.most);
        }
    }

    /** Warns of a trip that seems to be counted twice, once by its fuel and once by its t·km. */
    private void trips(List<Score> byFuel, List<Score> byFreight) {
        for (Score fuel : byFuel) {
            for (Score freight : byFreight) {
                if (isBurnt(fuel) ? isSameTrip(fuel, freight) : isSameRoute(fuel, freight)) {
                    warn(
                            Finding.Cause.DOUBLE_COUNT,
                            fuel.activity().line(),
                            Field.AMOUNT,
                            "plausibility.double-trip",
                            freight.activity().label());
                    break;
                }
            }
        }
    }

    private static boolean isBurnt(Score score) {
        return !score.activity().isHaulage() && score.activity().type().isFossilFuel();
    }

    /** Each fuel is compared with each trip, so a process of very many has only its largest compared. */
    private static List<Score> largest(List<Score> all) {
        return all.size() <= MOST_COMPARED
                ? all
                : all.stream()
                        .sorted(Comparator.comparingDouble(score -> -Math.abs(score.value())))
                        .limit(MOST_COMPARED)
                        .toList();
    }

    private static boolean isSameTrip(Score fuel, Score freight) {
        EntryType carried = freight.activity().type();
        boolean moves = fuel.activity().type() == EntryType.VEHICLE_FUEL
                || fuel.stage() == Stage.INBOUND
                || fuel.stage() == Stage.DISTRIBUTION;
        return !carried.isFossilFuel()
                && (moves && fuel.stage() == freight.stage() && !carried.isWaste() && carried != EntryType.BIOMASS
                        || carried == EntryType.TRANSPORT && areNamesakes(fuel, freight));
    }

    private static boolean isSameRoute(Score fuel, Score freight) {
        return trip(fuel).get(Field.DISTANCE).equals(trip(freight).get(Field.DISTANCE))
                && fuel.stage() == freight.stage()
                && (areNamesakes(fuel, freight)
                        || fuel.activity()
                                .line()
                                .get(Field.AMOUNT)
                                .equals(freight.activity().line().get(Field.AMOUNT)));
    }

    private static boolean areNamesakes(Score one, Score other) {
        String a = Names.key(one.activity().line().name());
        String b = Names.key(other.activity().line().name());
        return Math.min(a.length(), b.length()) > 1 && (a.contains(b) || b.contains(a));
    }

    private static Entry trip(Score score) {
        Entry leg = score.activity().leg();
        return leg == null ? score.activity().line() : leg;
    }

    private void warn(Entry entry, @Nullable Field field, String rule, Object... arguments) {
        warn(Finding.Cause.OTHER, entry, field, rule, arguments);
    }

    private void warn(Finding.Cause cause, Entry entry, @Nullable Field field, String rule, Object... arguments) {
        if (counts.merge(rule, 1, Integer::sum) <= Audit.MOST_OF_A_RULE) {
            findings.warn(cause, entry, field, rule, arguments);
        }
    }
}
