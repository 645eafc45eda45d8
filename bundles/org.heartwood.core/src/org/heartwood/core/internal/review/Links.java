package org.heartwood.core.internal.review;

import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** What comes in and goes out through links, per declared unit. A provider need not list what its output is made of. */
final class Links {
    // The most that a unit holds, in kg: a m³ of tar or brine, a m³ of osmium, a Nm³ of pentane vapour, and a MJ of
    // steam or of lean gas.
    static final double DENSEST_LIQUID = 1200;
    static final double DENSEST = 22_600;
    static final double DENSEST_GAS = 3.3;
    static final double PER_MEGAJOULE = 0.5;

    /** In MJ per kg: superheated steam. */
    private static final double MOST_ENTHALPY = 4;

    private final Audit audit;
    private final Balances balances;

    Links(Audit audit, Balances balances) {
        this.audit = audit;
        this.balances = balances;
    }

    Stream<LinkResult> of(Predicate<Stage> stages, Predicate<EntryType> types) {
        return of(audit, stages, types);
    }

    static Stream<LinkResult> of(Audit audit, Predicate<Stage> stages, Predicate<EntryType> types) {
        return audit.figures.links().stream()
                .filter(link -> types.test(link.entry().type())
                        && link.isOwn()
                        && link.amount() > 0
                        && Audit.isInSystem(link.status())
                        && stages.test(
                                link.entry().stage().orElse(link.process().stage())));
    }

    static boolean isGoods(EntryType type) {
        return type.isMaterial() || type == EntryType.INPUT;
    }

    static boolean isFuel(EntryType type) {
        return type.isFossilFuel() || type == EntryType.BIOMASS;
    }

    /** In the base unit of the dimension; NaN if the provider's unit is of another. */
    static double amountIn(Dimension dimension, LinkResult link) {
        return Unit.parse(link.unit())
                .filter(unit -> unit.is(dimension))
                .map(unit -> link.amount() * unit.size())
                .orElse(Double.NaN);
    }

    /** The most that it weighs. Like a line, what is counted in pieces is bounded by its emissions. */
    static double kilograms(LinkResult link) {
        EntryType type = link.entry().type();
        return DoubleStream.of(
                        amountIn(Dimension.MASS, link),
                        amountIn(Dimension.VOLUME, link) * (isGoods(type) ? DENSEST : DENSEST_LIQUID),
                        amountIn(Dimension.NORMAL_VOLUME, link) * DENSEST_GAS,
                        amountIn(Dimension.ENERGY, link) * PER_MEGAJOULE,
                        link.carried() / Plausibility.LEAST_PER_KG)
                .filter(kg -> kg > 0)
                .findFirst()
                .orElse(Double.POSITIVE_INFINITY);
    }

    /** The most energy that a link of fuel, heat or power holds. An input is energy only by its unit. */
    static double megajoules(LinkResult link) {
        double stated = amountIn(Dimension.ENERGY, link);
        EntryType type = link.entry().type();
        if (!Double.isNaN(stated) || isGoods(type)) {
            return stated > 0 ? stated : 0;
        }
        return kilograms(link) * (type.isHeat() ? MOST_ENTHALPY : EnergyLimits.RICHEST_FUEL);
    }

    /** The most kg of goods that the product's process and its assemblies draw from suppliers. A workshop's share brings none. */
    double supplied(Graph.Node product) {
        Set<String> lines = audit.system.graph().blocks().stream()
                .filter(block ->
                        block == product.block() || block.process().entry().has(Field.ROLE))
                .flatMap(block -> block.links().stream())
                .filter(link -> isGoods(link.line().type()) && StoredCarbon.bringsGoods(link))
                .map(link -> link.line().id())
                .collect(Collectors.toSet());
        return of(stage -> !stage.isDownstream(), Links::isGoods)
                .filter(link -> lines.contains(link.entry().id()) && Balances.weighs(link.entry()))
                .mapToDouble(link -> kilograms(link) * balances.whole().amount(link) / link.amount())
                .sum();
    }

    /** The most kg of packaging, and of what is consumed after the gate. */
    double afterSale() {
        return Stream.concat(
                        of(stage -> !stage.isDownstream(), type -> type == EntryType.PACKAGING),
                        of(Stage::isDownstream, Links::isGoods))
                .filter(link -> Balances.weighs(link.entry()))
                .mapToDouble(Links::kilograms)
                .sum();
    }
}
