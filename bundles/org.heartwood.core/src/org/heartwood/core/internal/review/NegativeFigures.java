package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.review.Audit.TEXT;

import org.heartwood.core.gas.Gas;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;

/** What lowers the footprint without being power or heat that is sold: offsets, and negative factors. */
final class NegativeFigures {
    private final Audit audit;

    NegativeFigures(Audit audit) {
        this.audit = audit;
    }

    static boolean hasNegativeFactor(LineResult line) {
        return line.gross() < 0 && !line.line().type().isCredit() && line.factor() < 0;
    }

    /** Whether a negative factor nets off the CO2 that biomass took up. */
    static boolean isUptake(LineResult line) {
        Entry entry = line.line();
        return entry.type().isMaterial()
                && (entry.get(Field.FACTOR_BIOGENIC).equals("included") || Words.isBiomass(entry));
    }

    /** For a standard whose formula subtracts no avoided emissions. */
    void forbid(String clause) {
        audit.row(
                Check.Topic.OTHER,
                Rule.CREDITS.id,
                clause,
                true,
                true,
                audit.lines.with(Trait.NOT_POSITIVE).stream().noneMatch(line -> line.gross() < 0));
        for (LineResult line : audit.lines.with(Trait.NOT_POSITIVE)) {
            if (hasNegativeFactor(line)) {
                audit.report(
                        Rule.CREDITS.id,
                        Severity.ERROR,
                        clause,
                        Rule.CREDITS.cause,
                        line.line(),
                        Field.FACTOR,
                        TEXT.get("credit.forbidden"));
            }
        }
    }

    /** {@code binds} is false for a bare sheet, which has no place for a recycling method. */
    void review(boolean binds) {
        int seen = 0;
        for (LineResult line : audit.lines.with(Trait.NOT_POSITIVE)) {
            if (line.value().orElse(0) >= 0) {
                continue;
            }
            Entry entry = line.line();
            if (line.status() == Status.OUTSIDE_METHOD) {
                audit.report(
                        "credit.not-counted",
                        Severity.INFO,
                        "",
                        Finding.Cause.OTHER,
                        entry,
                        null,
                        TEXT.get("credit.not-counted"));
            } else if (line.counted()
                    && !line.activity().asOrdinary().type().isCredit()
                    && (seen++ < Audit.MOST_OF_A_RULE || audit.isWeighty(line))) {
                counted(line, entry, binds);
            }
        }
    }

    private void counted(LineResult line, Entry entry, boolean binds) {
        // No name proves that a negative figure is not an offset.
        audit.row(Rule.OFFSETS, false);
        if (Words.isOffset(entry) || Words.isSink(entry) && !isUptake(line)) {
            // A note may as well say that the line is no offset.
            boolean named = Words.isNamedOffsetOrSink(entry);
            audit.report(Rule.OFFSETS, Audit.breach(named), entry, Field.AMOUNT, "credit.offset");
            if (named) {
                return;
            }
        }
        if (hasNegativeFactor(line) && Audit.amount(line) > 0 && !audit.isQuestioned(entry)) {
            factor(line, entry, binds);
        }
    }

    /** Only biomass takes up CO2, and no more than the carbon that it holds. Only what is recycled or recovered avoids emissions. */
    private void factor(LineResult line, Entry entry, boolean binds) {
        if (isUptake(line)
                && !(-line.gross()
                        > MassLimits.ROUNDING
                                * Gas.CO2_PER_CARBON
                                * line.mass().bought()
                                * Matter.of(1, entry, line.activity().numbers(), audit.kindsOfName.madeOf(line))
                                        .carbon())) {
            return;
        }
        // A library's negative factor, such as that of a removal by land use, has a source for the reviewer to read.
        boolean typed = line.typedFactor().isPresent();
        if (typed && !entry.type().isWaste() && line.stage() != Stage.END_OF_LIFE) {
            audit.flag(Rule.CREDITS, Severity.ERROR, entry, Field.FACTOR, "credit.no-ground");
            return;
        }
        boolean stated = Audit.states(audit.study, Field.RECYCLING_METHOD);
        audit.flag(
                Rule.CREDITS,
                stated ? Severity.INFO : Audit.breach(binds && typed),
                entry,
                Field.FACTOR,
                stated ? "credit.by-method" : "credit.no-method",
                Field.RECYCLING_METHOD.label());
    }
}
