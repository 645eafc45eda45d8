package org.heartwood.diagram.route;

import java.util.ArrayList;
import java.util.IdentityHashMap;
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
 * @param spots where each wire had its label, or {@link Box#NONE}; empty in a large scene
 * @param nets the routes that share each trunk
 * @param labels the place of each wire's label, once they are placed
 */
record Routes(
        Ground ground,
        List<Wire> wires,
        String stored,
        List<Route> found,
        List<Box> spots,
        Map<List<Object>, List<Route>> nets,
        Obstacles obstacles,
        List<Place> labels)
        implements Scene.Reusable {
    private static final Place UNLABELLED = new Place(List.of(), Box.NONE, Optional.empty(), Box.NONE);

    static Routes of(Ground ground, List<Wire> wires, String stored, Scene.Reusable last) {
        Routes same = last instanceof Routes routes && routes.ground.equals(ground) && routes.wires.equals(wires)
                ? routes
                : null;
        if (same != null && same.stored.equals(stored)) {
            return same;
        }
        Map<Wire, List<Point>> corners = new IdentityHashMap<>();
        Map<Wire, KeptRoutes.Kept> kept = KeptRoutes.read(stored, ground, wires);
        kept.forEach((wire, route) -> corners.put(wire, route.corners()));
        List<Route> found = Nets.route(ground, wires, corners);
        List<Box> spots = keepsLabels(ground, wires)
                ? wires.stream()
                        .map(wire -> kept.containsKey(wire) ? kept.get(wire).label() : Box.NONE)
                        .toList()
                : List.of();
        if (same != null && found.equals(same.found)) {
            List<Place> labels = spots.equals(same.spots) ? same.labels : List.of();
            return new Routes(ground, wires, stored, same.found, spots, same.nets, same.obstacles, labels);
        }
        Map<List<Object>, List<Route>> nets = IntStream.range(0, wires.size())
                .boxed()
                .collect(Collectors.groupingBy(
                        i -> wires.get(i).net(), Collectors.mapping(found::get, Collectors.toList())));
        return new Routes(ground, wires, stored, found, spots, nets, Obstacles.of(ground, found), List.of());
    }

    /** In a large study, each edit would pay for writing and reading them. */
    private static boolean keepsLabels(Ground ground, List<Wire> wires) {
        return wires.size() <= Nets.FEW && ground.whole();
    }

    /** With a place for each wire's label, given the sizes that it may have. */
    Routes labelled(List<List<Box>> sizes) {
        if (sizes.equals(labels.stream().map(Place::sizes).toList())) {
            return this;
        }
        List<Place> places = spots.isEmpty() ? inTurn(sizes) : keptFirst(sizes);
        return new Routes(ground, wires, stored, found, spots, nets, obstacles, List.copyOf(places));
    }

    /** A label stays where it was for as long as that is free. The others are then placed in turn, and last the pinned ones, whose places are not stored. */
    private List<Place> keptFirst(List<List<Box>> sizes) {
        var placed = new BoxIndex(List.of());
        List<Place> places = new ArrayList<>();
        for (int i = 0; i < wires.size(); i++) {
            places.add(
                    spots.get(i).width() == 0
                            ? UNLABELLED
                            : search(i, placed).keep(spots.get(i), sizes.get(i)).orElse(UNLABELLED));
            placed.add(places.get(i).box().grown(1));
        }
        for (boolean pins : List.of(false, true)) {
            for (int i = 0; i < wires.size(); i++) {
                if (places.get(i) == UNLABELLED && !sizes.get(i).isEmpty()) {
                    LabelSearch search = search(i, placed);
                    places.set(
                            i,
                            pins
                                    ? search.place(sizes.get(i))
                                    : search.unpinned(sizes.get(i)).orElse(UNLABELLED));
                    placed.add(places.get(i).box().grown(1));
                }
            }
        }
        return places;
    }

    /** One keeps its place unless its sizes have changed, or an earlier label has come or gone where it searched. */
    private List<Place> inTurn(List<List<Box>> sizes) {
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
        return places;
    }

    private LabelSearch search(int index, BoxIndex placed) {
        Route route = found.get(index);
        Wire wire = wires.get(index);
        List<Route> siblings =
                nets.get(wire.net()).stream().filter(other -> other != route).toList();
        List<Point> corners = route.corners();
        Box lanes = ground.lanesOf(corners.get(0), corners.get(corners.size() - 1));
        List<Box> strangers = new ArrayList<>();
        if (keepsLabels(ground, wires)) {
            nets.forEach((net, routes) -> {
                if (!net.equals(wire.net())) {
                    routes.forEach(other -> strangers.addAll(other.stretches()));
                }
            });
        }
        return new LabelSearch(route, siblings, strangers, wire.kind().gathers(), lanes, obstacles, placed);
    }

    @Override
    public String text() {
        return KeptRoutes.text(
                ground,
                wires,
                found,
                i -> keepsLabels(ground, wires) && labels.get(i).pin().isEmpty()
                        ? labels.get(i).box()
                        : Box.NONE);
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
