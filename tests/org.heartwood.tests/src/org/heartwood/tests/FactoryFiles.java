package org.heartwood.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dhatim.fastexcel.Workbook;
import org.dhatim.fastexcel.Worksheet;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;

/** A factory's files, written in a test, and what is read from them as text. All names and amounts are invented. */
final class FactoryFiles {
    private FactoryFiles() {}

    static Inventory csv(String text) throws Exception {
        return csv("bill.csv", text);
    }

    static Inventory csv(String name, String text) throws Exception {
        return Sheets.read(name, text.getBytes(StandardCharsets.UTF_8));
    }

    static Inventory example(String name) throws Exception {
        return Sheets.CATALOG.read(Sheets.CHECKOUT.resolve("examples/factory").resolve(name));
    }

    /** Each worksheet is its name, and then its rows with commas. Numbers are stored as numbers. */
    static Inventory workbook(String... worksheets) throws Exception {
        var bytes = new ByteArrayOutputStream();
        try (var book = new Workbook(bytes, "test", "1.0")) {
            for (String text : worksheets) {
                List<String> rows = text.lines().toList();
                Worksheet sheet = book.newWorksheet(rows.get(0));
                for (int row = 1; row < rows.size(); row++) {
                    String[] cells = rows.get(row).split(",");
                    for (int column = 0; column < cells.length; column++) {
                        if (cells[column].matches("-?\\d*\\.?\\d+")) {
                            sheet.value(row - 1, column, Double.parseDouble(cells[column]));
                        } else if (!cells[column].isEmpty()) {
                            sheet.value(row - 1, column, cells[column]);
                        }
                    }
                }
            }
        }
        return Sheets.read("book.xlsx", bytes.toByteArray());
    }

    /** A line for each process, as in "desk: 2 piece > leg, 1.5 kg board +8%". A link shows its provider's name. */
    static void assertTree(String expected, Inventory read) {
        Map<String, String> makers = read.processes().stream()
                .flatMap(process -> process.outputs().stream().map(output -> Map.entry(output.id(), process.name())))
                .collect(Collectors.toMap(Map.Entry::getKey, Map.Entry::getValue));
        assertEquals(
                expected.strip(),
                read.processes().stream()
                        .map(process -> process.name() + ": "
                                + process.lines().stream()
                                        .map(line -> line.get(Field.AMOUNT) + " " + line.get(Field.UNIT) + " "
                                                + (line.has(Field.PROVIDER)
                                                        ? "> " + makers.get(line.get(Field.PROVIDER))
                                                        : line.name())
                                                + (line.has(Field.LOSS) ? " +" + line.get(Field.LOSS) + "%" : ""))
                                        .collect(Collectors.joining(", ")))
                        .collect(Collectors.joining("\n")));
    }

    static Stream<Entry> exchanges(Inventory read) {
        return read.processes().stream()
                .flatMap(process -> Stream.concat(process.outputs().stream(), process.lines().stream()));
    }

    /** A line for each output and line: its type, its name, and those of the fields that it has. */
    static void assertEntries(String expected, Inventory read, Field... fields) {
        assertEquals(
                expected.strip(),
                exchanges(read)
                        .map(entry -> Stream.concat(
                                        Stream.of(entry.type().key(), entry.name()),
                                        Stream.of(fields).filter(entry::has).map(entry::get))
                                .collect(Collectors.joining(" | ")))
                        .collect(Collectors.joining("\n")));
    }

    /** The first of that name. */
    static Entry entry(Inventory read, String name) {
        return exchanges(read)
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    static ProcessEntry process(Inventory read, String name) {
        return read.processes().stream()
                .filter(process -> process.name().equals(name))
                .findFirst()
                .orElseThrow();
    }

    /** The rules of all warnings and faults, in any order. Each must have its words in both languages. */
    static void assertSaid(Inventory read, String... rules) {
        List<String> said = new ArrayList<>();
        for (Finding finding : read.findings()) {
            assertFalse(finding.message().in(Locale.CHINESE).contains(finding.rule()), finding.rule());
            if (finding.severity() != Severity.INFO) {
                said.add(finding.rule());
            }
        }
        assertEquals(
                Stream.of(rules).sorted().toList(),
                said.stream().sorted().toList(),
                () -> read.findings().stream().map(Sheets::text).toList().toString());
    }

    static String said(Inventory read, String rule) {
        return read.findings().stream()
                .filter(finding -> finding.rule().equals(rule))
                .map(Sheets::text)
                .collect(Collectors.joining("\n"));
    }
}
