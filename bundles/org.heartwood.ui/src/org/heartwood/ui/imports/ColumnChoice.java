package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Shell;
import org.heartwood.ui.Ui;

/** Asks which column holds the factors, where a table has several in CO2e. None is chosen beforehand. */
final class ColumnChoice extends Dialog {
    private static final int WIDTH = 460;

    private final List<List<String>> tables;
    private final List<String> chosen;
    private boolean others;

    private ColumnChoice(Shell parent, List<List<String>> tables) {
        super(parent);
        this.tables = tables;
        chosen = new ArrayList<>(Collections.nCopies(tables.size(), ""));
    }

    /** The headings in order of preference, or empty if the user cancels. It asks nothing if there is no choice. */
    static Optional<List<String>> ask(Shell parent, List<List<String>> tables) {
        var dialog = new ColumnChoice(parent, tables);
        if (!tables.isEmpty() && dialog.open() != OK) {
            return Optional.empty();
        }
        return Optional.of(Stream.concat(
                        dialog.chosen.stream(),
                        tables.stream().filter(table -> dialog.others).flatMap(List::stream))
                .distinct()
                .toList());
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("library.column"));
        var body = (Composite) super.createDialogArea(parent);
        GridLayoutFactory.swtDefaults().margins(14, 14).spacing(8, 10).applyTo(body);
        var about = new Label(body, SWT.WRAP);
        about.setText(text("library.column-about"));
        GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(about);
        for (int i = 0; i < tables.size(); i++) {
            int table = i;
            Combo columns = Ui.named(new Combo(body, SWT.READ_ONLY), "library-column-" + i, text("library.column"));
            columns.setItems(tables.get(i).toArray(String[]::new));
            GridDataFactory.fillDefaults().hint(WIDTH, SWT.DEFAULT).applyTo(columns);
            columns.addListener(SWT.Selection, event -> {
                chosen.set(table, columns.getText());
                getButton(IDialogConstants.OK_ID).setEnabled(!chosen.contains(""));
            });
        }
        Button fallBack = Ui.named(new Button(body, SWT.CHECK), "library-column-others", text("library.column-others"));
        fallBack.setText(text("library.column-others"));
        fallBack.addListener(SWT.Selection, event -> others = fallBack.getSelection());
        return body;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        super.createButtonsForButtonBar(parent);
        getButton(IDialogConstants.OK_ID).setEnabled(false);
    }
}
