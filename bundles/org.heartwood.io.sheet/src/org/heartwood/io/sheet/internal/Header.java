package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.Importer;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Origin;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Unit;

/**
 * The row of headings, which may have titles above it.
 *
 * @param type of the rows that state none
 */
record Header(Table.Row row, List<Column> columns, Optional<EntryType> type) {
    static final int ROWS_SEARCHED = 50;
    private static final int LEAST_KNOWN = 3;
    private static final Set<BomRole> DESCRIPTIVE =
            EnumSet.of(BomRole.SPECIFICATION, BomRole.MATERIAL, BomRole.SUPPLIER);

    static Optional<Header> find(Table table) {
        return find(table, Importer.Mapping.NONE);
    }

    /** The first row that has all the required headings; failing that, the one that has most. */
    static Optional<Header> find(Table table, Importer.Mapping mapping) {
        int least = mapping.headings().isEmpty() ? LEAST_KNOWN : 2;
        List<Header> candidates = new ArrayList<>();
        for (Table.Row row :
                table.rows().subList(0, Math.min(ROWS_SEARCHED, table.rows().size()))) {
            // A title cannot hold both a name and an amount, and is slow to look up as a heading.
            if (filled(row) < 2 && mapping.headings().isEmpty()) {
                continue;
            }
            Header header = of(row, mapping);
            boolean complete = header.missing(table).isEmpty();
            if (header.known() >= least
                    && (candidates.isEmpty()
                            || complete
                            || header.known() > candidates.get(0).known())) {
                candidates.add(0, header);
            }
            // Under a row of groups, such as "Haulage" over "distance" and "vehicle", the required headings are merged
            // down.
            if (complete
                    && table.rows().stream()
                            .limit(ROWS_SEARCHED)
                            .noneMatch(
                                    below -> below.number() == row.number() + 1 && header.yieldsTo(below, mapping))) {
                break;
            }
        }
        return candidates.stream().findFirst();
    }

    /** Whether another row has more headings that we know. Counting its cells first spares most rows the look-up. */
    private boolean yieldsTo(Table.Row other, Importer.Mapping mapping) {
        return filled(other) > known() && of(other, mapping).known() > known();
    }

    private static long filled(Table.Row row) {
        return row.cells().stream().filter(cell -> !cell.isEmpty()).count();
    }

    static Header of(Table.Row row, Importer.Mapping mapping) {
        List<Column> columns = IntStream.range(0, row.cells().size())
                .mapToObj(i -> mapping.headings().containsKey(row.text(i))
                        ? Column.mapped(i, row.text(i), mapping.headings().get(row.text(i)))
                        : Column.of(i, row.text(i)))
                .collect(Collectors.toCollection(ArrayList::new));
        var own = new Header(row, List.copyOf(columns), mapping.type());
        if (row.cells().stream().anyMatch(FactorySheet::isNumber)) {
            return own;
        }
        // Beside our own headings, one of an ERP system's may describe a line but changes no figure, as in release 1.0.
        boolean ours = own.index(Field.NAME) >= 0
                && (own.index(Field.AMOUNT) >= 0 || own.index(Column.Kind.MONTH) >= 0)
                && !own.hasErpHeadings();
        Map<Column, BomRole.Meaning> usual = new HashMap<>();
        columns.stream()
                .filter(column -> column.kind() == Column.Kind.UNKNOWN
                        && !column.heading().isEmpty()
                        && !mapping.headings().containsKey(column.heading()))
                .forEach(column ->
                        BomRole.of(Heading.of(column.heading())).ifPresent(meaning -> usual.put(column, meaning)));
        usual.keySet().stream()
                .sorted(Comparator.<Column>comparingInt(
                                column -> usual.get(column).rank())
                        .thenComparingInt(Column::index))
                .forEach(column -> {
                    BomRole role = usual.get(column).role();
                    Column meant = Column.mapped(column.index(), column.heading(), role.key());
                    boolean describes = DESCRIPTIVE.contains(role)
                            || role == BomRole.CODE && Words.has("sheet-code", column.heading());
                    if ((role.field().isPresent() || role == BomRole.LEVEL)
                            && (describes || !ours)
                            && columns.stream()
                                    .noneMatch(other -> other.identity().equals(meant.identity()))) {
                        columns.set(column.index(), meant);
                    }
                });
        return new Header(row, List.copyOf(columns), mapping.type());
    }

