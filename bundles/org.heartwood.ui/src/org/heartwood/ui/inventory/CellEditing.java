package org.heartwood.ui.inventory;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.viewers.CellEditor;
import org.eclipse.jface.viewers.EditingSupport;
import org.eclipse.jface.viewers.TableViewer;
import org.eclipse.jface.viewers.TextCellEditor;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.edit.Cell;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.Column;
import org.heartwood.edit.table.FormulaHelp;
import org.heartwood.model.Exchange;
import org.heartwood.store.Elements;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Completion;
import org.heartwood.ui.widgets.SpreadsheetKeys;

/** Edits one column in place. Ctrl+Enter gives what is typed to all the selected rows. */
final class CellEditing extends EditingSupport {
    private final InventoryPage page;
    private final TableView view;
    private final Cell cell;
    private final TextCellEditor editor;
    /** The row whose editor is open, which may have moved by the time that it closes. Empty for the row at the end. */
    private Optional<Exchange> edited = Optional.empty();

    private int editedAt;
    private boolean forAll;

    CellEditing(InventoryPage page, TableView view, TableViewer viewer, Cell cell) {
        super(viewer);
        this.page = page;
        this.view = view;
        this.cell = cell;
        editor = SpreadsheetKeys.editor(viewer.getTable());
        var input = (Text) editor.getControl();
        input.addListener(SWT.Traverse, event -> {
            if (event.detail == SWT.TRAVERSE_RETURN && (event.stateMask & SWT.MOD1) != 0) {
                event.detail = SWT.TRAVERSE_NONE;
                event.doit = true;
                forAll = true;
                viewer.applyEditorValue();
                forAll = false;
            } else if (event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS) {
                view.revealNext(editedAt, Column.of(cell), event.detail == SWT.TRAVERSE_TAB_NEXT ? 1 : -1);
            }
        });
        Ui.onCommit(input, viewer::applyEditorValue);
        complete(input, page.session, cell, () -> edited, viewer::applyEditorValue);
    }

    /** Offers the keywords, units, factors or parameters that suit a cell of the row. */
    static void complete(Text input, Session session, Cell cell, Supplier<Optional<Exchange>> row, Runnable chosen) {
        if (!cell.choices().isEmpty()) {
            Completion.attach(input, cell.choices().stream().map(Ui::show).toList(), chosen);
        } else if (cell.declared().isPresent()) {
            PluginField field = cell.declared().get();
            if (field.kind() == PluginField.Kind.NUMBER) {
                Completion.attach(input, () -> row.get().flatMap(each -> FormulaHelp.of(session, each.getId(), field)));
            }
        } else if (cell.field().isPresent()) {
            Field field = cell.field().get();
            Completion.attach(
                    input,
                    session,
                    () -> row.get().map(Exchange::getId).orElse(session.study().getId()),
                    field,
                    () -> Completion.role(field, row.get().map(Elements::type).orElse(EntryType.MATERIAL)),
                    chosen);
        }
    }

    @Override
    protected CellEditor getCellEditor(@Nullable Object element) {
        edited = view.row(element);
        editedAt = (Integer) Objects.requireNonNull(element);
        view.reveal(Column.of(cell));
        return editor;
    }

    @Override
    protected boolean canEdit(@Nullable Object element) {
        return view.canEdit(element, cell);
    }

    @Override
    protected Object getValue(@Nullable Object element) {
        return edited.map(row -> cell.get(row, Ui.locale())).orElse("");
    }

    @Override
    protected void setValue(@Nullable Object element, @Nullable Object value) {
        String typed = String.valueOf(value);
        if (edited.isEmpty()) {
            if (!typed.isBlank()) {
                // After the editor has closed, because the rows change under it.
                Display.getCurrent().asyncExec(() -> addRow(typed));
            }
        } else if (forAll) {
            page.edits.set(view.selected(), cell, typed);
        } else if (edited.get().eContainer() != null && !typed.equals(getValue(element))) {
            page.edits.type(edited.get().getId(), cell, typed);
        }
    }

    private void addRow(String typed) {
        getViewer().cancelEditing();
        if (page.edits.add(cell, typed)) {
            page.view().edit(page.session.selection().get(0), cell.equals(Cell.NAME) ? Cell.AMOUNT : Cell.NAME);
        }
    }
}
