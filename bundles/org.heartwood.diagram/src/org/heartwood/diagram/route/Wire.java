package org.heartwood.diagram.route;

import java.util.List;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.graphics.Box;

/**
 * All that an edge's route depends on, besides the boxes in its way.
 *
 * @param net the wires of one net share a trunk, and those of different nets keep apart
 * @param doors a point on the top of its consumer and one on the bottom, where it may enter too; or none
 * @param bends the points that the user has put it through, in the scene
 * @param room what it stays in
 */
record Wire(
        Scene.EdgeKey key,
        List<Object> net,
        Kind kind,
        End from,
        End to,
        List<Point> doors,
        List<Point> bends,
        Box room) {
    /** How far to either side of a door a wire may enter. */
    static final int DOOR = 44;

    /** Each kind gives way to those before it. */
    enum Kind {
        /** Branches off the trunk that joins two steps of the main chain. */
        MAIN,
        /** The same, from any other port of a main product. */
        LINK,
        /** The same, from another port or from none. */
        SIDE,
        /** Joins the trunk by which many links enter a box. */
        GATHERED,
        /** The same, for a process's satellites. */
        TIE,
        /** Branches off a utility's trunk, and enters the top or the bottom of a box. */
        BUS;

        boolean carriesAMainProduct() {
            return this == MAIN || this == LINK;
        }

        boolean gathers() {
            return this == GATHERED || this == TIE;
        }
    }

    /**
     * Where a wire may meet a box: on the upright line at {@code x}, from {@code top} to {@code bottom}.
     *
     * @param best the height that is preferred
     */
    record End(int x, int top, int bottom, int best) {
        static End at(Point point) {
            return new End(point.x(), point.y(), point.y(), point.y());
        }

        boolean has(Point point) {
            return point.x() == x && point.y() >= top && point.y() <= bottom;
        }
    }

    /** Whether a route starts and ends where this wire may. */
    boolean isJoinedBy(List<Point> corners) {
        Point end = corners.get(corners.size() - 1);
        boolean level = corners.get(corners.size() - 2).y() == end.y();
        return from.has(corners.get(0))
                && (level
                        ? kind != Kind.BUS && to.has(end)
                        : doors.stream().anyMatch(door -> door.y() == end.y() && Math.abs(door.x() - end.x()) <= DOOR));
    }

    /** Whether it carries the main chain back to the start of a lower row, and a height is not between its ends. */
    boolean overshoots(int y) {
        return kind == Kind.MAIN
                && to.x() < from.x()
                && to.top() > from.bottom()
                && (y < from.top() || y > to.bottom());
    }

    int span() {
        return Math.abs(to.x() - from.x()) + Math.abs(to.best() - from.best());
    }
}
