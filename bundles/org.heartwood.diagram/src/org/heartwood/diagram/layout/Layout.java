package org.heartwood.diagram.layout;

import java.util.Collection;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.StoredDiagram;
import org.heartwood.diagram.StoredRoutes;
import org.heartwood.diagram.content.Content;
import org.heartwood.graphics.Box;
import org.heartwood.model.Study;

/** Lays a diagram out, when that is asked for. Otherwise its boxes stay where they are. */
public final class Layout {
    private Layout() {}

    /** Lays the whole diagram out afresh. A study that has no places yet is made to fit a slide, if it can be. */
    public static void layOut(Study study, Result result) {
        layOut(study, result, Progress.NONE);
    }

    public static void layOut(Study study, Result result, Progress progress) {
        StoredDiagram.straighten(study, edge -> true);
        StoredRoutes.drop(study);
        Positions stored = Positions.of(study);
        if (stored.places().isEmpty()) {
            Positions first = first(result, stored, progress);
            StoredDiagram.choose(study, first.view());
            StoredDiagram.fold(study, first.groups());
            Positions.store(study, first.places());
        } else {
            Positions.store(study, AutoLayout.of(Content.of(result, stored, Locale.ENGLISH), progress));
        }
    }

    /** The diagram that a study first opens with: its places, and the view and the folded groups that make it fit a slide. */
    public static Positions first(Result result, Positions unplaced, Progress progress) {
        return new FirstLayout(result, progress).of(unplaced);
    }

    /** New places for all nodes, from ELK. This does not touch the study, so it may run on any thread. */
    public static Map<Scene.Key, Box> arrange(Scene scene, Progress progress) {
        return AutoLayout.of(scene, progress);
    }

    /** The same, as an import finds them whatever the window's language. A scene with boxes that its result lacks is laid out as it is. */
    public static Map<Scene.Key, Box> arrange(Scene scene, Result result, Positions positions, Progress progress) {
        Content content = Content.of(result, positions, Locale.ENGLISH);
        Set<Scene.Key> shown = scene.nodes().stream().map(Scene.Node::key).collect(Collectors.toSet());
        return content.nodes().keySet().equals(shown) ? AutoLayout.of(content, progress) : arrange(scene, progress);
    }

    /** What must be stored before some folded groups open, if they have been folded since the study was first laid out. */
    public static Map<Scene.Key, Box> unpack(
            Scene scene, Inventory study, Optional<Result> result, Positions positions, Collection<String> groups) {
        return new Unpacking(scene, positions, groups).places(open -> Content.of(study, result, open, Locale.ENGLISH));
    }

    /** New places for some nodes alone, about where they are and clear of the others. */
    public static Map<Scene.Key, Box> arrange(Scene scene, Set<Scene.Key> selection, Progress progress) {
        return SelectionLayout.of(scene, selection, progress);
    }
}
