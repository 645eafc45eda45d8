package org.heartwood.ui.diagram.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.diagram.Scene;

/**
 * The model of the diagram's contents: the present scene, by key. An edit part's model is a key, which outlives the scenes, so
 * that the part and its selection stay while the records behind it are replaced.
 */
final class Drawing {
    record NoteKey(String element) {}

    /** An edge that changes an end is another edge. */
    record EdgeKey(String element, boolean link, Scene.Key from, Scene.Key to) {}

    private Scene scene = Scene.EMPTY;
    private Map<Object, Object> keys = Map.of();
    private final Map<Scene.Key, Scene.Node> nodes = new LinkedHashMap<>();
    private final Map<NoteKey, Scene.Note> notes = new LinkedHashMap<>();
    private final Map<EdgeKey, Scene.Edge> edges = new LinkedHashMap<>();
    private final Map<Scene.Key, List<EdgeKey>> outgoing = new HashMap<>();
    private final Map<Scene.Key, List<EdgeKey>> incoming = new HashMap<>();

    Scene scene() {
        return scene;
    }

    void show(Scene next) {
        scene = next;
        Map<Object, Object> former = keys;
        keys = new HashMap<>();
        Stream.of(nodes, notes, edges, outgoing, incoming).forEach(Map::clear);
        next.nodes().forEach(node -> nodes.put((Scene.Key) same(node.key(), former), node));
        next.notes().forEach(note -> notes.put((NoteKey) same(new NoteKey(note.element()), former), note));
        for (Scene.Edge edge : next.edges()) {
            var key = (EdgeKey) same(new EdgeKey(edge.element(), edge.link(), edge.from(), edge.to()), former);
            edges.put(key, edge);
            outgoing.computeIfAbsent(edge.from(), absent -> new ArrayList<>()).add(key);
            incoming.computeIfAbsent(edge.to(), absent -> new ArrayList<>()).add(key);
        }
    }

    /** GEF compares models by identity first, and moves the figure of every part whose model is only equal. */
    private Object same(Object key, Map<Object, Object> former) {
        Object kept = former.getOrDefault(key, key);
        keys.put(kept, kept);
        return kept;
    }

    List<Object> children() {
        return Stream.<Object>concat(nodes.keySet().stream(), notes.keySet().stream())
                .toList();
    }

    /** The keys of an element's nodes, note or link. */
    List<Object> keysOf(String element) {
        return Stream.<Stream<?>>of(
                        nodes.keySet().stream().filter(key -> key.element().equals(element)),
                        notes.keySet().stream().filter(key -> key.element().equals(element)),
                        edges.keySet().stream()
                                .filter(key -> key.link() && key.element().equals(element)))
                .<Object>flatMap(found -> found)
                .toList();
    }

    Optional<Scene.Node> node(Scene.Key key) {
        return Optional.ofNullable(nodes.get(key));
    }

    Optional<Scene.Note> note(NoteKey key) {
        return Optional.ofNullable(notes.get(key));
    }

    Optional<Scene.Edge> edge(EdgeKey key) {
        return Optional.ofNullable(edges.get(key));
    }

    List<EdgeKey> from(Scene.Key node) {
        return outgoing.getOrDefault(node, List.of());
    }

    List<EdgeKey> to(Scene.Key node) {
        return incoming.getOrDefault(node, List.of());
    }
}
