package org.heartwood.store;

import org.heartwood.core.text.Messages;

/** The messages of this bundle. */
final class StoreMessages {
    static final Messages TEXT = new Messages(StoreMessages.class);

    private StoreMessages() {}
}
