package org.heartwood.report.document;

import java.io.IOException;
import org.heartwood.core.InputException;

/** Writes reports as one kind of file, contributed through {@code org.heartwood.report.formats}. */
public interface ReportFormat {
    /** The whole file. Nothing is stored if this fails. */
    byte[] write(Report report) throws InputException, IOException;

    /** Whether it shows nothing but {@link Report#document}, so that it can hold a public summary. */
    default boolean showsOnlyTheDocument() {
        return true;
    }
}
