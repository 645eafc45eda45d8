package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.layout.Chain.Flow;

/**
 * Nodes of one lane, in ELK's columns, which {@link Rows} then sets. A group among them is a cluster of its
 * own, and counts as one box.
 */
final class Cluster implements Shaping {
    /** Past this many links, only each box's shortest steers the columns; ELK's time grows fast with long ones. */
    private static final int MOST_ARCS = 200;

    static final int MAIN_WEIGHT = 20;

    /**
     * The choices that give a cluster its shape.
     *
     * @param width the most that a row takes, unless one box is wider
     * @param tallest a column that is taller is split
     * @param narrow whether the gaps between columns are too narrow for some labels
     * @param low the same of the gaps between rows
     * @param stretch what is added between rows
     * @param spread the width that may be added to all gaps between columns together, for links that pass from row to row
     */
    record Style(int width, int tallest, boolean narrow, boolean low, int stretch, int spread) {
        Style(int width, int tallest, boolean narrow, boolean low) {
            this(width, tallest, narrow, low, 0, 0);
        }

        Style loosened(int newStretch, int newSpread) {
            return new Style(width, tallest, narrow, low, newStretch, newSpread);
        }

        Style within(int newWidth) {
            return new Style(newWidth, tallest, narrow, low, stretch, spread);
        }
    }

    /** A node, or the cluster of a group. */
    record Part(List<Node> nodes, String group, Optional<Cluster> inner) {
        List<Node> sequence() {
            return inner.map(Cluster::sequence).orElse(nodes);
        }
    }

    final Chain chain;
    final Nesting nesting;
    final Elk elk;
    final List<Part> parts = new ArrayList<>();
    final Map<Key, Integer> partOf = new HashMap<>();

    /** The flows between different parts. */
    final List<Flow> flows = new ArrayList<>();

    /** By a flow's index, the part that it leaves and the one that it enters. */
    private final int[] froms;

    private final int[] tos;

    final List<List<Integer>> columns;
    final List<List<Integer>> services;

    /** {@code depth} is how many groups hold the cluster. */
    Cluster(List<Node> nodes, int depth, Chain chain, Nesting nesting, Elk elk) {
        this.chain = chain;
        this.nesting = nesting;
        this.elk = elk;
        nesting.parts(nodes, depth).forEach((key, own) -> {
            String group = key instanceof String id && own.stream().anyMatch(Node::isLarge) ? id : "";
            boolean lone = group.isEmpty() && own.size() == 1;
            parts.add(new Part(
                    own,
                    group,
                    lone ? Optional.empty() : Optional.of(new Cluster(own, depth + 1, chain, nesting, elk))));
        });
        // ELK keeps this order from top to bottom where no crossing speaks against it.
        parts.sort(Comparator.comparing(part -> !isMain(part)));
        for (int i = 0; i < parts.size(); i++) {
            for (Node node : parts.get(i).nodes) {
                partOf.put(node.key(), i);
            }
        }
        nodes.stream()
                .flatMap(node -> chain.outOf(node.key()).stream())
                .filter(flow -> partOf.containsKey(flow.to()) && from(flow) != to(flow))
                .forEach(flows::add);
        froms = flows.stream().mapToInt(this::from).toArray();
        tos = flows.stream().mapToInt(this::to).toArray();
        columns = columns(indices(false));
        services = indices(true).stream()
                .sorted(Comparator.comparing(this::treats).thenComparingInt(this::order))
                .map(List::of)
                .toList();
    }

    boolean isMain(Part part) {
        return part.nodes.stream().anyMatch(node -> chain.isMain(node.key()));
    }

    /** Whether a part is a lone treatment that no link leads to. */
    private boolean treats(int part) {
        return parts.get(part).inner.isEmpty() && parts.get(part).nodes.get(0).isTaggedTreatment();
    }

    /** A group of utilities may hold a few other processes, such as a treatment. */
    private boolean serves(List<Node> nodes) {
        long serving =
                nodes.stream().filter(node -> chain.isService(node.key())).count();
        return 2 * serving > nodes.size() && nodes.stream().noneMatch(node -> chain.isMain(node.key()));
    }

    private List<Integer> indices(boolean serving) {
        boolean whole =
                serves(parts.stream().flatMap(part -> part.nodes.stream()).toList());
        return IntStream.range(0, parts.size())
                .filter(i -> (whole || serves(parts.get(i).nodes)) == serving)
                .boxed()
                .toList();
    }

    /** The flows that start beside the gap above a row and cross it, given each part's row. */
    List<Flow> crossing(int row, int[] rowOf) {
        List<Flow> crossing = new ArrayList<>();
        for (int i = 0; i < froms.length; i++) {
            int from = rowOf[froms[i]];
            int to = rowOf[tos[i]];
            if (from == row - 1 && to >= row || from == row && to < row) {
                crossing.add(flows.get(i));
            }
        }
        return crossing;
    }

