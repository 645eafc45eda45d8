package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;

/** Turns the inventory table into a study: one row for each output, line or parameter. */
final class SheetReader {
    private final Header header;
    private final String source;
    private final InventoryBuilder study;
    private final Set<String> parameters = new HashSet<>();
    private final int typeColumn;
    private final int nameColumn;
    private final int processColumn;
    private String processName = "";
    private InventoryBuilder.@Nullable ProcessBuilder current;

    private SheetReader(Header header, String source, InventoryBuilder study) {
        this.header = header;
        this.source = source;
        this.study = study;
        typeColumn = header.index(Column.Kind.TYPE);
        nameColumn = header.index(Field.NAME);
        processColumn = header.index(Column.Kind.PROCESS);
    }

    static void read(Table table, String source, InventoryBuilder study) throws InputException {
        Header header = Header.find(table).orElseThrow(() -> new InputException(TEXT.get("header.absent", source)));
        if (!header.missing().isEmpty()) {
            throw new InputException(
                    TEXT.get("header.missing", source, header.row().number(), header.missing()));
        }
        List<Table.Row> rows = table.rows().stream()
                .filter(row -> row.number() > header.row().number())
                .toList();
        study.origin(header.origin(source));
        var reader = new SheetReader(header, source, study);
        reader.checkHeadings(rows);
        rows.stream()
                .filter(row -> reader.type(row).equals(Optional.of(EntryType.PARAMETER)))
                .forEach(row -> reader.parameters.add(row.cell(reader.nameColumn)));
        rows.forEach(reader::read);
    }

    private Optional<EntryType> type(Table.Row row) {
        return Keywords.type(row.cell(typeColumn));
    }

    private void checkHeadings(List<Table.Row> rows) {
        Set<String> seen = new HashSet<>();
        for (Column column : header.columns()) {
            Place place = place(header.row(), column, "", "");
            if (!seen.add(column.identity())) {
                study.report(Finding.fault("sheet.repeated", place, TEXT.get("sheet.repeated")));
            } else if (column.kind() == Column.Kind.VARIANT
                    && (column.detail().isEmpty() || column.detail().equalsIgnoreCase(VariantEntry.BASE))) {
                study.report(Finding.fault("sheet.variant", place, TEXT.get("sheet.variant")));
            } else if (column.kind() == Column.Kind.VARIANT) {
                study.variant(column.detail());
            } else if (column.kind() == Column.Kind.UNKNOWN
                    && (!column.heading().isEmpty()
                            || rows.stream()
                                    .anyMatch(row -> !row.cell(column.index()).isEmpty()))) {
                study.report(Finding.warning("sheet.column", place, TEXT.get("sheet.column")));
            } else if (!HeadingUnits.isKnown(column)) {
                study.report(
                        Finding.fault("sheet.heading-unit", place, TEXT.get("sheet.heading-unit", column.detail())));
            }
        }
    }

    private void read(Table.Row row) {
        Optional<EntryType> type = type(row);
        if (!type.equals(Optional.of(EntryType.PARAMETER))
                && !row.cell(processColumn).isEmpty()) {
            processName = row.cell(processColumn);
            current = null;
        }
        if (type.isEmpty()) {
            List<Message> known = Keywords.types().stream()
                    .map(each -> Keywords.typed(each.key(), each.label()))
                    .toList();
            study.report(Finding.fault(
                    "sheet.type",
                    place(row, header.columns().get(typeColumn), "", row.cell(nameColumn)),
                    TEXT.get(
                            row.cell(typeColumn).isEmpty() ? "sheet.type-blank" : "sheet.type",
                            row.cell(typeColumn),
                            known)));
            return;
        }
        var cells = new RowReader(header, row, type.get(), parameters);
        String id = type.get() == EntryType.PARAMETER
                ? study.parameter(cells.fields(), row.number())
                : add(row, type.get(), cells);
        cells.variants.forEach(
                (name, amount) -> study.variant(name).add(new VariantEntry.Difference(id, Field.AMOUNT, amount)));
        for (RowReader.Problem problem : cells.problems) {
            Place place = place(row, problem.column(), id, row.cell(nameColumn));
            study.report(
                    problem.fault()
                            ? Finding.fault(problem.rule(), place, problem.message())
                            : Finding.warning(problem.rule(), place, problem.message()));
        }
    }

    private String add(Table.Row row, EntryType type, RowReader cells) {
        InventoryBuilder.ProcessBuilder process = current;
        if (process == null) {
            process = study.process(processName, row.number());
            current = process;
        }
        if (type.isOutput()
                && process.get(Field.NAME).isEmpty()
                && !row.cell(nameColumn).isEmpty()) {
            process.set(Field.NAME, row.cell(nameColumn));
        }
        for (var field : cells.processFields.entrySet()) {
            String stated = process.get(field.getKey());
            // The basis may stand on any output. Stage and exclusion on a later one must repeat the first.
            if (!process.hasOutput() || field.getKey() == Field.ALLOCATION && stated.isEmpty()) {
                process.set(field.getKey(), field.getValue());
            } else if (!field.getValue()
                    .equals(stated.isEmpty() && field.getKey() == Field.STAGE ? Stage.PRODUCTION.key() : stated)) {
                cells.fault(header.columns().get(header.index(field.getKey())), "sheet.first-output");
            }
        }
        return process.add(type, cells.fields(), cells.legs(), cells.evidence, row.number());
    }

    private Place place(Table.Row row, Column column, String id, String name) {
        return Place.of(source, row.number(), column.origin(), column.field(), id, Message.of(name));
    }
}
