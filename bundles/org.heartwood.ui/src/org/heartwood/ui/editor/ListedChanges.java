package org.heartwood.ui.editor;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.UUID;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.edit.Edits;
import org.heartwood.edit.History;
import org.heartwood.edit.Refusal;
import org.heartwood.ui.api.Changes;

/** A plug-in's edit. It is listed first and made afterwards, so that none of the plug-in's code runs within a step of the history. */
final class ListedChanges implements Changes, History.Edit {
    private final List<History.Edit> listed = new ArrayList<>();
    private final List<PluginField> declared;

    ListedChanges(List<PluginField> declared) {
        this.declared = declared;
    }

    @Override
    public void set(String id, Field field, String value) {
        listed.add(edits -> edits.set(id, field, value));
    }

    @Override
    public void set(String id, String key, String value) {
        PluginField field = PluginTexts.find(declared, key)
                .orElseThrow(() -> new IllegalArgumentException("No plug-in declares the field " + key));
        listed.add(edits -> edits.set(id, field, value));
    }

    @Override
    public String addLine(String process, EntryType type, String name, Map<Field, String> values) {
        if (!type.isLine()) {
            throw new IllegalArgumentException(type + " is no type of line");
        }
        // Sorted, because Map.of has another order at each start.
        Map<Field, String> sorted = new TreeMap<>(values);
        // The study numbers its elements only when the edit is made.
        String line = "e" + UUID.randomUUID();
        listed.add(edits -> {
            edits.addLine(process, type, name, line);
            for (Map.Entry<Field, String> value : sorted.entrySet()) {
                edits.set(line, value.getKey(), value.getValue());
            }
        });
        return line;
    }

    @Override
    public void delete(String id) {
        listed.add(edits -> edits.delete(List.of(id)));
    }

    @Override
    public void apply(Edits edits) throws Refusal {
        for (History.Edit change : listed) {
            change.apply(edits);
        }
    }
}
