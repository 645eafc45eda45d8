package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.layout.Cluster.Style;
import org.heartwood.graphics.Box;

/**
 * Sets a lane's nodes one after another, as running text is set. A side chain stands in line before its consumer and a group wraps
 * with the chain, so no room is left empty beside a block. The rows are broken by dynamic programming, as in Knuth and Plass.
 */
final class RunningRows implements Shaping {
    private static final int GAP = 58;
    private static final int NARROW_GAP = 50;
    private static final int ROW_GAP = 24;
    private static final int LOW_ROW_GAP = 10;
    private static final int TRACK = 8;
    private static final int MOST_TRACKS = 4;

    /** What it costs, in pixels of height, to break a group, and to put services in the product's row. */
    private static final int BROKEN_GROUP = 12;

    private static final int BESIDE_SERVICES = 80;

    private final Chain chain;
    private final Nesting nesting;
    private final List<Node> nodes;

    /** Each node with its frames, with the height at which links run through it at 0. */
    private final List<Box> framed;

    /** By a node's index, how many links pass between it and the one before it. */
    private final int[] passing;

    RunningRows(Cluster cluster) {
        chain = cluster.chain;
        nesting = cluster.nesting;
        nodes = cluster.sequence();
        framed = nodes.stream()
                .map(node -> Nesting.framed(level(node), nesting.path(node).size()))
                .toList();
        passing = passing();
    }

    /** A node's box, with the height of its first port at 0. */
    static Box level(Node node) {
        String port =
                node.face().ports().stream().map(Scene.Port::output).findFirst().orElse("");
        return new Box(
                0, -Cluster.level(node, port), node.box().width(), node.box().height());
    }

    private int[] passing() {
        Map<Key, Integer> indices = new HashMap<>();
        nodes.forEach(node -> indices.put(node.key(), indices.size()));
        int[] counts = new int[nodes.size()];
        indices.forEach((key, from) -> chain.outOf(key).stream()
                .filter(flow -> !flow.utility() && indices.containsKey(flow.to()))
                .map(flow -> indices.get(flow.to()))
                .forEach(to -> {
                    for (int i = Math.min(from, to) + 1; i <= Math.max(from, to); i++) {
                        counts[i]++;
                    }
                }));
        return counts;
    }

    @Override
    public Block sketch(Style style) {
        List<Integer> starts = starts(style);
        int left = -framed.stream().mapToInt(Box::x).min().orElseThrow();
        Map<Key, Box> boxes = new LinkedHashMap<>();
        int width = 0;
        int y = 0;
        for (int row = 0; row + 1 < starts.size(); row++) {
            int first = starts.get(row);
            Box band = Box.union(framed.subList(first, starts.get(row + 1)));
            y += gapAbove(first, style) - band.y();
            int x = left;
            for (int i : productLast(first, starts.get(row + 1))) {
                boxes.put(nodes.get(i).key(), level(nodes.get(i)).moved(x, y));
                width = Math.max(
                        width,
                        x
                                + framed.get(i).right()
                                + (row + 2 < starts.size() ? widerTurn(nesting.path(nodes.get(i))) : 0));
                x += pitch(i, style);
            }
            y += band.bottom();
        }
        return new Block(boxes, Map.of(), width, y, starts.size() - 2, 0);
    }

    @Override
    public Block tidy(Style style, Map<Key, Integer> feeds) {
        return sketch(style);
    }

    /** A link that turns back from a framed node is given more room than the lane keeps for others. */
    static int widerTurn(List<String> groups) {
        return groups.isEmpty() ? 0 : Nesting.WIDE_PADDING - Nesting.PADDING - Lanes.TURN;
    }

    /** The indices of a row. Services that share it with the product come first, out of its way. */
    private List<Integer> productLast(int first, int end) {
        List<Integer> row = new ArrayList<>(IntStream.range(first, end).boxed().toList());
        Collections.rotate(row, afterProduct(first, end));
        return row;
    }

    /** How many nodes of a row follow the product's process, and its groups. */
    private int afterProduct(int first, int end) {
        boolean passed = false;
        for (int i = first; i < end; i++) {
            if (passed && sharedGroups(i) == 0) {
                return end - i;
            }
            passed |= !nodes.get(i).face().footer().isEmpty();
        }
        return 0;
    }

    /** How many groups hold both a node and the one before it. */
    private int sharedGroups(int node) {
        return node == 0 ? 0 : Nesting.shared(nesting.path(nodes.get(node - 1)), nesting.path(nodes.get(node)));
    }

    /** The same for all boxes of one width, so that they stand in columns and links can pass from row to row. */
    private int pitch(int node, Style style) {
        return nodes.get(node).box().width() + gap(style);
    }

    static int gap(Style style) {
        return style.narrow() ? NARROW_GAP : GAP;
    }

    private int gapAbove(int first, Style style) {
        return first == 0
                ? 0
                : (style.low() ? LOW_ROW_GAP : ROW_GAP)
                        + TRACK * Math.min(MOST_TRACKS, passing[first])
                        + style.stretch();
    }

    /** The index of each row's first node, and then the number of nodes. */
    private List<Integer> starts(Style style) {
        int count = nodes.size();
        int[] costs = new int[count + 1];
        int[] ends = new int[count];
        Arrays.fill(costs, 0, count, Integer.MAX_VALUE);
        for (int first = count - 1; first >= 0; first--) {
            int x = 0;
            for (int last = first;
                    last < count && (last == first || x + nodes.get(last).box().width() <= style.width());
                    last++) {
                int cost = cost(first, last + 1) + costs[last + 1];
                if (cost <= costs[first]) {
                    costs[first] = cost;
                    ends[first] = last + 1;
                }
                x += pitch(last, style);
            }
        }
        List<Integer> starts = new ArrayList<>();
        for (int first = 0; first < count; first = ends[first]) {
            starts.add(first);
        }
        starts.add(count);
        return starts;
    }

    /** Of a row and the break above it. */
    private int cost(int first, int end) {
        return Box.union(framed.subList(first, end)).height()
                + ROW_GAP
                + TRACK * passing[first]
                + BROKEN_GROUP * sharedGroups(first)
                + (afterProduct(first, end) > 0 ? BESIDE_SERVICES : 0);
    }
}
