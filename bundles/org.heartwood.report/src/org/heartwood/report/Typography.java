package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.Locale;
import java.util.regex.Pattern;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Span;

/** Sets a report's text as print has it: CO₂, m³, and dates in words. Codes, addresses and file names stay as they are. */
final class Typography {
    private static final Pattern GAS = Pattern.compile(
            "(?<![A-Za-z\\d_=-])(?:kg|t|g)?(?:CO2(?:eq?)?|CH4|N2O|SF6|NF3|CH2F2|CH2FCF3|CHF3|CF4|C2F6)(?![A-Za-z\\d_]|[.-][A-Za-z\\d])");
    private static final Pattern POWER = Pattern.compile("(?<=\\d |[/（(])(N?m)([23])(?![A-Za-z\\d_]|[.-]\\w)");
    private static final Pattern DATE =
            Pattern.compile("(?<![\\w/.-])([12]\\d{3})([-/.])(\\d\\d?)\\2(\\d\\d?)(?![\\w/-]|\\.\\w)");
    private static final Pattern LOWERED = Pattern.compile("[₀-₉]");

    /** Where a Chinese sentence runs into a name in English, or on from one of several words. */
    private static final Pattern BESIDE_ENGLISH =
            Pattern.compile("(?<=\\p{IsHan})(?=[A-Z][a-z]{2})|(?<=[a-z])(?=\\p{IsHan})(?<=[a-z] [a-z]{3,20})");

    private static final Pattern DATE_RANGE =
            Pattern.compile("([12]\\d{3}[-/.]\\d\\d?[-/.]\\d\\d?) ?[~～] ?([12]\\d{3}[-/.]\\d\\d?[-/.]\\d\\d?)");

    private Typography() {}

    static String of(String text, Locale locale) {
        if (text.contains("://")) {
            return text;
        }
        String gases =
                GAS.matcher(BESIDE_ENGLISH.matcher(text).replaceAll(" ")).replaceAll(gas -> lowered(gas.group()));
        String powers = POWER.matcher(gases)
                .replaceAll(unit -> unit.group(1) + (unit.group(2).equals("2") ? "²" : "³"));
        String ranges = powers.indexOf('~') < 0 && powers.indexOf('～') < 0
                ? powers
                : DATE_RANGE
                        .matcher(powers)
                        .replaceAll(range -> TEXT.get("period", range.group(1), range.group(2))
                                .in(locale));
        return DATE.matcher(ranges).replaceAll(date -> {
            try {
                return date(LocalDate.of(
                                Integer.parseInt(date.group(1)),
                                Integer.parseInt(date.group(3)),
                                Integer.parseInt(date.group(4))))
                        .in(locale);
            } catch (DateTimeException e) {
                return date.group();
            }
        });
    }

    static Message date(LocalDate date) {
        return locale ->
                date.format(DateTimeFormatter.ofPattern(TEXT.get("date").in(locale), Locale.ENGLISH));
    }

    /** With its lowered digits as subscripts that any font can set. */
    static String marked(String text) {
        return LOWERED.matcher(text)
                .replaceAll(digit -> Span.marked("_{" + (digit.group().charAt(0) - '₀') + "}"));
    }

    private static String lowered(String formula) {
        return formula.replace('2', '₂').replace('3', '₃').replace('4', '₄').replace('6', '₆');
    }

    /** A factor's region, given as an ISO 3166 code, a grid such as CN-East, or a database's own name. */
    static Message region(String code) {
        if (TEXT.has("region." + code)) {
            return TEXT.get("region." + code);
        }
        if (!code.matches("[A-Z]{2}(-.+)?")) {
            return Message.of(code);
        }
        Message country = locale -> new Locale("", code.substring(0, 2)).getDisplayCountry(locale);
        return code.length() == 2 ? country : TEXT.get("bracket", country, code.substring(3));
    }
}
