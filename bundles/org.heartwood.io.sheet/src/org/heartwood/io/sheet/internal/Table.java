package org.heartwood.io.sheet.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/**
 * A worksheet or a CSV file as text cells, without its empty rows.
 *
 * @param delimiter what parts its cells; "" in a workbook
 * @param fault why a worksheet could not be read; it then has no rows
 */
record Table(String name, List<Row> rows, String delimiter, Layout layout, Optional<Message> fault) {
    /** Stands for a formula whose value was never saved; it is refused like any error cell. */
    static final String NOT_CALCULATED = "#NOT CALCULATED!";

    /** Stands for a cell that is merged with the one above, until it is known what its column means. */
    static final String MERGED = "\uE000";

    static final Messages TEXT = new Messages(Table.class);

    Table(String name, List<Row> rows, String delimiter) {
        this(name, rows, delimiter, new Layout(false, Set.of(), List.of(), Outline.NONE), Optional.empty());
    }

    /** What a worksheet hides, merges and groups. Columns are counted from 0. */
    record Layout(boolean hidden, Set<Integer> hiddenColumns, List<Range> merges, Outline outline) {}

    /**
     * Excel's groups of rows.
     *
     * @param levels in how many groups a row lies, by its number
     * @param summariesBelow the worksheet's setting "Summary rows below detail"
     */
    record Outline(Map<Integer, Integer> levels, boolean summariesBelow) {
        static final Outline NONE = new Outline(Map.of(), false);

        int level(Row row) {
            return levels.getOrDefault(row.number, 0);
        }
    }

    /** From one row's number to another's, and from one column to another, all included. */
    record Range(int top, int bottom, int left, int right) {}

    /**
     * A row with its number as a spreadsheet shows it.
     *
     * @param stored the columns whose cells the workbook holds as numbers, which no separator can make ambiguous
     * @param hidden by hand, by a filter or in a folded group
     */
    record Row(int number, List<String> cells, Set<Integer> stored, boolean hidden, List<Mark> marks) {
        Row(int number, List<String> cells, Set<Integer> stored) {
            this(number, cells, stored, false, List.of());
        }

        Row(int number, List<String> cells) {
            this(number, cells, Set.of());
        }

        Optional<Mark> mark(int column, Mark.Kind kind) {
            return marks.isEmpty()
                    ? Optional.empty()
                    : marks.stream()
                            .filter(mark -> mark.column() == column && mark.kind() == kind)
                            .findFirst();
        }

        /** Whether all of a cell is struck out. */
        boolean isStruck(int column) {
            return mark(column, Mark.Kind.STRUCK).isPresent();
        }

        /** For a cell that is merged with the one above, that one's text. */
        String text(int column) {
            String cell = cell(column);
            return cell.startsWith(MERGED) ? cell.substring(1) : cell;
        }

        String cell(int column) {
            return column >= 0 && column < cells.size() ? cells.get(column) : "";
        }

        boolean isEmpty() {
            for (String cell : cells) {
                if (!cell.isEmpty()) {
                    return false;
                }
            }
            return true;
        }
    }

    /** Adds a row unless it is empty, within the limits. */
    static void add(List<Row> rows, Row row, String file) throws InputException {
        if (!row.isEmpty()) {
            int width = row.cells.size();
            while (width > Limit.COLUMNS.most() && row.cells.get(width - 1).isEmpty()) {
                width--;
            }
            Limit.COLUMNS.check(width, file);
            Limit.ROWS.check(rows.size() + 1, file);
            for (int column = 0; column < width; column++) {
                String cell = row.cells.get(column);
                if (cell.indexOf('\0') >= 0) {
                    throw new InputException(TEXT.get("sheet.nul", file, letter(column) + row.number));
                }
                if (cell.length() > Limit.CELL_LENGTH.most()) {
                    throw new InputException(Limit.CELL_LENGTH.refusal(file + ", " + letter(column) + row.number));
                }
            }
            rows.add(
                    width == row.cells.size()
                            ? row
                            : new Row(
                                    row.number,
                                    List.copyOf(row.cells.subList(0, width)),
                                    row.stored,
                                    row.hidden,
                                    row.marks));
        }
    }

    /** What names a table of a file in messages. A table of text bears its file's name. */
    static String source(String file, String table) {
        return table.equals(file) ? file : TEXT.get("worksheet", file, table).in(Locale.ROOT);
    }

    void requireReadable() throws InputException {
        if (fault.isPresent()) {
            throw new InputException(fault.get());
        }
    }

    /** The first of the rows near the top that have most words, which is where unknown headings are. */
    Optional<Row> widest() {
        return rows.stream()
                .limit(Header.ROWS_SEARCHED)
                .max(Comparator.<Row>comparingLong(row -> row.cells.stream()
                                .filter(cell -> !cell.isEmpty() && !Character.isDigit(cell.charAt(0)))
                                .count())
                        .thenComparingInt(row -> -row.number));
    }

    /** Without the spaces of any width around it. */
    static String trim(String cell) {
        int start = 0;
        int end = cell.length();
        while (start < end && isSpace(cell.charAt(start))) {
            start++;
        }
        while (end > start && isSpace(cell.charAt(end - 1))) {
            end--;
        }
        return cell.substring(start, end);
    }

    /** The width of the spaces that begin at a position. One of full width counts as two. */
    static int indent(String text, int from) {
        int width = 0;
        for (int i = from; i < text.length() && Character.isSpaceChar(text.charAt(i)); i++) {
            width += text.charAt(i) == '\u3000' ? 2 : 1;
        }
        return width;
    }

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** A, B, … Z, AA, … for a column counted from 0. */
    static String letter(int column) {
        return (column >= 26 ? letter(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }
}
