package org.heartwood.library.search;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;

/** Reads the CSV files beside this package's classes, and the user's. */
final class Tables {
    private Tables() {}

    static List<CSVRecord> builtIn(String name) {
        try (InputStream in = Objects.requireNonNull(Tables.class.getResourceAsStream(name + ".csv"))) {
            return parse(new String(in.readAllBytes(), StandardCharsets.UTF_8));
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static List<CSVRecord> parse(String text) throws IOException {
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setHeader()
                .setIgnoreEmptyLines(true)
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            return parser.getRecords();
        }
    }

    /** The text of a user's file, without the byte order mark that Notepad and Excel write; empty if there is no file. */
    static String text(Path file) throws IOException {
        return Files.exists(file) ? Files.readString(file).replace("\uFEFF", "") : "";
    }
}
