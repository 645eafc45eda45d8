package org.heartwood.diagram.route;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.diagram.Point;
import org.heartwood.graphics.Box;

/**
 * The cheapest orthogonal path over {@link Tracks}, by A*. Costs are in pixels of length. A state is a cell with the heading in
 * which it is reached, so that corners have a price. A blocked step is dear but possible, so there is always a path.
 */
final class PathSearch {
    /** Headings, clockwise. */
    static final int EAST = 0;

    static final int SOUTH = 1;
    static final int WEST = 2;
    static final int NORTH = 3;

    static final float CORNER = 45;

    private static final float THROUGH_A_BOX = 100_000;
    private static final byte START = 4;

    /** How far before a box the last corner is expected. */
    private static final int APPROACH = 14;

    /**
     * How hard the search tries.
     *
     * @param greed the weight of the distance left; above 1 the search is quicker, and its path not always the cheapest
     * @param crossing the cost of crossing a route
     * @param crowding the cost of each pixel beside a route, and a third of that on it
     * @param mostCrowding the most that all such routes add to a pixel
     * @param pitch between the lines of the grid, in open ground
     */
    record Effort(float greed, float crossing, float crowding, float mostCrowding, int pitch) {}

    /** A path, by its last step. Paths that share a trunk share its steps. */
    static final class Step {
        final int cell;
        final int heading;
        final @Nullable Step previous;

        /** How far it is from the start, once its net has taken it; until then negative. */
        float length = -1;

        Step(int cell, int heading, @Nullable Step previous) {
            this.cell = cell;
            this.heading = heading;
            this.previous = previous;
        }
    }

    /** A path that may be continued, or a state in which one may end, and what that costs. */
    record Choice(Step step, float cost) {}

    /** What a corner at some point costs besides. */
    interface Taste {
        float at(int x, int y);
    }

    private final Tracks tracks;
    private final Effort effort;
    private final float[] costs;
    private final byte[] arrivals;

    /** The search that each state's cost belongs to, so that no array is cleared; negated once the state is settled. */
    private final int[] searches;

    /** How many states have been settled, in all searches. */
    long work;

    private int search;
    private long[] heap = new long[1024];
    private int size;

    /** The heading that all goals have, or {@link #START} if they differ. */
    private int entering;

    private int left;
    private int right;
    private int top;
    private int bottom;

    /** The columns of the room that is searched, and the first cell below it. */
    private int firstColumn;

    private int lastColumn;
    private int endOfRoom;

    PathSearch(Tracks tracks, Effort effort) {
        this.tracks = tracks;
        this.effort = effort;
        costs = new float[4 * tracks.cells()];
        arrivals = new byte[costs.length];
        searches = new int[costs.length];
    }

    /** Continues one of the starts to one of the goals, without leaving a room that holds them. */
    Step find(List<Choice> starts, List<Choice> goals, Taste taste, Box room) {
        firstColumn = Tracks.first(tracks.xs, room.x());
        lastColumn = Tracks.first(tracks.xs, room.right() + 1) - 1;
        endOfRoom = Tracks.first(tracks.ys, room.bottom() + 1) * tracks.xs.length;
        search++;
        size = 0;
        Map<Integer, Float> ends = aim(goals);
        Map<Integer, Step> begun = begin(starts);
        int best = state(starts.get(0).step());
        float bestCost = Float.MAX_VALUE;
        while (size > 0) {
            long next = pop();
            int state = (int) next;
            float estimate = Float.intBitsToFloat((int) (next >>> 32));
            if (estimate >= bestCost) {
                break;
            }
            if (searches[state] == search) {
                searches[state] = -search;
                work++;
                if (distance(state) == 0 && ends.containsKey(state) && costs[state] + ends.get(state) < bestCost) {
                    best = state;
                    bestCost = costs[state] + ends.get(state);
                }
                expand(state, taste);
            }
        }
        return path(best, begun);
    }

