package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dhatim.fastexcel.BorderStyle;
import org.dhatim.fastexcel.DataValidationErrorStyle;
import org.dhatim.fastexcel.Range;
import org.dhatim.fastexcel.VisibilityState;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Severity;
import org.heartwood.core.standard.CollectionForm;
import org.heartwood.core.standard.Source;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.Section;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;

/** A standard's data-collection forms as a workbook to send to a factory. Each form is an inventory sheet. */
final class BlankWorkbook {
    private static final int HEADINGS = 3;
    private static final int ROWS_RULED = 30;
    private static final int ROWS_WITH_LISTS = 500;
    // The schema wants each colour with its opacity first.
    static final String PALE = "FFE9F0EE";
    private static final String GREEN = "FF1F6B5A";
    private static final String GREY = "FF66736D";
    private static final String RULE = "FFCFD6D2";
    private static final List<String> UNITS =
            List.of("kg", "t", "g", "piece", "m3", "m2", "L", "kWh", "MWh", "GJ", "MJ", "Nm3", "h", "t*km");

    /** {@code strict} refuses what is not on the list; otherwise the list only suggests. */
    private record Slot(String key, Message heading, List<Message> choices, boolean strict, Message hint) {
        Slot(String key, Message heading, List<Message> choices, boolean strict) {
            this(key, heading, choices, strict, BlankWorkbook.hint(key));
        }
    }

    private final Catalog catalog;
    private final Standard standard;
    private final Locale locale;
    private final Map<Range, Slot> withLists = new LinkedHashMap<>();

    private BlankWorkbook(Catalog catalog, Standard standard, Locale locale) {
        this.catalog = catalog;
        this.standard = standard;
        this.locale = locale;
    }

