package org.heartwood.core.impact;

import org.heartwood.core.annotation.Internal;

/** How far a method may go to find a flow in its own list. */
@Internal
public enum Matching {
    /** By id alone. */
    IDS,
    /** By id, then by a published mapping, then by a match that the user has accepted. */
    ALL
}
