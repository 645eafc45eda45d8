package org.heartwood.io.sheet.internal;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * Reads the dates of one column or row.
 *
 * @param dayFirst how 01/02/2025 is read
 */
record Days(boolean dayFirst) {
    static final Days ANY = new Days(false);

    private static final List<String> MONTHS =
            List.of("jan", "feb", "mar", "apr", "may", "jun", "jul", "aug", "sep", "oct", "nov", "dec");
    private static final Pattern MONTH = Pattern.compile(
            "(?<![a-z])(jan(uary)?|feb(ruary)?|mar(ch)?|apr(il)?|may|june?|july?|aug(ust)?|sep(t|tember)?|oct(ober)?|nov(ember)?|dec(ember)?)(?![a-z])\\.?");
    private static final Pattern YEAR_FIRST =
            Pattern.compile("((?:19|2\\d|9\\d)\\d\\d)[-/.年]?(\\d\\d?)[-/.月]?(\\d\\d?)(?!\\d).*");
    private static final Pattern YEAR_LAST = Pattern.compile("(\\d\\d?)([-/.])(\\d\\d?)\\2(\\d{4})(?!\\d).*");
    private static final Pattern NAMED = Pattern.compile(
            "(?:(\\d\\d?)[- ]?/(\\d\\d?)月|/(\\d\\d?)月 ?(\\d\\d?)(?!\\d))[-, ]+(\\d{4}|\\d\\d)(?!\\d).*");
    /** A spreadsheet's count of days, from 2009 to 2064. */
    private static final Pattern SERIAL = Pattern.compile("[45]\\d{4}");

    /** A number over 12 is the day. Failing that, the month is the number that changes more. */
    static Days of(Stream<String> cells) {
        List<Matcher> dates =
                cells.map(YEAR_LAST::matcher).filter(Matcher::matches).toList();
        TreeSet<Integer> firsts = dates.stream()
                .map(date -> Integer.valueOf(date.group(1)))
                .collect(Collectors.toCollection(TreeSet::new));
        TreeSet<Integer> seconds = dates.stream()
                .map(date -> Integer.valueOf(date.group(3)))
                .collect(Collectors.toCollection(TreeSet::new));
        return new Days(
                !dates.isEmpty() && (firsts.last() > 12 || seconds.last() <= 12 && seconds.size() > firsts.size()));
    }

    /** Folded, with an English month's name as its number: "Jan" is "/1月". */
    static String numbered(String text) {
        return MONTH.matcher(Words.fold(text))
                .replaceAll(name -> "/" + (MONTHS.indexOf(name.group().substring(0, 3)) + 1) + "月");
    }

    Optional<LocalDate> parse(String cell) {
        if (cell.isEmpty()) {
            return Optional.empty();
        }
        String text = numbered(cell);
        if (SERIAL.matcher(text).matches()) {
            return Optional.of(LocalDate.of(1899, 12, 30).plusDays(Integer.parseInt(text)));
        }
        Matcher found = YEAR_LAST.matcher(text);
        if (found.matches()) {
            boolean day = Integer.parseInt(found.group(1)) > 12
                    || Integer.parseInt(found.group(3)) <= 12
                            && (dayFirst || found.group(2).equals("."));
            return date(found.group(4), found.group(day ? 3 : 1), found.group(day ? 1 : 3));
        }
        if (found.usePattern(NAMED).matches()) {
            boolean day = found.group(1) != null;
            return date(
                    (found.group(5).length() == 2 ? "20" : "") + found.group(5),
                    found.group(day ? 2 : 3),
                    found.group(day ? 1 : 4));
        }
        return found.usePattern(YEAR_FIRST).matches()
                ? date(found.group(1), found.group(2), found.group(3))
                : Optional.empty();
    }

    private static Optional<LocalDate> date(String year, String month, String day) {
        try {
            return Optional.of(LocalDate.of(Integer.parseInt(year), Integer.parseInt(month), Integer.parseInt(day)));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }
}
