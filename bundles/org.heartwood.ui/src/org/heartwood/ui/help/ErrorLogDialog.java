package org.heartwood.ui.help;

import static org.heartwood.ui.help.ManualWindow.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.resource.JFaceResources;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Text;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/** Shows the whole log of an unexpected error, for the user to send if they wish. The window can be used meanwhile. */
public final class ErrorLogDialog extends Dialog {
    private static final int COPY = IDialogConstants.CLIENT_ID;

    private final String log;
    private final Optional<Path> file;

    /** {@code file} is where the log has been written, if it could be. */
    public ErrorLogDialog(String log, Optional<Path> file) {
        super(Ui.shell());
        this.log = log;
        this.file = file;
        setShellStyle(SWT.DIALOG_TRIM | SWT.RESIZE | SWT.MODELESS);
        setBlockOnOpen(false);
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("error.title"));
        var area = (Composite) super.createDialogArea(parent);
        for (String words : List.of(
                text("error.about"), file.map(path -> text("error.file", path)).orElse(text("error.no-file")))) {
            GridDataFactory.fillDefaults()
                    .hint(640, SWT.DEFAULT)
                    .applyTo(Ui.label(area, words, 13, false, Colours.INK));
        }
        Text shown = Ui.named(
                new Text(area, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.H_SCROLL | SWT.V_SCROLL),
                "error-log",
                text("error.title"));
        shown.setFont(JFaceResources.getTextFont());
        shown.setText(log);
        GridDataFactory.fillDefaults().grab(true, true).hint(640, 240).applyTo(shown);
        return area;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        Ui.named(createButton(parent, COPY, text("error.copy"), false), "error-copy", text("error.copy"));
        createButton(parent, IDialogConstants.CANCEL_ID, text("error.close"), true);
    }

    @Override
    protected void buttonPressed(int button) {
        if (button == COPY) {
            Ui.copy(log);
        } else {
            close();
        }
    }
}
