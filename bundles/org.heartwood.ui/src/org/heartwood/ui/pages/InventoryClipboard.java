package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.study.Inventory;
import org.heartwood.edit.Cell;
import org.heartwood.edit.Clip;
import org.heartwood.edit.Grid;
import org.heartwood.edit.Refusal;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.ui.Documents;
import org.heartwood.ui.Session;
import org.heartwood.ui.Ui;

/** Rows of the inventory table to and from Excel. */
final class InventoryClipboard {
    private InventoryClipboard() {}

    /** Each row's cells, and its kg CO2e if it has any. */
    static void copy(List<Exchange> rows, Map<String, Double> values) {
        Ui.copy(new Grid(rows.stream()
                        .map(row -> Stream.concat(
                                        Arrays.stream(Cell.values()).map(cell -> cell.get(row, Ui.locale())),
                                        Stream.of(
                                                values.containsKey(row.getId())
                                                        ? values.get(row.getId())
                                                                .toString()
                                                        : ""))
                                .toList())
                        .toList())
                .text());
    }

    /** Cells go over the given rows from a cell on, and then after the {@code last} row. Cells under a row of headings are a sheet, and are added. */
    static void paste(Session session, List<String> over, Cell from, String last) {
        var clipboard = new Clipboard(Display.getCurrent());
        String text = clipboard.getContents(TextTransfer.getInstance()) instanceof String copied ? copied : "";
        clipboard.dispose();
        String process = session.currentProcess().map(Element::getId).orElse("");
        session.add(text("edit.paste"), edits -> {
            Grid grid = Grid.parse(text);
            return grid.hasHeadings()
                    ? Clip.of(sheet(text)).paste(edits, process)
                    : grid.paste(edits, over, from, last);
        });
    }

    /** Through a file, so that the same reader serves the clipboard and the disk. */
    private static Inventory sheet(String text) throws Refusal {
        try {
            Path folder = Files.createTempDirectory("heartwood");
            Path file = Files.writeString(folder.resolve("clipboard.tsv"), text);
            try {
                return Documents.readSheet(file, Importer.Mapping.NONE);
            } finally {
                Files.delete(file);
                Files.delete(folder);
            }
        } catch (IOException e) {
            throw new Refusal(TEXT.get("failed", e.toString()));
        } catch (InputException e) {
            throw new Refusal(e.text());
        }
    }
}
