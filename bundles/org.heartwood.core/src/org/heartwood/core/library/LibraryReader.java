package org.heartwood.core.library;

import java.util.List;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.internal.CoreMessages;
import org.heartwood.core.text.Message;

/** Reads a format of database or factor table, contributed through {@code org.heartwood.core.libraryReaders}. */
public interface LibraryReader {
    /** The format's name. */
    Message format();

    /** Whether the files are of this format. It may look into a few of them. */
    boolean accepts(Container files) throws InputException;

    /** A bad data set is skipped through the builder. Only what spoils the whole is thrown. */
    void read(Container files, LibraryBuilder library) throws InputException;

    /** For each table that has several columns of factors, the headings that the user must choose among. */
    default List<List<String>> columns(Container files) throws InputException {
        return List.of();
    }

    /** Reads the columns that the user has chosen. Each row takes the first of them in which it has a value. */
    default void read(Container files, LibraryBuilder library, List<String> columns) throws InputException {
        if (!columns.isEmpty()) {
            throw new InputException(CoreMessages.TEXT.get("library.no-columns", files.path()));
        }
        read(files, library);
    }
}
