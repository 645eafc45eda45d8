package org.heartwood.core.internal.review;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.EvaluatedEntry;
import org.heartwood.core.internal.system.Graph;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;

/**
 * The most that comes into each side of the gate, per declared unit, against which the limits hold what goes out. What is unknown
 * counts as the most that it could be, which may be infinite.
 */
final class Ledger {
    enum Side {
        /** What is bought comes in, and the product goes out. */
        MAKING,
        /** The product, its packaging and what it consumes come in, for distribution, use and the end of life together. */
        AFTER_SALE;

        boolean has(LineResult line) {
            return has(line.stage());
        }

        boolean has(Stage stage) {
            return stage.isDownstream() == (this == AFTER_SALE);
        }
    }

    static final EntryType[] FUELS = {EntryType.FUEL, EntryType.VEHICLE_FUEL, EntryType.BIOMASS};

    /** In kg CO2e per kg: the least of paper, and so of any auxiliary or packaging that is bought by the piece. */
    private static final double LEAST_OF_ARTICLE = 0.05;

    /** The masses of a bill are often derived from sizes, and may be only half of the true ones. */
    private static final double OF_BILL = 2;

    // Times the product's mass: the most that an auxiliary or a cut-off item, and packaging, weigh if nothing else
    // tells.
    private static final double MOST_SUNDRY = 0.5;
    private static final double MOST_PACKAGING = 10;

    /** In kg/m³: loose shavings weigh more. */
    private static final double LIGHTEST_WASTE = 30;

    /** The share of the packaging that may stay behind as trimmings. The rest leaves with the product. */
    static final double TRIMMED = 0.2;

    private static final double UNBOUNDED = Double.POSITIVE_INFINITY;

    final Links links;

    private final Audit audit;
    private final Balances balances;
    private final Map<LineResult, Matter> matters = new IdentityHashMap<>();

    /** NaN until it is asked for. */
    private double unlisted = Double.NaN;

    Ledger(Audit audit, Balances balances) {
        this.audit = audit;
        this.balances = balances;
        links = new Links(audit, balances);
    }

    Stream<LineResult> lines(Side side, EntryType... types) {
        return audit.own(types).filter(side::has);
    }

    /** The lines that are held against what comes in. A supplier that lists no materials has nothing to hold its own against. */
    Stream<LineResult> leaving(Side side, EntryType... types) {
        return lines(side, types)
                .filter(line -> !audit.substitutes.isDisplaced(line))
                .filter(line -> balances.listsGoods() || side == Side.AFTER_SALE || audit.isOfProduct(line));
    }

    /** The stages of these lines. Energy that is spent in one stage after the gate is not there in the next. */
    static Predicate<Stage> stagesOf(List<LineResult> lines) {
        Set<Stage> stages = lines.stream().map(LineResult::stage).collect(Collectors.toSet());
        return stage ->
                stage.isDownstream() ? stages.contains(stage) : stages.stream().anyMatch(Side.MAKING::has);
    }

    /** The most kg of goods that come in before the gate and are on no line. */
    double unlisted() {
        if (Double.isNaN(unlisted)) {
            Graph.Node product = audit.system.goal().product();
            unlisted = balances.listsGoods() ? 0 : product == null ? UNBOUNDED : unlisted(product);
        }
        return unlisted;
    }

    /** A share by value of a mass is no mass, and a sketch with no material tells nothing of what it is made of. */
    private double unlisted(Graph.Node product) {
        ProcessEntry process = product.block().process();
        if (product.block().nodes().size() > 1
                && !process.basis().equals("mass")
                && !balances.whole().takesWhole(process)) {
            return UNBOUNDED;
        }
        double supplied = links.supplied(product);
        return supplied > 0 || balances.listsMaterial() ? supplied : UNBOUNDED;
    }

    /** What is bought or taken from nature, other than water, fuel and services. */
    Stream<LineResult> goods(Side side) {
        EntryType[] bought = {EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT};
        return Stream.of(
                        side == Side.MAKING ? audit.goods(bought) : lines(side, bought),
                        audit.own(EntryType.PACKAGING).filter(line -> side == Side.AFTER_SALE || side.has(line)),
                        lines(side, EntryType.RESOURCE).filter(line -> !Substances.isWater(line.line())))
                .flatMap(some -> some)
                .filter(line ->
                        Audit.amount(line) > 0 && (Balances.kilograms(line) > 0 || Balances.weighs(line.line())));
    }

