package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/** The worksheet of the study's own data: a field's name in the first column, and its value in the second. */
final class StudySheet {
    private StudySheet() {}

    static boolean is(Table table) {
        return Keywords.spellings(EntryType.STUDY.key(), EntryType.STUDY.label())
                .contains(Keywords.key(table.name()));
    }

    static void read(Table table, String source, InventoryBuilder study) {
        List<String> notes = new ArrayList<>();
        for (Table.Row row : table.rows()) {
            String value = row.cell(1);
            Optional<Field> field = EntryType.STUDY.fields().stream()
                    .filter(each -> Keywords.spellings(each.key(), each.label()).contains(Keywords.key(row.cell(0))))
                    .findFirst();
            Place place = Place.of(source, row.number(), new Origin.Column("B", row.cell(0)), null, "", Message.of(""));
            boolean heading = row == table.rows().get(0) && field.isEmpty();
            if (value.isEmpty() || heading) {
                continue;
            }
            if (field.isEmpty()) {
                notes.add(row.cell(0) + ": " + value);
                study.report(Finding.warning("sheet.study-field", place, TEXT.get("sheet.study-field")));
            } else if (field.get() == Field.NOTE) {
                notes.add(value);
            } else {
                String read = field.get() == Field.STAGES_LEFT_OUT ? stages(value, place, study) : value;
                if (!read.isEmpty()) {
                    study.study(field.get(), read);
                }
            }
        }
        if (!notes.isEmpty()) {
            study.study(Field.NOTE, String.join("\n", notes));
        }
    }

    private static String stages(String value, Place place, InventoryBuilder study) {
        Set<String> keys = new LinkedHashSet<>();
        for (String name : value.split("[,;，；、]")) {
            Keywords.choice(Field.STAGE, name)
                    .ifPresentOrElse(
                            keys::add,
                            () -> study.report(Finding.fault(
                                    "sheet.keyword",
                                    place,
                                    TEXT.get(
                                            "sheet.keyword",
                                            name.strip(),
                                            Arrays.stream(Stage.values())
                                                    .map(stage -> Keywords.typed(stage.key(), stage.label()))
                                                    .toList()))));
        }
        return String.join(" ", keys);
    }
}
