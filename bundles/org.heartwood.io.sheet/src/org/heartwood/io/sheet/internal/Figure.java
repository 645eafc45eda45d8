package org.heartwood.io.sheet.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * A number of a factory's file.
 *
 * @param text a plain number, or a formula that shows how it came about
 * @param unit what its cell has after it, such as kg or %; or ""
 */
record Figure(String text, double value, String unit) {
    static final Figure ONE = of(1);

    private static final String NUMBER = "(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][-+]?\\d{1,2})?";
    private static final Pattern PLAIN = Pattern.compile("-?" + NUMBER);
    private static final Pattern WRITTEN =
            Pattern.compile("=?\\+?(-?" + NUMBER + ")(?:\\s*([*/×])\\s*(" + NUMBER + "))?\\s*([^\\d\\s.,+*/~:-].*)?");
    private static final int LONGEST = 60;

    static Figure of(double value) {
        return of(BigDecimal.valueOf(value));
    }

    /** Fifteen digits are all that a spreadsheet keeps; what lies beyond is the noise of binary fractions. */
    private static Figure of(BigDecimal number) {
        BigDecimal kept = number.round(new MathContext(15)).stripTrailingZeros();
        return new Figure(kept.toPlainString(), kept.doubleValue(), "");
    }

    /** A number with a decimal point, or a fraction or product of two, and perhaps a unit. */
    static Optional<Figure> parse(String text) {
        Matcher written = WRITTEN.matcher(text);
        if (text.length() > LONGEST || !written.matches()) {
            return Optional.empty();
        }
        Figure figure = of(new BigDecimal(written.group(1)));
        if (written.group(2) != null) {
            Figure other = of(new BigDecimal(written.group(3)));
            figure = written.group(2).equals("/") ? figure.over(other) : figure.times(other);
        }
        String unit = written.group(4) == null ? "" : written.group(4).strip();
        if (!Double.isFinite(figure.value)) {
            return Optional.empty();
        }
        if (unit.equals("万")) {
            return Optional.of(figure.scaled(1e4));
        }
        return unit.isEmpty() || Caption.isUnit(unit)
                ? Optional.of(new Figure(figure.text, figure.value, unit))
                : Optional.empty();
    }

    private boolean isPlain() {
        return PLAIN.matcher(text).matches();
    }

    private String operand() {
        return isPlain() ? text : "(" + text + ")";
    }

    private String leading() {
        return text.contains("+") || text.contains("-") ? operand() : text;
    }

    Figure times(Figure other) {
        return other.value == 1 ? this : new Figure(leading() + "*" + other.operand(), value * other.value, unit);
    }

    Figure over(Figure other) {
        return other.value == 1 ? this : new Figure(leading() + "/" + other.operand(), value / other.value, unit);
    }

    Figure minus(Figure other) {
        return other.value == 0 ? this : new Figure(text + "-" + other.operand(), value - other.value, unit);
    }

    /** The sum itself, where both are plain numbers. */
    Figure plus(Figure other) {
        return isPlain() && other.isPlain()
                ? of(new BigDecimal(text).add(new BigDecimal(other.text)))
                : new Figure(text + "+" + other.operand(), value + other.value, "");
    }

    /** In another unit, of which the present one is {@code size}. */
    Figure scaled(double size) {
        return isPlain()
                ? of(new BigDecimal(text).multiply(new BigDecimal(of(size).text)))
                : new Figure(text, value, "").times(of(size));
    }

    /** Its own unit, or else the given one. */
    String unitOr(String otherwise) {
        return unit.isEmpty() ? otherwise : unit;
    }

    /** In {@code wanted}, from its own unit or else {@code stated}; what follows a slash in either is ignored. */
    Optional<Figure> in(String wanted, String stated) {
        String from = Caption.knownUnit(unitOr(stated).split("/", -1)[0]);
        if (from.isEmpty() || from.equals(wanted)) {
            return Optional.of(scaled(1));
        }
        return Unit.parse(wanted)
                .flatMap(to -> Unit.parse(from)
                        .filter(own -> own.is(to.dimension()))
                        .map(own -> own.size() < to.size() && to.is(Dimension.TIME)
                                ? scaled(1).over(of(to.size() / own.size()))
                                : scaled(own.size() / to.size())));
    }

    /** How far it may be from what was rounded to it. */
    double rounding() {
        return isPlain() ? 0.5 * Math.pow(10, -new BigDecimal(text).scale()) : 0;
    }
}
