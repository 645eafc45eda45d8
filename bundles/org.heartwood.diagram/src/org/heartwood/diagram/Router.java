package org.heartwood.diagram;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.graphics.Box;

/** Draws each edge from a right side to a left side, along a height at which no other node is in its way. */
final class Router {
    private static final int BEND = 44;
    private static final int CLEARANCE = 6;
    private static final int TRIES = 24;

    private final Map<Key, Node> nodes;

    /** The nodes by the horizontal bands that they reach into, so that a search looks at few. */
    private final Map<Integer, List<Box>> bands = new HashMap<>();

    Router(Map<Key, Node> nodes) {
        this.nodes = nodes;
        for (Node node : nodes.values()) {
            Box box = node.box().grown(CLEARANCE);
            for (int band = band(box.y()); band <= band(box.bottom()); band++) {
                bands.computeIfAbsent(band, absent -> new ArrayList<>()).add(box);
            }
        }
    }

    List<Edge> route(List<Edge> edges) {
        double[] starts = ports(edges, Edge::from, Edge::to);
        double[] ends = ports(edges, Edge::to, Edge::from);
        return IntStream.range(0, edges.size())
                .mapToObj(i -> edges.get(i).along(curve(edges.get(i), starts[i], ends[i])))
                .toList();
    }

    /** The edges at one side of a node are stacked like a Sankey chart's, in the order of their other ends. */
    private double[] ports(List<Edge> edges, Function<Edge, Key> end, Function<Edge, Key> otherEnd) {
        double[] heights = new double[edges.size()];
        IntStream.range(0, edges.size())
                .boxed()
                .collect(Collectors.groupingBy(i -> end.apply(edges.get(i))))
                .forEach((key, here) -> {
                    Box box = nodes.get(key).box();
                    int side = Math.min(box.height(), Painter.HEAD);
                    double needed = here.stream()
                            .mapToDouble(i -> edges.get(i).width() + 3)
                            .sum();
                    double squeeze = Math.min(1, (side - 10) / needed);
                    double y = box.y() + side / 2.0 - needed * squeeze / 2;
                    for (int i : here.stream()
                            .sorted(Comparator.comparingInt(each -> order(
                                    box,
                                    nodes.get(otherEnd.apply(edges.get(each))).box())))
                            .toList()) {
                        double room = (edges.get(i).width() + 3) * squeeze;
                        heights[i] = y + room / 2;
                        y += room;
                    }
                });
        return heights;
    }

    private static int order(Box own, Box other) {
        return own.equals(other) ? Integer.MAX_VALUE : other.middle();
    }

    private List<Double> curve(Edge edge, double y1, double y2) {
        Box from = nodes.get(edge.from()).box();
        Box to = nodes.get(edge.to()).box();
        double x1 = from.right();
        double x2 = to.x();
        List<Double> points = new ArrayList<>(List.of(x1, y1));
        double half = edge.width() / 2;
        if (x2 - x1 < CLEARANCE) {
            // A loop, or a node behind: out to the right, back between the two or below both, and in from the left.
            double between = to.y() - from.bottom() > 3 * CLEARANCE
                    ? (from.bottom() + to.y()) / 2.0
                    : from.y() - to.bottom() > 3 * CLEARANCE
                            ? (to.bottom() + from.y()) / 2.0
                            : Math.max(from.bottom(), to.bottom()) + 3 * CLEARANCE + half;
            double y = free(x2, x1, half, between, between).orElse(between);
            double swing = 26 + half;
            Collections.addAll(points, x1 + swing, y1, x1 + swing, y, x1, y);
            bend(points, x1, y, x2, y);
            Collections.addAll(points, x2 - swing, y, x2 - swing, y2, x2, y2);
        } else if (x2 - x1 <= 2 * BEND
                || isFree(x1 + 2 * CLEARANCE, x2 - 2 * CLEARANCE, Math.min(y1, y2), Math.max(y1, y2))) {
            bend(points, x1, y1, x2, y2);
        } else {
            double y = free(x1 + BEND, x2 - BEND, half, y1, y2).orElse(y1);
            bend(points, x1, y1, x1 + BEND, y);
            bend(points, x1 + BEND, y, x2 - BEND, y);
            bend(points, x2 - BEND, y, x2, y2);
        }
        return List.copyOf(points);
    }

    private static void bend(List<Double> points, double x1, double y1, double x2, double y2) {
        Collections.addAll(points, (x1 + x2) / 2, y1, (x1 + x2) / 2, y2, x2, y2);
    }

    /** A free height: one of the two preferred, or the nearest to the first. */
    private OptionalDouble free(double left, double right, double half, double first, double second) {
        return DoubleStream.concat(
                        DoubleStream.of(first, second),
                        IntStream.rangeClosed(1, TRIES)
                                .mapToDouble(i -> first + (i % 2 == 0 ? -1 : 1) * ((i + 1) / 2) * 10))
                .filter(y -> y > Lanes.HEADER + 20 && isFree(left, right, y - half, y + half))
                .findFirst();
    }

    private boolean isFree(double left, double right, double top, double bottom) {
        for (int band = band((int) top); band <= band((int) bottom); band++) {
            for (Box box : bands.getOrDefault(band, List.of())) {
                if (box.x() < right && left < box.right() && box.y() < bottom && top < box.bottom()) {
                    return false;
                }
            }
        }
        return true;
    }

    private static int band(int y) {
        return y >> 6;
    }
}
