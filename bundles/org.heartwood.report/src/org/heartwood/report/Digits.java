package org.heartwood.report;

import java.math.BigDecimal;
import org.heartwood.core.display.Decimals;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.text.Numbers;

/**
 * A report's rules for numbers. What was entered stands as it was. Figures that add up have the decimals of their total, and
 * any other calculated number has five significant digits.
 */
public final class Digits {
    /** A number with more digits than this was not typed. */
    private static final int MOST_TYPED = 9;

    /** A typed number stays plain down to a gram in tonnes. */
    private static final double LEAST_TYPED_PLAIN = 1e-6;

    /** Below this, three decimals of a percentage would leave fewer than three digits. */
    private static final double LEAST_ALIGNED_SHARE = 1e-3;

    private Digits() {}

    public static String signed(double value, double total) {
        String figure = Decimals.aligned(value, total);
        return value > 0 && !figure.startsWith("<") ? "+" + figure : figure;
    }

    /** A number that enters the calculation, and may have been typed. */
    public static String input(double value) {
        return exactUpTo(MOST_TYPED, value);
    }

    /** A calculated quantity. One that is exact, such as 2 pieces, needs no trailing zeros. */
    public static String quantity(double value) {
        return exactUpTo(Decimals.SHOWN.getPrecision(), value);
    }

    private static String exactUpTo(int digits, double value) {
        if (!Double.isFinite(value)) {
            return "-";
        }
        BigDecimal exact = Numbers.decimal(value).stripTrailingZeros();
        if (exact.precision() > digits || exact.scale() > MOST_TYPED) {
            return Decimals.result(value);
        }
        boolean tiny = Math.abs(value) < LEAST_TYPED_PLAIN && exact.precision() <= Decimals.SHOWN.getPrecision();
        return tiny ? Decimals.result(value).replaceFirst("\\.?0+×", "×") : Grouped.of(exact.toPlainString());
    }

    /** With one decimal. What is above zero never reads as nothing. */
    public static String percent(double part, double whole) {
        String percent = Numbers.percent(part, whole);
        return percent.equals("0.0%") && part / whole > 0 ? "<0.1%" : percent;
    }

    /** A share that the calculation multiplies by. Shares add up, so all but the tiny have the same three decimals at most. */
    static String share(double fraction) {
        String percent = quantity(100 * fraction);
        return (Math.abs(fraction) >= LEAST_ALIGNED_SHARE && percent.matches(".*\\.\\d{4,}")
                        ? Decimals.aligned(100 * fraction, 10)
                        : percent)
                + "%";
    }
}
