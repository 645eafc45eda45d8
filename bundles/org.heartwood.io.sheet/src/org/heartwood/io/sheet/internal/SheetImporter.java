package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.foreign.simapro.SimaProSignature;

/** Reads an inventory from a file's tables: those that its study worksheet lists, or else the first with the headings. */
public class SheetImporter implements Importer {
    private static final int ROWS_PREVIEWED = 100;

    @Override
    public final void read(Path file, InventoryBuilder study) throws InputException {
        read(file, Mapping.NONE, study);
    }

    @Override
    public final void read(Path file, Mapping mapping, InventoryBuilder study) throws InputException {
        if (SimaProSignature.matches(file)) {
            throw new InputException(TEXT.get("file.simapro", file));
        }
        read(String.valueOf(file.getFileName()), Tables.of(file), mapping, study);
    }

    final void read(String file, List<Table> tables, Mapping mapping, InventoryBuilder study) throws InputException {
        if (BrightwayLayout.is(tables)) {
            throw new InputException(TEXT.get("brightway.no-sheet", file));
        }
        Optional<FactoryFile> factory = factory(file, tables, mapping, study.pluginFields());
        if (factory.isPresent()) {
            factory.get().read(study);
        } else {
            readInventory(file, tables, mapping, study);
        }
    }

    /** A file that has an inventory is no factory's file, whatever its other worksheets hold. */
    private static Optional<FactoryFile> factory(
            String file, List<Table> tables, Mapping mapping, List<PluginField> declared) {
        return tables.stream()
                        .anyMatch(table -> isInventory(table, mapping)
                                || StudySheet.is(table)
                                        && !StudySheet.worksheets(table).isEmpty())
                ? Optional.empty()
                : FactoryFile.of(file, tables, mapping, declared);
    }

    /** A bill of materials or a ledger may have a column of types too, with some of our words in it. */
    private static boolean isInventory(Table table, Mapping mapping) {
        return Header.find(table, mapping)
                .filter(header -> header.index(Column.Kind.TYPE) >= 0)
                .filter(header -> {
                    int column = header.index(Column.Kind.TYPE);
                    int name = header.index(Field.NAME);
                    int amount = header.index(Field.AMOUNT);
                    List<Optional<EntryType>> types = header.rowsBelow(table).stream()
                            .filter(row -> !row.text(name).isEmpty() || FactorySheet.isNumber(row.text(amount)))
                            .filter(row -> !row.text(column).isEmpty()
                                    && !row.text(column).equals(header.row().text(column)))
                            .map(row -> Keywords.type(row.text(column)))
                            .toList();
                    long known = types.stream().filter(Optional::isPresent).count();
                    boolean makes = header.index(Column.Kind.PROCESS) >= 0
                            || types.stream().flatMap(Optional::stream).anyMatch(EntryType::isOutput);
                    if (header.hasErpHeadings() && mapping.headings().isEmpty()
                            || !header.missing(table).isEmpty()) {
                        return known > 0 && known == types.size() && makes;
                    }
                    return known == types.size()
                            || known > 0
                                    && (makes
                                            || header.index(Column.Kind.LEVEL) < 0 && header.index(Field.FACTOR) >= 0);
                })
                .isPresent();
    }

    private static void readInventory(String file, List<Table> tables, Mapping mapping, InventoryBuilder study)
            throws InputException {
        Optional<Table> own = tables.stream()
                .filter(table -> tables.size() > 1
                        && StudySheet.is(table)
                        && Header.find(table).isEmpty())
                .findFirst();
        List<Table> inventory = new ArrayList<>();
        for (String listed : own.map(StudySheet::worksheets).orElse(List.of())) {
            Table found = tables.stream()
                    .filter(table -> Names.key(table.name()).equals(Names.key(listed)))
                    .findFirst()
                    .orElseThrow(() -> new InputException(TEXT.get(
                            "worksheet.missing",
                            Table.source(file, own.orElseThrow().name()),
                            listed)));
            inventory.removeIf(table -> table == found);
            inventory.add(found);
        }
        boolean listed = !inventory.isEmpty();
        if (!listed && tables.size() == 1) {
            inventory.add(tables.get(0));
        } else if (!listed) {
            inventory.add(first(tables, mapping)
                    .or(() -> tables.stream()
                            .filter(table -> table.fault().isPresent())
                            .findFirst())
                    .orElse(tables.get(0)));
        }
        SheetReader.read(
                inventory.stream()
                        .map(table -> new SheetReader.Source(table, Table.source(file, table.name())))
                        .toList(),
                mapping,
                study);
        own.ifPresent(table -> StudySheet.read(table, Table.source(file, table.name()), study));
        List<String> names = inventory.stream().map(Table::name).toList();
        for (Table table : tables) {
            Place place = Place.ofFile(Table.source(file, table.name()));
            boolean read = Stream.concat(inventory.stream(), own.stream()).anyMatch(each -> each == table);
            // A template keeps its lists on a hidden worksheet.
            boolean lists = listed
                    && table.layout().hidden()
                    && Header.find(table)
                            .filter(header -> header.index(Field.AMOUNT) >= 0 || header.index(Column.Kind.MONTH) >= 0)
                            .isEmpty();
            if (read && table.layout().hidden()) {
                study.assumed("sheet.hidden-worksheet", place, TEXT.get("sheet.hidden-worksheet"));
            } else if (table.fault().isPresent()) {
                study.skipped(
                        "sheet.worksheet",
                        place,
                        TEXT.get("sheet.worksheet-fault", table.fault().get()));
            } else if (!read && !lists && !table.rows().isEmpty()) {
                study.skipped("sheet.worksheet", place, TEXT.get("sheet.worksheet", names));
            }
        }
    }

