package org.heartwood.core.internal;

/** Marks a study with the release whose rules it was begun under. A study with no mark was begun under 1.0. */
public final class Release {
    /** A property rather than a field, so that release 1.0 still opens the study. */
    public static final String PROPERTY = "org.heartwood.release";

    public static final String CURRENT = "1.1";

    private Release() {}
}
