package org.heartwood.core.internal.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** No more is thrown away after the gate than is there, in all and of each material, and no more leaks out or is carried on either side. */
final class DisposalLimits {
    private static final Pattern OTHER_GAS = Pattern.compile("(?!co2|ch4).+");

    /** The same kg may be sorted, then burnt, and its ash landfilled, each on a line of its own. */
    private static final double MOST_STEPS = 2.5;

    /** A gas that is said to be refilled may leak this many times the mass of the goods. */
    private static final double REFILLED = 10;

    /** Waste in use may be of what the study does not list, such as the grounds of a coffee maker, if a note says so. */
    private static final double CONSUMED = 50;

    /** A foam, or a machine of metal and plastic, holds at most this share of its mass as a gas. */
    private static final double ENCLOSED = 0.2;

    /** In km: twice round the Earth. No chain of journeys is longer. */
    private static final double FURTHEST = 80_000;

    /** With pallets, crates and cylinders that no line lists, a load may weigh this many times its goods. */
    private static final double WITH_CARRIERS = 5;

    /** Freight that is said to be charged by its volume may be so at this many times the mass of a light foam. */
    private static final double CHARGEABLE = 50;

    /** A typed factor above this, in kg CO2e per kg, is the GWP of a gas other than methane. */
    private static final double LEAST_GWP = 100;

    /** The greatest GWP that the IPCC has given N2O. */
    private static final double MOST_NITROUS = 310;

    private final Audit audit;
    private final Balances balances;
    private final Ledger ledger;

    DisposalLimits(Audit audit, Balances balances, Ledger ledger) {
        this.audit = audit;
        this.balances = balances;
        this.ledger = ledger;
    }

    void review() {
        for (Ledger.Side side : Ledger.Side.values()) {
            leaks(side);
            freight(side);
            tonneKilometres(side);
        }
        waste();
        linkedWaste();
        recovered();
    }

    /** A credit that is not named as scrap may be for another material, which the recovered one displaces. */
    private void recovered() {
        List<LineResult> lines = ledger.lines(
                        Ledger.Side.AFTER_SALE, EntryType.AVOIDED_PRODUCT, EntryType.MATERIAL, EntryType.INPUT)
                .filter(line -> line.gross() < 0 && line.stage() == Stage.END_OF_LIFE && audit.isOfProduct(line))
                .toList();
        ToDoubleFunction<LineResult> kg = line -> Math.abs(Balances.kilograms(line));
        if (lines.isEmpty()
                || ledger.breaks(
                        Rule.MASS,
                        "mass.recovered",
                        lines,
                        kg,
                        () -> MassLimits.ROUNDING * there(Ledger.Side.AFTER_SALE))) {
            return;
        }
        byMatter(lines).forEach((matter, credits) -> {
            double most = MassLimits.ROUNDING * held(matter);
            if (!ledger.breaks(
                    Rule.MASS,
                    "mass.recovered-matter",
                    credits,
                    kg,
                    () -> most,
                    line -> Words.isSecondHand(line) ? 0 : Double.POSITIVE_INFINITY)) {
                ledger.breaks(
                        Rule.MASS,
                        "mass.recovered-left",
                        credits.stream()
                                .filter(line -> Words.isSecondHand(line.line()))
                                .toList(),
                        kg,
                        () -> Math.max(0, most - lost(matter)));
            }
        });
    }

    /** The least kg of a material that the end of life landfills or burns. A metal can still be recovered from the ash. */
    private double lost(List<Kinds.Kind> matter) {
        boolean burns = matter.stream().allMatch(kind -> Collections.disjoint(kind.families(), Kinds.INORGANIC));
        return ledger.lines(Ledger.Side.AFTER_SALE, EntryType.WASTE)
                .filter(waste -> waste.stage() == Stage.END_OF_LIFE
                        && (Substances.isLandfilled(waste.line()) || burns && Substances.isBurnt(waste.line()))
                        && audit.kindsOfName.ofWaste(waste.line()).equals(matter))
                .mapToDouble(this::leastDry)
                .filter(kg -> kg > 0)
                .sum();
    }

    /** A gas without the carbon of CO2 or methane has been in the goods or the fuels. */
    private void leaks(Ledger.Side side) {
        List<LineResult> leaks = ledger.lines(
                        side,
                        EntryType.FUGITIVE,
                        EntryType.EMISSION,
                        EntryType.PROCESS_EMISSION,
                        EntryType.DIFFUSE_EMISSION)
                .filter(line -> line.gross() > 0
                        && (line.stage() == Stage.END_OF_LIFE || audit.isOfProduct(line))
                        && leaked(line) > 0)
                .toList();
        ledger.breaks(
                Rule.MASS,
                "mass.leaked",
                leaks.stream().mapToDouble(DisposalLimits::leaked).sum() < ENCLOSED * balances.productKilograms()
                        ? List.of()
                        : leaks,
                DisposalLimits::leaked,
                () -> leakable(side),
                line -> Excuse.REFILL.isGiven(line) ? REFILLED * ledger.product() : 0);
    }

