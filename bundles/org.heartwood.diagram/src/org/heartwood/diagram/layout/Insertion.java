package org.heartwood.diagram.layout;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.Tooltip;
import org.heartwood.graphics.Box;

/**
 * Where a process stands once it is put into a link. Its place in the row is after the link's start or before its end, with its
 * port level with theirs.
 *
 * @param box in the scene
 * @param moved the new boxes of those that slide
 */
public record Insertion(Box box, Map<Node, Box> moved) {
    /** Between two boxes of a row: room for a link's amount. */
    private static final int GAP = 58;

    public static Insertion of(Scene scene, Edge link, Node process, boolean slides) {
        return slides ? sliding(scene, link, process) : plain(scene, link, process);
    }

    /** In the row if there is room, and otherwise in the nearest free place beside the link. No other box moves. */
    private static Insertion plain(Scene scene, Edge link, Node process) {
        var room = new FreeRoom(scene, link, process);
        return inRow(scene, link, process)
                .filter(way -> way.moved.isEmpty() && room.admits(way.box))
                .findFirst()
                .orElseGet(() -> new Insertion(room.nearest(), Map.of()));
    }

    /** In the row, along which the boxes in its way slide. It is plain if neither end of the link is in the process's lane. */
    private static Insertion sliding(Scene scene, Edge link, Node process) {
        return inRow(scene, link, process)
                .min(Comparator.comparing(way -> !way.moved.isEmpty()))
                .orElseGet(() -> plain(scene, link, process));
    }

    private static Stream<Insertion> inRow(Scene scene, Edge link, Node process) {
        List<Node> lane = scene.nodes().stream()
                .filter(node -> node.lane() == process.lane() && !node.key().equals(process.key()))
                .sorted(Comparator.comparingInt(node -> node.box().x()))
                .toList();
        int left = scene.lane(process.lane()).box().x() + Scene.Lane.PADDING;
        Stream<Box> after = end(lane, link.from())
                .map(from -> level(process, from, link.port(), from.box().right() + GAP));
        Stream<Box> before = end(lane, link.to())
                .map(to -> level(
                        process,
                        to,
                        "",
                        Math.max(left, to.box().x() - GAP - process.box().width())))
                .filter(box -> lane.stream()
                        .noneMatch(node ->
                                isInTheWay(node.box(), box) && !node.key().equals(link.to())));
        return Stream.concat(after, before).map(box -> new Insertion(box, slide(lane, box)));
    }

    /** A process that has one output and no figures yet, as a scene would draw it. */
    public static Node blank(Scene scene, String id, String name, String output, Stage stage) {
        boolean compact = scene.nodes().stream().anyMatch(node -> node.face().form() == Scene.Form.COMPACT);
        var face = new Face(
                name,
                "",
                "",
                "",
                "",
                0,
                "",
                Status.UNUSED,
                null,
                Tooltip.NONE,
                compact ? Scene.Form.COMPACT : Scene.Form.PLAIN,
                List.of(),
                List.of(new Scene.Port("", output, "", Scene.Role.PRODUCT, false)),
                List.of());
        return new Node(
                new Scene.Key(id, ""),
                Scene.Kind.PROCESS,
                stage,
                stage,
                "",
                face,
                Sizes.node(Scene.Kind.PROCESS, face));
    }

    private static Stream<Node> end(List<Node> lane, Scene.Key key) {
        return lane.stream().filter(node -> node.key().equals(key));
    }

    private static Box level(Node process, Node beside, String port, int x) {
        int y = beside.box().y() + Cluster.level(beside, port) - Cluster.level(process, "");
        return new Box(x, y, process.box().width(), process.box().height());
    }

    private static boolean isInTheWay(Box other, Box box) {
        return other.overlaps(new Box(box.x(), box.y(), box.width() + GAP, box.height()));
    }

    /** Each box that is pushed pushes the next. The lane's are from left to right. */
    private static Map<Node, Box> slide(List<Node> lane, Box inserted) {
        Map<Node, Box> moved = new LinkedHashMap<>();
        for (Node node : lane) {
            Box box = node.box();
            int x = isInTheWay(box, inserted) ? inserted.right() + GAP : box.x();
            for (Map.Entry<Node, Box> pushed : moved.entrySet()) {
                Box was = pushed.getKey().box();
                if (was.y() < box.bottom() && box.y() < was.bottom()) {
                    x = Math.max(x, pushed.getValue().right() + Math.min(GAP, box.x() - was.right()));
                }
            }
            if (x > box.x()) {
                moved.put(node, box.moved(x - box.x(), 0));
            }
        }
        return moved;
    }
}
