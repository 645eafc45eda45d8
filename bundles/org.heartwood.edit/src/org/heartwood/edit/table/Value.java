package org.heartwood.edit.table;

/**
 * What a cell shows.
 *
 * @param number what it sorts by; NaN if it sorts by its text
 */
public record Value(String text, double number) {
    static final Value BLANK = of("");

    static Value of(String text) {
        return new Value(text, Double.NaN);
    }

    boolean isNumber() {
        return !Double.isNaN(number);
    }
}
