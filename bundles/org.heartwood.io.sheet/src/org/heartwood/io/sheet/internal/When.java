package org.heartwood.io.sheet.internal;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.Nullable;

/**
 * A month, a quarter, a year or any other run of whole months.
 *
 * @param first counted from January of the year 0, which stands for a year that is not stated
 */
record When(int first, int months) {
    static final When ANY_YEAR = year(0);

    private static final String YEAR = "(?:fy)?((?:19|20)\\d\\d|1\\d\\d(?=年)|\\d\\d(?=年))(?:年度?|[-/.])?";
    private static final String MONTH = "(1[0-2]|0?[1-9])";
    private static final List<String> NUMERALS = List.of("一", "二", "三", "四", "五", "六", "七", "八", "九", "十", "十一", "十二");
    private static final Pattern NUMERAL = Pattern.compile("十[一二]?|[一二三四五六七八九]");
    private static final Pattern YEAR_FIRST =
            Pattern.compile(YEAR + MONTH + "(?:月份?)?(?:[-/.]?\\d\\d?日?(?:[-~至到—].*|\\d\\d:.*)?)?");
    private static final Pattern MONTH_FIRST =
            Pattern.compile("(?:m(?=\\d\\d))?" + MONTH + "(?:月份?(?:[-/',]*(\\d\\d|20\\d\\d))?|[-/.](20\\d\\d))?");
    private static final Pattern MONTHS = Pattern.compile("(?:" + YEAR + ")?" + MONTH + "月?[-~至到—–]" + MONTH + "月份?");
    private static final Pattern QUARTER =
            Pattern.compile("(?:" + YEAR + ")?(?:q([1-4])|第?([1-4])季度?|([上下])半年)[-/]?(20\\d\\d)?");
    private static final Pattern WHOLE_YEAR = Pattern.compile(YEAR + "(?:全年)?");
    private static final Pattern RANGE = Pattern.compile("(20\\d\\d)[-/.年]" + MONTH
            + "(?:月|月?[-/.]?\\d\\d?日?)?(?:[-~至到—–]+|to)(20\\d\\d)[-/.年]" + MONTH + "(?!\\d)");
    private static final Pattern ONE_MONTH = Pattern.compile("(20\\d\\d)年" + MONTH + "月(?![-~至到—–\\d])");
    /** Taiwan counts its years from 1912. */
    private static final int REPUBLIC = 1911;

    static When year(int year) {
        return new When(12 * year, 12);
    }

    /** A year of two digits is of this century, and one of three is Taiwan's. */
    static When of(@Nullable String year, int month, int months) {
        int number = year == null ? 0 : Integer.parseInt(year);
        int full = year == null || number > 1000 ? number : number < 100 ? 2000 + number : REPUBLIC + number;
        return new When(12 * full + month - 1, months);
    }

    /** A bare number from 1 to 12 is a month too. */
    static Optional<When> parse(String cell) {
        return parse(cell, Days.ANY);
    }

    static Optional<When> parse(String cell, Days days) {
        if (cell.isEmpty() || cell.length() > 40) {
            return Optional.empty();
        }
        String text = Days.numbered(cell);
        text = NUMERAL.matcher(text.replace("元月", "1月"))
                .replaceAll(numeral -> String.valueOf(NUMERALS.indexOf(numeral.group()) + 1))
                .replace(" ", "")
                .replaceAll("^/|(?<=[-/.–])/", "");
        Matcher found = WHOLE_YEAR.matcher(text);
        if (found.matches()) {
            return Optional.of(of(found.group(1), 1, 12));
        }
        if (found.usePattern(YEAR_FIRST).matches()) {
            return Optional.of(of(found.group(1), Integer.parseInt(found.group(2)), 1));
        }
        if (found.usePattern(MONTH_FIRST).matches()) {
            return Optional.of(of(found.group(found.group(2) == null ? 3 : 2), Integer.parseInt(found.group(1)), 1));
        }
        if (found.usePattern(MONTHS).matches()) {
            int from = Integer.parseInt(found.group(2));
            return Optional.of(of(
                    found.group(1), from, Math.floorMod(Integer.parseInt(found.group(3)) - from, 12) + 1));
        }
        if (found.usePattern(QUARTER).matches()) {
            String year = found.group(found.group(1) == null ? 5 : 1);
            return Optional.of(
                    found.group(4) != null
                            ? of(year, found.group(4).equals("上") ? 1 : 7, 6)
                            : of(year, 3 * Integer.parseInt(found.group(found.group(2) == null ? 3 : 2)) - 2, 3));
        }
        return days.parse(cell).map(day -> new When(12 * day.getYear() + day.getMonthValue() - 1, 1));
    }

    /** The months that a title names, as in "2024年7月-2025年6月". */
    static Optional<When> within(String title) {
        String text = Words.fold(title).replace(" ", "");
        Matcher found = RANGE.matcher(text);
        if (found.find()) {
            When from = of(found.group(1), Integer.parseInt(found.group(2)), 1);
            When to = of(found.group(3), Integer.parseInt(found.group(4)), 1);
            return Optional.of(new When(from.first, to.end() - from.first)).filter(range -> range.months > 0);
        }
        return found.usePattern(ONE_MONTH).find(0)
                ? Optional.of(of(found.group(1), Integer.parseInt(found.group(2)), 1))
                : Optional.empty();
    }

    /** The first month after it. */
    int end() {
        return first + months;
    }

    boolean hasYear() {
        return first >= 12 * 1000;
    }

    boolean contains(When other) {
        return other.first >= first && other.end() <= end();
    }

    boolean overlaps(When other) {
        return other.first < end() && other.end() > first;
    }

    /**
     * Puts it in a sequence. A month with no year is the next of that name after the one before, or else is of the
     * title's year. A spreadsheet drops the last zero of October's 2025.10.
     */
    When after(Optional<When> before, When title) {
        if (hasYear()) {
            return before.filter(last -> months == 1 && first % 12 == 0 && last.first == first + 8)
                    .map(last -> new When(first + 9, 1))
                    .orElse(this);
        }
        if (months > 1 && before.filter(last -> last.months < months).isPresent()) {
            return new When(before.get().first / 12 * 12 + first, months);
        }
        int from = before.map(When::first).orElse(title.months == 1 ? title.first / 12 * 12 : title.first);
        return new When(from + Math.floorMod(first - from, 12), months);
    }

    LocalDate start() {
        return LocalDate.of(first / 12, first % 12 + 1, 1);
    }

    LocalDate last() {
        return start().plusMonths(months).minusDays(1);
    }

    /** As 2025-01 or 2025-01 – 2025-03; only the month's number where the year is not known. */
    String text() {
        String own = hasYear() ? YearMonth.from(start()).toString() : String.valueOf(first % 12 + 1);
        return months == 1 ? own : own + " – " + new When(end() - 1, 1).text();
    }
}
