package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import org.heartwood.core.display.FactorBoundary;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;

/**
 * A factor that can be accepted for an item.
 *
 * @param sound whether it may be accepted unseen: it is for the very thing, and its source has no caution about it
 * @param exact whether it is the only product of its library that is what an imported line referred to
 */
public record Offer(Factor factor, boolean proxy, boolean sound, Message why, boolean exact) {
    public Offer(Factor factor, boolean proxy, boolean sound, Message why) {
        this(factor, proxy, sound, why, false);
    }

    public Offer asProxy(boolean marked) {
        return new Offer(factor, marked, sound && !marked, why, exact);
    }

    /** With its unit. */
    public Message value() {
        return value(factor);
    }

    static Message value(Factor factor) {
        return TEXT.get("with-unit", Grouped.brief(factor.value()), UnitNames.of(factor.unit()));
    }

    /** Its source with year and region, its boundary, and any caution. */
    public Message provenance() {
        Provenance from = factor.provenance();
        return TEXT.get(
                from.caution().en().isEmpty() ? "provenance" : "provenance.caution",
                from.citation(),
                FactorBoundary.of(from).label(),
                from.caution());
    }
}