    /** Continues a path to a goal that lies straight ahead in the goal's heading, if no box is between them. */
    Optional<Step> straight(Step start, Step goal) {
        int dx = tracks.x(goal.cell) - tracks.x(start.cell);
        int dy = tracks.y(goal.cell) - tracks.y(start.cell);
        int heading = heading(dx, dy);
        // A path leaves its box at a right angle, and never turns about.
        boolean possible = start.previous == null ? heading == start.heading : heading != (start.heading ^ 2);
        if ((dx == 0) == (dy == 0) || heading != goal.heading || !possible) {
            return Optional.empty();
        }
        Step path = start;
        while (path.cell != goal.cell) {
            path = new Step(path.cell + stride(heading), heading, path);
            if (cost(path) == THROUGH_A_BOX) {
                return Optional.empty();
            }
        }
        return Optional.of(path);
    }

    /** The path through a start, corners and an end, which lines of the grid pass through. */
    Step along(List<Point> points) {
        Point start = points.get(0);
        Point next = points.get(1);
        var path =
                new Step(tracks.cell(start.x(), start.y()), heading(next.x() - start.x(), next.y() - start.y()), null);
        for (Point point : points) {
            int heading = heading(point.x() - tracks.x(path.cell), point.y() - tracks.y(path.cell));
            for (int goal = tracks.cell(point.x(), point.y()); path.cell != goal; ) {
                path = new Step(path.cell + stride(heading), heading, path);
            }
        }
        return path;
    }

    private static int heading(int dx, int dy) {
        return dy == 0 ? (dx > 0 ? EAST : WEST) : dy > 0 ? SOUTH : NORTH;
    }

    private Map<Integer, Float> aim(List<Choice> goals) {
        Map<Integer, Float> ends = new HashMap<>();
        entering = goals.get(0).step().heading;
        left = Integer.MAX_VALUE;
        top = Integer.MAX_VALUE;
        right = Integer.MIN_VALUE;
        bottom = Integer.MIN_VALUE;
        for (Choice goal : goals) {
            ends.put(state(goal.step()), goal.cost());
            entering = goal.step().heading == entering ? entering : START;
            left = Math.min(left, tracks.x(goal.step().cell));
            right = Math.max(right, tracks.x(goal.step().cell));
            top = Math.min(top, tracks.y(goal.step().cell));
            bottom = Math.max(bottom, tracks.y(goal.step().cell));
        }
        return ends;
    }

    /** A long trunk offers thousands of starts, of which only those near the best can matter. */
    private Map<Integer, Step> begin(List<Choice> starts) {
        float best = Float.MAX_VALUE;
        for (Choice start : starts) {
            best = Math.min(best, start.cost() + rest(state(start.step())));
        }
        Map<Integer, Step> begun = new HashMap<>();
        for (Choice start : starts) {
            int state = state(start.step());
            if (start.cost() + rest(state) < best + 20 * CORNER && reach(state, start.cost(), START)) {
                begun.put(state, start.step());
            }
        }
        return begun;
    }

    private void expand(int state, Taste taste) {
        int cell = state >> 2;
        int heading = state & 3;
        int columns = tracks.xs.length;
        int column = tracks.column(cell);
        for (int turn = 3; turn <= 5; turn++) {
            int next = (heading + turn) & 3;
            boolean inside = switch (next) {
                case EAST -> column < lastColumn;
                case WEST -> column > firstColumn;
                case SOUTH -> cell + columns < endOfRoom;
                default -> cell >= columns;
            };
            if (inside && searches[(cell + stride(next)) << 2 | next] != -search) {
                float cost = costs[state] + cost(cell, heading, next);
                reach(
                        (cell + stride(next)) << 2 | next,
                        next == heading ? cost : cost + taste.at(tracks.xs[column], tracks.y(cell)),
                        (byte) heading);
            }
        }
    }

    /** What it costs to meet a box where another route does. */
    float crowdAt(int cell, int heading) {
        return effort.crossing() * Math.min(3, tracks.along[heading & 1][cell]);
    }

    /** What the last step of a path costs, with the routes as they are laid. */
    float cost(Step step) {
        Step previous = step.previous;
        return previous == null ? 0 : cost(previous.cell, previous.heading, step.heading);
    }

