package org.heartwood.core.internal.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;

/**
 * No more dry matter comes out than goes in. Where a moisture is not stated, an input counts as all dry and an output as wet as it
 * can be, so a gap beyond rounding is impossible.
 */
final class MassLimits {
    /** Figures of two digits, and nominal densities, may be this far out. */
    static final double ROUNDING = 1.05;

    // The least dry matter in a kg that states no moisture.
    /** Finished wood, board and paper hold at most 15 % of their dry mass in water. */
    static final double AIR_DRY = 1 / 1.15;
    /** Any other solid may have gained a third of its mass from water and the air. */
    private static final double SOLID = 1 / 1.5;

    /** The fibres of wood are saturated at 30 % of their dry mass. */
    private static final double SATURATED = 1 / 1.3;

    static final double SLUDGE = 0.1;

    /** No fuel leaves more ash than this share of its mass. */
    static final double MOST_ASH = 0.4;

    /** A workshop's waste is an average over its products, and one of them may leave only this much of its share. */
    private static final double OF_AVERAGE = 0.5;

    /** A stock under this share of the biomass that must be in the product leaves parts out. */
    private static final double LEAST_STORED = 0.7;

    /** Furniture, board and paper do not take this many times their mass and their waste's. */
    private static final double VANISHED = 100;

    /** In kg/m³. */
    private static final double AIR = 1.2;

    private final Audit audit;
    private final Balances balances;
    private final Ledger ledger;
    private final List<LineResult> goods;
    private final List<LineResult> stocks;
    private final Set<String> workshops;

    MassLimits(Audit audit, Balances balances, Ledger ledger) {
        this.ledger = ledger;
        this.audit = audit;
        this.balances = balances;
        goods = ledger.goods(Ledger.Side.MAKING)
                .filter(line ->
                        line.line().type() != EntryType.PACKAGING || line.mass().bought() > 0)
                .toList();
        stocks = balances.stocks();
        workshops = audit.system.graph().blocks().stream()
                .filter(Balances::isWorkshop)
                .map(block -> block.process().id())
                .collect(Collectors.toSet());
    }

    void review() {
        Graph.Node product = audit.system.goal().product();
        if (product == null) {
            return;
        }
        EvaluatedEntry output = product.output();
        double out = wetOutputs();
        double in = contents()
                .mapToDouble(line -> balances.wholeKilograms(line) * Substances.mostDry(line))
                .filter(Double::isFinite)
                .sum();
        // No name need be read if all that goes out weighs less than the dry matter that is known to come in.
        if (out > ROUNDING * in && out > ROUNDING * (in + ledger.unlisted())) {
            conserve(product);
        } else if (balances.productKilograms() > 0
                && in > VANISHED * out
                && balances.isComplete()
                && isFinished(output.entry())) {
            Entry main = main().map(LineResult::line).orElse(output.entry());
            audit.flag(
                    Rule.MASS,
                    Severity.ERROR,
                    main,
                    Field.AMOUNT,
                    "mass.vanished",
                    Numbers.rounded(in),
                    Numbers.rounded(out));
        }
        if (!stocks.isEmpty() && balances.isComplete()) {
            stock(leastDry(residues().filter(MassLimits::isOfBiomass), asCut()));
        }
        if (output.has(Field.DENSITY) && isFinished(output.entry()) && balances.isComplete()) {
            double density = output.numbers().getOrDefault(Field.DENSITY, 0.0);
            double most = densestMixture();
            if (density > ROUNDING * most) {
                audit.flag(
                        Rule.MASS,
                        Severity.ERROR,
                        output.entry(),
                        Field.DENSITY,
                        "mass.density",
                        density,
                        Numbers.rounded(most));
            } else if (density < AIR) {
                audit.flag(Rule.MASS, Severity.ERROR, output.entry(), Field.DENSITY, "mass.too-light", density, AIR);
            }
        }
    }

    /** The kg of all that goes out with a known mass, wet. */
    private double wetOutputs() {
        return Stream.of(
                        DoubleStream.of(balances.productKilograms()),
                        balances.soldOn().stream().mapToDouble(Substitutes.Sold::kilograms),
                        linkedWaste().mapToDouble(link -> Links.amountIn(Dimension.MASS, link)),
                        ledger.leaving(Ledger.Side.MAKING, EntryType.WASTE, EntryType.BIOMASS)
                                .mapToDouble(this::leastWhole))
                .flatMapToDouble(some -> some)
                .filter(kg -> kg > 0)
                .sum();
    }

