package org.heartwood.diagram.route;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.diagram.BoxIndex;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.route.LabelSearch.Place;
import org.heartwood.graphics.Box;

/**
 * The routes and labels of a scene's edges, with all that they depend on. The next scene takes over only what it would find again,
 * so a picture depends on nothing but what its study stores.
 *
 * @param stored the text of the {@link KeptRoutes} that they were found from
 * @param found the route of each wire
 * @param nets the routes that share each trunk
 * @param labels the place of each wire's label, once they are placed
 */
record Routes(
        Ground ground,
        List<Wire> wires,
        String stored,
        List<Route> found,
        Map<List<Object>, List<Route>> nets,
        Obstacles obstacles,
        List<Place> labels)
        implements Scene.Reusable {
    private static final Place UNLABELLED = new Place(List.of(), Box.NONE, Optional.empty(), Box.NONE);

    static Routes of(Ground ground, List<Wire> wires, String stored, Scene.Reusable last) {
        if (!(last instanceof Routes same && same.ground.equals(ground) && same.wires.equals(wires))) {
            return of(ground, wires, stored, find(ground, wires, stored));
        }
        if (same.stored.equals(stored)) {
            return same;
        }
        List<Route> found = find(ground, wires, stored);
        return found.equals(same.found)
                ? new Routes(ground, wires, stored, same.found, same.nets, same.obstacles, same.labels)
                : of(ground, wires, stored, found);
    }

    private static List<Route> find(Ground ground, List<Wire> wires, String stored) {
        return Nets.route(ground, wires, KeptRoutes.read(stored, ground, wires));
    }

    private static Routes of(Ground ground, List<Wire> wires, String stored, List<Route> found) {
        Map<List<Object>, List<Route>> nets = IntStream.range(0, wires.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> wires.get(i).net(), Collectors.mapping(found::get, Collectors.toList())));
        return new Routes(ground, wires, stored, found, nets, Obstacles.of(ground, found), List.of());
    }

    /**
     * With a place for each wire's label, given the sizes that it may have. Labels are placed in turn. One keeps its place unless its
     * sizes have changed, or an earlier label has come or gone where it searched.
     */
    Routes labelled(List<List<Box>> sizes) {
        if (sizes.equals(labels.stream().map(Place::sizes).toList())) {
            return this;
        }
        var placed = new BoxIndex(List.of());
        List<Box> changed = new ArrayList<>();
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < wires.size(); i++) {
            Place former = labels.isEmpty() ? UNLABELLED : labels.get(i);
            Place place = former;
            if (sizes.get(i).isEmpty()) {
                place = UNLABELLED;
            } else if (!former.sizes().equals(sizes.get(i)) || changed.stream().anyMatch(former.searched()::overlaps)) {
                place = search(i, placed).place(sizes.get(i));
            }
            if (!place.box().equals(former.box()) && !labels.isEmpty()) {
                changed.add(former.box().grown(1));
                changed.add(place.box().grown(1));
            }
            placed.add(place.box().grown(1));
            places.add(place);
        }
        return new Routes(ground, wires, stored, found, nets, obstacles, List.copyOf(places));
    }

    private LabelSearch search(int index, BoxIndex placed) {
        Route route = found.get(index);
        Wire wire = wires.get(index);
        List<Route> siblings =
                nets.get(wire.net()).stream().filter(other -> other != route).toList();
        List<Point> corners = route.corners();
        Box lanes = ground.lanesOf(corners.get(0), corners.get(corners.size() - 1));
        return new LabelSearch(route, siblings, wire.kind().gathers(), lanes, obstacles, placed);
    }

    @Override
    public String text() {
        return KeptRoutes.text(ground, wires, found);
    }

    /** Routes are a means to the next scene, and no part of what a scene shows. */
    @Override
    public boolean equals(@Nullable Object other) {
        return other instanceof Routes;
    }

    @Override
    public int hashCode() {
        return 0;
    }
}
