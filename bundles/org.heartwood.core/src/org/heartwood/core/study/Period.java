package org.heartwood.core.study;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.text.Names;

/** The dates that a study's data cover, both included. */
public record Period(LocalDate start, LocalDate end) {
    private static final Pattern WRITTEN =
            Pattern.compile("(\\d{4})(?:[-/.年](?:(\\d\\d?)(?:[-/.月](?:(\\d\\d?)日?)?)?)?)?");

    /** Empty unless both dates can be read and are in order. */
    public static Optional<Period> of(Entry study) {
        return date(study.get(Field.PERIOD_START), false)
                .flatMap(start -> date(study.get(Field.PERIOD_END), true)
                        .filter(end -> !end.isBefore(start))
                        .map(end -> new Period(start, end)));
    }

    /** A period in one text, as on a certificate: {@code 2025}, {@code 2025年1-6月}, {@code 2025 Q3}, {@code 2025-01-01 to 2025-06-30}. */
    public static Optional<Period> parse(String text) {
        return text.isEmpty() ? Optional.empty() : PeriodText.parse(text);
    }

    /** The year comes first. A year or a month alone stands for its first day, or its last. */
    static Optional<LocalDate> date(String text, boolean last) {
        Matcher parts = WRITTEN.matcher(Names.key(text));
        if (!parts.matches()) {
            return Optional.empty();
        }
        try {
            YearMonth month = YearMonth.of(
                    Integer.parseInt(parts.group(1)),
                    parts.group(2) != null ? Integer.parseInt(parts.group(2)) : last ? 12 : 1);
            return Optional.of(month.atDay(
                    parts.group(3) != null ? Integer.parseInt(parts.group(3)) : last ? month.lengthOfMonth() : 1));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    public boolean contains(Period other) {
        return !other.start.isBefore(start) && !other.end.isAfter(end);
    }

    public boolean overlaps(Period other) {
        return !other.end.isBefore(start) && !other.start.isAfter(end);
    }

    /** Its length to the nearest month, and at least one. Meters are often read from the 26th to the 25th. */
    public long calendarMonths() {
        return Math.max(1, ChronoUnit.MONTHS.between(start, end.plusDays(16)));
    }

    public long wholeMonths() {
        return ChronoUnit.MONTHS.between(start, end.plusDays(1));
    }
}
