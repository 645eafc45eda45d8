package org.heartwood.ui.meanings;

import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.edit.Cell;
import org.heartwood.edit.table.Column;

/** What a field, a control or a column means. A standard may have a clause for its {@code field}. */
public record Meaning(Message text, Optional<Field> field) {
    private static final Messages TEXT = new Messages(Meaning.class);

    /** The diagram's card and the offer of stored carbon name a control by a field's key, after a prefix. */
    private static final Pattern PREFIX = Pattern.compile("^(card|offer)-");

    public static Meaning of(Field field) {
        return new Meaning(TEXT.get("field." + field.key()), Optional.of(field));
    }

    public static Meaning of(PluginField field) {
        return new Meaning(field.meaning(), Optional.empty());
    }

    public static Meaning of(Cell cell) {
        return cell.declared()
                .map(Meaning::of)
                .or(() -> cell.field().map(Meaning::of))
                .orElseGet(() -> of(cell.key()));
    }

    public static Meaning of(Column column) {
        return column instanceof Column.Input input ? of(input.cell()) : of(column.key());
    }

    /** By a key of this package's messages, or else by a field's key. */
    public static Meaning of(String key) {
        return exactly(key).orElseThrow(() -> new IllegalArgumentException("No meaning is written for " + key));
    }

    private static Optional<Meaning> exactly(String key) {
        return TEXT.has(key)
                ? Optional.of(new Meaning(TEXT.get(key), Optional.empty()))
                : Field.parse(key).filter(field -> TEXT.has("field." + key)).map(Meaning::of);
    }

    /** That of a control, by the name that {@link Ui#named} has given it. */
    public static Optional<Meaning> named(String name) {
        return exactly(name)
                .or(() -> exactly(PREFIX.matcher(name).replaceFirst("")))
                .or(() -> exactly(name.substring(0, name.lastIndexOf('-') + 1)));
    }

    /** With the field's clause in that standard, if it has one. */
    public Message under(Optional<Standard> standard) {
        String clause = standard.flatMap(own -> field.map(own::clauseOf)).orElse("");
        if (clause.isEmpty()) {
            return text;
        }
        Message place = TEXT.get(Character.isDigit(clause.charAt(0)) ? "numbered" : "lettered", clause);
        return TEXT.get("clause", text, standard.orElseThrow().designation(), place);
    }
}
