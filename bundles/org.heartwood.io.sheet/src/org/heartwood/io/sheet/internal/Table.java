package org.heartwood.io.sheet.internal;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.text.Messages;

/**
 * A worksheet or a CSV file as text cells, without its empty rows.
 *
 * @param semicolons whether they part its cells, as they do where a comma marks decimals
 */
record Table(String name, List<Row> rows, boolean semicolons) {
    /** Stands for a cell that is merged with the one above, until it is known what its column means. */
    static final String MERGED = "\uE000";

    static final Messages TEXT = new Messages(Table.class);

    /**
     * A row with its number as a spreadsheet shows it.
     *
     * @param stored the columns whose cells the workbook holds as numbers, which no separator can make ambiguous
     */
    record Row(int number, List<String> cells, Set<Integer> stored) {
        Row(int number, List<String> cells) {
            this(number, cells, Set.of());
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
                int length = row.cells.get(column).length();
                if (length > Limit.CELL_LENGTH.most()) {
                    throw new InputException(Limit.CELL_LENGTH.refusal(file + ", " + letter(column) + row.number));
                }
            }
            rows.add(
                    width == row.cells.size()
                            ? row
                            : new Row(row.number, List.copyOf(row.cells.subList(0, width)), row.stored));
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

    private static boolean isSpace(char c) {
        return Character.isWhitespace(c) || Character.isSpaceChar(c) || c == '\u200B' || c == '\uFEFF';
    }

    /** A, B, … Z, AA, … for a column counted from 0. */
    static String letter(int column) {
        return (column >= 26 ? letter(column / 26 - 1) : "") + (char) ('A' + column % 26);
    }
}
