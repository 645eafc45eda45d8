package org.heartwood.io.sheet.internal;

import java.math.BigDecimal;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.apache.poi.ss.usermodel.BuiltinFormats;
import org.apache.poi.ss.usermodel.DateUtil;

/** What a cell's number format (ECMA-376 part 1, 18.8.31) and font do to its meaning. Rounding does nothing to it. */
final class CellFormat {
    static final CellFormat GENERAL = new CellFormat(0, "General", RichText.Font.PLAIN, 0);

    private final RichText.Font font;
    private final int indent;
    /** For positive numbers, then perhaps for negative ones and for zero. */
    private final List<Section> sections;

    /** {@code code} is "" for a format that is built in. */
    CellFormat(int id, String code, RichText.Font font, int indent) {
        this.font = font;
        this.indent = indent;
        // 18.8.30 gives these ids to the dates and times of East Asian locales, which POI does not know.
        boolean eastern = id >= 27 && id <= 36 || id >= 50 && id <= 58;
        String builtIn = eastern ? "yyyy-mm-dd" : BuiltinFormats.getBuiltinFormat(id);
        String stated = !code.isEmpty() && !code.startsWith("reserved") ? code : builtIn == null ? "General" : builtIn;
        sections = Section.ALL
                .matcher(stated + ";")
                .results()
                .limit(3)
                .map(found -> Section.of(found.group(1)))
                .toList();
    }

    RichText.Font font() {
        return font;
    }

    /** In spaces. A step of indent is three wide (18.8.1). */
    int indent() {
        return 3 * indent;
    }

    boolean isDate() {
        return sections.get(0).date;
    }

    /** A date as 2025-01-31, and a time of day or a duration as 8:30. */
    String date(double value, boolean from1904) {
        Section section = sections.get(0);
        if (!section.digits.toLowerCase(Locale.ROOT).matches(".*([yd]|mmm).*")
                && section.digits.matches("(?i).*[hs].*")) {
            long minutes = Math.round(value * 24 * 60);
            return String.format(Locale.ROOT, "%d:%02d", minutes / 60, Math.abs(minutes % 60));
        }
        LocalDateTime date = value < 3e6 ? DateUtil.getLocalDateTime(value, from1904) : null;
        // Excel shows these signs for a number that is no date.
        return date == null ? "#####" : date.toLocalDate().toString();
    }

    /** A number in full, and 0.85 formatted as a percentage as 85%. How else it is shown goes to {@code marks}. */
    String number(double value, int column, List<Mark> marks) {
        BigDecimal number = BigDecimal.valueOf(value);
        Section section = section(value);
        if (section.digits.contains("%")) {
            return plain(number.movePointRight(2)) + "%";
        }
        if (section.digits.isEmpty() && section.label.isEmpty()) {
            marks.add(new Mark(column, Mark.Kind.CONCEALED, ""));
        } else if (section.scale > 0
                && value != 0
                && !Section.MULTIPLE.matcher(section.label).matches()) {
            marks.add(new Mark(column, Mark.Kind.SCALED, plain(number.movePointLeft(section.scale))));
        } else if (section.scale == 0 && !section.label.isEmpty()) {
            marks.add(new Mark(column, Mark.Kind.LABELLED, section.label));
        }
        return plain(number);
    }

    private Section section(double value) {
        if (sections.stream().anyMatch(section -> !section.condition.isEmpty())) {
            return sections.stream()
                    .filter(section -> section.holds(value))
                    .findFirst()
                    .orElse(GENERAL.sections.get(0));
        }
        int index = value < 0 ? 1 : value == 0 ? 2 : 0;
        return sections.get(index < sections.size() ? index : 0);
    }

    private static String plain(BigDecimal number) {
        return number.stripTrailingZeros().toPlainString();
    }

    /**
     * @param digits its code without text, colours and conditions
     * @param label the words that it shows
     * @param scale the power of ten by which it divides
     * @param condition the signs of a comparison with {@code bound}, as in [>=1000], or ""
     */
    private record Section(String digits, String label, int scale, boolean date, String condition, double bound) {
        static final Pattern CONDITION = Pattern.compile("\\[([<>=]++)(-?\\d++(?:\\.\\d++)?)]");
        static final Pattern ALL = Pattern.compile("((?:\"[^\"]*+\"|[\\\\_*][^;]|[^;])*+);");
        static final Pattern MULTIPLE = Pattern.compile("(?i)k|m|mn|mio|[千万亿].*|百万.*");
        static final Pattern TEXT = Pattern.compile("\"([^\"]*+)\"|[\\\\!](.)|[_*].|\\[(?![hHmMsS]+])[^]]*+]");
        static final Pattern THOUSANDS = Pattern.compile("[0#?](,++)(?![0#?])");
        /** A point that is mere text, as in 0"."0000, which shows 12000 as 1.2000. */
        static final Pattern FALSE_POINT = Pattern.compile("[0#](?:\"\\.\"|[\\\\!]\\.)(0++)");

        static Section of(String code) {
            String digits = TEXT.matcher(code).replaceAll("").strip();
            String label = TEXT.matcher(code)
                    .results()
                    .map(Section::shown)
                    .collect(Collectors.joining())
                    .replaceFirst("^[.\\s]+", "")
                    .strip();
            Matcher thousands = THOUSANDS.matcher(digits);
            Matcher point = FALSE_POINT.matcher(code);
            int scale = (thousands.find() ? 3 * thousands.group(1).length() : 0)
                    + (point.find() ? point.group(1).length() : 0);
            Matcher condition = CONDITION.matcher(code);
            boolean conditional = condition.find();
            return new Section(
                    digits,
                    label,
                    scale,
                    DateUtil.isADateFormat(-1, digits),
                    conditional ? condition.group(1) : "",
                    conditional ? Double.parseDouble(condition.group(2)) : 0);
        }

        boolean holds(double value) {
            return condition.isEmpty() || condition.contains(value < bound ? "<" : value > bound ? ">" : "=");
        }

        private static String shown(MatchResult text) {
            return text.group(1) != null ? text.group(1) : text.group(2) != null ? text.group(2) : "";
        }
    }
}
