package org.heartwood.core.internal.review;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.formula.FlowProperties;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.range.ProductMass;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Balance.Item;
import org.heartwood.core.result.Balance.Term;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** The balances of mass and of biogenic carbon, from what is bought to what leaves the gate. Links inside the system cancel out. */
final class Balances {
    /** A balance whose remainder is within this share of its inputs closes. */
    static final double CLOSES = 0.1;
    /** The usual carbon fraction of dry biomass. */
    static final double USUAL_CARBON = 0.5;

    /** A material of so many times the stored mass may have lost much water. */
    private static final double FRESH = 2;

    private final Audit audit;
    private final List<LineResult> goods;
    private final List<LineResult> stocks;
    private final boolean statesMoisture;
    private final double stated;
    private final double kilograms;
    private final WholeProcesses whole;
    private final List<WholeProcesses.CoProduct> coProducts;
    private final Optional<Balance> mass;
    private final boolean listsGoods;

    Balances(Audit audit) {
        this.audit = audit;
        goods = audit.goods(EntryType.MATERIAL, EntryType.INPUT, EntryType.AUXILIARY)
                .filter(line -> Double.isFinite(line.mass().bought()) || weighs(line.line()))
                .toList();
        stocks = audit.figures.memos(Activity.Part.STOCK).stream()
                .filter(line -> line.value().orElse(0) > 0)
                .toList();
        statesMoisture = audit.lines.anyHas(Field.MOISTURE)
                && goods.stream().anyMatch(line -> line.line().has(Field.MOISTURE));
        stated = audit.productKilograms();
        kilograms = stated > 0 || !isOfBill()
                ? stated
                : ProductMass.of(audit.figures).materials();
        whole = new WholeProcesses(audit);
        coProducts = whole.coProducts();
        mass = addUpMass();
        listsGoods = findWhetherGoodsAreListed();
    }

    boolean isOfBill() {
        Graph.Node product = audit.system.goal().product();
        return product != null && product.block().process().is(ProcessRole.MODEL);
    }

    /** Whether a line is of goods, and not of a service, of land or the like. */
    static boolean weighs(Entry line) {
        return line.type() != EntryType.INPUT && line.type() != EntryType.RESOURCE
                || Unit.parse(line.get(Field.UNIT))
                        .filter(FlowProperties::hasMass)
                        .isPresent();
    }

    /** Of one declared unit: as it is stated, or else the sum of its bill; NaN if there is neither. */
    double productKilograms() {
        return kilograms > 0 ? kilograms : Double.NaN;
    }

    /** The mass of a line per declared unit, also where its figure is a memo; NaN if it is unknown. */
    static double kilograms(LineResult line) {
        if (Double.isFinite(line.mass().bought())) {
            return line.mass().bought();
        }
        double kg = Audit.amountIn(Dimension.MASS, line);
        return Double.isNaN(kg) && line.line().has(Field.DENSITY)
                ? Audit.amountIn(Dimension.VOLUME, line)
                        * line.activity().numbers().getOrDefault(Field.DENSITY, Double.NaN)
                : kg;
    }

    double wholeKilograms(LineResult line) {
        return kilograms(whole.of(line));
    }

    WholeProcesses whole() {
        return whole;
    }

    /** The most kg of water that become dry matter: a mineral binder takes up to its own mass as it sets. */
    double boundWater() {
        return sum(goods.stream().filter(line -> Substances.bindsWater(line.line())));
    }

    /** The kg that are bought, of the lines whose mass is known. */
    static double sum(Stream<LineResult> lines) {
        return lines.mapToDouble(line -> line.mass().bought())
                .filter(Double::isFinite)
                .sum();
    }

    /** Whether a process only works on goods that other processes list: it has meters for several outputs, and no main material. */
    static boolean isWorkshop(Graph.Block block) {
        return !block.balance().hasMaterials() && block.nodes().size() > 1;
    }

    static double dryFraction(LineResult line) {
        return line.line().has(Field.MOISTURE)
                ? EvaluatedEntry.dryFraction(line.line(), line.activity().numbers())
                : 1;
    }

    List<LineResult> stocks() {
        return stocks;
    }

    /** The co-products of whole processes, and those that displace another product. */
    List<Substitutes.Sold> soldOn() {
        return Stream.concat(
                        coProducts.stream()
                                .map(other -> new Substitutes.Sold(
                                        other.process(),
                                        other.output().entry(),
                                        other.kilograms(),
                                        other.output().dryFraction(),
                                        EvaluatedEntry.carbonFraction(
                                                other.output().entry(),
                                                other.output().numbers()))),
                        audit.substitutes.sold().stream().map(whole::of))
                .toList();
    }

    Optional<Balance> mass() {
        return mass;
    }

