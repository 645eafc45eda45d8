package org.heartwood.core.standard;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Collection;
import java.util.List;
import java.util.Set;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/**
 * How much may be left out: 1 % for one item, and 5 % for all together.
 *
 * @param exactlyOnePercent whether an item of exactly 1 % may be left out
 * @param totalBinds whether the 5 % is a "shall"
 * @param groups the groups of stages that are each tested on their own
 * @param limited false if the standard sets neither limit, and leaves the criteria to the study
 * @param totalClause the clause of the 5 %; "" if that limit is not the standard's own
 */
public record CutOffRule(
        String clause,
        boolean exactlyOnePercent,
        boolean totalBinds,
        List<Set<Stage>> groups,
        @Internal Base base,
        @Internal boolean limited,
        @Internal String totalClause) {
    public static final double SINGLE_LIMIT = 0.01;
    public static final double TOTAL_LIMIT = 0.05;

    /** One test, on the whole footprint. */
    public static final List<Set<Stage>> WHOLE = List.of(Set.of(Stage.values()));

    /** What an item's share is taken of, together with all that is cut off. */
    @Internal
    public enum Base {
        BEFORE_CREDITS,
        /** For a standard whose text names the footprint. It counts by its size, so that a share keeps its sign. */
        NET_OF_CREDITS;

        public double of(Collection<LineResult> lines) {
            return this == BEFORE_CREDITS ? LineResult.beforeCredits(lines) : Math.abs(LineResult.gross(lines));
        }

        /** Credits are mentioned only if there are any. */
        public Message label(Collection<LineResult> lines) {
            if (LineResult.credits(lines) == 0) {
                return TEXT.get("cut-off.of-whole");
            }
            return TEXT.get(this == BEFORE_CREDITS ? "cut-off.of-before-credits" : "cut-off.of-net");
        }
    }

    /** Both limits, on the emissions before credits. */
    public CutOffRule(String clause, boolean exactlyOnePercent, boolean totalBinds, List<Set<Stage>> groups) {
        this(clause, exactlyOnePercent, totalBinds, groups, Base.BEFORE_CREDITS, true, clause);
    }

    /** No limit: the items are listed with their shares, for a reviewer to judge. */
    public static CutOffRule leftToStudy(String clause) {
        return new CutOffRule(clause, true, true, WHOLE, Base.BEFORE_CREDITS, false, clause);
    }

    /** The same limits, on the emissions net of credits. */
    public CutOffRule netOfCredits() {
        return new CutOffRule(clause, exactlyOnePercent, totalBinds, groups, Base.NET_OF_CREDITS, limited, totalClause);
    }

    /** For a standard that limits single items alone: the 5 % is then advice, under no clause. */
    public CutOffRule withAdvisedTotal() {
        return new CutOffRule(clause, exactlyOnePercent, false, groups, base, limited, "");
    }
}
