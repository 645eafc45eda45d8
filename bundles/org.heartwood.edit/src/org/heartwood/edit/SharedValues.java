package org.heartwood.edit;

import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.study.Field;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.TransportLeg;
import org.heartwood.store.Fields;
import org.heartwood.store.Snapshot;

/** Sets fields of many lines and legs at once. A value that all of a flow's lines are given becomes the flow's. */
public final class SharedValues {
    private SharedValues() {}

    /** @param values by the id of a line or a leg; "" empties a field */
    public static void set(Edits edits, Map<String, Map<Field, String>> values) throws Refusal {
        FlowEdits.requireBase(edits);
        Set<Flow> flows = new HashSet<>();
        for (var change : values.entrySet()) {
            Element element = edits.element(change.getKey());
            Map<Field, String> fields = new HashMap<>(Snapshot.entry(element).fields());
            fields.putAll(change.getValue());
            fields.values().removeIf(String::isEmpty);
            Fields.assign(element, fields, edits::find);
            if ((element instanceof TransportLeg ? element.eContainer() : element) instanceof Exchange exchange
                    && exchange.getFlow() != null) {
                flows.add(exchange.getFlow());
            }
        }
        edits.flows().forgetUnfollowed(flows);
    }
}
