package org.heartwood.diagram.content;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.display.SystemBoundary;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Positions.Group;
import org.heartwood.diagram.Ranking;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Frame;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Kind;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;

/** The nodes, edges, frames and legend of a study, sized but not yet placed. */
public final class Content {
    static final Messages TEXT = new Messages(Content.class);

    final Decoration decoration;
    private final Locale locale;
    private final Positions positions;
    private final Map<Key, Node> nodes = new LinkedHashMap<>();
    private List<Edge> edges;

    private List<Frame> frames;

    private Legend legend;

    /** What the title's words pass through. */
    private UnaryOperator<String> telling = UnaryOperator.identity();

    private final Map<Key, Key> anchors = new HashMap<>();

    private List<Lane> headings;

    private final int hidden;

    private final Rest rest;

    private final ProcessGraph system;
    private final Folds folds;
    private final Wording wording;
    private final Faces faces;
    private final SatelliteFaces satelliteFaces;
    private final Edges flows;

    Content(Inventory study, Decoration decoration, Positions positions, Locale locale) {
        this.locale = locale;
        this.positions = positions;
        this.decoration = decoration;
        system = new ProcessGraph(study, decoration, positions);
        hidden = system.hidden;
        folds = new Folds(positions.groups(), system.processes);
        wording = new Wording(decoration, locale);
        faces = new Faces(
                system,
                decoration,
                wording,
                folds,
                cumulative(),
                new Ports(system, decoration, wording, positions.view()),
                new Tags(system, decoration, wording, folds, positions.view()),
                positions.view());
        satelliteFaces = new SatelliteFaces(decoration, wording, locale);
        flows = new Edges(system, decoration, wording, folds, positions.view());
        rest = new Rest(
                system.processes.stream()
                        .filter(process ->
                                !isCutOff(process) && folds.folded(process).isEmpty())
                        .toList(),
                system.product,
                decoration,
                positions);
        // Wording the faces is much of an edit's time, and only reads, so the processors share it.
        Map<String, Face> worded = system.processes.parallelStream()
                .filter(process -> folds.folded(process).isEmpty())
                .collect(Collectors.toMap(
                        ProcessEntry::id,
                        process -> faces.of(
                                process, rest.of(process), positions.expanded().contains(process.id()))));
        for (ProcessEntry process : system.processes) {
            Optional<Group> folded = folds.folded(process);
            if (folded.isEmpty()) {
                addProcess(process, rest.of(process), worded.get(process.id()));
            } else if (!nodes.containsKey(folds.key(process))) {
                addGroup(folded.get());
            }
        }
        headings = new Headings(decoration, locale).stages(held(), positions.view());
        edges = flows.all();
        frames = folds.open().stream()
                .map(group -> new Frame(group.id(), folds.around(group), group.name(), faces.total(group), Box.NONE))
                .toList();
        legend = Legends.of(
                nodes.values(),
                edges,
                basis(positions.view()) + foldsNote() + framedNote(),
                Legends.ranking(decoration, wording),
                locale);
    }

    /** Among own figures only a tooltip needs the sums, so an edit does not pay for them. */
    private Supplier<Cumulative> cumulative() {
        if (positions.view().burden() == Positions.Burden.OWN) {
            return () -> new Cumulative(system, decoration);
        }
        var sums = new Cumulative(system, decoration);
        return () -> sums;
    }

    public static Content of(Result result, Positions positions, Locale locale) {
        return of(result.inventory(), Optional.of(result), positions, locale);
    }

    /** What has no result is drawn without figures. */
    public static Content of(Inventory study, Optional<Result> result, Positions positions, Locale locale) {
        return new Content(study, new Decoration(result), positions, locale);
    }

    public Map<Key, Node> nodes() {
        return nodes;
    }

    public List<Edge> edges() {
        return edges;
    }

    /** One for each group that has a frame, after its parent, and not yet sized. */
    public List<Frame> frames() {
        return frames;
    }

    /** Not yet sized. */
    public Legend legend() {
        return legend;
    }

    /** The node that each satellite is placed beside when it has no position. */
    public Map<Key, Key> anchors() {
        return anchors;
    }

    /** How many processes are left out because the study is too large to draw. */
    public int hidden() {
        return hidden;
    }

