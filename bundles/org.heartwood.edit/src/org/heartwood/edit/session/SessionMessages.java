package org.heartwood.edit.session;

import org.heartwood.core.text.Messages;

/** The messages of this package. */
final class SessionMessages {
    static final Messages TEXT = new Messages(SessionMessages.class);

    private SessionMessages() {}
}
