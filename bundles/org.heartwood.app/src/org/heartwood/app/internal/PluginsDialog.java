package org.heartwood.app.internal;

import static org.heartwood.app.internal.Workbench.TEXT;
import static org.heartwood.app.internal.Workbench.text;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.RowLayout;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.edit.session.Workspace;
import org.heartwood.runtime.Plugins;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** Lists the plug-ins, and adds and removes the user's own. */
final class PluginsDialog extends Dialog {
    private final Workspace workspace;
    private final Plugins installed;
    private List<Plugins.Plugin> plugins = List.of();
    private boolean changed;

    PluginsDialog(Workspace workspace) {
        super(Ui.shell());
        this.workspace = workspace;
        installed = workspace.installation().plugins();
    }

    /** Opens the dialog, and says whether a plug-in was added or removed. */
    boolean changes() {
        read();
        open();
        return changed;
    }

    private void read() {
        plugins = workspace
                .await(TEXT.get("plugins.title"), progress -> installed.all())
                .orElse(plugins);
    }

    @Override
    protected boolean isResizable() {
        return true;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        createButton(parent, OK, text("plugins.close"), true);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("plugins.title"));
        var body = (Composite) super.createDialogArea(parent);
        Table table = Ui.named(new Table(body, SWT.BORDER | SWT.FULL_SELECTION), "plugins", text("plugins.title"));
        table.setHeaderVisible(true);
        Tables.columns(
                table,
                List.of(text("plugins.name"), text("plugins.version"), text("plugins.points"), text("plugins.state")),
                9,
                2,
                7,
                4);
        Meanings.giveColumns(table, "plugins.name", "plugins.version", "plugins.points", "plugins.state");
        GridDataFactory.fillDefaults().grab(true, true).hint(800, 300).applyTo(table);
        Label about = Ui.named(new Label(body, SWT.WRAP), "plugin-state", "");
        GridDataFactory.fillDefaults().hint(100, 56).applyTo(about);
        var buttons = new Composite(body, SWT.NONE);
        buttons.setLayout(new RowLayout());
        Button add = button(buttons, "add");
        Button remove = button(buttons, "remove");
        Supplier<Optional<Plugins.Plugin>> chosen = () ->
                table.getSelectionIndex() < 0 ? Optional.empty() : Optional.of(plugins.get(table.getSelectionIndex()));
        Runnable describe = () -> {
            about.setText(Ui.literal(chosen.get()
                    .flatMap(Plugins.Plugin::problem)
                    .map(Ui::show)
                    .orElse(text(
                            "plugins.about",
                            workspace.installation().folder().path().resolve("plugins")))));
            remove.setEnabled(chosen.get().flatMap(Plugins.Plugin::jar).isPresent());
        };
        Consumer<Workspace.Write> change = write -> {
            changed |= workspace.write(TEXT.get("plugins.title"), write);
            read();
            fill(table);
            describe.run();
            // A button that has been disabled would keep the keyboard.
            table.setFocus();
        };
        table.addListener(SWT.Selection, event -> describe.run());
        add.addListener(
                SWT.Selection,
                event -> Dialogs.chooseSource(text("plugins.choose"), List.of("jar"))
                        .ifPresent(jar -> {
                            List<Plugins.Added> added = new ArrayList<>();
                            change.accept(() -> added.add(installed.add(jar)));
                            added.forEach(each ->
                                    about.setText(Ui.literal(Ui.show(each.lack().orElse(each.text())))));
                        }));
        remove.addListener(
                SWT.Selection,
                event -> chosen.get()
                        .filter(plugin -> MessageDialog.openConfirm(
                                getShell(), text("plugins.title"), Ui.literal(text("plugins.question", plugin.name()))))
                        .flatMap(Plugins.Plugin::jar)
                        .ifPresent(jar -> change.accept(() -> installed.remove(String.valueOf(jar.getFileName())))));
        fill(table);
        describe.run();
        table.setFocus();
        return body;
    }

    private static Button button(Composite parent, String id) {
        Button button = Ui.named(new Button(parent, SWT.PUSH), id + "-plugin", text("plugins." + id));
        button.setText(text("plugins." + id));
        return button;
    }

    private void fill(Table table) {
        table.removeAll();
        for (Plugins.Plugin plugin : plugins) {
            String state = plugin.problem().isPresent()
                    ? "set-aside"
                    : !plugin.running() ? "waiting" : plugin.jar().isPresent() ? "own" : "built-in";
            new TableItem(table, SWT.NONE).setText(new String[] {
                plugin.name(), plugin.version(), Ui.show(plugin.contributions()), text("plugins." + state)
            });
        }
        table.select(0);
    }
}
