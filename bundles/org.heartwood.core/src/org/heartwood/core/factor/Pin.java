package org.heartwood.core.factor;

/** A study's own copy of the factor that answered a look-up. */
public record Pin(Lookup lookup, Factor factor) {
    /**
     * What was asked for.
     *
     * @param standard the standard whose library was asked, or "" for {@code library:id}, which holds under any
     */
    public record Lookup(Category role, String asked, String standard) {}
}
