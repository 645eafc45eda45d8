package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HexFormat;
import java.util.List;
import org.heartwood.core.Catalog;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.poi.Poi;

/** Reads a file's tables. Its content tells its format, since ERP systems save anything under the name .xls. */
final class Tables {
    private static final byte[] ZIP = HexFormat.of().parseHex("504b0304");
    private static final byte[] COMPOUND_FILE = HexFormat.of().parseHex("d0cf11e0a1b11ae1");

    private Tables() {}

    /** Whether its name is that of a workbook, or of a table saved as text. */
    static boolean accepts(Path file) {
        return Catalog.extension(file).matches("csv|tsv|txt|xls[xm]?");
    }

    /** At least one. Hidden worksheets come last. */
    static List<Table> of(Path file) throws InputException {
        String name = String.valueOf(file.getFileName());
        byte[] content = Limit.read(file);
        if (!startsWith(content, ZIP)
                && !startsWith(content, COMPOUND_FILE)
                && !Catalog.extension(file).matches("xls[xm]")) {
            return List.of(TextTable.of(name, content));
        }
        List<Table> tables = worksheets(file, content);
        if (tables.stream().allMatch(table -> table.rows().isEmpty())) {
            for (Table table : tables) {
                table.requireReadable();
            }
        }
        if (tables.isEmpty()) {
            throw new InputException(TEXT.get("xlsx.unreadable", name));
        }
        return tables.stream()
                .sorted(Comparator.comparing(table -> table.layout().hidden()))
                .toList();
    }

    private static List<Table> worksheets(Path file, byte[] content) throws InputException {
        try (var poi = new Poi()) {
            if (!startsWith(content, ZIP)) {
                return XlsWorkbook.tables(String.valueOf(file.getFileName()), content);
            }
            try (var parts = new Container(file)) {
                return XlsxWorkbook.tables(parts);
            }
        }
    }

    private static boolean startsWith(byte[] content, byte[] signature) {
        return Arrays.equals(Arrays.copyOf(content, signature.length), signature);
    }
}
