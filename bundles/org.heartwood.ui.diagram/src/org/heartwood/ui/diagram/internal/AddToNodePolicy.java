package org.heartwood.ui.diagram.internal;

import org.eclipse.gef.EditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.AbstractEditPolicy;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;

/** Takes a line or a factor that is dropped on a node. */
final class AddToNodePolicy extends AbstractEditPolicy {
    private final DiagramPage page;

    AddToNodePolicy(DiagramPage page) {
        this.page = page;
    }

    private static boolean takes(Request request) {
        return REQ_CREATE.equals(request.getType()) && Creation.isLine(((CreateRequest) request).getNewObject());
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
        var create = (CreateRequest) request;
        String element = ((NodePart) getHost()).elementAt(page.inScene(create.getLocation()));
        Object item = create.getNewObject();
        return new SessionCommands.Gesture(() -> Creation.onElement(page, item, element));
    }

    @Override
    public void showTargetFeedback(Request request) {
        if (takes(request)) {
            ((NodePart) getHost()).targeted(true);
        }
    }

    @Override
    public void eraseTargetFeedback(Request request) {
        if (takes(request)) {
            ((NodePart) getHost()).targeted(false);
        }
    }
}
