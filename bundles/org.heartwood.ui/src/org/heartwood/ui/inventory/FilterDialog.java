package org.heartwood.ui.inventory;

import static org.heartwood.ui.Ui.text;

import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heartwood.edit.table.Column;
import org.heartwood.edit.table.InventoryTable;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** Chooses the values of a column whose rows are shown. While something is searched for, only the values listed count. */
final class FilterDialog extends Dialog {
    private final InventoryTable table;
    private final Set<String> ticked = new HashSet<>();
    private Column column;
    private Map<String, Integer> counts = Map.of();
    private List<String> listed = List.of();

    FilterDialog(InventoryTable table, Column column) {
        super(Ui.shell());
        this.table = table;
        this.column = column;
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        getShell().setText(text("inventory.filter.title"));
        List<Column> columns = table.layout().columns();
        Combo choice = Ui.named(new Combo(area, SWT.READ_ONLY), "filter.column", text("inventory.filter.column"));
        choice.setItems(columns.stream().map(TableView::heading).toArray(String[]::new));
        choice.select(columns.indexOf(column));
        GridDataFactory.fillDefaults().applyTo(choice);
        Text search = Ui.named(
                new Text(area, SWT.SEARCH | SWT.ICON_SEARCH), "filter.search", text("inventory.filter.search"));
        search.setMessage(text("inventory.filter.search"));
        GridDataFactory.fillDefaults().applyTo(search);
        Button all = Ui.named(new Button(area, SWT.CHECK), "filter.all", text("inventory.filter.all"));
        all.setText(text("inventory.filter.all"));
        Table list = createList(area);
        Runnable changed = () -> {
            all.setSelection(ticked.containsAll(listed));
            list.setItemCount(listed.size());
            list.clearAll();
        };
        choice.addListener(SWT.Selection, event -> {
            read(columns.get(choice.getSelectionIndex()));
            search.setText("");
            changed.run();
        });
        search.addListener(SWT.Modify, event -> {
            String sought = search.getText().strip().toLowerCase(Locale.ROOT);
            listed = counts.keySet().stream()
                    .filter(value -> label(value).toLowerCase(Locale.ROOT).contains(sought))
                    .toList();
            if (!sought.isEmpty()) {
                ticked.addAll(listed);
            }
            changed.run();
        });
        search.addListener(SWT.DefaultSelection, event -> okPressed());
        all.addListener(SWT.Selection, event -> {
            listed.forEach(value -> tick(value, all.getSelection()));
            changed.run();
        });
        list.addListener(SWT.Selection, event -> {
            if (event.detail == SWT.CHECK && event.item instanceof TableItem item) {
                tick(listed.get(list.indexOf(item)), item.getChecked());
                all.setSelection(ticked.containsAll(listed));
            }
        });
        read(column);
        changed.run();
        search.setFocus();
        return area;
    }

    private Table createList(Composite area) {
        Table list = Ui.named(
                new Table(area, SWT.CHECK | SWT.VIRTUAL | SWT.BORDER | SWT.FULL_SELECTION),
                "filter.values",
                text("inventory.filter.title"));
        GridDataFactory.fillDefaults().grab(true, true).hint(420, 280).applyTo(list);
        list.setHeaderVisible(true);
        Tables.columns(list, List.of(text("inventory.filter.value"), text("inventory.filter.rows")), 5, -1);
        Meanings.giveColumns(list, "filter.value", "filter.rows");
        list.addListener(SWT.SetData, event -> {
            var item = (TableItem) event.item;
            String value = listed.get(event.index);
            item.setText(new String[] {label(value), String.valueOf(counts.get(value))});

            item.setChecked(ticked.contains(value));
        });
        return list;
    }

    private static String label(String value) {
        return value.isEmpty() ? text("inventory.filter.blanks") : value;
    }

    private void tick(String value, boolean on) {
        if (on) {
            ticked.add(value);
        } else {
            ticked.remove(value);
        }
    }

    private void read(Column chosen) {
        column = chosen;
        counts = table.choices(chosen);
        // Blanks first, where they are found without scrolling.
        listed = counts.keySet().stream()
                .sorted(Comparator.comparing(value -> !value.isEmpty()))
                .toList();
        Map<String, Integer> ordered = new LinkedHashMap<>();
        listed.forEach(value -> ordered.put(value, counts.get(value)));
        counts = ordered;
        ticked.clear();
        ticked.addAll(table.filter(chosen).orElse(counts.keySet()));
    }

    Column column() {
        return column;
    }

    /** Empty if every value is ticked. */
    Optional<Set<String>> passing() {
        Set<String> passing = listed.stream().filter(ticked::contains).collect(Collectors.toSet());
        return passing.size() == counts.size() ? Optional.empty() : Optional.of(passing);
    }
}
