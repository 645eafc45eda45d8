package org.heartwood.diagram;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.LinkResult;
import org.heartwood.core.result.ProcessResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Messages;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Kind;
import org.heartwood.diagram.Scene.Node;

/** The nodes and edges of a result, sized but not yet placed. */
final class Content {
    static final Messages TEXT = new Messages(Content.class);

    private static final int MOST_PROCESSES = 600;
    private static final int NEIGHBOURHOOD = 40;
    private static final int MOST_SATELLITES = 160;
    private static final double THINNEST = 2;
    private static final double THICKEST = 22;

    final Result result;
    final Locale locale;
    final Map<Key, Node> nodes = new LinkedHashMap<>();
    final List<Edge> edges = new ArrayList<>();

    /** The node that each satellite is placed beside when it has no position. */
    final Map<Key, Key> anchors = new HashMap<>();

    final int hidden;

    private final Faces faces;
    private final Map<String, ProcessEntry> makers = new HashMap<>();
    private final double fullWidth;

    Content(Result result, Positions positions, Locale locale) {
        this.result = result;
        this.locale = locale;
        Footprint figures = result.figures();
        faces = new Faces(result, locale);
        result.inventory()
                .processes()
                .forEach(process -> process.outputs().forEach(output -> makers.put(output.id(), process)));
        Set<String> shown = shown(figures);
        hidden = figures.processes().size() - shown.size();
        fullWidth = Math.max(
                figures.lines().stream()
                        .filter(LineResult::counted)
                        .mapToDouble(line -> Math.abs(line.value().orElseThrow()))
                        .sum(),
                figures.links().stream()
                        .mapToDouble(link -> Math.abs(link.carried()))
                        .max()
                        .orElse(0));
        Map<String, List<LineResult>> byProcess = figures.lines().stream()
                .filter(line -> shown.contains(line.process().id()))
                .collect(Collectors.groupingBy(line -> line.process().id()));
        boolean roomy = byProcess.values().stream()
                        .flatMap(List::stream)
                        .filter(Content::isSatellite)
                        .count()
                <= MOST_SATELLITES;
        for (ProcessResult process : figures.processes()) {
            String id = process.process().id();
            if (shown.contains(id)) {
                boolean expanded = positions.expanded().contains(id);
                add(
                        process,
                        byProcess.getOrDefault(id, List.of()),
                        expanded,
                        (roomy || expanded) && !process.process().entry().has(Field.CUT_OFF));
            }
        }
        figures.links().stream()
                .filter(link -> shown.contains(link.process().id())
                        && shown.contains(makers.get(link.provider()).id()))
                .forEach(this::add);
        faces.unusedDownstream().stream()
                .filter(link -> shown.contains(link.process().id())
                        && makers.containsKey(link.provider())
                        && shown.contains(makers.get(link.provider()).id()))
                .forEach(this::add);
    }

    /** Every process or, of a study too large to draw, the product and those that bring it the most. */
    private Set<String> shown(Footprint figures) {
        Set<String> shown = new HashSet<>();
        if (figures.processes().size() <= MOST_PROCESSES) {
            figures.processes().forEach(process -> shown.add(process.process().id()));
            return shown;
        }
        Map<String, List<LinkResult>> inputs = figures.links().stream()
                .collect(Collectors.groupingBy(link -> link.process().id()));
        Queue<LinkResult> open = new PriorityQueue<>(Comparator.comparingDouble(link -> -Math.abs(link.carried())));
        Entry product = figures.product();
        String next = product == null
                ? figures.processes().get(0).process().id()
                : makers.get(product.id()).id();
        while (shown.size() < NEIGHBOURHOOD) {
            if (shown.add(next)) {
                open.addAll(inputs.getOrDefault(next, List.of()));
            }
            if (open.isEmpty()) {
                break;
            }
            next = makers.get(open.remove().provider()).id();
        }
        return shown;
    }

    private static boolean isSatellite(LineResult line) {
        return line.stage() != line.process().stage();
    }

    private void add(ProcessResult result, List<LineResult> lines, boolean expanded, boolean withSatellites) {
        ProcessEntry process = result.process();
        var key = new Key(process.id(), "");
        Scene.Face face = faces.of(result, lines, line -> !withSatellites || !isSatellite(line), expanded);
        nodes.put(
                key,
                new Node(
                        key,
                        Kind.PROCESS,
                        process.entry().has(Field.CUT_OFF) ? null : process.stage(),
                        process.stage(),
                        face,
                        Painter.size(Kind.PROCESS, face)));
        Map<Key, List<LineResult>> satellites = new LinkedHashMap<>();
        for (LineResult line : withSatellites ? lines : List.<LineResult>of()) {
            if (isSatellite(line)) {
                satellites
                        .computeIfAbsent(
                                satellite(
                                        line.line(),
                                        line.stage(),
                                        line.activity().isHaulage()),
                                absent -> new ArrayList<>())
                        .add(line);
            }
        }
        satellites.forEach((own, parts) -> {
            LineResult first = parts.get(0);
            Kind kind = first.activity().isHaulage() ? Kind.HAULAGE : Kind.LINE;
            Scene.Face small = faces.of(kind, parts);
            nodes.put(own, new Node(own, kind, first.stage(), first.stage(), small, Painter.size(kind, small)));
        });
        satellites.forEach((own, parts) -> tie(own, parts, key, satellites));
    }

    private static Key satellite(Entry line, Stage stage, boolean haulage) {
        return new Key(line.id(), stage.key() + (haulage ? "-haulage" : ""));
    }

    /** A material flows through its haulage to its process; a delivery flows out of it. */
    private void tie(Key own, List<LineResult> parts, Key process, Map<Key, List<LineResult>> satellites) {
        LineResult first = parts.get(0);
        Key material = satellite(first.line(), Stage.MATERIALS, false);
        Key haulage = satellite(first.line(), Stage.INBOUND, true);
        boolean chained = satellites.containsKey(material) && satellites.containsKey(haulage);
        double carried = LineResult.gross(parts)
                + (chained && own.equals(haulage) ? LineResult.gross(satellites.get(material)) : 0);
        Key other = chained && own.equals(material) ? haulage : process;
        anchors.put(own, chained && own.equals(haulage) ? material : process);
        boolean outward = first.stage().compareTo(first.process().stage()) > 0;
        edges.add(new Edge(
                first.line().id(),
                false,
                outward ? other : own,
                outward ? own : other,
                chained ? Stage.MATERIALS : first.stage(),
                width(carried),
                first.counted(),
                carried < 0,
                "",
                List.of()));
    }

    /** Edges follow the goods: waste flows to its treatment, and so does a product to what happens to it next. */
    private void add(LinkResult link) {
        ProcessEntry provider = makers.get(link.provider());
        var consumer = new Key(link.process().id(), "");
        var maker = new Key(provider.id(), "");
        boolean outward = link.entry().type().isWaste() || link.entry().type().isCredit();
        edges.add(new Edge(
                link.entry().id(),
                true,
                outward ? consumer : maker,
                outward ? maker : consumer,
                link.entry().type() == EntryType.DOWNSTREAM ? link.process().stage() : provider.stage(),
                width(link.carried()),
                link.status() == Status.COUNTED,
                link.carried() < 0,
                faces.tooltip(link),
                List.of()));
    }

    private double width(double carried) {
        return fullWidth == 0 ? THINNEST : Math.max(THINNEST, Math.round(THICKEST * Math.abs(carried) / fullWidth));
    }
}
