package org.heartwood.core.impact;

import org.heartwood.core.annotation.Internal;

/**
 * What one unit of a flow counts in one indicator.
 *
 * @param value per unit of net output, which is outputs minus inputs. So a resource that harms has a negative value
 * @param direction the way that the method expects the flow to go
 * @param location the region whose factor this is; "" for the default
 */
@Internal
public record CharacterisationFactor(double value, Direction direction, String location) {
    /** Of a flow that the method knows and gives no factor. */
    public static final CharacterisationFactor NONE = new CharacterisationFactor(0, Direction.NONE, "");

    /** Into the product system from nature, or out of it. */
    public enum Direction {
        INPUT,
        OUTPUT,
        NONE
    }

    /** As the method prints it: per unit that goes in its direction. */
    public double stated() {
        return direction == Direction.INPUT ? 0 - value : value;
    }

    /** Whether an exchange goes the other way, as an emission does that is listed among the inputs. */
    public boolean isOpposedBy(double netOutput) {
        return value != 0 && (direction == Direction.INPUT ? netOutput > 0 : netOutput < 0);
    }
}
