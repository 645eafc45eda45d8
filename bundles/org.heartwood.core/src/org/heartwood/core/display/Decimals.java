package org.heartwood.core.display;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.Locale;
import org.heartwood.core.text.Numbers;

/** The five significant digits of a report's figures, {@link Grouped} from 10,000 on. */
public final class Decimals {
    public static final MathContext SHOWN = new MathContext(5);

    /** Below this, the leading zeros would be longer than an exponent. */
    private static final double LEAST_PLAIN = 1e-4;

    /** Of the emissions: what is left when terms cancel, for want of exact arithmetic. */
    private static final double CANCELLED = 1e-14;

    private Decimals() {}

    /** A part of a footprint. All parts of one have the same decimals. */
    public static String part(double value, Shares shares) {
        return aligned(Math.abs(value) < CANCELLED * shares.scale() ? 0 : value, shares.scale());
    }

    /** With its trailing zeros, and with every whole digit of a large number. */
    public static String result(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : "-";
        }
        BigDecimal exact = Numbers.decimal(value);
        BigDecimal rounded = exact.round(SHOWN);
        if (Math.abs(rounded.doubleValue()) < LEAST_PLAIN) {
            String[] parts = String.format(Locale.ROOT, "%.4E", value).split("E-0*");
            var power = new StringBuilder(parts[0] + "×10⁻");
            parts[1].chars().forEach(digit -> power.append("⁰¹²³⁴⁵⁶⁷⁸⁹".charAt(digit - '0')));
            return power.toString();
        }
        int decimals = rounded.scale() + SHOWN.getPrecision() - rounded.precision();
        return Grouped.of(
                exact.setScale(Math.max(0, decimals), RoundingMode.HALF_UP).toPlainString());
    }

    /** With the decimals that give the total five digits. What is not zero never reads as nothing. */
    public static String aligned(double value, double total) {
        if (!Double.isFinite(value) || value == 0 || !Double.isFinite(total) || Math.abs(total) < LEAST_PLAIN) {
            return result(value);
        }
        BigDecimal whole = BigDecimal.valueOf(total).round(SHOWN);
        int decimals = Math.max(0, whole.scale() + SHOWN.getPrecision() - whole.precision());
        BigDecimal rounded = Numbers.decimal(value).setScale(decimals, RoundingMode.HALF_UP);
        return rounded.signum() != 0
                ? Grouped.of(rounded.toPlainString())
                : (value > 0 ? "<" : ">-") + rounded.ulp().toPlainString();
    }
}