    int from(Flow flow) {
        return partOf.get(flow.from());
    }

    int to(Flow flow) {
        return partOf.get(flow.to());
    }

    /** That of its last node, on the main chain if it has one there. */
    private int order(int part) {
        return chain.order(parts.get(part).nodes.stream()
                .map(Node::key)
                .max(Comparator.comparing(chain::isMain).thenComparingInt(chain::order))
                .orElseThrow());
    }

    int weight(Flow flow) {
        // An assembly of many parts stands amid them, and not level with the one that has the longest chain.
        boolean assembly = chain.into(flow.to()).stream()
                        .filter(each -> each.link() && !each.utility())
                        .count()
                > 3;
        return chain.isMain(flow.from()) && chain.isMain(flow.to()) && !flow.side() && !assembly ? MAIN_WEIGHT : 2;
    }

    private List<List<Integer>> columns(List<Integer> chosen) {
        int[] orders = chosen.stream().mapToInt(this::order).toArray();
        List<Elk.Arc> arcs = new ArrayList<>();
        for (Flow flow : flows) {
            int from = chosen.indexOf(from(flow));
            int to = chosen.indexOf(to(flow));
            if (!flow.utility() && from >= 0 && to >= 0 && orders[from] < orders[to]) {
                arcs.add(new Elk.Arc(from, 0, to, 0, weight(flow)));
            }
        }
        return elk.columns(chosen.size(), arcs.size() > MOST_ARCS ? shortest(arcs, orders) : arcs).stream()
                .map(column -> column.stream().map(chosen::get).toList())
                .toList();
    }

    /** Of the arcs from each box, the one on its longest way downstream. These alone put all the others forwards too. */
    private static List<Elk.Arc> shortest(List<Elk.Arc> arcs, int[] orders) {
        int[] depths = new int[orders.length];
        Map<Integer, Elk.Arc> kept = new LinkedHashMap<>();
        for (Elk.Arc arc : arcs.stream()
                .sorted(Comparator.comparingInt(each -> -orders[each.from()]))
                .toList()) {
            if (depths[arc.to()] >= depths[arc.from()]) {
                depths[arc.from()] = depths[arc.to()] + 1;
                kept.put(arc.from(), arc);
            }
        }
        return List.copyOf(kept.values());
    }

    /** Its nodes one after another: providers before their consumers, the services last, and each group together. */
    List<Node> sequence() {
        return Stream.concat(
                        indices(false).stream().sorted(Comparator.comparingInt(this::order)),
                        services.stream().flatMap(List::stream))
                .map(parts::get)
                .flatMap(part -> part.sequence().stream())
                .toList();
    }

    /** The nodes of each part that is no step on the way to the product: services, treatments and the like, and if asked side chains. The lone treatments are one part. */
    List<List<Node>> asides(boolean sideChains) {
        int end = IntStream.range(0, parts.size())
                .filter(part -> isMain(parts.get(part)))
                .map(this::order)
                .max()
                .orElse(Integer.MAX_VALUE);
        List<List<Node>> asides = new ArrayList<>();
        List<Node> treatments = new ArrayList<>();
        IntStream.range(0, parts.size())
                .filter(part ->
                        serves(parts.get(part).nodes) || order(part) > end || sideChains && !isMain(parts.get(part)))
                .boxed()
                .sorted(Comparator.comparingInt(this::order))
                .forEach(part -> {
                    if (treats(part)) {
                        treatments.add(
                                afterItsSource(parts.get(part).nodes.get(0), treatments),
                                parts.get(part).nodes.get(0));
                    } else {
                        asides.add(parts.get(part).sequence());
                    }
                });
        if (!treatments.isEmpty()) {
            asides.add(treatments);
        }
        return asides;
    }

    /** Its place among some treatments: after the one whose residue it takes, or else last. */
    private int afterItsSource(Node treatment, List<Node> others) {
        List<Key> keys = others.stream().map(Node::key).toList();
        return chain.outOf(treatment.key()).stream()
                .mapToInt(tag -> keys.indexOf(tag.to()) + 1)
                .filter(place -> place > 0)
                .max()
                .orElse(others.size());
    }

    /** With each column stacked from the top. */
    @Override
    public Block sketch(Style style) {
        return new Rows(this, style, false, Map.of()).block();
    }

    /** With heights from ELK. */
    @Override
    public Block tidy(Style style, Map<Key, Integer> feeds) {
        return new Rows(this, style, true, feeds).block();
    }

    /** The height below a node's top at which a link runs straight through it: that of its port, or else its middle. */
    static int level(Node node, String port) {
        String output = node.face().ports().stream()
                .filter(each -> port.isEmpty() && each.role() == Scene.Role.PRODUCT)
                .map(Scene.Port::output)
                .findFirst()
                .orElse(port);
        return Sizes.port(node, output).map(Point::y).orElse(node.box().middle())
                - node.box().y();
    }
}
