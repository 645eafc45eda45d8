package org.heartwood.core.internal.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;

/** No more wastewater leaves than water comes in, and no more COD is removed than it holds or the materials leave. */
final class WaterLimits {
    private static final String COD = "wastewater.cod-removed";

    // Times the water that is listed: what meters may differ by, and what a source that is only named may bring.
    private static final double MOST_DRAINED = MassLimits.ROUNDING;
    private static final double MOST_EXPLAINED = 100;

    /** The kg of water for a kg of product where none is listed. Dyeing takes about 300. */
    private static final double UNLISTED = 1000;

    /** In mg/L: as much COD as the water weighs. */
    private static final double MOST_COD = 1e6;

    private static final double WATER_PER_M3 = 1000;

    /** In kg per kg. No other matter takes as much oxygen. */
    private static final double COD_OF_OIL = 3;

    /** In kg per kg of product. For less, the names of the materials are not worth reading. */
    private static final double SLIGHT_COD = 0.01;

    private static final double MOST_TREATMENTS = 4;
    private static final Pattern TREATMENT =
            Words.words("处理|[厌好缺]氧|生化|[一二三]级|纳管|污水厂|总排", "treat|aerobic|primary|secondary|tertiary|sewer|outfall");

    /** The kg of water or of COD on a line or a link, per declared unit. */
    private record Effluent(ProcessEntry process, Entry line, double kilograms) {
        static final Comparator<Effluent> BY_SIZE = Comparator.comparingDouble(Effluent::kilograms);
    }

    private final Audit audit;
    private final Ledger ledger;

    WaterLimits(Audit audit, Ledger ledger) {
        this.audit = audit;
        this.ledger = ledger;
    }

    /** {@code unplaced} is the most dry matter that becomes neither the product nor solid waste, in kg. */
    void review(DoubleSupplier unplaced) {
        audit.own(EntryType.WASTEWATER).forEach(this::cod);
        List<Effluent> loads =
                lines(Ledger.Side.MAKING, WaterLimits::oxygenDemand).toList();
        if (!exceeds(
                "water.cod-source",
                loads,
                () -> COD_OF_OIL
                        * Matter.sum(
                                Matter.richest(ledger.worked(), unplaced.getAsDouble(), Matter::carbon),
                                Matter::carbon))) {
            exceeds(
                    "water.cod-coating",
                    loads.stream()
                            .filter(load -> audit.isOfProduct(load.process) && NamedSources.namesCoating(load.line))
                            .toList(),
                    this::ofCoatings);
        }
        for (Ledger.Side side : Ledger.Side.values()) {
            List<Effluent> all = Stream.concat(
                            lines(side, WaterLimits::water),
                            ledger.links
                                    .of(side::has, type -> type == EntryType.WASTEWATER)
                                    .filter(link -> audit.isOfProduct(link.process()) && water(link) > 0)
                                    .map(link -> new Effluent(link.process(), link.entry(), water(link))))
                    .toList();
            // Rain or a well widens the limit of its own line, and of no other.
            if (!all.isEmpty() && !drain(side, Collections.max(all, Effluent.BY_SIZE)) && all.size() > 1) {
                together(all.stream()
                                .filter(each ->
                                        audit.isOfProduct(each.process) && !Excuse.OTHER_WATER.isGiven(each.line))
                                .toList())
                        .ifPresent(sum -> drain(side, sum));
            }
        }
    }

    private Stream<Effluent> lines(Ledger.Side side, ToDoubleFunction<LineResult> amount) {
        return ledger.leaving(side, EntryType.WASTEWATER)
                .map(line -> new Effluent(line.process(), line.line(), amount.applyAsDouble(line)))
                .filter(each -> each.kilograms > 0);
    }

    /** The least that they come to, on the largest of them. One stream may pass several treatments, each with a line of its own. */
    private static Optional<Effluent> together(List<Effluent> lines) {
        if (lines.size() < 2) {
            return lines.stream().findFirst();
        }
        Effluent largest = Collections.max(lines, Effluent.BY_SIZE);
        Set<String> outlets =
                lines.stream().map(each -> each.line.get(Field.COD_OUT)).collect(Collectors.toSet());
        var treatments = new ByWording<>(
                line -> TREATMENT.matcher(line.name()).find() && !Hints.namesPartOfYear(line), Field.NAME);
        double apart = 0;
        double all = 0;
        for (Effluent each : lines) {
            boolean follows = each.line.has(Field.COD_IN) && outlets.contains(each.line.get(Field.COD_IN));
            apart += follows || treatments.of(each.line) ? 0 : each.kilograms;
            all += each.kilograms;
        }
        return Optional.of(new Effluent(
                largest.process, largest.line, Math.max(largest.kilograms, Math.max(apart, all / MOST_TREATMENTS))));
    }

