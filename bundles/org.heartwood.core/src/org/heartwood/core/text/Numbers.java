package org.heartwood.core.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;

/** Rounding, which is for display only. */
public final class Numbers {
    /** Beyond these digits lies the noise of floating point, which would round two equal halves apart. */
    private static final MathContext EXACT = new MathContext(13);

    private Numbers() {}

    /** What to round for display: 0.0575, where arithmetic has left 0.057499999999999996. Every whole digit is kept. */
    public static BigDecimal decimal(double value) {
        BigDecimal all = BigDecimal.valueOf(value);
        return Math.abs(value) < 1e10 ? all.round(EXACT) : all;
    }

    /** Up to six significant figures, with no trailing zeros and with every whole digit kept. */
    public static String brief(double value) {
        if (!Double.isFinite(value)) {
            return "?";
        }
        if (value == Math.rint(value) && Math.abs(value) < 1e15) {
            return Long.toString((long) value);
        }
        BigDecimal rounded = (Math.abs(value) >= 1e6 && Math.abs(value) < 1e15
                        ? decimal(value).setScale(0, RoundingMode.HALF_UP)
                        : sixFigures(value))
                .stripTrailingZeros();
        return value != 0 && (Math.abs(value) < 1e-7 || Math.abs(value) >= 1e15)
                ? rounded.toString()
                : rounded.toPlainString();
    }

    /** Finding all of a double's digits is slow, and they matter only next to a tie. */
    private static BigDecimal sixFigures(double value) {
        int decimals = 5 - (int) Math.floor(Math.log10(Math.abs(value)));
        double shifted = value * Math.pow(10, decimals);
        return Math.abs(shifted - Math.rint(shifted)) < 0.499
                ? BigDecimal.valueOf(Math.round(shifted), decimals)
                : decimal(value).round(new MathContext(6));
    }

    /** With the decimals that give {@code scale} four or five figures, so that a column of parts lines up. */
    public static String aligned(double value, double scale) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        int magnitude = scale == 0 || !Double.isFinite(scale) ? 0 : (int) Math.floor(Math.log10(Math.abs(scale)));
        if (magnitude < -7) {
            // Such a column would be mostly zeros.
            return rounded(value);
        }
        int decimals = Math.max(magnitude >= 3 ? 1 : 2, 3 - magnitude);
        return decimal(value).setScale(decimals, RoundingMode.HALF_UP).toPlainString();
    }

    /** A part of a whole in percent, or a dash when the whole is zero. */
    public static String percent(double part, double whole) {
        double percent = 100 * part / whole;
        return Double.isFinite(percent) ? decimal(percent).setScale(1, RoundingMode.HALF_UP) + "%" : "-";
    }

    /** As {@link #aligned}, with a plus sign before an increase. */
    public static String signed(double value, double scale) {
        String text = aligned(value, scale);
        return value > 0 && text.matches(".*[1-9].*") ? "+" + text : text;
    }

    /** To five significant figures, for a table of a report. */
    public static String rounded(double value) {
        return Double.isFinite(value) && Math.abs(value) < 1e5
                ? brief(decimal(value).round(new MathContext(5)).doubleValue())
                : brief(value);
    }

    /** As {@link #rounded}, with a power of ten below 0.0001, for a column of indicators that differ by many powers of ten. */
    public static String impact(double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        return value != 0 && Math.abs(value) < 1e-4
                ? String.format(Locale.ROOT, "%.4E", value).replaceFirst("\\.?0*E-0?", "E-")
                : rounded(value);
    }
}
