package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block.Tone;

/** The values in plug-ins' fields, as the calculation has taken them, and what each field means. */
record PluginFieldsText(Draft draft, Subject subject) {
    private static final int MOST_ROWS = 200;

    void write() {
        Result result = subject.result();
        if (result.fieldValues().isEmpty()) {
            return;
        }
        Set<List<String>> rows = new LinkedHashSet<>();
        Set<PluginField> used = new LinkedHashSet<>();
        var namesakes = new Namesakes(result.inventory());
        for (PluginField field : subject.catalog().fields()) {
            entries()
                    .filter(entry -> field.types().contains(entry.type()))
                    .forEach(entry -> PluginTexts.calculated(field, result.values(entry))
                            .ifPresent(value -> {
                                used.add(field);
                                rows.add(List.of(
                                        draft.show(field.heading()),
                                        draft.show(name(entry, field, namesakes)),
                                        draft.show(value)));
                            }));
        }
        if (rows.isEmpty()) {
            return;
        }
        if (!subject.secrets().isEmpty()) {
            // Nothing says whether a plug-in's field tells the recipe, a supplier or the output.
            draft.withheld();
            return;
        }
        draft.say("plugin-fields.lead", draft.numbering.nextTable());
        Draft.Rows table = draft.table(TEXT.get("plugin-fields.table"), "field", "item", "value");
        rows.stream().limit(MOST_ROWS).forEach(row -> table.add(Tone.BODY, row));
        draft.rest(rows.size(), MOST_ROWS);
        draft.note(used.stream()
                .map(field -> TEXT.get("plugin-fields.meaning", field.label(), field.meaning()))
                .toList());
        List<String> plugins = used.stream()
                .map(field -> field.contributor().plugin())
                .filter(plugin -> !plugin.isEmpty())
                .distinct()
                .toList();
        if (!plugins.isEmpty()) {
            draft.note("plugin-fields.plugins", plugins);
        }
    }

    private Stream<Entry> entries() {
        return subject.result().inventory().entries();
    }

    private Message name(Entry entry, PluginField field, Namesakes namesakes) {
        if (entry.type() == EntryType.STUDY) {
            return field.holder() == Field.PRODUCT_PLUGIN_VALUES ? subject.product() : TEXT.get("plugin-fields.study");
        }
        return namesakes.placed(Message.of(entry.name()), entry.id());
    }
}
