package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** Catches cells that are valid arithmetic but probably mean something else, such as the range 10-20 or a date. */
final class Slips {
    private static final String NUMBER = "(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)";
    private static final Pattern RANGE = Pattern.compile(NUMBER + "-" + NUMBER);

    private static final Pattern DATE = Pattern.compile(
            "(19|20)\\d\\d(-(0?[1-9]|1[0-2])|/0[1-9])"
                    + "|(19|20)\\d\\d([-/])\\d\\d?\\5\\d\\d?|[0-3]?\\d([-/])[0-3]?\\d\\6(19|20)?\\d\\d|0[1-9][-/]\\d{2,4}|[12]?\\d/0[1-9]");

    /** A power of ten whose exponent has lost its superscript. */
    private static final Pattern FLATTENED = Pattern.compile("(-?(?:\\d|\\d+\\.\\d+|\\d+(?=×)))[×*]10-(\\d\\d?)");

    /** Could as well be arithmetic: 1.2×103, or 2024/12. */
    private static final Pattern DOUBTFUL =
            Pattern.compile("(\\d\\.\\d+|\\d(?=×))[×*]10([2-9])|20[1-3]\\d/(?:[1-9]|1[01])");

    /** A sum with its answer, as in 2*3=6, which as a comparison would give 1. */
    private static final Pattern WITH_ANSWER = Pattern.compile("[^=<>]*[-+*/×÷^][^=<>]*=" + NUMBER);

    private static final Pattern MILLI = Pattern.compile("(?<![A-Za-z])m(W(?:[·*]?h)?|J|Pa)(?![A-Za-z])");

    private Slips() {}

    /**
     * Refuses a range, a date, a flattened power or an added percentage in a sheet, and says whether it did. A study keeps calculating it as it
     * always has, with a warning. An equals sign before it marks it as a formula.
     */
    static boolean refuses(CalculationContext context, Entry entry, Field field, Typed typed) {
        String text = typed.formula().names().isEmpty()
                ? Names.key(typed.expression()).replace('−', '-').replace("%", "")
                : "";
        Optional<Message> certain = otherReading(text)
                .or(() -> Percentages.otherReading(context.scope(entry), typed.expression()))
                .or(() -> answer(typed.expression()));
        Optional<Message> other = certain.or(() -> doubtfulReading(text));
        if (other.isEmpty()) {
            return false;
        }
        boolean refused = certain.isPresent() && entry.row() > 0;
        Place place = context.findings().place(entry, field);
        Message message = TEXT.get(
                refused ? "formula.lookalike" : "formula.lookalike-taken",
                typed.expression(),
                other.get(),
                EvaluatedEntry.evaluate(context, entry, field, typed));
        context.findings()
                .add(
                        refused
                                ? Finding.fault("formula.lookalike", place, message)
                                : Finding.warning("formula.lookalike", place, message)
                                        .causedBy(Finding.Cause.AMBIGUOUS));
        return refused;
    }

    private static Optional<Message> answer(String expression) {
        Matcher sum = WITH_ANSWER.matcher(Names.key(expression));
        return sum.matches() ? Optional.of(TEXT.get("lookalike.answer", sum.group(1))) : Optional.empty();
    }

    private static Optional<Message> otherReading(String text) {
        Matcher power = FLATTENED.matcher(text);
        Matcher range = RANGE.matcher(text);
        if (power.matches()) {
            return Optional.of(TEXT.get("lookalike.power", power.group(1) + "E-" + power.group(2)));
        }
        if (DATE.matcher(text).matches()) {
            return Optional.of(TEXT.get("lookalike.date"));
        }
        return range.matches() && Double.parseDouble(range.group(1)) < Double.parseDouble(range.group(2))
                ? Optional.of(TEXT.get("lookalike.range", range.group(1), range.group(2)))
                : Optional.empty();
    }

    private static Optional<Message> doubtfulReading(String text) {
        Matcher found = DOUBTFUL.matcher(text);
        if (!found.matches()) {
            return Optional.empty();
        }
        return Optional.of(
                found.group(1) == null
                        ? TEXT.get("lookalike.date")
                        : TEXT.get("lookalike.power", found.group(1) + "E" + found.group(2)));
    }

    /** A small m is milli, but in a factory it is more often a slip for mega. */
    static void prefix(CalculationContext context, Entry entry, Field field, String unit) {
        if (!unit.contains("mW") && !unit.contains("mJ") && !unit.contains("mPa")) {
            return;
        }
        Matcher milli = MILLI.matcher(unit);
        if (milli.find()) {
            context.warn(entry, field, "unit.milli", milli.group(), "M" + milli.group(1));
            Correction.PREFIX_CASE.note(context.findings(), entry, field, milli.group(), "M" + milli.group(1));
        }
    }

    /** "1.2万" on a row in 万kWh may or may not mean the ten thousand twice. */
    static void multiple(CalculationContext context, Entry entry) {
        String unit = entry.get(Field.UNIT);
        if (!unit.isEmpty() && "万亿".indexOf(unit.charAt(0)) >= 0) {
            Stream.of(Field.AMOUNT, Field.MONTHLY)
                    .filter(field -> entry.get(field).matches("(?s).*\\d\\s*" + unit.charAt(0) + "\\s*(;.*)?"))
                    .forEach(field -> context.fault(entry, field, "amount.multiple", entry.get(field), unit));
        }
    }
}
