package org.heartwood.ui.diagram.internal;

import java.util.List;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPart;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.SnapToGeometry;
import org.eclipse.gef.SnapToHelper;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SnapFeedbackPolicy;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.diagram.Scene;

/** The diagram's contents: the lanes, with a child for each node and note of the {@link Drawing}. */
final class ScenePart extends AbstractGraphicalEditPart {
    private final DiagramPage page;
    /** The scene whose lanes are painted. */
    private Scene scene = Scene.EMPTY;

    private final IFigure lanes = new Figure() {
        @Override
        protected void paintFigure(Graphics graphics) {
            GraphicsSurface.paint(graphics, page.zoom.level(), (painter, surface) -> painter.background(scene));
        }

        @Override
        public boolean containsPoint(int x, int y) {
            return false;
        }
    };

    ScenePart(DiagramPage page) {
        this.page = page;
    }

    /** Follows a new scene. Each part repaints only if it differs. */
    @Override
    public void refresh() {
        super.refresh();
        children().forEach(EditPart::refresh);
    }

    @Override
    protected void refreshVisuals() {
        Scene next = page.scene();
        if (!next.lanes().equals(scene.lanes())
                || !next.boundary().equals(scene.boundary())
                || !next.boundaryName().equals(scene.boundaryName())) {
            repaintLanes(next);
        }
        scene = next;
        lanes.setBounds(RootPart.rectangle(next.extent()));
    }

    /** Usually only the totals in the headings differ. */
    private void repaintLanes(Scene next) {
        boolean sameShape = next.boundary().equals(scene.boundary())
                && next.lanes().stream()
                        .map(Scene.Lane::box)
                        .toList()
                        .equals(scene.lanes().stream().map(Scene.Lane::box).toList());
        if (sameShape) {
            next.lanes()
                    .forEach(lane -> lanes.repaint(new Rectangle(
                            lane.box().x(), lane.box().y(), lane.box().width(), 60)));
        } else {
            lanes.repaint();
        }
    }

    private Stream<ItemPart> children() {
        return ((List<?>) getChildren()).stream().map(ItemPart.class::cast);
    }

    void markSelectedRows() {
        children()
                .filter(part ->
                        part instanceof NodePart node && node.node().face().expanded())
                .forEach(part -> part.getFigure().repaint());
    }

    @Override
    protected List<Object> getModelChildren() {
        return page.drawing.children();
    }

    @Override
    protected IFigure createFigure() {
        var figure = new FreeformLayer();
        figure.setLayoutManager(new FreeformLayout());
        return figure;
    }

    @Override
    public void activate() {
        super.activate();
        getLayer(RootPart.LANES).add(lanes);
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.LAYOUT_ROLE, new LanePolicy(page));
        installEditPolicy("Snap feedback", new SnapFeedbackPolicy());
    }

    @Override
    @SuppressWarnings("rawtypes")
    public @Nullable Object getAdapter(Class type) {
        return type == SnapToHelper.class ? new SnapToGeometry(this) : super.getAdapter(type);
    }
}
