package org.heartwood.io.sheet.internal;

import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Origin;
import org.heartwood.quantity.Formula;
import org.heartwood.quantity.Unit;

/** A worksheet of a factory's file: its cells as text and numbers, and the place to say what is odd about them. */
final class FactorySheet {
    private static final Pattern NOTHING = Pattern.compile("(?i)[-–—/／－\\\\]{0,3}|n/?a|n\\.a\\.|无|無");
    private static final Pattern CURRENCY = Pattern.compile("^(?:[¥￥$€£]|RMB|CNY|USD)\\s*");
    private static final Pattern SEPARATOR = Pattern.compile("(?<=\\d)[.,'\\p{Z}](?=\\d)");

    private final String file;
    private final Table table;
    private final Remarks remarks;
    private final Decimals decimals;
    /** Most numbers of a long table stand in it many times. */
    private final Map<String, Optional<Figure>> figures = new HashMap<>();

    FactorySheet(String file, Table table, Remarks remarks) {
        this.file = file;
        this.table = table;
        this.remarks = remarks;
        decimals = new Decimals(table.delimiter());
        // A table in Chinese has decimal points, unless a spreadsheet abroad has saved it with semicolons.
        if (!table.delimiter().equals(";")
                && table.rows().stream()
                        .limit(Header.ROWS_SEARCHED)
                        .flatMap(row -> row.cells().stream())
                        .anyMatch(Words::isChinese)) {
            decimals.survey("0.5");
        }
    }

    Table table() {
        return table;
    }

    Remarks remarks() {
        return remarks;
    }

    String source() {
        return Table.source(file, table.name());
    }

    /** The worksheet's name, or that of a text file without its extension. */
    String name() {
        return table.name().equals(file) ? fileName() : table.name();
    }

    /** Without its extension. */
    String fileName() {
        return file.replaceFirst("\\.\\w+$", "");
    }

    Remarks.Spot at(Table.Row row) {
        return at(row, Heading.NONE);
    }

    Remarks.Spot at(Table.Row row, Heading column) {
        return new Remarks.Spot(this, row.number(), column, "");
    }

    /** Learns the decimal mark from the columns that hold numbers. */
    void survey(List<Table.Row> rows, Collection<Heading> columns) {
        for (Table.Row row : rows) {
            for (Heading column : columns) {
                String cell = text(row, column);
                if (!cell.isEmpty()
                        && Character.isDigit(cell.charAt(0))
                        && !row.stored().contains(column.index())) {
                    decimals.survey(cell);
                }
            }
        }
    }

    /** Blank for a dash that stands for nothing, and for a cell that is struck out. */
    static String text(Table.Row row, Heading column) {
        String cell = row.text(column.index());
        return cell.isEmpty()
                        || cell.length() <= 4
                                && "-–—/／－\\nN无無".indexOf(cell.charAt(0)) >= 0
                                && NOTHING.matcher(cell).matches()
                        || row.isStruck(column.index())
                ? ""
                : cell;
    }

    /** The cells that are filled in, without those that are merged with the one above. */
    static List<String> filled(Table.Row row) {
        return row.cells().stream()
                .filter(cell -> !cell.isEmpty() && !cell.startsWith(Table.MERGED))
                .toList();
    }

    /** Whether a cell is a number, whatever its separators. */
    static boolean isNumber(String cell) {
        return !Double.isNaN(Formula.plainNumber(cell))
                || Figure.parse(SEPARATOR.matcher(Decimals.narrow(cell)).replaceAll(""))
                        .isPresent();
    }

    /** Empty if the cell is blank, or is not one number. */
    Optional<Figure> peek(Table.Row row, Heading column) {
        String cell = text(row, column);
        if (cell.isEmpty() || row.mark(column.index(), Mark.Kind.SCALED).isPresent()) {
            return Optional.empty();
        }
        if (row.stored().contains(column.index())
                && row.mark(column.index(), Mark.Kind.LABELLED).isEmpty()) {
            return figures.computeIfAbsent(cell, Figure::parse);
        }
        if (row.stored().contains(column.index())) {
            return Figure.parse(cell
                    + row.mark(column.index(), Mark.Kind.LABELLED)
                            .map(Mark::detail)
                            .filter(label -> Unit.parse(label).isPresent())
                            .orElse(""));
        }
        return decimals.plain(CURRENCY.matcher(Decimals.narrow(cell)).replaceFirst(""))
                .flatMap(Figure::parse);
    }

    /** As {@link #peek}, and says what cannot be read or is read by default. */
    Optional<Figure> figure(Table.Row row, Heading column) {
        if (!column.exists()) {
            return Optional.empty();
        }
        String cell = text(row, column);
        Optional<Figure> figure = peek(row, column);
        Remarks.Spot spot = at(row, column).quoting(cell);
        if (row.isStruck(column.index())) {
            spot.quoting(row.text(column.index())).skipped("factory.struck");
        } else if (figure.isEmpty() && !cell.isEmpty()) {
            if (row.mark(column.index(), Mark.Kind.SCALED).isPresent()) {
                spot.skipped("factory.scaled");
            } else {
                spot.skipped(decimals.plain(cell).isEmpty() ? "factory.separator" : "factory.number");
            }
        } else if (figure.isPresent() && !row.stored().contains(column.index()) && decimals.assumesPoint(cell)) {
            spot.assumed("factory.point");
        }
        return figure;
    }

    /** Whether a row counts for all its look. One that is hidden does, as in Excel's sums. */
    boolean stands(Table.Row row, Heading name) {
        if (row.isStruck(name.index())) {
            at(row).quoting(row.text(name.index())).skipped("factory.struck");
            return false;
        }
        if (row.hidden()) {
            at(row).assumed("factory.hidden");
        }
        return true;
    }

    /** Says that a row is none of the table's own. It is only information, unless the row holds an amount. */
    void leaveOut(Table.Row row, boolean hasAmount) {
        if (hasAmount) {
            at(row).quoting(String.join(" ", filled(row))).skipped("factory.unread-row");
        } else {
            at(row).mention("factory.other-row");
        }
    }

    static boolean isTotal(String cell) {
        Totals.Label label = Totals.Label.of(Words.simplified(cell));
        return label == Totals.Label.TOTAL || label == Totals.Label.NAMED_TOTAL;
    }

    /** Where the fields of an entry are read. */
    Origin origin(Map<Field, Heading> columns) {
        Map<String, Origin.Column> places = new HashMap<>();
        columns.forEach((field, heading) -> {
            if (heading.exists()) {
                places.put(field.key(), heading.origin());
            }
        });
        return new Origin(source(), places);
    }
}
