package org.heartwood.ui.diagram.internal;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.heartwood.diagram.Reach;
import org.heartwood.diagram.Scene;

/** What stands out while the rest is faded: what has been found, or else all that is upstream and downstream of the selection. */
final class Light {
    private final DiagramPage page;
    private Reach reach = Reach.NONE;
    private Optional<Set<Scene.Key>> found = Optional.empty();
    private boolean upstreamOnly;

    Light(DiagramPage page) {
        this.page = page;
    }

    /** After the selection or the scene has changed. */
    void follow() {
        List<Scene.Key> origins = page.selectedBoxes().stream()
                .map(NodePart::node)
                .filter(Scene.Node::isLarge)
                .map(Scene.Node::key)
                .toList();
        Reach both = Reach.of(page.scene(), origins);
        Reach now = upstreamOnly ? both.upstreamOnly() : both;
        // A process that is linked to nothing yet would fade all that it could be linked to.
        show(both.upstream().isEmpty() && both.downstream().isEmpty() ? Reach.NONE : now, found);
    }

    boolean isUpstreamOnly() {
        return upstreamOnly;
    }

    void toggleUpstreamOnly() {
        upstreamOnly = !upstreamOnly;
        follow();
    }

    /** Empty while nothing is looked for. */
    void find(Optional<Set<Scene.Key>> nodes) {
        show(reach, nodes);
    }

    private void show(Reach newReach, Optional<Set<Scene.Key>> newFound) {
        if (!newReach.equals(reach) || !newFound.equals(found)) {
            reach = newReach;
            found = newFound;
            page.repaint();
        }
    }

    boolean fades(Scene.Key node) {
        return found.map(keys -> !keys.contains(node)).orElse(!reach.origins().isEmpty() && !reach.includes(node));
    }

    boolean fades(Scene.Edge edge) {
        return found.isPresent() || !reach.origins().isEmpty() && !reach.includes(edge);
    }
}
