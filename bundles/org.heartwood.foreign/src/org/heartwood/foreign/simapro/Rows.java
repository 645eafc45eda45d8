package org.heartwood.foreign.simapro;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;

/** Splits a text into rows. Unlike a CSV library's parser it goes on after an unpaired quotation mark, which spoils only its row. */
final class Rows {
    /** SimaPro writes a line break within a cell as this character. */
    private static final char BREAK = '\u007f';

    private final String text;
    private final char separator;
    private final String file;
    private int next;
    private int line = 1;
    private int filled;
    private boolean paired;

    Rows(String text, char separator, String file) {
        this.text = text;
        this.separator = separator;
        this.file = file;
    }

    boolean hasNext() {
        return next < text.length();
    }

    /** The share of the text that has been read. */
    double done() {
        return Math.min(1, (double) next / text.length());
    }

    Row next() throws InputException {
        int start = line;
        List<String> cells = new ArrayList<>();
        paired = true;
        do {
            String cell = at(next) == '"' ? quoted() : plain();
            cells.add(cell.replace(BREAK, '\n').strip());
            if (cell.length() > Limit.CELL_LENGTH.most() || cells.size() > Limit.COLUMNS.most()) {
                Limit passed = cells.size() > Limit.COLUMNS.most() ? Limit.COLUMNS : Limit.CELL_LENGTH;
                throw new InputException(passed.refusal(
                        Place.of(file, start, null, null, "", Message.of("")).text()));
            }
        } while (at(next++) == separator);
        if (at(next - 1) == '\r' && at(next) == '\n') {
            next++;
        }
        line++;
        while (!cells.isEmpty() && cells.get(cells.size() - 1).isEmpty()) {
            cells.remove(cells.size() - 1);
        }
        if (!cells.isEmpty()) {
            Limit.ROWS.check(++filled, file);
        }
        return new Row(start, List.copyOf(cells), paired);
    }

    private char at(int place) {
        return place < text.length() ? text.charAt(place) : '\n';
    }

    private boolean endsCell(int place) {
        char sign = at(place);
        return sign == separator || sign == '\n' || sign == '\r';
    }

    private String plain() {
        int start = next;
        while (!endsCell(next)) {
            next++;
        }
        String cell = text.substring(start, next);
        // Half of a database's cells are these, and one copy serves them all.
        return cell.equals("0") ? "0" : cell.equals("Undefined") ? "Undefined" : cell;
    }

    private String quoted() {
        int close = text.indexOf('"', next + 1);
        while (close >= 0 && at(close + 1) == '"') {
            close = text.indexOf('"', close + 2);
        }
        String inner = text.substring(next + 1, Math.max(close, next + 1));
        int breaks = (int) (inner + " ").lines().count() - 1;
        // Text may follow the closing mark, as in "Green" steel, but then not on a later line.
        if (close < 0 || breaks > 0 && (!endsCell(close + 1) || inner.lines().anyMatch("End"::equals))) {
            paired = false;
            return plain();
        }
        if (!endsCell(close + 1)) {
            next = close + 1;
            return '"' + inner + '"' + plain();
        }
        line += breaks;
        next = close + 1;
        return inner.replace("\"\"", "\"").replace("\r\n", "\n");
    }
}
