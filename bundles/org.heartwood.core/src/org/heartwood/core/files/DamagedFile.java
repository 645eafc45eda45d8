package org.heartwood.core.files;

import java.nio.file.Path;
import org.heartwood.core.InputException;
import org.heartwood.core.internal.CoreMessages;

/** The refusal of a file that is of the right kind and cannot be read. */
public final class DamagedFile {
    private DamagedFile() {}

    public static InputException of(Path file, Exception cause) {
        return new InputException(CoreMessages.TEXT.get("file.damaged", file, String.valueOf(cause.getMessage())));
    }
}
