package org.heartwood.core.internal;

import java.util.Collection;
import java.util.List;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;
import org.heartwood.core.text.Names;

/** The messages of this bundle. */
public final class CoreMessages {
    public static final Messages TEXT = new Messages(CoreMessages.class);

    private CoreMessages() {}

    /** " Did you mean …?", or nothing if there is no suggestion. */
    public static Message suggest(Collection<?> nearest) {
        return nearest.isEmpty() ? Message.of("") : TEXT.get("suggest", nearest);
    }

    public static Message suggest(String name, Collection<String> known) {
        return suggest(Names.nearest(name, known, List::of));
    }
}
