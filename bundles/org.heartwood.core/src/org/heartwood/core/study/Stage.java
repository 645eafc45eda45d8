package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.Optional;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The six life-cycle stages that all standards share. A standard may name and group them in its own way. */
public enum Stage {
    MATERIALS,
    INBOUND,
    PRODUCTION,
    DISTRIBUTION,
    USE,
    END_OF_LIFE;

    private final String key = Keys.of(this);

    public static Optional<Stage> parse(String key) {
        return Keys.find(values(), key);
    }

    /** The name in sheets, files and JSON. */
    public String key() {
        return key;
    }

    public Message label() {
        return TEXT.get("stage." + key);
    }

    /** After the factory gate, where all that a line draws counts in the line's own stage. */
    public boolean isDownstream() {
        return this == DISTRIBUTION || this == USE || this == END_OF_LIFE;
    }
}
