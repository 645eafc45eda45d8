package org.heartwood.edit.matching;

import org.heartwood.core.text.Messages;

/** The messages of this package. */
final class MatchingMessages {
    static final Messages TEXT = new Messages(MatchingMessages.class);

    private MatchingMessages() {}
}
