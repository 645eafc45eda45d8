package org.heartwood.edit.factory;

import org.heartwood.core.text.Messages;

/** The messages of this package. */
final class FactoryMessages {
    static final Messages TEXT = new Messages(FactoryMessages.class);

    private FactoryMessages() {}
}
