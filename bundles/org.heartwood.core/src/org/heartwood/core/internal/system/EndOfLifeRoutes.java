package org.heartwood.core.internal.system;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.internal.formula.CalculationContext;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.internal.study.WasteMaterial;
import org.heartwood.core.internal.system.Graph.Block;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** Checks that the product's end-of-life routes take each material once. A route that states no material takes them all. */
final class EndOfLifeRoutes {
    private static final String SHARES = "end-of-life.shares";

    /** Rounded shares of a whole add up to no more. */
    private static final double MOST_PERCENT = 103;

    /** The routes of one material, or of all, with the base row of the last. */
    private record Sum(double percent, Entry last) {
        String material() {
            return last.get(Field.ROUTE_MATERIAL);
        }
    }

    private final CalculationContext context;

    /** By {@link WasteMaterial#key}, and by "" for the routes of all materials. */
    private final Map<String, Sum> sums = new LinkedHashMap<>();

    EndOfLifeRoutes(CalculationContext context) {
        this.context = context;
    }

    void add(Entry base, double percent) {
        sums.merge(
                base.has(Field.ROUTE_MATERIAL) ? WasteMaterial.key(base.get(Field.ROUTE_MATERIAL)) : "",
                new Sum(percent, base),
                (before, next) -> new Sum(before.percent + next.percent, next.last));
    }

    /** {@code maker} makes the product. */
    void check(Block maker) {
        Sum ofAll = sums.remove("");
        if (sums.isEmpty()) {
            if (ofAll != null) {
                requireWhole(ofAll.percent, ofAll.last, Field.SHARE, TEXT.get(SHARES, ofAll.percent));
            }
            return;
        }
        double common = ofAll == null ? 0 : ofAll.percent;
        for (Sum sum : sums.values()) {
            requireWhole(sum.percent + common, sum.last, Field.SHARE, total(sum.material(), sum.percent, common));
        }
        checkUnrouted(maker, common);
        checkTwice(maker);
    }

    private static Message total(Object material, double own, double common) {
        return TEXT.get(SHARES + (common == 0 ? ".material" : ".common"), own + common, material, common);
    }

    /** A share that is NaN has a fault of its own. */
    private void requireWhole(double percent, Entry entry, Field field, Message message) {
        if (Math.abs(percent - 100) > 1e-6) {
            Findings findings = context.findings();
            Severity severity = percent > MOST_PERCENT ? Severity.ERROR : Severity.WARNING;
            findings.add(new Finding(
                    SHARES, severity, false, "", findings.place(entry, field), message, Finding.Cause.PHYSICAL));
        }
    }

    /** The product's materials that have no route of their own. A route for a material of the user's naming may take any. */
    private void checkUnrouted(Block maker, double common) {
        if (sums.keySet().stream()
                .anyMatch(key -> WasteMaterial.named(key).isEmpty()
                        && WasteMaterial.inert(key).isEmpty())) {
            return;
        }
        Set<String> seen = new HashSet<>(sums.keySet());
        for (Entry line : maker.process().lines()) {
            if ((line.type() == EntryType.MATERIAL || line.type() == EntryType.PACKAGING)
                    && !CircularFootprint.hasEndOfLife(line)) {
                WasteMaterial.of(line)
                        .filter(material -> seen.add(Keys.of(material)))
                        .ifPresent(material ->
                                requireWhole(common, line, Field.MATERIAL, total(material.label(), 0, common)));
            }
        }
    }

    /** Goods with end-of-life shares of their own are disposed of already. */
    private void checkTwice(Block maker) {
        Set<Integer> seen = new HashSet<>(Set.of(maker.index()));
        Deque<Block> open = new ArrayDeque<>(List.of(maker));
        while (!open.isEmpty()) {
            Block block = open.remove();
            for (Entry line : block.process().lines()) {
                if (line.type() != EntryType.WASTE && CircularFootprint.hasEndOfLife(line)) {
                    Stream.concat(
                                    Stream.of(WasteMaterial.key(line.get(Field.MATERIAL))),
                                    WasteMaterial.of(line).map(Keys::of).stream())
                            .filter(sums::containsKey)
                            .findFirst()
                            .ifPresent(key -> context.warn(
                                    line,
                                    Field.MATERIAL,
                                    "end-of-life.twice",
                                    sums.get(key).material()));
                }
            }
            block.links().stream()
                    .map(link -> link.provider().block())
                    .filter(provider -> seen.add(provider.index()))
                    .forEach(open::add);
        }
    }
}
