package org.heartwood.io.simapro.internal;

import java.math.BigDecimal;
import java.math.MathContext;
import org.heartwood.core.Limit;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.Uncertainty;

/** Arithmetic on amounts that keeps their formulas, and drops their distributions. */
final class Amounts {
    static final Amount ZERO = Amount.of(0);
    static final Amount ONE = Amount.of(1);

    private Amounts() {}

    static Amount times(Amount a, Amount b) {
        return is(a, 0) || is(b, 1)
                ? certain(a)
                : is(a, 1) || is(b, 0) ? certain(b) : made(a, "*", b, a.value() * b.value());
    }

    static Amount over(Amount a, Amount b) {
        return is(b, 1) ? certain(a) : made(a, "/", b, a.value() / b.value());
    }

    static Amount plus(Amount a, Amount b) {
        return is(a, 0) ? certain(b) : is(b, 0) ? certain(a) : made(a, "+", b, a.value() + b.value());
    }

    static Amount minus(Amount a, Amount b) {
        return is(b, 0) ? certain(a) : made(a, "-", b, a.value() - b.value());
    }

    /** Whether it is that number whatever the parameters are. */
    static boolean is(Amount amount, double number) {
        return amount.formula().isEmpty() && amount.value() == number;
    }

    static Amount certain(Amount amount) {
        return amount.with(Uncertainty.NONE);
    }

    private static Amount made(Amount a, String operator, Amount b, double value) {
        if (!Double.isFinite(value)) {
            return Amount.UNSTATED;
        }
        String formula = operand(a) + operator + operand(b);
        if (a.formula().isEmpty() && b.formula().isEmpty() || formula.length() > Limit.CELL_LENGTH.most()) {
            // Fifteen digits keep 1 − 0.9 from becoming 0.09999999999999998.
            return Amount.of(new BigDecimal(value, new MathContext(15)).doubleValue());
        }
        return new Amount(formula, value, Uncertainty.NONE);
    }

    private static String operand(Amount amount) {
        String text = amount.formula().isEmpty()
                ? String.valueOf(amount.value()).replaceFirst("\\.0$", "")
                : amount.formula();
        return text.matches("[\\w.]+") ? text : "(" + text + ")";
    }
}
