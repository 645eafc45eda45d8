package org.heartwood.diagram.route;

import static org.heartwood.diagram.route.Obstacles.MARGIN;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.heartwood.diagram.BoxIndex;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;

/**
 * Finds one label a place where it covers no box, no route and no other label: beside its link, or else in the nearest free place,
 * pinned to an end of the link by a leader.
 */
final class LabelSearch {
    /** From the middle of a link to its label: clear of the widest, so that no figure moves a label. */
    private static final int OFF = Sizes.WIDEST_EDGE / 2;

    private static final int STEP = 24;
    private static final int MOST_TRIES = 9;
    /** What a label on a long stretch keeps free before and after it. */
    private static final int END = 10;

    /** How far from the end of a link its pin is, which clears the port, the sign and the arrowhead. */
    private static final int PIN = 24;

    /** Round a pinned label, for its paper. */
    private static final int RIM = 1;

    /** Between the heights at which a pinned label is tried, near its pin. Further off they are sparser. */
    private static final int ROW = 3;

    /** A leader across a box is as bad as one this much longer. */
    private static final int ACROSS_A_BOX = 120;

    /** The same, across another link. */
    private static final int ACROSS_A_LINK = 30;

    /** How far another link stays from a label, above and below it and at its ends. Its own is nearer. */
    private static final int STRANGER = 10;

    private static final int STRANGER_AT_END = 5;

    /**
     * Where a label is.
     *
     * @param sizes that it could have had
     * @param searched takes in every place where an earlier label could have changed the outcome
     */
    record Place(List<Box> sizes, Box box, Optional<Point> pin, Box searched) {}

    /** What is asked of a place beside a stretch that the link has to itself, from most to least. */
    private enum Demand {
        /** Nothing else is close to its far side. */
        APART,
        /** It is clear of the arrowhead. */
        CLEAR,
        /** It is free. */
        ANY
    }

    /** Those of the link. In another, its label would seem to name goods of that stage. */
    private final Box lanes;

    private final Obstacles obstacles;
    private final BoxIndex labels;
    private final List<Route> siblings;

    /** The stretches of the links that share no trunk with it. None in a large scene, where each edit would pay for them. */
    private final List<Box> strangers;

    /** The link's points, from the end that it does not share. */
    private final List<Point> points;

    private final boolean fromArrow;
    private final List<Box> searched = new ArrayList<>();

    /** {@code siblings} are the other routes of its trunk, which {@code gathers} them into a box or else leaves a port. */
    LabelSearch(
            Route route,
            List<Route> siblings,
            List<Box> strangers,
            boolean gathers,
            Box lanes,
            Obstacles obstacles,
            BoxIndex labels) {
        this.lanes = lanes;
        this.obstacles = obstacles;
        this.labels = labels;
        this.siblings = siblings;
        this.strangers = strangers;
        fromArrow = !gathers;
        points = new ArrayList<>(route.corners());
        if (fromArrow) {
            Collections.reverse(points);
        }
    }

    /** In the best size that has room beside the link, if the smallest has. There must be a size. */
    Place place(List<Box> sizes) {
        return unpinned(sizes).orElseGet(() -> pinned(sizes));
    }

    Optional<Place> unpinned(List<Box> sizes) {
        Optional<Box> cramped = along(sizes.get(sizes.size() - 1), Demand.ANY);
        if (cramped.isEmpty()) {
            return Optional.empty();
        }
        Box box = sizes.stream()
                .map(size -> along(size, Demand.CLEAR)
                        .map(clear -> along(size, Demand.APART).orElse(clear)))
                .flatMap(Optional::stream)
                .findFirst()
                .orElse(cramped.get());
        return Optional.of(new Place(sizes, box, Optional.empty(), Box.union(searched)));
    }

