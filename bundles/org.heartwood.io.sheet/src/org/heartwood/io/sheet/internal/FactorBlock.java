package org.heartwood.io.sheet.internal;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Origin;
import org.heartwood.core.text.Message;

/**
 * One table of a worksheet, which may hold many.
 *
 * @param above the rows of text before its headings
 * @param heading the row that names its columns
 * @param headings that row, with any row of groups above it and of units below it
 * @param from its first column, counted from 0
 * @param to the column after its last
 */
record FactorBlock(
        Table sheet,
        List<Table.Row> above,
        Table.Row heading,
        List<Table.Row> headings,
        List<Table.Row> body,
        int from,
        int to) {

    /** A longer text is a note, which may speak of other units than the table's. */
    private static final int LONGEST_TITLE = 120;

    /** A sentence, or a label with a date. */
    private static final Pattern NO_TITLE = Pattern.compile("(?s).*[.。]|.*[:：].*\\d{4}\\S*");

    private static final Pattern DITTO = Pattern.compile("(?i)同[上前]|[〃″\"”]|''|ditto|do\\.|(same )?as above");

    static List<String> filled(Table.Row row) {
        return IntStream.range(0, row.cells().size())
                .mapToObj(row::text)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    static boolean hasNumber(Table.Row row) {
        return filled(row).stream().anyMatch(FactorValue::isNumber);
    }

    static boolean isTitle(String text) {
        return text.length() <= LONGEST_TITLE;
    }

    /** The cells of a row that are within this table and not empty. */
    List<String> cells(Table.Row row) {
        return IntStream.range(from, Math.min(to, row.cells().size()))
                .mapToObj(row::text)
                .filter(cell -> !cell.isEmpty())
                .toList();
    }

    /** A cell's text, or for a ditto mark that of the cell above. */
    String text(Table.Row row, int column) {
        String own = row.text(column);
        return !DITTO.matcher(own).matches()
                ? own
                : body.stream()
                        .filter(above ->
                                above.number() < row.number() && cells(above).size() > 1)
                        .map(above -> above.text(column))
                        .filter(text -> !DITTO.matcher(text).matches())
                        .reduce("", (farther, nearer) -> nearer);
    }

    /** The texts above its headings, the nearest last. */
    List<String> prose() {
        return above.stream()
                .map(FactorBlock::filled)
                .filter(cells -> cells.size() <= 3)
                .flatMap(List::stream)
                .toList();
    }

    /** The nearest short text above it, or "". */
    String title() {
        return prose().stream()
                .filter(text -> isTitle(text) && !NO_TITLE.matcher(text).matches() && !FactorValue.isNumber(text))
                .reduce("", (farther, nearer) -> nearer);
    }

    Place place(int row, String subject) {
        return Place.of(sheet.name(), row, null, null, "", Message.of(subject));
    }

    Place rows(int first, int last) {
        return first == last
                ? place(first, "")
                : new Place(
                        "", null, first, "", Message.of(""), Table.TEXT.get("factors.rows", sheet.name(), first, last));
    }

    /** A cell that a notice is about. Its element is how the report's list of skipped rows names it. */
    Place place(int row, int column, String label, String subject) {
        return Place.of(
                sheet.name(),
                row,
                new Origin.Column(Table.letter(column), label),
                null,
                subject.isEmpty() ? "" : sheet.name() + ":" + row + " " + subject,
                Message.of(subject));
    }
}
