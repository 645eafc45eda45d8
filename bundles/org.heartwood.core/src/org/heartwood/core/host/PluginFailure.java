package org.heartwood.core.host;

import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Message;

/** What a user's plug-in has thrown, under its name. */
public final class PluginFailure extends RuntimeException {
    private final transient Message text;

    public PluginFailure(Message text, Throwable cause) {
        super(text.in(Locale.ENGLISH), cause);
        this.text = text;
    }

    public Message text() {
        return text;
    }

    /** The words for the user of a failure that is the input's or a plug-in's; empty if it is our own. */
    public static Optional<Message> explain(Throwable failure) {
        return failure instanceof InputException input
                ? Optional.of(input.text())
                : failure instanceof PluginFailure plugin ? Optional.of(plugin.text) : Optional.empty();
    }
}