    /** In kg. With no mass, goods weigh no more than their volume can, or than the least factor of their kind would make them. */
    double mass(LineResult allocated) {
        LineResult goods = balances.whole().of(allocated);
        double kg = audit.kindsOfName.mostKilograms(goods);
        if (Double.isNaN(kg)) {
            Entry line = goods.line();
            boolean article = line.type() == EntryType.AUXILIARY || line.type() == EntryType.PACKAGING;
            double least = audit.kindsOfName.matter(line).stream()
                    .mapToDouble(Kinds.Kind::least)
                    .min()
                    .orElse(article ? LEAST_OF_ARTICLE : Plausibility.LEAST_PER_KG);
            double emitted = goods.value().orElse(0);
            kg = emitted > 0 && !Words.isSecondHand(line) ? emitted / least : sundry(goods);
        }
        return balances.isOfBill() ? OF_BILL * kg : kg;
    }

    /** The least kg of a waste, which by volume is those of a loose heap. NaN if it has neither a mass nor a volume. */
    double least(LineResult waste) {
        double kg = Balances.kilograms(waste);
        double cubicMetres = Double.isNaN(kg) ? Audit.amountIn(Dimension.VOLUME, waste) : Double.NaN;
        return Double.isNaN(cubicMetres)
                ? kg
                : cubicMetres
                        * audit.kindsOfName.ofRemains(waste.line()).stream()
                                .mapToDouble(kind -> kind.lightest() / LineLimits.LOOSE)
                                .min()
                                .orElse(LIGHTEST_WASTE);
    }

    /** A main material of which nothing is known may weigh anything. */
    private double sundry(LineResult goods) {
        EntryType type = goods.line().type();
        double share = type == EntryType.PACKAGING
                ? MOST_PACKAGING
                : type == EntryType.AUXILIARY || goods.status() == Status.CUT_OFF ? MOST_SUNDRY : UNBOUNDED;
        return balances.productKilograms() > 0 && Side.MAKING.has(goods)
                ? share * balances.productKilograms()
                : UNBOUNDED;
    }

    /** In kg, with the water that it holds. */
    double mass(Side side) {
        double goods = goods(side).mapToDouble(this::mass).sum();
        return side == Side.MAKING ? goods + unlisted() : product() + goods + links.afterSale();
    }

    /** The most that the product weighs, in kg. */
    double product() {
        return balances.productKilograms() > 0 ? balances.productKilograms() : mass(Side.MAKING);
    }

    /** The kg of water that are drawn, from a main or from nature. */
    double water(Side side) {
        return lines(side, EntryType.WATER, EntryType.RESOURCE)
                        .filter(line -> line.line().type() == EntryType.WATER || Substances.isWater(line.line()))
                        .mapToDouble(WaterLimits::water)
                        .map(kg -> Double.isNaN(kg) ? UNBOUNDED : kg)
                        .sum()
                + links.of(side::has, type -> type == EntryType.WATER)
                        .mapToDouble(Links::kilograms)
                        .sum();
    }

    List<Matter> fuels(Predicate<Stage> stages) {
        return Stream.concat(
                        audit.own(FUELS)
                                .filter(fuel -> stages.test(fuel.stage()))
                                .map(fuel -> Matter.ofFuel(fuel, audit.kindsOfName)),
                        links.of(stages, Links::isFuel).map(link -> Matter.unknown(Links.kilograms(link))))
                .toList();
    }

    /** What the product is made from. */
    List<Matter> materials() {
        return withUnlisted(goods(Side.MAKING));
    }

    /** What the plant can burn, dissolve or release of them. */
    List<Matter> worked() {
        List<Matter> all =
                withUnlisted(goods(Side.MAKING).filter(line -> line.line().type() != EntryType.PACKAGING));
        matter(goods(Side.MAKING).filter(line -> line.line().type() == EntryType.PACKAGING))
                .forEach(part ->
                        all.add(new Matter(TRIMMED * part.kilograms(), part.carbon(), part.fossil(), part.biogenic())));
        return all;
    }

    private List<Matter> withUnlisted(Stream<LineResult> goods) {
        List<Matter> all = new ArrayList<>(matter(goods));
        all.add(Matter.unknown(unlisted()));
        return all;
    }

    /** Reading the names is slow, so it is done once, and only for a limit that needs it. */
    List<Matter> matter(Stream<LineResult> goods) {
        return goods.map(each -> matters.computeIfAbsent(each, line -> {
                    double kg = mass(line) * Substances.mostDry(line);
                    // A study that credits the uptake of biomass counts its release like that of fossil carbon.
                    return line.gross() < 0
                            ? Matter.unknown(kg)
                            : Matter.of(kg, line.line(), line.activity().numbers(), audit.kindsOfName.madeOf(line));
                }))
                .toList();
    }

