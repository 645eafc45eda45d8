package org.heartwood.core.internal.review;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Numbers;

/** No more is thrown away after the gate than is there, in all and of each material, and no more gas leaks out on either side. */
final class DisposalLimits {
    private static final Pattern OTHER_GAS = Pattern.compile("(?!co2|ch4).+");

    /** The same kg may be sorted, then burnt, and its ash landfilled, each on a line of its own. */
    private static final double MOST_STEPS = 2.5;

    private final Audit audit;
    private final Balances balances;
    private final Ledger ledger;

    DisposalLimits(Audit audit, Balances balances, Ledger ledger) {
        this.audit = audit;
        this.balances = balances;
        this.ledger = ledger;
    }

    void review() {
        leaks(Ledger.Side.MAKING);
        leaks(Ledger.Side.AFTER_SALE);
        waste();
    }

    /** A gas without the carbon of CO2 or methane has been in the goods or the fuels. A note may tell of what refills it. */
    private void leaks(Ledger.Side side) {
        List<LineResult> leaks = ledger.lines(
                        side,
                        EntryType.FUGITIVE,
                        EntryType.EMISSION,
                        EntryType.PROCESS_EMISSION,
                        EntryType.DIFFUSE_EMISSION)
                .filter(line -> line.gross() > 0
                        && (line.stage() == Stage.END_OF_LIFE || audit.isOfProduct(line))
                        && OTHER_GAS.matcher(line.activity().gas()).matches()
                        && line.typedFactor().isEmpty()
                        && !Words.isInEquivalents(line.line()))
                .toList();
        ledger.breaks(
                Rule.MASS,
                "mass.leaked",
                leaks,
                Balances::kilograms,
                () -> Math.max(ledger.mass(side), ledger.mass(Ledger.Side.AFTER_SALE)) + fuels(side),
                line -> Audit.isNoted(line) ? Double.POSITIVE_INFINITY : 0);
    }

    private double fuels(Ledger.Side side) {
        return ledger.fuels(side).stream().mapToDouble(Matter::kilograms).sum();
    }

    /** A note may say that waste in use is of something that the study does not list, such as the grounds of a coffee maker. */
    private void waste() {
        List<LineResult> lines = ledger.lines(Ledger.Side.AFTER_SALE, EntryType.WASTE)
                .filter(line -> Balances.kilograms(line) > 0)
                .filter(line ->
                        line.stage() == Stage.END_OF_LIFE || audit.isOfProduct(line) && !Audit.isNoted(line.line()))
                .toList();
        if (lines.isEmpty()
                || exceeds(lines, ledger.mass(Ledger.Side.AFTER_SALE) + fuels(Ledger.Side.AFTER_SALE), "mass.disposed")
                || !balances.listsGoods()) {
            return;
        }
        double unexplained = balances.productKilograms()
                - Balances.sum(audit.goods(EntryType.MATERIAL, EntryType.AUXILIARY, EntryType.INPUT));
        double unknown = ledger.linked() + (unexplained > 0 ? unexplained : 0);
        Map<List<Kinds.Kind>, List<LineResult>> byMatter = lines.stream()
                .collect(Collectors.groupingBy(
                        line -> audit.kindsOfName.ofWaste(line.line()), LinkedHashMap::new, Collectors.toList()));
        byMatter.remove(List.of());
        byMatter.forEach((matter, waste) -> {
            double sources = Stream.concat(
                            ledger.goods(Ledger.Side.MAKING)
                                    .filter(line -> line.line().type() != EntryType.PACKAGING),
                            ledger.goods(Ledger.Side.AFTER_SALE))
                    .filter(line -> !Kinds.differ(matter, audit.kindsOfName.madeOf(line)))
                    .mapToDouble(ledger::mass)
                    .sum();
            exceeds(waste, sources + unknown, "mass.disposed-matter");
        });
    }

    /** What is landfilled is not burnt or recycled as well. A note may say what the waste has taken up in use. */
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
        audit.flag(
                Rule.MASS,
                Audit.breach(steps > there || !Audit.isNoted(line)),
                line,
                Field.AMOUNT,
                key,
                Numbers.rounded(there),
                Numbers.rounded(MassLimits.dry(lines.stream())));
        return true;
    }

    /** Waste that states no moisture may be air-dry, unless it is a metal, a plastic or the like. */
    private double leastDry(LineResult waste) {
        boolean known = waste.line().has(Field.MOISTURE) || Words.isNamedOtherMatter(waste.line());
        return Balances.kilograms(waste) * (known ? Balances.dryFraction(waste) : MassLimits.AIR_DRY);
    }
}
