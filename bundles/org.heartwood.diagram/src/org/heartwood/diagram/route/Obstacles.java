package org.heartwood.diagram.route;

import java.util.Collection;
import java.util.List;
import org.heartwood.diagram.BoxIndex;

/**
 * What labels keep off. It is the same for as long as the routes are.
 *
 * @param solid the boxes and the routes, each with a margin
 * @param outlines of the frames, and the empty lanes, which only a pinned label may cover
 */
record Obstacles(BoxIndex boxes, BoxIndex solid, BoxIndex outlines) {
    static final int MARGIN = 2;

    static Obstacles of(Ground ground, Collection<Route> routes) {
        var solid = new BoxIndex(
                ground.boxes().stream().map(box -> box.grown(MARGIN)).toList());
        routes.forEach(route -> route.stretches().forEach(stretch -> solid.add(stretch.grown(MARGIN))));
        ground.arrows().forEach(arrow -> solid.add(arrow.grown(2 * MARGIN)));
        var outlines = new BoxIndex(List.of());
        ground.outlines().forEach(outlines::add);
        ground.borders().stream().filter(border -> border.width() > 0).forEach(outlines::add);
        return new Obstacles(new BoxIndex(ground.boxes()), solid, outlines);
    }
}
