package org.heartwood.edit;

import static org.heartwood.edit.Refusal.TEXT;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.model.Exchange;
import org.heartwood.model.LineExchange;
import org.heartwood.model.StorageExchange;
import org.heartwood.model.TransportExchange;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Fields;

/** The columns of the inventory table that can be typed in, as text in the user's language. */
public enum Cell {
    PROCESS(null),
    TYPE(null),
    NAME(Field.NAME),
    AMOUNT(Field.AMOUNT),
    UNIT(Field.UNIT),
    FACTOR(Field.FACTOR),
    DISTANCE(Field.DISTANCE),
    VEHICLE(Field.VEHICLE),
    STAGE(Field.STAGE);

    /** From left to right, in the table and on the clipboard. */
    public static final List<Cell> ROW = List.of(PROCESS, TYPE, NAME, AMOUNT, UNIT, FACTOR, DISTANCE, VEHICLE, STAGE);

    private final @Nullable Field field;

    Cell(@Nullable Field field) {
        this.field = field;
    }

    public Optional<Field> field() {
        return Optional.ofNullable(field);
    }

    public int column() {
        return ROW.indexOf(this);
    }

    public Message heading() {
        return field().map(Field::heading)
                .orElseGet(() -> this == PROCESS ? EntryType.PROCESS.label() : TEXT.get("type"));
    }

    public boolean appliesTo(Exchange row) {
        EntryType type = Elements.type(row);
        return switch (this) {
            case TYPE -> type.isLine();
            case FACTOR, DISTANCE -> type.takesHaulage();
            case VEHICLE -> type.takesHaulage() && type != EntryType.TRANSPORT;
            default -> true;
        };
    }

    public String get(Exchange row, Locale locale) {
        var process = (UnitProcess) row.eContainer();
        return switch (this) {
            case PROCESS -> Fields.get(process, Field.NAME);
            case TYPE -> Elements.type(row).label().in(locale);
            case DISTANCE, VEHICLE ->
                Fields.get(
                        row instanceof LineExchange line
                                        && !(row instanceof TransportExchange)
                                        && !line.getLegs().isEmpty()
                                ? line.getLegs().get(0)
                                : row,
                        field().orElseThrow());
            case STAGE ->
                Stage.parse(Fields.get(row instanceof LineExchange ? row : process, Field.STAGE))
                        .map(stage -> stage.label().in(locale))
                        .orElse("");
            default -> Fields.get(row, field().orElseThrow());
        };
    }

    /** As {@link #get}, with what is not typed in the cell: a link's provider, and the unit that a factor is per. */
    public String show(Exchange row, Locale locale) {
        if (this != FACTOR) {
            return get(row, locale);
        }
        return row instanceof LineExchange line && line.getProvider() != null && !(row instanceof StorageExchange)
                ? "← " + ((UnitProcess) line.getProvider().eContainer()).getName()
                : (get(row, locale) + " " + Fields.get(row, Field.FACTOR_UNIT)).strip();
    }

    public void set(Edits edits, String id, String typed) throws Refusal {
        var row = (Exchange) edits.element(id);
        String text = typed.strip();
        if (text.isEmpty() && !appliesTo(row)) {
            return;
        }
        switch (this) {
            case PROCESS -> {
                Optional<UnitProcess> named = process(edits, text);
                if (named.isPresent() && row instanceof LineExchange) {
                    edits.moveLine(id, named.get().getId());
                } else if (!text.isEmpty()) {
                    edits.set(edits.process(id).getId(), Field.NAME, text);
                }
            }
            case TYPE -> edits.retype(id, type(text));
            case DISTANCE, VEHICLE -> edits.setHaulage(id, field().orElseThrow(), text);
            case STAGE ->
                edits.set(
                        row instanceof LineExchange ? id : edits.process(id).getId(),
                        Field.STAGE,
                        text.isEmpty()
                                ? ""
                                : keyword(text, List.of(Stage.values()), Stage::key, Stage::label)
                                        .key());
            default -> edits.set(id, field().orElseThrow(), text);
        }
    }

    static Optional<UnitProcess> process(Edits edits, String name) {
        return edits.study.getSystem().getProcesses().stream()
                .filter(process -> Names.key(Fields.get(process, Field.NAME)).equals(Names.key(name)))
                .findFirst();
    }

    static EntryType type(String text) throws Refusal {
        return keyword(
                text,
                Arrays.stream(EntryType.values())
                        .filter(each -> each.isOutput() || each.isLine())
                        .toList(),
                EntryType::key,
                EntryType::label);
    }

    private static <T> T keyword(String text, List<T> choices, Function<T, String> key, Function<T, Message> label)
            throws Refusal {
        for (T choice : choices) {
            if (Stream.of(
                            key.apply(choice),
                            label.apply(choice).in(Locale.ENGLISH),
                            label.apply(choice).in(Locale.CHINESE))
                    .map(Names::key)
                    .anyMatch(Names.key(text)::equals)) {
                return choice;
            }
        }
        throw new Refusal("keyword", text, choices.stream().map(label).toList());
    }
}
