package org.heartwood.foreign;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.Limit;

/**
 * Writes one of openLCA's formulas in Heartwood's dialect, with brackets wherever the two would read it differently. All but
 * {@code rand} can be written.
 *
 * @param parameters the spelling of each parameter, by its name in lower case
 */
public record Translation(Function<String, Optional<String>> parameters)
        implements Interpreter.Meaning<Translation.@NonNull Text> {
    private static final int COMPARISON = 0;
    private static final int SUM = 1;
    private static final int PRODUCT = 2;
    private static final int SIGN = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;
    private static final Text NONE = new Text("", ATOM);

    /** A part of a formula, and how tightly its loosest operator binds. It is empty if the part cannot be written. */
    public record Text(String text, int binding) {
        String within(int least) {
            return binding < least ? "(" + text + ")" : text;
        }
    }

    public Optional<String> of(String formula) {
        return Optional.of(Interpreter.read(formula, this).text).filter(text -> !text.isEmpty());
    }

    /** A remainder repeats its operands, so nested ones would grow without end but for the limit. */
    private static Text made(String text, int binding, List<Text> parts) {
        return parts.contains(NONE) || text.length() > Limit.CELL_LENGTH.most() ? NONE : new Text(text, binding);
    }

    @Override
    public Text number(String digits) {
        return new Text(digits, ATOM);
    }

    @Override
    public Text name(String name) {
        return parameters.apply(name).map(spelt -> new Text(spelt, ATOM)).orElseGet(() -> constant(name));
    }

    private Text constant(String name) {
        return switch (name) {
            case "pi" -> number(String.valueOf(Math.PI));
            case "e" -> function("exp", List.of(number("1")));
            case "true" -> number("1");
            case "false" -> number("0");
            default -> NONE;
        };
    }

    @Override
    public Text negated(Text operand) {
        return made("-" + operand.within(POWER), SIGN, List.of(operand));
    }

    @Override
    public Text bracketed(Text inner) {
        return made("(" + inner.text + ")", ATOM, List.of(inner));
    }

    @Override
    public Text malformed() {
        return NONE;
    }

    @Override
    public Text infix(String operator, Text left, Text right) {
        List<Text> both = List.of(left, right);
        return switch (operator) {
            case "||", "|" -> function("or", both);
            case "&&", "&" -> function("and", both);
            case "xor", "!=" -> infix("<>", left, right);
            case "==" -> infix("=", left, right);
            case "+", "-" -> made(left.within(SUM) + operator + right.within(PRODUCT), SUM, both);
            case "*", "/" -> made(left.within(PRODUCT) + operator + right.within(SIGN), PRODUCT, both);
            case "^" -> made(left.within(ATOM) + "^" + right.within(ATOM), POWER, both);
            case "div" -> truncated(infix("/", rounded(left), rounded(right)));
            case "mod" -> infix("-", left, infix("*", right, truncated(infix("/", left, right))));
            default -> made(left.within(SUM) + operator + right.within(SUM), COMPARISON, both);
        };
    }

    @Override
    public Text call(String function, List<@NonNull Text> arguments) {
        int count = arguments.size();
        if (count == 0) {
            return constant(function);
        }
        Text first = arguments.get(0);
        return switch (function) {
            case "if", "iff", "iif" -> count == 3 ? function("if", arguments) : NONE;
            case "and", "or", "min", "max" -> function(function, arguments);
            case "sum" -> sum(arguments);
            case "avg", "mean" -> infix("/", sum(arguments), number(String.valueOf(count)));
            case "pow", "power" -> count == 2 ? infix("^", first, arguments.get(1)) : NONE;
            case "ipower" -> count == 2 ? infix("^", first, truncated(arguments.get(1))) : NONE;
            default -> count == 1 ? ofOne(function, first) : NONE;
        };
    }

    private Text ofOne(String function, Text x) {
        return switch (function) {
            case "not", "abs", "ceil", "floor", "sqrt", "exp", "ln" -> function(function, List.of(x));
            case "sin", "cos", "tan", "asin", "acos", "atan", "sinh", "cosh", "tanh" -> function(function, List.of(x));
            case "arcsin", "arccos", "arctan" -> function(function.replace("arc", "a"), List.of(x));
            case "cot", "cotan" -> infix("/", number("1"), function("tan", List.of(x)));
            case "log", "lg" -> function("log10", List.of(x));
            case "round" -> rounded(x);
            case "int", "trunc" -> truncated(x);
            case "frac" -> infix("-", x, truncated(x));
            case "sqr" -> infix("^", x, number("2"));
            default -> NONE;
        };
    }

    private Text sum(List<Text> terms) {
        return terms.stream().reduce((left, right) -> infix("+", left, right)).orElse(NONE);
    }

    /** openLCA's halves go up, and those of Heartwood's {@code round} away from zero. */
    private Text rounded(Text x) {
        return function("floor", List.of(infix("+", x, number("0.5"))));
    }

    private static Text truncated(Text x) {
        return function("trunc", List.of(x));
    }

    private static Text function(String name, List<Text> arguments) {
        return made(
                arguments.stream().map(Text::text).collect(Collectors.joining("; ", name + "(", ")")), ATOM, arguments);
    }
}
