package org.heartwood.diagram.layout;

import java.util.ArrayDeque;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.content.Content;
import org.heartwood.graphics.Box;

/**
 * Lays out a study that no one has drawn. One that is too large for a slide gets compact boxes, and if that is not enough has groups
 * folded, the least emitting first. If nothing makes it fit, it is left in full. One that fits gets compact boxes if its links are tangled.
 */
record FirstLayout(Result result, Progress progress) {
    /** A study with more processes is no slide, however it is drawn. */
    private static final int MOST_PROCESSES = 40;

    /** A picture with this many crossings gets compact boxes, if those halve them. */
    private static final int TANGLED = 4;

    Positions of(Positions given) {
        Content content = content(given);
        Positions full = laidOut(content, given);
        if (content.nodes().values().stream().filter(Scene.Node::isLarge).count() > MOST_PROCESSES) {
            return full;
        }
        Positions compact = given.withView(given.view().with(Positions.Utilities.LETTERS));
        Scene unrouted = new Lanes(content, full).unrouted();
        if (!fits(content, unrouted)) {
            return folded(compact).orElse(full);
        }
        int crossings = Tangles.areLikely(unrouted, content.edges()) ? crossings(full) : 0;
        return crossings < TANGLED
                ? full
                : fitting(compact, List.of())
                        .filter(placed -> 2 * crossings(placed) <= crossings)
                        .orElse(full);
    }

    private int crossings(Positions positions) {
        return Tangles.crossings(new Lanes(content(positions), positions).scene(Scene.EMPTY));
    }

    /** Folds what emits least until the study fits, and then opens again what it has room for after all. */
    private Optional<Positions> folded(Positions given) {
        Deque<String> folded = new ArrayDeque<>();
        Optional<Positions> fitting = fitting(given, folded);
        while (fitting.isEmpty()) {
            Optional<String> next = nextToFold(content(folding(given, folded)));
            if (next.isEmpty()) {
                return fitting;
            }
            folded.push(next.get());
            fitting = fitting(given, folded);
        }
        // The last to be folded was needed.
        for (String group : folded.stream().skip(1).toList()) {
            Optional<Positions> opened = fitting(
                    given, folded.stream().filter(other -> !other.equals(group)).toList());
            if (opened.isPresent()) {
                folded.remove(group);
                fitting = opened;
            }
        }
        return fitting;
    }

    private Optional<Positions> fitting(Positions given, Collection<String> folded) {
        Positions positions = folding(given, folded);
        Content content = content(positions);
        return Optional.of(laidOut(content, positions))
                .filter(placed -> fits(content, new Lanes(content, placed).unrouted()));
    }

    private static Positions folding(Positions given, Collection<String> folded) {
        return given.withGroups(given.groups().stream()
                .map(group -> folded.contains(group.id()) ? group.asFolded() : group)
                .toList());
    }

    /** Of the open groups that hold no other, the one that emits least, or among equals has the most boxes. */
    private static Optional<String> nextToFold(Content content) {
        Function<String, Stream<Scene.Node>> boxes = group ->
                content.nodes().values().stream().filter(node -> node.group().equals(group));
        return content.frames().stream()
                .map(Scene.Frame::group)
                .filter(group -> content.frames().stream()
                        .noneMatch(inner -> inner.parent().equals(group)))
                .min(Comparator.<String>comparingDouble(group -> boxes.apply(group)
                                .mapToDouble(node -> node.face().share())
                                .sum())
                        .thenComparingLong(group -> -boxes.apply(group).count()));
    }

    private Content content(Positions positions) {
        return Content.of(result, positions, Locale.ENGLISH);
    }

    private Positions laidOut(Content content, Positions positions) {
        return positions.withPlaces(AutoLayout.of(content, progress));
    }

    private static boolean fits(Content content, Scene scene) {
        Box extent = scene.extent();
        // An export has its title in place of the strip for cut-offs, unless that is in use.
        int title = content.nodes().values().stream().anyMatch(node -> node.lane() == null) ? Titling.HEIGHT : 0;
        return PageFit.fits(new Box(0, 0, extent.width(), extent.height() + title));
    }
}
