package org.heartwood.ui.diagram.internal;

import org.eclipse.gef.commands.Command;
import org.eclipse.gef.commands.CommandStack;
import org.eclipse.swt.widgets.Display;

/** Hands GEF's commands to the session, whose history is the only undo stack. */
final class SessionCommands extends CommandStack {
    /** A gesture's edit, which GEF builds while the pointer moves and runs when it is released. */
    static final class Gesture extends Command {
        private final Runnable action;

        Gesture(Runnable action) {
            this.action = action;
        }

        @Override
        public void execute() {
            action.run();
        }
    }

    @Override
    public void execute(Command command) {
        // After the tool has finished with the event, because an edit may move the focus and rebuild parts.
        if (command != null && command.canExecute()) {
            Display.getCurrent().asyncExec(command::execute);
        }
    }
}
