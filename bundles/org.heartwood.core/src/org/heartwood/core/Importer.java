package org.heartwood.core;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.text.Message;

/** Reads a file format into a study, contributed through {@code org.heartwood.core.importers}. */
public interface Importer {
    /** Fills the builder. Faults in single rows are reported to it, so that all are seen at once. */
    void read(Path file, InventoryBuilder study) throws IOException, InputException;

    /**
     * How to read a table whose headings are not ours.
     *
     * @param headings for each of the file's headings, the key of its meaning; "" keeps the column as a note
     * @param type of the rows that state none
     */
    record Mapping(Map<String, String> headings, Optional<EntryType> type) {
        public static final Mapping NONE = new Mapping(Map.of(), Optional.empty());
    }

    /**
     * The head of a table.
     *
     * @param meanings the key that each heading is read as, or ""
     * @param choices what a column can mean, by key
     */
    record Preview(
            List<String> headings, List<String> meanings, List<List<String>> rows, Map<String, Message> choices) {}

    /** Empty for a format that has no headings to map. */
    default Optional<Preview> preview(Path file, Mapping mapping) throws IOException, InputException {
        return Optional.empty();
    }

    default void read(Path file, Mapping mapping, InventoryBuilder study) throws IOException, InputException {
        read(file, study);
    }

    /** An importer of large files overrides this, to report its progress and to stop when that is cancelled. */
    default void read(Path file, Mapping mapping, InventoryBuilder study, Progress progress)
            throws IOException, InputException {
        read(file, mapping, study);
    }

    /** A row of a table that is not empty, with its number as a spreadsheet shows it. */
    record TableRow(int number, List<String> texts) {}

    /** The file's tables as plain text, for one that is no inventory. None for a format that has no tables. */
    default List<List<TableRow>> tables(Path file) throws IOException, InputException {
        return List.of();
    }

    /** A blank file of this format, on the standard's forms, that {@link #read} reads once it is filled in. */
    default Optional<byte[]> template(Catalog catalog, Standard standard, Locale locale)
            throws IOException, InputException {
        return Optional.empty();
    }
}
