package org.heartwood.quantity.syntax;

/** One step of a formula in postfix order, on a stack of values. */
public sealed interface Instruction {
    /** False for a condition, a cap or a rounding: a formula's slope at one value then does not say how it behaves around that. */
    default boolean isSmooth() {
        return this instanceof Apply apply ? apply.operator.isSmooth() : !(this instanceof Jump);
    }

    record Constant(double value) implements Instruction {}

    /** @param position where the name starts in the text */
    record Name(String name, int position) implements Instruction {}

    record Apply(Operator operator) implements Instruction {}

    /** Goes on at the instruction {@code target}. A conditional one takes a value off the stack, and jumps only if that is 0. */
    record Jump(int target, boolean conditional) implements Instruction {}
}
