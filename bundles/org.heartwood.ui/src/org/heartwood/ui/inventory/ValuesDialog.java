package org.heartwood.ui.inventory;

import static org.heartwood.ui.Ui.text;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heartwood.edit.Cell;
import org.heartwood.edit.table.Column;
import org.heartwood.model.Exchange;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;

/** Asks for values to give to all the selected rows. A field starts with what they have in common. */
final class ValuesDialog extends Dialog {
    private final InventoryPage page;
    private final List<String> ids;
    private final String title;
    private final String about;
    private final Map<Cell, Optional<String>> common = new LinkedHashMap<>();
    private final Map<Cell, String> typed = new LinkedHashMap<>();

    ValuesDialog(InventoryPage page, List<String> ids, List<Cell> cells, String title, String about) {
        super(Ui.shell());
        this.page = page;
        this.ids = ids;
        this.title = title;
        this.about = about;
        cells.forEach(cell -> common.put(cell, page.edits.common(ids, cell)));
        common.forEach((cell, value) -> typed.put(cell, value.orElse("")));
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        var area = (Composite) super.createDialogArea(parent);
        getShell().setText(title);
        ((GridLayout) area.getLayout()).numColumns = 2;
        var label = new Label(area, SWT.WRAP);
        label.setText(about);
        GridDataFactory.fillDefaults().span(2, 1).hint(460, SWT.DEFAULT).applyTo(label);
        common.forEach((cell, value) -> {
            String heading = TableView.heading(Column.of(cell));
            new Label(area, SWT.NONE).setText(heading);
            Text input = Meanings.give(
                    Ui.named(new Text(area, SWT.BORDER), "value." + cell.key(), heading), Meaning.of(cell));
            GridDataFactory.fillDefaults().grab(true, false).applyTo(input);
            input.setText(typed.get(cell));
            input.addListener(SWT.FocusIn, event -> input.selectAll());
            input.setMessage(value.isEmpty() ? text("inventory.various") : "");
            input.addListener(SWT.Modify, event -> typed.put(cell, input.getText()));
            Optional<Exchange> first = ids.stream()
                    .flatMap(id -> page.table.row(id).stream())
                    .filter(cell::appliesTo)
                    .findFirst();
            CellEditing.complete(input, page.session, cell, () -> first, () -> {});
        });
        return area;
    }

    /** What was typed for a cell, unless all the rows hold that already. */
    Optional<String> typed(Cell cell) {
        return Optional.of(typed.get(cell)).filter(value -> !common.get(cell).equals(Optional.of(value)));
    }

    /** Without the fields that were left as they started. */
    Map<Cell, String> changed() {
        Map<Cell, String> changed = new LinkedHashMap<>(typed);
        changed.entrySet()
                .removeIf(field -> field.getValue()
                        .strip()
                        .equals(common.get(field.getKey()).orElse("")));
        return changed;
    }
}
