package org.heartwood.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.study.Field;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.TransportLeg;
import org.heartwood.store.Fields;
import org.heartwood.store.FlowValue;
import org.heartwood.store.Flows;
import org.heartwood.store.Haulage;
import org.heartwood.store.Snapshot;

/** Sets fields of many lines and legs at once. A value that all of a flow's lines are given becomes the flow's. */
public final class SharedValues {
    private SharedValues() {}

    /** @param values by the id of a line or a leg; "" empties a field */
    public static void set(Edits edits, Map<String, Map<Field, String>> values) throws Refusal {
        FlowEdits.requireBase(edits);
        Set<Flow> flows = new HashSet<>();
        for (String id : values.keySet()) {
            Element element = edits.element(id);
            if ((element instanceof TransportLeg ? element.eContainer() : element) instanceof Exchange exchange
                    && exchange.getFlow() != null) {
                flows.add(exchange.getFlow());
            }
        }
        Map<String, Map<Field, String>> rest = new LinkedHashMap<>(values);
        Flows.uses(edits.study).forEach((flow, uses) -> {
            if (flows.contains(flow)) {
                setOnFlow(edits, flow, uses, rest);
            }
        });
        for (var change : rest.entrySet()) {
            Element element = edits.element(change.getKey());
            Map<Field, String> fields = new HashMap<>(Snapshot.entry(element).fields());
            fields.putAll(change.getValue());
            fields.values().removeIf(String::isEmpty);
            Fields.assign(element, fields, edits::find);
        }
        if (!rest.isEmpty()) {
            edits.flows().forgetUnfollowed(flows);
        }
    }

    /** Lines that follow their flow, and all get the same, need not be touched. They are taken out of {@code values}. */
    private static void setOnFlow(Edits edits, Flow flow, List<Exchange> uses, Map<String, Map<Field, String>> values) {
        List<FlowValue> shared = values.getOrDefault(uses.get(0).getId(), Map.of()).keySet().stream()
                .map(FlowValue::of)
                .distinct()
                .toList();
        String unit = Fields.get(flow, Field.UNIT);
        if (uses.stream()
                .allMatch(use -> Fields.get(use, Field.UNIT).equals(unit)
                        && shared.stream().allMatch(value -> value != null && value.isFollowedBy(use)))) {
            setIfAlike(edits, flow, uses, values);
        }
        for (TransportLeg leg : flow.getLegs()) {
            setIfAlike(
                    edits,
                    leg,
                    uses.stream()
                            .flatMap(use -> Haulage.legs(use).stream())
                            .filter(own -> own.getFollows() == leg)
                            .toList(),
                    values);
        }
    }

    private static void setIfAlike(
            Edits edits,
            Element shared,
            List<? extends @NonNull Element> followers,
            Map<String, Map<Field, String>> values) {
        List<Map<Field, String>> given = followers.stream()
                .map(follower -> values.getOrDefault(follower.getId(), Map.of()))
                .distinct()
                .toList();
        if (given.size() == 1) {
            given.get(0).forEach((field, value) -> edits.put(shared, field, value));
            followers.forEach(follower -> values.remove(follower.getId()));
        }
    }
}
