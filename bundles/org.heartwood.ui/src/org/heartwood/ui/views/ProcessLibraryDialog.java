package org.heartwood.ui.views;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.InputDialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.edit.session.ProcessLibrary;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** Lists the user's saved processes and groups, to insert, rename or remove one. */
final class ProcessLibraryDialog extends Dialog {
    private static final int RENAME = IDialogConstants.CLIENT_ID;
    private static final int REMOVE = IDialogConstants.CLIENT_ID + 1;

    private final ProcessLibrary library;
    private List<Inventory> saved;
    private @Nullable Table table;

    ProcessLibraryDialog(ProcessLibrary library) {
        super(Ui.shell());
        this.library = library;
        saved = library.all();
    }

    /** Empty if the user cancels. */
    static Optional<String> askName(String title, String name) {
        var dialog = new InputDialog(
                Ui.front(), title, text("saved.name"), name, typed -> typed == null || typed.isBlank() ? "" : null);
        return dialog.open() == Window.OK ? Optional.of(dialog.getValue()) : Optional.empty();
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("saved.title"));
        Composite body = Ui.panel(Objects.requireNonNull(parent), 1, 14);
        GridDataFactory.fillDefaults().grab(true, true).hint(600, SWT.DEFAULT).applyTo(body);
        Label about = Ui.label(body, text("saved.about"), 12, false, Colours.INK);
        GridDataFactory.fillDefaults().hint(570, SWT.DEFAULT).applyTo(about);
        Table made = Ui.named(new Table(body, SWT.BORDER | SWT.FULL_SELECTION), "saved-processes", text("saved.title"));
        GridDataFactory.fillDefaults().grab(true, true).hint(100, 240).applyTo(made);
        made.setHeaderVisible(true);
        Tables.columns(made, List.of(text("saved.name"), text("saved.processes"), text("saved.lines")), 4, 6, -2);
        Meanings.giveColumns(made, "saved.name", "saved.processes", "saved.lines");
        made.addListener(SWT.Selection, event -> enableButtons());
        made.addListener(SWT.DefaultSelection, event -> buttonPressed(IDialogConstants.OK_ID));
        table = made;
        return body;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        Ui.named(createButton(parent, RENAME, text("saved.rename"), false), "rename-saved", text("saved.rename"));
        Ui.named(createButton(parent, REMOVE, text("saved.remove"), false), "remove-saved", text("saved.remove"));
        createButton(parent, IDialogConstants.CANCEL_ID, IDialogConstants.CLOSE_LABEL, false);
        createButton(parent, IDialogConstants.OK_ID, text("saved.insert"), true);
        fill();
    }

    private void fill() {
        Table rows = Objects.requireNonNull(table);
        rows.removeAll();
        for (Inventory each : saved) {
            new TableItem(rows, SWT.NONE).setText(new String[] {
                each.study().name(),
                each.processes().stream().map(ProcessEntry::name).collect(Collectors.joining(", ")),
                String.valueOf(each.processes().stream()
                        .mapToInt(process -> process.lines().size())
                        .sum())
            });
        }
        rows.setSelection(0);
        enableButtons();
    }

    private Optional<Inventory> chosen() {
        int row = Objects.requireNonNull(table).getSelectionIndex();
        return row < 0 ? Optional.empty() : Optional.of(saved.get(row));
    }

    private void enableButtons() {
        for (int id : new int[] {RENAME, REMOVE, IDialogConstants.OK_ID}) {
            getButton(id).setEnabled(chosen().isPresent());
        }
    }

    @Override
    protected void buttonPressed(int id) {
        Optional<Inventory> chosen = chosen();
        if (id == IDialogConstants.CANCEL_ID) {
            cancelPressed();
        } else if (chosen.isPresent() && id == IDialogConstants.OK_ID) {
            okPressed();
            library.insert(chosen.get());
        } else if (chosen.isPresent() && change(id, chosen.get().study().name())) {
            saved = library.all();
            fill();
        }
    }

    private boolean change(int button, String name) {
        return button == RENAME
                ? askName(text("saved.rename-title"), name)
                        .filter(other -> library.rename(name, other))
                        .isPresent()
                : MessageDialog.openConfirm(getShell(), text("saved.remove"), Ui.literal(text("saved.confirm", name)))
                        && library.remove(name);
    }
}
