package org.heartwood.diagram.route;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.route.Wire.End;
import org.heartwood.graphics.Box;

/** Says where each edge may leave and enter its boxes and which edges share a trunk, then draws them along their routes. */
public final class Router {
    /** An edge keeps this far from a box's corners. */
    private static final int CORNER = 10;

    /** More links than this into one box are gathered on a trunk. */
    private static final int MOST_ENTRIES = 3;

    private static final int MOST_SIDE_ENTRIES = 2;

    private final Routes routes;

    private final Map<Key, Node> nodes;
    private final List<Edge> routed;
    private final Ground ground;
    private final List<Wire> wires = new ArrayList<>();
    private final Map<String, Integer> exits = new HashMap<>();

    /** How many links enter each node, of main products and of others. */
    private final Map<List<Object>, Integer> entries = new HashMap<>();

    /** The outputs that pass from one step of the main chain to the next. Their links are routed first. */
    private final Set<String> main;

    /** {@code main} is asked only of a small scene, since a large one would pay for it at each edit. */
    public Router(
            Map<Key, Node> nodes,
            List<Edge> edges,
            Supplier<Set<String>> main,
            Positions positions,
            Ground ground,
            Scene.Reusable last) {
        this.main = edges.size() <= Nets.FEW && ground.whole() ? main.get() : Set.of();
        this.nodes = nodes;
        this.ground = ground;
        for (Edge edge : edges) {
            exits.merge(edge.port(), 1, Integer::sum);
            if (edge.link() && !edge.utility()) {
                entries.merge(List.of(edge.to(), isSide(edge)), 1, Integer::sum);
            }
        }
        edges.forEach(edge -> wires.add(wire(edge, positions.bends().getOrDefault(edge.key(), List.of()))));
        Routes unlabelled = Routes.of(ground, wires, positions.routes(), last);
        routed = IntStream.range(0, edges.size())
                .mapToObj(i -> edges.get(i).along(unlabelled.found().get(i).curve()))
                .toList();
        routes = unlabelled.labelled(routed.stream().map(Sizes::labels).toList());
    }

    /** The edges with their curves and the places of their labels. */
    public List<Edge> edges() {
        return IntStream.range(0, routed.size())
                .mapToObj(i -> routed.get(i)
                        .labelled(
                                routes.labels().get(i).box(),
                                routes.labels().get(i).pin()))
                .toList();
    }

    public Scene.Reusable routes() {
        return routes;
    }

    private Wire wire(Edge edge, List<Point> stored) {
        Node from = nodes.get(edge.from());
        Node to = nodes.get(edge.to());
        // A tie with a sign of its own keeps off the product's trunk, or the sign would seem to be the product's.
        boolean marked = !edge.link() && edge.role() != Scene.Role.PRODUCT;
        Optional<Point> port = marked ? Optional.empty() : Sizes.port(from, edge.port());
        End start = port.map(End::at).orElse(exit(from));

        Optional<End> row = row(edge, to);
        End end = row.orElse(entry(to));
        Box box = to.box();
        int x = box.x() + box.width() / 2;
        List<Point> doors = edge.utility() || row.isEmpty() && to.isLarge()
                ? List.of(new Point(x, box.y()), new Point(x, box.bottom()))
                : List.of();
        Box room = ground.room(from.box(), box);
        List<Point> bends = following(bends(stored, from.box(), start, room), box, end);
        if (row.isEmpty() && bends.isEmpty() && isGathered(edge)) {
            Wire.Kind kind = edge.link() ? Wire.Kind.GATHERED : Wire.Kind.TIE;
            return new Wire(
                    edge.key(), List.of(kind, to.key(), isSide(edge), room), kind, start, end, doors, bends, room);
        }
        Wire.Kind kind = edge.utility()
                ? Wire.Kind.BUS
                : marked || isSide(edge)
                        ? Wire.Kind.SIDE
                        : main.contains(edge.port()) ? Wire.Kind.MAIN : Wire.Kind.LINK;
        boolean shares = bends.isEmpty()
                && !marked
                && (port.isPresent() || from.face().ports().isEmpty());
        List<Object> net = shares ? List.of(kind, from.key(), edge.port(), room) : List.of(edge.key());
        return new Wire(edge.key(), net, kind, start, end, doors, bends, room);
    }

