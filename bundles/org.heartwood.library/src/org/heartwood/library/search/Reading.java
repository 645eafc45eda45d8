package org.heartwood.library.search;

import java.util.List;
import java.util.Optional;

/**
 * What a row is taken to be.
 *
 * @param worked whether the row is a part made of the subject, so that the subject's factor leaves out its making
 * @param assumed the material that is taken because the row names none
 * @param others the further materials that the row names, which the subject's factor leaves out
 */
record Reading(Subject subject, boolean worked, Optional<Subject> assumed, List<Subject> others) {
    Reading(Subject subject) {
        this(subject, false, Optional.empty(), List.of());
    }
}
