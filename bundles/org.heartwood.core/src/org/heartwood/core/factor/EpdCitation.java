package org.heartwood.core.factor;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.annotation.Internal;

/**
 * The modules and the validity of a factor that comes from an EPD. They are its {@link Provenance#table}, as in
 * {@code EPD A1-A3 (2022-10-10 – 2027-10-10)}, so a study pins them and a report cites them.
 *
 * @param validUntil the last day on which the EPD holds
 */
public record EpdCitation(
        @Internal String modules,
        @Internal Optional<LocalDate> issued,
        @Internal Optional<LocalDate> validUntil) {
    private static final String PREFIX = "EPD ";
    private static final Pattern WRITTEN =
            Pattern.compile(PREFIX + "(?s)([A-D].*) \\((\\d{4}-\\d\\d-\\d\\d|\\?) – (\\d{4}-\\d\\d-\\d\\d|\\?)\\)");

    /** Empty if the factor comes from no EPD. */
    @Internal
    public static Optional<EpdCitation> of(Factor factor) {
        String table = factor.provenance().table();
        if (!table.startsWith(PREFIX)) {
            return Optional.empty();
        }
        Matcher parts = WRITTEN.matcher(table);
        return parts.matches()
                ? Optional.of(new EpdCitation(parts.group(1), day(parts.group(2)), day(parts.group(3))))
                : Optional.empty();
    }

    /** The day with which an ISO 8601 date or time begins; empty for any other text. */
    public static Optional<LocalDate> day(String text) {
        try {
            return Optional.of(LocalDate.parse(text.substring(0, Math.min(10, text.length()))));
        } catch (DateTimeException e) {
            return Optional.empty();
        }
    }

    @Internal
    public String text() {
        return PREFIX + modules + " (" + issued.map(LocalDate::toString).orElse("?") + " – "
                + validUntil.map(LocalDate::toString).orElse("?") + ")";
    }
}
