package org.heartwood.core.internal.review;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** A process whose output is power or heat, and which lists the fuel that makes it, gives no more energy than it takes. */
final class Generators {
    /** A condensing boiler gives this much of its fuel's net calorific value. */
    private static final double CONDENSING = 1.15;

    /** In MJ per kg: no steam takes less to raise. */
    private static final double LEAST_ENTHALPY = 2;

    private static final EntryType[] ENERGY = {
        EntryType.FUEL,
        EntryType.BIOMASS,
        EntryType.HEAT,
        EntryType.STEAM,
        EntryType.HOT_WATER,
        EntryType.ELECTRICITY,
        EntryType.MACHINE
    };

    private final Audit audit;

    Generators(Audit audit) {
        this.audit = audit;
    }

    void review() {
        Graph.Node product = audit.system.goal().product();
        if (product != null && product.block().nodes().size() > 1) {
            coProducts(product.block());
        }
        Map<String, Double> drawn = new LinkedHashMap<>();
        Links.of(audit, stage -> true, type -> type == EntryType.ELECTRICITY || type.isHeat())
                .forEach(link -> drawn.merge(link.provider(), leastMegajoules(link), Double::sum));
        if (drawn.isEmpty()) {
            return;
        }
        Map<String, Double> taken = audit.own(ENERGY)
                .collect(Collectors.toMap(line -> line.process().id(), Energies::megajoules, Double::sum));
        for (Graph.Node node : audit.system.graph().nodes()) {
            Entry output = node.output().entry();
            double out = drawn.getOrDefault(output.id(), 0.0);
            double in = taken.getOrDefault(node.block().process().id(), Double.NaN);
            if (out > CONDENSING * in
                    && burnsAll(node.block())
                    && !Excuse.NATURE.isGiven(output)
                    && !Excuse.HEAT_PUMP.isGiven(output)) {
                audit.flag(
                        Rule.ENERGY,
                        Severity.ERROR,
                        output,
                        Field.AMOUNT,
                        "energy.generated",
                        Numbers.rounded(out),
                        Numbers.rounded(in));
            }
        }
    }

    /** Power or heat that shares the burden with the product comes of the process's energy, or of the materials that it burns. */
    private void coProducts(Graph.Block block) {
        List<EvaluatedEntry> sold = block.nodes().stream()
                .map(Graph.Node::output)
                .filter(output -> megajoules(output) > 0
                        && !Excuse.NATURE.isGiven(output.entry())
                        && !Excuse.HEAT_PUMP.isGiven(output.entry()))
                .toList();
        if (sold.isEmpty()) {
            return;
        }
        String id = block.process().id();
        // On the process's own base, which no allocation has shared.
        ToDoubleFunction<LineResult> held = line -> (line.line().type().isGas()
                        ? EnergyLimits.RICHEST_FUEL * CarbonLimits.carbon(line) * Gas.CH4.perKilogramOf("c")
                        : Links.isGoods(line.line().type()) ? inGoods(line) : Energies.megajoules(line))
                / line.perDeclaredUnit();
        double in = Stream.of(
                                audit.own(ENERGY),
                                audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT),
                                audit.lines.with(Trait.GAS).stream())
                        .flatMap(some -> some)
                        .filter(line -> line.process().id().equals(id))
                        .mapToDouble(held)
                        .sum()
                + block.links().stream()
                        .mapToDouble(link -> link.line().type().isWaste() ? 0 : Double.POSITIVE_INFINITY)
                        .sum();
        double out = sold.stream().mapToDouble(Generators::megajoules).sum();
        if (in > 0 && out > CONDENSING * in) {
            audit.flag(
                    Rule.ENERGY,
                    Severity.ERROR,
                    sold.get(0).entry(),
                    Field.AMOUNT,
                    "energy.co-product",
                    Numbers.rounded(out),
                    Numbers.rounded(in));
        }
    }

    private double inGoods(LineResult goods) {
        double stated = Audit.amountIn(Dimension.ENERGY, goods);
        return stated > 0
                ? stated
                : CarbonLimits.MJ_PER_CARBON
                        * Balances.kilograms(goods)
                        * Balances.dryFraction(goods)
                        * Matter.of(1, goods.line(), goods.activity().numbers(), audit.kindsOfName.madeOf(goods))
                                .carbon();
    }

    private static double megajoules(EvaluatedEntry output) {
        Unit unit = output.unit();
        return unit != null && unit.is(Dimension.ENERGY) ? output.amount() * unit.size() : 0;
    }

    private static double leastMegajoules(LinkResult link) {
        return link.entry().type() == EntryType.STEAM && Links.amountIn(Dimension.MASS, link) > 0
                ? Links.amountIn(Dimension.MASS, link) * LEAST_ENTHALPY
                : Links.amountIn(Dimension.ENERGY, link);
    }

    /** Measured exhaust, a material or a link may stand for another source, and an allocation shares the fuel by some other measure. */
    private static boolean burnsAll(Graph.Block block) {
        List<Entry> lines = block.process().lines();
        return block.nodes().size() == 1
                && block.links().isEmpty()
                && lines.stream().anyMatch(line -> line.type() == EntryType.FUEL || line.type() == EntryType.BIOMASS)
                && lines.stream()
                        .noneMatch(line -> line.type().isGas()
                                || line.type() == EntryType.MATERIAL
                                || line.type() == EntryType.INPUT);
    }
}
