package org.heartwood.ui.inventory;

import static org.heartwood.ui.Ui.text;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.CellNavigationStrategy;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewer;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.result.Result;
import org.heartwood.edit.Cell;
import org.heartwood.edit.table.Column;
import org.heartwood.edit.table.Layout;
import org.heartwood.edit.table.Sort;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.model.Exchange;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.SpreadsheetKeys;

/** The table for one choice of columns. Its elements are the rows' numbers; the last is an empty row, where typing adds a line. */
final class TableView {
    /** With room for the arrow of a sorted column. */
    private static final int HEADING_MARGIN = 28;

    /** For a figure with an exponent and a mark. */
    private static final int IMPACT_WIDTH = 90;

    private static final String FILTERED = "▼ ";

    private final InventoryPage page;
    private final Composite frame;
    private final TableViewer viewer;
    private final TableViewerFocusCellManager focus;
    private final Sideways sideways;
    private final List<Column> columns;
    private List<String> rows = List.of();
    private int menuColumn;

    TableView(Composite parent, InventoryPage page) {
        this.page = page;
        Layout layout = page.table.layout();
        columns = layout.columns();
        frame = new Composite(parent, SWT.NONE);
        GridLayoutFactory.fillDefaults().spacing(0, 0).applyTo(frame);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(frame);
        viewer = new TableViewer(frame, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL) {
            /** JFace would fill in every selected row to learn its element. */
            @Override
            protected List<Integer> getSelectionFromWidget() {
                return Arrays.stream(getTable().getSelectionIndices()).boxed().toList();
            }
        };
        Table table = Ui.named(viewer.getTable(), "inventory", text("page.inventory"));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(table);
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        table.setFont(Ui.font(12, false));

        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(index, index));
        columns.forEach(this::addColumn);
        var rest = new TableViewerColumn(viewer, SWT.NONE);
        rest.setLabelProvider(ColumnLabelProvider.createTextProvider(row -> ""));
        rest.getColumn().setWidth(1);
        rest.getColumn().setResizable(false);
        sideways = new Sideways(
                table,
                columns.stream()
                        .map(column -> layout.widths().getOrDefault(column, usualWidth(column)))
                        .toList(),
                layout.frozen(),
                (index, width) -> page.resized(columns.get(index), width));
        focus = SpreadsheetKeys.install(viewer, new Arrows());
        CellPainter.install(table, focus);
        ColumnViewerToolTipSupport.enableFor(viewer);
        table.addListener(
                SWT.MenuDetect,
                event -> menuColumn = event.detail == SWT.MENU_KEYBOARD
                        ? focusColumn()
                        : sideways.columnAt(table.toControl(event.x, event.y).x));
        table.addListener(SWT.KeyDown, this::explainClosedCell);
        viewer.setInput(page.table);
        viewer.setItemCount(1);
        refresh();
    }

    /** JFace ignores the keys that would edit a cell that its row cannot have. */
    private void explainClosedCell(Event key) {
        ViewerCell focused = focus.getFocusCell();
        if (focused != null
                && SpreadsheetKeys.opensCell(key.keyCode, key.character, key.stateMask)
                && columns.get(focusColumn()) instanceof Column.Input input) {
            row(focused.getElement())
                    .filter(row -> !input.cell().appliesTo(row))
                    .ifPresent(row -> page.session.notice(Ui.show(input.cell().refusal(row))));
        }
    }

    private void addColumn(Column column) {
        var made = new TableViewerColumn(viewer, column.isNumeric() ? SWT.RIGHT : SWT.LEFT);
        made.setLabelProvider(new CellLabels(page, this::row, column, columns));
        if (column instanceof Column.Input input) {
            made.setEditingSupport(new CellEditing(page, this, viewer, input.cell()));
        }
        made.getColumn().setToolTipText(Ui.literal(text("inventory.heading", heading(column))));
        Meanings.giveColumn(made.getColumn(), Meaning.of(column));
        made.getColumn().addListener(SWT.Selection, event -> page.arrange(() -> page.table.cycleSort(column)));
    }

    static String heading(Column column) {
        return Ui.show(column.heading()).replace("m3", "m³");
    }

    private String shownHeading(Column column) {
        return column == Column.Figure.EMISSIONS
                ? page.session
                        .indicator()
                        .result()
                        .map(result -> result.indicator().unit())
                        .orElse(heading(column))
                : heading(column);
    }

    private int usualWidth(Column column) {
        return Math.max(
                column.usualWidth(),
                Ui.extent(shownHeading(column), new Surface.Style(12, false, Colours.INK)).x + HEADING_MARGIN);
    }

    Table widget() {
        return viewer.getTable();
    }

    /** Stands in for a view with other columns, at the same place in the table. */
    void takeOver(TableView former) {
        widget().setTopIndex(former.widget().getTopIndex());
        sideways.scrollTo(former.sideways.scrolled());
        former.frame.dispose();
    }

    /** Says whether the rows are others than before. */
    boolean refresh() {
        Table table = widget();
        boolean changed = !rows.equals(page.table.rows());
        if (changed) {
            table.deselectAll();

            rows = page.table.rows();
            viewer.setItemCount(rows.size() + 1);
        }
        table.clearAll();
        for (int i = 0; i < columns.size(); i++) {
            String heading =
                    (page.table.filter(columns.get(i)).isPresent() ? FILTERED : "") + shownHeading(columns.get(i));
            if (!heading.equals(table.getColumn(i).getText())) {
                table.getColumn(i).setText(heading);
                if (columns.get(i) == Column.Figure.EMISSIONS) {
                    table.getColumn(i).setToolTipText(Ui.literal(text("inventory.heading", heading)));
                    Meanings.giveColumn(table.getColumn(i), Meaning.of(columns.get(i)));
                    if (!page.session.indicator().chosen().equals(Result.FOOTPRINT)) {
                        sideways.widen(i, Math.max(IMPACT_WIDTH, usualWidth(columns.get(i))));
                    }
                }
            }
        }
        Optional<Sort> sort = page.table.sort().filter(by -> columns.contains(by.column()));
        table.setSortColumn(
                sort.isPresent() ? table.getColumn(columns.indexOf(sort.get().column())) : null);
        table.setSortDirection(
                sort.map(by -> by.descending() ? SWT.DOWN : SWT.UP).orElse(SWT.NONE));
        return changed;
    }

    /** Empty for the row at the end. */
    Optional<Exchange> row(@Nullable Object element) {
        return element instanceof Integer index && index < rows.size()
                ? page.table.row(rows.get(index))
                : Optional.empty();
    }

    /** From the top. */
    List<String> selected() {
        return Arrays.stream(widget().getSelectionIndices())
                .filter(index -> index < rows.size())
                .sorted()
                .mapToObj(rows::get)
                .toList();
    }

    boolean hasSelection() {
        return widget().getSelectionCount() > (widget().isSelected(rows.size()) ? 1 : 0);
    }

    void select(Set<String> ids) {
        int[] indices = IntStream.range(0, rows.size())
                .filter(i -> ids.contains(rows.get(i)))
                .toArray();
        if (!Arrays.equals(
                indices, Arrays.stream(widget().getSelectionIndices()).sorted().toArray())) {
            widget().setSelection(indices);
        }
    }

    /** The first selected row, else the one at the end. */
    int firstRow() {
        return Arrays.stream(widget().getSelectionIndices()).min().orElse(rows.size());
    }

    int focusColumn() {
        ViewerCell cell = focus.getFocusCell();
        return cell == null ? 0 : Math.min(cell.getColumnIndex(), columns.size() - 1);
    }

    /** The column on which the context menu was opened. */
    int menuColumn() {
        return menuColumn;
    }

    void reveal(Column column) {
        sideways.reveal(columns.indexOf(column));
    }

    boolean canEdit(@Nullable Object element, Cell cell) {
        return row(element)
                .map(cell::appliesTo)
                .orElse(List.of(Cell.PROCESS, Cell.TYPE, Cell.NAME).contains(cell));
    }

    /** Scrolls to the cell that Tab goes to, since JFace passes over the columns that are out of sight. */
    void revealNext(int row, Column from, int step) {
        int width = columns.size();
        int end = (rows.size() + 1) * width;
        for (int at = row * width + columns.indexOf(from) + step; at >= 0 && at < end; at += step) {
            if (columns.get(at % width) instanceof Column.Input input && canEdit(at / width, input.cell())) {
                sideways.reveal(at % width);
                return;
            }
        }
    }

    void commit() {
        viewer.applyEditorValue();
    }

    /** Opens a cell's editor, if its row and column are shown. */
    void edit(String id, Cell cell) {
        int row = rows.indexOf(id);
        int column = columns.indexOf(Column.of(cell));
        if (row >= 0 && column >= 0) {
            viewer.replace(row, row);
            viewer.editElement(row, column);
        }
    }

    /** Left and Right reach the columns that are out of sight too. */
    private final class Arrows extends CellNavigationStrategy {
        @Override
        public @Nullable ViewerCell findSelectedCell(
                @Nullable ColumnViewer of, @Nullable ViewerCell from, @Nullable Event event) {
            if (from == null || event == null || event.keyCode != SWT.ARROW_LEFT && event.keyCode != SWT.ARROW_RIGHT) {
                return super.findSelectedCell(of, from, event);
            }
            int step = (event.keyCode == SWT.ARROW_LEFT ? -1 : 1)
                    * ((event.stateMask & SWT.MOD1) == 0 ? 1 : columns.size());
            int column = Math.max(0, Math.min(columns.size() - 1, from.getColumnIndex() + step));
            sideways.reveal(column);
            return from.getViewerRow().getCell(column);
        }
    }
}
