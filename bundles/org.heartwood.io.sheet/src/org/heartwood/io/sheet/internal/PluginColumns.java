package org.heartwood.io.sheet.internal;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** The headings of plug-ins' fields: a field's label in either language, or its key. Heartwood's own headings come first. */
record PluginColumns(List<PluginField> fields) {
    /** The field that a heading names, with the unit in its brackets. */
    record Named(PluginField field, String unit) {
        /** A number or a formula takes its heading's unit, unless it has one of its own. */
        String withUnit(String cell, boolean isFormula) {
            return field.kind() == PluginField.Kind.NUMBER && isFormula && !unit.isEmpty() && !unit.equals(field.unit())
                    ? cell + " " + unit
                    : cell;
        }
    }

    /** Those that are columns of the inventory. */
    static PluginColumns ofRows(List<PluginField> all) {
        return new PluginColumns(all.stream()
                .filter(field -> !field.types().contains(EntryType.STUDY))
                .toList());
    }

    /** Those that are rows of the study's worksheet. */
    static PluginColumns ofStudy(List<PluginField> all) {
        return new PluginColumns(all.stream()
                .filter(field -> field.types().contains(EntryType.STUDY))
                .toList());
    }

    /** Those that are columns of a bill of materials, whose rows are no processes. */
    static PluginColumns ofParts(List<PluginField> all) {
        return new PluginColumns(ofRows(all).fields.stream()
                .filter(field -> !field.types().contains(EntryType.PROCESS))
                .toList());
    }

    Map<Heading, Named> among(List<Heading> headings) {
        Map<Heading, Named> found = new LinkedHashMap<>();
        headings.forEach(heading -> find(heading.text()).ifPresent(named -> found.put(heading, named)));
        return found;
    }

    static Origin addedTo(Origin origin, Map<Heading, Named> columns) {
        Map<String, Origin.Column> places = new HashMap<>(origin.columns());
        columns.forEach((heading, named) -> places.put(named.field.key(), heading.origin()));
        return new Origin(origin.file(), places);
    }

    /** Empty if no field has the heading, or several have. */
    Optional<Named> find(String heading) {
        if (fields.isEmpty()) {
            return Optional.empty();
        }
        String unit = Column.of(0, heading).detail();
        String bare = Names.keyword(heading.replaceFirst("(?s)[(\\[（【].*", ""));
        List<Named> found = fields.stream()
                .flatMap(field -> Stream.of(field.label(), field.heading())
                                .anyMatch(name ->
                                        Names.spellings(field.key(), name).contains(Names.keyword(heading)))
                        ? Stream.of(new Named(field, ""))
                        : Names.spellings(field.key(), field.label()).contains(bare)
                                ? Stream.of(new Named(field, unit))
                                : Stream.empty())
                .toList();
        return found.size() == 1 ? Optional.of(found.get(0)) : Optional.empty();
    }

    /** The key, where the label would be read as something else. */
    Message heading(PluginField field) {
        return locale -> isOwn(field, locale) ? field.heading().in(locale) : field.key();
    }

    private boolean isOwn(PluginField field, Locale locale) {
        String heading = field.heading().in(locale);
        return find(heading).isPresent()
                && (field.types().contains(EntryType.STUDY)
                        ? StudySheet.field(heading).isEmpty()
                        : Column.of(0, heading).kind() == Column.Kind.UNKNOWN
                                && BomRole.of(Heading.of(heading))
                                        .filter(usual -> usual.role() == BomRole.CODE)
                                        .isEmpty());
    }
}
