package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.heartwood.diagram.BoxIndex;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;

/**
 * Makes room for a group that has been opened where a layout knew only its folded box. Its processes then lie on others. If each
 * gave way alone they would scatter, so each group gives way as one block.
 */
record Yielding(Nesting nesting, Map<Key, Box> places) {
    private static final int GAP = 32;
    /** Boxes whose corners are closer than this were not placed together. One that has merely grown is further off. */
    private static final Box CORE = new Box(0, 0, Sizes.PROCESS_WIDTH, 44);

    /** With more boxes, each edit would pay for comparing them all. */
    private static final int MOST_COMPARED = 100;

    /** Moves the places of one lane's processes and folded groups, which {@code depth} groups hold. */
    void settle(List<Node> nodes, int depth) {
        Map<Object, List<Node>> parts = nesting.parts(nodes, depth);
        parts.values().stream().filter(part -> part.size() > 1).forEach(part -> settle(part, depth + 1));
        if (parts.size() < nodes.size() && (collide(parts.values()) || interlock(parts.values(), depth))) {
            stack(parts.values(), depth);
        }
    }

    private boolean collide(Collection<List<Node>> parts) {
        var earlier = new BoxIndex(List.of());
        for (List<Node> part : parts) {
            List<Box> cores = part.stream()
                    .map(node -> places.get(node.key()))
                    .map(box -> CORE.moved(box.x(), box.y()))
                    .toList();
            if (cores.stream().anyMatch(earlier::overlaps)) {
                return true;
            }
            cores.forEach(earlier::add);
        }
        return false;
    }

    /** Whether a box of a group lies on another, and with their frames two or more lie on as many. One box that was dropped or expanded does not do that. */
    private boolean interlock(Collection<List<Node>> parts, int depth) {
        Function<Node, Box> bare = node -> places.get(node.key());
        Function<Node, Box> framed = node -> framed(node, depth);
        List<Node> all = parts.stream().flatMap(List::stream).toList();
        return all.size() <= MOST_COMPARED
                && parts.stream().filter(part -> part.size() > 1).anyMatch(part -> {
                    List<Node> others = all.stream()
                            .filter(node -> part.stream().noneMatch(own -> own == node))
                            .toList();
                    return covered(part, others, bare) > 0
                            && covered(part, others, framed) > 1
                            && covered(others, part, framed) > 1;
                });
    }

    private static long covered(List<Node> nodes, List<Node> by, Function<Node, Box> boxes) {
        return nodes.stream()
                .map(boxes)
                .filter(box -> by.stream().map(boxes).anyMatch(box::overlaps))
                .count();
    }

    private Box framed(Node node, int depth) {
        return Nesting.framed(places.get(node.key()), nesting.path(node).size() - depth);
    }

    private void stack(Collection<List<Node>> parts, int depth) {
        List<Box> settled = new ArrayList<>();
        int shift = 0;
        Comparator<List<Node>> fromTheTop = Comparator.comparingInt(part ->
                part.stream().mapToInt(node -> places.get(node.key()).y()).min().orElseThrow());
        for (List<Node> part : parts.stream().sorted(fromTheTop).toList()) {
            Box was = Box.union(part.stream().map(node -> framed(node, depth)).toList());
            // What comes later moves as far, so that the order stays.
            Box block = was.moved(0, shift);
            for (Box other :
                    settled.stream().sorted(Comparator.comparingInt(Box::y)).toList()) {
                block = other.overlaps(block) ? block.moved(0, other.bottom() + GAP - block.y()) : block;
            }
            settled.add(block);
            shift = block.y() - was.y();
            for (Node node : part) {
                places.put(node.key(), places.get(node.key()).moved(0, shift));
            }
        }
    }
}
