package org.heartwood.app.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.jface.action.Action;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.heartwood.ui.Ui;

/** Runs the menus' shortcuts before the focused control can take them, which a table or a text field otherwise may. */
final class Shortcuts {
    private static final Map<Integer, Action> ACTIONS = new HashMap<>();

    private Shortcuts() {}

    static void add(Action action) {
        ACTIONS.put(action.getAccelerator(), action);
    }

    static void install(Display display) {
        display.addFilter(SWT.KeyDown, event -> {
            int key =
                    event.keyCode >= 'a' && event.keyCode <= 'z' ? Character.toUpperCase(event.keyCode) : event.keyCode;
            Action action = key == 0 ? null : ACTIONS.get(event.stateMask & SWT.MODIFIER_MASK | key);
            boolean inWindow = event.widget instanceof Control control && control.getShell() == Ui.shell();
            // A dialog's text fields get Select all too, which not every platform gives them.
            if (action != null && (inWindow || key == 'A' && event.widget instanceof Text)) {
                event.doit = false;
                event.type = SWT.None;
                display.asyncExec(action::run);
            }
        });
    }
}
