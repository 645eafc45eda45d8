package org.heartwood.core.result;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Comparator;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** Whether a figure is in the footprint, and if not, why. */
public enum Status {
    COUNTED(0),
    /** Reported beside the footprint: biogenic CO2 and carbon storage. */
    MEMO(1),
    /** It should count, but a fault keeps it from being calculated. */
    FAILED(2),
    CUT_OFF(4),
    OUTSIDE_METHOD(5),
    OUTSIDE_BOUNDARY(6),
    /** In a process that the product does not draw on. */
    UNUSED(7),
    /** It should count, but its burden says nothing about the indicator. No figure of a carbon footprint has it. */
    UNASSESSED(3);

    /** The least of several is the status of what is reached in all those ways. */
    @Internal
    public static final Comparator<Status> NEAREST_TO_COUNTED = Comparator.comparingInt(status -> status.distance);

    private final int distance;

    Status(int distance) {
        this.distance = distance;
    }

    public Message label() {
        return TEXT.get("status." + Keys.of(this));
    }
}
