package org.heartwood.ui.diagram.internal;

import static org.heartwood.ui.diagram.internal.DiagramMessages.text;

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
import org.eclipse.gef.requests.CreateRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.diagram.Scene;
import org.heartwood.edit.Arrangement;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.model.DiagramNote;

/** Moving and making things on the lanes. */
final class LanePolicy extends XYLayoutEditPolicy {
    private final DiagramPage page;

    LanePolicy(DiagramPage page) {
        this.page = page;
    }

    @Override
    protected EditPolicy createChildEditPolicy(EditPart child) {
        return child instanceof NodePart ? new Movable() : new ResizableEditPolicy();
    }

    /** One step for all that is moved. A single node goes to the lane under the pointer; several go where their centres are. */
    @Override
    protected Command getResizeChildrenCommand(ChangeBoundsRequest request) {
        Map<ItemPart, Box> boxes = new LinkedHashMap<>();
        for (Object each : request.getEditParts()) {
            if (each instanceof ItemPart part) {
                Rectangle bounds = part.getFigure().getBounds().getCopy();
                part.getFigure().translateToAbsolute(bounds);
                Rectangle moved = request.getTransformedRectangle(bounds);
                part.getFigure().translateToRelative(moved);
                boxes.put(
                        part,
                        new Box(moved.x, moved.y, moved.width, moved.height)
                                .grown(part instanceof NodePart ? -NodePart.RIM : -1));
            }
        }
        Optional<Point> pointer = boxes.size() == 1 && request.getLocation() != null
                ? Optional.of(page.inScene(request.getLocation()))
                : Optional.empty();
        return new SessionCommands.Gesture(() -> move(page, text("move"), boxes, pointer, true));
    }

    /** With {@code acrossLanes} unset, every node stays in its lane whatever its box. */
    static void move(
            DiagramPage page, String label, Map<ItemPart, Box> boxes, Optional<Point> pointer, boolean acrossLanes) {
        Scene scene = page.scene();
        page.session.edit(label, edits -> {
            for (var moved : boxes.entrySet()) {
                Box box = moved.getValue();
                if (moved.getKey() instanceof NodePart part) {
                    Point at = pointer.orElse(new Point(box.x() + box.width() / 2, box.middle()));
                    // Satellites that are carried along with others keep their lines' stages.
                    boolean stays = !acrossLanes || !part.isProcess() && boxes.size() > 1;
                    Arrangement.drop(
                            edits, part.node(), stays ? scene.lane(part.node().lane()) : scene.laneAt(at.x, at.y), box);
                } else {
                    Arrangement.resize(
                            (DiagramNote) edits.element(moved.getKey().element()), box);
                }
            }
        });
    }

    @Override
    protected Command getCreateCommand(CreateRequest request) {
        Point at = page.inScene(request.getLocation());
        Object item = request.getNewObject();
        return new SessionCommands.Gesture(() -> Creation.onLane(page, item, at));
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
                    Rectangle bounds = getBounds();
                    GraphicsSurface.paint(
                            graphics,
                            1,
                            (painter, surface) -> surface.box(
                                    new Box(bounds.x, bounds.y, bounds.width, bounds.height).grown(-NodePart.RIM / 2),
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
