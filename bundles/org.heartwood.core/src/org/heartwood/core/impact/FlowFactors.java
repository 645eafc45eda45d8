package org.heartwood.core.impact;

import java.util.List;
import org.heartwood.core.annotation.Internal;

/**
 * What a method makes of a flow that it knows.
 *
 * @param listed the flow of the method's own list that it was matched to
 * @param mapping the name of the mapping that led there; "" if none did
 * @param conversion units of the listed flow in one unit of the flow asked for. The factors include it
 * @param factors one for each of the method's indicators, in their order, per unit of the flow asked for
 */
@Internal
public record FlowFactors(
        ElementaryFlow listed, Match match, String mapping, double conversion, List<CharacterisationFactor> factors) {
    /** How the flow was found. */
    public enum Match {
        ID,
        /** The list has no ids, or the flow has none, and name and compartment are the same. */
        NAME,
        MAPPING,
        /** By CAS number and compartment, which the user accepted. */
        ACCEPTED,
        /** As a greenhouse gas that a line gives by name or formula. */
        GAS
    }

    public FlowFactors {
        factors = List.copyOf(factors);
    }

    /** Per unit of net output, in the indicator at that place of {@link ImpactMethod#indicators}. */
    public double value(int indicator) {
        return factors.get(indicator).value();
    }
}
