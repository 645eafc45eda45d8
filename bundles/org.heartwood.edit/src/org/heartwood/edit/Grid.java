package org.heartwood.edit;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Names;
import org.heartwood.core.text.Spreadsheets;
import org.heartwood.model.Element;
import org.heartwood.model.UnitProcess;

/** Cells on the clipboard, as Excel writes and reads them: tabs between columns, and quotes where needed. */
public record Grid(List<List<String>> rows) {
    private static final CSVFormat FORMAT =
            CSVFormat.EXCEL.builder().setDelimiter('\t').get();

    public static Grid parse(String text) throws Refusal {
        try (CSVParser parser = CSVParser.parse(text, FORMAT)) {
            return new Grid(parser.stream()
                    .map(CSVRecord::toList)
                    .filter(row -> row.stream().anyMatch(cell -> !cell.isBlank()))
                    .map(row -> row.stream()
                            .map(cell -> cell.startsWith("'")
                                            && Spreadsheets.guarded(cell.substring(1))
                                                    .equals(cell)
                                    ? cell.substring(1)
                                    : cell)
                            .toList())
                    .toList());
        } catch (IOException | UncheckedIOException e) {
            throw new Refusal("paste-unreadable");
        }
    }

    public String text() {
        return rows.stream()
                .map(row ->
                        FORMAT.format(row.stream().map(Spreadsheets::guarded).toArray()))
                .collect(Collectors.joining("\r\n", "", "\r\n"));
    }

    /** Whether the first row holds a sheet's headings, so that the cells are a sheet of their own. */
    public boolean hasHeadings() {
        Set<String> first =
                rows.stream().limit(1).flatMap(List::stream).map(Names::key).collect(Collectors.toSet());
        return Stream.of(Cell.TYPE, Cell.NAME)
                .allMatch(cell -> Stream.of(Locale.ENGLISH, Locale.CHINESE)
                        .anyMatch(locale ->
                                first.contains(Names.key(cell.heading().in(locale)))));
    }

    /** How many cells are not blank. */
    public long filled() {
        return rows.stream()
                .flatMap(List::stream)
                .filter(cell -> !cell.isBlank())
                .count();
    }

    /** With these columns alone, which are in rising order. */
    public Grid only(List<Integer> columns) {
        return new Grid(rows.stream()
                .map(row -> columns.stream()
                        .filter(column -> column < row.size())
                        .map(row::get)
                        .toList())
                .toList());
    }

    /**
     * Pastes over the table's rows, as a spreadsheet would, and adds a row for each that is left over.
     *
     * @param over the ids of the rows from the first one pasted over to the end of the table
     * @param columns what the cells of a row are pasted into, from left to right
     * @param process the id of the process, or of something in it, that takes new rows which name none
     */
    public List<String> paste(Edits edits, List<String> over, List<Cell> columns, String process) throws Refusal {
        List<String> pasted = new ArrayList<>();
        CellEdits.make(edits, target -> {
            for (List<String> row : rows) {
                // In the order of Cell.ALL, whatever the table's: the type decides which of the others a row has.
                Map<Cell, String> cells = new TreeMap<>(
                        Comparator.comparing((Cell cell) -> cell.declared().isPresent())
                                .thenComparingInt(Cell.ALL::indexOf)
                                .thenComparing(Cell::key));
                for (int i = 0; i < Math.min(row.size(), columns.size()); i++) {
                    cells.put(columns.get(i), row.get(i).strip());
                }
                try {
                    String id = pasted.size() < over.size()
                            ? over.get(pasted.size())
                            : add(edits, cells, pasted.isEmpty() ? process : pasted.get(pasted.size() - 1));
                    for (var cell : cells.entrySet()) {
                        target.set(id, cell.getKey(), cell.getValue());
                    }
                    pasted.add(id);
                } catch (Refusal e) {
                    throw rows.size() == 1 ? e : new Refusal("paste-row", pasted.size() + 1, e.reason());
                }
            }
        });
        List<Element> added = new ArrayList<>();
        for (String id : pasted.subList(Math.min(over.size(), pasted.size()), pasted.size())) {
            added.add(edits.element(id));
        }
        Links.byName(edits, added);
        return pasted;
    }

    private static String add(Edits edits, Map<Cell, String> cells, String after) throws Refusal {
        EntryType type =
                cells.getOrDefault(Cell.TYPE, "").isEmpty() ? EntryType.MATERIAL : Cell.type(cells.get(Cell.TYPE));
        cells.remove(Cell.TYPE);
        String processName = Objects.requireNonNullElse(cells.remove(Cell.PROCESS), "");
        Optional<UnitProcess> named = Cell.process(edits, processName);
        if (!processName.isEmpty() && named.isEmpty()) {
            String made = edits.addProcess(type.isOutput() ? type : EntryType.PRODUCT, processName, Stage.PRODUCTION);
            return type.isOutput() || cells.isEmpty()
                    ? edits.process(made).getOutputs().get(0).getId()
                    : edits.addLine(made, type, "");
        }
        String into = named.map(Element::getId).orElse(after);
        if (into.isEmpty()) {
            throw new Refusal("no-process");
        }
        return type.isOutput() ? edits.addOutput(into, type, "") : edits.addLine(into, type, "");
    }
}
