package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Origin;
import org.heartwood.core.text.Message;

/** The row of headings, which may have titles above it. */
record Header(Table.Row row, List<Column> columns) {
    private static final int ROWS_SEARCHED = 50;
    private static final int LEAST_KNOWN = 3;

    static Optional<Header> find(Table table) {
        return table.rows().stream()
                .limit(ROWS_SEARCHED)
                .filter(row -> known(row.cells()) >= LEAST_KNOWN)
                .findFirst()
                .map(row -> new Header(
                        row,
                        IntStream.range(0, row.cells().size())
                                .mapToObj(i -> Column.of(i, row.cell(i)))
                                .toList()));
    }

    /** How many of the cells are headings. */
    static int known(List<String> cells) {
        return (int) cells.stream()
                .filter(cell -> Column.of(0, Table.trim(cell)).kind() != Column.Kind.UNKNOWN)
                .count();
    }

    int index(Column.Kind kind) {
        return index(column -> column.kind() == kind);
    }

    int index(Field field) {
        return index(column -> column.field() == field);
    }

    private int index(Predicate<Column> which) {
        for (Column column : columns) {
            if (which.test(column)) {
                return column.index();
            }
        }
        return -1;
    }

    /** The required headings that are not there. Months stand in for the amount, and its heading may give the unit. */
    List<Message> missing() {
        List<Message> missing = new ArrayList<>();
        if (index(Column.Kind.TYPE) < 0) {
            missing.add(TEXT.get("heading.type"));
        }
        boolean months = index(Column.Kind.MONTH) >= 0;
        boolean unitInHeading = index(column -> (column.field() == Field.AMOUNT || column.kind() == Column.Kind.MONTH)
                        && !column.detail().isEmpty())
                >= 0;
        for (Field field : List.of(Field.NAME, Field.AMOUNT, Field.UNIT)) {
            if (index(field) < 0 && !(field == Field.AMOUNT && months) && !(field == Field.UNIT && unitInHeading)) {
                missing.add(Keywords.typed(field.key(), field.label()));
            }
        }
        return missing;
    }

    Origin origin(String source) {
        Map<String, Origin.Column> places = new HashMap<>();
        columns.forEach(column -> places.putIfAbsent(column.identity(), column.origin()));
        // These fields are typed in another field's column when they have none of their own.
        Map.of(Field.ALLOCATION_SHARE, Field.ALLOCATION.key(), Field.MONTHLY, Column.Kind.MONTH + " 1")
                .forEach((field, other) -> {
                    if (places.containsKey(other)) {
                        places.putIfAbsent(field.key(), places.get(other));
                    }
                });
        return new Origin(source, places);
    }
}
