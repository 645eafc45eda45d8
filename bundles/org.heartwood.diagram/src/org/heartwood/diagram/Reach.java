package org.heartwood.diagram;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.Set;
import java.util.function.BiConsumer;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Key;

/**
 * What lies upstream and downstream of some nodes, along edges and the tags of utilities. A node in a loop with them is both, and they are neither.
 *
 * @param origins the nodes that it is seen from
 * @param utilities the other nodes that make only power, heat or the like. They are reached but not passed, since by way of a
 *     boiler that burns the offcuts, everything in a mill is upstream of everything.
 * @param charged the nodes whose emissions the origins bear: what they draw on, and where the waste and the exports of all those go
 */
public record Reach(Set<Key> origins, Set<Key> upstream, Set<Key> downstream, Set<Key> utilities, Set<Key> charged) {
    public static final Reach NONE = new Reach(Set.of(), Set.of(), Set.of(), Set.of(), Set.of());

    public static Reach of(Scene scene, Key key) {
        return of(scene, List.of(key));
    }

    public static Reach of(Scene scene, Collection<Key> keys) {
        Set<Key> origins = Set.copyOf(keys);
        if (origins.isEmpty()) {
            return NONE;
        }
        Map<Key, List<Key>> providers = new HashMap<>();
        Map<Key, List<Key>> users = new HashMap<>();
        BiConsumer<Key, Key> flow = (from, to) -> {
            providers.computeIfAbsent(to, absent -> new ArrayList<>()).add(from);
            users.computeIfAbsent(from, absent -> new ArrayList<>()).add(to);
        };
        Map<Key, List<Key>> charges = new HashMap<>();
        BiConsumer<Key, Key> charge = (bearer, source) ->
                charges.computeIfAbsent(bearer, absent -> new ArrayList<>()).add(source);
        for (Edge edge : scene.edges()) {
            flow.accept(edge.from(), edge.to());
            charge.accept(bearer(edge), isOutward(edge) ? edge.to() : edge.from());
        }
        Set<Key> utilities = new HashSet<>();
        for (Scene.Node node : scene.nodes()) {
            List<Scene.Port> ports = node.face().ports();
            if (!ports.isEmpty()
                    && ports.stream().allMatch(port -> port.utility() && port.role() != Scene.Role.WASTE)
                    && !origins.contains(node.key())) {
                utilities.add(node.key());
            }
            for (Scene.Tag tag : node.face().tags()) {
                Key provider = tag.provider();
                if (provider != null) {
                    flow.accept(tag.draws() ? provider : node.key(), tag.draws() ? node.key() : provider);
                    charge.accept(node.key(), provider);
                }
            }
        }
        return new Reach(
                origins,
                follow(origins, providers, utilities),
                follow(origins, users, utilities),
                utilities,
                follow(origins, charges, utilities));
    }

    /** Waste and exports flow to the process that is drawn on. They leave from no port. */
    private static boolean isOutward(Edge edge) {
        return edge.port().isEmpty() && (edge.role() == Scene.Role.WASTE || edge.link() && edge.credit());
    }

    private static Key bearer(Edge edge) {
        return isOutward(edge) ? edge.from() : edge.to();
    }

    private static Set<Key> follow(Set<Key> origins, Map<Key, List<Key>> next, Set<Key> ends) {
        Set<Key> found = new HashSet<>();
        Queue<Key> open = new ArrayDeque<>(origins);
        while (!open.isEmpty()) {
            for (Key key : next.getOrDefault(open.remove(), List.of())) {
                if (!origins.contains(key) && found.add(key) && !ends.contains(key)) {
                    open.add(key);
                }
            }
        }
        return found;
    }

    /** Only what the origins bear. */
    public Reach upstreamOnly() {
        return new Reach(origins, upstream, Set.of(), utilities, charged);
    }

    public boolean includes(Key node) {
        return origins.contains(node) || upstream.contains(node) || downstream.contains(node) || charged.contains(node);
    }

    /** An edge that goes round the origins, from upstream straight to downstream, is neither upstream nor downstream. */
    public boolean includes(Edge edge) {
        return isUpstream(edge)
                || isDownstream(edge)
                || charged.contains(bearer(edge)) && !utilities.contains(bearer(edge));
    }

    public boolean isUpstream(Edge edge) {
        return origins.contains(edge.to()) || upstream.contains(edge.to()) && !utilities.contains(edge.to());
    }

    public boolean isDownstream(Edge edge) {
        return origins.contains(edge.from()) && !downstream.isEmpty()
                || downstream.contains(edge.from()) && !utilities.contains(edge.from());
    }
}
