package org.heartwood.core;

import java.io.IOException;
import java.nio.file.Path;
import org.heartwood.core.study.InventoryBuilder;

/** Reads a file format into a study, contributed through {@code org.heartwood.core.importers}. */
public interface Importer {
    /** Fills the builder. Faults in single rows are reported to it, so that all are seen at once. */
    void read(Path file, InventoryBuilder study) throws IOException, InputException;
}
