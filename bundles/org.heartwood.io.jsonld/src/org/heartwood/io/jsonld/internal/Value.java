package org.heartwood.io.jsonld.internal;

/**
 * What a part of a formula gives. Numbers and truths do not convert. A failure is a number that is NaN rather than an
 * exception, so that the branch which {@code if} does not take may fail.
 */
sealed interface Value {
    Value UNKNOWN = new Quantity(Double.NaN);
    Value TRUE = new Truth(true);
    Value FALSE = new Truth(false);

    record Quantity(double number) implements Value {}

    record Truth(boolean holds) implements Value {}

    static Value of(double number) {
        return new Quantity(number);
    }

    static Value of(boolean holds) {
        return new Truth(holds);
    }

    default double number() {
        return Double.NaN;
    }
}
