package org.heartwood.core.study;

import java.util.List;
import java.util.Map;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.packed.PackedValues;

/**
 * An alternative to the base study, as its differences.
 *
 * @param fields those of {@link Section#ADVICE} that are filled in
 */
public record VariantEntry(
        String id,
        String name,
        List<Difference> differences,
        @Internal Map<Field, String> fields) {
    /** The name under which the study itself appears beside its variants. */
    public static final String BASE = "base";

    /** A field of an entry with another value; "" empties it. Of the fields of plug-ins, it changes one alone. */
    public record Difference(String target, Field field, String value) {}

    public VariantEntry {
        differences = List.copyOf(differences);
        fields = Map.copyOf(fields);
    }

    public VariantEntry(String id, String name, List<Difference> differences) {
        this(id, name, differences, Map.of());
    }

    @Internal
    public VariantEntry with(List<Difference> others) {
        return new VariantEntry(id, name, others, fields);
    }

    Entry applyTo(Entry entry, Map<String, List<Difference>> byTarget) {
        Entry changed = entry.legs().isEmpty() || differences.isEmpty()
                ? entry
                : entry.withLegs(
                        entry.legs().stream().map(leg -> applyTo(leg, byTarget)).toList());
        return apply(changed, byTarget.getOrDefault(entry.id(), List.of()));
    }

    /** An entry with some differences of its own. The calculation and the window both show a variant through this. */
    @Internal
    public static Entry apply(Entry entry, List<Difference> differences) {
        Entry changed = entry;
        for (Difference difference : differences) {
            changed = changed.with(
                    difference.field,
                    difference.field.section() == Section.PLUGINS
                            ? PackedValues.merge(changed.get(difference.field), difference.value)
                            : difference.value);
            if (difference.field == Field.AMOUNT) {
                // The base's months no longer add up to this amount.
                changed = changed.with(Field.MONTHLY, "");
            }
        }
        return changed;
    }
}
