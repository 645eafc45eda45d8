package org.heartwood.core.factor;

import java.util.List;
import java.util.OptionalDouble;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.study.Stage;

/**
 * What the study that a factor was calculated from hands on besides its footprint. The figures are in kgCO2e per the factor's
 * unit, and one that the study did not assess is empty.
 *
 * @param stages its boundary
 * @param removals of biogenic CO2, as a negative number
 * @param held the biogenic carbon in the product at the gate, as CO2; 0 if it is not known
 * @param biogenicOther the part of the factor that is biogenic methane
 * @param credits what the factor is net of, as a positive number
 */
public record SourceStudy(
        List<Stage> stages,
        @Internal OptionalDouble biogenicCo2,
        @Internal OptionalDouble removals,
        @Internal double held,
        @Internal double biogenicOther,
        @Internal double credits) {
    public SourceStudy {
        stages = List.copyOf(stages);
        if (!Double.isFinite(biogenicCo2.orElse(0) + removals.orElse(0) + held + biogenicOther + credits)) {
            throw new IllegalArgumentException(
                    biogenicCo2 + " " + removals + " " + held + " " + biogenicOther + " " + credits);
        }
    }
}
