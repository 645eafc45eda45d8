package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.analysis.version.ChangeKind;
import org.heartwood.analysis.version.Pair;
import org.heartwood.analysis.version.Values;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/**
 * One thing that an import does to a study.
 *
 * @param field that is changed; empty for what is added or removed as a whole
 */
public record Change(
        ChangeKind kind, String process, String code, String name, Optional<Field> field, String was, String now) {
    /** {@link #was} or {@link #now}, with a tick or a choice in words. */
    public Message inWords(String value, List<PluginField> declared) {
        return field.map(each -> each.section() == Section.PLUGINS
                        ? PluginTexts.list(declared, each, value)
                        : Values.inWords(each, value))
                .orElse(Message.of(value));
    }

    /** What differs between two states of a study, in the order of the later one. A process that comes or goes is one change. */
    static List<Change> between(Inventory before, Inventory after) {
        List<Change> changes = new ArrayList<>();
        for (Pair pair : Pair.between(before, after)) {
            if (pair.kind() == ChangeKind.CHANGED) {
                fields(pair.processName(), pair.now(), pair.was(), pair.now(), changes);
                for (int i = 0;
                        i < Math.max(pair.was().legs().size(), pair.now().legs().size());
                        i++) {
                    fields(pair.processName(), pair.now(), leg(pair.was(), i), leg(pair.now(), i), changes);
                }
            } else if (!pair.withProcess()) {
                changes.add(whole(pair));
            }
        }
        return changes;
    }

    private static Change whole(Pair pair) {
        Entry coded = pair.process()
                .filter(process ->
                        process.entry() == pair.entry() && process.outputs().size() == 1)
                .map(process -> process.outputs().get(0))
                .orElse(pair.entry());
        return new Change(
                pair.kind(),
                pair.processName(),
                coded.get(Field.CODE),
                pair.entry().name(),
                Optional.empty(),
                amount(pair.was()),
                amount(pair.now()));
    }

    private static Entry leg(Entry line, int index) {
        return index < line.legs().size() ? line.legs().get(index) : Entry.of("", EntryType.LEG, Map.of());
    }

    /** A link is an id, which says nothing to a reader; the process that comes or goes with it is listed. */
    private static void fields(String process, Entry subject, Entry was, Entry now, List<Change> changes) {
        if (was.fields().equals(now.fields())) {
            return;
        }
        for (Field field : now.type().fields()) {
            if (!was.get(field).equals(now.get(field)) && !Entry.REFERENCES.contains(field)) {
                boolean quantity = field == Field.AMOUNT || field == Field.MONTHLY;
                changes.add(new Change(
                        ChangeKind.CHANGED,
                        process,
                        subject.get(Field.CODE),
                        subject.name(),
                        Optional.of(field),
                        quantity && was.has(field) ? amount(was) : was.get(field),
                        quantity && now.has(field) ? amount(now) : now.get(field)));
            }
        }
    }

    private static String amount(Entry entry) {
        double sum = Amounts.of(entry);
        String amount = entry.has(Field.AMOUNT) ? entry.get(Field.AMOUNT) : Double.isNaN(sum) ? "" : Numbers.brief(sum);
        return amount.isEmpty() ? "" : amount + " " + entry.get(Field.UNIT);
    }
}
