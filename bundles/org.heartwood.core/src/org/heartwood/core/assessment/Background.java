package org.heartwood.core.assessment;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.text.Message;

/**
 * What stands behind a factor that is a database's product or an EPD. A library is read and solved on first use, which
 * may take seconds; later answers come from memory. Any thread may ask.
 */
@Internal
public interface Background {
    /** Knows no factor. */
    Background NONE = (factor, method, matching) -> Optional.empty();

    /**
     * So much of a flow.
     *
     * @param location that its exchanges state, or ""
     * @param netOutput outputs minus inputs, in the flow's unit
     */
    record Amount(ElementaryFlow flow, String location, double netOutput) {}

    /** Empty if the factor is CO2e alone, or if its library is gone, has changed since it was pinned, or kept no flows. */
    Optional<ProductScores> scores(Factor factor, ImpactMethod method, Matching matching);

    /** Why a database's product has no scores or no value among them, and what to do. Empty for any other factor. */
    default Optional<Message> problem(Factor factor, ImpactMethod method, Matching matching) {
        return Optional.empty();
    }

    /** How the data sets behind a factor that {@link #hasFlows} are linked and allocated, in sentences. */
    default Optional<Message> modelling(Factor factor) {
        return Optional.empty();
    }

    /** Whether the factor's elementary flows are at hand. */
    default boolean hasFlows(Factor factor) {
        return false;
    }

    /**
     * The elementary flows of the whole supply chains, by location. It takes one solve for each library.
     *
     * @param demand in each factor's own unit, such as m3 for kgCO2e/m3
     * @return empty unless every factor {@link #hasFlows}
     */
    default Optional<List<Amount>> flows(Map<Factor, Double> demand) {
        return demand.isEmpty() ? Optional.of(List.of()) : Optional.empty();
    }
}
