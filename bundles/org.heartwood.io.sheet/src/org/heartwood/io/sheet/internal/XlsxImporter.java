package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dhatim.fastexcel.reader.Cell;
import org.dhatim.fastexcel.reader.ReadableWorkbook;
import org.dhatim.fastexcel.reader.ReadingOptions;
import org.dhatim.fastexcel.reader.Row;
import org.dhatim.fastexcel.reader.Sheet;
import org.dhatim.fastexcel.reader.SheetVisibility;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.standard.Standard;

/** Reads a workbook's cells as the user sees them. */
public final class XlsxImporter extends SheetImporter {
    /** Stands for a formula whose value was never saved; it is refused like any error cell. */
    static final String NOT_CALCULATED = "#NOT CALCULATED!";

    private static final Pattern LITERALS = Pattern.compile("\"[^\"]*\"|\\\\.|\\[[^]]*]|General");

    /** The built-in date formats of ECMA-376, 18.8.30, with those of the Chinese locales. */
    private static final IntPredicate DATE_FORMAT =
            id -> id >= 14 && id <= 22 || id >= 27 && id <= 36 || id >= 45 && id <= 47 || id >= 50 && id <= 58;

    @Override
    String source(String file, Table table) {
        return TEXT.get("worksheet", file, table.name()).in(Locale.ROOT);
    }

    @Override
    public Optional<byte[]> template(Catalog catalog, Standard standard, Locale locale)
            throws IOException, InputException {
        return Optional.of(BlankWorkbook.of(catalog, standard, locale));
    }

    /** Hidden worksheets come last. */
    @Override
    List<Table> tables(Path file) throws InputException {
        String name = String.valueOf(file.getFileName());
        byte[] content = Limit.read(file);
        Merges merges;
        try (var parts = new Container(file)) {
            merges = new Merges(parts);
        }
        List<Table> tables = new ArrayList<>();
        try (var workbook = new ReadableWorkbook(new ByteArrayInputStream(content), new ReadingOptions(true, true))) {
            for (Sheet sheet : workbook.getSheets()
                    .sorted(Comparator.comparing(each -> each.getVisibility() != SheetVisibility.VISIBLE))
                    .toList()) {
                List<Table.Row> rows = new ArrayList<>();
                try (Stream<Row> stored = sheet.openStream()) {
                    for (Iterator<Row> each = stored.iterator(); each.hasNext(); ) {
                        Table.add(rows, row(each.next()), name);
                    }
                }
                merges.fill(sheet.getName(), rows);
                tables.add(new Table(sheet.getName(), rows, false));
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

    private static Table.Row row(Row stored) {
        var row = new Table.Row(stored.getRowNum(), new ArrayList<>(), new HashSet<>());
        for (Cell cell : stored) {
            String text = Cells.unguarded(Table.trim(text(cell)));
            if (cell != null && cell.getValue() instanceof BigDecimal && text.lastIndexOf('-') <= 0) {
                row.stored().add(row.cells().size());
            }
            row.cells().add(text);
        }
        return row;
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