    private Optional<Balance> addUpMass() {
        Graph.Node product = audit.system.goal().product();
        if (product == null || goods.isEmpty()) {
            return Optional.empty();
        }
        var tally = new Tally(Balance.Kind.MASS);
        for (LineResult line : goods) {
            Term term = line.line().type() == EntryType.AUXILIARY ? Term.AUXILIARIES : Term.MATERIALS;
            tally.add(term, line.line(), whole.of(line).mass().bought(), dryFraction(line), false);
        }
        tally.add(
                Term.PRODUCT, product.output().entry(), productKilograms(), productDryFraction(product), !(stated > 0));
        soldOn().forEach(other ->
                tally.add(Term.CO_PRODUCTS, other.line(), other.kilograms(), other.dryFraction(), false));
        audit.beforeGate(EntryType.WASTE)
                .forEach(line -> tally.add(Term.WASTE, line.line(), wholeKilograms(line), dryFraction(line), false));
        for (LinkResult link : audit.figures.links()) {
            if (link.entry().type() == EntryType.WASTE
                    && link.isOwn()
                    && Audit.isInSystem(link.status())
                    && !link.process().isDownstream()
                    && !audit.substitutes.isDisplaced(link)
                    && link.entry().stage().filter(Stage::isDownstream).isEmpty()) {
                tally.add(
                        Term.WASTE,
                        link.entry(),
                        whole.kilograms(link.process(), link.entry(), audit.substitutes.kilograms(link)),
                        1,
                        false);
            }
        }
        ToDoubleFunction<LineResult> burntShare = burntShares(audit);
        Predicate<LineResult> own = ownResidues(audit);
        audit.beforeGate(EntryType.BIOMASS).forEach(line -> {
            // Fuel beyond what is left over is taken as bought, unless it is the plant's own.
            double offcuts =
                    own.test(line) ? wholeKilograms(line) : Math.min(wholeKilograms(line), tally.left(Item::amount));
            if (offcuts > 0) {
                double burnt = offcuts * burntShare.applyAsDouble(line);
                double dry = statesMoisture ? dryFraction(line) : 1;
                tally.add(Term.OFFCUTS_BURNT, line.line(), burnt, dry, false);
                tally.add(Term.OFFCUTS_LEFT, line.line(), offcuts - burnt, dry, false);
            }
        });
        return tally.balance();
    }

    static boolean isBoughtFuel(Entry line) {
        return line.has(Field.SUPPLIER) || isHauled(line) || Words.isBought(line);
    }

    /** A distance of 0 means on site. */
    static boolean isHauled(Entry line) {
        for (Entry leg : line.legs()) {
            if (Formula.plainNumber(leg.get(Field.DISTANCE)) != 0) {
                return true;
            }
        }
        return false;
    }

    /** The lines of biomass that show no purchase, and are waste by the standard's formula. */
    static Stream<LineResult> wasteBurnt(Audit audit) {
        return audit.figures.memos(Activity.Part.BIOGENIC).stream()
                .filter(memo -> memo.step(Field.BURNT_SHARE).isPresent() && !isBoughtFuel(memo.line()));
    }

    /** Biomass that shows no purchase, and is named as a residue or as the plant's own, or is waste by the standard's formula. */
    static Predicate<LineResult> ownResidues(Audit audit) {
        Set<String> arising = wasteBurnt(audit).map(memo -> memo.line().id()).collect(Collectors.toSet());
        return figure -> {
            Entry line = figure.line();
            return line.type() == EntryType.BIOMASS
                    && !isBoughtFuel(line)
                    && (Substances.isResidue(line) || Words.isOwnMade(line) || arising.contains(line.id()));
        };
    }

    /** Whether the balance would close with all the biomass that is burnt and shows no purchase. */
    private boolean holdsFuel(Balance balance) {
        double burnt = audit.beforeGate(EntryType.BIOMASS)
                .filter(line -> !isBoughtFuel(line.line()))
                .mapToDouble(this::wholeKilograms)
                .sum();
        double outside = burnt - balance.of(Term.OFFCUTS_BURNT) - balance.of(Term.OFFCUTS_LEFT);
        return outside - Math.min(0, balance.remainder(Item::dry)) <= CLOSES * balance.inputs(Item::amount);
    }

    /** How much of a line of biomass is burnt. Under T/TSNR-001 the line is all the waste that arises (formula 8). */
    static ToDoubleFunction<LineResult> burntShares(Audit audit) {
        Map<String, Double> shares = new HashMap<>();
        audit.figures
                .memos(Activity.Part.BIOGENIC)
                .forEach(memo -> memo.step(Field.BURNT_SHARE)
                        .ifPresent(share -> shares.put(memo.line().id(), share.value())));
        return shares.isEmpty()
                ? line -> 1
                : line -> shares.getOrDefault(line.line().id(), 1.0);
    }

    /** By the product's own moisture. Failing that, by the water in its stored biomass, if the materials state theirs too. */
    private double productDryFraction(Graph.Node product) {
        if (product.output().has(Field.MOISTURE) || !statesMoisture) {
            return product.output().dryFraction();
        }
        double water = stocks.stream()
                .mapToDouble(stock -> StoredCarbon.dry(stock) * (1 / dryFraction(stock) - 1))
                .sum();
        return water < kilograms ? 1 - water / kilograms : 1;
    }

