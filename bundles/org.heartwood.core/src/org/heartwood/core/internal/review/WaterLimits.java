package org.heartwood.core.internal.review;

import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleSupplier;
import java.util.function.ToDoubleFunction;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.text.Numbers;
import org.heartwood.quantity.Dimension;

/** No more wastewater leaves than water comes in, and no more COD is removed than it holds or the materials leave. */
final class WaterLimits {
    static final String COD = "wastewater.cod-removed";

    // Times the water that is listed: what meters may differ by, what a forgotten source may bring, and what a named
    // one may.
    private static final double DOUBTFUL = 1.25;
    private static final double MOST_DRAINED = 3;
    private static final double MOST_EXPLAINED = 100;

    /** The kg of water for a kg of product where none is listed. Dyeing takes about 300. */
    private static final double UNLISTED = 1000;

    /** In mg/L: as much COD as the water weighs. */
    private static final double MOST_COD = 1e6;

    private static final double WATER_PER_M3 = 1000;

    /** In kg per kg. No other matter takes as much oxygen. */
    private static final double COD_OF_OIL = 3;

    private final Audit audit;
    private final Ledger ledger;

    WaterLimits(Audit audit, Ledger ledger) {
        this.audit = audit;
        this.ledger = ledger;
    }

    /** {@code leftOver} is the most dry matter that is bought and does not become the product, in kg. */
    void review(DoubleSupplier leftOver) {
        audit.own(EntryType.WASTEWATER).forEach(this::cod);
        // One stream may pass several treatments, each with a line of its own, so the largest line stands for all.
        ledger.breaks(
                Rule.WATER,
                "water.cod-source",
                largest(Ledger.Side.MAKING, WaterLimits::oxygenDemand),
                WaterLimits::oxygenDemand,
                () -> COD_OF_OIL * leftOver.getAsDouble());
        for (Ledger.Side side : Ledger.Side.values()) {
            largest(side, WaterLimits::water).forEach(line -> drain(side, line.process(), line.line(), water(line)));
            ledger.links
                    .of(side::has, type -> type == EntryType.WASTEWATER)
                    .filter(link -> audit.isOfProduct(link.process()) && water(link) > 0)
                    .max(Comparator.comparingDouble(WaterLimits::water))
                    .ifPresent(link -> drain(side, link.process(), link.entry(), water(link)));
        }
    }

    private List<LineResult> largest(Ledger.Side side, ToDoubleFunction<LineResult> amount) {
        return ledger
                .leaving(side, EntryType.WASTEWATER)
                .filter(line -> amount.applyAsDouble(line) > 0)
                .max(Comparator.comparingDouble(amount))
                .stream()
                .toList();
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
                    Finding.Cause.OTHER,
                    line.line(),
                    Field.COD_REMOVED,
                    Audit.TEXT.get("water.cod-removed", Numbers.rounded(removed), Numbers.rounded(held)));
        }
    }

    /** All of the goods' mass is allowed to be water. The plant's own water tells nothing of a supplier's. */
    private void drain(Ledger.Side side, ProcessEntry process, Entry line, double drained) {
        double drawn = ledger.water(side);
        boolean listed = drawn > 0
                && (audit.isOfProduct(process)
                        || process.lines().stream().anyMatch(other -> other.type() == EntryType.WATER));
        double unlisted = listed ? 0 : UNLISTED * ledger.product();
        if (drained <= drawn + unlisted) {
            return;
        }
        double in = drawn
                + ledger.mass(side)
                + ledger.lines(side, EntryType.HOT_WATER, EntryType.STEAM, EntryType.HEAT)
                        .mapToDouble(heat -> Double.isNaN(water(heat))
                                ? Audit.amountIn(Dimension.ENERGY, heat) * Links.PER_MEGAJOULE
                                : water(heat))
                        .sum()
                + ledger.links
                        .of(side::has, EntryType::isHeat)
                        .mapToDouble(Links::kilograms)
                        .sum();
        if (drained > DOUBTFUL * in + unlisted) {
            double most = Excuse.OTHER_WATER.isGiven(line) ? MOST_EXPLAINED : MOST_DRAINED;
            ledger.report(Rule.WATER, "water.above-inputs", line, drained, in, (most - 1) * in);
        }
    }
}
