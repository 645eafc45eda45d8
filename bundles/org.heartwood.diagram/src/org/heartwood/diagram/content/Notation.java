package org.heartwood.diagram.content;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.heartwood.core.display.Grouped;
import org.heartwood.core.text.Numbers;

/**
 * The one unit in which a picture writes its figures. The total chooses it, so that none needs an exponent.
 *
 * @param power the unit is ten to this power of the indicator's own
 * @param decimals those that give the total four significant digits
 */
record Notation(String unit, int power, int decimals) {
    private static final MathContext TOTAL = new MathContext(4);
    private static final MathContext PART = new MathContext(3);

    /** Of the total's last digit: what is left when terms cancel, for want of exact arithmetic. */
    private static final double CANCELLED = 1e-10;

    /** @param scale the emissions before credits, in the indicator's unit */
    static Notation of(String unit, boolean footprint, double scale) {
        int exponent = scale > 0 && Double.isFinite(scale)
                ? exponent(Numbers.decimal(scale).round(TOTAL))
                : 0;
        boolean usual = exponent >= (footprint ? 0 : -2) && exponent < (footprint ? 4 : 7);
        int power = usual ? 0 : footprint && exponent > 0 ? 3 : 3 * Math.floorDiv(exponent, 3);
        String scaled = power == 0 ? unit : Digits.powerOfTen(power) + " " + unit;
        if (footprint) {
            scaled = switch (power) {
                case 3 -> "tCO2e";
                case -3 -> "gCO2e";
                case -6 -> "mgCO2e";
                default -> scaled;
            };
        }
        return new Notation(scaled, power, Math.max(0, 3 - exponent + power));
    }

    /** The whole, or a stage's part of it. All have the same decimals, so that they add up. */
    String total(double value) {
        if (!Double.isFinite(value) || Math.abs(value) < CANCELLED * Math.pow(10, power - decimals)) {
            return Double.isFinite(value) ? "0" : "?";
        }
        BigDecimal rounded = scaled(value).setScale(decimals, RoundingMode.HALF_UP);
        return rounded.signum() == 0 ? figure(value) : Grouped.of(rounded.toPlainString());
    }

    /** The whole with a fifth digit, as a report gives it. */
    String inFull(double value) {
        return Math.abs(scaled(value).doubleValue()) >= 1e4
                ? total(value)
                : new Notation(unit, power, decimals + 1).total(value);
    }

    /** Three significant digits, or two where the total has no third. What is smaller still says what it is less than, never zero. */
    String figure(double value) {
        if (!Double.isFinite(value) || value == 0) {
            return value == 0 ? "0" : "?";
        }
        BigDecimal exact = scaled(value);
        int three = 2 - exponent(exact.round(PART));
        int shown = Math.max(0, three <= decimals ? three : Math.min(three - 1, decimals + 1));
        BigDecimal rounded = exact.setScale(shown, RoundingMode.HALF_UP);
        return rounded.signum() == 0
                ? (value > 0 ? "<" : ">-") + rounded.ulp().toPlainString()
                : Grouped.of(rounded.toPlainString());
    }

    private BigDecimal scaled(double value) {
        return Numbers.decimal(value).scaleByPowerOfTen(-power);
    }

    private static int exponent(BigDecimal number) {
        return number.precision() - number.scale() - 1;
    }
}
