package org.heartwood.core.study;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.annotation.Internal;

/**
 * A line, output, parameter, haulage leg, process or the study itself, with its fields as they were typed.
 *
 * @param fields only those that are filled in
 * @param properties marks that no form shows, by namespaced key. The values of a {@link PluginField} are among the fields
 * @param row its row in the sheet that it was read from, or 0
 */
public record Entry(
        String id,
        EntryType type,
        Map<Field, String> fields,
        List<Entry> legs,
        List<Evidence> evidence,
        Map<String, String> properties,
        int row) {

    /** The fields that hold the id of another entry. */
    @Internal
    public static final List<Field> REFERENCES = List.of(Field.PROVIDER, Field.PRODUCT, Field.PARAMETER_SCOPE);

    public Entry {
        fields = FieldMap.copyOf(fields);
        legs = List.copyOf(legs);
        evidence = List.copyOf(evidence);
        properties = Map.copyOf(properties);
    }

    public static Entry of(String id, EntryType type, Map<Field, String> fields) {
        return new Entry(id, type, fields, List.of(), List.of(), Map.of(), 0);
    }

    /** The field's text, or "" if it is blank. */
    public String get(Field field) {
        return ((FieldMap) fields).text(field);
    }

    public boolean has(Field field) {
        return ((FieldMap) fields).has(field);
    }

    /** Whether a document is attached, and not only named. */
    public boolean isEvidenced() {
        for (Evidence document : evidence) {
            if (document.isAttached()) {
                return true;
            }
        }
        return false;
    }

    public String name() {
        return get(Field.NAME);
    }

    public Optional<Stage> stage() {
        return has(Field.STAGE) ? Stage.parse(get(Field.STAGE)) : Optional.empty();
    }

    /** A copy with one field changed; "" empties it. */
    public Entry with(Field field, String value) {
        FieldMap own = FieldMap.copyOf(fields);
        FieldMap changed = value.isEmpty() ? own.without(field) : own.with(field, value);
        return new Entry(id, type, changed, legs, evidence, properties, row);
    }

    Entry withLegs(List<Entry> newLegs) {
        return new Entry(id, type, fields, newLegs, evidence, properties, row);
    }
}
