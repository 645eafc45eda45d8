package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Frame;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.content.Content;
import org.heartwood.diagram.route.Ground;
import org.heartwood.diagram.route.Router;
import org.heartwood.graphics.Box;

/** Makes a scene of placed nodes: sizes each lane to hold its own, then adds the frames, the routes and the legend. */
final class Lanes {
    static final int TOP = 30;

    /** The room beside a box for a link that turns back. */
    static final int TURN = 18;

    /** Below the lowest box. */
    static final int FOOT = 22;

    /** The lanes have room to draw in. */
    private static final int LEAST_HEIGHT = 360;

    /** From one link that turns back to the next. */
    private static final int TRACK = 14;

    private static final int GAP = 8;
    private static final int EMPTY_STRIP = 50;

    /** What a layout leaves of the page, for a box of the last row that grows in another view. */
    private static final int SPARE = 8;

    private final Content content;
    private final Positions positions;
    private final Nesting nesting;
    private final Placing placing;

    /** The nodes that need room for a frame between them and others of their own group. */
    private final Set<Key> apart;

    Lanes(Content content, Positions positions) {
        this(content, positions, Set.of());
    }

    private Lanes(Content content, Positions positions, Set<Key> apart) {
        this.apart = apart;
        this.content = content;
        this.positions = positions;
        nesting = new Nesting(content.frames());
        placing = new Placing(content, positions, nesting, apart);
    }

    /** The height of a picture without its boxes, if it is about as wide as the page. */
    static int surround(Legend legend) {
        int key = Sizes.legend(legend, PageFit.WIDTH * 3 / 4).height();
        return TOP + Lane.HEADER + FOOT + GAP + key + EMPTY_STRIP + Scene.MARGIN + SPARE;
    }

    /** The least width of each stage's lane. That where most drawing starts is always wide enough for a process. */
    static List<Integer> leastWidths(Function<Stage, Lane> headings, Collection<Node> nodes) {
        return Lane.STAGES.stream()
                .map(stage -> Math.max(
                        stage == Stage.PRODUCTION ? Sizes.PROCESS_WIDTH + 4 * Lane.PADDING : 0,
                        Sizes.lane(headings.apply(stage), nodes.stream().noneMatch(node -> node.lane() == stage))))
                .toList();
    }

    /** {@code last} may spare it the routing. */
    Scene scene(Scene last) {
        Scene scene = unrouted();
        Map<Key, Node> nodes = new HashMap<>();
        scene.nodes().forEach(node -> nodes.put(node.key(), node));
        var router = new Router(
                nodes,
                content.edges(),
                () -> new Chain(scene.nodes(), content.edges()).mainOutputs(),
                positions,
                ground(scene),
                last.routes());
        return scene.routed(router.edges(), router.routes());
    }

    /** With no edges. */
    Scene unrouted() {
        List<Lane> lanes = lanes();
        Box stages = Box.union(lanes.stream().map(Lane::box).toList());
        // An export leaves an empty strip out, so the legend then comes before it.
        Box legend = Sizes.legend(content.legend(), stages.width());
        boolean excludes = !placing.in(null).isEmpty();
        Box strip = strip(stages, stages.bottom() + GAP + (excludes ? 0 : legend.height()));
        lanes.add(content.lane(null).at(strip));
        Map<Key, Node> placed = new LinkedHashMap<>();
        for (Node node : content.nodes().values()) {
            Box lane = lanes.get(Lane.column(node.lane())).box();
            placed.put(node.key(), node.at(placing.of(node).moved(lane.x(), lane.y())));
        }
        List<Frame> frames = Framing.of(nesting, placed.values(), content.edges());
        Set<Key> cut = new HashSet<>(apart);
        if (cut.addAll(Framing.cut(frames, placed.values()))) {
            return new Lanes(content, positions, cut).unrouted();
        }
        return new Scene(
                List.copyOf(lanes),
                content.hasBoundary() ? outlines(lanes) : List.of(),
                content.boundaryName(),
                List.copyOf(placed.values()),
                List.of(),
                totalledOnce(frames),
                content.legend().at(legend.moved(Scene.MARGIN, (excludes ? strip : stages).bottom() + GAP)),
                positions.notes(),
                content.hidden(),
                Scene.EMPTY.routes());
    }

