package org.heartwood.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.InventoryBuilder;

/** Reads a file format into a study, contributed through {@code org.heartwood.core.importers}. */
public interface Importer {
    /** Fills the builder. Faults in single rows are reported to it, so that all are seen at once. */
    void read(Path file, InventoryBuilder study) throws IOException, InputException;

    /** A blank file of this format, on the standard's forms, that {@link #read} reads once it is filled in. */
    default Optional<byte[]> template(Catalog catalog, Standard standard, Locale locale)
            throws IOException, InputException {
        return Optional.empty();
    }
}