    /** The first with all the headings and a row of a known type; failing that, the nearest to it. */
    private static Optional<Table> first(List<Table> tables, Mapping mapping) {
        Function<BiPredicate<Table, Header>, Optional<Table>> where = test -> tables.stream()
                .filter(table -> Header.find(table, mapping)
                        .filter(header -> test.test(table, header))
                        .isPresent())
                .findFirst();
        return where.apply((table, header) ->
                        !header.hasErpHeadings() && header.missing(table).isEmpty() && hasEntries(table, header))
                .or(() -> where.apply((table, header) -> header.missing(table).isEmpty() && hasEntries(table, header)))
                .or(() -> where.apply((table, header) -> header.missing(table).isEmpty()))
                .or(() -> where.apply((table, header) -> true));
    }

    private static boolean hasEntries(Table table, Header header) {
        int type = header.index(Column.Kind.TYPE);
        return header.rowsBelow(table).stream()
                .anyMatch(row -> header.type().isPresent()
                        || Keywords.type(row.text(type)).isPresent());
    }

    @Override
    public final List<List<TableRow>> tables(Path file) throws InputException {
        return Tables.of(file).stream()
                .map(table -> table.rows().stream()
                        .map(row -> new TableRow(
                                row.number(),
                                IntStream.range(0, row.cells().size())
                                        .mapToObj(row::text)
                                        .toList()))
                        .toList())
                .toList();
    }

    @Override
    public final Optional<Preview> preview(Path file, Mapping mapping) throws InputException {
        List<Table> tables = Tables.of(file);
        Map<String, Message> choices = new LinkedHashMap<>();
        Stream.of(Field.NAME, Field.AMOUNT, Field.UNIT).forEach(field -> choices.put(field.key(), field.heading()));
        choices.put("type", TEXT.get("heading.type-label"));
        choices.put("process", EntryType.PROCESS.label());
        Arrays.stream(BomRole.values())
                .filter(role -> role != BomRole.ITEM)
                .forEach(role -> choices.putIfAbsent(role.key(), role.label()));
        Column.fields().forEach(field -> choices.putIfAbsent(field.key(), field.heading()));
        Optional<FactoryFile> factory = factory(String.valueOf(file.getFileName()), tables, mapping, List.of());
        if (factory.isPresent()) {
            return factory.get().preview(ROWS_PREVIEWED, choices);
        }
        Table table = first(tables, mapping)
                .orElseGet(() -> Collections.max(
                        tables, Comparator.comparingInt(each -> each.rows().size())));
        Header header = Header.find(table, mapping)
                .or(() -> table.widest().map(row -> Header.of(row, mapping)))
                .orElseThrow(() -> new InputException(TEXT.get("header.absent", file.getFileName())));
        header.columns().stream()
                .filter(column -> !column.meaning().isEmpty())
                .forEach(column -> choices.putIfAbsent(column.meaning(), Message.of(column.heading())));
        return Optional.of(new Preview(
                header.columns().stream().map(Column::heading).toList(),
                header.columns().stream().map(Column::meaning).toList(),
                header.rowsBelow(table).stream()
                        .limit(ROWS_PREVIEWED)
                        .map(row -> header.columns().stream()
                                .map(column -> row.text(column.index()))
                                .toList())
                        .toList(),
                choices));
    }
}
