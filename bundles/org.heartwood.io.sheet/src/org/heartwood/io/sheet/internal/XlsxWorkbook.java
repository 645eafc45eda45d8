package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.net.URI;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.Container;
import org.heartwood.core.InputException;
import org.heartwood.core.Xml;

/**
 * Finds the worksheets of an .xlsx, and the formats and strings that they share (ECMA-376 part 1, 18). The streaming
 * readers of POI and fastexcel both lose the fonts within a cell, which tell 10⁻² from 10-2.
 */
final class XlsxWorkbook {
    /** A relationship from one part to another. */
    private record Link(String id, String type, String part) {}

    private final Container parts;
    private final String file;

    private XlsxWorkbook(Container parts) {
        this.parts = parts;
        file = String.valueOf(parts.path().getFileName());
    }

    static List<Table> tables(Container parts) throws InputException {
        var workbook = new XlsxWorkbook(parts);
        try {
            return workbook.tables();
        } catch (IllegalArgumentException | IndexOutOfBoundsException e) {
            throw workbook.damaged();
        }
    }

    private InputException damaged() {
        return new InputException(TEXT.get("xlsx.unreadable", file));
    }

    private List<Table> tables() throws InputException {
        String main = part(links(""), "officeDocument").orElse("xl/workbook.xml");
        Xml workbook = xml(main);
        List<Link> links = links(main);
        Optional<String> strings = part(links, "sharedStrings");
        Optional<String> styles = part(links, "styles");
        var cells = new XlsxCells(
                strings.isPresent()
                        ? XlsxCells.strings(parts.bytes(strings.get())).orElseThrow(this::damaged)
                        : List.of(),
                formats(styles.isPresent() ? xml(styles.get()) : Xml.NONE),
                isOn(workbook.at("calcPr").attribute("fullCalcOnLoad")));
        List<Table> tables = new ArrayList<>();
        for (Xml sheet : workbook.at("sheets").all("sheet")) {
            Optional<String> part = links.stream()
                    .filter(link -> link.id.equals(sheet.attribute("id")))
                    .map(Link::part)
                    .findFirst();
            byte[] content = part.isPresent() ? parts.bytes(part.get()) : new byte[0];
            tables.add(TableBuilder.read(
                    file,
                    sheet.attributes().getOrDefault("name", ""),
                    sheet.attribute("state").matches("hidden|veryHidden"),
                    isOn(workbook.at("workbookPr").attribute("date1904")),
                    table -> cells.read(content, table)));
        }
        return tables;
    }

    private Xml xml(String part) throws InputException {
        if (!parts.names().contains(part) || part.endsWith(".bin")) {
            throw damaged();
        }
        return Xml.parse(parts.bytes(part), file + "/" + part);
    }

    /** Those that lead from a part, or with "" from the package, to a part that is there. */
    private List<Link> links(String from) throws InputException {
        Optional<String> listing = named(from.replaceFirst("[^/]*$", "_rels/$0.rels"));
        List<Link> links = new ArrayList<>();
        for (Xml link : (listing.isPresent() ? xml(listing.get()) : Xml.NONE).children()) {
            if (!link.attribute("TargetMode").equals("External")) {
                String target = link.attribute("Target").replace('\\', '/').replace(" ", "%20");
                named(String.valueOf(URI.create("/" + from).resolve(target).getPath())
                                .replaceFirst("^/", ""))
                        .ifPresent(part -> links.add(new Link(link.attribute("Id"), link.attribute("Type"), part)));
            }
        }
        return links;
    }

    /** The letter case of a part's name does not count. */
    private Optional<String> named(String part) {
        return parts.names().stream().filter(part::equalsIgnoreCase).findFirst();
    }

    /** By the end of its type, which the strict and the transitional format share. */
    private static Optional<String> part(List<Link> links, String type) {
        return links.stream()
                .filter(link -> link.type.endsWith("/" + type))
                .map(Link::part)
                .findFirst();
    }

    private static List<CellFormat> formats(Xml styles) {
        Map<String, String> codes = new HashMap<>();
        styles.at("numFmts")
                .children()
                .forEach(each -> codes.put(each.attribute("numFmtId"), each.attribute("formatCode")));
        List<Xml> fonts = styles.at("fonts").children();
        List<CellFormat> formats = new ArrayList<>();
        for (Xml style : styles.at("cellXfs").children()) {
            String id = style.attribute("numFmtId");
            int font = Integer.parseInt("0" + style.attribute("fontId"));
            Xml strike = font < fonts.size() ? fonts.get(font).at("strike") : Xml.NONE;
            boolean raised = font < fonts.size()
                    && fonts.get(font).at("vertAlign").attribute("val").equals("superscript");
            formats.add(new CellFormat(
                    id.isEmpty() ? 0 : Integer.parseInt(id),
                    codes.getOrDefault(id, ""),
                    RichText.Font.of(
                            strike != Xml.NONE && isOn(strike.attributes().getOrDefault("val", "1")), raised),
                    Integer.parseInt("0" + style.at("alignment").attribute("indent"))));
        }
        return formats;
    }

    static boolean isOn(String flag) {
        return flag.equals("1") || flag.equals("true");
    }
}
