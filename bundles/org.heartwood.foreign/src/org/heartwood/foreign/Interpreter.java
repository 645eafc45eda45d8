package org.heartwood.foreign;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.eclipse.jdt.annotation.NonNull;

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

    private final Tokens tokens;
    private final Meaning<T> meaning;

    private Interpreter(String formula, Meaning<T> meaning) {
        tokens = new Tokens(TOKEN, formula.toLowerCase(Locale.ROOT));
        this.meaning = meaning;
    }

    public static <T extends @NonNull Object> T read(String formula, Meaning<T> meaning) {
        var interpreter = new Interpreter<>(formula, meaning);
        T whole = interpreter.operation(0);
        return interpreter.tokens.isRead() ? whole : meaning.malformed();
    }

    private T operation(int level) {
        if (level == LEVELS.size()) {
            return signed();
        }
        T value = operation(level + 1);
        while (LEVELS.get(level).contains(tokens.peek())) {
            value = meaning.infix(tokens.take(), value, operation(level + 1));
        }
        return value;
    }

    private T signed() {
        if (tokens.skip("-")) {
            return meaning.negated(element());
        }
        tokens.skip("+");
        return element();
    }

    private T element() {
        String token = tokens.take();
        if (NUMBER.matcher(token).matches()) {
            return meaning.number(token);
        }
        if (NAME.matcher(token).matches()) {
            return tokens.skip("(") ? meaning.call(token, arguments()) : meaning.name(token);
        }
        List<T> bracketed = token.equals("(") ? arguments() : List.of();
        return tokens.require(bracketed.size() == 1) ? meaning.bracketed(bracketed.get(0)) : meaning.malformed();
    }

    /** What follows an opening bracket, up to the closing one. */
    private List<T> arguments() {
        List<T> arguments = new ArrayList<>();
        if (tokens.enter() && !tokens.peek().equals(")")) {
            do {
                arguments.add(operation(0));
            } while (tokens.skip(";"));
        }
        tokens.require(tokens.skip(")"));
        tokens.leave();
        return arguments;
    }
}
