package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.edit.Arrangement;

/** Takes what is dropped on a node: a new line, a factor, or the node of another process's line. */
final class AddToNodePolicy extends AbstractEditPolicy {
    private final DiagramPage page;

    AddToNodePolicy(DiagramPage page) {
        this.page = page;
    }

    private NodePart host() {
        return (NodePart) getHost();
    }

    private boolean takes(Request request) {
        return request instanceof CreateRequest create
                        && REQ_CREATE.equals(request.getType())
                        && Creation.isLine(create.getNewObject())
                || movedLine(request).isPresent();
    }

    private Optional<String> movedLine(Request request) {
        boolean dragged = REQ_MOVE.equals(request.getType()) || REQ_ADD.equals(request.getType());
        return dragged
                        && host().isProcess()
                        && request instanceof ChangeBoundsRequest move
                        && move.getEditParts().size() == 1
                        && move.getEditParts().get(0) instanceof NodePart part
                        && !part.isProcess()
                ? Optional.of(part.element())
                : Optional.empty();
    }

    @Override
    public @Nullable EditPart getTargetEditPart(Request request) {
        return takes(request) ? getHost() : null;
    }

    @Override
    public @Nullable Command getCommand(Request request) {
        if (!takes(request)) {
            return null;
        }
        if (request instanceof CreateRequest create) {
            return Creation.onElement(
                    page, create.getNewObject(), host().elementAt(page.inScene(create.getLocation())));
        }
        String line = movedLine(request).orElseThrow();
        String process = host().element();
        return EditCommand.of(
                page,
                text("move"),
                List.of(REQ_ADD, line, process),
                edits -> Arrangement.moveLine(edits, line, process));
    }

    @Override
    public void showTargetFeedback(Request request) {
        if (takes(request)) {
            host().targeted(true);
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        host().targeted(false);
    }
}
