package org.heartwood.ui.diagram.internal;

import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;

/** Runs GEF's commands and keeps none: the session's history is the only undo stack. */
final class SessionCommands extends CommandStack {
    @Override
    public void execute(Command command) {
        // After the tool has finished with the event, because an edit may move the focus and rebuild parts.
        if (command != null && command.canExecute()) {
            Display.getCurrent().asyncExec(command::execute);
        }
    }
}
