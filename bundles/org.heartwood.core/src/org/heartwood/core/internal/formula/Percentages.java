package org.heartwood.core.internal.formula;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.text.Normalizer;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Measure;
import org.heartwood.core.study.Typed;
import org.heartwood.core.text.Message;

/** A percent sign in a formula. It binds to its number, but in a field for a share a last one may be the unit of the whole. */
final class Percentages {
    private static final Pattern LAST_ONLY = Pattern.compile("([^%％]+)[%％]\\s*");
    private static final Pattern ADDED = Pattern.compile("[-+][\\p{L}\\d_.]+%(?=[-+);,]|$)");
    /** A sum that starts with the whole or with a percentage adds points, as in 1-5%-3%. */
    private static final Pattern OF_POINTS = Pattern.compile("(1|[\\p{L}\\d_.]+%)([-+].*)?");

    private Percentages() {}

    static boolean isPercentage(Measure measure) {
        return measure == Measure.PERCENT
                || measure == Measure.MOISTURE
                || measure == Measure.OXIDATION
                || measure == Measure.LOSS;
    }

    static boolean occurIn(String text) {
        return text.indexOf('%') >= 0 || text.indexOf('％') >= 0;
    }

    /** What 10+5% gives on a pocket calculator, which is 10.5, if that differs. */
    static Optional<Message> otherReading(Scope scope, String expression) {
        if (!occurIn(expression)) {
            return Optional.empty();
        }
        String text = plain(expression);
        Matcher added = ADDED.matcher(text);
        while (!text.startsWith("=") && added.find()) {
            int start = startOfSum(text, added.start());
            String base = text.substring(start, added.start());
            double other = scope.valueOf(
                    text.substring(0, start) + "(" + base + ")*(1" + added.group() + ")" + text.substring(added.end()));
            if (!OF_POINTS.matcher(base).matches() && differ(other, scope.valueOf(text))) {
                return Optional.of(TEXT.get("lookalike.percent", other, base));
            }
        }
        return Optional.empty();
    }

    /** Release 1.0 applied a last sign to the whole formula. */
    static void noteCorrection(CalculationContext context, Entry entry, Field field, String text, double value) {
        if (!occurIn(text)) {
            return;
        }
        Matcher last = LAST_ONLY.matcher(text);
        double before = last.matches() ? context.scope(entry).valueOf(last.group(1)) / 100 : value;
        if (differ(before, value)) {
            Correction.PERCENT_SIGN.note(context.findings(), entry, field, text, value, before);
        }
    }

    /** The value of a formula that has a percent sign, in a field that takes a percentage or a fraction. */
    static double share(CalculationContext context, Entry entry, Field field, String text, Measure measure) {
        double point = measure.convert(1, "%").orElseThrow();
        Matcher last = LAST_ONLY.matcher(text);
        boolean mayBeUnit =
                last.matches() && measure.allows(point * context.scope(entry).valueOf(last.group(1)));
        Typed typed = EvaluatedEntry.parse(context, entry, field, mayBeUnit ? last.group(1) : text);
        if (typed == null) {
            return Double.NaN;
        }
        double value = EvaluatedEntry.evaluate(context, entry, field, typed);
        if (!mayBeUnit) {
            // 80*(1+5%) is in the field's own unit, while 5%+3% is a share of one.
            return plain(text).matches("[^%]*[^%(=]\\(.*\\)[^%]*|\\(.*\\)[^%]+") ? value : value * 100 * point;
        }
        double whole = value * point;
        double bound = context.scope(entry).valueOf(text);
        double other = measure.allows(bound * 100 * point) || !plain(text).matches(".*/[\\p{L}\\d_.]+%")
                ? bound * 100 * point
                : bound;
        // A sign that comes from the column's heading follows a space, and one that was typed does not.
        if (!last.group(1).endsWith(" ") && measure.allows(other) && differ(whole, other)) {
            if (entry.row() > 0) {
                return context.fault(entry, field, "percent.scope", text, whole / point, other / point);
            }
            context.findings()
                    .warn(
                            Finding.Cause.AMBIGUOUS,
                            entry,
                            field,
                            "percent.scope-taken",
                            text,
                            whole / point,
                            other / point);
        }
        return whole;
    }

    private static int startOfSum(String text, int end) {
        int depth = 0;
        for (int i = end - 1; i >= 0; i--) {
            depth += text.charAt(i) == ')' ? 1 : text.charAt(i) == '(' ? -1 : 0;
            if (depth < 0 || depth == 0 && ";,<>=".indexOf(text.charAt(i)) >= 0) {
                return i + 1;
            }
        }
        return 0;
    }

    private static String plain(String text) {
        return Normalizer.normalize(text, Normalizer.Form.NFKC)
                .replace('−', '-')
                .replaceAll("\\s", "");
    }

    private static boolean differ(double one, double other) {
        return Math.abs(one - other) > 1e-9 * Math.abs(one);
    }
}
