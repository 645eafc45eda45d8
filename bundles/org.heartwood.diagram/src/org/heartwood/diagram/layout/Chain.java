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
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;

/**
 * Which way a study reads: its main chain, an order in which only the link that closes a loop goes back, and the processes that
 * merely serve the chain.
 *
 * <p>ELK breaks a loop where the fewest links turn, which is as likely in the main chain as in the link that returns. It cannot
 * know which process makes the product, so it is given a graph without loops.
 */
final class Chain {
    /** The search for the longest chain stops after this many steps, with the best that it has. */
    private static final int MOST_STEPS = 20_000;

    /** Among more nodes, following every branch of the main flow would slow the layout. */
    private static final int MOST_FOLLOWED = 150;

    /** A chain through a co-product is the main one only if it is this many processes longer. */
    private static final int SIDE_STREAM = 4;

    /** A folded group counts as this many processes of a chain. */
    private static final int FOLDED = 3;
    /** A process that makes no more than this times the mass of the side stream that it takes only passes that on. */
    private static final double PASSED_ON = 1.25;

    /** What a loop brings back is no start of the chain if it is less than this part of the mass that goes on. */
    private static final double TRICKLE = 0.25;

    /**
     * An edge, or a utility's tag.
     *
     * @param label the width that its label needs
     */
    record Flow(Key from, Key to, String port, boolean link, boolean utility, boolean side, int label, double kg) {}

    final Map<Key, Node> nodes = new LinkedHashMap<>();

    private final Map<Key, List<Flow>> into = new HashMap<>();
    private final Map<Key, List<Flow>> outOf = new HashMap<>();
    private final Map<Key, Integer> order = new HashMap<>();
    private final Set<Key> folded = new HashSet<>();
    private final Set<Key> services = new HashSet<>();
    private final Set<Key> main = new HashSet<>();
    /** For each process off the main chain that it reaches, the last process of that chain to feed it. */
    private final Map<Key, Key> sources = new HashMap<>();
    /** By such a source, the processes that return something to an earlier one. They come after their source. */
    private final Map<Key, List<Key>> returning = new HashMap<>();

    private List<Key> longest = List.of();
    private int longestLength = -1;
    private int steps;

    /** Edges and tags that lead to other nodes than these are passed over. */
    Chain(Collection<Node> all, List<Edge> edges) {
        all.forEach(node -> nodes.put(node.key(), node));
        all.stream().filter(node -> node.kind() == Scene.Kind.GROUP).forEach(node -> folded.add(node.key()));
        edges.forEach(this::add);
        for (Node node : all) {
            for (Scene.Tag tag : node.face().tags()) {
                Key provider = tag.provider();
                if (provider != null) {
                    add(new Flow(provider, node.key(), "", true, true, false, 0, 0));
                }
            }
        }
        List<Key> ends = all.stream()
                .sorted(Comparator.comparing((Node node) -> node.face().footer().isEmpty())
                        .thenComparing(Chain::isUtility)
                        .thenComparing(node -> !outOf(node.key()).isEmpty()))
                .map(Node::key)
                .toList();
        ends.stream().limit(1).forEach(product -> extend(new ArrayList<>(List.of(product)), 0));
        longest = longest.subList(0, longest.size() - returners());
        main.addAll(longest);
        for (Key source : longest) {
            outOf(source).stream()
                    .filter(flow -> flow.side
                            || nodes.size() <= MOST_FOLLOWED
                                    && !flow.utility
                                    && leadsElsewhere(flow.to, source, new HashSet<>()))
                    .forEach(flow -> follow(flow, source));
        }
        Set<Key> seen = new HashSet<>(main);
        for (int i = longest.size() - 1; i >= 0; i--) {
            number(longest.get(i), seen);
            returning.getOrDefault(longest.get(i), List.of()).forEach(node -> number(node, seen));
        }
        ends.stream().filter(seen::add).forEach(end -> number(end, seen));
        all.stream().filter(Chain::isUtility).forEach(node -> serve(node.key()));
    }

    private static boolean isUtility(Node node) {
        return node.face().footer().isEmpty()
                && (node.face().ports().stream().limit(1).anyMatch(Scene.Port::utility) || holdsUtilities(node));
    }

    /** Whether it is a folded group of which most outputs are utilities. The chain does not start there. */
    private static boolean holdsUtilities(Node node) {
        List<Scene.Port> ports = node.face().ports();
        return node.kind() == Scene.Kind.GROUP
                && 2 * ports.stream().filter(Scene.Port::utility).count() > ports.size();
    }

    private void add(Edge edge) {
        Node from = nodes.get(edge.from());
        boolean utility = from != null
                && from.face().ports().stream()
                        .anyMatch(port -> port.utility() && port.output().equals(edge.port()));
        int label = Sizes.labels(edge.along(List.of())).stream()
                .mapToInt(Box::width)
                .findFirst()
                .orElse(0);
        add(new Flow(
                edge.from(),
                edge.to(),
                edge.port(),
                edge.link(),
                utility || edge.utility(),
                edge.role() != Scene.Role.PRODUCT,
                label,
                edge.label().kg()));
    }

