package org.heartwood.foreign.simapro;

import static org.heartwood.foreign.simapro.SimaProFile.TEXT;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;

/**
 * The lines in braces that a file starts with.
 *
 * @param entries what stands between each pair of braces, such as {@code Decimal separator: ,}
 */
public record Header(List<String> entries, char separator, boolean decimalComma) {
    /** A spreadsheet program may have quoted the line, and added empty cells. */
    private static final Pattern LINE = Pattern.compile("\"?\\{(.*)}\"?[;,\\s]*+");

    private static final Pattern NUMBER = Pattern.compile("[-+]?(?:\\d++[.,]?+\\d*+|[.,]\\d++)(?:[eE][-+]?\\d++)?");
    private static final Pattern GROUPED = Pattern.compile("[-+]?[1-9]\\d{0,2}[.,]\\d{3}");
    private static final Pattern LIBRARY = Pattern.compile("(?:Library|Bibliothèque|Bibliothek) ?'(.+)'");
    private static final Pattern DATE = Pattern.compile("(\\d{1,4})\\D(\\d{1,4})\\D(\\d{1,4})");
    private static final int FIRST_SHORT_YEAR = 1970;

    static Header of(String text, String file) throws InputException {
        List<String> entries = text.lines()
                .takeWhile(line -> line.length() <= Limit.CELL_LENGTH.most())
                .map(LINE::matcher)
                .takeWhile(Matcher::matches)
                .map(line -> line.group(1).strip())
                .toList();
        String stated = value(entries, "CSV separator");
        String separator = switch (stated.toLowerCase(Locale.ROOT)) {
            case "", "semicolon" -> ";";
            case "comma" -> ",";
            case "tab" -> "\t";
            default -> stated;
        };
        if (separator.length() != 1) {
            throw new InputException(TEXT.get("header.separator", file, stated));
        }
        return new Header(
                entries,
                separator.charAt(0),
                value(entries, "Decimal separator").equals(","));
    }

    private static String value(List<String> entries, String keys) {
        Pattern entry = Pattern.compile("(?i)(?:" + keys + ") ?:(.*)");
        return entries.stream()
                .map(entry::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1).strip())
                .findFirst()
                .orElse("");
    }

    /** SimaPro translates this key, though not those of its settings. */
    public String project() {
        return value(entries, "Project|Projet|Projekt|Progetto|Proyecto|Projeto");
    }

    /** The libraries that the project draws on. */
    public List<String> libraries() {
        return entries.stream()
                .map(LIBRARY::matcher)
                .filter(Matcher::matches)
                .map(found -> found.group(1))
                .toList();
    }

    /** NaN unless it is a finite number. The other decimal mark is taken too, unless it could part thousands. */
    public double number(String cell) {
        boolean other = cell.indexOf(decimalComma ? '.' : ',') >= 0;
        if (!NUMBER.matcher(cell).matches() || other && isGrouped(cell)) {
            return Double.NaN;
        }
        double value = Double.parseDouble(cell.replace(',', '.'));
        return Double.isFinite(value) ? value : Double.NaN;
    }

    /** Whether it could be a whole number of thousands, as 1,250 could. */
    public static boolean isGrouped(String cell) {
        return GROUPED.matcher(cell).matches();
    }

    /** The reader of dates in the file's short format. It gives none for what is no such date. */
    public Function<String, Optional<LocalDate>> dates() {
        String order = value(entries, "Short date format")
                .toLowerCase(Locale.ROOT)
                .replaceAll("[^dmy]", "")
                .replaceAll("(.)\\1++", "$1");
        boolean whole = order.length() == 3 && order.chars().distinct().count() == 3;
        return cell -> {
            Matcher parts = DATE.matcher(cell);
            return whole && parts.matches() ? date(parts, order) : Optional.empty();
        };
    }

    private static Optional<LocalDate> date(Matcher parts, String order) {
        int year = Integer.parseInt(parts.group(order.indexOf('y') + 1));
        try {
            return Optional.of(LocalDate.of(
                    year < 100 ? FIRST_SHORT_YEAR + Math.floorMod(year - FIRST_SHORT_YEAR, 100) : year,
                    Integer.parseInt(parts.group(order.indexOf('m') + 1)),
                    Integer.parseInt(parts.group(order.indexOf('d') + 1))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
