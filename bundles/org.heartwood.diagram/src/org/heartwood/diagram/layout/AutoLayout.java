package org.heartwood.diagram.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Queue;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.content.Content;
import org.heartwood.diagram.layout.Chain.Flow;
import org.heartwood.graphics.Box;

/**
 * Lays nodes out in their lanes. The lane with the most processes is the main one, and is laid out first, in the shape that
 * {@link PageFit} chooses. What is in the others then lines up with it.
 */
final class AutoLayout {
    private static final int MOST_STRETCH = 28;

    private final Chain chain;
    private final Nesting nesting;
    private final Map<Integer, List<Node>> lanes = new TreeMap<>();
    private final Map<Key, Box> placed = new LinkedHashMap<>();
    private final int main;

    private AutoLayout(Collection<Node> nodes, List<Scene.Edge> edges, List<Scene.Frame> frames) {
        List<Node> staged = nodes.stream().filter(node -> node.lane() != null).toList();
        chain = new Chain(staged, edges);
        nesting = new Nesting(frames);
        staged.forEach(node -> lanes.computeIfAbsent(Lane.column(node.lane()), absent -> new ArrayList<>())
                .add(node));
        int production = Lane.column(Stage.PRODUCTION);
        main = lanes.keySet().stream()
                .max(Comparator.comparingLong((Integer lane) -> lanes.get(lane).stream()
                                .filter(node -> node.isLarge() && (lane <= production || chain.isMain(node.key())))
                                .count())
                        .thenComparing(lane -> lane == production))
                .orElse(production);
    }

    static Map<Key, Box> of(Content content, Progress progress) {
        return of(
                content.nodes().values(),
                content.edges(),
                content.frames(),
                Lanes.leastWidths(content::lane, content.nodes().values()),
                Lanes.surround(content.legend()),
                progress);
    }

    static Map<Key, Box> of(Scene scene, Progress progress) {
        List<Integer> widths = Lanes.leastWidths(scene::lane, scene.nodes());
        return of(scene.nodes(), scene.edges(), scene.frames(), widths, Lanes.surround(scene.legend()), progress);
    }

    /** Places relative to the lanes. {@code widths} has the least width of each stage's lane, and {@code surround} the height that the page loses to other things. */
    static Map<Key, Box> of(
            Collection<Node> nodes,
            List<Scene.Edge> edges,
            List<Scene.Frame> frames,
            List<Integer> widths,
            int surround,
            Progress progress) {
        progress.check();
        var layout = new AutoLayout(nodes, edges, frames);
        List<Node> excluded = nodes.stream().filter(node -> node.lane() == null).toList();
        Map<Key, Box> places = new LinkedHashMap<>();
        Map<Key, Integer> across = new HashMap<>();
        int width = PageFit.WIDTH;
        if (!layout.lanes.isEmpty()) {
            var fit = new PageFit(layout.lanes, layout.main, widths, layout.chain, layout.nesting, new Elk(progress));
            PageFit.Plan plan = fit.best(surround + StripLayout.height(excluded));
            layout.place(plan);
            layout.placed.forEach((key, box) -> {
                int lane = layout.lane(key);
                places.put(key, box.moved(plan.insets().get(lane), Lane.HEADER));
                across.put(key, plan.lefts().get(lane) + places.get(key).x());
            });
            width = plan.width();
        }
        places.putAll(StripLayout.of(excluded, edges, across, layout.nesting, width));
        return places;
    }

    private int lane(Key node) {
        return Lane.column(chain.nodes.get(node).lane());
    }

    private void place(PageFit.Plan plan) {
        Block sketch = plan.main().sketch(plan.style());
        // Rows take up the height that other lanes need anyway, and low ones and a grid's what the page has to spare.
        boolean cramped = plan.style().low() || plan.main() instanceof GridRows;
        int spare = Math.max(plan.height(), cramped ? plan.room() : 0) - sketch.height();
        int stretch = sketch.wraps() == 0 ? 0 : spare / (sketch.wraps() + 1);
        Cluster.Style style = plan.style()
                .loosened(Math.min(MOST_STRETCH, stretch), Math.max(0, PageFit.WIDTH - Lanes.TURN - plan.width()));
        Block block = Stream.of(100, 85, 70, 50, 0)
                .map(percent -> plan.main().tidy(style, feeds(plan, percent)))
                .filter(tidy -> tidy.height() <= plan.room())
                .findFirst()
                .orElse(sketch);
        placed.putAll(block.boxes());
        int bottom = Math.max(plan.height(), block.height());
        plan.sides().forEach((lane, side) -> {
            Map<Block, SideLane.Wish> wishes = new IdentityHashMap<>();
            side.blocks.forEach(each -> wishes.put(each, wish(each, lane, block)));
            placed.putAll(side.place(wishes, passing(lane), lane > 0 ? Math.max(bottom, plan.room()) : bottom));
        });
    }