    /** Only the top one of a group's frames has its total, lest a reader count it twice. */
    private List<Frame> totalledOnce(List<Frame> frames) {
        Map<String, Frame> firsts = frames.stream()
                .collect(Collectors.toMap(
                        Frame::group,
                        frame -> frame,
                        BinaryOperator.minBy(
                                Comparator.comparingInt(frame -> frame.box().y()))));
        return frames.stream()
                .map(frame -> firsts.get(frame.group()) == frame
                                || frame.total().isEmpty()
                        ? frame
                        : new Frame(frame.group(), frame.parent(), frame.name(), content.continued(), frame.box()))
                .toList();
    }

    /** Routes stay below the lanes' headings. They go round a note, unless it lies so close to a node that it would shut that in. */
    private Ground ground(Scene scene) {
        List<Frame> frames = scene.frames();
        Box whole = Box.union(scene.lanes().stream()
                .filter(lane -> lane.stage() != null || !placing.in(null).isEmpty())
                .map(Lane::box)
                .toList());
        List<Box> nodes = scene.nodes().stream().map(Node::box).toList();
        Stream<Box> notes = positions.notes().stream()
                .map(Scene.Note::box)
                .filter(note -> note.overlaps(whole) && nodes.stream().noneMatch(note.grown(Ground.AURA)::overlaps))
                .map(note -> clipped(note, whole));
        List<Box> arrows = new ArrayList<>();
        scene.nodes().forEach(node -> arrows.addAll(Sizes.leaving(node)));
        int top = Lane.HEADER - 6;
        Lane strip = scene.lane(null);
        int text = Math.max(Sizes.width(strip.name(), Sizes.NAME), Sizes.width(strip.total(), Sizes.SMALL));
        var heading = new Box(strip.box().x(), strip.box().y() + GAP, text + Lane.PADDING, top - 2 * GAP);
        return new Ground(
                new Box(whole.x() + 3, whole.y() + top, whole.width() - 6, whole.height() - top - 6),
                Stream.of(nodes.stream(), frames.stream().map(Framing::heading), notes, Stream.of(heading))
                        .flatMap(boxes -> boxes)
                        .toList(),
                Stream.concat(frames.stream().map(Frame::box), scene.boundary().stream())
                        .toList(),
                scene.boundary(),
                arrows,
                Lane.STAGES.stream()
                        .map(stage -> {
                            Box lane = scene.lane(stage).box();
                            return placing.in(stage).isEmpty()
                                    ? lane
                                    : new Box(lane.right(), lane.y(), 0, lane.height());
                        })
                        .toList(),
                scene.lanes().stream().map(Lane::box).toList(),
                scene.hidden() == 0);
    }

    private static Box clipped(Box box, Box whole) {
        return Point.between(
                new Point(box.x(), box.y()).within(whole), new Point(box.right(), box.bottom()).within(whole));
    }

    private List<Lane> lanes() {
        int[] widths = leastWidths(content::lane, content.nodes().values()).stream()
                .mapToInt(Integer::intValue)
                .toArray();
        int height = LEAST_HEIGHT;
        List<Scene.Edge> turns =
                content.edges().stream().filter(this::turnsBack).toList();
        Set<Key> turning = turns.stream().map(Scene.Edge::from).collect(Collectors.toSet());
        for (Node node : content.nodes().values()) {
            if (node.lane() != null) {
                Box box = room(node, turning.contains(node.key()));
                int column = Lane.column(node.lane());
                widths[column] = Math.max(widths[column], box.right());
                height = Math.max(height, box.bottom());
            }
        }
        widenAtBoundary(widths, turns);
        List<Lane> lanes = new ArrayList<>();
        int x = Scene.MARGIN;
        for (Stage stage : Lane.STAGES) {
            lanes.add(content.lane(stage).at(new Box(x, TOP, widths[Lane.column(stage)], height)));
            x += widths[Lane.column(stage)];
        }
        return lanes;
    }

