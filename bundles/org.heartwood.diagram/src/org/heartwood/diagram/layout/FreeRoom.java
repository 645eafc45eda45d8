package org.heartwood.diagram.layout;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Frame;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.graphics.Box;

/** The places beside a link where a process can stand in its lane, with no box moved and no other group's frame entered. */
final class FreeRoom {
    /** Room for a link to pass, or for a frame's title. */
    private static final int CLEAR = 40;
    /** How many of the nearest places are tried for one that keeps the group's frame whole. */
    private static final int TRIED = 12;

    private final Box lane;
    private final Box wanted;
    private final List<Box> ends;
    /** The frames in this lane of the groups that hold both ends, which the process joins. */
    private final List<Box> joined;
    /** The lane's other frames, and its boxes. */
    private final List<Box> taken;

    FreeRoom(Scene scene, Edge link, Node process) {
        Box lane = scene.lane(process.lane()).box();
        List<Box> ends = scene.nodes().stream()
                .filter(node -> node.key().equals(link.from()) || node.key().equals(link.to()))
                .map(Node::box)
                .toList();
        Set<String> common = scene.frames().stream()
                .map(Frame::group)
                .distinct()
                .filter(group -> ends.stream().allMatch(end -> isFramed(scene, group, end)))
                .collect(Collectors.toSet());
        var frames = scene.frames().stream()
                .filter(frame -> frame.box().overlaps(lane))
                .collect(Collectors.groupingBy(
                        frame -> common.contains(frame.group()), Collectors.mapping(Frame::box, Collectors.toList())));
        Stream<Box> boxes = scene.nodes().stream()
                .filter(node -> node.lane() == process.lane() && !node.key().equals(process.key()))
                .map(Node::box);
        Point middle = middle(link.curve(), Box.union(ends));
        int width = process.box().width();
        this.lane = lane;
        this.ends = ends;
        joined = frames.getOrDefault(true, List.of());
        taken = Stream.concat(boxes, frames.getOrDefault(false, List.of()).stream())
                .toList();
        wanted = new Box(
                middle.x() - width / 2,
                middle.y() - Cluster.level(process, ""),
                width,
                process.box().height());
    }

    private static boolean isFramed(Scene scene, String group, Box box) {
        return scene.frames().stream()
                .anyMatch(frame -> frame.group().equals(group) && frame.box().overlaps(box));
    }

    /** Halfway between the curve's two middle points, or with no curve the middle of its ends. */
    private static Point middle(List<Double> curve, Box ends) {
        if (curve.isEmpty()) {
            return new Point(ends.x() + ends.width() / 2, ends.middle());
        }
        int first = (curve.size() / 2 - 1) / 2 * 2;
        int second = curve.size() - 2 - first;
        return new Point(
                (int) (curve.get(first) + curve.get(second)) / 2,
                (int) (curve.get(first + 1) + curve.get(second + 1)) / 2);
    }

    /** A box that widened its lane would shift the lanes after it. */
    boolean admits(Box box) {
        return box.x() == inLane(box.x()) && taken.stream().noneMatch(box::overlaps);
    }

    /** There always is one, below all that the lane holds. */
    Box nearest() {
        int top = lane.y() + Scene.Lane.HEADER;
        List<Integer> columns = Stream.concat(Stream.of(wanted), ends.stream())
                .map(box -> inLane(box.x()))
                .distinct()
                .toList();
        Stream<Integer> rows =
                taken.stream().flatMap(box -> Stream.of(box.bottom() + CLEAR, box.y() - CLEAR - wanted.height()));
        List<Box> free = Stream.concat(Stream.of(Math.max(top, wanted.y())), rows)
                .filter(y -> y >= top)
                .distinct()
                .flatMap(y -> columns.stream().map(x -> new Box(x, y, wanted.width(), wanted.height())))
                .sorted(Comparator.comparingDouble(box -> Math.hypot(box.x() - wanted.x(), box.y() - wanted.y())))
                .filter(box -> taken.stream().noneMatch(box.grown(CLEAR - 1)::overlaps))
                .limit(TRIED)
                .toList();
        return free.stream().filter(this::keepsFramesWhole).findFirst().orElse(free.get(0));
    }

    private int inLane(int x) {
        return Math.max(lane.x() + Scene.Lane.PADDING, Math.min(x, lane.right() - Scene.Lane.PADDING - wanted.width()));
    }

    /** Whether the group's frames can stretch to a box without taking in a stranger. */
    private boolean keepsFramesWhole(Box box) {
        return joined.stream().allMatch(frame -> {
            Box stretched = Box.union(List.of(frame, box));
            return taken.stream().noneMatch(other -> other.overlaps(stretched) && !other.overlaps(frame));
        });
    }
}
