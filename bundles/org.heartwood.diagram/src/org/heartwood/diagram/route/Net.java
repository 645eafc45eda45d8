package org.heartwood.diagram.route;

import static org.heartwood.diagram.route.PathSearch.EAST;
import static org.heartwood.diagram.route.PathSearch.NORTH;
import static org.heartwood.diagram.route.PathSearch.SOUTH;
import static org.heartwood.diagram.route.PathSearch.WEST;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.route.PathSearch.Choice;
import org.heartwood.diagram.route.PathSearch.Step;

/**
 * The routes of wires that share a trunk. The tree grows from the end that they have in common, to the nearest first. A bus
 * grows to the farthest first, which gives it a straight spine.
 */
final class Net {
    /** What a pixel of the trunk costs a wire that shares it. */
    private static final float SHARED = 0.3f;

    /** What a pixel between an end's best height and the one taken costs. */
    private static final float OFF_CENTRE = 1.2f;

    /** Less than two corners, so that a link that can run straight does. */
    private static final float MOST_OFF_CENTRE = 40;

    /** What it costs to enter a box elsewhere than at its left side. */
    private static final float BY_THE_TOP = 85;

    private static final float BY_THE_BOTTOM = 100;

    /** The straight run into a box that leaves room for a label. */
    private static final int RUN_IN = 64;

    private static final int LABEL = 46;

    /** A detour of the main chain misleads more than a few crossings do. */
    private static final int MAIN_DETOUR = 5;

    /** For a corner by which the main chain would seem to go back, or to skip a row. */
    private static final float OVERSHOOT = 600;

    /** The start, corners and end of each wire. */
    final Map<Wire, List<Point>> routes = new LinkedHashMap<>();

    /** The straight stretches of the tree, each once, as pairs of points. */
    private final List<List<Point>> stretches = new ArrayList<>();

    private final List<Step> tree = new ArrayList<>();
    private final Tracks tracks;
    private final PathSearch search;

    /** The wires that have a {@code kept} route come first, and the others branch off them. */
    Net(List<Wire> wires, Map<Wire, List<Point>> kept, Tracks tracks, PathSearch search) {
        this.tracks = tracks;
        this.search = search;
        List<Choice> branches = new ArrayList<>();
        int direction = wires.get(0).kind() == Wire.Kind.BUS ? -1 : 1;
        for (Wire wire : wires.stream()
                .sorted(Comparator.<Wire, Boolean>comparing(each -> !kept.containsKey(each))
                        .thenComparingInt(each -> direction * each.span()))
                .toList()) {
            boolean backwards = wire.kind().gathers();
            Step end = kept.containsKey(wire) ? along(kept.get(wire), backwards) : find(wire, branches);
            List<Step> fresh = grow(end);
            if (routes.size() + 1 < wires.size()) {
                offer(fresh, end, branches);
            }
            List<Point> corners = corners(end);
            if (!backwards) {
                Collections.reverse(corners);
            }
            routes.put(wire, List.copyOf(corners));
        }
    }

    private Step find(Wire wire, List<Choice> branches) {
        boolean backwards = wire.kind().gathers();
        List<Choice> starts = branches;
        if (branches.isEmpty()) {
            starts = backwards ? entries(wire, true) : side(wire.from(), EAST);
        }
        return leg(
                wire,
                through(wire, starts),
                backwards ? side(wire.from(), WEST) : entries(wire, false),
                (x, y) -> taste(wire, x) + (wire.overshoots(y) ? OVERSHOOT : 0));
    }

    private Step along(List<Point> route, boolean backwards) {
        List<Point> corners = new ArrayList<>(route);
        if (backwards) {
            Collections.reverse(corners);
        }
        return search.along(corners);
    }

    List<Wire> wires() {
        return List.copyOf(routes.keySet());
    }

    /** A link turns where that leaves a straight run for its label, at the end that it does not share. */
    private static float taste(Wire wire, int x) {
        if (wire.kind() == Wire.Kind.BUS) {
            return 2 * PathSearch.CORNER;
        }
        int run = wire.kind().gathers() ? x - wire.from().x() : wire.to().x() - x;
        float cramped = wire.kind() != Wire.Kind.TIE && run >= 0 && run < RUN_IN
                ? (RUN_IN - run) * (wire.kind().gathers() ? 2 : 0.5f)
                : 0;
        return cramped + Math.min(5, Math.abs(x - wire.from().x()) / 50f);
    }

    /** Where the user's bends are in line, the link is as it was drawn, whatever that costs. */
    private Step leg(Wire wire, List<Choice> starts, List<Choice> goals, PathSearch.Taste taste) {
        Optional<Step> drawn = wire.bends().isEmpty()
                ? Optional.empty()
                : starts.stream()
                        .flatMap(start ->
                                goals.stream().flatMap(goal -> search.straight(start.step(), goal.step()).stream()))
                        .findFirst();
        return drawn.orElseGet(() -> search.find(starts, goals, taste, wire.room()));
    }

    /** The path through the user's bends, which reaches each in the heading that best suits the point after it. */
    private List<Choice> through(Wire wire, List<Choice> first) {
        List<Choice> starts = first;
        List<Point> bends = wire.bends();
        for (int i = 0; i < bends.size(); i++) {
            Point bend = bends.get(i);
            Point next = i + 1 < bends.size()
                    ? bends.get(i + 1)
                    : new Point(wire.to().x() - Tracks.AURA, wire.to().best());
            int[] ahead = {next.x() - bend.x(), next.y() - bend.y(), bend.x() - next.x(), bend.y() - next.y()};
            List<Choice> goals = new ArrayList<>();
            for (int heading = EAST; heading <= NORTH; heading++) {
                boolean doublesBack = ahead[heading] < 0 && ahead[(heading + 1) % 4] == 0;
                goals.add(choice(bend.x(), bend.y(), heading, doublesBack ? 200 : 0));
            }
            starts = List.of(new Choice(leg(wire, starts, goals, (x, y) -> 0), 0));
        }
        return starts;
    }

