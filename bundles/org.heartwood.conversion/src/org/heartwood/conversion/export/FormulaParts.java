package org.heartwood.conversion.export;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.foreign.StudySyntax;
import org.heartwood.quantity.FormulaException;
import org.heartwood.quantity.syntax.FormulaParser;
import org.heartwood.quantity.syntax.Instruction;

/** Finds a formula's parts in the postfix steps that it is calculated by. */
final class FormulaParts implements StudySyntax {
    @Override
    public <T extends @NonNull Object> T read(String formula, Meaning<T> meaning) throws FormulaException {
        List<Instruction> program = FormulaParser.parse(formula);
        return interpret(program, meaning, 0, program.size());
    }

    private static <T extends @NonNull Object> T interpret(
            List<Instruction> program, Meaning<T> meaning, int start, int end) {
        List<T> stack = new ArrayList<>();
        int next = start;
        while (next < end) {
            Instruction step = program.get(next++);
            if (step instanceof Instruction.Constant constant) {
                stack.add(meaning.number(constant.value()));
            } else if (step instanceof Instruction.Name used) {
                stack.add(meaning.name(used.name()));
            } else if (step instanceof Instruction.Apply apply) {
                reduce(meaning, stack, apply.operator().name(), apply.operator().isUnary() ? 1 : 2);
            } else if (step instanceof Instruction.Jump test) {
                // The first branch ends with a jump past the second.
                stack.add(interpret(program, meaning, next, test.target() - 1));
                next = ((Instruction.Jump) program.get(test.target() - 1)).target();
                stack.add(interpret(program, meaning, test.target(), next));
                reduce(meaning, stack, "if", 3);
            }
        }
        return stack.get(0);
    }

    private static <T extends @NonNull Object> void reduce(
            Meaning<T> meaning, List<T> stack, String operation, int count) {
        List<T> operands = stack.subList(stack.size() - count, stack.size());
        T made = meaning.apply(operation.toLowerCase(Locale.ROOT), new ArrayList<>(operands));
        operands.clear();
        stack.add(made);
    }
}
