package org.heartwood.io.simapro.internal;

import static org.heartwood.io.simapro.internal.SimaProReader.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.simapro.Header;
import org.heartwood.foreign.simapro.Row;
import org.heartwood.foreign.simapro.SimaProFile;

/** The file, and what has been noticed in one part of it. */
final class Source {
    /** Takes a row, or says what is wrong with it. */
    @FunctionalInterface
    interface Step {
        void take(Row row) throws InputException;
    }

    /** Rounded shares of a whole add up to no more. */
    private static final double MOST_SHARED = 1.03;

    final SimaProFile file;
    final List<Notice> notices = new ArrayList<>();
    final List<Notice> damage = new ArrayList<>();
    private final String part;

    /** @param part the name of a process, or "" for what lies outside them */
    Source(SimaProFile file, String part) {
        this.file = file;
        this.part = part;
    }

    /** SimaPro knows everything by its name, in any letter case. */
    static String key(String name) {
        return name.toLowerCase(Locale.ROOT);
    }

    Place place(Row row) {
        String name = row.get(0);
        return Place.of(
                file.name(),
                row.line(),
                null,
                null,
                "",
                locale -> part.isEmpty() || part.equals(name) ? name : part + " › " + name);
    }

    void each(List<Row> rows, Step step) {
        for (Row row : rows) {
            try {
                if (!row.paired() || row.get(0).isEmpty()) {
                    throw new InputException(TEXT.get(row.paired() ? "row.nameless" : "row.quotes"));
                }
                step.take(row);
            } catch (InputException e) {
                damaged(row, e.text());
            }
        }
    }

    void damaged(Row row, Message reason) {
        damage.add(new Notice(Notice.Kind.SKIPPED, "model.damaged", place(row), reason));
    }

    /** @param key of the message, which is also the rule's id */
    Notice note(Notice.Kind kind, Row row, String key, Object... arguments) {
        var notice = new Notice(kind, "simapro." + key, place(row), TEXT.get(key, arguments));
        notices.add(notice);
        return notice;
    }

    /** Whether shares with this sum can be those of one waste. If not, the row is damaged. */
    boolean admitsShares(Row row, double sum) {
        if (sum > MOST_SHARED) {
            damaged(row, TEXT.get("shares.excess", 100 * sum));
            return false;
        }
        return true;
    }

    double number(String cell) throws InputException {
        double value = file.header().number(cell);
        if (Double.isNaN(value)) {
            throw new InputException(TEXT.get(Header.isGrouped(cell) ? "number.grouped" : "number.none", cell));
        }
        return value;
    }
}
