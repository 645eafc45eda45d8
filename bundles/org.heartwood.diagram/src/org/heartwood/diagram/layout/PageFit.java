package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.layout.Chain.Flow;
import org.heartwood.diagram.layout.Cluster.Style;
import org.heartwood.graphics.Box;

/**
 * Chooses where each lane wraps, so that the picture has the shape of a screen or a slide. Each lane has some shapes, each with its
 * flaws. For each height, the lanes' shapes that are no higher are combined; the picture that is largest on the page, for its flaws, wins.
 */
final class PageFit {
    /** At this size, a picture fills 1000 by 680 pixels with names in type of 8. */
    static final int WIDTH = 1620;

    static final int HEIGHT = 1100;

    /** A grid may take this much more, since the other way to fit is to break groups. Nothing is stretched to it. */
    private static final int LEEWAY = 5;

    /** A picture this much smaller than the page reads well enough: wrapping it further gains nothing. */
    private static final double SMALL_ENOUGH = 0.82;

    /** What it costs not to fit the page: more than all the flaws of a wrapped chain. */
    private static final double TOO_LARGE = 0.9;

    /** The flaw of a grid, of one whose side chains stand in the chain's way, and of running rows, which break groups too. */
    private static final double GRID = 0.02;

    private static final double IN_LINE = 0.3;
    private static final double RUNNING = 0.55;

    /** That of side chains which stand wherever a grid has room. */
    private static final double LOOSE = 0.08;

    private static final int MOST_FILES = 4;
    private static final int MOST_TO_CRAMP = 100;

    /** More boxes fit no page, so the search for a grid would only slow the opening of a large study. */
    private static final int MOST_IN_GRID = 39;

    private static final int WHOLE = Integer.MAX_VALUE / 4;
    private static final Style ROOMY = new Style(WHOLE, WHOLE, false, false);

    /**
     * A shape for the whole picture.
     *
     * @param insets of each lane's nodes from its left side
     * @param lefts of each lane, from the first
     * @param height of the tallest lane's nodes
     * @param room the height that they may grow to without making the picture smaller on the page
     */
    record Plan(
            Shaping main,
            Style style,
            Map<Integer, SideLane> sides,
            List<Integer> insets,
            List<Integer> lefts,
            int width,
            int height,
            int room,
            double cost) {}

    /** A shape for one lane. {@code flaw} is how much larger a picture without its wraps and the like may be, and still be better. */
    private record Option(
            Shaping shaping, Style style, @Nullable SideLane side, int inset, int width, int height, double flaw) {}

    /** Shapes for the lanes so far, from the left. */
    private record Draft(List<Option> options, int width, double flaw) {
        Draft and(Option next) {
            return new Draft(
                    Stream.concat(options.stream(), Stream.of(next)).toList(), width + next.width, flaw + next.flaw);
        }
    }

    /** The one cluster of the main lane, and in each other lane one for each set of nodes that hang together. */
    private final Map<Integer, List<Shaping>> clusters = new TreeMap<>();

    private final Cluster mainCluster;
    private final Map<Integer, List<Node>> lanes;
    private final int main;
    private final List<Integer> widths;
    private final Chain chain;
    private final Nesting nesting;

    PageFit(Map<Integer, List<Node>> lanes, int main, List<Integer> widths, Chain chain, Nesting nesting, Elk elk) {
        this.lanes = lanes;
        this.main = main;
        this.widths = widths;
        this.chain = chain;
        this.nesting = nesting;
        Function<List<Node>, Shaping> cluster = nodes -> new Cluster(nodes, 0, chain, nesting, elk);
        mainCluster = new Cluster(lanes.get(main), 0, chain, nesting, elk);
        lanes.forEach((lane, nodes) -> clusters.put(
                lane,
                lane == main
                        ? List.of(mainCluster)
                        : components(nodes).stream().map(cluster).toList()));
    }

    /** Whether a picture of this size fits 1000 by 680 pixels with names in type of 8. */
    static boolean fits(Box extent) {
        return extent.width() * 8 <= 1000 * Sizes.NAME.size() && extent.height() * 8 <= 680 * Sizes.NAME.size();
    }

    /** The sets of nodes that links or a frame hold together. */
    private List<List<Node>> components(List<Node> nodes) {
        Map<Key, List<Node>> sets = new LinkedHashMap<>();
        nodes.forEach(node -> sets.put(node.key(), new ArrayList<>(List.of(node))));
        Map<String, Key> framed = new HashMap<>();
        for (Node node : nodes) {
            List<String> path = nesting.path(node);
            if (!path.isEmpty() && node.isLarge()) {
                framed.putIfAbsent(path.get(0), node.key());
            }
        }
        for (Node node : nodes) {
            Stream.concat(
                            chain.outOf(node.key()).stream()
                                    .filter(flow -> !flow.utility())
                                    .map(Flow::to),
                            nesting.path(node).stream()
                                    .limit(1)
                                    .filter(framed::containsKey)
                                    .map(framed::get))
                    .filter(sets::containsKey)
                    .forEach(other -> join(sets, sets.get(node.key()), sets.get(other)));
        }
        return sets.values().stream().distinct().toList();
    }

