package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;

/** Turns the inventory's tables into a study: one row for each output, line or parameter. */
final class SheetReader {
    /** A table, and what names it in messages. */
    record Source(Table table, String name) {}

    private final Header header;
    private final String source;
    private final List<Body.Item> items;
    private final List<Table.Row> rows;
    private final Looks looks;
    private final StatedUnits statedUnits;
    private final InventoryBuilder study;
    private final Plants plants;
    private final Set<String> parameters;
    private final Table table;
    private final Nesting nesting;
    private final int levelColumn;
    private final int typeColumn;
    private final int nameColumn;
    private final int processColumn;
    private final int basisColumn;
    private String processName = "";
    private InventoryBuilder.@Nullable ProcessBuilder current;

    private SheetReader(
            Source from,
            Importer.Mapping mapping,
            InventoryBuilder study,
            Plants plants,
            Set<String> parameters,
            Set<String> names)
            throws InputException {
        table = from.table;
        source = from.name;
        table.requireReadable();
        header = Header.find(table, mapping)
                .orElseThrow(() -> new InputException(TEXT.get("header.absent", from.name)))
                .with(PluginColumns.ofRows(study.pluginFields()), mapping);
        if (!header.missing(table).isEmpty()) {
            throw new InputException(
                    TEXT.get("header.missing", source, header.row().number(), header.missing(table)));
        }
        items = Body.of(table, header, source, study);
        rows = items.stream()
                .filter(Body.Entry.class::isInstance)
                .map(Body.Item::row)
                .toList();
        looks = new Looks(table, header, source, study);
        statedUnits = new StatedUnits(table, header, rows);
        this.study = study;
        this.plants = plants;
        nesting = new Nesting(header, items, names, study);
        levelColumn = header.index(Column.Kind.LEVEL);
        this.parameters = parameters;
        typeColumn = header.index(Column.Kind.TYPE);
        nameColumn = header.index(Field.NAME);
        processColumn = header.index(Column.Kind.PROCESS);
        basisColumn = header.index(Column.Kind.BASIS);
    }

    static void read(List<Source> sources, Importer.Mapping mapping, InventoryBuilder study) throws InputException {
        var plants = new Plants(study);
        Set<String> parameters = new HashSet<>();
        Set<String> names = new HashSet<>();
        List<SheetReader> readers = new ArrayList<>();
        for (Source source : sources) {
            readers.add(new SheetReader(source, mapping, study, plants, parameters, names));
        }
        boolean hasBases = readers.stream().anyMatch(reader -> reader.basisColumn >= 0);
        readers.forEach(reader -> reader.survey(hasBases));
        for (SheetReader reader : readers) {
            study.origin(reader.header.origin(reader.source));
            reader.checkHeadings();
            reader.looks.checkColumns(reader.rows);
            var cells = new Cells(reader.table, reader.header, reader.rows, parameters);
            reader.items.forEach(item -> reader.read(item, cells));
        }
    }

    private void enter(Table.Row row) {
        if (!row.cell(processColumn).isEmpty()) {
            processName = row.text(processColumn);
            current = null;
        }
    }

    /** Finds what a row may depend on that stands below it. */
    private void survey(boolean hasBases) {
        String process = "";
        for (Body.Item item : items) {
            Table.Row row = item.row();
            EntryType type = item instanceof Body.Entry entry ? typeOf(entry) : EntryType.PROCESS;
            if (type == EntryType.PARAMETER) {
                parameters.add(row.text(nameColumn));
            } else if (hasBases) {
                process = row.cell(processColumn).isEmpty() ? process : row.text(processColumn);
                plants.survey(process, type, row.cell(header.index(Field.AMOUNT)), row.text(basisColumn));
            }
        }
    }

