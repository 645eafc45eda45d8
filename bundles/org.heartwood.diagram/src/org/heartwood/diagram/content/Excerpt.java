package org.heartwood.diagram.content;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Frame;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Kind;
import org.heartwood.diagram.Scene.Label;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Scene.Port;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.Scene.Tag;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.Tooltip;
import org.heartwood.graphics.Box;

/**
 * The diagram as an export or a report has it: without what the variant has none of, and perhaps without what its reader may not know.
 * A picture that keeps a secret is built of new faces, so that a word is in it only if it is put there here.
 */
public final class Excerpt {
    private static final double EVEN_WIDTH = 2;

    private final Result result;
    private final Positions positions;
    private final Locale locale;

    /** The ids of the lines, links and processes that the variant has some of. */
    private final Set<String> present = new HashSet<>();

    /** What is cut off or at fault is present, whatever its amount. */
    public Excerpt(Result result, Positions positions, Locale locale) {
        this.result = result;
        this.positions = positions;
        this.locale = locale;
        Footprint figures = result.figures();
        for (LineResult line : figures.lines()) {
            if (line.status() != Status.UNUSED
                    && (line.status() == Status.CUT_OFF || line.value().orElse(1) != 0 || line.activityData() != 0)) {
                Collections.addAll(present, line.line().id(), line.process().id());
            }
        }
        Set<String> outputs = new HashSet<>();
        for (LinkResult link : figures.links()) {
            if (link.status() != Status.UNUSED && (link.status() != Status.COUNTED || link.amount() != 0)) {
                Collections.addAll(present, link.entry().id(), link.process().id());
                outputs.add(link.provider());
            }
        }
        result.inventory().processes().stream()
                .filter(process -> process.entry().has(Field.CUT_OFF)
                        || figures.product() == null
                        || process.outputs().stream()
                                .anyMatch(output -> output == figures.product() || outputs.contains(output.id())))
                .forEach(process -> present.add(process.id()));
    }

    private Content content(Positions arrangement) {
        List<ProcessEntry> processes = result.inventory().processes().stream()
                .filter(process -> present.contains(process.id()))
                .map(process -> new ProcessEntry(
                        process.entry(),
                        process.outputs(),
                        process.lines().stream()
                                .filter(line -> present.contains(line.id()))
                                .toList()))
                .toList();
        return new Content(
                result.inventory().withProcesses(processes),
                new Decoration(result, present::contains),
                arrangement,
                locale);
    }

    /** With nothing withheld. */
    public Content whole() {
        return content(positions);
    }

    /**
     * With names and emissions, but no amount, distance, allocation share, note or output that the product does not use.
     *
     * @param titles gives each box its name
     * @param words is applied to every other name
     */
    public Content withoutAmounts(Function<Node, String> titles, UnaryOperator<String> words) {
        Content content = content(plain());
        Set<String> used = content.edges().stream().map(Edge::port).collect(Collectors.toSet());
        Set<String> stocks = result.figures().lines().stream()
                .map(LineResult::line)
                .filter(line -> line.type() == EntryType.STORAGE)
                .map(Entry::id)
                .collect(Collectors.toSet());
        Map<Key, Node> nodes = new LinkedHashMap<>();
        for (Node node : content.nodes().values()) {
            Face face = node.face();
            List<Port> ports = face.ports().stream()
                    .filter(port -> used.contains(port.output())
                            || port.utility()
                            || content.decoration.product().equals(Optional.of(port.output())))
                    .map(port -> new Port(port.output(), words.apply(port.name()), "", port.role(), port.utility()))
                    .toList();
            List<Tag> tags = face.tags().stream()
                    .filter(tag -> tag.role() != Role.CO_PRODUCT)
                    .map(tag -> new Tag(tag.element(), tag.provider(), words.apply(tag.name()), "", tag.role()))
                    .toList();
            var told = new Face(
                    titles.apply(node),
                    // That of a carbon stock says what it is, a pile's counts its lines, and any other gives an amount.
                    node.kind() == Kind.REST || stocks.contains(node.key().element()) ? face.subtitle() : "",
                    face.value(),
                    face.unit(),
                    face.percent(),
                    face.share(),
                    face.footer(),
                    face.status(),
                    null,
                    Tooltip.NONE,
                    face.form(),
                    List.of(),
                    ports,
                    tags);
            nodes.put(
                    node.key(),
                    new Node(
                            node.key(),
                            kind(node),
                            node.lane(),
                            node.stage(),
                            node.group(),
                            told,
                            Sizes.node(kind(node), told)));
        }
        content.retell(
                nodes,
                content.edges().stream()
                        .map(edge -> unlabelled(edge, edge.from(), edge.to(), edge.port(), edge.role(), edge.width()))
                        .toList(),
                content.frames().stream()
                        .map(frame -> new Frame(
                                frame.group(), frame.parent(), words.apply(frame.name()), frame.total(), frame.box()))
                        .toList(),
                words);
        return content;
    }

