package org.heartwood.diagram.route;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.graphics.Box;

/**
 * The grid of lines that routes run on, with what lies on or near each step. A cell is a meeting of two lines. A step is named by
 * its axis and by the cell at its left or upper end.
 */
final class Tracks {
    static final int ACROSS = 0;
    static final int DOWN = 1;

    /** Within this distance of a box, a step costs more the nearer it is, which draws routes to the middle of a gap. */
    static final int AURA = 24;

    static final int BLOCKED = Byte.MAX_VALUE;

    /** Parallel routes are at least this far apart, where there is room. */
    static final int APART = 9;

    /** Crossing a route is as bad as crossing this many frames. */
    static final int FRAMES_PER_ROUTE = 4;

    /** No route is nearer to a box. */
    static final int CLEARANCE = 4;

    /** Running on another route is as bad as running beside this many. */
    private static final int ON_A_ROUTE = 3;

    /** The same among few boxes, where the search can afford the way round. Two routes that touch read as a junction. */
    private static final int ON_A_ROUTE_AMONG_FEW = 12;

    private static final int FEW_BOXES = 80;

    /** How far past the ends of a box its aura reaches. */
    private static final int OVERHANG = 10;

    /** How many lines an empty stretch gets at each of its ends. */
    private static final int MOST_FILLED = 12;

    final int[] xs;
    final int[] ys;

    /** A search finds a cell's row millions of times, and multiplying is quicker than dividing. */
    private final double perColumn;

    private final int onARoute;

    /** By axis and step: how far it is within the aura of a box, or {@link #BLOCKED}. */
    final byte[][] nearness;

    /** By axis and step: how close the routes beside it are, and what crosses it, counted in frames. */
    final short[][] along;

    final short[][] crossing;

    /**
     * {@code needed} are the points that lines must pass through. Between them, lines are about {@code pitch} apart. {@code allBoxes}
     * counts those outside the area too.
     */
    Tracks(Box area, List<Box> boxes, int allBoxes, List<Point> needed, int pitch) {
        NavigableSet<Integer> columns = new TreeSet<>(List.of(area.x(), area.right()));
        NavigableSet<Integer> rows = new TreeSet<>(List.of(area.y(), area.bottom()));
        for (Point point : needed) {
            columns.add(point.x());
            rows.add(point.y());
        }
        for (Box box : boxes) {
            offer(columns, box.x() - CLEARANCE - 1);
            offer(columns, box.right() + CLEARANCE + 1);
            offer(rows, box.y() - CLEARANCE - 1);
            offer(rows, box.bottom() + CLEARANCE + 1);
        }
        xs = filled(columns, pitch);
        ys = filled(rows, pitch);
        perColumn = 1.0 / xs.length;
        onARoute = allBoxes <= FEW_BOXES ? ON_A_ROUTE_AMONG_FEW : ON_A_ROUTE;
        nearness = new byte[2][cells()];
        along = new short[2][cells()];
        crossing = new short[2][cells()];
        boxes.forEach(this::block);
    }

    private static void offer(NavigableSet<Integer> lines, int line) {
        if (line > lines.first()
                && line < lines.last()
                && lines.subSet(line - 1, line + 2).isEmpty()) {
            lines.add(line);
        }
    }

    private static int[] filled(NavigableSet<Integer> lines, int pitch) {
        NavigableSet<Integer> all = new TreeSet<>(lines);
        int last = lines.first();
        for (int line : lines) {
            int parts = Math.max((line - last) / pitch, line - last > pitch ? 2 : 1);
            for (int i = 1; i < parts && i <= MOST_FILLED; i++) {
                all.add(last + (line - last) * i / parts);
                all.add(last + (int) ((long) (line - last) * (parts - i) / parts));
            }
            last = line;
        }
        return all.stream().mapToInt(Integer::intValue).toArray();
    }

    int cells() {
        return xs.length * ys.length;
    }

    /** The cell at a point that lines pass through. */
    int cell(int x, int y) {
        return first(ys, y) * xs.length + first(xs, x);
    }

    int x(int cell) {
        return xs[column(cell)];
    }

