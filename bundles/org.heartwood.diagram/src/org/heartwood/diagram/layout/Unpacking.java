package org.heartwood.diagram.layout;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Positions.Group;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Key;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.content.Content;
import org.heartwood.graphics.Box;

/** Lays out the inside of folded groups that are about to open, and whose processes no layout has seen. */
record Unpacking(Scene scene, Positions positions, Collection<String> opening) {
    /** The places of those processes, and of their folded boxes. {@code drawer} is asked only if there are any. */
    Map<Key, Box> places(Function<Positions, Content> drawer) {
        List<Node> unseen = scene.nodes().stream()
                .filter(node -> node.kind() == Scene.Kind.GROUP
                        && opening.contains(node.key().element()))
                .filter(node -> inside(node.key().element()).noneMatch(positions.places()::containsKey))
                .toList();
        Map<Key, Box> places = new LinkedHashMap<>();
        if (!unseen.isEmpty()) {
            Content open = drawer.apply(positions.withGroups(positions.groups().stream()
                    .map(group -> opening.contains(group.id()) ? group.asOpen() : group)
                    .toList()));
            unseen.forEach(folded -> places.putAll(block(folded, open)));
        }
        return places;
    }

    /** It wraps to suit the page to the right of the folded box and below it. Height counts half, since what is below can give way. */
    private Map<Key, Box> block(Node folded, Content open) {
        Set<Key> own = inside(folded.key().element()).collect(Collectors.toSet());
        List<Node> members = open.nodes().values().stream()
                .filter(node -> own.contains(node.key()) && node.lane() == folded.lane())
                .toList();
        Box lane = scene.lane(folded.lane()).box();
        Box corner = folded.box().moved(-lane.x(), -lane.y());
        List<Integer> widths = new ArrayList<>();
        Scene.Lane.STAGES.forEach(stage ->
                widths.add(stage == folded.lane() ? 0 : scene.lane(stage).box().width()));
        widths.set(0, widths.get(0) + corner.x());
        Map<Key, Box> places = new LinkedHashMap<>(AutoLayout.of(
                members,
                open.edges(),
                open.frames(),
                widths,
                Lanes.surround(open.legend()) + corner.y() / 2,
                Progress.NONE));
        places.put(folded.key(), corner);
        return places;
    }

    /** The processes and groups in a group, at any depth. */
    private Stream<Key> inside(String id) {
        return positions.groups().stream().flatMap(group -> inside(id, group));
    }

    private Stream<Key> inside(String id, Group group) {
        if (group.id().equals(id)) {
            return group.processes().stream().map(process -> new Key(process, ""));
        }
        return group.parent().equals(id)
                ? Stream.concat(Stream.of(new Key(group.id(), "")), inside(group.id()))
                : Stream.empty();
    }
}