    /**
     * With no figure but the stages' and the footprint, and no word but the boxes' names. The boxes of one name in a lane are one, which
     * also hides how they are linked. It has no places.
     */
    public Content outline(Function<Node, String> titles) {
        Positions plain = Positions.NONE.withView(Positions.View.DEFAULT.with(Positions.Utilities.LINKS));
        Content content = content(plain);
        content.dropBoxFigures();
        Map<Key, Node> nodes = new LinkedHashMap<>();
        Map<Object, Key> firsts = new HashMap<>();
        Map<Key, Key> merged = new HashMap<>();
        for (Node node : content.nodes().values()) {
            String title = titles.apply(node);
            // A line that has no factor yet belongs with those that count.
            Status status = node.face().status() == Status.FAILED
                    ? Status.COUNTED
                    : node.face().status();
            Key first = firsts.computeIfAbsent(
                    List.of(
                            Lane.column(node.lane()),
                            kind(node),
                            title,
                            status,
                            node.face().footer()),
                    absent -> node.key());
            merged.put(node.key(), first);
            nodes.computeIfAbsent(first, absent -> named(node, title, status));
        }
        Map<Set<Key>, Edge> edges = new LinkedHashMap<>();
        for (Edge edge : content.edges()) {
            Key from = merged.get(edge.from());
            Key to = merged.get(edge.to());
            if (!from.equals(to)) {
                Role role = edge.role() == Role.CO_PRODUCT ? Role.PRODUCT : edge.role();
                String port =
                        edge.port().isEmpty() || nodes.get(from).face().ports().isEmpty() ? "" : from.element();
                // One edge joins two boxes. It is the widest, which follows the goods rather than a utility that goes
                // back.
                edges.merge(
                        Set.of(from, to),
                        unlabelled(edge, from, to, port, role, edge.width()),
                        (one, other) -> other.width() > one.width() ? other : one);
            }
        }
        content.retell(
                nodes,
                edges.values().stream()
                        .map(edge -> unlabelled(edge, edge.from(), edge.to(), edge.port(), edge.role(), EVEN_WIDTH))
                        .toList(),
                List.of(),
                text -> "");
        return content;
    }

    /** With no note, and no process expanded. */
    private Positions plain() {
        return new Positions(
                positions.places(),
                Set.of(),
                List.of(),
                positions.groups(),
                positions.bends(),
                positions.unfolded(),
                positions.view(),
                positions.routes());
    }

    /** "The rest" is told from its haulage by a subtitle, which an outline does not have. */
    private static Kind kind(Node node) {
        return node.kind() != Kind.REST ? node.kind() : node.isHaulage() ? Kind.HAULAGE : Kind.LINE;
    }

    /** A box of only a name. One that makes something has one port, which has that name too and so is not labelled. */
    private static Node named(Node node, String title, Status status) {
        Kind kind = kind(node);
        List<Port> ports = node.face().ports().isEmpty()
                ? List.of()
                : List.of(new Port(node.key().element(), title, "", Role.PRODUCT, false));
        var face = new Face(
                title,
                "",
                "",
                "",
                "",
                0,
                node.face().footer(),
                status,
                null,
                Tooltip.NONE,
                Scene.Form.PLAIN,
                List.of(),
                ports,
                List.of());
        var named = new Node(node.key(), kind, node.lane(), node.stage(), "", face, Sizes.node(kind, face));
        return kind == Kind.LINE
                ? named.at(new Box(0, 0, named.box().width(), Sizes.title(named).bottom() + 3))
                : named;
    }

    private static Edge unlabelled(Edge edge, Key from, Key to, String port, Role role, double width) {
        return new Edge(
                edge.element(),
                edge.link(),
                from,
                to,
                port,
                role,
                edge.utility(),
                edge.stage(),
                width,
                edge.counted(),
                Tooltip.NONE,
                Label.NONE,
                Box.NONE,
                Optional.empty(),
                List.of());
    }
}
