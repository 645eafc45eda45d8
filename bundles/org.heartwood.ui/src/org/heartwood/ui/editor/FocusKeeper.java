package org.heartwood.ui.editor;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Shell;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPart;
import org.heartwood.ui.Ui;

/**
 * Keeps the keyboard alive. SWT passes the focus on from a control that is disabled or disposed of only while its shell is
 * active. If a dialog was in front, no control has it afterwards, and GTK then delivers no key at all.
 */
final class FocusKeeper {
    private FocusKeeper() {}

    static void install(IWorkbench workbench) {
        Display display = workbench.getDisplay();
        // Later, because SWT gives the focus back only after it has told of the activation.
        display.addFilter(
                SWT.Activate,
                event -> display.asyncExec(() -> {
                    if (!workbench.isClosing() && workbench.getWorkbenchWindowCount() > 0) {
                        restore(display);
                    }
                }));
    }

    private static void restore(Display display) {
        Shell front = Ui.front();
        if (display.getActiveShell() != front || display.getFocusControl() != null) {
            return;
        }
        if (front == Ui.shell()) {
            Optional.ofNullable(Ui.page()).map(page -> page.getActivePart()).ifPresent(IWorkbenchPart::setFocus);
        }
        if (display.getFocusControl() == null) {
            front.setFocus();
        }
    }
}
