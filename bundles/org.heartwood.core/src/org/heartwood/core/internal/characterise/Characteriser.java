package org.heartwood.core.internal.characterise;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;

/** An impact category: what one unit of each burden scores. */
public interface Characteriser {
    /** The multipliers from one unit of the activity to its score. Empty if the burden's data do not say, which is not zero. */
    Optional<List<Step>> factor(LinePart part);

    /** The multipliers of the activity. */
    default List<Step> quantity(LinePart part) {
        return part.steps();
    }

    /** A part's multipliers, given the usual ones: those of its {@link #quantity}, and then those of its {@link #factor}. */
    default List<Step> evaluate(Activity activity, List<Step> usual) {
        return usual;
    }

    /** The credits that a score is net of, because its factor is the product of another study. */
    default double creditsInFactor(Score score) {
        return 0;
    }

    /** Whether a part counts although the standard makes it a memo, or has no place for it. {@code before} precedes it in its process. */
    default boolean admits(LinePart part, @Nullable LinePart before) {
        return false;
    }
}