    /** In kg. A line in CO2e is at least as much of its gas as the greatest GWP makes it. */
    private static double leaked(LineResult gas) {
        if (CarbonLimits.isInEquivalents(gas)) {
            boolean nitrous = Words.otherGas(gas.line()).matches("(?i)n2o|氧化亚氮");
            return gas.gross() / (nitrous ? MOST_NITROUS : Limit.WARMING.most);
        }
        boolean other = gas.typedFactor().isEmpty()
                ? OTHER_GAS.matcher(gas.activity().gas()).matches()
                : CarbonLimits.typedGwp(gas) > LEAST_GWP;
        return other && !Words.isInEquivalents(gas.line()) ? Balances.kilograms(gas) : 0;
    }

    /** The kg of goods and fuels. */
    private double there(Ledger.Side side) {
        return ledger.mass(side)
                + ledger.fuels(side::has).stream()
                        .mapToDouble(Matter::kilograms)
                        .sum();
    }

    /** In kg: all of the fuels and of the goods that may be anything, and what those of a known solid can enclose. */
    private double leakable(Ledger.Side side) {
        double goods = Stream.concat(
                        ledger.goods(Ledger.Side.MAKING),
                        side == Ledger.Side.MAKING ? Stream.empty() : ledger.goods(side))
                .mapToDouble(line -> ledger.mass(line)
                        * (audit.kindsOfName.matter(line.line()).isEmpty() ? 1 : ENCLOSED))
                .sum();
        return Math.max(goods + ledger.unlisted() + ledger.links.afterSale(), ENCLOSED * ledger.product())
                + ledger.fuels(side::has).stream()
                        .mapToDouble(Matter::kilograms)
                        .sum();
    }

    /** A trip by fuel may have a whole vehicle's load as its amount. Several lines may be the legs of one journey. */
    private void freight(Ledger.Side side) {
        ToDoubleFunction<LineResult> carried = trip -> Audit.amountIn(Dimension.MASS, trip);
        ledger.lines(side, EntryType.TRANSPORT)
                .filter(trip -> !trip.line().has(Field.LOAD_SHARE) && audit.isOfProduct(trip))
                .filter(trip -> carried.applyAsDouble(trip) > WITH_CARRIERS * balances.productKilograms())
                .max(Comparator.comparingDouble(carried))
                .ifPresent(trip -> {
                    double there = there(side) + ledger.water(side);
                    boolean told =
                            Excuse.BULKY.isGiven(trip.line()) || trip.line().has(Field.FUEL_USE);
                    if (carried.applyAsDouble(trip) > (told ? CHARGEABLE : WITH_CARRIERS) * there) {
                        double trips = Excuse.TRIPS.isGiven(trip.line()) ? CHARGEABLE * CHARGEABLE * there : 0;
                        ledger.report(
                                Rule.MASS, "mass.carried", trip.line(), carried.applyAsDouble(trip), there, trips);
                    }
                });
    }

    private void tonneKilometres(Ledger.Side side) {
        ToDoubleFunction<LineResult> work =
                trip -> Audit.amountIn(Unit.TONNE_KM.dimension(), trip) / Unit.TONNE_KM.size();
        double perKilogram = FURTHEST / Unit.TONNE.size();
        ledger.breaks(
                Rule.MASS,
                "mass.tonne-km",
                ledger.lines(side, EntryType.TRANSPORT)
                        .filter(trip -> audit.isOfProduct(trip)
                                && work.applyAsDouble(trip) > perKilogram * balances.productKilograms())
                        .toList(),
                work,
                () -> perKilogram * (there(side) + ledger.water(side)));
    }

    /** Its moisture is not known here, so only the widest limit holds. */
    private void linkedWaste() {
        ledger.links
                .of(stage -> stage == Stage.END_OF_LIFE, type -> type == EntryType.WASTE)
                .filter(link -> audit.isOfProduct(link.process())
                        && Links.amountIn(Dimension.MASS, link) > MOST_STEPS * balances.productKilograms())
                .max(Comparator.comparingDouble(link -> Links.amountIn(Dimension.MASS, link)))
                .ifPresent(link -> {
                    double kg = Links.amountIn(Dimension.MASS, link);
                    double there = there(Ledger.Side.AFTER_SALE);
                    if (kg > MOST_STEPS * there) {
                        audit.flag(
                                Rule.MASS,
                                Severity.ERROR,
                                link.entry(),
                                Field.AMOUNT,
                                "mass.disposed",
                                Numbers.rounded(there),
                                Numbers.rounded(kg));
                    }
                });
    }