    private float cost(int cell, int heading, int next) {
        int axis = next & 1;
        int step = next < WEST ? cell : cell + stride(next);
        int near = tracks.nearness[axis][step];
        if (near == Tracks.BLOCKED) {
            return THROUGH_A_BOX;
        }
        int length = axis == Tracks.ACROSS
                ? tracks.x(step + 1) - tracks.x(step)
                : tracks.y(step + stride(SOUTH)) - tracks.y(step);
        float aura = aura(near);
        float crowd = Math.min(effort.mostCrowding(), effort.crowding() * tracks.along[axis][step]);
        float cost = length * (1 + aura * aura * 2 * effort.crowding() + crowd)
                + effort.crossing() * tracks.crossing[axis][step] / Tracks.FRAMES_PER_ROUTE;
        if (next == heading) {
            return cost;
        }
        // A corner close to a box leaves no room for its rounding or for an arrowhead.
        int before = tracks.nearness[1 - axis][cell];
        return cost + CORNER * (1 + 5 * Math.max(aura, before == Tracks.BLOCKED ? 0 : aura(before)));
    }

    private static float aura(int nearness) {
        return (float) nearness * nearness / (Tracks.AURA * Tracks.AURA);
    }

    private int stride(int heading) {
        int stride = (heading & 1) == Tracks.ACROSS ? 1 : tracks.xs.length;
        return heading < WEST ? stride : -stride;
    }

    private int distance(int state) {
        int x = tracks.x(state >> 2);
        int y = tracks.y(state >> 2);
        return Math.max(0, Math.max(left - x, x - right)) + Math.max(0, Math.max(top - y, y - bottom));
    }

    /** An estimate of the cost from a state to the goals. Those on a box's side are reached from in front of it. */
    private float rest(int state) {
        int x = tracks.x(state >> 2);
        int y = tracks.y(state >> 2);
        int dx = Math.max(0, Math.max(left - x, x - right));
        int dy = Math.max(0, Math.max(top - y, y - bottom));
        int heading = state & 3;
        if (entering != EAST && entering != WEST) {
            return effort.greed() * (dx + dy) + (((heading & 1) == Tracks.ACROSS ? dy : dx) > 0 ? CORNER : 0);
        }
        int ahead = entering == EAST ? left - x : x - right;
        boolean upright = (heading & 1) == Tracks.DOWN;
        if (ahead >= 0 && dy == 0) {
            return effort.greed() * (dx + (heading == entering ? 0 : upright ? CORNER : 2 * CORNER));
        }
        int corners = ahead >= 0 ? (upright ? 1 : 2) : heading == entering ? 4 : upright ? 3 : 2;
        return effort.greed() * (Math.abs(ahead - APPROACH) + APPROACH + dy + corners * CORNER);
    }

    private boolean reach(int state, float cost, byte arrival) {
        if (searches[state] == -search || searches[state] == search && costs[state] <= cost + 0.01f) {
            return false;
        }
        searches[state] = search;
        costs[state] = cost;
        arrivals[state] = arrival;
        // Positive floats sort as their bits do.
        push((long) Float.floatToIntBits(cost + rest(state)) << 32 | state);
        return true;
    }

    private Step path(int end, Map<Integer, Step> begun) {
        List<Integer> states = new ArrayList<>();
        int state = end;
        while (arrivals[state] != START) {
            states.add(state);
            state = ((state >> 2) - stride(state & 3)) << 2 | arrivals[state];
        }
        Collections.reverse(states);
        Step path = begun.get(state);
        for (int each : states) {
            path = new Step(each >> 2, each & 3, path);
        }
        return path;
    }

    private static int state(Step step) {
        return step.cell << 2 | step.heading;
    }

    private void push(long entry) {
        if (size == heap.length) {
            heap = Arrays.copyOf(heap, 2 * size);
        }
        int at = size++;
        while (at > 0 && heap[(at - 1) / 2] > entry) {
            heap[at] = heap[(at - 1) / 2];
            at = (at - 1) / 2;
        }
        heap[at] = entry;
    }

    private long pop() {
        long first = heap[0];
        long last = heap[--size];
        int at = 0;
        while (2 * at + 1 < size) {
            int child = 2 * at + 1;
            // The sign bit picks the lesser child, where a branch would be mispredicted half the time. Past the end
            // lies `last`.
            child += (int) ((heap[child + 1] - heap[child]) >>> 63);
            if (heap[child] >= last) {
                break;
            }
            heap[at] = heap[child];
            at = child;
        }
        heap[at] = last;
        return first;
    }
}
