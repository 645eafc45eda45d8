package org.heartwood.library.search;

import org.heartwood.core.text.Messages;

/** The messages of this package. */
final class SearchMessages {
    static final Messages TEXT = new Messages(SearchMessages.class);

    private SearchMessages() {}
}
