package org.heartwood.io.sheet.internal;

import java.util.List;
import org.heartwood.core.text.Messages;

/** A worksheet or a CSV file as text cells, without its empty rows. */
record Table(String name, List<Row> rows) {
    static final Messages TEXT = new Messages(Table.class);

    /** A row with its number as a spreadsheet shows it. */
    record Row(int number, List<String> cells) {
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