    /** The ways into a wire's consumer, or for a search that runs backwards, out of it. */
    private List<Choice> entries(Wire wire, boolean backwards) {
        List<Choice> entries =
                wire.kind() == Wire.Kind.BUS ? new ArrayList<>() : side(wire.to(), backwards ? WEST : EAST);
        int[] xs = tracks.xs;
        for (int i = 0; i < wire.doors().size(); i++) {
            Point door = wire.doors().get(i);
            int heading = (i == 0) == backwards ? NORTH : SOUTH;
            for (int line = Tracks.first(xs, door.x() - Wire.DOOR);
                    line < xs.length && xs[line] <= door.x() + Wire.DOOR;
                    line++) {
                float cost = (i == 0 ? BY_THE_TOP : BY_THE_BOTTOM) + OFF_CENTRE * Math.abs(xs[line] - door.x());
                entries.add(choice(xs[line], door.y(), heading, cost));
            }
        }
        return entries;
    }

    private List<Choice> side(Wire.End end, int heading) {
        List<Choice> choices = new ArrayList<>();
        int[] ys = tracks.ys;
        for (int i = Tracks.first(ys, end.top()); i < ys.length && ys[i] <= end.bottom(); i++) {
            choices.add(choice(
                    end.x(), ys[i], heading, Math.min(MOST_OFF_CENTRE, OFF_CENTRE * Math.abs(ys[i] - end.best()))));
        }
        return choices;
    }

    private Choice choice(int x, int y, int heading, float cost) {
        int cell = tracks.cell(x, y);
        return new Choice(new Step(cell, heading, null), cost + search.crowdAt(cell, heading));
    }

    /** Adds the steps of a path that the tree lacks, and returns them. */
    private List<Step> grow(Step end) {
        List<Step> fresh = new ArrayList<>();
        for (Step step = end; step != null && step.length < 0; step = step.previous) {
            fresh.add(step);
        }
        Collections.reverse(fresh);
        Point start = null;
        for (int i = 0; i < fresh.size(); i++) {
            Step step = fresh.get(i);
            Step previous = step.previous;
            step.length = previous == null ? 0 : previous.length + distance(previous, step);
            if (start == null) {
                start = at(previous == null ? step : previous);
            }
            if (i + 1 == fresh.size() || fresh.get(i + 1).heading != step.heading) {
                stretches.add(List.of(start, at(step)));
                start = at(step);
            }
        }
        tree.addAll(fresh);
        return fresh;
    }

    /** Later wires may branch off new steps, except just before the end of their path. */
    private void offer(List<Step> fresh, Step end, List<Choice> branches) {
        for (Step step : fresh) {
            if (step.previous == null || distance(step, end) > Tracks.APART) {
                branches.add(new Choice(step, SHARED * step.length));
            }
        }
    }

    private int distance(Step one, Step other) {
        return Math.abs(tracks.x(one.cell) - tracks.x(other.cell))
                + Math.abs(tracks.y(one.cell) - tracks.y(other.cell));
    }

    /** From the end back to the start. */
    private List<Point> corners(Step end) {
        List<Point> corners = new ArrayList<>(List.of(at(end)));
        Step step = end;
        for (Step previous = step.previous; previous != null; previous = step.previous) {
            if (previous.heading != step.heading || previous.previous == null) {
                corners.add(at(previous));
            }
            step = previous;
        }
        return corners;
    }

    private Point at(Step step) {
        return new Point(tracks.x(step.cell), tracks.y(step.cell));
    }

    /** Lays the net on the tracks, or with {@code count} -1 lifts it. */
    void lay(int count) {
        stretches.forEach(stretch -> tracks.lay(stretch.get(0), stretch.get(1), count));
        if (isStraight() && kind().carriesAMainProduct()) {
            // Crossing it costs double where its label goes.
            Point start = stretches.get(0).get(0);
            int length = Curves.distance(start, stretches.get(0).get(1));
            tracks.lay(start, start.moved(Math.min(LABEL, length - Tracks.AURA), 0), count);
        }
    }

    private Wire.Kind kind() {
        return wires().get(0).kind();
    }

    boolean isStraight() {
        return stretches.size() == 1;
    }

    /** What the net costs among those that are laid; it must be lifted itself. A main product's detour counts double, or more. */
    float cost() {
        float cost = 0;
        for (Step step : tree) {
            cost += search.cost(step);
        }
        if (kind().carriesAMainProduct()) {
            int weight = kind() == Wire.Kind.MAIN ? MAIN_DETOUR : 1;
            for (List<Point> stretch : stretches) {
                cost += weight * (PathSearch.CORNER + Curves.distance(stretch.get(0), stretch.get(1)));
            }
        }
        return cost;
    }

    /** Whether the two cross, or run too close. */
    boolean meets(Net other) {
        return stretches.stream()
                .map(own -> Point.between(own.get(0), own.get(1)).grown(Tracks.APART - 1))
                .anyMatch(own -> other.stretches.stream()
                        .anyMatch(stretch -> own.overlaps(Point.between(stretch.get(0), stretch.get(1)))));
    }
}