    private static void join(Map<Key, List<Node>> sets, List<Node> one, List<Node> other) {
        if (one != other) {
            one.addAll(other);
            other.forEach(node -> sets.put(node.key(), one));
        }
    }

    /** {@code surround} is the height of all but the lanes' nodes. */
    Plan best(int surround) {
        List<List<Option>> all = new ArrayList<>();
        Set<Integer> heights = new TreeSet<>();
        for (int lane = 0; lane < widths.size(); lane++) {
            all.add(
                    lanes.containsKey(lane)
                            ? options(lane)
                            : List.of(new Option(mainCluster, ROOMY, null, 0, widths.get(lane), 0, 0)));
            all.get(lane).forEach(option -> heights.add(option.height));
        }
        List<Plan> plans = new ArrayList<>();
        for (int height : heights) {
            List<Draft> drafts = List.of(new Draft(List.of(), 2 * Scene.MARGIN, 0));
            for (List<Option> options : all) {
                drafts = unbeaten(drafts.stream()
                        .flatMap(draft -> options.stream()
                                .filter(option -> option.height <= height)
                                .map(draft::and)));
            }
            drafts.forEach(draft -> plans.add(plan(draft, surround)));
        }
        return plans.stream().min(Comparator.comparingDouble(Plan::cost)).orElseThrow();
    }

    /** Those than which no other is both narrower and less flawed. */
    private static List<Draft> unbeaten(Stream<Draft> drafts) {
        List<Draft> kept = new ArrayList<>();
        drafts.sorted(Comparator.comparingInt(Draft::width).thenComparingDouble(Draft::flaw))
                .forEachOrdered(draft -> {
                    if (kept.isEmpty() || draft.flaw < kept.get(kept.size() - 1).flaw) {
                        kept.add(draft);
                    }
                });
        return kept;
    }

    private List<Option> options(int lane) {
        List<Option> options = new ArrayList<>();
        // A study far too large for the page gains nothing by cramped gaps.
        List<Boolean> choices = chain.nodes.size() <= MOST_TO_CRAMP ? List.of(false, true) : List.of(false);
        List<Integer> heights = tallest(lane);
        Map<Shaping, Double> dense = new LinkedHashMap<>();
        if (lane == main && mayRun()) {
            for (boolean loose : chain.nodes.size() <= MOST_IN_GRID ? List.of(false, true) : List.<Boolean>of()) {
                dense.put(new GridRows(mainCluster, true, loose), GRID + (loose ? LOOSE : 0));
                dense.put(new GridRows(mainCluster, false, loose), IN_LINE + (loose ? LOOSE : 0));
            }
            dense.put(new RunningRows(mainCluster), RUNNING);
        }
        for (boolean narrow : choices) {
            for (boolean low : choices) {
                heights.forEach(tallest ->
                        options.addAll(options(lane, clusters.get(lane), new Style(0, tallest, narrow, low), 0)));
                dense.forEach((shaping, flaw) ->
                        options.addAll(options(lane, List.of(shaping), new Style(0, WHOLE, narrow, low), flaw)));
            }
        }
        Map<List<Integer>, Option> bySize = new LinkedHashMap<>();
        options.forEach(option -> bySize.merge(
                List.of(option.width, option.height), option, (one, other) -> one.flaw <= other.flaw ? one : other));
        return List.copyOf(bySize.values());
    }

    /** A grid and running rows keep no room for materials, so they are for compact boxes, which hold their own. */
    private boolean mayRun() {
        return chain.nodes.size() <= MOST_TO_CRAMP
                && lanes.get(main).stream().anyMatch(node -> node.face().form() == Scene.Form.COMPACT);
    }

    /** The limits to a column's height, each of which splits more columns than the one before it. */
    private List<Integer> tallest(int lane) {
        List<Integer> limits = new ArrayList<>();
        int splits = -1;
        for (int tallest : List.of(WHOLE, 4 * HEIGHT, 2 * HEIGHT, HEIGHT * 3 / 4, HEIGHT / 4, 1)) {
            int more = sketch(clusters.get(lane), new Style(WHOLE, tallest, false, false)).stream()
                    .mapToInt(Block::splits)
                    .sum();
            if (more > splits) {
                splits = more;
                limits.add(tallest);
            }
        }
        return limits;
    }

    private static List<Block> sketch(List<Shaping> shapings, Style style) {
        return shapings.stream().map(each -> each.sketch(style)).toList();
    }

