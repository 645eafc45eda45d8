package org.heartwood.ui.diagram.internal;

import java.util.Optional;
import java.util.function.Supplier;
import org.eclipse.gef.commands.Command;
import org.heartwood.edit.History;

/** A gesture's edit. GEF makes one at each move of the pointer, shows whether it can be executed, and executes the last. */
final class EditCommand extends Command {
    private final Supplier<Boolean> possible;
    private final Runnable action;

    private EditCommand(Supplier<Boolean> possible, Runnable action) {
        this.possible = possible;
        this.action = action;
    }

    static EditCommand always(Runnable action) {
        return new EditCommand(() -> true, action);
    }

    static EditCommand refused(DiagramPage page, String reason) {
        return new EditCommand(() -> page.objections.answer(Optional.of(reason)), () -> {});
    }

    /**
     * An action that is possible if the study accepts its edit.
     *
     * @param intent all that the answer depends on, so that the edit is tried only once while the pointer is over one target
     */
    static EditCommand checked(DiagramPage page, Object intent, History.Edit edit, Runnable action) {
        return new EditCommand(() -> page.objections.accept(intent, edit), action);
    }

    static EditCommand of(DiagramPage page, String label, Object intent, History.Edit edit) {
        return checked(page, intent, edit, () -> page.session.edit(label, edit));
    }

    @Override
    public boolean canExecute() {
        return possible.get();
    }

    @Override
    public void execute() {
        action.run();
    }
}
