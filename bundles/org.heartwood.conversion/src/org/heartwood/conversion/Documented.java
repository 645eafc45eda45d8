package org.heartwood.conversion;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.study.Field;
import org.heartwood.foreign.ForeignProcess;

/** Reads what a process's documentation says of the study that is about its product. */
final class Documented {
    /** openLCA's headings, then SimaPro's. The first that has a text counts, and "" is the description. */
    private static final Map<Field, List<String>> HEADINGS = Map.of(
            Field.GOAL, List.of("Intended application"),
            Field.TECHNOLOGY, List.of("Technology description", ""),
            Field.DATA_COLLECTION, List.of("Data collection description", "Collection method"),
            Field.DATA_QUALITY, List.of("Data selection description"),
            Field.CUT_OFF_RULE, List.of("Cut off rules"),
            Field.ALLOCATION_REASON, List.of("Inventory method description", "Allocation rules"),
            Field.ASSUMPTIONS, List.of("Completeness description", "Modeling constants description"));

    /** openLCA puts a time or a zone after it. */
    private static final Pattern DATE = Pattern.compile("(\\d{4}-\\d\\d-\\d\\d).*");

    /** SimaPro's "2010 and after" is no period. */
    private static final Pattern YEARS = Pattern.compile("(\\d{4})(?:\\s*-\\s*(\\d{4}))?");

    private Documented() {}

    static Map<Field, String> fields(ForeignProcess process) {
        Map<String, String> texts = process.documentation();
        Map<Field, String> fields = new EnumMap<>(Field.class);
        HEADINGS.forEach((field, headings) -> headings.stream()
                .map(heading -> texts.getOrDefault(heading, "").strip())
                .filter(text -> !text.isEmpty() && !text.equals("Unknown"))
                .findFirst()
                .ifPresent(text -> fields.put(field, Cells.paragraphs(text))));
        Matcher from = DATE.matcher(texts.getOrDefault("Valid from", ""));
        Matcher until = DATE.matcher(texts.getOrDefault("Valid until", ""));
        Matcher years = YEARS.matcher(texts.getOrDefault("Time period", ""));
        if (from.matches() && until.matches()) {
            period(fields, from.group(1), until.group(1));
        } else if (years.matches()) {
            period(fields, years.group(1), years.group(years.group(2) == null ? 1 : 2));
        }
        return fields;
    }

    /** A database that knows no end writes the year 9999. */
    private static void period(Map<Field, String> fields, String start, String end) {
        if (start.compareTo(end) <= 0 && !end.startsWith("9999")) {
            fields.put(Field.PERIOD_START, start);
            fields.put(Field.PERIOD_END, end);
        }
    }
}
