package org.heartwood.ui.diagram.internal;

import java.util.HashMap;
import java.util.Map;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.tools.DragEditPartsTracker;

/** Drags the selection as one: across the lanes, or a line's node onto another process. */
class MoveTracker extends DragEditPartsTracker {
    /** In a request's extended data while Ctrl is held. */
    static final String KEEP_GROUPS = "keep groups";

    private boolean keepsGroups;

    MoveTracker(ItemPart part) {
        super(part);
    }

    /** Only a process that takes the line is a target. Whatever else is under the pointer, the drop goes to the lane beneath. */
    @Override
    protected boolean isMove() {
        return !(getTargetEditPart() instanceof NodePart);
    }

    /** The key that makes GEF copy what is dragged keeps it in its group here. */
    @Override
    protected void setCloneActive(boolean held) {
        keepsGroups = held;
    }

    @Override
    protected boolean isCloneActive() {
        return false;
    }

    /** One command for all the parts, where GEF would make one for each and so several steps of the history. */
    @Override
    protected Command getCommand() {
        Request request = getTargetRequest();
        request.setExtendedData(new HashMap<>(Map.of(
                KEEP_GROUPS, keepsGroups, LinkDrop.SLIDES, getCurrentInput().isShiftKeyDown())));
        request.setType(isMove() ? REQ_MOVE_CHILDREN : REQ_ADD);
        Command command = (isMove() ? getCurrentViewer().getContents() : getTargetEditPart()).getCommand(request);
        request.setType(getCommandName());
        return command;
    }
}