    /** The standard sets the boundary, so there is none without a result. */
    public boolean hasBoundary() {
        return decoration.result().isPresent();
    }

    /** Those that it was made for. A line that has become one of the largest has the place of one that has ceased to be. */
    public Positions positions() {
        return rest.withHandedOnPlaces(positions);
    }

    /** The product, how far its result reaches, its total and its declared unit. */
    public Legend.Title title() {
        if (decoration.product().isEmpty()) {
            return Legend.Title.NONE;
        }
        Result result = decoration.result().orElseThrow();
        String figure = result.isAssessed()
                ? decoration.headline() + (result.complete() ? " " : " + ? ") + decoration.unit()
                : wording.unassessed();
        String reach = SystemBoundary.reach(decoration.boundary());
        // What another study's factor brings along from after the gate makes the figure more than cradle to gate.
        boolean exact = reach.equals("grave")
                || new SystemBoundary(result).inFactorsAlone().isEmpty();
        String text = wording.text(
                result.complete() ? "title" : "title.incomplete",
                result.isFootprint() && !reach.equals("grave")
                        ? wording.text("title.partial")
                        : result.indicator().name(),
                result.figures().productName(),
                figure,
                Digits.per(result.figures().per()),
                exact ? reach(result, reach) : wording.text("reach.beyond"));
        return new Legend.Title(
                telling.apply(text),
                result.isFootprint() ? wording.words(result.standard().designation()) : "",
                result.conforms() ? "" : wording.text("title.draft"));
    }

    /** In the standard's words, if it has its own: one ends its delivery at the producer's warehouse. */
    private String reach(Result result, String reach) {
        var own = result.standard().messages();
        return own.has("report.reach." + reach)
                ? wording.words(own.get("report.reach." + reach))
                : wording.text("reach." + reach);
    }

    /** Puts other words, or fewer boxes, in place of its own. {@code words} is applied to the title and the legend's basis. */
    void retell(Map<Key, Node> newNodes, List<Edge> newEdges, List<Frame> newFrames, UnaryOperator<String> words) {
        nodes.clear();
        nodes.putAll(newNodes);
        edges = newEdges;
        frames = newFrames;
        legend = Legends.of(nodes.values(), edges, words.apply(legend.basis()), Ranking.NONE, locale);
        telling = words;
    }

    /** For a picture whose boxes have no figures, so that its headings do not speak of any. */
    void dropBoxFigures() {
        headings = new Headings(decoration, locale).stages(Map.of(), positions.view());
    }

    /** A lane's heading, not yet sized. With no stage, that of the strip of excluded processes. */
    public Lane lane(@Nullable Stage stage) {
        return stage == null
                ? new Headings(decoration, locale).strip(nodes.values().stream().anyMatch(node -> node.lane() == null))
                : headings.get(Lane.column(stage));
    }

    /** What a group's further frames say in place of its total. */
    public String continued() {
        return wording.text("frame.continued");
    }

    public String boundaryName() {
        return hidden == 0 ? wording.text("boundary") : wording.text("boundary.part", system.processes.size(), hidden);
    }

    private String basis(Positions.View view) {
        if (decoration.product().isEmpty()) {
            return "";
        }
        Result result = decoration.result().orElseThrow();
        String key =
                view.width() == Positions.Width.MASS ? "basis.mass" : flows.hasWidths() ? "basis.emissions" : "basis";
        String each = wording.words(Digits.per(result.figures().per()));
        String product = Objects.requireNonNull(result.figures().product()).name();
        String allocated = decoration.allocates() ? wording.text("basis.allocated") : "";
        // Where a standard takes the benefit of storage off the footprint, the lanes add up to more than it.
        double netted = result.figures().gross() - result.footprint();
        if (!result.isFootprint()) {
            return wording.text(
                    key + ".impact", each, result.indicator().name(), decoration.unit(), product, allocated);
        }
        return wording.text(key, each, product, decoration.unit(), allocated)
                + (netted == 0 ? "" : "\n" + wording.text("basis.netted", decoration.total(netted), decoration.unit()));
    }

