package org.heartwood.ui.diagram.internal;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.eclipse.draw2d.AbstractConnectionAnchor;
import org.eclipse.draw2d.AnchorListener;
import org.eclipse.draw2d.ConnectionAnchor;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.NodeEditPart;
import org.eclipse.gef.Request;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.requests.LocationRequest;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.study.Field;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.Tooltip;
import org.heartwood.diagram.paint.Detail;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.ui.views.DetailsView;

/** A box: a process, a folded group, a line, its haulage, or the rest of many lines. */
final class NodePart extends AbstractGraphicalEditPart implements ItemPart, NodeEditPart {
    /** Room around a node for its badge, its ports and the ring of selection. */
    static final int RIM = 8;

    private final DiagramPage page;
    private Scene.Node node;
    private boolean targeted;
    private List<Written> marked = List.of();

    NodePart(DiagramPage page, Scene.Node node) {
        this.page = page;
        this.node = node;
    }

    Scene.Node node() {
        return node;
    }

    @Override
    public String element() {
        return node.key().element();
    }

    /** Its node's box, if its figure had these bounds. */
    Box boxIn(Box bounds) {
        return new Box(
                bounds.x() + RIM,
                bounds.y() + RIM,
                node.box().width(),
                node.box().height());
    }

    boolean isProcess() {
        return node.kind() == Scene.Kind.PROCESS;
    }

    boolean isLine() {
        return node.kind() == Scene.Kind.LINE || node.kind() == Scene.Kind.HAULAGE;
    }

    void targeted(boolean now) {
        targeted = now;
        getFigure().repaint();
    }

    @Override
    protected IFigure createFigure() {
        var badge = new Badge();
        var figure = new Figure() {
            @Override
            protected void paintFigure(Graphics graphics) {
                boolean faded = !targeted && getSelected() == SELECTED_NONE && page.light.fades(node.key());
                GraphicsSurface.paint(graphics, page.zoom.detail(), page.zoom.level(), faded, NodePart.this::paint);
            }

            @Override
            public boolean containsPoint(int x, int y) {
                return node.box().contains(x, y)
                        || badge.containsPoint(x, y)
                        || Grip.at(page, node, x, y).isPresent();
            }

            @Override
            public @Nullable IFigure getToolTip() {
                // A satellite may have a question mark in place of its badge.
                Tooltip tooltip = node.face().tooltip();
                return Tooltips.of(node.isLarge() ? tooltip.about() : tooltip.text());
            }
        };
        figure.add(badge);
        return figure;
    }

    /** The corner that tells a process's findings. In the box's own tooltip they would cover its neighbours. */
    private final class Badge extends Figure {
        @Override
        public Rectangle getBounds() {
            return RootPart.rectangle(
                    new Box(node.box().right() - RIM, node.box().y() - RIM, 2 * RIM, 2 * RIM));
        }

        @Override
        public boolean containsPoint(int x, int y) {
            return node.isLarge() && node.face().badge() != null && super.containsPoint(x, y);
        }

        @Override
        public @Nullable IFigure getToolTip() {
            return Tooltips.of(node.face().title() + node.face().tooltip().findings());
        }
    }

    private void paint(Painter painter, Surface surface) {
        if (targeted || getSelected() != SELECTED_NONE) {
            surface.box(
                    node.box().grown(3),
                    node.kind() == Scene.Kind.HAULAGE ? 15 : 8,
                    Surface.NONE,
                    Surface.Stroke.solid(Colours.SELECTION, 2));
        }
        painter.node(node);
        if (page.session.variant().touches(element())) {
            painter.changed(node);
        }
        marked.stream()
                .filter(this::shows)
                .forEach(line -> surface.box(line.box, 3, Surface.NONE, Surface.Stroke.solid(Colours.SELECTION, 1)));
    }

    /** A line that is written in the box. Rows and letters are small print. */
    private record Written(String element, Box box, boolean small) {}

    private boolean shows(Written line) {
        return line.small ? page.zoom.detail().smallPrint() : showsTags();
    }

    private boolean showsTags() {
        Detail detail = page.zoom.detail();
        return node.face().expanded() ? detail.smallPrint() : detail.tags();
    }

    /** The rows and tags of some lines. */
    private List<Written> written(Predicate<String> wanted) {
        List<Written> written = new ArrayList<>();
        List<Scene.Row> rows = node.face().rows();
        for (int i = 0; i < rows.size(); i++) {
            if (wanted.test(rows.get(i).element())) {
                written.add(
                        new Written(rows.get(i).element(), Sizes.row(node, i).grown(-1), true));
            }
        }
        List<Scene.Tag> tags = node.face().tags();
        for (int i = 0; i < tags.size(); i++) {
            if (wanted.test(tags.get(i).element())) {
                written.add(new Written(
                        tags.get(i).element(),
                        Sizes.tag(node, i),
                        i < node.face().letters()));
            }
        }
        return written;
    }

    /** Outlines the rows and tags that are selected. */
    void markSelected(Set<String> selection) {
        List<Written> now = written(line -> selection.contains(line) && !line.equals(element()));
        if (!now.equals(marked)) {
            marked = now;
            getFigure().repaint();
        }
    }

    @Override
    public void refreshVisuals() {
        Scene.Node former = node;
        node = page.drawing.node(node.key()).orElse(node);
        Box rimmed = node.box().grown(RIM);
        int arrow = Sizes.leaving(node).isEmpty() ? 0 : Sizes.LEAVING - RIM + 1;
        place(new Box(rimmed.x(), rimmed.y(), rimmed.width() + arrow, rimmed.height()));
        if (!node.equals(former)) {
            getFigure().repaint();
        }
    }

