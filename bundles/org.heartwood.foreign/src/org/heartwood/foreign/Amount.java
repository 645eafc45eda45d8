package org.heartwood.foreign;

/**
 * A number, or a formula in Heartwood's own dialect (docs/formulas.md). The reader translates its format's formulas, and
 * spells each name as the {@link ForeignParameter} does. One that cannot be translated is given as its value, with a notice.
 *
 * @param formula "" for a plain number
 * @param value that number. Beside a formula it is the value that the file stores, if any, which is used if the formula has none
 */
public record Amount(String formula, double value, Uncertainty uncertainty) {
    public static final Amount UNSTATED = of(Double.NaN);

    public static Amount of(double value) {
        return new Amount("", value, Uncertainty.NONE);
    }

    public static Amount of(String formula) {
        return new Amount(formula, Double.NaN, Uncertainty.NONE);
    }

    public Amount with(Uncertainty other) {
        return new Amount(formula, value, other);
    }

    public boolean isStated() {
        return !formula.isEmpty() || Double.isFinite(value);
    }
}