    /** By a lane, the lines of other stages that are in the figures of its boxes. */
    private Map<Stage, List<LineResult>> held() {
        Map<Stage, List<LineResult>> held = new EnumMap<>(Stage.class);
        for (ProcessEntry process : system.processes) {
            Stage lane = nodes.get(folds.key(process)).stage();
            for (LineResult line : Rest.inBox(decoration.lines(process), rest.of(process))) {
                if (line.stage() != lane && line.counted()) {
                    held.computeIfAbsent(lane, first -> new ArrayList<>()).add(line);
                }
            }
        }
        return held;
    }

    /** A line of the legend, lest a reader take a folded group for one process. */
    private String foldsNote() {
        long folded = system.processes.stream()
                .filter(process -> folds.folded(process).isPresent())
                .count();
        return folded == 0 ? "" : "\n" + wording.text("basis.folds", folded);
    }

    /** A line of the legend, since a frame may leave out the satellites that its figure includes. */
    private String framedNote() {
        boolean supplied = nodes.values().stream()
                .anyMatch(node -> !node.isLarge()
                        && !node.group().isEmpty()
                        && node.face().status() == Status.COUNTED);
        return supplied ? "\n" + wording.text("basis.framed") : "";
    }

    private static boolean isCutOff(ProcessEntry process) {
        return process.entry().has(Field.CUT_OFF);
    }

    private Node add(Key key, Kind kind, @Nullable Stage lane, Stage stage, ProcessEntry owner, Face face) {
        var node = new Node(key, kind, lane, stage, folds.around(owner), face, Sizes.node(kind, face));
        nodes.put(key, node);
        return node;
    }

    private void addGroup(Group group) {
        ProcessEntry head = Positions.head(folds.members(group));
        add(
                folds.key(head),
                Kind.GROUP,
                isCutOff(head) ? null : head.stage(),
                head.stage(),
                head,
                faces.of(group, head.stage()));
    }

    private void addProcess(ProcessEntry process, List<Rest.Share> elsewhere, Face face) {
        Node node = add(
                folds.key(process),
                Kind.PROCESS,
                isCutOff(process) ? null : process.stage(),
                process.stage(),
                process,
                face);
        for (Rest.Share share : elsewhere) {
            for (Rest.Row row : share.drawn()) {
                List<Node> satellites = row.satellites().stream()
                        .map(each -> add(
                                each.key(),
                                each.kind(),
                                each.stage(),
                                each.stage(),
                                process,
                                satelliteFaces.of(each, row.satellites().size() == 1)))
                        .toList();
                tie(node, satellites, List.of(row));
            }
            if (!share.tagged()) {
                share.piles().forEach(pile -> tie(node, addRest(process, share, pile), pile));
            }
        }
    }

    private List<Node> addRest(ProcessEntry process, Rest.Share share, List<Rest.Row> pile) {
        Map<String, List<Satellite>> parts = pile.stream()
                .flatMap(row -> row.satellites().stream())
                .collect(Collectors.groupingBy(each -> each.key().part(), LinkedHashMap::new, Collectors.toList()));
        String count = wording.count(pile);
        String prefix = pile.equals(share.piles().get(0)) ? "rest-" : "rest-cut-off-";
        List<Node> added = new ArrayList<>();
        parts.forEach((part, satellites) -> {
            Stage stage = satellites.get(0).stage();
            var key = new Key(process.id(), prefix + (stage == share.column ? "" : share.column.key() + "-") + part);
            added.add(add(key, Kind.REST, stage, stage, process, satelliteFaces.rest(count, satellites)));
        });
        return added;
    }

    /** The satellites of one row. Haulage is placed beside its material, and that beside its process. */
    private void tie(Node process, List<Node> satellites, List<Rest.Row> rows) {
        List<Node> inOrder = satellites.stream()
                .sorted(Comparator.<Node>comparingInt(node -> Lane.column(node.stage()))
                        .thenComparing(node -> !node.isHaulage()))
                .toList();
        for (Node satellite : inOrder) {
            boolean follows = satellite.stage() == Stage.INBOUND && satellite != inOrder.get(0);
            anchors.put(satellite.key(), follows ? inOrder.get(0).key() : process.key());
        }
        flows.tie(process, inOrder, rows);
    }
}
