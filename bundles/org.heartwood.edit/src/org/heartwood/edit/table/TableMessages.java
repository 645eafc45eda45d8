package org.heartwood.edit.table;

import org.heartwood.core.text.Messages;

/** The messages of this package. */
final class TableMessages {
    static final Messages TEXT = new Messages(TableMessages.class);

    private TableMessages() {}
}
