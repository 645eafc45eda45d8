package org.heartwood.io.sheet.internal;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.quantity.Unit;

/** The rows above a factory's table: titles, and labels with their values, such as "父项编码: P.OC801". */
final class Titles {
    private static final Pattern LABEL =
            Pattern.compile("(?:^|[\\s\u3000,;]+)((?:\\p{IsHan}|BOM){1,8}(?:\\([^()]{1,8}\\))?)\\s*:"
                    + "|(?:^|\\s{2,}|[,;|]\\s*)([A-Za-z](?:[A-Za-z./]| (?! )){0,24}(?:\\([^()]{1,8}\\))?)\\s*:");
    private static final Pattern YEAR =
            Pattern.compile("(?<![\\d./-])(20\\d\\d(?!\\d|[-/.年]\\d\\d?[-/.月]\\d)|1\\d\\d(?=年))");
    private static final int LONGEST = 300;

    record Label(String name, String value, Table.Row row) {}

    private final List<Label> labels = new ArrayList<>();
    private final List<String> titles = new ArrayList<>();

    Titles(List<Table.Row> rows) {
        for (Table.Row row : rows) {
            List<String> cells = FactorySheet.filled(row).stream()
                    .filter(cell -> cell.length() <= LONGEST)
                    .toList();
            int i = 0;
            while (i < cells.size()) {
                String next = i + 1 < cells.size() && !hasLabel(cells.get(i + 1)) ? cells.get(i + 1) : "";
                // A number's unit may have a cell of its own.
                boolean unit = i + 2 < cells.size()
                        && next.matches("[\\d.,]+")
                        && Unit.parse(cells.get(i + 2)).isPresent();
                boolean taken = read(cells.get(i), unit ? next + " " + cells.get(i + 2) : next, row) && !next.isEmpty();
                i += !taken ? 1 : unit ? 3 : 2;
            }
        }
    }

    /** Returns whether the next cell is the value of a label in this one. */
    private boolean read(String cell, String next, Table.Row row) {
        List<MatchResult> found = LABEL.matcher(Decimals.narrow(cell)).results().toList();
        if (found.isEmpty() && !next.isEmpty() && isLabel(cell)) {
            labels.add(new Label(cell, next, row));
            return true;
        }
        if (found.isEmpty() || found.get(0).start() > 0) {
            titles.add(found.isEmpty() ? cell : cell.substring(0, found.get(0).start()));
        }
        boolean open = false;
        for (int k = 0; k < found.size(); k++) {
            MatchResult label = found.get(k);
            boolean last = k + 1 == found.size();
            String value = Table.trim(cell.substring(
                    label.end(), last ? cell.length() : found.get(k + 1).start()));
            open = last && value.isEmpty();
            labels.add(new Label(label.group(label.group(1) == null ? 2 : 1).strip(), open ? next : value, row));
        }
        return open;
    }

    /** Whether a cell begins with a label and its colon. */
    static boolean hasLabel(String cell) {
        return (cell.indexOf(':') > 0 || cell.indexOf('：') > 0)
                && LABEL.matcher(Decimals.narrow(cell)).lookingAt()
                && !Words.has("of-which", cell);
    }

    /** Whether a cell with no colon is a label all the same. */
    static boolean isLabel(String cell) {
        return BomRole.of(Heading.of(cell)).isPresent()
                || Words.has("signature", cell)
                || Words.has("as-of", cell)
                || Words.has("producer-label", cell);
    }

    List<Label> labels() {
        return labels;
    }

    List<String> titles() {
        return titles;
    }

    String text() {
        return String.join(" ", titles);
    }

    private Stream<String> values(String words) {
        return labels.stream().filter(label -> Words.has(words, label.name)).map(Label::value);
    }

    Optional<String> producer() {
        return values("producer-label")
                .filter(value -> value.length() > 4)
                .findFirst()
                .or(() -> titles.stream()
                        .flatMap(title -> company(title).stream())
                        .findFirst());
    }

    static Optional<String> company(String title) {
        String rest = title.replaceFirst("^\\d{4}\\s*(年度?)?\\s*", "");
        Matcher company = Words.pattern("company").matcher(Words.simplified(Decimals.narrow(rest)));
        return company.find() ? Optional.of(rest.substring(company.start(), company.end())) : Optional.empty();
    }

    /** The unit of "单位: 件". */
    Optional<String> unit() {
        return Stream.concat(
                        labels.stream()
                                .filter(label -> Words.is("column.unit", label.name))
                                .map(Label::value),
                        titles.stream().map(title -> Caption.of(title).unit()))
                .flatMap(value -> Arrays.stream(value.split("[,，、;；]")))
                .map(value -> Caption.knownUnit(value.strip()))
                .filter(value -> Unit.parse(value).isPresent())
                .findFirst();
    }

    /** What the table covers, by its titles and labels, or else by the given names. The day of printing says nothing. */
    Optional<When> period(String... names) {
        Stream<String> values = labels.stream()
                .filter(label -> !Words.has("signature", label.name) && !Words.has("as-of", label.name))
                .map(Label::value);
        List<String> texts = Stream.concat(Stream.concat(titles.stream(), values), Arrays.stream(names))
                .toList();
        return texts.stream()
                .flatMap(text -> When.within(text).stream())
                .findFirst()
                .or(() -> texts.stream()
                        .flatMap(text -> YEAR.matcher(Decimals.narrow(text)).results())
                        .findFirst()
                        .map(year -> When.of(year.group(), 1, 12)));
    }

    /** The day on which the table was printed. */
    Optional<LocalDate> date() {
        return values("as-of").flatMap(value -> Days.ANY.parse(value).stream()).findFirst();
    }
}
