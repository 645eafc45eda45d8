package org.heartwood.quantity;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.quantity.syntax.FormulaParser;
import org.heartwood.quantity.syntax.FormulaScanner;
import org.heartwood.quantity.syntax.Instruction;
import org.heartwood.quantity.syntax.Operator;

/**
 * Arithmetic over parameters with {@code + - * / ^}, brackets and functions. A percent sign divides the value
 * before it by 100. After it, the power binds tightest, from the right. Then come products, sums, comparisons, not, and, or.
 */
public final class Formula {
    private static final int EXACT_DIGITS = 15;

    private final String text;
    private final List<Instruction> program;

    private Formula(String text, List<Instruction> program) {
        this.text = text;
        this.program = program;
    }

    public static Formula parse(String text) throws FormulaException {
        return new Formula(text, FormulaParser.parse(text));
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
                && FormulaScanner.startsName(text.charAt(0))
                && text.chars().allMatch(FormulaScanner::continuesName);
    }

    /** Whether the text has a function's name before a bracket, be it a formula or not. */
    public static boolean hasCall(String text) {
        return new FormulaScanner(text).findsCall();
    }

    /** The parameters used, in order of first use. */
    public Set<String> names() {
        Set<String> names = new LinkedHashSet<>();
        for (Instruction step : program) {
            if (step instanceof Instruction.Name used) {
                names.add(used.name());
            }
        }
        return names;
    }

    /** The text as it was typed, with one parameter renamed. */
    public String rename(String from, String to) {
        var renamed = new StringBuilder(text);
        for (int i = program.size() - 1; i >= 0; i--) {
            if (program.get(i) instanceof Instruction.Name used && used.name().equals(from)) {
                renamed.replace(used.position(), used.position() + from.length(), to);
            }
        }
        return renamed.toString();
    }

    /** The value, which is always finite. What a condition passes over is not calculated, but its names must be known. */
    public double evaluate(Map<String, Double> parameters) throws FormulaException {
        double[] stack = new double[program.size()];
        int top = -1;
        int next = 0;
        while (next < program.size()) {
            Instruction step = program.get(next++);
            if (step instanceof Instruction.Constant constant) {
                stack[++top] = finite(constant.value());
            } else if (step instanceof Instruction.Name used) {
                stack[++top] = finite(valueOf(used, parameters));
            } else if (step instanceof Instruction.Apply apply) {
                double last = stack[top];
                top -= apply.operator().isUnary() ? 0 : 1;
                stack[top] = apply(apply.operator(), stack[top], last);
            } else if (step instanceof Instruction.Jump jump && (!jump.conditional() || stack[top--] == 0)) {
                for (; next < jump.target(); next++) {
                    if (program.get(next) instanceof Instruction.Name passed) {
                        valueOf(passed, parameters);
                    }
                }
            }
        }
        return stack[0];
    }

    private static double valueOf(Instruction.Name used, Map<String, Double> parameters) throws FormulaException {
        if (!parameters.containsKey(used.name())) {
            throw new FormulaException(FormulaException.Reason.UNKNOWN_NAME, used.name());
        }
        return parameters.get(used.name());
    }

    private double apply(Operator operator, double left, double right) throws FormulaException {
        if (operator == Operator.DIVIDE && right == 0) {
            throw new FormulaException(FormulaException.Reason.DIVISION_BY_ZERO, text);
        }
        return finite(operator.apply(left, right));
    }

    private double finite(double value) throws FormulaException {
        if (!Double.isFinite(value)) {
            throw new FormulaException(FormulaException.Reason.NOT_FINITE, text);
        }
        return value;
    }
}
