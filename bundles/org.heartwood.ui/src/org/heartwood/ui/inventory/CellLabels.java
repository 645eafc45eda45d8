package org.heartwood.ui.inventory;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellLabelProvider;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Image;
import org.heartwood.core.display.FindingTexts;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Severity;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.edit.Cell;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.Column;
import org.heartwood.edit.table.Values;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.TextWidth;
import org.heartwood.model.Exchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.store.Elements;
import org.heartwood.ui.Ui;

/** The text, colours, icon and tooltip of one column's cells. */
final class CellLabels extends CellLabelProvider {
    /** A shorter text fits any column, and needs no tooltip. */
    private static final int SHORT = 10;

    private static final int TOOLTIP_WIDTH = 72;

    private final Session session;
    private final Values values;
    private final Function<@Nullable Object, Optional<Exchange>> rows;
    private final Column column;
    private final List<Column> shown;
    /** The column that stands for the whole row: the name, else the first. */
    private final Column chief;

    CellLabels(
            InventoryPage page,
            Function<@Nullable Object, Optional<Exchange>> rows,
            Column column,
            List<Column> shown) {
        session = page.session;
        values = page.table.values();
        this.rows = rows;
        this.column = column;
        this.shown = shown;
        chief = shown.contains(Column.of(Cell.NAME)) ? Column.of(Cell.NAME) : shown.get(0);
    }

    @Override
    public void update(@Nullable ViewerCell target) {
        ViewerCell cell = Objects.requireNonNull(target);
        Optional<Exchange> found = rows.apply(cell.getElement());
        boolean isChief = column.equals(chief);
        if (found.isEmpty()) {
            cell.setText(isChief ? text("inventory.new") : "");
            cell.setFont(Ui.font(12, false));
            cell.setForeground(Ui.colour(Colours.MUTED));
            cell.setBackground(null);
            CellPainter.setIcon(cell, null);
            return;
        }
        Exchange row = found.get();
        boolean output = row instanceof OutputExchange;
        boolean process = column.equals(Column.of(Cell.PROCESS));
        boolean stale = column instanceof Column.Figure && session.isStale();
        List<Finding> findings = session.findings(row.getId());
        cell.setText(values.of(row, column).text());
        cell.setFont(Ui.font(12, output && (isChief || process)));
        cell.setForeground(
                Ui.colour(!stale && (output || !process && values.counts(row)) ? Colours.INK : Colours.MUTED));
        cell.setBackground(background(row, findings));
        if (isChief) {
            CellPainter.setIcon(cell, icon(row, findings));
        }
    }

    /** An error comes before an open comment, and that before a lesser finding. */
    private Image icon(Exchange row, List<Finding> findings) {
        Optional<Severity> gravest = findings.stream().map(Finding::severity).findFirst();
        if (!gravest.equals(Optional.of(Severity.ERROR))
                && !values.openComments(row).isEmpty()) {
            return Ui.image("comment");
        }
        return gravest.map(Ui::image).orElseGet(() -> Ui.image(Elements.type(row)));
    }

    private @Nullable Color background(Exchange row, Cell cell, PluginField field) {
        String id = Cell.owner(row, field).getId();
        if (session.isAtFault(id, field)) {
            return Ui.colour(Colours.tint(Colours.ERROR, 0.15));
        }
        if (session.variant().differs(id, field)) {
            return Ui.colour(Colours.tint(Colours.VARIANT, 0.2));
        }
        return Values.overrides(row, cell) ? Ui.colour(Colours.NOTE) : null;
    }

    private @Nullable Color background(Exchange row, List<Finding> findings) {
        if (column instanceof Column.Input input) {
            if (input.cell().declared().isPresent()) {
                return background(row, input.cell(), input.cell().declared().get());
            }
            Optional<Field> field = input.cell().field();
            if (field.isPresent()
                    && findings.stream()
                            .anyMatch(finding ->
                                    finding.fault() && finding.place().field() == field.get())) {
                return Ui.colour(Colours.tint(Colours.ERROR, 0.15));
            }
            if (session.variant().differences(row.getId()).stream()
                    .anyMatch(difference -> marked(difference.field()).equals(column))) {
                return Ui.colour(Colours.tint(Colours.VARIANT, 0.2));
            }
            if (Values.overrides(row, input.cell())) {
                return Ui.colour(Colours.NOTE);
            }
        }
        return row instanceof OutputExchange ? Ui.colour(Colours.tint(Colours.ACCENT, 0.08)) : null;
    }

    /** The column in which a variant's change to a field shows. */
    private Column marked(Field field) {
        return Stream.of(field, field == Field.PROVIDER ? Field.FACTOR : field)
                .map(Column::of)
                .filter(shown::contains)
                .findFirst()
                .orElse(chief);
    }

    /** A long cell in full, what lies behind it, what the shown variant changes in its row, and on the name the row's findings. */
    @Override
    public @Nullable String getToolTipText(@Nullable Object element) {
        Optional<Exchange> found = rows.apply(element);
        if (found.isEmpty()) {
            return null;
        }
        Exchange row = found.get();
        List<String> lines = new ArrayList<>(List.of(values.of(row, column).text()));
        if (column instanceof Column.Input input) {
            lines.addAll(values.remarks(row, input.cell()));
        }
        session.variant()
                .differences(row.getId())
                .forEach(difference -> lines.add(session.variant().describe(difference)));
        if (column.equals(chief)) {
            session.findings(row.getId()).forEach(finding -> lines.add(FindingTexts.of(finding, Ui.locale())));
            values.openComments(row)
                    .forEach(comment -> lines.add(text(
                            "inventory.comment",
                            comment.number(),
                            comment.remarks().get(0).text())));
        }
        return lines.size() == 1 && TextWidth.cells(lines.get(0)) < SHORT
                ? null
                : Ui.literal(lines.stream()
                        .flatMap(line -> TextWidth.wrap(line, TOOLTIP_WIDTH, TextWidth::cells).stream())
                        .collect(Collectors.joining("\n")));
    }
}
