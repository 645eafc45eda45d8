package org.heartwood.ui.diagram.internal;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.Handle;
import org.eclipse.gef.Request;
import org.eclipse.gef.commands.Command;
import org.eclipse.gef.editpolicies.NonResizableEditPolicy;
import org.eclipse.gef.editpolicies.ResizableEditPolicy;
import org.eclipse.gef.editpolicies.XYLayoutEditPolicy;
import org.eclipse.gef.requests.ChangeBoundsRequest;
import org.eclipse.gef.requests.CreateConnectionRequest;
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;

/** Moving and making things on the lanes. */
final class LanePolicy extends XYLayoutEditPolicy {
    private final DiagramPage page;

    LanePolicy(DiagramPage page) {
        this.page = page;
    }

    @Override
    protected EditPolicy createChildEditPolicy(EditPart child) {
        return child instanceof NotePart ? new ResizableEditPolicy() : new Movable();
    }

    /** One step for all that is moved. */
    @Override
    protected Command getResizeChildrenCommand(ChangeBoundsRequest request) {
        Map<ItemPart, Box> boxes = new LinkedHashMap<>();
        for (Object each : request.getEditParts()) {
            if (each instanceof ItemPart part) {
                Rectangle bounds = part.getFigure().getBounds().getCopy();
                part.getFigure().translateToAbsolute(bounds);
                Rectangle moved = request.getTransformedRectangle(bounds);
                part.getFigure().translateToRelative(moved);
                Box figure = RootPart.box(moved);
                boxes.put(part, part instanceof NodePart node ? node.boxIn(figure) : figure.grown(-NotePart.RIM));
            }
        }
        Optional<Point> pointer = boxes.size() == 1 && request.getLocation() != null
                ? Optional.of(page.inScene(request.getLocation()))
                : Optional.empty();
        return new Move(page, boxes)
                .dragged(
                        pointer,
                        Boolean.TRUE.equals(request.getExtendedData().get(MoveTracker.KEEP_GROUPS)),
                        LinkDrop.slides(request));
    }

    @Override
    public @Nullable EditPart getTargetEditPart(Request request) {
        return REQ_CONNECTION_END.equals(request.getType()) ? getHost() : super.getTargetEditPart(request);
    }

    @Override
    public @Nullable Command getCommand(Request request) {
        return REQ_CONNECTION_END.equals(request.getType())
                ? LinkPolicy.onLane(page, (CreateConnectionRequest) request)
                : super.getCommand(request);
    }

    @Override
    protected Command getCreateCommand(CreateRequest request) {
        return Creation.onLane(
                page, request.getNewObject(), page.inScene(request.getLocation()), LinkDrop.slides(request));
    }

    @Override
    protected @Nullable Command createChangeConstraintCommand(EditPart child, Object constraint) {
        return null;
    }

    @Override
    protected @Nullable Command getDeleteDependantCommand(Request request) {
        return null;
    }

    /** A node paints its own ring of selection, and has no handles. */
    private static final class Movable extends NonResizableEditPolicy {
        @Override
        protected List<Handle> createSelectionHandles() {
            getHostFigure().repaint();
            return List.of();
        }

        @Override
        protected void hideSelection() {
            super.hideSelection();
            getHostFigure().repaint();
        }

        @Override
        protected void showFocus() {
            // The ring of selection shows the focus.
        }

        @Override
        protected IFigure createDragSourceFeedbackFigure() {
            var ghost = new Figure() {
                @Override
                protected void paintFigure(Graphics graphics) {
                    GraphicsSurface.paint(
                            graphics,
                            1,
                            (painter, surface) -> surface.box(
                                    RootPart.box(getBounds()).grown(-NodePart.RIM / 2),
                                    6,
                                    Surface.NONE,
                                    new Surface.Stroke(Colours.SELECTION, 2, true, 1)));
                }
            };
            addFeedback(ghost);
            return ghost;
        }
    }
}
