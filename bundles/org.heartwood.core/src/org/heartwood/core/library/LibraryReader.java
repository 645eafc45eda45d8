package org.heartwood.core.library;

import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.text.Message;

/** Reads a format of database or factor table, contributed through {@code org.heartwood.core.libraryReaders}. */
public interface LibraryReader {
    /** The format's name. */
    Message format();

    /** Whether the files are of this format. It may look into a few of them. */
    boolean accepts(Container files) throws InputException;

    /** A bad data set is skipped through the builder. Only what spoils the whole is thrown. */
    void read(Container files, LibraryBuilder library) throws InputException;
}
