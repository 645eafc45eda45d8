package org.heartwood.ui.api;

import java.util.Optional;

/** A service of the workbench, which any site or window gives with {@code getService(ActiveStudy.class)}. */
public interface ActiveStudy {
    /** The study in front; empty if none is. */
    Optional<OpenStudy> get();
}
