package org.heartwood.io.ilcd.internal;

import static org.heartwood.io.ilcd.internal.IlcdReader.TEXT;

import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;

/** Leaves the notices about one process. A notice's rule id and the key of its message are the same word. */
record Notes(Notices notices, String file, Message process) {
    void assumed(String rule, Message exchange) {
        notices.assumed(
                "ilcd." + rule, place(locale -> process.in(locale) + " › " + exchange.in(locale)), TEXT.get(rule));
    }

    void assumedOfAll(String rule, Object... arguments) {
        notices.assumed("ilcd." + rule, place(process), TEXT.get(rule, arguments));
    }

    void skipped(String rule, Message reason) {
        notices.skipped("ilcd." + rule, place(process), reason);
    }

    private Place place(Message path) {
        return Place.of(file, 0, null, null, "", path);
    }
}
