package org.heartwood.core.internal.formula;

import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.Step;
import org.heartwood.quantity.Unit;

/**
 * An emission factor as a line uses it.
 *
 * @param step kg CO2e per the unit {@link #per}
 * @param kgPerStatedMass 1,000 for a factor that is stated in tonnes of CO2e
 */
public record Rate(Step step, double kgPerStatedMass) {
    /** Null if the factor is at fault. */
    public @Nullable Unit per() {
        return step.basis();
    }

    /** The library's entry; null if the number was typed. */
    public @Nullable Factor factor() {
        return step.factor();
    }
}
