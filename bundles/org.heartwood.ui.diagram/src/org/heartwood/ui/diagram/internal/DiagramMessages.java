package org.heartwood.ui.diagram.internal;

import org.heartwood.core.text.Messages;
import org.heartwood.ui.Ui;

/** The messages of this bundle. */
final class DiagramMessages {
    private static final Messages TEXT = new Messages(DiagramMessages.class);

    private DiagramMessages() {}

    static String text(String key, Object... arguments) {
        return Ui.show(TEXT.get(key, arguments));
    }
}
