package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.Importer.Mapping;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;

/** Reads a sheet saved as text, with commas, semicolons or tabs. */
final class TextTable {
    private static final Pattern CHINESE_WORDS = Pattern.compile("\\p{IsHan}{2}|(?<![A-Za-z])[吨件度℃°]|[\\u3000！-～]");

    /** A web page, one in a single file, or the XML of Excel 2003. */
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\s*+(<[?!]|<(html|head|meta|body|table|style|div|workbook)\\b|MIME-Version:)");

    private TextTable() {}

    static Table of(String name, byte[] content) throws InputException {
        String text = decode(name, content);
        if (MARKUP.matcher(text).lookingAt()) {
            throw new InputException(TEXT.get("workbook.markup", name));
        }
        List<String> head = text.lines()
                .limit(Header.ROWS_SEARCHED)
                .map(line -> line.substring(0, Math.min(line.length(), 20_000)))
                .toList();
        // The delimiter is the one that gives most known headings or, where they are all unknown, most columns of
        // words.
        Function<String, Stream<List<String>>> split = mark -> head.stream()
                .map(line -> Arrays.stream(line.replace("\"", "").split(mark))
                        .map(Table::trim)
                        .toList());
        String delimiter = Stream.of(",", ";", "\t")
                .max(Comparator.<String>comparingLong(mark -> split.apply(mark)
                                .mapToLong(cells -> Header.of(new Table.Row(0, cells), Mapping.NONE)
                                        .known())
                                .max()
                                .orElse(0))
                        .thenComparingLong(mark -> split.apply(mark)
                                .filter(cells -> cells.stream().noneMatch(cell -> cell.matches("\\d+")))
                                .mapToLong(List::size)
                                .sum()))
                .orElseThrow();
        return new Table(name, rows(name, text, delimiter), delimiter.equals(";"));
    }

    private static List<Table.Row> rows(String name, String text, String delimiter) throws InputException {
        List<Table.Row> rows = new ArrayList<>();
        // Types and units repeat on every row of a large sheet.
        Map<String, String> shared = new HashMap<>();
        int number = 0;
        CSVFormat format = CSVFormat.RFC4180
                .builder()
                .setDelimiter(delimiter)
                .setIgnoreSurroundingSpaces(!delimiter.equals("\t"))
                .get();
        try (CSVParser parser = CSVParser.parse(text, format)) {
            if (text.chars().filter(c -> c == '\n' || c == '\r').count() > Limit.ROWS.most()) {
                checkRows(name, text, format);
            }
            for (CSVRecord record : parser) {
                String[] cells = record.values();
                for (int i = 0; i < cells.length; i++) {
                    String cell = Cells.unguarded(Table.trim(cells[i]));
                    String known = cell.length() < 8 ? shared.putIfAbsent(cell, cell) : null;
                    cells[i] = known == null ? cell : known;
                }
                Table.add(rows, new Table.Row(++number, Arrays.asList(cells)), name);
            }
        } catch (IOException | UncheckedIOException e) {
            throw new InputException(TEXT.get("csv.quotes", name, number + 1));
        }
        return rows;
    }

    /** Counts them without keeping them, so that the refusal comes before memory runs out. */
    private static void checkRows(String name, String text, CSVFormat format) throws IOException, InputException {
        try (CSVParser parser = CSVParser.parse(text, format)) {
            Limit.ROWS.check(
                    parser.stream()
                            .filter(record -> record.stream()
                                    .anyMatch(cell -> !Table.trim(cell).isEmpty()))
                            .count(),
                    name);
        }
    }

    private static String decode(String name, byte[] bytes) throws InputException {
        // Western Windows text can pass for GB18030, so that is believed only if the result has Chinese words.
        for (String charset : charsets(bytes)) {
            Optional<String> text = decode(bytes, Charset.forName(charset))
                    .filter(decoded -> decoded.indexOf('\0') < 0
                            && switch (charset) {
                                case "GB18030" -> CHINESE_WORDS.matcher(decoded).find();
                                case "windows-1252" ->
                                    !Pattern.compile("[^\\x00-\\x7F]{4}")
                                            .matcher(decoded)
                                            .find();
                                default -> true;
                            });
            if (text.isPresent()) {
                return text.get().replaceFirst("^\uFEFF", "").replaceFirst("\u001A$", "");
            }
        }
        throw new InputException(TEXT.get("csv.encoding", name));
    }

    /** UTF-16 without its mark shows in the zero beside each delimiter. */
    private static List<String> charsets(byte[] bytes) {
        if (bytes.length > 1 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1)) {
            return List.of("UTF-16");
        }
        int[] zeros = new int[2];
        for (int i = 0; i < Math.min(bytes.length, 4000); i++) {
            zeros[i % 2] += bytes[i] == 0 ? 1 : 0;
        }
        return zeros[0] + zeros[1] == 0
                ? List.of("UTF-8", "GB18030", "windows-1252")
                : List.of(zeros[1] > zeros[0] ? "UTF-16LE" : "UTF-16BE");
    }

    private static Optional<String> decode(byte[] bytes, Charset charset) {
        try {
            return Optional.of(
                    charset.newDecoder().decode(ByteBuffer.wrap(bytes)).toString());
        } catch (CharacterCodingException e) {
            return Optional.empty();
        }
    }
}