    private Stream<LinkResult> linkedWaste() {
        return ledger.links
                .of(Ledger.Side.MAKING::has, type -> type == EntryType.WASTE)
                .filter(link -> audit.isOfProduct(link.process()) && Links.amountIn(Dimension.MASS, link) > 0);
    }

    private double linkedWaste(Predicate<Entry> which) {
        return linkedWaste()
                .filter(link -> which.test(link.entry()))
                .mapToDouble(link -> Links.amountIn(Dimension.MASS, link)
                        * (workshops.contains(link.process().id()) ? OF_AVERAGE : 1))
                .sum();
    }

    private void conserve(Graph.Node product) {
        double made = dryProduct(product.output());
        double in = dryGoods(made, 0);
        double asCut = asCut();
        double out = made + dryCoProducts(asCut) + dryWaste(residues().toList(), asCut);
        if (out > ROUNDING * in) {
            audit.flag(
                    Rule.MASS,
                    Severity.ERROR,
                    product.block().process().entry(),
                    null,
                    "mass.impossible",
                    Numbers.rounded(in),
                    Numbers.rounded(out));
        }
    }

    /** The most dry matter that is bought and does not become the product, in kg. */
    double leftOver() {
        Graph.Node product = audit.system.goal().product();
        if (product == null) {
            return Double.POSITIVE_INFINITY;
        }
        double made = dryProduct(product.output());
        double in = dryGoods(made, Ledger.TRIMMED);
        // A product that outweighs its materials has its own finding, and tells nothing of what is left.
        return made > in ? in : ROUNDING * in - made;
    }

    /** What of that is not offcuts either, and so can end in the air or the water. Rounding always leaves some. */
    double unplaced() {
        return unplaced(Substances::isResidue);
    }

    /** The same, less all waste that states its moisture and has not been in the wastewater or the fuel. */
    double dissolved() {
        return unplaced(waste ->
                Substances.isResidue(waste) || waste.has(Field.MOISTURE) && !Substances.mayBeOfTreatment(waste));
    }

    private double unplaced(Predicate<Entry> placed) {
        double left = leftOver();
        double offcuts = leastDry(residues().filter(line -> placed.test(line.line())), asCut());
        return Math.max(left - offcuts, Math.min(left, (ROUNDING - 1) * ledger.mass(Ledger.Side.MAKING)));
    }

    /**
     * The most dry matter that comes in for a product of {@code made} kg. A plant gains its mass from the air.
     *
     * @param trimmed the share of the packaging that may stay behind beyond the waste that is listed
     */
    private double dryGoods(double made, double trimmed) {
        if (main().filter(line -> Substances.grows(line.line())).isPresent()) {
            return Double.POSITIVE_INFINITY;
        }
        double in = contents().mapToDouble(this::mostDry).sum() + packaging(trimmed) + ledger.unlisted();
        return made > in ? in + balances.boundWater() : in;
    }

    private Stream<LineResult> contents() {
        return goods.stream().filter(line -> line.line().type() != EntryType.PACKAGING);
    }

    /** Packaging leaves around the product, so it accounts only for waste that may be of it, unless the product is weighed packed. */
    private double packaging(double trimmed) {
        List<LineResult> packs = goods.stream()
                .filter(line -> line.line().type() == EntryType.PACKAGING)
                .toList();
        double all = packs.stream().mapToDouble(this::mostDry).sum();
        Entry product = audit.figures.product();
        if (all == 0 || product == null || Words.isPacking(product) || Excuse.PACKED.isGiven(product)) {
            return all;
        }
        Set<Kinds.Kind> kinds = packs.stream()
                .flatMap(pack -> audit.kindsOfName.madeOf(pack).stream())
                .collect(Collectors.toSet());
        Predicate<LineResult> named = waste -> Words.isPacking(waste.line())
                || !Collections.disjoint(kinds, audit.kindsOfName.ofRemains(waste.line()));
        Predicate<LineResult> unknown =
                waste -> audit.kindsOfName.ofRemains(waste.line()).isEmpty();
        double asCut = asCut();
        double unnamed = dryWaste(residues().filter(named.negate().and(unknown)).toList(), asCut);
        return Math.min(
                all,
                trimmed * all + leastDry(residues().filter(named), asCut) + Math.min(unnamed, Ledger.TRIMMED * all));
    }

