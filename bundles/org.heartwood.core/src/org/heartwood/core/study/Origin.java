package org.heartwood.core.study;

import java.nio.file.Path;
import java.util.Map;
import org.heartwood.core.annotation.Internal;

/**
 * The file that a study was read from and, for a sheet, where its columns are.
 *
 * @param columns by {@link #key} or {@link #variantKey}
 * @param elsewhere the origins of entries that stand on further worksheets, by their ids
 * @param documents where the documents that it names were found, by their hashes
 */
public record Origin(
        String file,
        Map<String, Column> columns,
        Map<String, Origin> elsewhere,
        @Internal Map<String, Path> documents) {
    /** A column's letter, and its heading as it was written. */
    public record Column(String letter, String heading) {}

    public Origin {
        columns = Map.copyOf(columns);
        elsewhere = Map.copyOf(elsewhere);
        documents = Map.copyOf(documents);
    }

    public Origin(String file, Map<String, Column> columns, Map<String, Origin> elsewhere) {
        this(file, columns, elsewhere, Map.of());
    }

    public Origin(String file, Map<String, Column> columns) {
        this(file, columns, Map.of());
    }

    /** Where the entry of that id was read. */
    public Origin of(String id) {
        return elsewhere.getOrDefault(id, this);
    }

    /** The key of a field's column; haulage has a set of columns for each leg, counted from 1. */
    public static String key(Field field, int leg) {
        return leg > 1 ? field.key() + " " + leg : field.key();
    }

    public static String variantKey(String variant) {
        return "variant:" + variant;
    }
}