    /** The height that each node of the main lane is fed from, in the lane to its left where that is most; or a part of it. */
    private Map<Key, Integer> feeds(PageFit.Plan plan, int percent) {
        Map<Key, Integer> feeds = new HashMap<>();
        plan.sides().forEach((lane, side) -> {
            Map<Key, Integer> own = new HashMap<>();
            if (lane < main && percent > 0) {
                side.blocks.forEach(block -> nearest(block, key -> lane(key) == main)
                        .ifPresent(way -> own.merge(way.far, side.pitch(block) * percent / 100, Integer::sum)));
            }
            own.forEach((key, height) -> feeds.merge(key, height, Math::max));
        });
        return feeds;
    }

    /** The shortest way from a node of a block to another node: the flows at its two ends. */
    private record Way(Key near, Flow first, Key far, Flow last) {}

    private Optional<Way> nearest(Block block, Predicate<Key> sought) {
        Set<Key> seen = new HashSet<>(block.boxes().keySet());
        Queue<Way> open = new ArrayDeque<>();
        for (Key near : block.boxes().keySet()) {
            flows(near).forEach(flow -> open.add(new Way(near, flow, other(flow, near), flow)));
        }
        while (!open.isEmpty()) {
            Way way = open.remove();
            if (seen.add(way.far)) {
                if (sought.test(way.far)) {
                    return Optional.of(way);
                }
                flows(way.far).forEach(flow -> open.add(new Way(way.near, way.first, other(flow, way.far), flow)));
            }
        }
        return Optional.empty();
    }

    /** Those that come in first, so that haulage follows its material. */
    private Stream<Flow> flows(Key node) {
        return Stream.concat(chain.into(node).stream(), chain.outOf(node).stream())
                .sorted(Comparator.comparing(Flow::utility));
    }

    private static Key other(Flow flow, Key node) {
        return flow.from().equals(node) ? flow.to() : flow.from();
    }

    private SideLane.Wish wish(Block block, int lane, Block middle) {
        Optional<Way> found = nearest(block, placed::containsKey);
        if (found.isEmpty()) {
            return new SideLane.Wish(middle.height(), 0, Optional.empty());
        }
        Way way = found.get();
        Box far = placed.get(way.far);
        int below = block.boxes().get(way.near).y() + level(way.near, way.first);
        boolean deep = lane < main && lane(way.far) == main && isBehindAnother(far, middle);
        Optional<Key> free = deep && middle.wraps() == 0 ? Optional.of(way.far) : Optional.empty();
        if (lane < main && middle.feeds().containsKey(way.far)) {
            return new SideLane.Wish(
                    clearOfHaulage(middle.feeds().get(way.far).middle(), lane),
                    block.boxes().size() == 1 ? below : block.height() / 2,
                    free);
        }
        // What feeds a box deep in a row comes along the gap below that row, the lower the deeper it goes.
        int level = deep
                ? rowBottom(far, middle) + Elk.SPACING + far.x() / Sizes.PROCESS_WIDTH
                : far.y() + level(way.far, way.last);
        return new SideLane.Wish(lane(way.far) > lane ? clearOfHaulage(level, lane) : level, below, free);
    }

    /** The nearest height that is not level with a node of an earlier lane, whose haulage or link needs it. */
    private int clearOfHaulage(int level, int lane) {
        List<Box> taken = placed.keySet().stream()
                .filter(key -> lane(key) < lane && lane < main)
                .map(key -> placed.get(key).grown(Elk.SPACING))
                .toList();
        return IntStream.concat(
                        IntStream.of(level), taken.stream().flatMapToInt(box -> IntStream.of(box.y(), box.bottom())))
                .filter(y -> y == level || y >= Elk.SPACING)
                .filter(y -> taken.stream().noneMatch(box -> box.y() < y && y < box.bottom()))
                .boxed()
                .min(Comparator.comparingInt(y -> Math.abs(y - level)))
                .orElse(level);
    }

    /** Of a box and those level with it that come before it. */
    private static int rowBottom(Box box, Block block) {
        var row = new Box(0, box.middle(), box.right(), 1);
        return block.boxes().values().stream()
                .filter(row::overlaps)
                .mapToInt(Box::bottom)
                .max()
                .orElseThrow();
    }

    private static boolean isBehindAnother(Box box, Block block) {
        var ahead = new Box(0, box.middle(), box.x(), 1);
        return block.boxes().values().stream().anyMatch(ahead::overlaps);
    }

    private int level(Key key, Flow flow) {
        Node node = chain.nodes.get(key);
        return flow.from().equals(key)
                ? Cluster.level(node, flow.port())
                : node.box().height() / 2;
    }

    /** The heights at which links from placed nodes cross a lane. */
    private Set<Integer> passing(int lane) {
        // A satellite's tie may bend, so that the product's way through the processes is straight.
        boolean processes = lanes.get(lane).stream().anyMatch(Node::isLarge);
        return placed.keySet().stream()
                .filter(key -> lane > main && lane(key) < lane)
                .flatMap(key -> chain.outOf(key).stream())
                .filter(flow -> !flow.utility() && (flow.link() || !processes) && lane(flow.to()) > lane)
                .map(flow -> placed.get(flow.from()).y() + level(flow.from(), flow))
                .collect(Collectors.toSet());
    }
}
