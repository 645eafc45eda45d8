package org.heartwood.core.result;

import org.heartwood.core.text.Message;

/** Where a reader leaves its {@link Notice}s. Text with two plausible readings gets no notice: the reader refuses it, and names both. */
public interface Notices {
    void notice(Notice notice);

    default void assumed(String rule, Place place, Message message) {
        notice(new Notice(Notice.Kind.ASSUMED, rule, place, message));
    }

    default void skipped(String rule, Place place, Message message) {
        notice(new Notice(Notice.Kind.SKIPPED, rule, place, message));
    }

    default void unplaced(String rule, Place place, Message message) {
        notice(new Notice(Notice.Kind.UNPLACED, rule, place, message));
    }
}
