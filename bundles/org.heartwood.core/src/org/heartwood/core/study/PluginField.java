package org.heartwood.core.study;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/**
 * A field that a plug-in declares through {@code org.heartwood.core.fields}. Heartwood makes these, and may add components.
 * It serves what reads or writes a value as it is typed, such as an importer. A calculation reads {@link FieldValues}.
 *
 * @param key the plug-in's symbolic name, a dot, and the field's id
 * @param types of the entries that have it
 * @param unit that a bare number is in, or ""
 * @param least that a number may be; infinite if there is no limit, as is {@code most}
 * @param choices the labels by what is stored, in their order; none for a field that is free
 * @since 1.1
 */
public record PluginField(
        String key,
        Field holder,
        Set<EntryType> types,
        Kind kind,
        Message label,
        Message meaning,
        String unit,
        double least,
        double most,
        Map<String, Message> choices,
        @Internal Contributor contributor) {
    private static final Pattern DATE = Pattern.compile("(\\d{4})\\s*[-/.年]\\s*(\\d\\d?)\\s*[-/.月]\\s*(\\d\\d?)\\s*日?");

    /** What a field holds. */
    public enum Kind {
        /** One line. */
        TEXT,
        /** A number or a formula, which may have a unit after it. */
        NUMBER,
        /** Stored as {@code yes} or {@code no}. A blank is neither. */
        YES_NO,
        CHOICE,
        /** Stored as in {@code 2025-03-31}. */
        DATE
    }

    /**
     * Who declares a field.
     *
     * @param group the heading that forms show it under
     * @param plugin the name and version of a user's plug-in; "" for one that is built in
     */
    @Internal
    public record Contributor(Message group, String plugin) {}

    @Internal
    public PluginField {
        types = Set.copyOf(types);
        choices = Collections.unmodifiableMap(new LinkedHashMap<>(choices));
    }

    /** The label, with the unit that a bare number is in. */
    public Message heading() {
        return unit.isEmpty() ? label : CoreMessages.TEXT.get("heading", label, unit);
    }

    /** What is typed in this field of the entry, with a choice as its id; "" if it is blank. */
    public String textOf(Entry entry) {
        return textIn(entry.get(holder));
    }

    /** Puts a value among the fields that an importer gives an entry. A choice may be given by its label. */
    public void putInto(Map<Field, String> fields, String typed) {
        fields.put(holder, put(fields.getOrDefault(holder, ""), typed));
    }

    /** What is stored for it in the text of its holder; "" if it is blank. A bare number in an earlier unit of the field is given that unit. */
    public String textIn(String held) {
        return PackedValues.find(held, key)
                .map(value -> value.unit().isEmpty() || value.unit().equals(unit) || !isBare(value.text())
                        ? value.text()
                        : value.text() + " " + value.unit())
                .orElse("");
    }

    private static boolean isBare(String text) {
        return Typed.tryParse(text).filter(typed -> typed.unit().isEmpty()).isPresent();
    }

    /** The text of its holder with another value for it; "" empties it. A choice may be given by its label. */
    public String put(String held, String typed) {
        String text = typed.strip();
        return PackedValues.merge(
                held, new PackedValues.Value(key, stored(text).orElse(text), kind == Kind.NUMBER, unit).line());
    }

    /** What is stored for a choice, an answer or a date as people write it; empty if it is none. Other kinds stay as typed. */
    @Internal
    public Optional<String> stored(String typed) {
        String word = Names.keyword(typed);
        return switch (kind) {
            case TEXT, NUMBER -> Optional.of(typed);
            case DATE -> date(typed);
            case YES_NO ->
                Set.of("yes", "y", "true", "1", "是", "✓", "√").contains(word)
                        ? Optional.of("yes")
                        : Optional.of("no")
                                .filter(no -> Set.of(no, "n", "false", "0", "否").contains(word));
            case CHOICE ->
                choices.keySet().stream()
                        .filter(choice -> Names.spellings(choice, shown(choice)).contains(word))
                        .findFirst();
        };
    }

    /** What is stored, with a choice in the reader's language. */
    public Message shown(String stored) {
        return choices.getOrDefault(stored, Message.of(stored));
    }

    private static Optional<String> date(String typed) {
        Matcher parts = DATE.matcher(typed);
        try {
            return parts.matches()
                    ? Optional.of(LocalDate.of(
                                    Integer.parseInt(parts.group(1)),
                                    Integer.parseInt(parts.group(2)),
                                    Integer.parseInt(parts.group(3)))
                            .toString())
                    : Optional.empty();
        } catch (DateTimeException noSuchDay) {
            return Optional.empty();
        }
    }
}