    int y(int cell) {
        return ys[row(cell)];
    }

    int column(int cell) {
        return cell - row(cell) * xs.length;
    }

    private int row(int cell) {
        return (int) ((cell + 0.5) * perColumn);
    }

    /** The index of the first line at or past a value. */
    static int first(int[] lines, int value) {
        int found = Arrays.binarySearch(lines, value);
        return found < 0 ? -found - 1 : found;
    }

    private void block(Box box) {
        block(ACROSS, box.x(), box.right(), box.y(), box.bottom());
        block(DOWN, box.y(), box.bottom(), box.x(), box.right());
    }

    /** The box reaches from {@code start} to {@code end} along the axis, and from {@code low} to {@code high} across it. */
    private void block(int axis, int start, int end, int low, int high) {
        int[] stops = stops(axis);
        int[] lines = stops(1 - axis);
        int from = Math.max(0, first(stops, start - OVERHANG) - 1);
        int to = Math.min(stops.length - 1, first(stops, end + OVERHANG));
        for (int line = first(lines, low - AURA); line < lines.length && lines[line] < high + AURA; line++) {
            int distance = Math.max(low - lines[line], lines[line] - high);
            // A line that grazes the box leads to no port, and keeps clear of the corners too.
            int margin = distance < 0 ? 0 : CLEARANCE;
            for (int stop = from; stop < to; stop++) {
                if (distance >= CLEARANCE) {
                    raise(axis, step(axis, stop, line), AURA - distance);
                } else if (stops[stop] < end + margin && stops[stop + 1] > start - margin) {
                    raise(axis, step(axis, stop, line), BLOCKED);
                }
            }
        }
    }

    /** Keeps routes from running up or down between two borders, which they may cross freely. */
    void shun(int left, int right) {
        for (int line = first(xs, left - CLEARANCE - 1);
                line < xs.length && xs[line] <= right + CLEARANCE + 1;
                line++) {
            for (int stop = 0; stop < ys.length; stop++) {
                raise(DOWN, step(DOWN, stop, line), AURA / 2);
            }
        }
    }

    private void raise(int axis, int step, int value) {
        nearness[axis][step] = (byte) Math.max(nearness[axis][step], value);
    }

    /** Lays a level or upright stretch of a route, or with {@code count} -1 lifts it. It need not lie on a line. */
    void lay(Point from, Point to, int count) {
        lay(from, to, count, count * onARoute, count * FRAMES_PER_ROUTE);
    }

    void layFrame(Box side) {
        lay(new Point(side.x(), side.y()), new Point(side.right(), side.bottom()), 1, ON_A_ROUTE, 1);
    }

    private void lay(Point from, Point to, int count, int overlaps, int crossings) {
        int axis = from.y() == to.y() ? ACROSS : DOWN;
        int start = axis == ACROSS ? Math.min(from.x(), to.x()) : Math.min(from.y(), to.y());
        int end = start + Curves.distance(from, to);
        int at = axis == ACROSS ? from.y() : from.x();
        int[] stops = stops(axis);
        int[] lines = stops(1 - axis);
        int firstStop = Math.max(0, first(stops, start - CLEARANCE) - 1);
        int lastStop = Math.min(stops.length - 1, first(stops, end + CLEARANCE));
        for (int line = first(lines, at - APART + 1); line < lines.length && lines[line] < at + APART; line++) {
            int weight = Math.abs(lines[line] - at) < CLEARANCE ? overlaps : count;
            for (int stop = firstStop; stop < lastStop; stop++) {
                along[axis][step(axis, stop, line)] += weight;
            }
        }
        int crossed = first(lines, at) - 1;
        if (crossed >= 0) {
            for (int stop = first(stops, start); stop < stops.length && stops[stop] <= end; stop++) {
                crossing[1 - axis][step(axis, stop, crossed)] += crossings;
            }
        }
    }

    private int[] stops(int axis) {
        return axis == ACROSS ? xs : ys;
    }

    private int step(int axis, int stop, int line) {
        return axis == ACROSS ? line * xs.length + stop : stop * xs.length + line;
    }
}
