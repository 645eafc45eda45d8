package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** The worksheet of the study's own data: a field's name in the first column, and its value in the second. */
final class StudySheet {
    private StudySheet() {}

    static boolean is(Table table) {
        return Names.spellings(EntryType.STUDY.key(), EntryType.STUDY.label()).contains(Names.keyword(table.name()));
    }

    /** The worksheets that hold the inventory, if it names them. */
    static List<String> worksheets(Table table) {
        return table.rows().stream()
                .filter(StudySheet::listsWorksheets)
                .flatMap(row -> Arrays.stream(row.cell(1).split("[;；\n]")))
                .map(Table::trim)
                .filter(name -> !name.isEmpty())
                .toList();
    }

    private static boolean listsWorksheets(Table.Row row) {
        return Names.spellings("worksheets", TEXT.get("worksheets")).contains(Names.keyword(row.cell(0)));
    }

    /** The source of a row such as "Does not occur: Water". */
    private static Optional<Source> absent(Table.Row row) {
        return absentName(row).flatMap(Source::named);
    }

    private static Optional<String> absentName(Table.Row row) {
        String[] parts = row.cell(0).split("[:：]", 2);
        return parts.length == 2
                        && Names.spellings(Field.ABSENT.key(), Field.ABSENT.label())
                                .contains(Names.keyword(parts[0]))
                ? Optional.of(parts[1].strip())
                : Optional.empty();
    }

    /** The field of Heartwood's own that a row's name stands for. */
    static Optional<Field> field(String name) {
        return fields().filter(each -> Names.spellings(each.key(), each.label()).contains(Names.keyword(name)))
                .findFirst();
    }

    private static Stream<Field> fields() {
        return EntryType.STUDY.fields().stream()
                .filter(field -> field.section() != Section.ADVICE && field.section() != Section.PLUGINS);
    }

    static void read(Table table, String source, InventoryBuilder study) {
        List<String> notes = new ArrayList<>();
        String absences = "";
        var plugins = PluginColumns.ofStudy(study.pluginFields());
        Map<Field, String> held = new EnumMap<>(Field.class);
        for (Table.Row row : table.rows()) {
            String value = row.cell(1);
            Optional<Field> field = field(row.cell(0));
            Optional<PluginColumns.Named> named = field.isEmpty() ? plugins.find(row.cell(0)) : Optional.empty();
            Place place = Place.of(source, row.number(), new Origin.Column("B", row.cell(0)), null, "", Message.of(""));
            boolean heading = row == table.rows().get(0) && field.isEmpty() && named.isEmpty();
            if (value.isEmpty()
                    || listsWorksheets(row)
                    || heading && absent(row).isEmpty()) {
                continue;
            }
            row.mark(1, Mark.Kind.STRUCK)
                    .or(() -> row.mark(1, Mark.Kind.PARTLY_STRUCK))
                    .ifPresent(mark ->
                            study.skipped("sheet.struck-text", place, TEXT.get("sheet.struck-text", mark.detail())));
            if (row.isStruck(1)) {
                continue;
            }
            if (row.hidden()) {
                study.assumed("sheet.hidden-row", place, TEXT.get("sheet.hidden-row"));
            }
            if (absent(row).isPresent()) {
                absences = absent(row).get().declare(absences, value);
            } else if (field.equals(Optional.of(Field.ABSENT))) {
                absences = (absences + "\n" + value).strip();
            } else if (named.isPresent()) {
                PluginField declared = named.get().field();
                String typed = named.get()
                        .withUnit(
                                value,
                                Typed.tryParse(value)
                                        .filter(each -> each.unit().isEmpty())
                                        .isPresent());
                declared.putInto(held, typed);
            } else if (field.isEmpty()) {
                notes.add(row.cell(0) + ": " + value);
                study.unplaced(
                        "sheet.study-field",
                        place,
                        absentName(row)
                                .map(name -> TEXT.get(
                                        "sheet.unknown-source",
                                        name,
                                        Stream.of(Source.values())
                                                .map(Source::label)
                                                .toList()))
                                .orElseGet(() -> unknown(row.cell(0))));
            } else if (field.get() == Field.NOTE) {
                notes.add(value);
            } else {
                String read = field.get() == Field.STAGES_LEFT_OUT
                        ? stages(value, place, study)
                        : Keywords.choice(field.get(), value).orElse(value);
                if (!read.isEmpty()) {
                    study.study(field.get(), read);
                }
            }
        }
        held.forEach(study::study);
        if (!absences.isEmpty()) {
            study.study(Field.ABSENT, absences);
        }
        if (!notes.isEmpty()) {
            study.study(Field.NOTE, String.join("\n", notes));
        }
    }

    /** Suggests the fields whose label is a part of the name, or the other way round. */
    private static Message unknown(String name) {
        String typed = Names.keyword(name);
        List<Message> alike = fields().filter(field -> typed.length() > 1)
                .filter(field -> Names.spellings(field.key(), field.label()).stream()
                        .anyMatch(label -> label.length() > 2 && typed.contains(label) || label.contains(typed)))
                .map(Field::label)
                .limit(3)
                .toList();
        return alike.isEmpty() ? TEXT.get("sheet.study-field") : TEXT.get("sheet.study-field-like", alike);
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
