package org.heartwood.core.result;

import org.heartwood.core.text.Message;

/**
 * Something that is not in order, with its place and its remedy.
 *
 * @param rule a stable id, such as {@code cut-off.single}
 * @param fault whether it is bad input, which leaves the result incomplete
 * @param clause of the standard, or ""
 */
public record Finding(String rule, Severity severity, boolean fault, String clause, Place place, Message message) {

    public static Finding fault(String rule, Place place, Message message) {
        return new Finding(rule, Severity.ERROR, true, "", place, message);
    }

    public static Finding warning(String rule, Place place, Message message) {
        return new Finding(rule, Severity.WARNING, false, "", place, message);
    }
}