    @Override
    protected void createEditPolicies() {
        installEditPolicy(EditPolicy.GRAPHICAL_NODE_ROLE, new LinkPolicy(page));
        installEditPolicy(EditPolicy.CONTAINER_ROLE, new AddToNodePolicy(page));
        // The rest has the id of its process, which must not go with it.
        if (node.kind() != Scene.Kind.REST) {
            installEditPolicy(EditPolicy.COMPONENT_ROLE, DeleteCommand.policy(page.session));
        }
        installEditPolicy(EditPolicy.DIRECT_EDIT_ROLE, InPlace.policy(page.session, Field.NAME));
    }

    /** The line whose row or tag is at a point of the scene; else the node's own element. */
    String elementAt(Point point) {
        return written(any -> true).stream()
                .filter(line -> line.box.contains(point.x, point.y) && shows(line))
                .map(Written::element)
                .findFirst()
                .orElse(element());
    }

    @Override
    public DragTracker getDragTracker(Request request) {
        Point pressed = page.pressed(request);
        Optional<Grip> grip = Grip.at(page, node, pressed.x, pressed.y);
        if (grip.isPresent()) {
            // A row is selected as it is pressed, like a box, whether or not a drag follows.
            grip.filter(found -> found.kind() == Grip.Kind.ROW)
                    .ifPresent(row -> page.session.select(List.of(row.element())));
            return new GripDrag(page, this, grip.get());
        }
        return new MoveTracker(this) {
            @Override
            protected boolean handleButtonUp(int button) {
                boolean clicked = button == 1
                        && isInState(STATE_DRAG)
                        && !getCurrentInput().isShiftKeyDown()
                        && !getCurrentInput().isControlKeyDown();
                boolean handled = super.handleButtonUp(button);
                if (clicked) {
                    click(pressed);
                }
                return handled;
            }
        };
    }

    private boolean isOnToggle(Point point) {
        return node.isLarge()
                && page.zoom.detail().smallPrint()
                && Sizes.toggle(node.box()).contains(point.x, point.y);
    }

    /** The tags that stand for materials which have no box. A folded group's cannot be unfolded. */
    private IntStream materialTags() {
        List<Scene.Tag> tags = node.kind() == Scene.Kind.PROCESS ? node.face().tags() : List.of();
        return IntStream.range(0, tags.size())
                .filter(i -> tags.get(i).provider() == null && tags.get(i).role() == Scene.Role.PRODUCT);
    }

    boolean hasMaterialTag() {
        return materialTags().findAny().isPresent();
    }

    /** A tag for a single material is that line. */
    private boolean isOnMaterials(Point point) {
        return showsTags()
                && elementAt(point).equals(element())
                && materialTags().anyMatch(i -> Sizes.tag(node, i).contains(point.x, point.y));
    }

    private void click(Point point) {
        if (isOnToggle(point)) {
            page.folding.toggle(node);
        } else {
            page.session.select(List.of(elementAt(point)));
        }
    }

    private boolean hasName() {
        return node.isLarge() || node.kind() == Scene.Kind.LINE;
    }

    /** A double click on the name renames. Elsewhere it opens what is folded, or goes to the amount. */
    @Override
    public void performRequest(Request request) {
        // GEF asks for this at a second click too, which here selects a row or begins a double click.
        if (REQ_DIRECT_EDIT.equals(request.getType()) && !(request instanceof LocationRequest) && hasName()) {
            new InPlace(page, this, Field.NAME, Sizes.title(node).grown(4), request).show();
        } else if (REQ_OPEN.equals(request.getType()) && request instanceof LocationRequest located) {
            Point point = page.inScene(located.getLocation());
            if (!isOnToggle(point)) {
                Display.getCurrent().asyncExec(() -> open(point));
            }
        }
    }

    private void open(Point point) {
        if (hasName() && Sizes.title(node).grown(2).contains(point.x, point.y)) {
            InPlace.rename(page);
        } else if (isOnMaterials(point)) {
            page.folding.unfold(element(), true);
        } else if (isProcess() || isLine()) {
            DetailsView.edit(node.kind() == Scene.Kind.HAULAGE ? Field.DISTANCE : Field.AMOUNT);
        } else {
            page.folding.toggle(node);
        }
    }

    @Override
    protected List<Scene.EdgeKey> getModelSourceConnections() {
        return page.drawing.from(node.key());
    }

    @Override
    protected List<Scene.EdgeKey> getModelTargetConnections() {
        return page.drawing.to(node.key());
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(ConnectionEditPart edge) {
        return new Side(true, true);
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(ConnectionEditPart edge) {
        return new Side(false, true);
    }

    @Override
    public ConnectionAnchor getSourceConnectionAnchor(Request request) {
        return new Side(true, false);
    }

    @Override
    public ConnectionAnchor getTargetConnectionAnchor(Request request) {
        return new Side(false, false);
    }

    /** The middle of a side. An edge whose two anchors are settled follows the scene's curve; during a drag it is straight. */
    final class Side extends AbstractConnectionAnchor {
        final boolean settled;
        private final boolean right;

        Side(boolean right, boolean settled) {
            super(getFigure());
            this.right = right;
            this.settled = settled;
        }

        /** The scene moves the links. Draw2d would lay out all of them again whenever a drag scrolls or stretches a layer. */
        @Override
        public void addAnchorListener(AnchorListener listener) {
            // Deliberately nothing.
        }

        @Override
        public void removeAnchorListener(AnchorListener listener) {
            // Deliberately nothing.
        }

        @Override
        public Point getLocation(Point reference) {
            Point point = right ? Sketch.right(node.box()) : Sketch.left(node.box());
            getOwner().translateToAbsolute(point);
            return point;
        }
    }
}
