package org.heartwood.core;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Locale;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.internal.HeldFileException;
import org.heartwood.core.text.Message;

/** Input that cannot be used at all, as opposed to a study with faults in it. */
public final class InputException extends Exception {
    private final transient Message text;

    public InputException(Message text) {
        super(text.in(Locale.ENGLISH));
        this.text = text;
    }

    /** A failure to read or write a file, in words that name the remedy. */
    public static InputException of(Path file, IOException cause, boolean writing) {
        if (cause instanceof HeldFileException held) {
            return new InputException(held.text(file));
        }
        String reason = Files.isDirectory(file)
                ? "folder"
                : cause instanceof NoSuchFileException
                        ? writing ? "no-folder" : "missing"
                        : cause instanceof AccessDeniedException ? "denied" : writing ? "unwritable" : "unreadable";
        return new InputException(CoreMessages.TEXT.get("file." + reason, file, String.valueOf(cause.getMessage())));
    }

    public Message text() {
        return text;
    }
}
