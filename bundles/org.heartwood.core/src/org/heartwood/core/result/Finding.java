package org.heartwood.core.result;

import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;

/**
 * Something that is not in order, with its place and its remedy.
 *
 * @param rule a stable id for scripts, such as {@code cut-off.single}
 * @param fault whether it is bad input, which leaves the result incomplete
 * @param clause of the standard, or ""
 */
public record Finding(
        String rule,
        Severity severity,
        boolean fault,
        String clause,
        Place place,
        Message message,
        @Internal Cause cause) {
    /** A full stop inside quotation marks belongs to a name. */
    private static final Pattern SENTENCE_END = Pattern.compile("(。|\\.(?= [A-Z“]))(?![^“]*”)");

    /** What kind of thing is wrong, as far as that decides what is done about it. */
    @Internal
    public enum Cause {
        /** A field that is needed is not filled in. */
        BLANK,
        /** A line names no factor, and none is found for it. */
        NO_FACTOR,
        /** What a line names as its factor is in no library, or in several. */
        UNKNOWN_FACTOR,
        /** A mass is needed, and neither stated nor to be derived. The place names the field that would give it. */
        NO_MASS,
        /** A material of a bill is not hauled, though others are. */
        NO_HAULAGE,
        /** A mass is derived from a specification, and has not been confirmed. */
        ESTIMATE,
        /** A factor stands in for one that could not be had. */
        PROXY,
        /** The masses of a product's materials, beside its stated mass. */
        MASS_BALANCE,
        /** A line has no attached document, or names one that is not attached. */
        NO_EVIDENCE,
        /** Green power is more than was used or proven, or its certificate is of another time. */
        GREEN_POWER,
        /** The stored carbon does not fit the product, or its inputs are incomplete. */
        STORAGE,
        /** An energy is far from what is usual or possible. */
        ENERGY,
        /** More heat is sold than was made, or the energy per unit does not fit the plant's total. */
        ENERGY_TOTAL,
        /** Another figure is far from what is usual or physically possible. */
        PHYSICAL,
        /** A zero stands where a figure is needed. */
        ZERO,
        /** Months or records do not fit the study's period. */
        PERIOD,
        /** Opening and closing stocks do not fit what was bought. */
        STOCKS,
        DOUBLE_COUNT,
        /** A factor is old, or where it comes from is not explained. */
        FACTOR_ORIGIN,
        /** It comes from a reader's {@link Notice}. */
        READING,
        /** An earlier release gave another result. */
        CORRECTION,
        /** An emission names a gas that has no warming potential. */
        UNKNOWN_GAS,
        /** What is typed can be read in two ways. A sheet is refused for it, and a stored study only warned. */
        AMBIGUOUS,
        /** The reviewer has decided that a requirement is not met. */
        OBJECTION,
        /** The study holds scores of another edition of its impact method than the installed one. */
        OUTDATED_SCORES,
        /** A database product scores below zero, or lists flows against their usual direction. */
        DOUBTFUL_SCORE,
        OTHER
    }

    public Finding(String rule, Severity severity, boolean fault, String clause, Place place, Message message) {
        this(rule, severity, fault, clause, place, message, Cause.OTHER);
    }

    public static Finding fault(String rule, Place place, Message message) {
        return new Finding(rule, Severity.ERROR, true, "", place, message);
    }

    public static Finding warning(String rule, Place place, Message message) {
        return new Finding(rule, Severity.WARNING, false, "", place, message);
    }

    @Internal
    public Finding causedBy(Cause other) {
        return new Finding(rule, severity, fault, clause, place, message, other);
    }

    /** The first sentence of its message, which says what is wrong. What to do comes after it. */
    @Internal
    public Message gist() {
        return firstSentence(message);
    }

    static Message firstSentence(Message message) {
        return locale -> {
            String text = message.in(locale);
            Matcher end = SENTENCE_END.matcher(text);
            return end.find() ? text.substring(0, end.start() + 1) : text;
        };
    }

    /** Whether something is left out, rather than wrong. */
    @Internal
    public boolean isGap() {
        return cause == Cause.BLANK || cause == Cause.NO_FACTOR;
    }

    /** Whether choosing a factor would settle it. */
    @Internal
    public boolean wantsFactor() {
        return cause == Cause.NO_FACTOR || cause == Cause.UNKNOWN_FACTOR;
    }
}
