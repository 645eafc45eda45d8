package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.graphics.Box;

/** Judges how tangled a picture is. */
final class Tangles {
    /** The links of materials tangle only if they must go round other boxes to this many processes. */
    private static final int BURIED = 3;

    private Tangles() {}

    /** From the boxes alone, which spares most studies the routing that {@link #crossings} needs. */
    static boolean areLikely(Scene unrouted, List<Edge> edges) {
        Set<Key> fed = edges.stream().filter(edge -> !edge.link()).map(Edge::to).collect(Collectors.toSet());
        List<Node> processes = unrouted.nodes().stream().filter(Node::isLarge).toList();
        return processes.stream()
                        .filter(node ->
                                fed.contains(node.key()) && processes.stream().anyMatch(other -> hides(other, node)))
                        .count()
                >= BURIED;
    }

    private static boolean hides(Node first, Node second) {
        return first.box()
                .overlaps(new Box(0, second.box().middle(), second.box().x(), 1));
    }

    /** The points at which a level stretch of a link crosses an upright one. */
    static int crossings(Scene scene) {
        List<Box> level = new ArrayList<>();
        List<Box> upright = new ArrayList<>();
        for (Edge edge : scene.edges()) {
            List<Point> corners = Curves.corners(edge);
            for (int i = 1; i < corners.size(); i++) {
                Box stretch = Point.between(corners.get(i - 1), corners.get(i));
                (stretch.height() == 0 ? level : upright).add(stretch);
            }
        }
        Set<Point> points = new HashSet<>();
        for (Box across : level) {
            upright.stream().filter(across::overlaps).forEach(down -> points.add(new Point(down.x(), across.y())));
        }
        return points.size();
    }
}