    /** The most kg of a kind of carbon in {@code room} kg of what comes in after the gate. */
    double afterSale(ToDoubleFunction<Matter> kind, double room) {
        List<Matter> all = new ArrayList<>(product(kind));
        all.addAll(matter(goods(Side.AFTER_SALE)));
        all.add(Matter.unknown(links.afterSale()));
        return Matter.sum(Matter.richest(all, room, kind), kind);
    }

    /** The product is made of its richest materials, and mass that they do not explain may be anything that its name allows. */
    private List<Matter> product(ToDoubleFunction<Matter> kind) {
        Entry product = audit.figures.product();
        double kg = balances.productKilograms() > 0 ? balances.productKilograms() : UNBOUNDED;
        if (product == null) {
            return List.of(Matter.unknown(kg));
        }
        if (Words.isCharred(product)
                || EvaluatedEntry.carbonFraction(product, audit.figures.productNumbers()) > Matter.OF_BIOMASS) {
            // Charring gathers the carbon of more than the product's own mass.
            return List.of(Matter.unknown(Math.min(kg, Matter.sum(materials(), kind))));
        }
        List<LineResult> goods = goods(Side.MAKING)
                .filter(line -> line.line().type() != EntryType.PACKAGING)
                .toList();
        double unexplained = kg
                - goods.stream()
                        .mapToDouble(balances::wholeKilograms)
                        .filter(Double::isFinite)
                        .sum();
        List<Matter> parts = withUnlisted(goods.stream());
        parts.add(Matter.unknown(Double.isFinite(kg) ? Math.max(0, unexplained) : 0));
        if (Substances.saysBioBased(product.name() + " " + audit.study.get(Field.MATERIALS))) {
            parts.replaceAll(part -> new Matter(part.kilograms(), part.carbon(), part.fossil(), part.carbon()));
        }
        double dry =
                product.has(Field.MOISTURE) ? EvaluatedEntry.dryFraction(product, audit.figures.productNumbers()) : 1;
        parts = Matter.richest(parts, kg * dry, kind);
        if (Double.isFinite(kg) && Substances.isUniform(product)) {
            parts = List.of(Matter.blend(parts, kg));
        }
        Matter named = Matter.of(kg, product, audit.figures.productNumbers(), audit.kindsOfName.matter(product));
        return kg * named.carbon() < Matter.sum(parts, kind) ? List.of(Matter.unknown(kg * named.carbon())) : parts;
    }

    /** The kg after the gate that do not take these routes. The routes that are listed may overlap or be weighed wet. */
    double leftBy(Predicate<Entry> routes) {
        double gone = 0;
        double other = 0;
        for (LineResult waste : lines(Side.AFTER_SALE, EntryType.WASTE).toList()) {
            double kg = Balances.kilograms(waste);
            if (kg > 0 && routes.test(waste.line())) {
                gone += kg * Balances.dryFraction(waste);
            } else if (kg > 0) {
                other += kg;
            }
        }
        return Math.max(0, Math.max(other, mass(Side.AFTER_SALE) - gone));
    }

    /** An account whose limit is certain. */
    boolean breaks(
            Rule rule, String key, List<LineResult> out, ToDoubleFunction<LineResult> amount, DoubleSupplier most) {
        return breaks(rule, key, out, amount, most, line -> 0);
    }

    /**
     * Holds what goes out against the most that comes in, and reports an excess on the largest line.
     *
     * @param doubted how much more may come in that no line lists, given that line. An excess within it is only doubted
     */
    boolean breaks(
            Rule rule,
            String key,
            List<LineResult> out,
            ToDoubleFunction<LineResult> amount,
            DoubleSupplier most,
            ToDoubleFunction<Entry> doubted) {
        double sum = out.stream().mapToDouble(amount).filter(Double::isFinite).sum();
        double in = sum > 0 ? most.getAsDouble() : UNBOUNDED;
        if (!(sum > in)) {
            return false;
        }
        Entry line = Collections.max(out, Comparator.comparingDouble(amount)).line();
        report(rule, key, line, sum, in, doubted.applyAsDouble(line));
        return true;
    }

    void report(Rule rule, String key, Entry line, double out, double in, double doubted) {
        Severity severity = out > in + doubted ? Severity.ERROR : Audit.unlessNoted(line);
        audit.flag(rule, severity, line, Field.AMOUNT, key, Numbers.rounded(out), Numbers.rounded(in));
    }
}
