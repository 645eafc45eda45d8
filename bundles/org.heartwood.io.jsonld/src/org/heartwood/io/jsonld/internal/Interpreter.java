package org.heartwood.io.jsonld.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.heartwood.core.Limit;

/**
 * Evaluates a formula by the grammar of openLCA's olca-formula. It differs from a sheet's in that a sign binds more
 * tightly than a power, and powers group from the left: {@code -2^2} is 4, and {@code 2^3^2} is 64.
 */
final class Interpreter {
    private static final Pattern NUMBER = Pattern.compile("(\\d+\\.?\\d*|\\.\\d+)(e[-+]?\\d+)?");
    private static final Pattern NAME = Pattern.compile("[a-z_$][a-z_$\\d]*");
    private static final Pattern TOKEN = Pattern.compile(NUMBER + "|" + NAME + "|&&|\\|\\||<[=>]|[>=!]=|\\S");

    /** The operators, from the loosest to the tightest. */
    private static final List<List<String>> LEVELS = List.of(
            List.of("||", "|"),
            List.of("xor"),
            List.of("&&", "&"),
            List.of("<", "<=", "=", "==", "!=", "<>", ">", ">="),
            List.of("+", "-"),
            List.of("*", "/", "div", "mod"),
            List.of("^"));

    private final List<String> tokens;
    private final Function<String, Value> names;
    private int next;
    private int depth;
    private boolean malformed;

    private Interpreter(String formula, Function<String, Value> names) {
        tokens = TOKEN.matcher(formula.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        this.names = names;
    }

    /** NaN unless the formula gives a finite number. Names are asked for in lower case. */
    static double evaluate(String formula, Function<String, Value> names) {
        var interpreter = new Interpreter(formula, names);
        double number = interpreter.operation(0).number();
        boolean whole = !interpreter.malformed && interpreter.next == interpreter.tokens.size();
        return whole && Double.isFinite(number) ? number : Double.NaN;
    }

    private Value operation(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        Value value = operation(level + 1);
        while (!malformed && LEVELS.get(level).contains(peek())) {
            value = Operations.infix(take(), value, operation(level + 1));
        }
        return value;
    }

    private Value signed() {
        if (skip("-")) {
            return Value.of(-element().number());
        }
        skip("+");
        return element();
    }

    private Value element() {
        String token = take();
        if (NUMBER.matcher(token).matches()) {
            return Value.of(Double.parseDouble(token));
        }
        if (NAME.matcher(token).matches()) {
            return skip("(") ? Operations.call(token, arguments()) : names.apply(token);
        }
        List<Value> bracketed = token.equals("(") ? arguments() : List.of();
        malformed |= bracketed.size() != 1;
        return malformed ? Value.UNKNOWN : bracketed.get(0);
    }

    /** What follows an opening bracket, up to the closing one. */
    private List<Value> arguments() {
        List<Value> arguments = new ArrayList<>();
        malformed |= ++depth > Limit.DEPTH.most();
        if (!malformed && !peek().equals(")")) {
            do {
                arguments.add(operation(0));
            } while (!malformed && skip(";"));
        }
        malformed |= !skip(")");
        depth--;
        return arguments;
    }

    private String peek() {
        return next < tokens.size() ? tokens.get(next) : "";
    }

    private String take() {
        String token = peek();
        next++;
        return token;
    }

    private boolean skip(String token) {
        boolean found = peek().equals(token);
        if (found) {
            next++;
        }
        return found;
    }
}
