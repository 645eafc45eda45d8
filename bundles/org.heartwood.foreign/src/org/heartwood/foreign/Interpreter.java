package org.heartwood.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.Limit;

/**
 * Reads a formula by the grammar of openLCA's olca-formula. It differs from a sheet's in that a sign binds more
 * tightly than a power, and powers group from the left: {@code -2^2} is 4, and {@code 2^3^2} is 64.
 */
public final class Interpreter<T extends @NonNull Object> {
    /** What is made of each part of a formula: its value, or its text in another dialect. Words come in lower case. */
    public interface Meaning<T extends @NonNull Object> {
        T number(String digits);

        T name(String name);

        T call(String function, List<T> arguments);

        T infix(String operator, T left, T right);

        T negated(T operand);

        T bracketed(T inner);

        /** Of what is no formula. */
        T malformed();
    }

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
    private final Meaning<T> meaning;
    private int next;
    private int depth;
    private boolean malformed;

    private Interpreter(String formula, Meaning<T> meaning) {
        tokens = TOKEN.matcher(formula.toLowerCase(Locale.ROOT))
                .results()
                .map(MatchResult::group)
                .toList();
        this.meaning = meaning;
    }

    public static <T extends @NonNull Object> T read(String formula, Meaning<T> meaning) {
        var interpreter = new Interpreter<>(formula, meaning);
        T whole = interpreter.operation(0);
        return !interpreter.malformed && interpreter.next == interpreter.tokens.size() ? whole : meaning.malformed();
    }

    private T operation(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        T value = operation(level + 1);
        while (!malformed && LEVELS.get(level).contains(peek())) {
            value = meaning.infix(take(), value, operation(level + 1));
        }
        return value;
    }

    private T signed() {
        if (skip("-")) {
            return meaning.negated(element());
        }
        skip("+");
        return element();
    }

    private T element() {
        String token = take();
        if (NUMBER.matcher(token).matches()) {
            return meaning.number(token);
        }
        if (NAME.matcher(token).matches()) {
            return skip("(") ? meaning.call(token, arguments()) : meaning.name(token);
        }
        List<T> bracketed = token.equals("(") ? arguments() : List.of();
        malformed |= bracketed.size() != 1;
        return malformed ? meaning.malformed() : meaning.bracketed(bracketed.get(0));
    }

    /** What follows an opening bracket, up to the closing one. */
    private List<T> arguments() {
        List<T> arguments = new ArrayList<>();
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
