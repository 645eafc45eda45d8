package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.text.Names;

/** Reads a workbook: the study's own worksheet, and those that it lists or else the first with the inventory's headings. */
public final class XlsxImporter implements Importer {
    /** Stands for a formula whose value was never saved; it is refused like any error cell. */
    static final String NOT_CALCULATED = "#NOT CALCULATED!";

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|General");

    /** The built-in date formats of ECMA-376, 18.8.30, with those of the Chinese locales. */
    private static final IntPredicate DATE_FORMAT =
            id -> id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58;

    @Override
    public void read(Path file, InventoryBuilder study) throws IOException, InputException {
        String name = String.valueOf(file.getFileName());
        List<Table> tables = tables(name, Files.readAllBytes(file));
        Function<Table, String> source =
                table -> TEXT.get("worksheet", name, table.name()).in(Locale.ROOT);
        Optional<Table> own = tables.stream()
                .filter(table -> StudySheet.is(table) && Header.find(table).isEmpty())
                .findFirst();
        List<Table> inventory = new ArrayList<>();
        for (String listed : own.map(StudySheet::worksheets).orElse(List.of())) {
            inventory.add(tables.stream()
                    .filter(table -> Names.key(table.name()).equals(Names.key(listed)))
                    .findFirst()
                    .orElseThrow(() -> new InputException(
                            TEXT.get("worksheet.missing", source.apply(own.orElseThrow()), listed))));
        }
        boolean listed = !inventory.isEmpty();
        if (!listed) {
            inventory.add(tables.stream()
                    .filter(table -> Header.find(table).isPresent())
                    .findFirst()
                    .orElse(tables.get(0)));
        }
        SheetReader.read(
                inventory.stream()
                        .distinct()
                        .map(table -> new SheetReader.Source(table, source.apply(table)))
                        .toList(),
                study);
        own.ifPresent(table -> StudySheet.read(table, source.apply(table), study));
        for (Table table : tables) {
            if (!inventory.contains(table)
                    && !own.equals(Optional.of(table))
                    && (listed ? Header.find(table).isPresent() : !table.rows().isEmpty())) {
                study.report(Finding.warning(
                        "sheet.worksheet",
                        Place.ofFile(source.apply(table)),
                        TEXT.get(
                                "sheet.worksheet",
                                inventory.stream().map(Table::name).toList())));
            }
        }
    }

    @Override
    public Optional<byte[]> template(Catalog catalog, Standard standard, Locale locale)
            throws IOException, InputException {
        return Optional.of(BlankWorkbook.of(catalog, standard, locale));
    }

    private static List<Table> tables(String name, byte[] bytes) throws InputException {
        List<Table> tables = new ArrayList<>();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(bytes), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets().toList()) {
                try (Stream<Row> rows = sheet.openStream()) {
                    tables.add(new Table(
                            sheet.getName(),
                            rows.map(row -> new Table.Row(
                                            row.getRowNum(),
                                            row.stream()
                                                    .map(cell -> Table.trim(text(cell)))
                                                    .toList()))
                                    .filter(row -> !row.isEmpty())
                                    .toList()));
                }
            }
        } catch (IOException | RuntimeException e) {
            // The library reports a damaged part by whatever exception its parser meets.
            throw new InputException(TEXT.get("xlsx.unreadable", name));
        }
        if (tables.isEmpty()) {
            throw new InputException(TEXT.get("xlsx.unreadable", name));
        }
        return tables;
    }

    private static String text(@Nullable Cell cell) {
        if (cell == null) {
            return "";
        }
        Object value = cell.getValue();
        return switch (cell.getType()) {
            case EMPTY -> cell.getFormula() == null ? "" : NOT_CALCULATED;
            case ERROR -> String.valueOf(cell.getRawValue()).startsWith("#") ? cell.getRawValue() : "#VALUE!";
            default ->
                value instanceof BigDecimal number
                        ? number(cell, number)
                        : value == null ? NOT_CALCULATED : value.toString();
        };
    }

    /** A number as the user sees it: 0.85 formatted as a percentage is 85%, and a date is a date. */
    private static String number(Cell cell, BigDecimal stored) {
        BigDecimal number = BigDecimal.valueOf(stored.doubleValue());
        int id = Objects.requireNonNullElse(cell.getDataFormatId(), 0);
        String format = LITERALS.matcher(Objects.requireNonNullElse(cell.getDataFormatString(), ""))
                .replaceAll("");
        if (id == 9 || id == 10 || format.contains("%")) {
            return number.movePointRight(2).stripTrailingZeros().toPlainString() + "%";
        }
        if (DATE_FORMAT.test(id) || format.matches("(?i).*[ydh].*")) {
            return DateTimeFormatter.ISO_LOCAL_DATE.format(
                    LocalDate.of(1899, 12, 30).plusDays(number.longValue()));
        }
        return number.stripTrailingZeros().toPlainString();
    }
}
