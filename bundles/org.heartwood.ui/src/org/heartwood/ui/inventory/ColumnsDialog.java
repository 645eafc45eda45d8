package org.heartwood.ui.inventory;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.viewers.ArrayContentProvider;
import org.eclipse.jface.viewers.CheckboxTableViewer;
import org.eclipse.jface.viewers.LabelProvider;
import org.eclipse.jface.viewers.StructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.heartwood.edit.table.Column;
import org.heartwood.edit.table.Layout;
import org.heartwood.ui.Ui;

/** Chooses the table's columns and their order. */
final class ColumnsDialog extends Dialog {
    private final Layout usual;
    private final List<Column> order = new ArrayList<>();
    private final Set<Column> ticked = new HashSet<>();
    private Layout start;

    ColumnsDialog(Layout present, Layout usual) {
        super(Ui.shell());
        start = present;
        this.usual = usual;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        getShell().setText(text("inventory.columns.title"));
        ((GridLayout) area.getLayout()).numColumns = 2;
        var about = new Label(area, SWT.WRAP);
        about.setText(text("inventory.columns.about"));
        GridDataFactory.fillDefaults().span(2, 1).hint(440, SWT.DEFAULT).applyTo(about);
        CheckboxTableViewer list = CheckboxTableViewer.newCheckList(area, SWT.BORDER | SWT.SINGLE);
        Ui.named(list.getTable(), "columns", text("inventory.columns.title")).setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults().grab(true, true).hint(300, 380).applyTo(list.getTable());
        list.setContentProvider(ArrayContentProvider.getInstance());
        list.setLabelProvider(LabelProvider.createTextProvider(column -> column instanceof Column.Figure figure
                ? text("inventory.columns.calculated", TableView.heading(figure))
                : TableView.heading((Column) column)));
        list.addCheckStateListener(event -> {
            var column = (Column) event.getElement();
            if (event.getChecked()) {
                ticked.add(column);
            } else {
                ticked.remove(column);
            }
            getButton(IDialogConstants.OK_ID).setEnabled(!ticked.isEmpty());
        });
        var buttons = new Composite(area, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        Ui.button(buttons, "inventory.columns.up", () -> move(list, -1));
        Ui.button(buttons, "inventory.columns.down", () -> move(list, 1));
        Ui.button(buttons, "inventory.columns.usual", () -> {
            start = usual;
            read(list);
            getButton(IDialogConstants.OK_ID).setEnabled(true);
        });
        for (Control button : buttons.getChildren()) {
            GridDataFactory.fillDefaults().applyTo(button);
        }
        read(list);
        return area;
    }

    /** Those that are shown come first, then the usual and the calculated ones. */
    private void read(CheckboxTableViewer list) {
        order.clear();
        Stream.of(
                        start.columns(),
                        Layout.BILL.columns(),
                        usual.columns(),
                        List.<Column>of(Column.Figure.values()),
                        Column.all())
                .flatMap(List::stream)
                .distinct()
                .forEach(order::add);
        ticked.clear();
        ticked.addAll(start.columns());
        list.setInput(order);
        list.setCheckedElements(ticked.toArray());
    }

    /** A ticked column goes past the next ticked one, since only those have a place in the table. */
    private void move(CheckboxTableViewer list, int step) {
        if (!(list.getStructuredSelection().getFirstElement() instanceof Column column)) {
            return;
        }
        int to = order.indexOf(column) + step;
        while (to >= 0 && to < order.size() && !ticked.contains(order.get(to))) {
            to += step;
        }
        if (to >= 0 && to < order.size()) {
            order.remove(column);
            order.add(to, column);
            list.refresh();
            list.setSelection(new StructuredSelection(column), true);
        }
    }

    Layout chosen() {
        return start.with(order.stream().filter(ticked::contains).toList());
    }
}
