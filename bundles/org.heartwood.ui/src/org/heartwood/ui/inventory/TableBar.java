package org.heartwood.ui.inventory;

import static org.heartwood.ui.Ui.text;

import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.eclipse.swt.widgets.Text;
import org.heartwood.edit.table.InventoryTable;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/** Above the table: the find box, the chief actions, and how many rows are hidden. */
final class TableBar {
    /** A search waits so long for the next key. */
    private static final int PAUSE_MS = 200;

    private final InventoryPage page;
    private final Text find;
    private final Button haulage;
    private final Button allProducts;
    private final Link count;
    private final Runnable search = this::search;
    private String sought = "";

    TableBar(Composite parent, InventoryPage page, TableActions actions) {
        this.page = page;
        Composite bar = Ui.panel(parent, 6, 4);
        GridDataFactory.fillDefaults().grab(true, false).applyTo(bar);
        find = Ui.named(
                new Text(bar, SWT.SEARCH | SWT.ICON_SEARCH | SWT.ICON_CANCEL),
                "inventory.find",
                text("inventory.find"));
        find.setMessage(text("inventory.find"));
        GridDataFactory.swtDefaults().hint(130, SWT.DEFAULT).applyTo(find);
        find.addListener(SWT.Modify, event -> event.display.timerExec(PAUSE_MS, search));
        find.addListener(SWT.DefaultSelection, event -> {
            if (event.detail != SWT.ICON_CANCEL) {
                enterTable();
            }
        });
        find.addListener(SWT.KeyDown, event -> {
            if (event.keyCode == SWT.ESC) {
                find.setText("");
            }
            if (event.keyCode == SWT.ESC || event.keyCode == SWT.ARROW_DOWN) {
                event.doit = false;
                enterTable();
            }
        });
        Ui.button(bar, "inventory.filter", () -> actions.filter(page.view().focusColumn()));
        Ui.button(bar, "inventory.columns", actions::chooseColumns);
        haulage = Ui.button(bar, "inventory.haulage", actions::setHaulage);
        allProducts = Ui.named(new Button(bar, SWT.CHECK), "inventory.all-products", text("inventory.all-products"));
        allProducts.setText(text("inventory.all-products"));
        allProducts.setLayoutData(new GridData());
        allProducts.addListener(
                SWT.Selection, event -> page.arrange(() -> page.table.showAllProducts(allProducts.getSelection())));
        count = Ui.named(new Link(bar, SWT.NONE), "inventory.count", text("inventory.clear"));
        count.setLinkForeground(Ui.colour(Colours.ACCENT));
        count.addListener(SWT.Selection, event -> clear());
        GridDataFactory.swtDefaults()
                .align(SWT.END, SWT.CENTER)
                .grab(true, false)
                .applyTo(count);
        for (Control control : bar.getChildren()) {
            control.setFont(Ui.font(12, false));
        }
    }

    private void search() {
        if (!find.isDisposed() && !sought.equals(find.getText())) {
            sought = find.getText();
            page.arrange(() -> page.table.find(sought));
        }
    }

    private void enterTable() {
        search();
        if (!page.view().hasSelection()) {
            page.view().widget().setSelection(0);
            page.select();
        }
        page.focus();
    }

    void startFinding() {
        find.setFocus();
        find.selectAll();
    }

    /** Ends the search and all filters. */
    void clear() {
        sought = "";
        find.setText("");
        page.arrange(page.table::clearFilters);
        page.focus();
    }

    void refresh() {
        InventoryTable table = page.table;
        haulage.setEnabled(page.view().hasSelection());
        int shown = table.rows().size();
        String said = table.isFiltered()
                ? text("inventory.hidden", table.hiddenCount(), shown + table.hiddenCount()) + " "
                        + Ui.anchor(text("inventory.clear"))
                : text("inventory.rows", shown);
        var data = (GridData) allProducts.getLayoutData();
        if (!said.equals(count.getText()) || data.exclude == table.hasManyProducts()) {
            count.setText(said);
            count.setForeground(Ui.colour(table.isFiltered() ? Colours.INK : Colours.MUTED));
            data.exclude = !table.hasManyProducts();
            allProducts.setVisible(!data.exclude);
            count.getParent().layout();
        }
    }
}
