package org.heartwood.diagram.route;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;

/**
 * What routes run over.
 *
 * @param boxes what they go round
 * @param frames the outlines of groups and of the system boundary, which they cross seldom and do not follow
 * @param boundary the outlines of the system boundary, which a link between two boxes in one of them does not leave
 * @param arrows those of co-products that have no link, which they avoid as they do each other
 * @param borders the lines between lanes, and the empty lanes, which they cross but do not follow
 * @param lanes from left to right, and then the strip below them
 * @param whole whether the picture has all of its study's processes
 */
public record Ground(
        Box area,
        List<Box> boxes,
        List<Box> frames,
        List<Box> boundary,
        List<Box> arrows,
        List<Box> borders,
        List<Box> lanes,
        boolean whole) {
    /** Routes keep this far from a box where they can. */
    public static final int AURA = Tracks.AURA;

    /** From the system boundary to the middle of a link inside it, so that the widest does not touch it. */
    private static final int INSIDE = Sizes.WIDEST_EDGE / 2 + 1;

    /** Where a link between two boxes may run. A reader takes a crossing of the boundary for a flow that leaves the system. */
    Box room(Box one, Box other) {
        for (Box outline : boundary) {
            if (outline.overlaps(one) && outline.overlaps(other)) {
                return new Box(
                        outline.x() + INSIDE,
                        area.y(),
                        outline.width() - 2 * INSIDE,
                        outline.bottom() - INSIDE - area.y());
            }
        }
        return area;
    }

    /** The part of the area that is in the lanes of two points, and in those between them. */
    Box lanesOf(Point one, Point other) {
        int left = area.x();
        int right = area.right();
        for (Box border : borders) {
            if (border.right() <= Math.min(one.x(), other.x())) {
                left = Math.max(left, border.right());
            } else if (border.x() >= Math.max(one.x(), other.x())) {
                right = Math.min(right, border.x());
            }
        }
        return new Box(left, area.y(), right - left, area.height());
    }

    /** The sides of the frames, as boxes of no width or no height. */
    List<Box> outlines() {
        return frames.stream()
                .flatMap(box -> Stream.of(
                        new Box(box.x(), box.y(), box.width(), 0),
                        new Box(box.right(), box.y(), 0, box.height()),
                        new Box(box.x(), box.bottom(), box.width(), 0),
                        new Box(box.x(), box.y(), 0, box.height())))
                .toList();
    }
}
