package org.heartwood.library.search;

/** How a proposal relates to its line. */
public enum Quality {
    /** The user chose it before. {@link Matcher#isProxy} says whether as a proxy. */
    REMEMBERED,
    /** A factor for the same material or service. */
    SAME,
    /** A factor for something else, or for only a part of the line's burden. */
    PROXY
}
