package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** Whether a figure is in the footprint, and if not, why. */
public enum Status {
    COUNTED,
    /** Reported beside the footprint: biogenic CO2 and carbon storage. */
    MEMO,
    /** It should count, but a fault keeps it from being calculated. */
    FAILED,
    CUT_OFF,
    OUTSIDE_METHOD,
    OUTSIDE_BOUNDARY,
    /** In a process that the product does not draw on. */
    UNUSED;

    public Message label() {
        return TEXT.get("status." + Keys.of(this));
    }
}
