package org.heartwood.quantity.syntax;

import java.util.Arrays;
import java.util.Locale;
import java.util.Optional;

/** The functions that a formula may call, in any letter case. A name is a function's only before a bracket. */
public enum FormulaFunction {
    IF("if", "c; a; b"),
    MIN("min", "a; b; …"),
    MAX("max", "a; b; …"),
    AND("and", "a; b; …"),
    OR("or", "a; b; …"),
    NOT("not", "a"),
    ABS("abs", "a"),
    SQRT("sqrt", "a"),
    EXP("exp", "a"),
    LN("ln", "a"),
    LOG10("log10", "a"),
    ROUND("round", "a; n"),
    FLOOR("floor", "a"),
    CEIL("ceil", "a"),
    TRUNC("trunc", "a"),
    SIN("sin", "a"),
    COS("cos", "a"),
    TAN("tan", "a"),
    ASIN("asin", "a"),
    ACOS("acos", "a"),
    ATAN("atan", "a"),
    SINH("sinh", "a"),
    COSH("cosh", "a"),
    TANH("tanh", "a");

    private final String key;
    private final String arguments;

    FormulaFunction(String key, String arguments) {
        this.key = key;
        this.arguments = arguments;
    }

    public static Optional<FormulaFunction> named(String name) {
        String key = name.toLowerCase(Locale.ROOT);
        return Arrays.stream(values())
                .filter(function -> function.key.equals(key))
                .findFirst();
    }

    /** Its name in a formula. */
    public String key() {
        return key;
    }

    /** Such as {@code round(a; n)}. */
    public String usage() {
        return key + "(" + arguments + ")";
    }
}
