package org.heartwood.quantity;

/** A formula that cannot be read or has no value. */
public final class FormulaException extends Exception {
    public enum Reason {
        UNEXPECTED,
        UNFINISHED,
        COMMA,
        TOO_DEEP,
        UNKNOWN_NAME,
        DIVISION_BY_ZERO,
        NOT_FINITE,
        UNKNOWN_FUNCTION,
        ARGUMENTS,
        ARGUMENT_COMMA
    }

    private final Reason reason;
    private final String subject;

    public FormulaException(Reason reason, String subject) {
        super(reason + " " + subject, null, false, false);
        this.reason = reason;
        this.subject = subject;
    }

    public Reason reason() {
        return reason;
    }

    /** The name or the piece of text at fault. */
    public String subject() {
        return subject;
    }
}
