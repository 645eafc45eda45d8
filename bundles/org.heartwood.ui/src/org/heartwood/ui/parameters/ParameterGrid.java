package org.heartwood.ui.parameters;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.ColumnLabelProvider;
import org.eclipse.jface.viewers.ColumnViewerToolTipSupport;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.ILazyContentProvider;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TableViewerColumn;
import org.eclipse.jface.viewers.TableViewerFocusCellManager;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.jface.viewers.ViewerCell;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Font;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.factor.Category;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.edit.Grid;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.ParameterTable;
import org.heartwood.edit.table.ParameterTable.Column;
import org.heartwood.edit.table.ParameterTable.Kind;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.SpreadsheetKeys;
import org.heartwood.ui.widgets.Tables;

/** Parameters, edited in place. Its rows are their ids, and its columns are those of the variants that it was made with. */
final class ParameterGrid {
    private final Session session;
    private final TableViewer viewer;
    private final TableViewerFocusCellManager focus;
    private final List<Column> columns;
    private ParameterTable content;
    private List<String> rows = List.of();
    private boolean selecting;

    ParameterGrid(Composite parent, Session session, ParameterTable content) {
        this.session = session;
        this.content = content;
        columns = content.columns();
        viewer = new TableViewer(parent, SWT.MULTI | SWT.FULL_SELECTION | SWT.VIRTUAL | SWT.BORDER);
        Table table = Ui.named(viewer.getTable(), "parameters", text("parameters"));
        table.setHeaderVisible(true);
        table.setLinesVisible(true);
        Tables.columns(
                table,
                columns.stream().map(column -> Ui.literal(column.heading())).toList(),
                columns.stream().mapToInt(ParameterGrid::weight).toArray());
        viewer.setUseHashlookup(true);
        viewer.setContentProvider((ILazyContentProvider) index -> viewer.replace(rows.get(index), index));
        for (int i = 0; i < columns.size(); i++) {
            table.getColumn(i).setToolTipText(table.getColumn(i).getText());
            Meanings.giveColumn(
                    table.getColumn(i),
                    Meaning.of("parameter." + Keys.of(columns.get(i).kind())));
            var column = new TableViewerColumn(viewer, table.getColumn(i));
            column.setLabelProvider(new Labels(columns.get(i)));
            if (columns.get(i).kind() != Kind.USES) {
                column.setEditingSupport(new Editing(columns.get(i)));
            }
        }
        focus = SpreadsheetKeys.install(viewer);
        ColumnViewerToolTipSupport.enableFor(viewer);
        table.addListener(SWT.Selection, event -> {
            selecting = true;
            session.select(selected());
            selecting = false;
        });
    }

    private static int weight(Column column) {
        return switch (column.kind()) {
            case NAME -> 12;
            case VALUE -> column.variant().isEmpty() ? 14 : 12;
            case UNIT -> 7;
            case DESCRIPTION -> 30;
            case SCOPE, UNCERTAINTY -> 16;
            case USES -> -7;
        };
    }

    Table table() {
        return viewer.getTable();
    }

    boolean fits(ParameterTable other) {
        return columns.equals(other.columns());
    }

    void show(ParameterTable latest, List<String> ids) {
        content = latest;
        if (!ids.equals(rows)) {
            rows = ids;
            Tables.replaceRows(viewer, rows);
        }
        table().clearAll();
    }

    List<String> selected() {
        return Tables.selected(table(), rows);
    }

    void select(List<String> ids) {
        if (!selecting) {
            Tables.select(table(), rows, ids::contains);
        }
    }

    void rename() {
        edit(Kind.NAME);
    }

    /** The cell that has the focus, as F2 does in every table. */
    void editCell() {
        ViewerCell cell = focus.getFocusCell();
        edit(cell == null ? 0 : cell.getColumnIndex());
    }

    void editValue() {
        edit(Kind.VALUE);
    }

    private void edit(Kind kind) {
        edit(columns.stream().map(Column::kind).toList().indexOf(kind));
    }

    private void edit(int column) {
        int row = table().getSelectionIndex();
        // A row of a virtual table has no element until it is drawn.
        viewer.replace(rows.get(row), row);
        viewer.editElement(rows.get(row), column);
    }

    void copy() {
        Ui.copy(new Grid(selected().stream()
                        .map(id -> columns.stream()
                                .map(column -> content.typed(id, column))
                                .toList())
                        .toList())
                .text());
    }

    private final class Labels extends ColumnLabelProvider {
        private final Column column;

        Labels(Column column) {
            this.column = column;
        }

        @Override
        public String getText(@Nullable Object row) {
            return content.shown(String.valueOf(row), column);
        }

        @Override
        public @Nullable Color getBackground(@Nullable Object row) {
            String id = String.valueOf(row);
            if (content.fault(id, column).isPresent()) {
                return Ui.colour(Colours.tint(Colours.ERROR, 0.2));
            }
            return column.variant().isEmpty() || content.isInherited(id, column)
                    ? null
                    : Ui.colour(Colours.tint(Colours.VARIANT, 0.15));
        }

        @Override
        public @Nullable Font getFont(@Nullable Object row) {
            return Ui.font(12, !column.variant().isEmpty() && !content.isInherited(String.valueOf(row), column));
        }

        @Override
        public @Nullable String getToolTipText(@Nullable Object row) {
            String id = String.valueOf(row);
            String whole = getText(row);
            String tip = content.fault(id, column)
                    .orElse(
                            content.isInherited(id, column)
                                    ? text("parameters.inherited")
                                    : whole.length() < 10 ? "" : whole);
            return tip.isEmpty() ? null : Ui.literal(tip);
        }
    }

    private final class Editing extends EditingSupport {
        private final Column column;
        private final TextCellEditor editor = SpreadsheetKeys.editor(viewer.getTable());
        private String edited = "";

        Editing(Column column) {
            super(viewer);
            this.column = column;
            var input = (Text) editor.getControl();
            Ui.onCommit(input, viewer::applyEditorValue);
            switch (column.kind()) {
                case VALUE ->
                    Completion.attach(
                            input,
                            () -> Optional.of(edited).filter(rows::contains).map(id -> content.help(id, column)));
                case UNIT ->
                    Completion.attach(
                            input,
                            session,
                            () -> edited,
                            Field.UNIT,
                            () -> Category.MATERIAL,
                            viewer::applyEditorValue);
                case SCOPE -> Completion.offer(input, () -> content.choices(column), viewer::applyEditorValue);
                // What is chosen is a pattern, whose numbers are still to be changed.
                case UNCERTAINTY -> Completion.offer(input, () -> content.choices(column), () -> {});
                default -> {}
            }
        }

        @Override
        protected CellEditor getCellEditor(@Nullable Object row) {
            edited = String.valueOf(row);
            return editor;
        }

        @Override
        protected boolean canEdit(@Nullable Object row) {
            return true;
        }

        @Override
        protected Object getValue(@Nullable Object row) {
            return content.typed(String.valueOf(row), column);
        }

        @Override
        protected void setValue(@Nullable Object row, @Nullable Object value) {
            String typed = String.valueOf(value);
            if (rows.contains(edited) && !typed.equals(getValue(edited))) {
                content.set(edited, column, typed);
            }
        }
    }
}