    /** Whether a link goes back within its lane. */
    private boolean turnsBack(Scene.Edge edge) {
        Node from = content.nodes().get(edge.from());
        Node to = content.nodes().get(edge.to());
        return from.lane() == to.lane() && placing.of(to).x() < placing.of(from).right();
    }

    /** Links that turn back side by side cannot borrow a lane outside the boundary. Their own grows, if the page has the width to spare. */
    private void widenAtBoundary(int[] widths, List<Scene.Edge> turns) {
        for (int column = 0; column + 1 < widths.length; column++) {
            Stage stage = Lane.STAGES.get(column);
            int spare = PageFit.WIDTH - 2 * Scene.MARGIN - IntStream.of(widths).sum();
            if (spare > 0
                    && content.lane(stage).inside()
                    && !content.lane(Lane.STAGES.get(column + 1)).inside()) {
                widths[column] += Math.min(spare, TRACK * Math.max(0, abreast(stage, widths[column], turns) - 1));
            }
        }
    }

    /** The most links that pass one height as they turn back from a lane's last boxes. */
    private int abreast(Stage lane, int width, List<Scene.Edge> turns) {
        List<Box> spans = new ArrayList<>();
        for (Scene.Edge turn : turns) {
            Node from = content.nodes().get(turn.from());
            if (from.lane() == lane && placing.of(from).right() + Sizes.COMPACT_WIDTH > width) {
                int start = placing.of(from).middle();
                int end = placing.of(content.nodes().get(turn.to())).middle();
                spans.add(new Box(0, Math.min(start, end), 1, Math.abs(end - start) + 1));
            }
        }
        return spans.stream()
                .mapToInt(span -> (int) spans.stream()
                        .filter(other -> other.contains(0, span.y()))
                        .count())
                .max()
                .orElse(0);
    }

    /** A node's place, with what it needs to its right and below it: for its frames and their headings, and for links. */
    private Box room(Node node, boolean turning) {
        Box box = placing.of(node);
        List<String> groups = node.isLarge() ? nesting.path(node) : List.of();
        int frames = groups.size() * Nesting.PADDING;
        int turn = !turning ? 0 : groups.isEmpty() ? TURN : Nesting.WIDE_PADDING - Nesting.PADDING;
        return new Box(box.x(), box.y(), box.width() + frames + turn + Lane.PADDING, box.height() + frames + FOOT);
    }

    private Box strip(Box stages, int y) {
        List<Box> rooms = content.nodes().values().stream()
                .filter(node -> node.lane() == null)
                .map(node -> room(node, true))
                .toList();
        return new Box(
                Scene.MARGIN,
                y,
                rooms.stream().mapToInt(Box::right).reduce(stages.width(), Math::max),
                rooms.stream()
                        .mapToInt(box -> box.bottom() - FOOT + Lane.PADDING)
                        .reduce(EMPTY_STRIP, Math::max));
    }

    private static List<Box> outlines(List<Lane> lanes) {
        List<Box> outlines = new ArrayList<>();
        for (int i = 0; i < lanes.size(); i++) {
            Box box = lanes.get(i).box();
            if (lanes.get(i).inside()) {
                Box run = i > 0 && lanes.get(i - 1).inside() ? outlines.remove(outlines.size() - 1) : box;
                outlines.add(new Box(run.x(), box.y(), box.right() - run.x(), box.height()));
            }
        }
        return List.copyOf(outlines);
    }
}
