package org.heartwood.io.sheet.internal;

import static org.heartwood.io.sheet.internal.Table.TEXT;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Place;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/** Says where a worksheet shows something other than what is read. What is hidden counts, as it does in Excel's sums. */
record Looks(Table table, Header header, String source, InventoryBuilder study) {
    private static final Set<Field> REQUIRED = EnumSet.of(Field.NAME, Field.AMOUNT, Field.UNIT);
    private static final Set<Column.Kind> STRUCTURE =
            EnumSet.of(Column.Kind.PROCESS, Column.Kind.TYPE, Column.Kind.BASIS);

    /** Whether a cell is read as blank for being struck out. One that its row cannot do without is refused instead. */
    static boolean isLeftOut(Table.Row row, Column column) {
        return row.isStruck(column.index()) && !REQUIRED.contains(column.field()) && !STRUCTURE.contains(column.kind());
    }

    void checkColumns(List<Table.Row> rows) {
        for (Column column : header.columns()) {
            boolean hidden = table.layout().hiddenColumns().contains(column.index());
            if ((hidden || header.row().isStruck(column.index()))
                    && isRead(column)
                    && rows.stream().anyMatch(row -> !row.cell(column.index()).isEmpty() && !isLeftOut(row, column))) {
                String rule = hidden ? "sheet.hidden-column" : "sheet.struck-heading";
                Place place =
                        Place.of(source, header.row().number(), column.origin(), column.field(), "", Message.of(""));
                study.assumed(rule, place, TEXT.get(rule));
            }
        }
    }

    /** {@code id} is that of the row's entry. */
    void check(Table.Row row, String id) {
        if (!row.hidden() && row.marks().isEmpty()) {
            return;
        }
        Message name = Message.of(row.text(header.index(Field.NAME)));
        if (row.hidden()) {
            study.assumed(
                    "sheet.hidden-row",
                    Place.of(source, row.number(), null, null, id, name),
                    TEXT.get("sheet.hidden-row"));
        }
        for (Mark mark : row.marks()) {
            if (mark.column() < header.columns().size()
                    && isRead(header.columns().get(mark.column()))) {
                Column column = header.columns().get(mark.column());
                check(row, column, mark, Place.of(source, row.number(), column.origin(), column.field(), id, name));
            }
        }
    }

    private static boolean isRead(Column column) {
        return column.kind() != Column.Kind.UNKNOWN && column.field() != Field.NOTE;
    }

    private void check(Table.Row row, Column column, Mark mark, Place place) {
        String cell = row.text(column.index());
        Mark.Kind kind = mark.kind();
        if (kind == Mark.Kind.PARTLY_STRUCK || kind == Mark.Kind.STRUCK && isLeftOut(row, column)) {
            study.skipped("sheet.struck-text", place, TEXT.get("sheet.struck-text", mark.detail()));
        } else if (kind == Mark.Kind.STRUCK) {
            study.report(Finding.fault("sheet.struck-cell", place, TEXT.get("sheet.struck-cell", cell)));
        } else if (kind == Mark.Kind.FOOTNOTE) {
            study.skipped("sheet.footnote", place, TEXT.get("sheet.footnote", mark.detail()));
        } else if (kind == Mark.Kind.CONCEALED) {
            study.assumed("sheet.concealed", place, TEXT.get("sheet.concealed", cell));
        } else if (kind == Mark.Kind.SCALED && Cells.holdsNumbers(column)) {
            study.report(Finding.fault("sheet.scaled", place, TEXT.get("sheet.scaled", cell, mark.detail())));
        } else if (kind == Mark.Kind.LABELLED && isOtherUnit(row, column, mark.detail())) {
            study.report(Finding.fault("sheet.format-unit", place, TEXT.get("sheet.format-unit", cell, mark.detail())));
        }
    }

    /** Whether a number format shows a unit other than the one that the number is read in. */
    private boolean isOtherUnit(Table.Row row, Column column, String shown) {
        Field field = column.field();
        if (field != null && field != Field.AMOUNT) {
            return field.measure()
                    .filter(measure -> measure.convert(1, shown).isPresent()
                            && measure.convert(1, shown).orElse(1)
                                    != measure.convert(1, column.detail()).orElse(1))
                    .isPresent();
        }
        String stated = row.text(header.index(Field.UNIT));
        Optional<Unit> read = Unit.parse(stated.isEmpty() ? column.detail() : stated);
        return read.isPresent()
                && Unit.parse(shown)
                        .filter(unit -> !new Quantity(1, unit).sameAs(new Quantity(1, read.get())))
                        .isPresent();
    }
}
