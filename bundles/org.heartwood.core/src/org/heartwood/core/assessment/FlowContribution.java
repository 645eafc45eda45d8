package org.heartwood.core.assessment;

import org.heartwood.core.annotation.Internal;
import org.heartwood.core.impact.CharacterisationFactor;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;

/**
 * An elementary flow in one indicator.
 *
 * @param amount outputs minus inputs per declared unit, in the flow's unit
 * @param match how the method found the flow
 */
@Internal
public record FlowContribution(
        ElementaryFlow flow, double amount, CharacterisationFactor factor, FlowFactors.Match match) {
    public double value() {
        return amount * factor.value() + 0.0;
    }
}
