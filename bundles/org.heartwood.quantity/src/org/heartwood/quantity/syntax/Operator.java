package org.heartwood.quantity.syntax;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.function.DoubleBinaryOperator;
import java.util.function.DoubleUnaryOperator;

/** What a formula does to one value or two. True is 1 and false is 0, and any number but 0 counts as true. */
public enum Operator {
    ADD(Double::sum),
    SUBTRACT((a, b) -> a - b),
    MULTIPLY((a, b) -> a * b),
    DIVIDE((a, b) -> a / b),
    POWER(Math::pow),
    NEGATE(a -> -a),
    EQUAL((a, b) -> truth(compare(a, b) == 0)),
    UNEQUAL((a, b) -> truth(compare(a, b) != 0)),
    LESS((a, b) -> truth(compare(a, b) < 0)),
    AT_MOST((a, b) -> truth(compare(a, b) <= 0)),
    GREATER((a, b) -> truth(compare(a, b) > 0)),
    AT_LEAST((a, b) -> truth(compare(a, b) >= 0)),
    NOT(a -> truth(a == 0)),
    TRUTH(a -> truth(a != 0)),
    MIN(Math::min),
    MAX(Math::max),
    ABS(a -> Math.abs(a)),
    SQRT(Math::sqrt),
    EXP(Math::exp),
    LN(Math::log),
    LOG10(Math::log10),
    ROUND(Operator::round),
    FLOOR(Math::floor),
    CEIL(Math::ceil),
    TRUNC(a -> a < 0 ? Math.ceil(a) : Math.floor(a)),
    SIN(Math::sin),
    COS(Math::cos),
    TAN(Math::tan),
    ASIN(Math::asin),
    ACOS(Math::acos),
    ATAN(Math::atan),
    SINH(Math::sinh),
    COSH(Math::cosh),
    TANH(Math::tanh);

    /** As in a spreadsheet, numbers that agree to 15 digits are equal, so that 0.1+0.2 is 0.3. */
    private static final double SAME = 1e-15;

    /** No double has digits further from the point. */
    private static final int MOST_DECIMALS = 340;

    private final DoubleBinaryOperator function;
    private final boolean unary;

    Operator(DoubleBinaryOperator function) {
        this.function = function;
        unary = false;
    }

    Operator(DoubleUnaryOperator function) {
        this.function = (a, unused) -> function.applyAsDouble(a);
        unary = true;
    }

    public boolean isUnary() {
        return unary;
    }

    boolean isSmooth() {
        return switch (this) {
            case ADD, SUBTRACT, MULTIPLY, DIVIDE, POWER, NEGATE, SQRT, EXP, LN, LOG10 -> true;
            case SIN, COS, TAN, ASIN, ACOS, ATAN, SINH, COSH, TANH -> true;
            default -> false;
        };
    }

    /** An operator of one value takes the first. */
    public double apply(double a, double b) {
        return function.applyAsDouble(a, b);
    }

    private static double truth(boolean holds) {
        return holds ? 1 : 0;
    }

    private static int compare(double a, double b) {
        return Math.abs(a - b) <= SAME * Math.abs(a) ? 0 : Double.compare(a, b);
    }

    /** Halves go away from zero, and are found in decimal: 2.675 to two places is 2.68. */
    private static double round(double value, double decimals) {
        int scale = (int) Math.max(-MOST_DECIMALS, Math.min(MOST_DECIMALS, decimals));
        return BigDecimal.valueOf(value).setScale(scale, RoundingMode.HALF_UP).doubleValue();
    }
}