    /** Where it was, if that is free and still beside the link. Another amount or language may have changed its width. */
    Optional<Place> keep(Box spot, List<Box> sizes) {
        return sizes.stream()
                .filter(size -> size.height() == spot.height())
                .flatMap(size -> IntStream.of(1, 0, 2)
                        .mapToObj(
                                halves -> size.moved(spot.x() + (spot.width() - size.width()) * halves / 2, spot.y())))
                .filter(box -> isInLanes(box) && isFree(box) && isBeside(box))
                .findFirst()
                .map(box -> new Place(sizes, box, Optional.empty(), box));
    }

    private boolean isBeside(Box label) {
        var middle = new Point(label.x() + label.width() / 2, label.middle());
        return IntStream.range(1, points.size())
                .mapToObj(i -> middle.within(Point.between(points.get(i - 1), points.get(i))))
                .anyMatch(at -> Curves.distance(at, at.within(label)) <= OFF + MARGIN && !isShared(at));
    }

    /** A level stretch is better than an upright one. */
    private Optional<Box> along(Box size, Demand demand) {
        return along(true, size, demand).or(() -> along(false, size, demand));
    }

    private Optional<Box> along(boolean level, Box size, Demand demand) {
        for (int i = 1; i < points.size(); i++) {
            if ((points.get(i - 1).y() == points.get(i).y()) == level) {
                int start = i == 1 && fromArrow && level && demand != Demand.ANY ? Sizes.ARROW : 0;
                Optional<Box> box = beside(points.get(i - 1), points.get(i), start, size, demand);
                if (box.isPresent()) {
                    return box;
                }
            }
        }
        return Optional.empty();
    }

    private Optional<Box> beside(Point near, Point far, int start, Box size, Demand demand) {
        boolean level = near.y() == far.y();
        int extent = level ? size.width() : size.height();
        int clear = demand == Demand.APART ? Sizes.LABEL_LINE : 0;
        int slack = Curves.distance(near, far) - start - extent;
        for (int i = 0; i <= Math.min(MOST_TRIES, slack); i++) {
            // First in the middle of a short stretch or near the end of a long one, then all along it.
            int along = i > 0
                    ? slack * (i - 1) / Math.max(1, Math.min(MOST_TRIES, slack) - 1)
                    : slack <= 2 * STEP ? slack / 2 : STEP / 2;
            Point at = near.towards(far, start + along + extent / 2);
            for (Box box : sides(at, level, size)) {
                Box beyond = level
                        ? box.moved(0, box.y() < at.y() ? -clear : clear)
                        : box.moved(box.x() < at.x() ? -clear : clear, 0);
                if (isInLanes(box)
                        && isFree(box)
                        && (clear == 0 || isFree(beyond))
                        && (slack <= 3 * STEP || hasFreeEnds(box, level))
                        && !isShared(at)) {
                    return Optional.of(box);
                }
            }
        }
        return Optional.empty();
    }

    private static List<Box> sides(Point at, boolean level, Box size) {
        int x = at.x() - size.width() / 2;
        int y = at.y() - size.height() / 2;
        return level
                ? List.of(size.moved(x, at.y() - OFF - size.height()), size.moved(x, at.y() + OFF))
                : List.of(size.moved(at.x() + OFF + MARGIN, y), size.moved(at.x() - OFF - MARGIN - size.width(), y));
    }

    private boolean isInLanes(Box box) {
        return lanes.contains(box.x(), box.y()) && lanes.contains(box.right(), box.bottom());
    }

    /** Beside a crossing, a label could be that of either link. */
    private boolean hasFreeEnds(Box box, boolean level) {
        int x = level ? END : 0;
        int y = END - x;
        return blocking(new Box(box.x() - x, box.y() - y, box.width() + 2 * x, box.height() + 2 * y))
                .isEmpty();
    }

    private boolean isFree(Box box) {
        return blocking(box).isEmpty() && !obstacles.outlines().overlaps(box);
    }

