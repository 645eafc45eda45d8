package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.ComponentEditPolicy;
import org.eclipse.gef.requests.GroupRequest;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.session.Session;
import org.heartwood.model.DownstreamExchange;
import org.heartwood.model.LineExchange;

/**
 * Deletes elements, and unlinks downstream processes from their product. The commands of several parts chain into one, so that
 * they make one step of the history.
 */
final class DeleteCommand extends Command {
    private final Session session;
    private final Set<String> deleted = new LinkedHashSet<>();
    private final Set<String> unlinked = new LinkedHashSet<>();

    DeleteCommand(Session session, List<String> ids) {
        this.session = session;
        deleted.addAll(ids);
    }

    /** Deleting haulage leaves its line, and deleting a downstream link leaves its process. */
    static EditPolicy policy(Session session) {
        return new ComponentEditPolicy() {
            @Override
            protected Command getDeleteCommand(GroupRequest request) {
                String id = ((ItemPart) getHost()).element();
                var command = new DeleteCommand(session, List.of());
                session.element(id).ifPresent(element -> {
                    if (element instanceof DownstreamExchange) {
                        command.unlinked.add(id);
                    } else if (getHost() instanceof NodePart part && part.node().kind() == Scene.Kind.HAULAGE) {
                        ((LineExchange) element).getLegs().forEach(leg -> command.deleted.add(leg.getId()));
                    } else {
                        command.deleted.add(id);
                    }
                });
                return command;
            }
        };
    }

    @Override
    public Command chain(Command other) {
        if (other instanceof DeleteCommand more) {
            deleted.addAll(more.deleted);
            unlinked.addAll(more.unlinked);
            return this;
        }
        return super.chain(other);
    }

    @Override
    public boolean canExecute() {
        return !deleted.isEmpty() || !unlinked.isEmpty();
    }

    @Override
    public void execute() {
        session.edit(text("delete"), edits -> {
            for (String id : unlinked) {
                edits.set(id, Field.PROVIDER, "");
            }
            edits.delete(deleted);
        });
    }
}
