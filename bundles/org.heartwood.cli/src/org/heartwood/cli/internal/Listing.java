package org.heartwood.cli.internal;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.apache.commons.csv.CSVFormat;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.text.Spreadsheets;

/** Records for a script: a JSON array, or a CSV table of the chosen fields. */
final class Listing {
    private final List<String> columns;
    private final List<Map<String, @Nullable Object>> rows = new ArrayList<>();

    Listing(String... columns) {
        this.columns = List.of(columns);
    }

    void add(Map<String, @Nullable Object> row) {
        rows.add(row);
    }

    void print(Console console, RootCommand.Format format, TextTable forPeople) throws IOException {
        switch (format) {
            case TEXT -> forPeople.print();
            case JSON -> Json.print(console, rows);
            case CSV -> printCsv(console);
        }
    }

    /** One record: a JSON object, a table of one row, or lines for people. */
    static void printOne(Console console, RootCommand.Format format, Map<String, @Nullable Object> row, String... lines)
            throws IOException {
        var listing = new Listing(row.keySet().toArray(String[]::new));
        listing.add(row);
        switch (format) {
            case TEXT -> Arrays.stream(lines).forEach(console::print);
            case JSON -> Json.print(console, row);
            case CSV -> listing.printCsv(console);
        }
    }

    void printCsv(Console console) throws IOException {
        CSVFormat csv = CSVFormat.RFC4180.builder().setRecordSeparator('\n').get();
        csv.printRecord(console.out(), columns.toArray());
        for (Map<String, @Nullable Object> row : rows) {
            csv.printRecord(
                    console.out(),
                    columns.stream().map(column -> cell(row.get(column))).toArray());
        }
    }

    static String cell(@Nullable Object value) {
        if (value instanceof List<?> parts) {
            return Spreadsheets.guarded(parts.stream().map(String::valueOf).collect(Collectors.joining("; ")));
        }
        if (value instanceof String text) {
            return Spreadsheets.guarded(text);
        }
        return value == null || value instanceof Double number && !Double.isFinite(number) ? "" : value.toString();
    }
}
