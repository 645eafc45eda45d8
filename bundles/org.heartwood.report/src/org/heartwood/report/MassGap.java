package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.Optional;
import org.heartwood.analysis.Comparison;
import org.heartwood.core.result.Balance;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.ProcessRole;
import org.heartwood.core.text.Message;

/** What a mass balance leaves over, without the stated moisture. The share is of the inputs, and negative if more comes out. */
record MassGap(double share, boolean dry) {
    /** A smaller gap is not worth a sentence. */
    private static final double LEAST = 0.01;

    /** Empty if the balance closes, or lacks a mass. */
    static Optional<MassGap> of(Result result) {
        return result.balances().stream()
                .filter(balance ->
                        balance.kind() == Balance.Kind.MASS && balance.unknown().isEmpty())
                .findFirst()
                .map(mass -> new MassGap(
                        mass.remainder(Balance.Item::dry) / mass.inputs(Balance.Item::dry), mass.hasDryBasis()))
                .filter(gap -> Math.abs(gap.share) >= LEAST);
    }

    /** The plant's waste is shared out like its meters, so it need not match what one model's materials leave. */
    static Optional<Message> sharedWaste(Result result) {
        return result.figures().lines().stream()
                .filter(line -> line.process().is(ProcessRole.PLANT)
                        && line.activity().isOwn(EntryType.WASTE)
                        && line.activityData() != 0)
                .findAny()
                .map(any -> TEXT.get("balance.shared-waste"));
    }

    boolean isExcess() {
        return share < 0;
    }

    Message sentence() {
        return TEXT.get(
                isExcess() ? "conclusions.excess" : dry ? "conclusions.dry-gap" : "conclusions.gap",
                Digits.percent(Math.abs(share), 1));
    }

    /** A sentence on each variant that puts out more than it takes in, and more so than the base. It has cut an input but no output. */
    static List<Message> ofVariants(Comparison comparison) {
        List<Comparison.Case> cases = comparison.cases();
        double base = Math.min(0, of(cases.get(0).result()).map(MassGap::share).orElse(0.0));
        return cases.stream()
                .skip(1)
                .flatMap(each -> of(each.result())
                        .filter(gap -> gap.share <= base - LEAST)
                        .map(gap -> TEXT.get("variants.excess", each.name(), Digits.percent(-gap.share, 1)))
                        .stream())
                .toList();
    }
}
