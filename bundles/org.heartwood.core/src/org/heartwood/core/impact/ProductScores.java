package org.heartwood.core.impact;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.heartwood.core.annotation.Internal;

/**
 * What one unit of a factor's product scores under one method, over its whole supply chain.
 *
 * @param values by indicator key. An indicator that is absent is unassessed, which is not zero
 * @param unassessed the flows of the supply chain that count in no value: the method does not know them, or an exchange
 *     gives them no amount
 * @param unassessedMass kg of those flows, inputs and outputs alike, as far as their masses are known
 * @param mass kg of all its elementary flows, counted in the same way
 * @param unassessedFootprint kg CO2e of the greenhouse gases among those flows. It includes {@code co2eAlone}
 * @param co2eAlone kg CO2e from data sets that state nothing else. The values that {@link Indicator#takesCo2e} include it
 * @param opposed the flows that an exchange lists against their factors' direction, such as an emission among the inputs.
 *     They count with the opposite sign, and deserve a warning
 * @param editions by indicator key, the other edition of the method under which an EPD declares it. Such an indicator has a
 *     value only if the two editions are near enough
 */
@Internal
public record ProductScores(
        Map<String, Double> values,
        List<ElementaryFlow> unassessed,
        double unassessedMass,
        double mass,
        double unassessedFootprint,
        double co2eAlone,
        List<ElementaryFlow> opposed,
        Map<String, String> editions) {
    public ProductScores {
        values = Map.copyOf(values);
        unassessed = List.copyOf(unassessed);
        opposed = List.copyOf(opposed);
        editions = Map.copyOf(editions);
    }

    /** Scores with no flows behind them, as an EPD declares them. */
    public ProductScores(Map<String, Double> values, Map<String, String> editions) {
        this(values, List.of(), 0, 0, 0, 0, List.of(), editions);
    }

    /** Those in which it scores below zero. Climate indicators are not among them, since uptake makes that usual there. */
    public List<Indicator> negative(List<Indicator> indicators) {
        return indicators.stream()
                .filter(each -> value(each).orElse(0) < 0 && !each.isClimate())
                .toList();
    }

    public OptionalDouble value(Indicator indicator) {
        return values.containsKey(indicator.key())
                ? OptionalDouble.of(values.get(indicator.key()))
                : OptionalDouble.empty();
    }
}