    /** From one box in a row to all of them. {@code ownFlaw} is that of the shapings themselves. */
    private List<Option> options(int lane, List<Shaping> shapings, Style base, double ownFlaw) {
        List<Option> options = new ArrayList<>();
        int wraps = 1;
        // Hundreds of processes in a few columns would make a ribbon.
        long processes = lanes.get(lane).stream().filter(Node::isLarge).count();
        int least = Sizes.PROCESS_WIDTH * (processes <= MOST_TO_CRAMP ? 1 : (int) Math.sqrt(processes) / 2);
        for (int width = least; wraps > 0; width += Math.max(Sizes.PROCESS_WIDTH * 3 / 4, width / 8)) {
            Style style = base.within(width);
            List<Block> blocks = sketch(shapings, style);
            wraps = blocks.stream().mapToInt(Block::wraps).sum();
            double flaw = ownFlaw
                    + (wraps == 0 ? 0 : (lane == main ? 0.12 : 0.03) + 0.01 * Math.min(10, wraps))
                    + Math.min(
                            1.2, 0.15 * blocks.stream().mapToInt(Block::splits).sum())
                    + (style.narrow() ? (lane == main ? 0.2 : 0.06) : 0)
                    + (style.low() ? 0.05 : 0);
            int inset = inset(lane, wraps > 0, style.narrow());
            int margins = inset + Lane.PADDING + (wraps > 0 ? Lanes.TURN : 0);
            if (lane == main) {
                Block block = blocks.get(0);
                options.add(new Option(
                        shapings.get(0),
                        style,
                        null,
                        inset,
                        Math.max(widths.get(lane), block.width() + margins),
                        block.height(),
                        flaw));
            } else {
                for (SideLane side : sides(blocks)) {
                    options.add(new Option(
                            shapings.get(0),
                            style,
                            side,
                            inset,
                            Math.max(widths.get(lane), side.width() + margins),
                            side.height(),
                            flaw + (side.framed ? 0 : 0.1) + 0.3 * (side.files - 1)));
                }
            }
        }
        return options;
    }

    private List<SideLane> sides(List<Block> blocks) {
        List<SideLane> sides = new ArrayList<>(List.of(new SideLane(blocks, 1, true, chain, nesting)));
        for (int files = 1; files <= Math.min(MOST_FILES, blocks.size() / 3 + 1); files++) {
            sides.add(new SideLane(blocks, files, false, chain, nesting));
        }
        return sides;
    }

    /** Room for the links that come in with their labels, for those that pass between rows, and for the frames round satellites. Where gaps are narrow, a later lane has only the margin of the one before it for its links. */
    private int inset(int lane, boolean wraps, boolean narrow) {
        List<Flow> incoming = lanes.get(lane).stream()
                .flatMap(node -> chain.into(node.key()).stream())
                .filter(flow -> !flow.utility()
                        && Lane.column(chain.nodes.get(flow.from()).lane()) != lane
                        && !chain.nodes.get(flow.to()).isHaulage())
                .toList();
        int label = incoming.stream().mapToInt(Flow::label).max().orElse(0);
        long consumers = incoming.stream().map(Flow::to).distinct().count();
        int tracks = narrow || consumers < 2 ? 0 : (int) Math.min(4, 1 + consumers / 2);
        int forLinks = incoming.isEmpty() || narrow && lane > main
                ? 0
                : Rows.gapFor(label, narrow) + 8 * tracks - Lane.PADDING;
        int forFrames = lanes.get(lane).stream()
                .mapToInt(node -> node.isLarge() ? 0 : Placing.left(nesting.path(node)))
                .reduce(Lane.PADDING, Math::max);
        return Math.max(Math.max(forLinks, forFrames), wraps && lane == main && !narrow ? 2 * Lanes.TURN : 0);
    }

    private Plan plan(Draft draft, int surround) {
        Map<Integer, SideLane> sides = new TreeMap<>();
        List<Integer> lefts = new ArrayList<>(List.of(0));
        for (int lane = 0; lane < widths.size(); lane++) {
            Option option = draft.options.get(lane);
            SideLane side = option.side;
            if (side != null) {
                // Haulage keeps level with its materials, so it leaves room for frames only if they do.
                sides.put(lane, sides.values().stream().allMatch(each -> each.framed) ? side : side.unframed());
            }
            lefts.add(lefts.get(lane) + option.width);
        }
        int height = draft.options.stream().mapToInt(Option::height).max().orElseThrow();
        double size = Math.max((double) draft.width / WIDTH, (double) (height + surround) / HEIGHT);
        int leeway = draft.options.get(main).shaping instanceof GridRows ? LEEWAY : 0;
        boolean tooLarge = draft.width > WIDTH || height + surround > HEIGHT + leeway;
        return new Plan(
                draft.options.get(main).shaping,
                draft.options.get(main).style,
                sides,
                draft.options.stream().map(Option::inset).toList(),
                lefts,
                draft.width,
                height,
                tooLarge ? (int) (1.1 * size * HEIGHT) - surround : Math.max(height, HEIGHT - surround),
                Math.max(SMALL_ENOUGH, size) * (1 + draft.flaw) + (tooLarge ? TOO_LARGE : 0));
    }
}
