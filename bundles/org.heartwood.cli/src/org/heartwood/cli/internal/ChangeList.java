package org.heartwood.cli.internal;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.analysis.version.ChangeKind;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.edit.factory.Change;

/** What an import has changed, added and removed. */
record ChangeList(Console console, List<Change> changes) {
    void print() {
        List<PluginField> declared = console.catalog().fields();
        var table = new TextTable(console, "change", "process", "code", "name", "field", "was", "now");
        changes.forEach(change -> table.add(
                change.kind().label(),
                change.process(),
                change.code(),
                change.name(),
                change.field().map(Field::label).orElse(Message.of("")),
                change.inWords(change.was(), declared),
                change.inWords(change.now(), declared)));
        table.print();
        console.print(console.text(
                "import.changes", count(ChangeKind.CHANGED), count(ChangeKind.ADDED), count(ChangeKind.REMOVED)));
    }

    private int count(ChangeKind kind) {
        return of(kind).size();
    }

    private List<Change> of(ChangeKind kind) {
        return changes.stream().filter(change -> change.kind() == kind).toList();
    }

    Map<String, @Nullable Object> json() {
        Map<String, @Nullable Object> json = Json.object();
        for (ChangeKind kind : ChangeKind.values()) {
            json.put(
                    kind.key(),
                    of(kind).stream()
                            .map(change -> Json.object(
                                    "process",
                                    change.process(),
                                    "code",
                                    orNull(change.code()),
                                    "name",
                                    change.name(),
                                    "field",
                                    orNull(change.field().map(Field::key).orElse("")),
                                    "was",
                                    orNull(change.was()),
                                    "now",
                                    orNull(change.now())))
                            .toList());
        }
        return json;
    }

    private static @Nullable String orNull(String text) {
        return text.isEmpty() ? null : text;
    }
}
