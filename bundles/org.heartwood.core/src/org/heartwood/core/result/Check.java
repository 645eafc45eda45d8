package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/**
 * One requirement. What breaks it is in the findings of the same rule.
 *
 * @param clause of the standard; "" for a requirement that holds under every standard
 * @param requirement its first sentence states what is required; any others tell the reviewer what to look at
 */
public record Check(String rule, String clause, boolean shall, Message requirement, Outcome outcome, Topic topic) {
    /** The requirement alone, as a report lists it: without the prompt to the reviewer, and with no full stop. */
    @Internal
    public Message gist() {
        return locale -> Finding.firstSentence(requirement).in(locale).replaceFirst("[.。]$", "");
    }

    /** What it is about, as far as a report or a review shows more of such a requirement. */
    public enum Topic {
        CUT_OFF,
        SOURCES,
        FACTOR_ORDER,
        FACTOR_AGE,
        EVIDENCE,
        MANDATORY_STAGES,
        /** Grid electricity must have the factor of the site's regional grid. */
        REGIONAL_GRID,
        /** Electricity must have a life-cycle factor. */
        LIFE_CYCLE_GRID,
        /** Bought heat must have a factor that includes its fuel's supply. */
        HEAT_SUPPLY,
        /** The benefit of stored carbon must be deducted and stated. */
        STORAGE_BENEFIT,
        MASS_BALANCE,
        ENERGY,
        DOUBLE_COUNT,
        /** Beside non-fossil power, the rest must have the factor that leaves traded non-fossil power out. */
        RESIDUAL_GRID,
        /** Whether biogenic CO2 is rightly counted as zero, which only a reviewer with the standard's text can say. */
        BIOGENIC_CONVENTION,
        OTHER
    }

    public enum Outcome {
        PASSED,
        FAILED,
        /** The software cannot decide it; a person must. */
        NEEDS_JUDGEMENT,
        NOT_APPLICABLE;

        public Message label() {
            return TEXT.get("outcome." + Keys.of(this));
        }
    }
}
