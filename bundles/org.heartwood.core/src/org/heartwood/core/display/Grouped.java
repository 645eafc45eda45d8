package org.heartwood.core.display;

import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Quantity;

/** The figures of {@link Numbers} as the window and the reports show them: from 10,000 on, with commas between the thousands. None is read back. */
public final class Grouped {
    private static final int MOST_UNGROUPED = 4;

    /** From here on, a tenth is noise. */
    private static final double LEAST_WHOLE = 1e5;

    private Grouped() {}

    /** Groups the digits that the text starts with, after any sign. */
    public static String of(String figure) {
        int start = figure.startsWith("-") || figure.startsWith("+") ? 1 : 0;
        int end = start;
        while (end < figure.length() && Character.isDigit(figure.charAt(end))) {
            end++;
        }
        if (end - start <= MOST_UNGROUPED) {
            return figure;
        }
        var grouped = new StringBuilder(figure);
        for (int at = end - 3; at > start; at -= 3) {
            grouped.insert(at, ',');
        }
        return grouped.toString();
    }

    public static String brief(double value) {
        return of(Numbers.brief(value));
    }

    public static String rounded(double value) {
        return of(Numbers.rounded(value));
    }

    public static String aligned(double value, double scale) {
        return Math.abs(scale) >= LEAST_WHOLE && Double.isFinite(scale) && Double.isFinite(value)
                ? brief(Math.rint(value))
                : of(Numbers.aligned(value, scale));
    }

    public static String signed(double value, double scale) {
        String text = aligned(value, scale);
        return value > 0 && text.matches(".*[1-9].*") ? "+" + text : text;
    }

    public static Message quantity(Quantity quantity) {
        return locale -> of(UnitNames.of(quantity).in(locale));
    }
}