    /** Empty if what comes through links may outweigh it. */
    private Optional<LineResult> main() {
        return goods.stream()
                .max(Comparator.comparingDouble(ledger::mass))
                .filter(line -> ledger.mass(line) > ledger.unlisted());
    }

    /** Offcuts are as wet as what they are cut from. */
    double asCut() {
        return Math.min(AIR_DRY, main().map(Substances::mostDry).orElse(1.0));
    }

    private Stream<LineResult> residues() {
        return Stream.concat(
                ledger.leaving(Ledger.Side.MAKING, EntryType.WASTE).filter(this::isSolid),
                ledger.leaving(Ledger.Side.MAKING, EntryType.BIOMASS).filter(Balances.ownResidues(audit)));
    }

    private double mostDry(LineResult line) {
        return ledger.mass(line) * Substances.mostDry(line);
    }

    private double leastWhole(LineResult waste) {
        return ledger.least(balances.whole().of(waste));
    }

    double leastDry(Stream<LineResult> lines, double unlessStated) {
        return lines.mapToDouble(line -> leastWhole(line)
                        * (line.line().has(Field.MOISTURE) ? Balances.dryFraction(line) : unlessStated)
                        * (workshops.contains(line.process().id()) ? OF_AVERAGE : 1))
                .filter(Double::isFinite)
                .sum();
    }

    /** Waste that states no moisture may be a sludge, unless it is named as offcuts or as a material. */
    private boolean isSolid(LineResult waste) {
        Entry line = waste.line();
        return line.has(Field.MOISTURE)
                || Substances.isResidue(line)
                || !audit.kindsOfName.ofWaste(line).isEmpty();
    }

    private static boolean isOfBiomass(LineResult residue) {
        Entry line = residue.line();
        return line.type() == EntryType.BIOMASS
                || Substances.isResidue(line)
                        && (Words.isBiomass(line) || line.has(Field.MOISTURE) && !Words.isOtherMatter(line));
    }

    /** Furniture, a board or paper, or whatever else stores carbon. */
    private boolean isFinished(Entry product) {
        return Substances.isFinishedDry(product) || !stocks.isEmpty() && !Substances.saysWet(product.name());
    }

    /** 0 for a drink, a gas and the like, which take their mass from what no line need list. */
    private double dryProduct(EvaluatedEntry product) {
        double kg = balances.productKilograms() > 0 ? balances.productKilograms() : 0;
        Entry entry = product.entry();
        boolean dry = Substances.isDry(entry, audit.kindsOfName);
        if (product.has(Field.MOISTURE) && (dry || isFinished(entry))) {
            return kg * product.dryFraction();
        }
        if (isFinished(entry)) {
            // Only its biomass holds water.
            double fraction = wettestStock();
            return Math.max(kg * fraction, kg - (mostBiomass() + ledger.unlisted()) * (1 / fraction - 1));
        }
        Optional<LineResult> main = main();
        if (!dry
                && (Substances.saysWet(entry.name() + " " + audit.study.get(Field.MATERIALS))
                        || main.filter(line ->
                                        !audit.kindsOfName.matter(line.line()).isEmpty())
                                .isEmpty())) {
            return 0;
        }
        // All the water that is drawn may be in a product that is not known to be dry.
        return Math.max(0, kg - (dry ? 0 : ledger.water(Ledger.Side.MAKING)))
                * SOLID
                * (product.has(Field.MOISTURE)
                        ? product.dryFraction()
                        : main.map(Substances::mostDry).orElse(1.0));
    }

