package org.heartwood.edit;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.ValueChange;
import org.heartwood.store.Fields;

/** A term of recycling names its provider, and so has to follow when that is renamed. */
final class RecyclingNames {
    private RecyclingNames() {}

    /** Nothing follows unless the {@code renamed} are all the processes and outputs of the old name. */
    static void follow(Edits edits, List<? extends Element> renamed, String old, String name) {
        List<UnitProcess> processes = edits.study.getSystem().getProcesses();
        List<LineExchange> lines = processes.stream()
                .flatMap(process -> process.getLines().stream())
                .filter(line -> line.getRecycling() != null)
                .toList();
        List<ValueChange> varied = edits.study.getVariants().stream()
                .flatMap(variant -> variant.getChanges().stream())
                .filter(ValueChange.class::isInstance)
                .map(ValueChange.class::cast)
                .filter(change -> change.getValue() != null
                        && CircularFootprint.BURDENS.stream()
                                .anyMatch(field -> field.key().equals(change.getField())))
                .toList();
        if (lines.isEmpty() && varied.isEmpty() || old.isEmpty() || name.isEmpty()) {
            return;
        }
        String key = Names.key(old);
        List<Element> namesakes = processes.stream()
                .flatMap(process -> Stream.<Element>concat(Stream.of(process), process.getOutputs().stream()))
                .filter(each -> Names.key(Fields.get(each, Field.NAME)).equals(key))
                .toList();
        if (namesakes.isEmpty() || !renamed.containsAll(namesakes)) {
            return;
        }
        for (LineExchange line : lines) {
            CircularFootprint.BURDENS.stream()
                    .filter(field -> Names.key(Fields.get(line, field)).equals(key))
                    .forEach(field -> edits.put(line, field, name));
        }
        varied.stream()
                .filter(change -> Names.key(change.getValue()).equals(key))
                .forEach(change -> change.setValue(name));
    }
}
