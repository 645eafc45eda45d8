package org.heartwood.io.sheet.internal;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import org.heartwood.foreign.Tokens;
import org.heartwood.foreign.Translation;
import org.heartwood.foreign.Translation.Text;

/** Writes a Python expression, as Brightway's parameters have them, in Heartwood's dialect. */
final class PythonFormula {
    private static final Pattern NUMBER = Pattern.compile("(\\d[\\d_]*\\.?[\\d_]*|\\.\\d[\\d_]*)([eE][-+]?\\d{1,3})?");
    private static final Pattern NAME = Pattern.compile("((np|numpy|math)\\.)?[\\p{L}_][\\p{L}\\d_]*");
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|\\*\\*|//|[<>=!]=|\\S");
    private static final Set<String> COMPARISONS = Set.of("<", "<=", "==", "!=", ">", ">=");

    private final Tokens tokens;
    private final Function<String, Optional<String>> parameters;
    private final Translation ours;

    private PythonFormula(String formula, Function<String, Optional<String>> parameters) {
        tokens = new Tokens(TOKEN, formula);
        this.parameters = parameters;
        ours = new Translation(parameters);
    }

    /**
     * Empty if it cannot be written.
     *
     * @param parameters the study's name for each of the formula's
     */
    static Optional<String> translate(String formula, Function<String, Optional<String>> parameters) {
        var reader = new PythonFormula(formula, parameters);
        String text = reader.conditional().text();
        return reader.tokens.isRead() && !text.isEmpty() ? Optional.of(text) : Optional.empty();
    }

    private Text nested(Supplier<Text> part) {
        Text text = tokens.enter() ? part.get() : ours.malformed();
        tokens.leave();
        return text;
    }

    private Text conditional() {
        Text value = disjunction();
        if (!tokens.skip("if")) {
            return value;
        }
        Text condition = disjunction();
        tokens.require(tokens.skip("else"));
        return call("if", condition, value, nested(this::conditional));
    }

    /** Python's "or" and "and" give one of their operands, not 1 or 0. */
    private Text disjunction() {
        Text value = conjunction();
        while (tokens.skip("or")) {
            value = call("if", value, value, conjunction());
        }
        return value;
    }

    private Text conjunction() {
        Text value = negation();
        while (tokens.skip("and")) {
            value = call("if", value, negation(), ours.number("0"));
        }
        return value;
    }

    private Text negation() {
        return tokens.skip("not") ? call("not", nested(this::negation)) : comparison();
    }

    /** {@code a < b < c} is two comparisons. */
    private Text comparison() {
        Text left = sum();
        List<Text> tests = new ArrayList<>();
        while (COMPARISONS.contains(tokens.peek())) {
            String operator = tokens.take();
            Text right = sum();
            tests.add(ours.infix(operator, left, right));
            left = right;
        }
        return tests.isEmpty() ? left : tests.size() == 1 ? tests.get(0) : ours.call("and", tests);
    }

    private Text sum() {
        Text value = product();
        while (tokens.peek().equals("+") || tokens.peek().equals("-")) {
            value = ours.infix(tokens.take(), value, product());
        }
        return value;
    }

    /** Python's quotient rounds down, so a remainder has the divisor's sign. */
    private Text product() {
        Text value = signed();
        while (List.of("*", "/", "//", "%").contains(tokens.peek())) {
            String operator = tokens.take();
            Text right = signed();
            value = switch (operator) {
                case "//" -> call("floor", ours.infix("/", value, right));
                case "%" ->
                    ours.infix("-", value, ours.infix("*", right, call("floor", ours.infix("/", value, right))));
                default -> ours.infix(operator, value, right);
            };
        }
        return value;
    }

    private Text signed() {
        if (tokens.skip("-")) {
            return ours.negated(nested(this::signed));
        }
        if (tokens.skip("+")) {
            return nested(this::signed);
        }
        Text base = element();
        return tokens.skip("**") ? ours.infix("^", base, nested(this::signed)) : base;
    }

    private Text element() {
        String token = tokens.take();
        if (NUMBER.matcher(token).matches()) {
            return ours.number(new BigDecimal(token.replace("_", "")).toString());
        }
        if (NAME.matcher(token).matches()) {
            String bare = token.substring(token.indexOf('.') + 1);
            if (tokens.skip("(")) {
                return function(bare, arguments());
            }
            if (parameters.apply(token).isPresent()) {
                return ours.name(token);
            }
            return bare.matches("pi|e|True|False") ? call(bare.toLowerCase(Locale.ROOT)) : ours.malformed();
        }
        List<Text> bracketed = token.equals("(") ? arguments() : List.of();
        return tokens.require(bracketed.size() == 1) ? ours.bracketed(bracketed.get(0)) : ours.malformed();
    }

    /** What follows an opening bracket, up to the closing one. */
    private List<Text> arguments() {
        List<Text> arguments = new ArrayList<>();
        do {
            arguments.add(nested(this::conditional));
        } while (tokens.skip(","));
        tokens.require(tokens.skip(")"));
        return arguments;
    }

    private Text function(String name, List<Text> arguments) {
        Text x = arguments.get(0);
        Text last = arguments.get(arguments.size() - 1);
        return switch (name + "/" + arguments.size()) {
            case "log/1", "ln/1" -> call("ln", x);
            case "log/2" -> ours.infix("/", call("ln", x), call("ln", last));
            case "log2/1" -> ours.infix("/", call("ln", x), call("ln", ours.number("2")));
            case "log10/1" -> call("lg", x);
            case "fabs/1" -> call("abs", x);
            case "float/1" -> x;
            case "round/1" -> roundedToEven(x);
            case "round/2" -> {
                Text scale = ours.infix("^", ours.number("10"), last);
                yield ours.infix("/", roundedToEven(ours.infix("*", x, scale)), scale);
            }
            case "where/3" -> ours.call("if", arguments);
            case "minimum/2", "maximum/2" -> ours.call(name.substring(0, 3), arguments);
            default ->
                name.matches("abs|sqrt|exp|floor|ceil|trunc|int|min|max|pow|power|(a|arc)?(sin|cos|tan)h?")
                        ? ours.call(name, arguments)
                        : ours.malformed();
        };
    }

    /** Python rounds halves to the even number. */
    private Text roundedToEven(Text x) {
        Text two = ours.number("2");
        Text isHalf = ours.infix("=", ours.infix("-", x, call("floor", x)), ours.number("0.5"));
        return call("if", isHalf, ours.infix("*", two, call("round", ours.infix("/", x, two))), call("round", x));
    }

    private Text call(String function, Text... arguments) {
        return ours.call(function, List.of(arguments));
    }
}
