package org.heartwood.edit;

import java.util.List;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;

/** Sets a plug-in's field as the user types it. */
final class PluginEdits {
    private PluginEdits() {}

    static void set(Edits edits, String id, PluginField field, String typed) throws Refusal {
        Element element = edits.element(id);
        Field holder = field.holder();
        String held = Fields.get(element, holder);
        if (!typed.isBlank() && !field.types().contains(Elements.type(element))) {
            throw new Refusal("no-field", field.label(), Elements.type(element).label());
        }
        if (!typed.isBlank()
                && !field.choices().isEmpty()
                && field.stored(typed).isEmpty()) {
            throw new Refusal(
                    "keyword", typed.strip(), List.copyOf(field.choices().values()));
        }
        edits.set(id, holder, field.put(held, typed));
        if (element instanceof Flow flow) {
            // A line that overrides one of the flow's plug-in fields holds them all, and still follows it in the
            // others.
            for (Exchange use : edits.uses.of(flow)) {
                String own = Fields.get(use, holder);
                if (field.textIn(own).equals(field.textIn(held))) {
                    edits.put(use, holder, field.put(own, typed));
                }
            }
        }
    }
}
