package org.heartwood.ui.impacts;

import static org.heartwood.ui.impacts.ImpactMessages.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heartwood.edit.session.MethodLibrary;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.graphics.Colours;
import org.heartwood.method.MethodImport;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;

/** Imports an impact method or a mapping. It asks for a name, and shows what was read before it stores that. */
public final class MethodDialog extends Dialog {
    private final MethodLibrary library;
    private final List<Path> files;
    private Supplier<Optional<MethodImport>> reading = Optional::empty;
    private Optional<MethodImport.Summary> stored = Optional.empty();

    private MethodDialog(Workspace workspace, List<Path> files) {
        super(Ui.front());
        library = new MethodLibrary(workspace);
        this.files = files;
    }

    /** Asks for the files. */
    public static void open(Workspace workspace, Optional<Session> session) {
        open(
                workspace,
                session,
                Dialogs.chooseSources(
                        text("method.title"), List.of("zip", "xml", "csv", "gz", "xlsx", "json"), Optional.empty()));
    }

    /** A study that has no method takes the new one. */
    public static void open(Workspace workspace, Optional<Session> session, List<Path> files) {
        if (files.isEmpty()) {
            return;
        }
        var dialog = new MethodDialog(workspace, files);
        dialog.open();
        dialog.stored
                .filter(summary -> !summary.isMapping())
                .ifPresent(summary -> session.map(Session::indicator)
                        .filter(shown -> shown.method().isEmpty())
                        .ifPresent(shown -> shown.useMethod(summary.id())));
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("method.title"));
        var area = (Composite) super.createDialogArea(parent);
        ((GridLayout) area.getLayout()).numColumns = 2;
        List<String> names =
                files.stream().map(file -> String.valueOf(file.getFileName())).toList();
        GridDataFactory.fillDefaults()
                .span(2, 1)
                .hint(520, SWT.DEFAULT)
                .applyTo(Ui.label(area, text("method.about", names), 12, false, Colours.INK));
        Text name = field(area, "method.name");
        name.setText(names.get(0).replaceFirst("\\.\\w+$", ""));
        name.selectAll();
        Text pick = field(area, "method.pick");
        pick.setMessage(text("method.pick-hint"));
        reading = () -> library.read(files, name.getText(), pick.getText().strip());
        return area;
    }

    private static Text field(Composite area, String key) {
        new Label(area, SWT.NONE).setText(text(key));
        Text field = Ui.named(new Text(area, SWT.BORDER), key, text(key));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(field);
        return field;
    }

    /** It stays open after a fault, which another name or choice may mend. */
    @Override
    protected void okPressed() {
        stored = reading.get().filter(this::isWanted).filter(library::store).map(MethodImport::summary);
        if (stored.isPresent()) {
            super.okPressed();
        }
    }

    private boolean isWanted(MethodImport read) {
        List<String> lines =
                new ArrayList<>(read.summary().lines().stream().map(Ui::show).toList());
        lines.add(text(read.replaces() ? "method.replace" : "method.keep"));
        return MessageDialog.openConfirm(getShell(), text("method.read"), Ui.literal(String.join("\n\n", lines)));
    }
}
