package org.heartwood.edit;

import java.util.Locale;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Messages;

/** An edit that is not made, and why. */
public final class Refusal extends Exception {
    static final Messages TEXT = new Messages(Refusal.class);

    private final transient Message reason;

    Refusal(String key, Object... arguments) {
        this(TEXT.get(key, arguments));
    }

    public Refusal(Message reason) {
        super(reason.in(Locale.ENGLISH), null, false, false);
        this.reason = reason;
    }

    public Message reason() {
        return reason;
    }
}
