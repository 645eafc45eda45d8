package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.all;
import static org.heartwood.io.jsonld.internal.Entities.id;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.library.DataSet.Sharing;

/** Finds the allocation factors of one process. Of several for one thing, openLCA keeps the last. */
final class AllocationFactors {
    static final String PHYSICAL = "PHYSICAL_ALLOCATION";
    static final String ECONOMIC = "ECONOMIC_ALLOCATION";
    static final String CAUSAL = "CAUSAL_ALLOCATION";
    private static final String NONE = "NO_ALLOCATION";

    /** The one that the process names. */
    final Sharing.Method method;

    /** By their type and their product's id. */
    private final Map<List<String>, List<JsonNode>> factors;

    AllocationFactors(JsonNode process) {
        method = switch (process.path("defaultAllocationMethod").asText()) {
            case PHYSICAL -> Sharing.Method.PHYSICAL;
            case ECONOMIC -> Sharing.Method.ECONOMIC;
            case CAUSAL -> Sharing.Method.CAUSAL;
            case NONE -> Sharing.Method.NONE;
            default -> Sharing.Method.UNSTATED;
        };
        factors = all(process.path("allocationFactors"))
                .collect(Collectors.groupingBy(
                        factor -> List.of(factor.path("allocationType").asText(), id(factor.path("product")))));
    }

    /** openLCA 1.5 gave exchanges an id, and later releases a number within their process. */
    static String key(JsonNode exchange) {
        return exchange.path("internalId").asText(id(exchange));
    }

    Optional<JsonNode> of(Exchange function, String type) {
        return last(stated(function, type));
    }

    /** For those of the burdens that have one. */
    Map<Exchange, JsonNode> causal(Exchange function, List<Exchange> burdens) {
        Map<String, List<JsonNode>> byExchange =
                stated(function, CAUSAL).collect(Collectors.groupingBy(factor -> key(factor.path("exchange"))));
        byExchange.remove("");
        Map<Exchange, JsonNode> found = new IdentityHashMap<>();
        for (Exchange burden : byExchange.isEmpty() ? List.<Exchange>of() : burdens) {
            // Some files repeat an internal id, so the flow is compared too where the factor names it.
            last(byExchange.getOrDefault(key(burden.stated()), List.of()).stream()
                            .filter(factor -> List.of("", burden.flow().id())
                                    .contains(id(factor.path("exchange").path("flow")))))
                    .ifPresent(factor -> found.put(burden, factor));
        }
        return found;
    }

    private Stream<JsonNode> stated(Exchange function, String type) {
        return factors.getOrDefault(List.of(type, function.flow().id()), List.of()).stream();
    }

    private static Optional<JsonNode> last(Stream<JsonNode> factors) {
        return factors.reduce((earlier, later) -> later);
    }
}