    /** What is sold beside the product may be all water, unless it states a moisture or is named for a solid. */
    private double dryCoProducts(double asCut) {
        return balances.soldOn().stream()
                .mapToDouble(other -> other.kilograms()
                        * (other.line().has(Field.MOISTURE)
                                ? other.dryFraction()
                                : Substances.isResidue(other.line())
                                                || audit.isBiomass(other.line())
                                                || !audit.kindsOfName
                                                        .ofWaste(other.line())
                                                        .isEmpty()
                                        ? asCut
                                        : 0))
                .filter(Double::isFinite)
                .sum();
    }

    /** The ash of the fuels does not come from the materials, and the water that is listed may all be in a sludge. */
    private double dryWaste(List<LineResult> residues, double asCut) {
        double water = ledger.water(Ledger.Side.MAKING);
        double wet =
                leastDry(ledger.leaving(Ledger.Side.MAKING, EntryType.WASTE).filter(line -> !isSolid(line)), 1)
                        + linkedWaste(line -> !Substances.isResidue(line));
        double other = leastDry(residues.stream().filter(line -> !isOfBiomass(line)), asCut)
                + asCut * linkedWaste(Substances::isResidue)
                + SLUDGE * Math.max(0, wet - water);
        double ash = other == 0
                ? 0
                : MOST_ASH
                        * (dry(audit.beforeGate(EntryType.FUEL, EntryType.BIOMASS))
                                + ledger.links
                                        .of(Ledger.Side.MAKING::has, Links::isFuel)
                                        .mapToDouble(Links::kilograms)
                                        .sum());
        return leastDry(residues.stream().filter(MassLimits::isOfBiomass), asCut) + Math.max(0, other - ash);
    }

    /** As a dry fraction. A stock that is entered oven-dry is still air-dry in the product. */
    private double wettestStock() {
        return stocks.stream().mapToDouble(Balances::dryFraction).reduce(AIR_DRY, Math::min);
    }

    private double mostBiomass() {
        return goods.stream()
                .filter(line -> audit.mayBeBiomass(line.line()))
                .mapToDouble(this::mostDry)
                .sum();
    }

    /** What leaves as offcuts is not stored, and what the other materials do not make up of the product is. */
    private void stock(double offcuts) {
        double stored = stocks.stream().mapToDouble(StoredCarbon::dry).sum();
        LineResult largest = Collections.max(stocks, Comparator.comparingDouble(StoredCarbon::dry));
        Entry line = largest.line();
        double in = mostBiomass();
        double other = goods.stream()
                .filter(each -> each.line().type() == EntryType.PACKAGING || !audit.isBiomass(each.line()))
                .mapToDouble(balances::wholeKilograms)
                .sum();
        double fraction = wettestStock();
        double least = Math.min(in, (balances.productKilograms() - other) * fraction);
        Entry product = audit.figures.product();
        if (Balances.dryFraction(largest) < SATURATED && product != null && Substances.isFinishedDry(product)) {
            audit.report(Rule.STORAGE_INPUTS, Audit.unlessNoted(line), line, Field.MOISTURE, "stored.wet");
        }
        if (offcuts > 0 && stored + offcuts > ROUNDING * in) {
            audit.report(
                    Rule.STORED_CARBON,
                    Severity.ERROR,
                    line,
                    Field.AMOUNT,
                    "stored.above-left",
                    Numbers.rounded(stored),
                    Numbers.rounded(in),
                    Numbers.rounded(offcuts));
        } else if (stored < LEAST_STORED * least) {
            audit.report(
                    Rule.STORAGE_INPUTS,
                    Audit.unlessNoted(line),
                    line,
                    Field.AMOUNT,
                    "stored.too-little",
                    Numbers.rounded(stored),
                    Numbers.rounded(least));
        } else if (offcuts > 0) {
            new StockAndOffcuts(audit, ledger, this)
                    .review(line, stocks, goods, residues().filter(MassLimits::isOfBiomass));
        }
    }

    /** The mean of its materials' limits, by mass, which no mixture of them exceeds. */
    private double densestMixture() {
        return goods.stream()
                        .mapToDouble(line -> ledger.mass(line) * audit.kindsOfName.densest(line))
                        .sum()
                / goods.stream().mapToDouble(ledger::mass).sum();
    }

    static double dry(Stream<LineResult> lines) {
        return lines.mapToDouble(line -> Balances.kilograms(line) * Balances.dryFraction(line))
                .filter(Double::isFinite)
                .sum();
    }
}
