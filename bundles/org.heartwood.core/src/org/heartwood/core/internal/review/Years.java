package org.heartwood.core.internal.review;

import java.util.function.IntBinaryOperator;

/** The years that a text names. Many texts are read, so this takes no regular expression. */
final class Years {
    private static final int FIRST = 1980;
    private static final int LAST = 2099;
    private static final int DIGITS = 4;

    private Years() {}

    /** 0 if the text has none. */
    static int latest(String text) {
        return find(text, Math::max);
    }

    /** 0 if the text has none. */
    static int earliest(String text) {
        return find(text, Math::min);
    }

    private static int find(String text, IntBinaryOperator chosen) {
        int found = 0;
        for (int i = 0; i + DIGITS <= text.length(); i++) {
            int year = at(text, i);
            if (year >= FIRST && year <= LAST) {
                found = found == 0 ? year : chosen.applyAsInt(found, year);
            }
        }
        return found;
    }

    /** 0 unless four digits stand here that are no part of a longer number. */
    private static int at(String text, int start) {
        int end = start + DIGITS;
        for (int i = start; i < end; i++) {
            if (!isDigit(text, i)) {
                return 0;
            }
        }
        boolean longer = isOfNumber(text, start - 1) || isOfNumber(text, end) && isDigit(text, end + 1);
        return longer ? 0 : Integer.parseInt(text, start, end, 10);
    }

    private static boolean isOfNumber(String text, int at) {
        return isDigit(text, at) || text.startsWith(".", at);
    }

    private static boolean isDigit(String text, int at) {
        return at >= 0 && at < text.length() && text.charAt(at) >= '0' && text.charAt(at) <= '9';
    }
}
