package org.heartwood.quantity.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.FormulaException.Reason;

/**
 * Recursive descent to postfix. It is our own because expression libraries differ on -2^2 and 2^3^2, and because a
 * rename needs the position of each name.
 */
public final class FormulaParser {
    private static final int MAX_DEPTH = 200;

    @FunctionalInterface
    private interface Part {
        void parse() throws FormulaException;
    }

    private final FormulaScanner text;
    private final List<Instruction> program = new ArrayList<>(1);
    private int depth;

    private FormulaParser(String text) {
        this.text = new FormulaScanner(text);
    }

    public static List<Instruction> parse(String formula) throws FormulaException {
        return new FormulaParser(formula).whole();
    }

    private List<Instruction> whole() throws FormulaException {
        text.takes('=');
        expression();
        if (!text.isAtEnd()) {
            throw text.unexpected();
        }
        return program;
    }

    private void expression() throws FormulaException {
        conjunction();
        while (text.takesInfix("or")) {
            orElse(this::conjunction);
        }
    }

    private void conjunction() throws FormulaException {
        negation();
        while (text.takesInfix("and")) {
            andThen(this::negation);
        }
    }

    /** Before a bracket, "not" is the function, so that not(a)*2 is a product. */
    private void negation() throws FormulaException {
        int nots = 0;
        while (text.takesPrefix("not")) {
            nots++;
        }
        sum();
        Optional<Operator> comparison = comparison();
        if (comparison.isPresent()) {
            sum();
            emit(comparison.get());
        }
        for (; nots > 0; nots--) {
            emit(Operator.NOT);
        }
    }

    private Optional<Operator> comparison() {
        if (text.takes('<')) {
            return Optional.of(text.takes('>') ? Operator.UNEQUAL : text.takes('=') ? Operator.AT_MOST : Operator.LESS);
        }
        if (text.takes('>')) {
            return Optional.of(text.takes('=') ? Operator.AT_LEAST : Operator.GREATER);
        }
        if (text.takes('≤')) {
            return Optional.of(Operator.AT_MOST);
        }
        if (text.takes('≥')) {
            return Optional.of(Operator.AT_LEAST);
        }
        if (text.takes('≠')) {
            return Optional.of(Operator.UNEQUAL);
        }
        return text.takes('=') ? Optional.of(Operator.EQUAL) : Optional.empty();
    }

    private void sum() throws FormulaException {
        product();
        for (char sign = text.peek(); text.takes('+') || text.takes('-'); sign = text.peek()) {
            product();
            emit(sign == '+' ? Operator.ADD : Operator.SUBTRACT);
        }
    }

    private void product() throws FormulaException {
        signed();
        for (char sign = text.peek(); text.takes('*') || text.takes('/'); sign = text.peek()) {
            signed();
            emit(sign == '*' ? Operator.MULTIPLY : Operator.DIVIDE);
        }
    }

    private void signed() throws FormulaException {
        if (++depth > MAX_DEPTH) {
            throw new FormulaException(Reason.TOO_DEEP, String.valueOf(MAX_DEPTH));
        }
        if (text.takes('-')) {
            signed();
            emit(Operator.NEGATE);
        } else if (text.takes('+')) {
            signed();
        } else {
            atom();
            if (text.takes('%')) {
                emit(100);
                emit(Operator.DIVIDE);
            }
            if (text.takes('^')) {
                signed();
                emit(Operator.POWER);
            }
        }
        depth--;
    }

    private void atom() throws FormulaException {
        if (text.takes('(')) {
            expression();
            close();
        } else if (text.isAtNumber()) {
            emit(text.number());
        } else if (FormulaScanner.startsName(text.peek())) {
            int start = text.position();
            String name = text.name();
            if (text.takes('(')) {
                call(FormulaFunction.named(name)
                        .orElseThrow(() -> new FormulaException(Reason.UNKNOWN_FUNCTION, name)));
            } else {
                program.add(new Instruction.Name(name, start));
            }
        } else {
            throw text.unexpected();
        }
    }

    private void close() throws FormulaException {
        if (!text.takes(')')) {
            throw text.unexpected();
        }
    }

    private void call(FormulaFunction function) throws FormulaException {
        argument(function);
        switch (function) {
            case IF -> choose(() -> nextArgument(function), () -> nextArgument(function));
            case MIN -> fold(function, Operator.MIN);
            case MAX -> fold(function, Operator.MAX);
            case AND, OR -> {
                emit(Operator.TRUTH);
                while (text.takesSeparator()) {
                    if (function == FormulaFunction.AND) {
                        andThen(() -> argument(function));
                    } else {
                        orElse(() -> argument(function));
                    }
                }
            }
            case ROUND -> {
                if (text.takesSeparator()) {
                    argument(function);
                } else {
                    emit(0);
                }
                emit(Operator.ROUND);
            }
            // A function of one value is the operator of its name.
            default -> emit(Operator.valueOf(function.name()));
        }
        if (text.takesSeparator()) {
            throw new FormulaException(Reason.ARGUMENTS, function.usage());
        }
        close();
    }

    private void fold(FormulaFunction function, Operator operator) throws FormulaException {
        while (text.takesSeparator()) {
            argument(function);
            emit(operator);
        }
    }

    private void nextArgument(FormulaFunction function) throws FormulaException {
        if (!text.takesSeparator() && text.peek() != ')') {
            throw text.unexpected();
        }
        argument(function);
    }

    private void argument(FormulaFunction function) throws FormulaException {
        if (text.peek() == ')') {
            throw new FormulaException(Reason.ARGUMENTS, function.usage());
        }
        expression();
    }

    private void andThen(Part operand) throws FormulaException {
        choose(operand, () -> emit(0));
        emit(Operator.TRUTH);
    }

    private void orElse(Part operand) throws FormulaException {
        choose(() -> emit(1), operand);
        emit(Operator.TRUTH);
    }

    /** By the value before it. Only the part that is chosen is calculated, so that if(a=0; 0; 1/a) has a value. */
    private void choose(Part ifTrue, Part ifFalse) throws FormulaException {
        int test = reserveJump();
        ifTrue.parse();
        int exit = reserveJump();
        program.set(test, new Instruction.Jump(program.size(), true));
        ifFalse.parse();
        program.set(exit, new Instruction.Jump(program.size(), false));
    }

    private int reserveJump() {
        program.add(new Instruction.Jump(0, false));
        return program.size() - 1;
    }

    private void emit(Operator operator) {
        program.add(new Instruction.Apply(operator));
    }

    private void emit(double value) {
        program.add(new Instruction.Constant(value));
    }
}