    private Optional<Box> blocking(Box box) {
        Optional<Box> solid = obstacles.solid().overlapping(box).or(() -> strangerBeside(box));
        if (solid.isPresent()) {
            return solid;
        }
        searched.add(box);
        return labels.overlapping(box);
    }

    /** The ground about another link that a label reaches into. */
    private Optional<Box> strangerBeside(Box label) {
        for (Box stretch : strangers) {
            var near = new Box(
                    stretch.x() - STRANGER_AT_END,
                    stretch.y() - STRANGER,
                    stretch.width() + 2 * STRANGER_AT_END,
                    stretch.height() + 2 * STRANGER);
            if (near.overlaps(label)) {
                return Optional.of(near);
            }
        }
        return Optional.empty();
    }

    /** On a trunk, a label would seem to be that of every link. */
    private boolean isShared(Point at) {
        Box spot = Point.between(at, at).grown(1);
        return siblings.stream().anyMatch(other -> other.stretches().stream().anyMatch(spot::overlaps));
    }

    /** In the smallest size, where the leader is shortest. Only a picture with no free place at all leaves it out. */
    private Place pinned(List<Box> sizes) {
        Box smallest = sizes.get(sizes.size() - 1);
        var size = new Box(0, 0, smallest.width() + 2 * RIM, smallest.height() + 2 * RIM);
        Box best = Box.NONE;
        Optional<Point> bestPin = Optional.empty();
        int least = lanes.width() + lanes.height() + ACROSS_A_BOX;
        List<Point> pins = pins();
        for (int rise = -size.height() / 2; rise < least; rise += Math.max(ROW, rise / 4)) {
            for (Point pin : pins) {
                for (int y : List.of(pin.y() - rise - size.height(), pin.y() + rise)) {
                    for (boolean rightwards : List.of(true, false)) {
                        Box box = slid(size.moved(pin.x() - size.width() / 2, y), rightwards, pin, least);
                        int cost = box.width() == 0 ? least : cost(pin, box);
                        if (cost < least) {
                            least = cost;
                            best = box.grown(-RIM);
                            bestPin = Optional.of(pin);
                        }
                    }
                }
            }
        }
        return new Place(sizes, best, bestPin, searched.isEmpty() ? Box.NONE : Box.union(searched));
    }

    /** Near each end that is the link's own. */
    private List<Point> pins() {
        Point own = pin(points.get(0), points.get(1));
        return siblings.isEmpty()
                ? List.of(pin(points.get(points.size() - 1), points.get(points.size() - 2)), own)
                : List.of(own);
    }

    /** Nearer to the end if the link meets its trunk so soon. */
    private Point pin(Point end, Point next) {
        Point pin = end.towards(next, Math.min(PIN, Curves.distance(end, next) * 2 / 3));
        return isShared(pin.towards(next, OFF)) ? end.towards(next, Curves.distance(end, pin) / 2) : pin;
    }

    /** The first free place to one side, within reach of the pin; else {@link Box#NONE}. */
    private Box slid(Box start, boolean rightwards, Point pin, int reach) {
        Box box = start.moved(Math.max(0, lanes.x() - start.x()) + Math.min(0, lanes.right() - 1 - start.right()), 0);
        while (isInLanes(box) && Curves.distance(pin, pin.within(box)) < reach) {
            Optional<Box> other = blocking(box);
            if (other.isEmpty()) {
                return box;
            }
            box = box.moved(
                    rightwards ? other.get().right() - box.x() : other.get().x() - box.right(), 0);
        }
        return Box.NONE;
    }

    private int cost(Point pin, Box label) {
        Point end = pin.within(label);
        Box leader = Point.between(pin, end);
        return Curves.distance(pin, end)
                + (obstacles.boxes().overlaps(leader) ? ACROSS_A_BOX : 0)
                + (strangers.stream().anyMatch(leader::overlaps) ? ACROSS_A_LINK : 0);
    }
}
