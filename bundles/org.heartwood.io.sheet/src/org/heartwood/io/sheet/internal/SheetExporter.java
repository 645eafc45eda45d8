package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.ReviewRecord;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Spreadsheets;

/** Writes a study as an inventory sheet. It reads its own rows back, so that no difference goes unsaid. */
public final class SheetExporter implements Exporter {
    private static final int MOST_NAMED = 10;

    @Override
    public List<String> extensions() {
        return List.of("xlsx", "csv");
    }

    @Override
    public Export export(Catalog catalog, Inventory study, Result result, String extension, Locale locale)
            throws InputException, IOException {
        boolean workbook = extension.equals("xlsx");
        Map<String, List<List<String>>> tables = new LinkedHashMap<>(
                Map.of(TEXT.get("inventory").in(locale), SheetRows.of(study, catalog.fields(), locale)));
        if (workbook) {
            tables.put(EntryType.STUDY.label().in(locale), own(study, catalog.fields(), locale));
        }
        List<Message> omitted = omitted(study, workbook);
        if (study.entries().anyMatch(entry -> hasUndeclared(entry, catalog.fields()))) {
            omitted.add(TEXT.get("omitted.plugin-values"));
        }
        var copy = new InventoryBuilder("", name -> new Evidence(name, ""), catalog.fields());
        new SheetImporter()
                .read(
                        "",
                        tables.entrySet().stream()
                                .map(table -> new Table(
                                        table.getKey(),
                                        IntStream.range(0, table.getValue().size())
                                                .mapToObj(i -> new Table.Row(
                                                        i + 1, table.getValue().get(i)))
                                                .toList(),
                                        ""))
                                .toList(),
                        Importer.Mapping.NONE,
                        copy);
        var calculator = new Calculator(catalog);
        Result base = calculator.calculate(study, Request.AS_STUDIED);
        Result again = calculator.calculate(
                copy.build(), Request.under(result.standard().id()));
        if (again.complete() != base.complete()
                || Math.abs(again.footprint() - base.footprint())
                        > 1e-9 * Math.abs(base.figures().gross())) {
            omitted.add(0, TEXT.get("omitted.result", again.footprint(), base.footprint()));
        }
        return new Export(
                workbook ? workbook(tables) : csv(tables.values().iterator().next()), omitted);
    }

    private static List<List<String>> own(Inventory study, List<PluginField> declared, Locale locale) {
        List<List<String>> rows = new ArrayList<>();
        study.study()
                .with(Field.PLUGIN_VALUES, "")
                .with(Field.PRODUCT_PLUGIN_VALUES, "")
                .fields()
                .forEach((field, value) -> rows.add(List.of(
                        field.label().in(locale),
                        switch (field) {
                            case PRODUCT ->
                                study.processes().stream()
                                        .flatMap(process -> process.outputs().stream()
                                                .filter(output -> output.id().equals(value))
                                                .map(output -> study.entries()
                                                                .anyMatch(other -> other != output
                                                                        && other.type() == EntryType.PRODUCT
                                                                        && other.name()
                                                                                .equals(output.name()))
                                                        ? process.name()
                                                        : output.name()))
                                        .findFirst()
                                        .orElse("");
                            case STAGES_LEFT_OUT -> value.strip().replace(" ", ", ");
                            case PICTURE, LOGO -> "";
                            default -> value;
                        })));
        var plugins = PluginColumns.ofStudy(declared);
        for (PluginField field : plugins.fields()) {
            String text = field.textOf(study.study());
            if (!text.isEmpty()) {
                rows.add(List.of(
                        plugins.heading(field).in(locale), field.shown(text).in(locale)));
            }
        }
        return rows;
    }

    private static boolean hasUndeclared(Entry entry, List<PluginField> declared) {
        Entry rest = entry;
        for (PluginField field : declared) {
            if (rest.has(field.holder()) && field.types().contains(entry.type())) {
                rest = rest.with(field.holder(), field.put(rest.get(field.holder()), ""));
            }
        }
        return rest.fields().keySet().stream().anyMatch(field -> field.section() == Section.PLUGINS);
    }

    private static List<Message> omitted(Inventory study, boolean workbook) {
        List<Message> omitted = new ArrayList<>();
        if (!study.review().equals(ReviewRecord.NONE)) {
            omitted.add(TEXT.get("omitted.review"));
        }
        if (!workbook) {
            omitted.add(TEXT.get("omitted.study"));
        }
        if (!study.origin().columns().isEmpty()) {
            return omitted;
        }
        omitted.add(TEXT.get("omitted.pins"));
        Map<String, String> names = new HashMap<>();
        study.entries().forEach(entry -> names.put(entry.id(), entry.name()));
        for (VariantEntry variant : study.variants()) {
            List<Message> lost = variant.differences().stream()
                    .filter(difference -> difference.field() != Field.AMOUNT
                            || difference.value().isEmpty())
                    .map(difference -> TEXT.get(
                            "omitted.field",
                            names.getOrDefault(difference.target(), ""),
                            difference.field().label()))
                    .toList();
            if (!lost.isEmpty()) {
                omitted.add(TEXT.get(
                        "omitted.variant",
                        variant.name(),
                        lost.size(),
                        lost.subList(0, Math.min(MOST_NAMED, lost.size()))));
            }
        }
        if (!study.furtherProducts().isEmpty()) {
            omitted.add(TEXT.get(
                    "omitted.products",
                    study.furtherProducts().stream()
                            .map(product -> names.getOrDefault(product.get(Field.PRODUCT), ""))
                            .toList()));
        }
        if (!study.documents().isEmpty()) {
            omitted.add(TEXT.get("omitted.documents"));
        }
        if (study.entries()
                .anyMatch(
                        entry -> entry.properties().keySet().stream().anyMatch(key -> !key.startsWith("org.heartwood."))
                                || entry.has(Field.NOTE)
                                        && (entry.type() == EntryType.PROCESS || entry.type() == EntryType.LEG))) {
            omitted.add(TEXT.get("omitted.notes"));
        }
        return omitted;
    }

    /** With the mark by which Excel knows UTF-8. */
    private static byte[] csv(List<List<String>> rows) {
        return rows.stream()
                .map(row -> CSVFormat.RFC4180.format(
                                row.stream().map(Spreadsheets::guarded).toArray()) + "\r\n")
                .collect(Collectors.joining("", "\uFEFF", ""))
                .getBytes(StandardCharsets.UTF_8);
    }

    private static byte[] workbook(Map<String, List<List<String>>> tables) throws IOException {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "Heartwood", "1.0")) {
            boolean first = true;
            for (var table : tables.entrySet()) {
                fill(book.newWorksheet(table.getKey()), table.getValue(), first);
                first = false;
            }
        }
        return bytes.toByteArray();
    }

    private static void fill(Worksheet sheet, List<List<String>> rows, boolean headed) {
        for (int r = 0; r < rows.size(); r++) {
            for (int c = 0; c < rows.get(r).size(); c++) {
                String cell = rows.get(r).get(c);
                if (headed && cell.length() < 16 && cell.matches("-?(0|[1-9]\\d*)(\\.\\d*[1-9])?")) {
                    sheet.value(r, c, new BigDecimal(cell));
                } else if (!cell.isEmpty()) {
                    sheet.value(r, c, cell);
                    sheet.style(r, c).format("@").set();
                }
            }
        }
        if (headed) {
            sheet.range(0, 0, 0, rows.get(0).size() - 1)
                    .style()
                    .bold()
                    .fillColor(BlankWorkbook.PALE)
                    .set();
            sheet.freezePane(0, 1);
        }
    }
}
