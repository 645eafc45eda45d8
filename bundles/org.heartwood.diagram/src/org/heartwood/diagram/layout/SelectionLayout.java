package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.Progress;
import org.heartwood.diagram.BoxIndex;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.graphics.Box;

/** Lays some nodes out among themselves, and sets them down in the free place nearest to where they were. Nothing else moves. */
final class SelectionLayout {
    private static final int STEP = 4;

    private SelectionLayout() {}

    static Map<Key, Box> of(Scene scene, Set<Key> selection, Progress progress) {
        List<Node> chosen = scene.nodes().stream()
                .filter(node -> selection.contains(node.key()))
                .toList();
        if (chosen.size() == scene.nodes().size()) {
            return AutoLayout.of(scene, progress);
        }
        List<Integer> widths = scene.lanes().stream()
                .filter(lane -> lane.stage() != null)
                .map(lane -> lane.box().width())
                .toList();
        Map<Key, Box> fresh =
                AutoLayout.of(chosen, scene.edges(), scene.frames(), widths, Lanes.surround(scene.legend()), progress);
        Map<Key, Box> places = new LinkedHashMap<>();
        List<Node> staged = chosen.stream().filter(node -> node.lane() != null).toList();
        for (Lane lane : scene.lanes()) {
            List<Node> own =
                    chosen.stream().filter(node -> node.lane() == lane.stage()).toList();
            if (!own.isEmpty()) {
                // All lanes move down alike, so that what is level stays so.
                List<Node> level = lane.stage() == null ? own : staged;
                int dx = was(own).x() - is(own, fresh).x();
                int dy = was(level).y() - is(level, fresh).y();
                List<Box> boxes = own.stream()
                        .map(node -> fresh.get(node.key()).moved(dx, dy))
                        .toList();
                int top = lane.box().y()
                        + Lane.HEADER
                        + (own.stream().allMatch(node -> node.group().isEmpty()) ? 0 : Nesting.ABOVE);
                int shift = shift(boxes, top, others(scene, lane, chosen));
                for (int i = 0; i < own.size(); i++) {
                    places.put(
                            own.get(i).key(),
                            boxes.get(i)
                                    .moved(-lane.box().x(), shift - lane.box().y()));
                }
            }
        }
        return places;
    }

    private static Box was(List<Node> nodes) {
        return Box.union(nodes.stream().map(Node::box).toList());
    }

    private static Box is(List<Node> nodes, Map<Key, Box> fresh) {
        return Box.union(nodes.stream().map(node -> fresh.get(node.key())).toList());
    }

    /** The other nodes of a lane, and the frames that hold none of the chosen, each with the room that it needs. */
    private static BoxIndex others(Scene scene, Lane lane, List<Node> chosen) {
        var nesting = new Nesting(scene.frames());
        Set<String> groups =
                chosen.stream().flatMap(node -> nesting.path(node).stream()).collect(Collectors.toSet());
        Set<Key> keys = chosen.stream().map(Node::key).collect(Collectors.toSet());
        List<Box> others = new ArrayList<>();
        scene.nodes().stream()
                .filter(node -> node.lane() == lane.stage() && !keys.contains(node.key()))
                .map(node -> Placing.room(node.box(), node.isLarge() ? Elk.SPACING : 2))
                .forEach(others::add);
        scene.frames().stream()
                .filter(frame -> !groups.contains(frame.group()) && frame.box().overlaps(lane.box()))
                .forEach(frame -> others.add(frame.box()));
        return new BoxIndex(others);
    }

    /** The least move up or down that clears the others. */
    private static int shift(List<Box> boxes, int top, BoxIndex others) {
        int highest = Box.union(boxes).y();
        for (int step = 0; ; step++) {
            int shift = (step % 2 == 0 ? -1 : 1) * ((step + 1) / 2) * STEP;
            if (highest + shift >= top && boxes.stream().noneMatch(box -> others.overlaps(box.moved(0, shift)))) {
                return shift;
            }
        }
    }
}
