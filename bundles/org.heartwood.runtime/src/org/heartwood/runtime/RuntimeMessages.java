package org.heartwood.runtime;

import org.heartwood.core.text.Messages;

/** The messages of this bundle. */
final class RuntimeMessages {
    static final Messages TEXT = new Messages(RuntimeMessages.class);

    private RuntimeMessages() {}
}