    /** A plug-in's field takes a column that has no meaning, or one that was only guessed to describe the item. */
    Header with(PluginColumns plugins, Importer.Mapping mapping) {
        return plugins.fields().isEmpty()
                ? this
                : new Header(
                        row,
                        columns.stream()
                                .map(column -> column.kind() == Column.Kind.UNKNOWN || isGuessed(column, mapping)
                                        ? column.among(plugins)
                                        : column)
                                .toList(),
                        type);
    }

    private static boolean isGuessed(Column column, Importer.Mapping mapping) {
        return !mapping.headings().containsKey(column.heading())
                && Column.of(0, column.heading()).kind() == Column.Kind.UNKNOWN
                && DESCRIPTIVE.stream().anyMatch(role -> role.key().equals(column.meaning()));
    }

    /** Whether its names or its amounts are under a heading other than our own. */
    boolean hasErpHeadings() {
        return columns.stream()
                .anyMatch(column -> (column.field() == Field.NAME || column.field() == Field.AMOUNT)
                        && Column.of(0, column.heading()).field() != column.field());
    }

    List<Table.Row> rowsBelow(Table table) {
        return table.rows().stream()
                .filter(each -> each.number() > row.number())
                .toList();
    }

    /** How many of its cells are headings that we know. */
    long known() {
        return columns.stream()
                .filter(column -> column.kind() != Column.Kind.UNKNOWN)
                .count();
    }

    int index(Column.Kind kind) {
        for (Column column : columns) {
            if (column.kind() == kind) {
                return column.index();
            }
        }
        return -1;
    }

    int index(Field field) {
        for (Column column : columns) {
            if (column.field() == field) {
                return column.index();
            }
        }
        return -1;
    }

    /** The required headings that are not there. Months stand in for the amount, and its heading or its cells may give the unit. */
    List<Message> missing(Table table) {
        List<Message> missing = new ArrayList<>();
        if (index(Column.Kind.TYPE) < 0 && type.isEmpty()) {
            missing.add(TEXT.get("heading.type"));
        }
        boolean months = index(Column.Kind.MONTH) >= 0;
        for (Field field : List.of(Field.NAME, Field.AMOUNT, Field.UNIT)) {
            if (index(field) < 0
                    && !(field == Field.AMOUNT && months)
                    && !(field == Field.UNIT && hasUnitsElsewhere(table))) {
                missing.add(Keywords.typed(field.key(), field.label()));
            }
        }
        return missing;
    }

    private boolean hasUnitsElsewhere(Table table) {
        int amount = index(Field.AMOUNT);
        return columns.stream()
                        .anyMatch(column -> (column.field() == Field.AMOUNT || column.kind() == Column.Kind.MONTH)
                                && !column.detail().isEmpty())
                || amount >= 0
                        && table.rows().stream()
                                .limit(2 * ROWS_SEARCHED)
                                .anyMatch(each -> Unit.parse(
                                                each.text(amount).replaceFirst("^.*[\\d)]\\s+|^[\\d.,]+", ""))
                                        .isPresent());
    }

    Origin origin(String source) {
        Map<String, Origin.Column> places = new HashMap<>();
        columns.forEach(column -> places.putIfAbsent(column.identity(), column.origin()));
        // These fields are typed in another field's column when they have none of their own.
        Map.of(Field.ALLOCATION_SHARE, Field.ALLOCATION.key(), Field.MONTHLY, Column.Kind.MONTH + " 1")
                .forEach((field, other) -> {
                    if (places.containsKey(other)) {
                        places.putIfAbsent(field.key(), places.get(other));
                    }
                });
        return new Origin(source, places);
    }
}
