package org.heartwood.core.internal.review;

import static org.heartwood.core.internal.review.Audit.TEXT;

import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.review.SortedLines.Trait;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.FactorRank;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** Where the factors come from, and how old they are. Each finding sums up a kind, and stands on its largest line. */
final class FactorOrigins {
    private static final String ORDER = "factor.order";
    static final int OLDEST_YEARS = 10;
    /** An old factor behind less than this share of the emissions is only noted. */
    private static final double WEIGHTY = 0.1;

    private final Audit audit;

    FactorOrigins(Audit audit) {
        this.audit = audit;
    }

    static boolean namesSource(Entry line) {
        return Audit.states(line, Field.FACTOR_SOURCE) || Audit.states(line, Field.SOURCE);
    }

    void order(String clause, boolean shall) {
        boolean defaults = false;
        Set<Message> borrowed = new LinkedHashSet<>();
        var unsourced = new Largest();
        Map<Factor, Boolean> known = new IdentityHashMap<>();
        Predicate<Factor> isBorrowed =
                factor -> known.computeIfAbsent(factor, any -> audit.catalog.isBorrowed(factor, audit.standard));
        boolean any = false;
        boolean proven = true;
        for (LineResult line : audit.lines.with(Trait.TYPED, Trait.FIRST_OF_FACTOR)) {
            Optional<FactorRank> rank =
                    line.gross() == 0 ? Optional.empty() : FactorRank.of(line, audit.standard, isBorrowed);
            if (rank.isEmpty()) {
                continue;
            }
            any = true;
            proven &= rank.get().isPrimary() && line.line().isEvidenced();
            if (line.typedFactor().isPresent() && !namesSource(line.line())) {
                unsourced.add(line);
            } else if (rank.get() == FactorRank.OTHER_STANDARD) {
                borrowed.add(line.tabledFactor().orElseThrow().name());
            } else if (!rank.get().isPrimary() && rank.get() != FactorRank.OWN_STUDY) {
                defaults = true;
            }
        }
        audit.row(Check.Topic.FACTOR_ORDER, ORDER, clause, shall, any, proven);
        summarise(ORDER, Severity.INFO, clause, unsourced, Field.FACTOR_SOURCE, "factor.unsourced");
        if (!Audit.states(audit.study, Field.FACTOR_REASON) && (defaults || !borrowed.isEmpty())) {
            Message why = TEXT.get(
                    borrowed.isEmpty() ? "factor.why" : "factor.why-borrowed",
                    Field.FACTOR_REASON.label(),
                    borrowed.stream().limit(Audit.MOST_NAMED).toList());

            audit.report(
                    ORDER, Severity.INFO, clause, Finding.Cause.FACTOR_ORIGIN, audit.study, Field.FACTOR_REASON, why);
        }
    }

    /** A standard's own tables are never stale under it. A year that is only read from the source's text is no ground for a warning. */
    void age() {
        if (audit.period.isEmpty()) {
            return;
        }
        int oldest = audit.period.get().end().getYear() - OLDEST_YEARS;
        var stale = new Largest();
        double certain = 0;
        var undated = new Largest();
        for (LineResult line : audit.figures.lines()) {
            if (line.gross() == 0) {
                continue;
            }
            Optional<Factor> tabled = line.tabledFactor();
            boolean typed = line.typedFactor().isPresent();
            if (typed || tabled.isPresent() && !tabled.get().library().equals(audit.standard.library())) {
                int stated = typed
                        ? Years.latest(line.line().get(Field.FACTOR_YEAR))
                        : tabled.get().provenance().year();
                int year = stated > 0 || !typed
                        ? stated
                        : Years.latest(line.line().get(Field.FACTOR_SOURCE)
                                + line.line().get(Field.SOURCE));
                if (year == 0) {
                    undated.add(line);
                } else if (year < oldest) {
                    stale.add(line);
                    certain += stated > 0 ? Math.abs(line.gross()) : 0;
                }
            }
        }
        audit.row(Rule.STALE, undated.isEmpty());
        summarise(Rule.STALE.id, Severity.INFO, "", undated, Field.FACTOR_YEAR, "factor.undated");
        boolean weighty = certain >= WEIGHTY * audit.size;
        summarise(Rule.STALE.id, weighty ? Severity.WARNING : Severity.INFO, "", stale, Field.FACTOR, "factor.stale");
    }

    private void summarise(String rule, Severity severity, String clause, Largest lines, Field field, String key) {
        if (!lines.isEmpty()) {
            Message text = TEXT.get(
                    key,
                    lines.names(),
                    Numbers.percent(lines.emissions(), audit.figures.beforeCredits()),
                    OLDEST_YEARS,
                    Field.FACTOR_SOURCE.label());
            audit.report(rule, severity, clause, Finding.Cause.FACTOR_ORIGIN, lines.first(), field, text);
        }
    }
}
