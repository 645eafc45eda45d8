package org.heartwood.core.standard;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/**
 * What a standard's report holds, in order. It is data: one set of writers turns any outline into each format.
 *
 * @param unit what the standard calls the unit that results are per
 * @param haulageInMaterials whether its tables count inbound transport in the materials stage
 */
public record Outline(Message title, Message unit, boolean haulageInMaterials, List<Field> cover, List<Item> items) {
    public sealed interface Item permits Heading, Fact, Text, Form, Content {}

    public enum Level {
        CHAPTER,
        SECTION,
        ANNEX
    }

    public record Heading(Level level, Message title) implements Item {}

    /** A labelled field of the study or its product. One that is required and blank shows as a gap. */
    public record Fact(Field field, boolean required) implements Item {}

    /** A field of the study as the author's own paragraphs. */
    public record Text(Field field, boolean required) implements Item {}

    /** A table of the standard's own, with a row for each figure that it picks. */
    public record Form(Message title, Predicate<LineResult> rows, List<Column> columns) implements Item {}

    public record Column(Message heading, boolean numeric, Function<LineResult, Message> cell) {}

    /** What the writers make of the result. */
    public enum Content implements Item {
        METHOD,
        UNIT,
        BOUNDARY,
        CUT_OFF_RULE,
        PERIOD,
        DATA_SOURCES,
        ALLOCATION,
        INVENTORY,
        DATA_QUALITY,
        IMPACT,
        CALCULATION,
        RESULTS,
        STORAGE,
        LIMITS,
        REDUCTION,
        VARIANTS,
        SENSITIVITY,
        UNCERTAINTY,
        CONCLUSIONS,
        LABEL,
        CHECKLIST,
        COMPLETENESS,
        CUT_OFF_REGISTER,
        ALLOCATION_SHARES,
        RECORDS,
        FACTORS,
        SCORES,
        ERRATA,
        SIGN_OFF
    }

    public Outline {
        cover = List.copyOf(cover);
        items = List.copyOf(items);
    }

    /** The fields of the study that the author fills in, in the order of the report. */
    public List<Field> fields() {
        return Stream.concat(
                        cover.stream(),
                        items.stream()
                                .flatMap(item -> item instanceof Fact fact
                                        ? Stream.of(fact.field)
                                        : item instanceof Text text
                                                ? Stream.of(text.field)
                                                : item == Content.PERIOD
                                                        ? Stream.of(Field.PERIOD_START, Field.PERIOD_END)
                                                        : item == Content.LABEL
                                                                ? Stream.of(Field.WEB_ADDRESS)
                                                                : item == Content.SIGN_OFF
                                                                        ? Stream.of(
                                                                                Field.AUTHOR,
                                                                                Field.REVIEWER,
                                                                                Field.APPROVER)
                                                                        : Stream.<Field>empty()))
                .filter(field ->
                        field != Field.PRODUCT && EntryType.STUDY.fields().contains(field))
                .distinct()
                .toList();
    }

    /** The stage whose row of the tables a stage counts in. */
    public Stage row(Stage stage) {
        return haulageInMaterials && stage == Stage.INBOUND ? Stage.MATERIALS : stage;
    }
}
