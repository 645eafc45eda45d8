package org.heartwood.store;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.study.Field;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.Property;

/**
 * Format 1 has no flows, and reading it gives a flow the commonest value of its exchanges. Where the flow had another, one
 * exchange that follows it is marked with a property, which release 1.0 keeps and ignores.
 */
final class FlowHints {
    static final String PROPERTY = "org.heartwood.follows-flow";

    /** Stands for the haulage among the keys of fields. */
    private static final String HAULAGE = "haulage";

    private FlowHints() {}

    /** The property's values by the exchanges' ids; empty if format 1 cannot give this flow back. */
    static Optional<Map<String, String>> of(Flow flow, List<Exchange> uses) {
        if (uses.isEmpty()
                || flow.getNote() != null
                || !flow.getProperties().isEmpty()
                || flow.getLegs().stream().anyMatch(leg -> leg.getNote() != null)) {
            return Optional.empty();
        }
        Map<String, String> hints = new HashMap<>();
        String unit = UsualValues.unit(uses);
        for (FlowValue shared : FlowValue.ALL) {
            Map<Field, String> held = shared.heldBy(flow);
            boolean sameUnit = !shared.isPerUnit() || unit.equals(OwnValues.get(flow, Field.UNIT));
            if (!held.isEmpty() && !(sameUnit && held.equals(UsualValues.of(shared, uses, unit)))) {
                Optional<Exchange> follower = uses.stream()
                        .filter(use -> sameUnit
                                && shared.isFollowedBy(use)
                                && shared.of(use).equals(held))
                        .findFirst();
                if (follower.isEmpty()) {
                    return Optional.empty();
                }
                hints.merge(follower.get().getId(), shared.field().key(), (keys, key) -> keys + " " + key);
            }
        }
        if (!flow.getLegs().isEmpty() && !Haulage.trips(flow).equals(UsualValues.haulage(uses))) {
            Optional<Exchange> follower =
                    uses.stream().filter(Haulage::isFollowedBy).findFirst();
            if (follower.isEmpty()) {
                return Optional.empty();
            }
            hints.merge(follower.get().getId(), HAULAGE, (keys, key) -> keys + " " + key);
        }
        return Optional.of(hints);
    }

    static Optional<Map<Field, String>> value(FlowValue shared, List<Exchange> uses) {
        return marked(uses, shared.field().key()).map(shared::of);
    }

    static Optional<List<Map<Field, String>>> haulage(List<Exchange> uses) {
        return marked(uses, HAULAGE).map(Haulage::trips);
    }

    private static Optional<Exchange> marked(List<Exchange> uses, String key) {
        return uses.stream()
                .filter(use -> !Elements.properties(use).isEmpty()
                        && Elements.properties(use).stream()
                                .anyMatch(property -> is(property)
                                        && List.of(String.valueOf(property.getValue())
                                                        .split(" "))
                                                .contains(key)))
                .findFirst();
    }

    static boolean is(Property property) {
        return PROPERTY.equals(property.getKey());
    }
}