    private boolean exceeds(String key, List<Effluent> loads, DoubleSupplier most) {
        Effluent sum = together(loads).orElse(null);
        if (sum == null || sum.kilograms < SLIGHT_COD * ledger.product()) {
            return false;
        }
        double in = most.getAsDouble();
        if (sum.kilograms > in) {
            ledger.report(Rule.WATER, key, sum.line, sum.kilograms, in, 0);
        }
        return sum.kilograms > in;
    }

    /** The most kg of COD from a paint shop. A thinner is an auxiliary of any name. With no coating listed, nothing can be told. */
    private double ofCoatings() {
        List<LineResult> goods = ledger.goods(Ledger.Side.MAKING).toList();
        return goods.stream().noneMatch(each -> Words.isCoating(each.line()))
                ? Double.POSITIVE_INFINITY
                : COD_OF_OIL
                        * (ledger.unlisted()
                                + goods.stream()
                                        .filter(each -> each.line().type() == EntryType.AUXILIARY
                                                || Words.isCoating(each.line()))
                                        .mapToDouble(each -> ledger.mass(each) * Substances.mostDry(each))
                                        .sum());
    }

    /** The kg of COD at the inlet, or else of that removed, per declared unit; NaN if neither is given. */
    static double oxygenDemand(LineResult line) {
        Map<Field, Double> numbers = line.activity().numbers();
        return numbers.containsKey(Field.COD_IN)
                ? water(line) * numbers.getOrDefault(Field.COD_IN, 0.0) / 1e6
                : numbers.getOrDefault(Field.COD_REMOVED, Double.NaN) * line.perDeclaredUnit();
    }

    /** In kg per declared unit; NaN if the line is neither a mass nor a volume. */
    static double water(LineResult line) {
        double kg = Audit.amountIn(Dimension.MASS, line);
        return Double.isNaN(kg) ? Audit.amountIn(Dimension.VOLUME, line) * WATER_PER_M3 : kg;
    }

    private static double water(LinkResult link) {
        double kg = Links.amountIn(Dimension.MASS, link);
        return Double.isNaN(kg) ? Links.amountIn(Dimension.VOLUME, link) * WATER_PER_M3 : kg;
    }

    private void cod(LineResult line) {
        Map<Field, Double> numbers = line.activity().numbers();
        double removed = numbers.getOrDefault(Field.COD_REMOVED, 0.0);
        // A kg of wastewater is a litre, and both figures are on the process's base.
        double held = water(line) / line.perDeclaredUnit() * numbers.getOrDefault(Field.COD_IN, MOST_COD) / 1e6;
        if (Audit.amount(line) > 0 && removed > MassLimits.ROUNDING * held) {
            audit.report(
                    COD,
                    Severity.ERROR,
                    "",
                    Finding.Cause.PHYSICAL,
                    line.line(),
                    Field.COD_REMOVED,
                    Audit.TEXT.get("water.cod-removed", Numbers.rounded(removed), Numbers.rounded(held)));
        }
    }

    /** The kg of goods that are known to be no water. A mass that is given oven-dry tells nothing of the water that came with it. */
    private double solid(LineResult goods) {
        double dry = Substances.mostDry(goods);
        return dry < 1 || Kinds.areAll(audit.kindsOfName.matter(goods.line()), Kinds.INORGANIC)
                ? dry * ledger.mass(goods)
                : 0;
    }

    /** Returns whether the rule fails. The plant's own water tells nothing of a supplier's. */
    private boolean drain(Ledger.Side side, Effluent effluent) {
        ProcessEntry process = effluent.process;
        Entry line = effluent.line;
        double drained = effluent.kilograms;
        double drawn = ledger.water(side);
        boolean listed = drawn > 0
                && (audit.isOfProduct(process)
                        || process.lines().stream().anyMatch(other -> other.type() == EntryType.WATER));
        boolean denied = side == Ledger.Side.MAKING
                && audit.isOfProduct(process)
                && !Source.WATER.absence(audit.study.get(Field.ABSENT)).isEmpty();
        double unlisted = listed || denied ? 0 : UNLISTED * ledger.product();
        if (drained <= drawn + unlisted) {
            return false;
        }
        double in = drawn
                + ledger.mass(side)
                - (side == Ledger.Side.MAKING
                        ? ledger.goods(side)
                                .mapToDouble(this::solid)
                                .filter(Double::isFinite)
                                .sum()
                        : 0)
                + ledger.lines(side, EntryType.HOT_WATER, EntryType.STEAM, EntryType.HEAT)
                        .mapToDouble(heat -> Double.isNaN(water(heat))
                                ? Audit.amountIn(Dimension.ENERGY, heat) * Links.PER_MEGAJOULE
                                : water(heat))
                        .sum()
                + ledger.links
                        .of(side::has, EntryType::isHeat)
                        .mapToDouble(Links::kilograms)
                        .sum();
        if (!(drained > MOST_DRAINED * in + unlisted)) {
            return false;
        }
        double most = Excuse.OTHER_WATER.isGiven(line) ? MOST_EXPLAINED : MOST_DRAINED;
        ledger.report(Rule.WATER, "water.above-inputs", line, drained, in, (most - 1) * in);
        return drained > most * in;
    }
}
