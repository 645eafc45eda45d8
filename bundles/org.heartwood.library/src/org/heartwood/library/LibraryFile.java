package org.heartwood.library;

import static org.heartwood.library.LibraryMessages.TEXT;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.NoSuchElementException;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.result.Notice;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** An imported library on disk: one ZIP file of CSV tables, of which {@code factors.csv} is that of any library. */
final class LibraryFile {
    static final int FORMAT_VERSION = 2;
    static final String EXTENSION = ".hwl";

    private final Map<String, StringBuilder> tables = new LinkedHashMap<>();

    void table(String name, String headings) {
        tables.put(name, new StringBuilder(headings).append('\n'));
    }

    void row(String table, Object... cells) {
        try {
            CSVFormat.RFC4180.builder().setRecordSeparator('\n').get().printRecord(tables.get(table), cells);
        } catch (IOException e) {
            throw new UncheckedIOException("Writing to memory cannot fail", e);
        }
    }

    static byte[] bytes(
            StoredLibrary.About about,
            Linking linking,
            List<Factor> factors,
            List<DataSet> dataSets,
            List<Notice> notices,
            Progress progress) {
        var file = new LibraryFile();
        file.table("library", "format,name,version,source,reader,link,allocation,outdated");
        file.row(
                "library",
                FORMAT_VERSION,
                about.name(),
                about.version(),
                about.source(),
                about.format(),
                Keys.of(linking.link()),
                Keys.of(linking.allocation()),
                about.outdated());
        file.table("choices", "key,provider");
        new TreeMap<>(linking.choices()).forEach((key, provider) -> file.row("choices", key, provider));
        file.table(NoticeTable.NAME, NoticeTable.HEADINGS);
        notices.forEach(notice -> file.row(NoticeTable.NAME, NoticeTable.cells(notice)));
        file.tables.put("factors", new StringBuilder(FactorRows.text(factors)));
        DataSetTables.write(file, dataSets, progress);
        Map<String, byte[]> files = new LinkedHashMap<>();
        file.tables.forEach(
                (name, text) -> files.put(name + ".csv", text.toString().getBytes(StandardCharsets.UTF_8)));
        return Container.zip(files);
    }

    static void each(Container file, String table, Progress progress, Consumer<CSVRecord> action)
            throws InputException {
        each(file, table, row -> {
            progress.check();
            action.accept(row);
        });
    }

    static void each(Container file, String table, Consumer<CSVRecord> action) throws InputException {
        try (CSVParser parser = CSVParser.parse(
                new String(bytes(file, table), StandardCharsets.UTF_8),
                CSVFormat.RFC4180.builder().setHeader().get())) {
            if (parser.getHeaderNames().size() < 2) {
                throw damaged(file);
            }
            parser.forEach(action);
        } catch (IOException
                | UncheckedIOException
                | IllegalArgumentException
                | IndexOutOfBoundsException
                | NoSuchElementException e) {
            throw damaged(file);
        }
    }

    private static byte[] bytes(Container file, String table) throws InputException {
        try {
            return file.bytes(table + ".csv");
        } catch (InputException e) {
            throw damaged(file);
        }
    }

    static InputException damaged(Container file) {
        return new InputException(TEXT.get("library.damaged", file.path()));
    }

    /** A library with no factor is damaged, since an import that finds nothing is refused. */
    static List<Factor> factors(Container file, StoredLibrary.About about) throws InputException {
        byte[] content = bytes(file, "factors");
        var table = new FactorLibrary(
                about.id(), about.version(), Message.of(about.name()), true, name -> new ByteArrayInputStream(content));
        try {
            // A row that is cut short lacks the last column.
            if (table.factors().isEmpty()
                    || !table.table("factors").stream().allMatch(row -> row.containsKey("gases"))) {
                throw damaged(file);
            }
            return table.factors();
        } catch (UncheckedIOException | IllegalArgumentException | IllegalStateException e) {
            throw damaged(file);
        }
    }

    static Message.Bilingual text(CSVRecord row, String column) {
        return new Message.Bilingual(row.get(column + "_zh"), row.get(column + "_en"));
    }
}