    private void add(Flow flow) {
        if (nodes.containsKey(flow.from) && nodes.containsKey(flow.to) && !flow.from.equals(flow.to)) {
            into.computeIfAbsent(flow.to, absent -> new ArrayList<>()).add(flow);
            outOf.computeIfAbsent(flow.from, absent -> new ArrayList<>()).add(flow);
        }
    }

    List<Flow> into(Key node) {
        return into.getOrDefault(node, List.of());
    }

    List<Flow> outOf(Key node) {
        return outOf.getOrDefault(node, List.of());
    }

    /** Whether a link leads from a node to any of some others. */
    boolean feeds(Node node, List<Node> others) {
        return outOf(node.key()).stream()
                .anyMatch(
                        flow -> !flow.utility && others.stream().map(Node::key).anyMatch(flow.to::equals));
    }

    /** Providers come before their consumers, except round a loop. */
    int order(Key node) {
        return order.get(node);
    }

    boolean isMain(Key node) {
        return main.contains(node);
    }

    /** The outputs that pass from one step of the main chain to the next. */
    Set<String> mainOutputs() {
        return IntStream.range(1, longest.size())
                .mapToObj(this::onward)
                .flatMap(flows -> flows.map(Flow::port))
                .collect(Collectors.toSet());
    }

    /** From a step of the longest chain, counted from the product, to the next. */
    private Stream<Flow> onward(int index) {
        return outOf(longest.get(index)).stream().filter(flow -> flow.to.equals(longest.get(index - 1)));
    }

    /** Whether it is a utility, or feeds nothing but such. */
    boolean isService(Key node) {
        return services.contains(node);
    }

    /** Tries each way upstream from a path that starts at the product. */
    private void extend(List<Key> path, int length) {
        if (length > longestLength) {
            longest = List.copyOf(path);
            longestLength = length;
        }
        for (Flow flow : into(path.get(path.size() - 1))) {
            if (flow.link
                    && !flow.utility
                    && steps++ < MOST_STEPS
                    && !path.contains(flow.from)
                    && !startsAtUtilities(flow)) {
                path.add(flow.from);
                int added = folded.contains(flow.from) ? FOLDED : 1;
                extend(path, length + added - (flow.side ? SIDE_STREAM : 0));
                path.remove(path.size() - 1);
            }
        }
    }

    private boolean startsAtUtilities(Flow flow) {
        return folded.contains(flow.from)
                && holdsUtilities(nodes.get(flow.from))
                && into(flow.from).stream().allMatch(each -> each.utility || each.side || !each.link);
    }

    /**
     * How many processes at the head of the longest chain only close a loop. They pass its own side stream on, as a baler of offcuts
     * does, or bring back little of what goes through it, as a reclaim of scrap does.
     */
    private int returners() {
        int head = longest.size() - 1;
        for (Flow stream : head < 0 ? List.<Flow>of() : into(longest.get(head))) {
            int source = stream.link && !stream.utility ? longest.indexOf(stream.from) : -1;
            if (source < 0) {
                continue;
            }
            int first = head;
            while (stream.side && first > source && kg(first) > 0 && kg(first) <= PASSED_ON * stream.kg) {
                first--;
            }
            if (first > source && first < head) {
                return head - first;
            }
            for (int last = head; last > source + 1; last--) {
                if (kg(last) > 0 && Math.max(stream.kg, kg(last)) < TRICKLE * kg(last - 1)) {
                    return head - last + 1;
                }
            }
        }
        return 0;
    }

    /** What a step of the longest chain gives to the next. */
    private double kg(int index) {
        return onward(index).mapToDouble(Flow::kg).sum();
    }

    /** A loop that only comes back to its source, as yeast does to a fermenter, is a side chain like any other. */
    private boolean leadsElsewhere(Key node, Key source, Set<Key> seen) {
        return main.contains(node)
                ? !node.equals(source)
                : seen.add(node)
                        && outOf(node).stream()
                                .anyMatch(flow -> !flow.utility && leadsElsewhere(flow.to, source, seen));
    }

    private void follow(Flow flow, Key source) {
        if (flow.link && !flow.utility && !main.contains(flow.to) && sources.putIfAbsent(flow.to, source) == null) {
            outOf(flow.to).forEach(next -> follow(next, source));
        }
    }

    private void number(Key node, Set<Key> seen) {
        for (Flow flow : into(node)) {
            if (!flow.utility && seen.add(flow.from)) {
                Key source = sources.get(flow.from);
                if (source == null || order.containsKey(source)) {
                    number(flow.from, seen);
                } else {
                    returning
                            .computeIfAbsent(source, absent -> new ArrayList<>())
                            .add(flow.from);
                }
            }
        }
        order.put(node, order.size());
    }

    private void serve(Key node) {
        if (!main.contains(node) && services.add(node)) {
            into(node).stream()
                    .map(Flow::from)
                    .filter(provider -> outOf(provider).stream().allMatch(flow -> services.contains(flow.to)))
                    .forEach(this::serve);
        }
    }
}
