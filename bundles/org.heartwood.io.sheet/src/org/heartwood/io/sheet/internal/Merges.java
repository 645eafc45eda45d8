package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;

/** A workbook's merged cells, which the reading library does not give. */
final class Merges {
    private static final Pattern RANGE =
            Pattern.compile("<(?:\\w+:)?mergeCell\\s+ref=\"([A-Z]{1,3})(\\d{1,7}):[A-Z]+(\\d{1,7})\"");

    /** The first column of a merged range, counted from 0, and its rows. */
    private record Range(int column, int top, int bottom) {}

    private final Map<String, List<Range>> bySheet = new HashMap<>();

    /** It reads every part, so that one that unpacks past the limits is refused before the library meets it. */
    Merges(Container workbook) throws InputException {
        Map<String, List<Range>> byPart = new HashMap<>();
        for (String part : workbook.names()) {
            String text = part.endsWith(".xml") || part.endsWith(".rels")
                    ? new String(workbook.bytes(part), StandardCharsets.ISO_8859_1)
                    : "";
            if (text.contains("<!DOCTYPE")) {
                throw new InputException(
                        TEXT.get("xlsx.unreadable", workbook.path().getFileName()));
            }
            byPart.put(
                    part.replaceFirst(".*/", ""),
                    RANGE.matcher(text)
                            .results()
                            .map(found -> new Range(
                                    found.group(1).chars().reduce(0, (column, letter) -> 26 * column + letter - 'A' + 1)
                                            - 1,
                                    Integer.parseInt(found.group(2)),
                                    Integer.parseInt(found.group(3))))
                            .toList());
        }
        if (workbook.names().containsAll(List.of("xl/workbook.xml", "xl/_rels/workbook.xml.rels"))) {
            Map<String, String> parts = new HashMap<>();
            Xml.parse(workbook.bytes("xl/_rels/workbook.xml.rels"), "workbook.xml.rels")
                    .children()
                    .forEach(link -> parts.put(
                            link.attribute("Id"), link.attribute("Target").replaceFirst(".*/", "")));
            Xml.parse(workbook.bytes("xl/workbook.xml"), "workbook.xml")
                    .at("sheets")
                    .children()
                    .forEach(sheet -> bySheet.put(
                            sheet.attribute("name"),
                            byPart.getOrDefault(parts.getOrDefault(sheet.attribute("id"), ""), List.of())));
        }
    }

    /** Repeats each merged cell in the filled rows below it, marked as {@link Table#MERGED}. */
    void fill(String sheet, List<Table.Row> rows) {
        NavigableMap<Integer, Table.Row> byNumber = new TreeMap<>();
        List<Range> ranges = bySheet.getOrDefault(sheet.strip(), List.of());
        if (!ranges.isEmpty()) {
            rows.forEach(row -> byNumber.put(row.number(), row));
        }
        for (Range range : ranges) {
            Table.Row top = byNumber.get(range.top);
            if (top == null || top.cell(range.column).isEmpty() || range.bottom <= range.top) {
                continue;
            }
            for (Table.Row row :
                    byNumber.subMap(range.top, false, range.bottom, true).values()) {
                row.cells()
                        .addAll(Collections.nCopies(
                                Math.max(0, range.column + 1 - row.cells().size()), ""));
                row.cells().set(range.column, Table.MERGED + top.text(range.column));
                if (top.stored().contains(range.column)) {
                    row.stored().add(range.column);
                }
            }
        }
    }
}
