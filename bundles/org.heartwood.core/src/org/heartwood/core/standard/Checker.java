package org.heartwood.core.standard;

import org.heartwood.core.result.Footprint;

/** Adds checks to every result, under whatever standard; contributed through {@code org.heartwood.core.checks}. It keeps no state. */
@FunctionalInterface
public interface Checker {
    void review(Standard standard, Footprint figures, Review review);
}
