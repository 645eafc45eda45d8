package org.heartwood.diagram.layout;

import java.util.Comparator;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.Progress;
import org.heartwood.core.result.Result;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.content.Content;
import org.heartwood.graphics.Box;

/**
 * Lays out a study that no one has drawn. One that is too large for a slide gets compact boxes, and if that is not enough has groups
 * folded, one by one. If nothing makes it fit, it is left in full.
 */
record FirstLayout(Result result, Progress progress) {
    /** A study with more processes is no slide, however it is drawn. */
    private static final int MOST_PROCESSES = 40;

    Positions of(Positions given) {
        Content content = content(given);
        Positions full = laidOut(content, given);
        if (content.nodes().values().stream().filter(Scene.Node::isLarge).count() > MOST_PROCESSES
                || fits(content, full)) {
            return full;
        }
        return folded(given.withView(given.view().with(Positions.Utilities.LETTERS)))
                .orElse(full);
    }

    /** With as few groups folded as make it fit. */
    private Optional<Positions> folded(Positions given) {
        Content content = content(given);
        Positions positions = laidOut(content, given);
        if (fits(content, positions)) {
            return Optional.of(positions);
        }
        return nextToFold(content)
                .map(next -> given.groups().stream()
                        .map(group -> group.id().equals(next) ? group.asFolded() : group)
                        .toList())
                .flatMap(groups -> folded(given.withGroups(groups)));
    }

    /** Of the innermost open groups, the one with the most boxes. */
    private static Optional<String> nextToFold(Content content) {
        var nesting = new Nesting(content.frames());
        return content.frames().stream()
                .map(Scene.Frame::group)
                .max(Comparator.<String>comparingInt(
                                group -> nesting.path(group).size())
                        .thenComparingLong(group -> content.nodes().values().stream()
                                .filter(node -> node.group().equals(group))
                                .count()));
    }

    private Content content(Positions positions) {
        return Content.of(result, positions, Locale.ENGLISH);
    }

    private Positions laidOut(Content content, Positions positions) {
        return positions.withPlaces(AutoLayout.of(content, progress));
    }

    private static boolean fits(Content content, Positions positions) {
        Box extent = new Lanes(content, positions).unrouted().extent();
        // An export has its title in place of the strip for cut-offs, unless that is in use.
        int title = content.nodes().values().stream().anyMatch(node -> node.lane() == null) ? Titling.HEIGHT : 0;
        return PageFit.fits(new Box(0, 0, extent.width(), extent.height() + title));
    }
}