    /** See {@link CarbonToGate#balance}. */
    Optional<Balance> carbon(boolean leavesLater) {
        return new CarbonToGate(audit, this, goods).balance(leavesLater);
    }

    /** Far more biomass is bought than is stored where it may be fresh, and then the finished product's moisture is no guide. */
    private void assumedMoisture() {
        double dry = stocks.stream().mapToDouble(StoredCarbon::dry).sum();
        double moist = stocks.stream()
                .mapToDouble(stock -> StoredCarbon.dry(stock) / dryFraction(stock))
                .sum();
        goods.stream()
                .filter(line -> moist > 0
                        && wholeKilograms(line) > FRESH * moist
                        && !line.line().has(Field.MOISTURE))
                .map(LineResult::line)
                .filter(Words::isBiomass)
                .forEach(line -> audit.report(
                        Rule.MASS.id,
                        Severity.INFO,
                        "",
                        Finding.Cause.OTHER,
                        line,
                        Field.MOISTURE,
                        Audit.TEXT.get("mass.assumed-moisture", Numbers.percent(moist - dry, dry))));
    }

    /** Each process's own balance has been looked at. This one also sees through a workshop's share, and takes the water out. */
    void review() {
        if (mass.isEmpty()) {
            return;
        }
        Balance balance = mass.get();
        double in = balance.inputs(Item::dry);
        if (balance.unknown().isEmpty()) {
            audit.row(
                    Rule.MASS,
                    stated > 0 && holdsFuel(balance) && Math.abs(balance.remainder(Item::dry)) <= CLOSES * in);
        } else {
            audit.checklist.add(
                    Rule.MASS,
                    "",
                    Audit.TEXT.get("mass.unweighed", Audit.names(balance.unknown().stream())),
                    Audit.outcome(false));
        }
        assumedMoisture();
        Entry product = audit.figures.product();
        if (product == null
                || !isComplete()
                || !coProducts.isEmpty()
                || !balance.unknown().isEmpty()
                || audit.found.list().stream().anyMatch(finding -> finding.cause() == Finding.Cause.MASS_BALANCE)) {
            return;
        }
        // Waste may be weighed wet with no moisture stated, so the dry test takes the product alone.
        double dry = balance.outputs(item -> item.term() == Term.PRODUCT ? item.dry() : 0);
        double drawn = audit.beforeGate(EntryType.WATER)
                .mapToDouble(WaterLimits::water)
                .filter(Double::isFinite)
                .sum();
        double water =
                Substances.isDry(product, audit.kindsOfName) && drawn > 0 ? Math.min(drawn, boundWater()) : drawn;
        double inWaste = balance.outputs(item -> item.term() == Term.WASTE ? item.amount() - item.dry() : 0);
        in += dry < stated && water > 0 ? Math.min(water, boundWater()) : water;
        if (balance.outputs(Item::amount)
                > Plausibility.DEFICIT * (balance.inputs(Item::amount) + Math.max(water, Math.min(drawn, inWaste)))) {
            warn(product, "mass.deficit", balance.inputs(Item::amount), balance.outputs(Item::amount));
        } else if (dry > Plausibility.DEFICIT * in
                && (dry < stated || dry > Plausibility.DEFICIT * Plausibility.DEFICIT * in)) {
            warn(product, "mass.dry-deficit", in, dry);
        }
    }

    /** Whether all goods are listed and weighed. An output may lack its mass. */
    boolean isComplete() {
        return listsGoods()
                && goods.stream().allMatch(line -> Double.isFinite(line.mass().bought()));
    }

    boolean listsMaterial() {
        return mass.isPresent() && goods.stream().anyMatch(line -> line.line().type() != EntryType.AUXILIARY);
    }

    /** Whether all goods are listed, and each process is shared by mass or taken whole. */
    boolean listsGoods() {
        return listsGoods;
    }

    private boolean findWhetherGoodsAreListed() {
        return listsMaterial()
                && !isOfBill()
                && audit.figures.allocated().stream()
                        .allMatch(
                                shared -> shared.process().basis().equals("mass") || whole.takesWhole(shared.process()))
                && audit.system.graph().blocks().stream().allMatch(Balances::drawsOnListedGoods);
    }

    private static boolean drawsOnListedGoods(Graph.Block block) {
        for (Graph.Link link : block.links()) {
            Graph.Block provider = link.provider().block();
            if (!provider.balance().hasMaterials()
                    && !isWorkshop(provider)
                    && (link.line().type().isMaterial() || link.line().type() == EntryType.INPUT)) {
                return false;
            }
        }
        return true;
    }

    private void warn(Entry product, String key, double in, double out) {
        audit.report(Rule.MASS, Severity.WARNING, product, null, key, Numbers.rounded(in), Numbers.rounded(out));
    }
}
