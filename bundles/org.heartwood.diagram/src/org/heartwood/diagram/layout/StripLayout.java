package org.heartwood.diagram.layout;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;

/** Lays the excluded processes out side by side, each below and just before its consumer, in as many rows as they need. */
final class StripLayout {
    private static final int GAP = 4 * Lane.PADDING;

    private StripLayout() {}

    /** What one row adds to the picture. */
    static int height(List<Node> excluded) {
        return excluded.stream()
                .mapToInt(node -> node.box().height() + 2 * Lane.PADDING + Titling.HEIGHT)
                .max()
                .orElse(0);
    }

    /** {@code across} has the x of each other node, from the left side of the first lane. */
    static Map<Key, Box> of(
            List<Node> excluded, List<Scene.Edge> edges, Map<Key, Integer> across, Nesting nesting, int width) {
        Map<Key, Integer> wanted = new HashMap<>(across);
        for (int round = 0; round < excluded.size(); round++) {
            for (Scene.Edge edge : edges) {
                if (!edge.utility() && wanted.containsKey(edge.to())) {
                    wanted.putIfAbsent(edge.from(), wanted.get(edge.to()) - GAP - Sizes.PROCESS_WIDTH);
                }
            }
        }
        int above = excluded.stream()
                .mapToInt(node -> nesting.path(node).size() * Nesting.ABOVE)
                .max()
                .orElse(0);
        int left = excluded.stream().mapToInt(node -> node.box().width() + GAP).sum();
        Map<Key, Box> places = new LinkedHashMap<>();
        int x = GAP / 2;
        int y = Lane.HEADER + above;
        int bottom = y;
        for (Node node : excluded.stream()
                .sorted(Comparator.comparingInt(each -> wanted.getOrDefault(each.key(), 0)))
                .toList()) {
            x = Math.max(x, Math.min(wanted.getOrDefault(node.key(), 0), width - left));
            if (!places.isEmpty() && x + node.box().width() + GAP > width) {
                x = GAP / 2;
                y = bottom + GAP / 2 + above;
            }
            var box = new Box(x, y, node.box().width(), node.box().height());
            places.put(node.key(), box);
            x = box.right() + GAP;
            left -= box.width() + GAP;
            bottom = Math.max(bottom, box.bottom());
        }
        return places;
    }
}
