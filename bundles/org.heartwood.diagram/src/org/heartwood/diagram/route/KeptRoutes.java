package org.heartwood.diagram.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.heartwood.diagram.BoxIndex;
import org.heartwood.diagram.Point;
import org.heartwood.graphics.Box;

/**
 * The routes of an earlier scene. A wire takes the one that joins its ends, if no box has come into its way. Routes name nothing, so
 * they outlast any change of ids, and one that has no wire does no harm.
 *
 * <p>The first line of the text has the left edge of each lane and the top of the strip below them, since a route moves with its
 * lane. Each other line has the x and y of a route's points, after a slash those of the user's bends,
 * and after another two corners of its label.
 */
final class KeptRoutes {
    /** {@code label} is {@link Box#NONE} if no place is kept for it. */
    record Kept(List<Point> corners, List<Point> bends, Box label) {}

    private final int[] formerEdges;
    private final int[] edges;

    /** By the x at which they start. */
    private final Map<Integer, List<Kept>> unclaimed = new HashMap<>();

    private KeptRoutes(int[] formerEdges, int[] edges) {
        this.formerEdges = formerEdges;
        this.edges = edges;
    }

    static String text(Ground ground, List<Wire> wires, List<Route> routes, IntFunction<Box> labels) {
        if (wires.isEmpty()) {
            return "";
        }
        var text = new StringBuilder();
        Arrays.stream(edges(ground)).forEach(edge -> text.append(' ').append(edge));
        for (int i = 0; i < wires.size(); i++) {
            write(routes.get(i).corners(), text.append('\n'));
            Box label = labels.apply(i);
            if (!wires.get(i).bends().isEmpty() || label.width() > 0) {
                write(wires.get(i).bends(), text.append(" /"));
            }
            if (label.width() > 0) {
                write(
                        List.of(new Point(label.x(), label.y()), new Point(label.right(), label.bottom())),
                        text.append(" /"));
            }
        }
        return text.append('\n').toString();
    }

    private static void write(List<Point> points, StringBuilder text) {
        points.forEach(point -> text.append(' ').append(point.x()).append(' ').append(point.y()));
    }

    /** Of each wire that keeps its route. What is damaged in the text is passed over. */
    static Map<Wire, Kept> read(String text, Ground ground, List<Wire> wires) {
        Map<Wire, Kept> taken = new IdentityHashMap<>();
        List<String> lines = text.lines().toList();
        if (lines.isEmpty() || numbers(lines.get(0)).length != ground.lanes().size()) {
            return taken;
        }
        var routes = new KeptRoutes(numbers(lines.get(0)), edges(ground));
        var boxes = new BoxIndex(ground.boxes());
        for (String line : lines.subList(1, lines.size())) {
            String[] parts = line.split("/", -1);
            List<Point> corners = routes.points(parts[0]);
            if (isOrthogonal(corners) && isInside(corners, ground.area()) && !isBlocked(corners, boxes)) {
                routes.unclaimed
                        .computeIfAbsent(corners.get(0).x(), first -> new ArrayList<>())
                        .add(new Kept(
                                corners,
                                parts.length > 1 ? routes.points(parts[1]) : List.of(),
                                parts.length > 2 ? routes.box(parts[2], ground.area()) : Box.NONE));
            }
        }
        for (Wire wire : wires) {
            List<Kept> near = routes.unclaimed.getOrDefault(wire.from().x(), List.of());
            for (int i = 0; i < near.size() && !taken.containsKey(wire); i++) {
                if (wire.isJoinedBy(near.get(i).corners)
                        && isInside(near.get(i).corners, wire.room())
                        && wire.bends().equals(near.get(i).bends)) {
                    taken.put(wire, near.remove(i));
                }
            }
        }
        return taken;
    }

    private static int[] edges(Ground ground) {
        List<Box> lanes = ground.lanes();
        return IntStream.range(0, lanes.size())
                .map(i -> i + 1 < lanes.size() ? lanes.get(i).x() : lanes.get(i).y())
                .toArray();
    }

    private static int[] numbers(String text) {
        if (text.isBlank()) {
            return new int[0];
        }
        try {
            return Arrays.stream(text.strip().split(" "))
                    .mapToInt(Integer::parseInt)
                    .toArray();
        } catch (NumberFormatException damaged) {
            return new int[0];
        }
    }

    /** Where their lanes have taken them; none if a lane has become too narrow for one. */
    private List<Point> points(String text) {
        int[] numbers = numbers(text);
        int strip = edges.length - 1;
        List<Point> points = new ArrayList<>();
        for (int i = 1; i < numbers.length; i += 2) {
            var point = new Point(numbers[i - 1], numbers[i]);
            if (point.y() >= formerEdges[strip]) {
                points.add(point.moved(0, edges[strip] - formerEdges[strip]));
                continue;
            }
            int lane = strip - 1;
            while (lane > 0 && point.x() < formerEdges[lane]) {
                lane--;
            }
            Point moved = point.moved(edges[lane] - formerEdges[lane], 0);
            if (lane + 1 < strip && moved.x() >= edges[lane + 1]) {
                return List.of();
            }
            points.add(moved);
        }
        return List.copyOf(points);
    }

    private Box box(String text, Box area) {
        List<Point> corners = points(text);
        return corners.size() == 2 && isInside(corners, area)
                ? Point.between(corners.get(0), corners.get(1))
                : Box.NONE;
    }

    /** Whether level and upright stretches follow each other in turn. */
    private static boolean isOrthogonal(List<Point> corners) {
        for (int i = 1; i < corners.size(); i++) {
            Box stretch = Point.between(corners.get(i - 1), corners.get(i));
            boolean level = i % 2 == 1;
            if ((stretch.height() == 0) != level || (stretch.width() == 0) == level) {
                return false;
            }
        }
        return corners.size() > 1;
    }

    private static boolean isInside(List<Point> corners, Box area) {
        return corners.stream().allMatch(corner -> corner.within(area).equals(corner));
    }

    /** Whether a stretch runs through a box, or closer along one than the search allows. */
    static boolean isBlocked(List<Point> corners, BoxIndex boxes) {
        for (int i = 1; i < corners.size(); i++) {
            Box line = Point.between(corners.get(i - 1), corners.get(i));
            int x = line.width() == 0 ? Tracks.CLEARANCE : 0;
            int y = Tracks.CLEARANCE - x;
            if (boxes.overlaps(new Box(line.x() - x, line.y() - y, line.width() + 2 * x, line.height() + 2 * y))) {
                return true;
            }
        }
        return false;
    }
}
