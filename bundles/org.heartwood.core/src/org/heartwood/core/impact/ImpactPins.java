package org.heartwood.core.impact;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;

/**
 * A study's own copy of an impact method, as far as it uses that, and of its database products' scores.
 *
 * @param fingerprint the method's, when it was pinned
 * @param flows by what a line asked for: a flow with its location, or a gas
 * @param products by the reference of their factors
 */
@Internal
public record ImpactPins(
        String method,
        String version,
        String fingerprint,
        Matching matching,
        Message.Bilingual name,
        Message.Bilingual credit,
        List<Indicator> indicators,
        List<Weighting> weightings,
        Map<String, Characterised> flows,
        Map<String, ProductScores> products) {
    private static final Message.Bilingual BLANK = new Message.Bilingual("", "");

    public static final ImpactPins NONE =
            new ImpactPins("", "", "", Matching.ALL, BLANK, BLANK, List.of(), List.of(), Map.of(), Map.of());

    /** A flow with its factors, which are per the flow's unit. */
    public record Characterised(ElementaryFlow flow, FlowFactors factors) {}

    public ImpactPins {
        indicators = List.copyOf(indicators);
        weightings = List.copyOf(weightings);
        flows = Map.copyOf(flows);
        products = Map.copyOf(products);
    }

    public boolean isEmpty() {
        return method.isEmpty();
    }

    /** Without the scores of the products with these references. */
    public ImpactPins without(Set<String> references) {
        Map<String, ProductScores> rest = new HashMap<>(products);
        rest.keySet().removeAll(references);
        return new ImpactPins(
                method, version, fingerprint, matching, name, credit, indicators, weightings, flows, rest);
    }

    /** With the answers of a later copy of the same method added. A copy of another method replaces this one. */
    public ImpactPins and(ImpactPins later) {
        if (later.isEmpty()) {
            return this;
        }
        if (!indicators.equals(later.indicators) || matching != later.matching) {
            return later;
        }
        Map<String, Characterised> allFlows = new HashMap<>(later.flows);
        allFlows.putAll(flows);
        Map<String, ProductScores> allProducts = new HashMap<>(later.products);
        allProducts.putAll(products);
        return new ImpactPins(
                method, version, fingerprint, matching, name, credit, indicators, weightings, allFlows, allProducts);
    }
}
