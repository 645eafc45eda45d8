package org.heartwood.model.file;

/** A file that is not a study this version can open. */
public final class StudyFileException extends Exception {
    public enum Reason {
        NOT_A_STUDY,
        NEWER_FORMAT,
        DAMAGED
    }

    private final Reason reason;

    StudyFileException(Reason reason, String detail) {
        super(detail);
        this.reason = reason;
    }

    public Reason reason() {
        return reason;
    }
}
