package org.heartwood.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.TreeMap;
import org.eclipse.emf.ecore.util.EcoreUtil;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.store.Elements;
import org.heartwood.store.Flows;
import org.heartwood.store.Snapshot;

/** Replaces a line by one of another type, with its id, its place in the diagram and its changes in the variants. */
final class Retyping {
    private Retyping() {}

    static void retype(Edits edits, String id, EntryType type) throws Refusal {
        Element old = edits.element(id);
        Entry entry = Snapshot.entry(old);
        if (entry.type() == type) {
            return;
        }
        edits.requireOwn(id);
        if (!entry.type().isLine() || !type.isLine()) {
            throw new Refusal("retype");
        }
        if (!entry.legs().isEmpty() && !type.takesHaulage()) {
            throw new Refusal("no-field", EntryType.LEG.label(), type.label());
        }
        var line = (LineExchange) Elements.create(type, id);
        var former = (LineExchange) old;
        List<String> notes = new ArrayList<>(entry.has(Field.NOTE) ? List.of(entry.get(Field.NOTE)) : List.of());
        new TreeMap<>(entry.fields()).forEach((field, value) -> {
            boolean fits = field == Field.PROVIDER
                    ? type.drawsOn(Elements.type(former.getProvider()))
                    : type.fields().contains(field);
            if (fits) {
                edits.put(line, field, value);
            } else if (field != Field.PROVIDER) {
                notes.add(field.key() + ": " + value);
            }
        });
        edits.put(line, Field.NOTE, String.join("\n", notes));
        entry.evidence().forEach(evidence -> Elements.addEvidence(line, evidence));
        Flows.move(former, null);
        line.getLegs().addAll(List.copyOf(former.getLegs()));
        line.getProperties().addAll(List.copyOf(former.getProperties()));
        edits.study.getDiagram().getNodes().stream()
                .filter(node -> node.getElement() == old)
                .forEach(node -> node.setElement(line));
        edits.study.getVariants().stream()
                .flatMap(variant -> variant.getChanges().stream())
                .filter(change -> change.getTarget() == old)
                .forEach(change -> change.setTarget(line));
        EcoreUtil.replace(old, line);
        edits.adopt(line);
    }
}
