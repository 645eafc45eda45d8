package org.heartwood.ui.inventory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.contexts.IContextActivation;
import org.eclipse.ui.contexts.IContextService;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.table.Column;
import org.heartwood.edit.table.InventoryTable;
import org.heartwood.edit.table.Layout;
import org.heartwood.edit.table.TableEdits;
import org.heartwood.model.Element;
import org.heartwood.model.UnitProcess;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;

/** Every output and line in one table that works like a spreadsheet. */
public final class InventoryPage implements SessionPage {
    /** While the table has the keyboard, its keys go before the window's. */
    private static final String KEYS = "org.heartwood.inventory";

    /** A new table is made in less time than GTK takes to remove more rows than this. */
    private static final int MANY_ROWS = 2000;

    final Session session;
    final InventoryTable table;
    final TableEdits edits;
    private final Composite root;
    private final TableBar bar;
    private final TableActions actions;
    private TableView view;
    private boolean ofBills;
    private boolean selecting;

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new InventoryPage(parent, site);
        }
    }

    private InventoryPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        root = Ui.panel(parent, 1, 0);
        ((GridLayout) root.getLayout()).verticalSpacing = 0;
        ofBills = InventoryTable.isOfBills(session.study());
        table = new InventoryTable(session, Layouts.stored(ofBills, pluginColumns()), this::update);
        edits = new TableEdits(session, table);
        actions = new TableActions(this, site);
        bar = new TableBar(root, this, actions);
        Ui.onDispose(root, Layouts::save);
        view = createView();
    }

    private TableView createView() {
        var made = new TableView(root, this);
        Table widget = made.widget();
        widget.addListener(SWT.Selection, event -> select());
        Ui.contextMenu(widget, actions::fill);
        IContextService contexts = PlatformUI.getWorkbench().getService(IContextService.class);
        List<IContextActivation> active = new ArrayList<>();
        for (int type : List.of(SWT.FocusIn, SWT.FocusOut, SWT.Dispose)) {
            widget.addListener(type, event -> {
                active.forEach(contexts::deactivateContext);
                active.clear();
                if (type == SWT.FocusIn) {
                    active.add(contexts.activateContext(KEYS));
                }
            });
        }
        return made;
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        view.widget().setFocus();
    }

    /** For a distance, it asks for the haulage of the selected material, wherever that has none. */
    @Override
    public void focus(Field field) {
        List<String> ids = session.selection().stream()
                .filter(id -> field == Field.DISTANCE)
                .flatMap(id -> table.unhauledLike(id).stream())
                .toList();
        if (!ids.isEmpty()) {
            bar.clear();
            table.keep(ids);
            session.select(ids);
            actions.setHaulage();
        }
    }

    TableView view() {
        return view;
    }

    TableBar bar() {
        return bar;
    }

    @Override
    public void refresh(Session.Change change) {
        if (change == Session.Change.EDITED) {
            table.edited();
            if (ofBills != InventoryTable.isOfBills(session.study())) {
                ofBills = !ofBills;
                show(Layouts.stored(ofBills, pluginColumns()));
            }
            update();
        } else if (change == Session.Change.CALCULATED) {
            table.calculated();
            update();
        } else if (change == Session.Change.SELECTED && !selecting) {
            follow();
        }
    }

    private void update() {
        if (root.isDisposed()) {
            return;
        }
        if (view.refresh()) {
            follow();
        }
        bar.refresh();
    }

    /** Changes the order or the filters. A row that is hidden by it is no longer selected. */
    void arrange(Runnable change) {
        view.commit();
        int before = table.rows().size();
        change.run();
        if (before - table.rows().size() > MANY_ROWS) {
            show(table.layout());
        }
        update();
        select();
    }

    private List<Column> pluginColumns() {
        return Column.ofPlugins(session.workspace().catalog().fields());
    }

    Layout usualLayout() {
        return Layouts.usual(ofBills, pluginColumns());
    }

    /** Shows and remembers the user's choice of columns. */
    void choose(Layout layout) {
        Layouts.store(ofBills, pluginColumns(), layout);
        arrange(() -> show(layout));
    }

    void resized(Column column, int width) {
        table.layout(table.layout().withWidth(column, width));
        Layouts.store(ofBills, pluginColumns(), table.layout());
    }

    private void show(Layout layout) {
        boolean focused = view.widget().isFocusControl();
        TableView former = view;
        table.layout(layout);
        view = createView();
        view.takeOver(former);
        root.layout(true, true);
        follow();
        if (focused) {
            focus();
        }
    }

    /** Makes the selected rows the study's selection. */
    void select() {
        selecting = true;
        session.select(view.selected());
        selecting = false;
        bar.refresh();
    }

    /** A selected process shows as its first output's row. */
    private void follow() {
        view.select(session.selection().stream()
                .flatMap(id -> session.element(id).stream())
                .map(element -> element instanceof UnitProcess process
                                && !process.getOutputs().isEmpty()
                        ? process.getOutputs().get(0)
                        : element)
                .map(Element::getId)
                .collect(Collectors.toSet()));
        bar.refresh();
    }
}