    /** Whether it leaves a process elsewhere than at the port of a main product. */
    private boolean isSide(Edge edge) {
        List<Scene.Port> ports = nodes.get(edge.from()).face().ports();
        return !ports.isEmpty()
                && ports.stream()
                        .noneMatch(port -> port.role() == Scene.Role.PRODUCT
                                && port.output().equals(edge.port()));
    }

    /** Satellites join one trunk into their process. So do co-products, and links, if there are many and each has but one consumer. */
    private boolean isGathered(Edge edge) {
        if (!edge.link()) {
            return !nodes.get(edge.from()).isLarge();
        }
        if (edge.utility() || edge.port().isEmpty() || exits.get(edge.port()) > 1) {
            return false;
        }
        boolean side = isSide(edge);
        // A compact box has no trunk of materials, which leaves room for one link more.
        int most = MOST_ENTRIES + (nodes.get(edge.to()).face().form() == Scene.Form.COMPACT ? 1 : 0);
        return entries.get(List.<Object>of(edge.to(), side)) > (side ? MOST_SIDE_ENTRIES : most);
    }

    /** An edge with no port leaves a process beside its name or its figure, clear of the ports. */
    private static End exit(Node node) {
        Box box = node.box();
        if (node.face().ports().isEmpty()) {
            return End.at(new Point(box.right(), box.middle()));
        }
        Box figure = Sizes.figure(node);
        return new End(box.right(), box.y() + CORNER, figure.middle(), Math.min(box.middle(), figure.middle()));
    }

    private static End entry(Node node) {
        Box box = node.box();
        return node.isLarge()
                ? new End(box.x(), box.y() + CORNER, box.bottom() - CORNER, box.middle())
                : End.at(new Point(box.x(), box.middle()));
    }

    /** An edge enters an expanded process at its own line. */
    private static Optional<End> row(Edge edge, Node node) {
        List<Scene.Row> rows = node.face().rows();
        for (int i = 0; i < rows.size(); i++) {
            if (rows.get(i).element().equals(edge.element())) {
                return Optional.of(
                        End.at(new Point(node.box().x(), Sizes.row(node, i).middle())));
            }
        }
        return Optional.empty();
    }

    /**
     * The last corner of a reshaped link led into its consumer. Once that has moved out of line, the corner is passed over, and so
     * is the one before it if it is a detour.
     */
    private static List<Point> following(List<Point> bends, Box consumer, End end) {
        int count = bends.size();
        if (count < 2) {
            return bends;
        }
        Point last = bends.get(count - 1);
        Point before = bends.get(count - 2);
        boolean leadsIn = last.x() <= consumer.right()
                && (last.x() >= consumer.x() || last.y() >= end.top() && last.y() <= end.bottom());
        if (leadsIn || last.x() != before.x() && last.y() != before.y()) {
            return bends;
        }
        var goal = new Point(end.x(), end.best());
        boolean detour = count > 2
                && Curves.distance(bends.get(count - 3), before) + Curves.distance(before, goal)
                        > Curves.distance(bends.get(count - 3), goal) + 4 * Tracks.AURA;
        return bends.subList(0, count - (detour ? 2 : 1));
    }

    /** In the scene. A bend that a box has come to cover is passed over, and counts again once the box has gone. */
    private List<Point> bends(List<Point> stored, Box source, End start, Box area) {
        List<Point> bends = new ArrayList<>();
        var last = new Point(start.x(), start.best());
        for (Point each : stored) {
            int x = (int) Math.max(area.x(), Math.min(area.right(), (long) source.x() + each.x()));
            int y = (int) Math.max(area.y(), Math.min(area.bottom(), (long) source.y() + each.y()));
            var bend = new Point(x, y);
            if (!bend.equals(last)
                    && ground.boxes().stream()
                            .noneMatch(Point.between(bend, bend).grown(Tracks.CLEARANCE)::overlaps)) {
                bends.add(bend);
                last = bend;
            }
        }
        return List.copyOf(bends);
    }
}
