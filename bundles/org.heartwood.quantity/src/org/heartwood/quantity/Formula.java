package org.heartwood.quantity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;

/**
 * Arithmetic over parameters with {@code + - * / ^} and brackets. A percent sign divides the value before it by 100. After
 * it, the power binds tightest, from the right.
 */
public final class Formula {
    /** One instruction in postfix order: {@code #} a number, {@code $} a name, {@code ~} negation, or an operator. */
    record Instruction(char operation, double number, String name, int position) {}

    private static final int EXACT_DIGITS = 15;

    private final String text;
    private final List<Instruction> program;

    private Formula(String text, List<Instruction> program) {
        this.text = text;
        this.program = program;
    }

    public static Formula parse(String text) throws FormulaException {
        return new Formula(text, new FormulaParser(text).parse());
    }

    /** The value of up to 15 digits with perhaps a point, as most cells are, without parsing; NaN for any other text. */
    public static double plainNumber(String text) {
        long digits = 0;
        double scale = 0;
        int count = 0;
        for (int i = 0; i < text.length(); i++) {
            char c = text.charAt(i);
            if (c >= '0' && c <= '9' && ++count <= EXACT_DIGITS) {
                digits = digits * 10 + c - '0';
                scale *= 10;
            } else if (c == '.' && scale == 0) {
                scale = 1;
            } else {
                return Double.NaN;
            }
        }
        // Both are exact doubles, so their quotient is correctly rounded.
        return count == 0 ? Double.NaN : digits / Math.max(1, scale);
    }

    /** Whether a parameter may be called this: a letter of any script or _, then digits too. */
    public static boolean isName(String text) {
        return !text.isEmpty()
                && FormulaParser.startsName(text.charAt(0))
                && text.chars().allMatch(FormulaParser::continuesName);
    }

    /** The parameters used, in order of first use. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Instruction step : program) {
            if (step.operation == '$') {
                names.add(step.name);
            }
        }
        return names;
    }

    /** The text as it was typed, with one parameter renamed. */
    public String rename(String from, String to) {
        var renamed = new StringBuilder(text);
        for (int i = program.size() - 1; i >= 0; i--) {
            Instruction step = program.get(i);
            if (step.operation == '$' && step.name.equals(from)) {
                renamed.replace(step.position, step.position + from.length(), to);
            }
        }
        return renamed.toString();
    }

    /** The value, which is always finite. */
    public double evaluate(Map<String, Double> parameters) throws FormulaException {
        double[] stack = new double[program.size()];
        int top = -1;
        for (Instruction step : program) {
            switch (step.operation) {
                case '#' -> stack[++top] = step.number;
                case '$' -> {
                    if (!parameters.containsKey(step.name)) {
                        throw new FormulaException(FormulaException.Reason.UNKNOWN_NAME, step.name);
                    }
                    stack[++top] = parameters.get(step.name);
                }
                case '~' -> stack[top] = -stack[top];
                default -> {
                    top--;
                    stack[top] = apply(step.operation, stack[top], stack[top + 1]);
                }
            }
            if (!Double.isFinite(stack[top])) {
                throw new FormulaException(FormulaException.Reason.NOT_FINITE, text);
            }
        }
        return stack[0];
    }

    private double apply(char operator, double left, double right) throws FormulaException {
        if (operator == '/' && right == 0) {
            throw new FormulaException(FormulaException.Reason.DIVISION_BY_ZERO, text);
        }
        return switch (operator) {
            case '+' -> left + right;
            case '-' -> left - right;
            case '*' -> left * right;
            case '/' -> left / right;
            default -> Math.pow(left, right);
        };
    }
}