    static byte[] of(Catalog catalog, Standard standard, Locale locale) throws IOException, InputException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Heartwood", "1.0")) {
            var blank = new BlankWorkbook(catalog, standard, locale);
            blank.study(book.newWorksheet(EntryType.STUDY.label().in(locale)));
            standard.forms()
                    .forEach(form -> blank.form(book.newWorksheet(form.name().in(locale)), form));
            blank.lists(book.newWorksheet(TEXT.get("template.lists").in(locale)));
        }
        return bytes.toByteArray();
    }

    private void head(Worksheet sheet, Message title, Message hint, int columns) {
        sheet.value(0, 0, title.in(locale));
        sheet.style(0, 0).bold().fontSize(14).fontColor(GREEN).set();
        sheet.value(1, 0, hint.in(locale));
        sheet.range(1, 0, 1, columns - 1)
                .style()
                .merge()
                .wrapText(true)
                .verticalAlignment("top")
                .set();
        sheet.rowHeight(0, 26);
        sheet.rowHeight(1, 48);
        sheet.pageOrientation("landscape");
        sheet.setFitToPage(true);
        sheet.fitToHeight((short) 0);
    }

    private void study(Worksheet sheet) throws InputException {
        head(sheet, TEXT.get("template.title", standard.designation(), standard.title()), TEXT.get("template.hint"), 3);
        sheet.width(0, 38);
        sheet.width(1, 56);
        sheet.width(2, 56);
        int row = 2;
        List<Field> reporters =
                List.of(Field.GOAL, Field.COMPARISON, Field.CONCLUSIONS, Field.ASSUMPTIONS, Field.RECOMMENDATIONS);
        Result empty = empty();
        Set<Field> required = empty.findings().stream()
                .filter(finding -> finding.severity() == Severity.ERROR)
                .flatMap(finding -> Optional.ofNullable(finding.place().field()).stream())
                .collect(Collectors.toSet());
        for (Field field : standard.outline().fields()) {
            if ((!reporters.contains(field) || required.contains(field)) && field.section() != Section.ISSUE) {
                fact(sheet, row++, field.label(), "", hint(field.key()));
            }
        }
        var plugins = PluginColumns.ofStudy(catalog.fields());
        for (PluginField field : plugins.fields()) {
            if (!field.choices().isEmpty()) {
                withLists.put(sheet.range(row, 1, row, 1), slot(field, plugins));
            }
            fact(sheet, row++, plugins.heading(field), "", field.meaning());
        }
        for (Coverage source : sources(empty)) {
            fact(
                    sheet,
                    row++,
                    TEXT.get(
                            "template.absent",
                            Field.ABSENT.label(),
                            source.source().label()),
                    "",
                    hint("absent"));
        }
        fact(sheet, row++, Field.STANDARD.label(), standard.id(), hint("keep"));
        fact(
                sheet,
                row,
                TEXT.get("worksheets"),
                standard.forms().stream().map(form -> form.name().in(locale)).collect(Collectors.joining("; ")),
                hint("keep"));
        sheet.rowHeight(row, 45);
    }

    /** What the standard asks of a study is found by asking it about one that has nothing but a producer. */
    private Result empty() throws InputException {
        var empty = new InventoryBuilder("");
        empty.process("p", 0)
                .add(
                        EntryType.PRODUCT,
                        Map.of(Field.NAME, "p", Field.AMOUNT, "1", Field.UNIT, "kg"),
                        List.of(),
                        List.of(),
                        0);
        empty.study(Field.PRODUCER, "p");
        return new Calculator(catalog).calculate(empty.build(), Request.under(standard.id()));
    }

    private static List<Coverage> sources(Result empty) {
        return empty.sources().stream()
                .filter(source -> source.source() != Source.PRODUCTION && source.source() != Source.MATERIALS)
                .toList();
    }

    private void fact(Worksheet sheet, int row, Message label, String value, Message hint) {
        sheet.value(row, 0, label.in(locale));
        sheet.style(row, 0)
                .bold()
                .fillColor(PALE)
                .borderStyle(BorderStyle.THIN)
                .borderColor(RULE)
                .set();
        if (!value.isEmpty()) {
            sheet.value(row, 1, value);
        }
        // As text, so that a telephone number keeps its zero.
        sheet.style(row, 1)
                .format("@")
                .wrapText(true)
                .borderStyle(BorderStyle.THIN)
                .borderColor(RULE)
                .set();
        hint(sheet, row, 2, hint);
    }

    private static Message hint(String key) {
        return TEXT.has("hint." + key) ? TEXT.get("hint." + key) : Message.of("");
    }

    private void hint(Worksheet sheet, int row, int column, Message hint) {
        if (!hint.in(locale).isEmpty()) {
            sheet.value(row, column, hint.in(locale));
            sheet.style(row, column).fontSize(9).fontColor(GREY).wrapText(true).set();
        }
    }

    private void form(Worksheet sheet, CollectionForm form) {
        boolean outputs = form.types().get(0).isOutput();
        List<Slot> slots = new ArrayList<>(List.of(
                new Slot(
                        "type",
                        TEXT.get("heading.type-label"),
                        form.types().stream().map(EntryType::label).toList(),
                        true),
                slot(Field.NAME, form),
                slot(Field.AMOUNT, form),
                slot(Field.UNIT, form)));
        if (!outputs) {
            slots.add(new Slot(
                    "basis",
                    TEXT.get("heading.basis"),
                    Arrays.stream(Plants.Basis.values())
                            .map(Plants.Basis::label)
                            .toList(),
                    true));
        }
        Stream.concat(form.fields().stream(), Stream.of(Field.ORIGIN, Field.SOURCE))
                .forEach(field -> slots.add(slot(field, form)));
        var plugins = PluginColumns.ofRows(catalog.fields());
        plugins.fields().stream()
                .filter(field -> !Collections.disjoint(field.types(), form.types())
                        || outputs && field.types().contains(EntryType.PROCESS))
                .forEach(field -> slots.add(slot(field, plugins)));
        slots.add(new Slot("evidence", TEXT.get("heading.evidence"), List.of(), false));
        slots.add(slot(Field.NOTE, form));
        head(sheet, form.name(), form.hint(), 7);
        sheet.rowHeight(HEADINGS - 1, 64);
        sheet.rowHeight(HEADINGS, 32);
        sheet.freezePane(0, HEADINGS + 1);
        for (int column = 0; column < slots.size(); column++) {
            Slot slot = slots.get(column);
            hint(sheet, HEADINGS - 1, column, slot.hint);
            sheet.value(HEADINGS, column, slot.heading.in(locale));
            sheet.width(column, slot.key.matches("name|factor|vehicle|source|evidence|supplier") ? 26 : 16);
            boolean required = column < (outputs ? 4 : 5);
            sheet.style(HEADINGS, column)
                    .bold()
                    .wrapText(true)
                    .verticalAlignment("center")
                    .fontColor(required ? "FFFFFFFF" : "FF22302B")
                    .fillColor(required ? GREEN : PALE)
                    .set();
            if (!slot.choices.isEmpty()) {
                withLists.put(sheet.range(HEADINGS + 1, column, HEADINGS + ROWS_WITH_LISTS, column), slot);
            }
        }
        sheet.range(HEADINGS + 1, 0, HEADINGS + ROWS_RULED, slots.size() - 1)
                .style()
                .borderStyle(BorderStyle.THIN)
                .borderColor(RULE)
                .set();
    }

    private static Slot slot(PluginField field, PluginColumns plugins) {
        return new Slot(
                field.key(), plugins.heading(field), List.copyOf(field.choices().values()), true, field.meaning());
    }

    private Slot slot(Field field, CollectionForm form) {
        List<Category> own = form.types().stream()
                .filter(EntryType::isLine)
                .map(Category::of)
                .toList();
        List<Message> choices = switch (field) {
            case UNIT ->
                UNITS.stream()
                        .<Message>map(unit -> unit.equals("piece") ? UnitNames.of(unit) : Message.of(unit))
                        .toList();
            case NAME ->
                factors(own.stream()
                                .filter(category ->
                                        category != Category.TRANSPORT && category != Category.CARBON_FRACTION)
                                .toList())
                        .stream()
                        .filter(Message.Bilingual.class::isInstance)
                        .toList();
            case FACTOR -> factors(own);
            case VEHICLE -> factors(List.of(Category.TRANSPORT));
            case CARBON_FRACTION -> factors(List.of(Category.CARBON_FRACTION));
            case ALLOCATION ->
                Stream.of("mass", "volume", "count", "economic")
                        .map(field::choiceLabel)
                        .toList();
            case TIR, TER, GER ->
                Stream.of("1", "2", "3", "4", "5").map(Message::of).toList();
            default -> field.choices().stream().map(field::choiceLabel).toList();
        };
        return new Slot(field.key(), field.heading(), choices, !field.choices().isEmpty());
    }

    /** The standard's own by name. Where it prints none, other standards' by reference. */
    private List<Message> factors(List<Category> categories) {
        Function<FactorLibrary, Stream<Factor>> fitting =
                library -> library.factors().stream().filter(factor -> categories.contains(factor.category()));
        List<Message> own = catalog.library(standard.library()).stream()
                .flatMap(fitting)
                .<Message>map(Factor::name)
                .toList();
        return !own.isEmpty()
                ? own
                : catalog.libraries().stream()
                        .filter(library -> catalog.standards().stream()
                                .anyMatch(other -> other.library().equals(library.id())))
                        .flatMap(fitting)
                        .map(factor -> Message.of(factor.reference()))
                        .toList();
    }

    /** A list in a cell's own rule may have only 255 characters, so they all stand on a hidden worksheet. */
    private void lists(Worksheet sheet) {
        sheet.setVisibilityState(VisibilityState.HIDDEN);
        Map<List<String>, Range> written = new HashMap<>();
        withLists.forEach((cells, slot) -> cells.validateWithList(written.computeIfAbsent(
                        slot.choices.stream()
                                .map(choice -> choice.in(locale))
                                .distinct()
                                .toList(),
                        choices -> {
                            int column = written.size();
                            IntStream.range(0, choices.size())
                                    .forEach(row -> sheet.value(row, column, choices.get(row)));
                            return sheet.range(0, column, choices.size() - 1, column);
                        }))
                .allowBlank(true)
                .errorStyle(DataValidationErrorStyle.STOP)
                .errorTitle(TEXT.get("template.refusal-title").in(locale))
                .error(TEXT.get("template.refusal").in(locale))
                .showErrorMessage(slot.strict));
    }
}
