package org.heartwood.library;

import org.heartwood.core.text.Messages;

/** The messages of this bundle. */
final class LibraryMessages {
    static final Messages TEXT = new Messages(LibraryMessages.class);

    private LibraryMessages() {}
}
