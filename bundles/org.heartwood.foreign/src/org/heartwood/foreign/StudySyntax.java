package org.heartwood.foreign;

import java.util.List;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.quantity.FormulaException;

/** Takes a study's formula apart, so that a writer can put it together in its own dialect. */
public interface StudySyntax {
    /** What is made of each part. */
    interface Meaning<T extends @NonNull Object> {
        T number(double value);

        T name(String name);

        /**
         * @param operation {@code add}, {@code subtract}, {@code multiply}, {@code divide}, {@code power}, {@code negate},
         *     {@code equal}, {@code unequal}, {@code less}, {@code at_most}, {@code greater}, {@code at_least}, {@code truth}
         *     (1 for any number but 0), or a function's name. {@code min}, {@code max} and {@code round} have two operands, and
         *     {@code and} and {@code or} come as {@code if}
         */
        T apply(String operation, List<T> operands);
    }

    <T extends @NonNull Object> T read(String formula, Meaning<T> meaning) throws FormulaException;
}