    private void waste() {
        List<LineResult> lines = ledger.lines(Ledger.Side.AFTER_SALE, EntryType.WASTE)
                .filter(line -> ledger.least(line) > 0)
                .filter(line -> line.stage() == Stage.END_OF_LIFE || audit.isOfProduct(line))
                .toList();
        if (lines.isEmpty() || exceeds(lines, there(Ledger.Side.AFTER_SALE) - waterBeside(lines), "mass.disposed")) {
            return;
        }
        byMatter(lines).forEach((matter, waste) -> exceeds(waste, held(matter), "mass.disposed-matter"));
    }

    /** The kg of water that the product states, if this waste is known without its own. */
    private double waterBeside(List<LineResult> waste) {
        Entry product = audit.figures.product();
        return product != null
                        && product.has(Field.MOISTURE)
                        && Substances.isUniform(product)
                        && balances.productKilograms() > 0
                        && waste.stream().allMatch(line -> line.line().has(Field.MOISTURE))
                ? balances.productKilograms()
                        * (1 - EvaluatedEntry.dryFraction(product, audit.figures.productNumbers()))
                : 0;
    }

    /** The lines that are named for a material. */
    private Map<List<Kinds.Kind>, List<LineResult>> byMatter(List<LineResult> lines) {
        Map<List<Kinds.Kind>, List<LineResult>> byMatter = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> audit.kindsOfName.ofWaste(line.line()), LinkedHashMap::new, Collectors.toList()));
        byMatter.remove(List.of());
        return byMatter;
    }

    /** The most kg of a material after the gate. What is unknown may all be of it. */
    private double held(List<Kinds.Kind> matter) {
        double unexplained = balances.productKilograms()
                - Balances.sum(audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT));
        double listed = Stream.concat(
                        ledger.goods(Ledger.Side.MAKING)
                                .filter(line -> line.line().type() != EntryType.PACKAGING),
                        ledger.goods(Ledger.Side.AFTER_SALE))
                .filter(line -> mayBecome(audit.kindsOfName.madeOf(line), matter))
                .mapToDouble(ledger::mass)
                .sum();
        return listed + ledger.links.afterSale() + ledger.unlisted() + (unexplained > 0 ? unexplained : 0);
    }

    /** Wood becomes paper in a pulp mill, but a panel does not, nor does the wood of furniture. */
    private boolean mayBecome(List<Kinds.Kind> goods, List<Kinds.Kind> waste) {
        if (waste.equals(List.of(Kinds.PAPER)) && !goods.isEmpty() && !goods.contains(Kinds.PAPER)) {
            Entry product = audit.figures.product();
            if (product != null && Substances.isFurniture(product)
                    || goods.stream().anyMatch(kind -> kind.families().contains("panel"))) {
                return false;
            }
        }
        return !Kinds.differ(waste, goods);
    }

    /** What is landfilled is not burnt or recycled as well. A note may say what the waste has taken up in use, unless its moisture does. */
    private boolean exceeds(List<LineResult> lines, double there, String key) {
        LineResult largest = Collections.max(lines, Comparator.comparingDouble(this::leastDry));
        double ends = lines.stream()
                .filter(line -> Substances.isFinalDisposal(line.line()))
                .mapToDouble(this::leastDry)
                .sum();
        double steps = lines.stream().mapToDouble(this::leastDry).sum() / MOST_STEPS;
        if (!(Math.max(Math.max(ends, steps), leastDry(largest)) > MassLimits.ROUNDING * there)) {
            return false;
        }
        Entry line = largest.line();
        boolean consumed = largest.stage() == Stage.USE && Audit.isNoted(line) && steps <= CONSUMED * ledger.product();
        audit.flag(
                Rule.MASS,
                consumed
                        ? Severity.INFO
                        : Audit.breach(steps > there || !Audit.isNoted(line) || line.has(Field.MOISTURE)),
                line,
                Field.AMOUNT,
                key,
                Numbers.rounded(there),
                Numbers.rounded(lines.stream()
                        .mapToDouble(waste -> ledger.least(waste) * Balances.dryFraction(waste))
                        .sum()));
        return true;
    }

    /** Waste that states no moisture may be air-dry, unless it is a metal, a plastic or the like, or the product's moisture is known. */
    private double leastDry(LineResult waste) {
        Entry product = audit.figures.product();
        boolean known = waste.line().has(Field.MOISTURE)
                || product != null && Formula.plainNumber(product.get(Field.MOISTURE)) > 0
                || Words.isNamedOtherMatter(waste.line());
        return ledger.least(waste) * (known ? Balances.dryFraction(waste) : MassLimits.AIR_DRY);
    }
}
