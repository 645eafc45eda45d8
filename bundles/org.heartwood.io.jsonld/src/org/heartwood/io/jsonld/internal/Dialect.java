package org.heartwood.io.jsonld.internal;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.Limit;
import org.heartwood.foreign.StudySyntax;
import org.heartwood.quantity.FormulaException;

/**
 * Writes Heartwood's formulas as openLCA reads them: the reverse of {@code Translation}. There, a condition is no number, a sign
 * binds more tightly than a power, and names are in ASCII and of any letter case.
 */
final class Dialect implements StudySyntax.Meaning<Dialect.@NonNull Text> {
    private static final int LOGIC = 0;
    private static final int COMPARISON = 1;
    private static final int SUM = 2;
    private static final int PRODUCT = 3;
    private static final int POWER = 4;
    private static final int ATOM = 5;
    private static final Text ZERO = new Text("0", ATOM, false);
    private static final Text ONE = new Text("1", ATOM, false);
    private static final Text NONE = new Text("", ATOM, false);
    private static final Pattern NAME = Pattern.compile("[A-Za-z_]\\w*");
    private static final Set<String> RESERVED = Set.of("e", "pi", "true", "false", "div", "mod", "xor");

    /** A part of a formula, and how tightly its loosest operator binds. It is empty if the part cannot be written. */
    record Text(String text, int binding, boolean isCondition) {
        String within(int least) {
            return binding < least ? "(" + text + ")" : text;
        }
    }

    private final StudySyntax syntax;
    private final Map<String, String> spellings = new HashMap<>();

    /** A name has one spelling in all scopes, so that a process's own parameter hides the same global one as before. */
    Dialect(StudySyntax syntax, List<String> names) {
        this.syntax = syntax;
        Set<String> taken = new HashSet<>(RESERVED);
        for (String name : names) {
            if (NAME.matcher(name).matches() && taken.add(name.toLowerCase(Locale.ROOT))) {
                spellings.put(name, name);
            }
        }
        int number = 0;
        for (String name : names) {
            while (!spellings.containsKey(name)) {
                String other = (NAME.matcher(name).matches() ? name : "p") + "_" + ++number;
                if (taken.add(other.toLowerCase(Locale.ROOT))) {
                    spellings.put(name, other);
                }
            }
        }
    }

    String spelling(String name) {
        return spellings.getOrDefault(name, "");
    }

    /** "" if it cannot be written. */
    String of(String formula) {
        try {
            return numeric(syntax.read(formula, this)).text;
        } catch (FormulaException e) {
            return "";
        }
    }

    @Override
    public Text number(double value) {
        BigDecimal digits = BigDecimal.valueOf(value).stripTrailingZeros();
        return new Text(value < 1e-6 || value >= 1e9 ? digits.toString() : digits.toPlainString(), ATOM, false);
    }

    @Override
    public Text name(String name) {
        return new Text(spelling(name), ATOM, false);
    }

    /** Rounding repeats its operands, so nested calls would grow without end but for the limit. */
    @Override
    public Text apply(String operation, List<@NonNull Text> operands) {
        Text made = operands.contains(NONE) ? NONE : write(operation, operands);
        return made.text.length() > Limit.CELL_LENGTH.most() ? NONE : made;
    }

    private Text write(String operation, List<Text> operands) {
        Text a = operands.get(0);
        Text b = operands.get(operands.size() - 1);
        return switch (operation) {
            case "add" -> infix(a, "+", b, SUM);
            case "subtract" -> infix(a, "-", b, SUM);
            case "multiply" -> infix(a, "*", b, PRODUCT);
            case "divide" -> infix(a, "/", b, PRODUCT);
            case "power" -> power(a, b);
            case "negate" -> new Text("-" + numeric(a).within(ATOM), SUM, false);
            case "equal" -> infix(a, "==", b, COMPARISON);
            case "unequal" -> infix(a, "!=", b, COMPARISON);
            case "less" -> infix(a, "<", b, COMPARISON);
            case "at_most" -> infix(a, "<=", b, COMPARISON);
            case "greater" -> infix(a, ">", b, COMPARISON);
            case "at_least" -> infix(a, ">=", b, COMPARISON);
            case "truth" -> condition(a);
            case "not" -> new Text("not(" + condition(a).text + ")", ATOM, true);
            case "if" -> choice(a, operands.get(1), b);
            case "round" -> rounded(a, b);
            case "log10" -> call("log", operands);
            default -> call(operation, operands);
        };
    }

    private static Text numeric(Text part) {
        return part.isCondition ? new Text("if(" + part.text + ";1;0)", ATOM, false) : part;
    }

    private static Text condition(Text part) {
        return part.isCondition ? part : infix(part, "!=", ZERO, COMPARISON);
    }

    private static Text infix(Text left, String operator, Text right, int binding) {
        return new Text(
                numeric(left).within(binding) + operator + numeric(right).within(binding + 1),
                binding,
                binding == COMPARISON);
    }

    private static Text power(Text base, Text exponent) {
        return new Text(numeric(base).within(ATOM) + "^" + numeric(exponent).within(ATOM), POWER, false);
    }

    private static Text call(String function, List<Text> arguments) {
        return new Text(
                arguments.stream()
                        .map(argument -> numeric(argument).text)
                        .collect(Collectors.joining(";", function + "(", ")")),
                ATOM,
                false);
    }

    private static Text choice(Text test, Text then, Text otherwise) {
        if (then.isCondition && otherwise.equals(ZERO)) {
            return new Text(condition(test).within(COMPARISON) + " && " + then.within(COMPARISON), LOGIC, true);
        }
        if (then.equals(ONE) && otherwise.isCondition) {
            return new Text(condition(test).within(COMPARISON) + " || " + otherwise.within(COMPARISON), LOGIC, true);
        }
        return new Text(
                "if(%s;%s;%s)".formatted(condition(test).text, numeric(then).text, numeric(otherwise).text),
                ATOM,
                false);
    }

    /** openLCA rounds to whole numbers alone, and its halves go up, where Heartwood's go away from zero. */
    private Text rounded(Text value, Text decimals) {
        Text scale = power(number(10), decimals.text.matches("\\d+") ? decimals : call("trunc", List.of(decimals)));
        Text size = call("abs", List.of(value));
        Text whole = infix(
                choice(infix(value, "<", ZERO, COMPARISON), new Text("-1", SUM, false), ONE),
                "*",
                call(
                        "floor",
                        List.of(infix(
                                decimals.equals(ZERO) ? size : infix(size, "*", scale, PRODUCT),
                                "+",
                                number(0.5),
                                SUM))),
                PRODUCT);
        return decimals.equals(ZERO) ? whole : infix(whole, "/", scale, PRODUCT);
    }
}
