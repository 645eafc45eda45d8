package org.heartwood.diagram.route;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.heartwood.diagram.BoxIndex;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.route.PathSearch.Effort;
import org.heartwood.graphics.Box;

/**
 * Routes nets one after another, the chain and the short ones first, each at the least cost among those before it. In a small scene,
 * every two that meet are then tried in the other order. A route that is kept stays as it is, and the others avoid it.
 */
final class Nets {
    /** With more wires than each of these, the search is greedier. */
    static final int FEW = 150;

    private static final int MANY = 400;

    /** No pair is tried again after this many states. It is a count, not a time, so that a picture is the same on any machine. */
    private static final int MOST_WORK = 600_000;

    private static final Effort THOROUGH = new Effort(1.15f, 120, 2, 30, 10);
    private static final Effort QUICK = new Effort(2.2f, 5, 0.6f, 1.8f, 10);
    private static final Effort HASTY = new Effort(3, 0, 0.3f, 1, 14);

    /** How far from their ends a way is first sought for wires that join kept ones. */
    private static final int NEIGHBOURHOOD = 300;

    private final Map<Wire, List<Point>> kept;
    private final Tracks tracks;
    private final PathSearch search;
    private final List<Net> nets = new ArrayList<>();

    private Nets(Map<Wire, List<Point>> kept, Tracks tracks, Effort effort) {
        this.kept = kept;
        this.tracks = tracks;
        search = new PathSearch(tracks, effort);
    }

    /** The route of each wire. */
    static List<Route> route(Ground ground, List<Wire> wires, Map<Wire, List<Point>> kept) {
        List<List<Wire>> open = wires.stream()
                .collect(Collectors.groupingBy(Wire::net, LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .filter(net -> !net.stream().allMatch(kept::containsKey))
                .sorted(Comparator.<List<Wire>, Boolean>comparing(
                                net -> net.get(0).bends().isEmpty())
                        .thenComparing(net -> net.get(0).kind())
                        .thenComparingInt(
                                net -> net.stream().mapToInt(Wire::span).min().orElseThrow()))
                .toList();
        Map<Wire, List<Point>> corners = new IdentityHashMap<>(kept);
        if (!open.isEmpty()) {
            Box near = kept.isEmpty() ? ground.area() : neighbourhood(needed(open, kept), ground.area());
            Map<Wire, List<Point>> found = within(near, ground, open, kept, wires.size());
            boolean shutIn = !near.equals(ground.area()) && anyBlocked(found.values(), ground);
            corners.putAll(shutIn ? within(ground.area(), ground, open, kept, wires.size()) : found);
        }
        return wires.stream().map(corners::get).map(Route::through).toList();
    }

    private static Box neighbourhood(List<Point> points, Box area) {
        Box box = Box.union(points.stream().map(at -> Point.between(at, at)).toList())
                .grown(NEIGHBOURHOOD);
        return Point.between(
                new Point(box.x(), box.y()).within(area), new Point(box.right(), box.bottom()).within(area));
    }

    private static boolean anyBlocked(Collection<List<Point>> routes, Ground ground) {
        var boxes = new BoxIndex(ground.boxes());
        return routes.stream().anyMatch(corners -> KeptRoutes.isBlocked(corners, boxes));
    }

    /** The routes of the open nets, in a scene of {@code count} wires. */
    private static Map<Wire, List<Point>> within(
            Box area, Ground ground, List<List<Wire>> open, Map<Wire, List<Point>> kept, int count) {
        Effort effort = count <= FEW ? THOROUGH : count <= MANY ? QUICK : HASTY;
        var all = new Nets(kept, tracks(area, ground, needed(open, kept), effort.pitch()), effort);
        Map<Wire, List<Point>> others = new IdentityHashMap<>(kept);
        open.forEach(net -> net.forEach(others::remove));
        others.values().forEach(all::lay);
        open.forEach(all::add);
        // A study that is too large to draw is slow enough to open without this.
        if (count <= FEW && ground.whole()) {
            all.untangle();
        }
        Map<Wire, List<Point>> corners = new IdentityHashMap<>();
        all.nets.forEach(net -> corners.putAll(net.routes));
        return corners;
    }

    private void lay(List<Point> corners) {
        for (int i = 1; i < corners.size(); i++) {
            tracks.lay(corners.get(i - 1), corners.get(i), 1);
        }
    }

    private void add(List<Wire> wires) {
        var net = new Net(wires, kept, tracks, search);
        net.lay(1);
        nets.add(net);
    }

    private void untangle() {
        for (int late = 1; late < nets.size(); late++) {
            for (int early = 0; early < late && search.work < MOST_WORK; early++) {
                if (!nets.get(early).isStraight() && nets.get(early).meets(nets.get(late))) {
                    retry(early, late);
                }
            }
        }
    }

    /** Routes two nets again, the later one first, and keeps whichever pair costs less. */
    private void retry(int early, int late) {
        Net first = nets.get(early);
        Net second = nets.get(late);
        second.lay(-1);
        float before = second.cost();
        first.lay(-1);
        before += first.cost();
        var newSecond = new Net(second.wires(), kept, tracks, search);
        float after = newSecond.cost();
        newSecond.lay(1);
        var newFirst = new Net(first.wires(), kept, tracks, search);
        after += newFirst.cost();
        newSecond.lay(-1);
        if (after < before - Tracks.AURA) {
            nets.set(early, newFirst);
            nets.set(late, newSecond);
        }
        nets.get(early).lay(1);
        nets.get(late).lay(1);
    }

    /** The points that lines of the grid must pass through. */
    private static List<Point> needed(List<List<Wire>> nets, Map<Wire, List<Point>> kept) {
        List<Point> needed = new ArrayList<>();
        for (Wire wire : nets.stream().flatMap(List::stream).toList()) {
            needed.add(new Point(wire.from().x(), wire.from().best()));
            needed.addAll(wire.bends());
            needed.addAll(wire.doors());
            needed.add(new Point(wire.to().x(), wire.to().best()));
            needed.addAll(kept.getOrDefault(wire, List.of()));
        }
        return needed;
    }

    private static Tracks tracks(Box area, Ground ground, List<Point> needed, int pitch) {
        List<Box> boxes = area.equals(ground.area())
                ? ground.boxes()
                : ground.boxes().stream()
                        .filter(area.grown(Tracks.AURA)::overlaps)
                        .toList();
        var tracks = new Tracks(area, boxes, ground.boxes().size(), needed, pitch);
        ground.borders().forEach(border -> tracks.shun(border.x(), border.right()));
        ground.outlines().forEach(tracks::layFrame);
        for (Box arrow : ground.arrows()) {
            var start = new Point(arrow.x(), arrow.y());
            tracks.lay(start, start.moved(arrow.width() + Tracks.CLEARANCE, 0), 1);
        }
        return tracks;
    }
}
