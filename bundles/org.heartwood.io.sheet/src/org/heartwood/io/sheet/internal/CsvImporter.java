package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.study.InventoryBuilder;

/** Reads a sheet saved as text: UTF-8, UTF-16 or GB18030, with commas, semicolons or tabs. */
public final class CsvImporter implements Importer {
    private static final int ROWS_SEARCHED = 50;

    @Override
    public void read(Path file, InventoryBuilder study) throws IOException, InputException {
        String name = String.valueOf(file.getFileName());
        String text = decode(name, Files.readAllBytes(file));
        char delimiter = ',';
        int best = 0;
        for (char candidate : new char[] {',', ';', '\t'}) {
            int headings = text.lines()
                    .limit(ROWS_SEARCHED)
                    .mapToInt(
                            line -> Header.known(List.of(line.replace("\"", "").split(String.valueOf(candidate)))))
                    .max()
                    .orElse(0);
            if (headings > best) {
                best = headings;
                delimiter = candidate;
            }
        }
        SheetReader.read(List.of(new SheetReader.Source(new Table(name, rows(name, text, delimiter)), name)), study);
    }

    private static List<Table.Row> rows(String name, String text, char delimiter) throws IOException, InputException {
        List<Table.Row> rows = new ArrayList<>();
        // Types and units repeat on every row of a large sheet.
        Map<String, String> shared = new HashMap<>();
        int number = 0;
        try (CSVParser parser = CSVParser.parse(
                text,
                CSVFormat.RFC4180
                        .builder()
                        .setDelimiter(delimiter)
                        .setIgnoreSurroundingSpaces(delimiter != '\t')
                        .get())) {
            for (CSVRecord record : parser) {
                String[] cells = record.values();
                for (int i = 0; i < cells.length; i++) {
                    String cell = Table.trim(cells[i]);
                    String known = cell.length() < 8 ? shared.putIfAbsent(cell, cell) : null;
                    cells[i] = known == null ? cell : known;
                }
                var row = new Table.Row(++number, Arrays.asList(cells));
                if (!row.isEmpty()) {
                    rows.add(row);
                }
            }
        } catch (UncheckedIOException e) {
            throw new InputException(TEXT.get("csv.quotes", name, number + 1));
        }
        return rows;
    }

    private static String decode(String name, byte[] bytes) throws InputException {
        boolean utf16 = bytes.length > 1 && (bytes[0] == -1 && bytes[1] == -2 || bytes[0] == -2 && bytes[1] == -1);
        // Western Windows text can pass for GB18030, so that is believed only if the result has Chinese words.
        for (String charset : utf16 ? List.of("UTF-16") : List.of("UTF-8", "GB18030")) {
            Optional<String> text = decode(bytes, Charset.forName(charset))
                    .filter(decoded -> decoded.indexOf('\0') < 0
                            && (!charset.equals("GB18030")
                                    || Pattern.compile("\\p{IsHan}{2}|[吨件度℃°]")
                                            .matcher(decoded)
                                            .find()));
            if (text.isPresent()) {
                return text.get().replaceFirst("^\uFEFF", "");
            }
        }
        throw new InputException(TEXT.get("csv.encoding", name));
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
