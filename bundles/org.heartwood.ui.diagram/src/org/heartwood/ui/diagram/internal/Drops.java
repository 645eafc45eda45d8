package org.heartwood.ui.diagram.internal;

import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.dnd.AbstractTransferDropTargetListener;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTargetEvent;
import org.heartwood.ui.widgets.Drags;

/** Takes what is dragged from the palette or the factors, as a request to create it. */
final class Drops extends AbstractTransferDropTargetListener {
    private final DiagramPage page;
    private boolean shift;

    Drops(DiagramPage page) {
        super(page.viewer, Drags.transfer());
        this.page = page;
    }

    /** A native drag tells its keys only as the operation that they ask for, and Shift asks for a move. */
    @Override
    public boolean isEnabled(DropTargetEvent event) {
        shift = event.detail == DND.DROP_MOVE;
        return super.isEnabled(event);
    }

    @Override
    protected Request createTargetRequest() {
        var request = new CreateRequest();
        request.setFactory(Creation.factory(Drags.dragged().orElse(Creation.NOTE)));
        return request;
    }

    @Override
    protected void updateTargetRequest() {
        ((CreateRequest) getTargetRequest()).setLocation(getDropLocation());
        LinkDrop.mark(getTargetRequest(), shift);
    }

    @Override
    protected void handleDragOver() {
        getCurrentEvent().detail = shift ? DND.DROP_MOVE : DND.DROP_COPY;
        getCurrentEvent().feedback = DND.FEEDBACK_NONE;
        super.handleDragOver();
        // GEF asks for the command only at the drop, and it is the command that shows what it would do.
        Command command = getTargetEditPart() == null ? null : getCommand();
        if (command != null) {
            command.canExecute();
        }
    }

    @Override
    protected void unload() {
        super.unload();
        page.preview.end();
    }
}
