package org.heartwood.core;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** Writes a study in another format, contributed through {@code org.heartwood.core.exporters}. */
public interface Exporter {
    /** A file's content, and what of the study the format cannot hold. */
    record Export(byte[] content, List<Message> omitted) {}

    /** In lower case, without dots; the usual one first. */
    List<String> extensions();

    /** {@code study} has all its variants, and {@code result} is of the one that was chosen. */
    Export export(Catalog catalog, Inventory study, Result result, String extension, Locale locale)
            throws InputException, IOException;
}