    private void checkHeadings() {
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
                study.unplaced("sheet.column", place, TEXT.get("sheet.column"));
            } else if (!HeadingUnits.isKnown(column)) {
                study.report(
                        Finding.fault("sheet.heading-unit", place, TEXT.get("sheet.heading-unit", column.detail())));
            }
        }
    }

    private void read(Body.Item item, Cells reader) {
        if (!(item instanceof Body.Entry entry && entry.type() == EntryType.PARAMETER)) {
            enter(item.row());
        }
        if (item instanceof Body.Entry entry) {
            read(entry.row(), typeOf(entry), reader);
        } else if (item instanceof Body.Untyped) {
            refuseType(item.row());
        }
    }

    /** An output that names what it displaces is a credit, and takes no share. */
    private EntryType typeOf(Body.Entry entry) {
        if (isResource(entry)) {
            return EntryType.RESOURCE;
        }
        String displaced = entry.row().text(header.index(Field.DISPLACES));
        return displaced.isEmpty() || Cells.isNothing(displaced)
                ? entry.type()
                : entry.type().displacing();
    }

    /** Databases list a resource among the inputs. Its compartment tells it from a product. */
    private boolean isResource(Body.Entry entry) {
        return (entry.type() == EntryType.INPUT || entry.type() == EntryType.WATER)
                && has(entry, Field.COMPARTMENT)
                && !has(entry, Field.FACTOR)
                && !has(entry, Field.PROVIDER);
    }

    private boolean has(Body.Entry entry, Field field) {
        return !entry.row().text(header.index(field)).isEmpty();
    }

    private void refuseType(Table.Row row) {
        List<Message> known = Keywords.types().stream()
                .map(each -> Keywords.typed(each.key(), each.label()))
                .toList();
        study.report(Finding.fault(
                "sheet.type",
                place(row, header.columns().get(typeColumn < 0 ? nameColumn : typeColumn), "", row.text(nameColumn)),
                TEXT.get(
                        row.text(typeColumn).isEmpty() ? "sheet.type-blank" : "sheet.type",
                        row.text(typeColumn),
                        known)));
    }

    private void read(Table.Row row, EntryType type, Cells reader) {
        var cells = new RowReader(header, row, type, parameters, reader);
        String id = type == EntryType.PARAMETER ? study.parameter(cells.fields(), row.number()) : add(row, type, cells);
        for (var variant : cells.variants.entrySet()) {
            study.variant(variant.getKey()).add(new VariantEntry.Difference(id, Field.AMOUNT, variant.getValue()));
        }
        looks.check(row, id);
        for (Column column : statedUnits.concern(row) ? header.columns() : List.<Column>of()) {
            Optional<Message> conflict = statedUnits.conflict(row, type, column, parameters);
            if (conflict.isPresent()) {
                study.report(Finding.fault(
                        "sheet.stated-unit", place(row, column, id, row.text(nameColumn)), conflict.get()));
            }
        }
        for (RowReader.Problem problem : cells.problems) {
            Place place = place(row, problem.column(), id, row.text(nameColumn));
            problem.notice()
                    .ifPresentOrElse(
                            kind -> study.notice(new Notice(kind, problem.rule(), place, problem.message())),
                            () -> study.report(Finding.fault(problem.rule(), place, problem.message())));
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
                && !row.text(nameColumn).isEmpty()) {
            process.set(Field.NAME, row.text(nameColumn));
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
        cells.pluginValues(process);
        Map<Field, String> fields = cells.fields();
        if (!type.isLine()) {
            cells.group(process, fields);
        }
        if (type == EntryType.PRODUCT) {
            fields = plants.output(processName, process, fields, row.number());
        } else if (type.isLine()) {
            if (!nesting.hasLevel(row) && !row.text(levelColumn).isEmpty()) {
                cells.notice(
                        Notice.Kind.UNPLACED, header.columns().get(levelColumn), "sheet.level", row.text(levelColumn));
                fields.merge(
                        Field.NOTE,
                        header.row().text(levelColumn) + ": " + row.text(levelColumn),
                        (note, level) -> note + "\n" + level);
            } else if (nesting.isAssembly(row) && fields.containsKey(Field.FACTOR)) {
                cells.notice(Notice.Kind.SKIPPED, header.columns().get(levelColumn), "sheet.assembly-factor");
            }
            return nesting.add(owner(row, type, cells, fields).orElse(process), type, fields, cells, row);
        }
        return process.add(type, fields, cells.legs(), cells.evidence, row.number());
    }

    /** The product's own process, for a line that is per unit. */
    private Optional<InventoryBuilder.ProcessBuilder> owner(
            Table.Row row, EntryType type, RowReader cells, Map<Field, String> fields) {
        String cell = row.text(basisColumn);
        Optional<Plants.Basis> basis = basisColumn < 0 ? Optional.of(Plants.Basis.TOTAL) : Plants.Basis.parse(cell);
        Optional<InventoryBuilder.ProcessBuilder> owner =
                plants.line(processName, type, basis.orElse(Plants.Basis.TOTAL), fields);
        if (basis.isEmpty() && (!cell.isEmpty() || plants.basisMatters(processName))) {
            cells.fault(
                    header.columns().get(basisColumn),
                    "sheet.basis",
                    Plants.Basis.PER_UNIT.label(),
                    Plants.Basis.TOTAL.label());
        } else if (owner.isEmpty()
                && basis.equals(Optional.of(Plants.Basis.PER_UNIT))
                && plants.basisMatters(processName)) {
            cells.fault(header.columns().get(basisColumn), "sheet.basis-product");
        }
        return owner;
    }

    private Place place(Table.Row row, Column column, String id, String name) {
        return Place.of(source, row.number(), column.origin(), column.field(), id, Message.of(name));
    }
}
