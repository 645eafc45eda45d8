package org.heartwood.io.jsonld.internal;

import java.util.List;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.foreign.Interpreter;

/** The operators, functions and constants of openLCA's formulas. {@code rand} is left out, since a factor must not vary. */
record Operations(Function<String, Value> names) implements Interpreter.Meaning<@NonNull Value> {
    /** NaN unless the formula gives a finite number. */
    double evaluate(String formula) {
        double number = Interpreter.read(formula, this).number();
        return Double.isFinite(number) ? number : Double.NaN;
    }

    @Override
    public Value number(String digits) {
        return Value.of(Double.parseDouble(digits));
    }

    @Override
    public Value name(String name) {
        return names.apply(name);
    }

    @Override
    public Value negated(Value operand) {
        return Value.of(-operand.number());
    }

    @Override
    public Value bracketed(Value inner) {
        return inner;
    }

    @Override
    public Value malformed() {
        return Value.UNKNOWN;
    }

    static Value constant(String name) {
        return switch (name) {
            case "pi" -> Value.of(Math.PI);
            case "e" -> Value.of(Math.E);
            case "true" -> Value.TRUE;
            case "false" -> Value.FALSE;
            default -> Value.UNKNOWN;
        };
    }

    @Override
    public Value infix(String operator, Value left, Value right) {
        return switch (operator) {
            case "||", "|" -> firstOf(Value.TRUE, List.of(left, right));
            case "&&", "&" -> firstOf(Value.FALSE, List.of(left, right));
            case "xor" -> left instanceof Value.Truth ? compare(left, right, order -> order != 0) : Value.UNKNOWN;
            case "<" -> compare(left, right, order -> order < 0);
            case "<=" -> compare(left, right, order -> order <= 0);
            case "=", "==" -> compare(left, right, order -> order == 0);
            case "!=", "<>" -> compare(left, right, order -> order != 0);
            case ">" -> compare(left, right, order -> order > 0);
            case ">=" -> compare(left, right, order -> order >= 0);
            default -> Value.of(ofTwo(operator, left.number(), right.number()));
        };
    }

    @Override
    public Value call(String function, List<@NonNull Value> arguments) {
        return switch (function) {
            case "pi", "e", "true", "false" -> constant(function);
            case "if", "iff", "iif" ->
                arguments.size() == 3 && arguments.get(0) instanceof Value.Truth condition
                        ? arguments.get(condition.holds() ? 1 : 2)
                        : Value.UNKNOWN;
            case "or" -> firstOf(Value.TRUE, arguments);
            case "and" -> firstOf(Value.FALSE, arguments);
            case "not" -> arguments.size() == 1 ? not(arguments.get(0)) : Value.UNKNOWN;
            default ->
                Value.of(numeric(
                        function, arguments.stream().mapToDouble(Value::number).toArray()));
        };
    }

    /** "Or" stops at the first that is true, and "and" at the first that is false. */
    private static Value firstOf(Value decisive, List<Value> operands) {
        for (Value operand : operands) {
            if (!operand.equals(not(decisive))) {
                return operand.equals(decisive) ? decisive : Value.UNKNOWN;
            }
        }
        return not(decisive);
    }

    private static Value not(Value value) {
        return value instanceof Value.Truth truth ? Value.of(!truth.holds()) : Value.UNKNOWN;
    }

    private static Value compare(Value left, Value right, IntPredicate order) {
        if (left instanceof Value.Truth one && right instanceof Value.Truth other) {
            return Value.of(order.test(Boolean.compare(one.holds(), other.holds())));
        }
        return Double.isNaN(left.number()) || Double.isNaN(right.number())
                ? Value.UNKNOWN
                : Value.of(order.test(Double.compare(left.number(), right.number())));
    }

    private static double numeric(String function, double[] numbers) {
        return switch (function) {
            case "sum" -> DoubleStream.of(numbers).sum();
            case "avg", "mean" -> DoubleStream.of(numbers).average().orElse(0);
            case "min" -> DoubleStream.of(numbers).min().orElse(0);
            case "max" -> DoubleStream.of(numbers).max().orElse(0);
            case "pow", "power" -> numbers.length == 2 ? ofTwo("^", numbers[0], numbers[1]) : Double.NaN;
            case "ipower" -> numbers.length == 2 ? ofTwo("^", numbers[0], truncated(numbers[1])) : Double.NaN;
            default -> numbers.length == 1 ? ofOne(function, numbers[0]) : Double.NaN;
        };
    }

    private static double ofTwo(String operator, double left, double right) {
        return switch (operator) {
            case "+" -> left + right;
            case "-" -> left - right;
            case "*" -> left * right;
            case "/" -> right == 0 ? Double.NaN : left / right;
            case "div" -> truncated(ofTwo("/", rounded(left), rounded(right)));
            case "mod" -> left % right;
            // Java raises NaN to the power 0 as 1.
            case "^" -> Double.isNaN(left) ? left : Math.pow(left, right);
            default -> Double.NaN;
        };
    }

    private static double ofOne(String function, double x) {
        return switch (function) {
            case "abs" -> Math.abs(x);
            case "ceil" -> Math.ceil(x);
            case "floor" -> Math.floor(x);
            case "round" -> rounded(x);
            case "int", "trunc" -> truncated(x);
            case "frac" -> x - truncated(x);
            case "sqr" -> x * x;
            case "sqrt" -> Math.sqrt(x);
            case "exp" -> Math.exp(x);
            case "ln" -> Math.log(x);
            case "log", "lg" -> Math.log10(x);
            default -> trigonometric(function, x);
        };
    }

    private static double trigonometric(String function, double x) {
        return switch (function) {
            case "sin" -> Math.sin(x);
            case "cos" -> Math.cos(x);
            case "tan" -> Math.tan(x);
            case "cot", "cotan" -> 1 / Math.tan(x);
            case "asin", "arcsin" -> Math.asin(x);
            case "acos", "arccos" -> Math.acos(x);
            case "atan", "arctan" -> Math.atan(x);
            case "sinh" -> Math.sinh(x);
            case "cosh" -> Math.cosh(x);
            case "tanh" -> Math.tanh(x);
            default -> Double.NaN;
        };
    }

    /** Halves go up: −2.5 gives −2. */
    private static double rounded(double x) {
        return Math.floor(x + 0.5);
    }

    private static double truncated(double x) {
        return x - x % 1;
    }
}
