package org.heartwood.ui.diagram.internal;

import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.draw2d.Figure;
import org.eclipse.draw2d.FreeformLayer;
import org.eclipse.draw2d.FreeformLayout;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditPolicy;
import org.eclipse.gef.SnapToGeometry;
import org.eclipse.gef.SnapToHelper;
import org.eclipse.gef.editparts.AbstractGraphicalEditPart;
import org.eclipse.gef.editpolicies.SnapFeedbackPolicy;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.diagram.Scene;

/** The diagram's contents. It keeps a part for each node, note and edge, so that a new scene repaints only what differs. */
final class ScenePart extends AbstractGraphicalEditPart {
    private final DiagramPage page;
    private Scene scene = Scene.EMPTY;
    private Map<Scene.Key, NodePart> nodes = Map.of();
    private Map<String, NotePart> notes = Map.of();
    private Map<List<Object>, EdgePart> edges = Map.of();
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
        setModel(this);
    }

    Scene scene() {
        return scene;
    }

    void show(Scene next) {
        if (!next.lanes().equals(scene.lanes()) || !next.boundaryName().equals(scene.boundaryName())) {
            repaintLanes(next);
        }
        scene = next;
        lanes.setBounds(RootPart.rectangle(next.extent()));
        Map<Scene.Key, NodePart> nextNodes = new LinkedHashMap<>();
        next.nodes()
                .forEach(node -> nextNodes.put(
                        node.key(),
                        nodes.containsKey(node.key()) ? nodes.get(node.key()).show(node) : new NodePart(page, node)));
        Map<String, NotePart> nextNotes = new LinkedHashMap<>();
        next.notes()
                .forEach(note -> nextNotes.put(
                        note.element(),
                        notes.containsKey(note.element())
                                ? notes.get(note.element()).show(note)
                                : new NotePart(page, note)));
        Map<List<Object>, EdgePart> nextEdges = new LinkedHashMap<>();
        for (Scene.Edge edge : next.edges()) {
            List<Object> key = List.of(edge.element(), edge.link(), edge.from(), edge.to());
            nextEdges.put(key, edges.containsKey(key) ? edges.get(key).show(edge) : new EdgePart(page, edge));
        }
        boolean rewired = !nextEdges.keySet().equals(edges.keySet());
        if (rewired) {
            // First the edges go that have gone, while both their ends are still there.
            wire(
                    nodes.values(),
                    edges.entrySet().stream()
                            .filter(edge -> nextEdges.containsKey(edge.getKey()))
                            .map(Map.Entry::getValue)
                            .toList());
        }
        nodes = nextNodes;
        notes = nextNotes;
        edges = nextEdges;
        refreshChildren();
        if (rewired) {
            wire(nodes.values(), edges.values());
        }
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

    private static void wire(Collection<NodePart> ends, Collection<EdgePart> wires) {
        Map<Scene.Key, List<EdgePart>> from =
                wires.stream().collect(Collectors.groupingBy(wire -> wire.edge().from()));
        Map<Scene.Key, List<EdgePart>> to =
                wires.stream().collect(Collectors.groupingBy(wire -> wire.edge().to()));
        ends.forEach(end -> end.wire(
                from.getOrDefault(end.node().key(), List.of()),
                to.getOrDefault(end.node().key(), List.of())));
    }

    /** The nodes, note or link of an element. */
    List<ItemPart> partsOf(String element) {
        return Stream.of(
                        nodes.values().stream(),
                        notes.values().stream(),
                        edges.values().stream().filter(part -> part.edge().link()))
                .<ItemPart>flatMap(parts -> parts)
                .filter(part -> part.element().equals(element))
                .toList();
    }

    void markSelectedRows() {
        nodes.values().stream()
                .filter(part -> part.node().face().expanded())
                .forEach(part -> part.getFigure().repaint());
    }

    @Override
    protected List<ItemPart> getModelChildren() {
        return Stream.<ItemPart>concat(nodes.values().stream(), notes.values().stream())
                .toList();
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
