package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Inventory;
import org.heartwood.edit.Cell;
import org.heartwood.edit.Clip;
import org.heartwood.edit.Grid;
import org.heartwood.edit.Refusal;
import org.heartwood.edit.SheetImport;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Documents;
import org.heartwood.ui.Session;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.NoticeList;

/** Rows of the inventory table to and from Excel. */
final class InventoryClipboard {
    private static final String FILE = "clipboard.tsv";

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
        Inventory study = session.variant().inventory();
        List<Finding> notices = new ArrayList<>();
        boolean pasted = session.add(text("edit.paste"), edits -> {
            Grid grid = Grid.parse(text);
            if (!grid.hasHeadings()) {
                return grid.paste(edits, over, from, last);
            }
            Inventory sheet = sheet(text, study);
            notices.addAll(SheetImport.notices(sheet));
            return Clip.of(sheet).paste(edits, process);
        });
        if (pasted) {
            session.read(new NoticeList.Reading(text("notices.pasted"), FILE, notices));
        }
    }

    /** Through a file, so that the same reader serves the clipboard and the disk. */
    private static Inventory sheet(String text, Inventory study) throws Refusal {
        try {
            Path folder = Files.createTempDirectory("heartwood");
            Path file = Files.writeString(folder.resolve(FILE), text);
            try {
                return Documents.requireSound(
                        SheetImport.read(Installation.running().catalog(), file, Importer.Mapping.NONE, study));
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
