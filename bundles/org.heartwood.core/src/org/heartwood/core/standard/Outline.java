package org.heartwood.core.standard;

import java.util.Collection;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.result.Footprint;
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
 * @param groups the rows of its tables and charts, where they are not the stages
 * @param unitFields the properties of the product that it states with the unit
 */
public record Outline(
        Message title,
        Message unit,
        boolean haulageInMaterials,
        List<Field> cover,
        List<Item> items,
        @Internal List<Group> groups,
        @Internal List<Field> unitFields) {
    /** With a row for each stage, and a unit that states nothing of the product. */
    public Outline(Message title, Message unit, boolean haulageInMaterials, List<Field> cover, List<Item> items) {
        this(title, unit, haulageInMaterials, cover, items, List.of(), List.of());
    }

    /**
     * A row that holds the lines of some of the standard's terms, in whatever stage they arise.
     *
     * @param stages those that it stands for. The last gives it its place and its colour
     */
    @Internal
    public record Group(Message name, List<Stage> stages, List<String> terms) {
        public Group {
            stages = List.copyOf(stages);
            terms = List.copyOf(terms);
        }

        public Stage row() {
            return stages.get(stages.size() - 1);
        }
    }

    public sealed interface Item
            permits Heading, Fact, Text, Sentence, Form, Equation, Sums, Where, OtherReading, Content {
        /** The fields that it prints as they were typed. */
        default List<Field> fields() {
            return List.of();
        }
    }

    public enum Level {
        CHAPTER,
        SECTION,
        ANNEX
    }

    public record Heading(Level level, Message title) implements Item {}

    /** A labelled field of the study or its product. One that is required and blank shows as a gap. */
    public record Fact(Field field, boolean required) implements Item {
        @Override
        public List<Field> fields() {
            return List.of(field);
        }
    }

    /** A field of the study as the author's own paragraphs. */
    public record Text(Field field, boolean required) implements Item {
        @Override
        public List<Field> fields() {
            return List.of(field);
        }
    }

    /** A table of the standard's own, with a row for each figure that it picks. */
    public record Form(Message title, Predicate<LineResult> rows, List<Column> columns) implements Item {}

    public record Column(Message heading, boolean numeric, Function<LineResult, Message> cell) {}

    /** A paragraph in the standard's own terms. Here and in every message below, {@code _{…}} marks a subscript. */
    public record Sentence(Message text) implements Item {}

    /**
     * A formula in the standard's symbols, such as {@code E_{fuel} = Σ(AD_{i} × EF_{i})}.
     *
     * @param number as the standard numbers it, such as "3" or "A.1", or ""
     */
    public record Equation(String number, String expression, List<Symbol> symbols) implements Item {
        public Equation {
            symbols = List.copyOf(symbols);
        }
    }

    /** @param meaning with the symbol's unit */
    public record Symbol(String symbol, Message meaning) {}

    /** The standard's terms with its own subtotals and totals. It takes the place of the plain table of {@link Standard#terms}. */
    public record Sums(Message title, List<Sum> rows) implements Item {
        public Sums {
            rows = List.copyOf(rows);
        }
    }

    /**
     * @param symbol with its working if it is a total, such as {@code P = A + B + C − D}
     * @param value in kg CO2e per declared unit; empty if the study has nothing under it
     */
    public record Sum(String symbol, Message name, boolean total, Function<Footprint, OptionalDouble> value) {
        /** The sum of the counted lines that have one of the terms. */
        public static Sum ofTerms(String symbol, Message name, boolean total, Collection<String> terms) {
            return new Sum(
                    symbol,
                    name,
                    total,
                    figures -> figures.lines().stream()
                            .filter(line -> line.counted() && terms.contains(line.term()))
                            .mapToDouble(LineResult::gross)
                            .reduce(Double::sum));
        }
    }

    /** An item that is printed only if the study has a line of a kind, such as the formula for wastewater. */
    public record Where(Predicate<LineResult> line, Item item) implements Item {
        @Override
        public List<Field> fields() {
            return item.fields();
        }
    }

    /**
     * The footprint under another reading of a printed factor. It is given if the study uses a factor with that erratum.
     *
     * @param ratio of the factor under that reading to the one that is used
     * @param condition the reading, as the clause that opens a sentence: "If the figure is 163.7"
     */
    public record OtherReading(String erratum, double ratio, Message condition) implements Item {}

    /** Text, tables and charts that Heartwood writes from the result. */
    public enum Content implements Item {
        METHOD,
        UNIT,
        BOUNDARY,
        CUT_OFF_RULE,
        PERIOD(Field.PERIOD_START, Field.PERIOD_END),
        DATA_SOURCES,
        ALLOCATION,
        INVENTORY,
        DATA_QUALITY,
        IMPACT,
        CALCULATION,
        RESULTS,
        /** Fossil and biogenic emissions and removals, land-use change and aircraft, each stated apart. */
        ORIGINS,
        STORAGE,
        LIMITS,
        REDUCTION,
        VARIANTS,
        SENSITIVITY,
        UNCERTAINTY,
        CONCLUSIONS,
        LABEL(Field.WEB_ADDRESS),
        CHECKLIST,
        COMPLETENESS,
        CUT_OFF_REGISTER,
        /** Of mass, biogenic carbon and energy, with the ranks of the factors and the lines that have no record. */
        BALANCES,
        ALLOCATION_SHARES,
        /** All that the result is calculated from, line by line. */
        WORKINGS,
        RECORDS,
        FACTORS,
        SCORES,
        ERRATA,
        SIGN_OFF(Field.AUTHOR, Field.REVIEWER, Field.APPROVER);

        private final List<Field> fields;

        Content(Field... fields) {
            this.fields = List.of(fields);
        }

        @Override
        public List<Field> fields() {
            return fields;
        }
    }

    public Outline {
        cover = List.copyOf(cover);
        items = List.copyOf(items);
        groups = List.copyOf(groups);
        unitFields = List.copyOf(unitFields);
    }

    /** The fields of the study that the author fills in, in the order of the report. */
    public List<Field> fields() {
        return Stream.concat(cover.stream(), items.stream().flatMap(item -> item.fields().stream()))
                .filter(field ->
                        field != Field.PRODUCT && EntryType.STUDY.fields().contains(field))
                .distinct()
                .toList();
    }

    /** The stage whose row of the tables a stage counts in. */
    @Internal
    public Stage row(Stage stage) {
        for (Group group : groups) {
            if (group.stages.contains(stage)) {
                return group.row();
            }
        }
        return haulageInMaterials && stage == Stage.INBOUND ? Stage.MATERIALS : stage;
    }

    /** The row that a line counts in: its term's, else its stage's. */
    @Internal
    public Stage row(LineResult line) {
        for (Group group : groups) {
            if (group.terms.contains(line.term())) {
                return group.row();
            }
        }
        return row(line.stage());
    }
}
