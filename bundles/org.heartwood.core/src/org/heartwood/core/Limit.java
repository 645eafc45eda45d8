package org.heartwood.core;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.io.IOException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The sizes past which input is refused at once. Each is far above real use. */
public enum Limit {
    /** Bytes of a study, a sheet, or one file in an archive. */
    FILE_SIZE(1L << 29),
    /** Bytes that one archive may unpack to. */
    UNPACKED_SIZE(1L << 35),
    /** How many times its packed size a large file may unpack to. */
    EXPANSION(500),
    ARCHIVE_ENTRIES(1_000_000),
    ROWS(2_000_000),
    COLUMNS(2_000),
    /** Characters in one cell, as in Excel. */
    CELL_LENGTH(32_767),
    /** Levels of XML or JSON. */
    DEPTH(200);

    private final long most;

    Limit(long most) {
        this.most = most;
    }

    public long most() {
        return most;
    }

    /** {@code subject} names the file in the refusal. */
    public void check(long value, Object subject) throws InputException {
        if (value > most) {
            throw new InputException(refusal(subject));
        }
    }

    public Message refusal(Object subject) {
        return TEXT.get(
                "limit." + Keys.of(this), subject, this == FILE_SIZE || this == UNPACKED_SIZE ? most >> 20 : most);
    }

    /** A whole file, unless it is past {@link #FILE_SIZE}. A device or a pipe, which has no size, is refused too. */
    public static byte[] read(Path file) throws InputException {
        try {
            BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
            if (!attributes.isRegularFile()) {
                throw new FileSystemException(String.valueOf(file.getFileName()));
            }
            FILE_SIZE.check(attributes.size(), file);
            return Files.readAllBytes(file);
        } catch (IOException e) {
            throw InputException.of(file, e, false);
        }
    }
}
