package org.heartwood.core.impact;

import java.util.Map;
import java.util.OptionalDouble;
import org.heartwood.core.annotation.Internal;

/**
 * A set of normalisation references and weights, by indicator key. The single score is the sum of result ÷ reference × weight.
 *
 * @param references in the indicator's unit, such as one person's impact in a year
 * @param unit of the single score
 */
@Internal
public record Weighting(String name, Map<String, Double> references, Map<String, Double> weights, String unit) {
    public Weighting {
        references = Map.copyOf(references);
        weights = Map.copyOf(weights);
    }

    /** Empty if the indicator has no reference. */
    public OptionalDouble normalised(Indicator indicator, double result) {
        return references.containsKey(indicator.key())
                ? OptionalDouble.of(result / references.get(indicator.key()))
                : OptionalDouble.empty();
    }

    /** Its part of the single score; empty if it has no weight. Without a reference, the result itself is weighted. */
    public OptionalDouble weighted(Indicator indicator, double result) {
        return weights.containsKey(indicator.key())
                ? OptionalDouble.of(normalised(indicator, result).orElse(result) * weights.get(indicator.key()))
                : OptionalDouble.empty();
    }
}
