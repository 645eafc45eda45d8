package org.heartwood.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.TextWidth;

/** An empty lane has no width to spare, but all its height. Its heading stands in the gaps between the links and labels in it. */
public final class ThinLane {
    /** Above the heading, from one of its lines to the next, and between its name and its total. */
    public static final int TOP = 12;

    public static final int LINE = 15;
    public static final int GAP = 10;

    private final Lane lane;
    private final List<Box> links = new ArrayList<>();

    public ThinLane(Scene scene, Lane lane) {
        this.lane = lane;
        Box box = lane.box();
        for (Edge edge : scene.edges()) {
            if (edge.labelBox().overlaps(box)) {
                links.add(edge.labelBox());
            }
            List<Point> corners = reaches(edge, box) ? Curves.corners(edge) : List.of();
            for (int i = 1; i < corners.size(); i++) {
                Box run = Point.between(corners.get(i - 1), corners.get(i));
                if (run.overlaps(box)) {
                    links.add(run.grown((int) edge.width() / 2 + 2));
                }
            }
        }
    }

    /** Chinese is written downwards. */
    public static boolean isUpright(String text) {
        return TextWidth.cells(text) == 2 * text.length();
    }

    /** The name, the total, and the remark if the lane is wide enough for its words. */
    public List<String> texts() {
        boolean remarked = !lane.remark().isEmpty()
                && Sizes.longestWord(lane.remark(), Sizes.SMALL) < lane.box().width();
        return remarked
                ? List.of(lane.name(), lane.spacedTotal(), lane.remark())
                : List.of(lane.name(), lane.spacedTotal());
    }

    /** The top of the first free stretch that holds so many lines. */
    public OptionalInt gap(int top, int lines) {
        Box box = lane.box();
        return IntStream.concat(IntStream.of(top), links.stream().mapToInt(Box::bottom))
                .filter(y -> y >= top && y + lines * LINE <= box.bottom())
                .sorted()
                .filter(y -> links.stream().noneMatch(new Box(box.x(), y, box.width(), lines * LINE)::overlaps))
                .findFirst();
    }

    /** How far down the heading may reach, if each word takes a line. */
    public int headingBottom() {
        int y = lane.box().y() + TOP;
        for (String text : texts()) {
            int lines = isUpright(text) ? text.length() : text.split("[ -]").length;
            y = gap(y, lines).orElse(lane.box().bottom()) + lines * LINE + GAP;
        }
        return y;
    }

    /** Whether an edge runs in a lane's column, which most do not. */
    private static boolean reaches(Edge edge, Box lane) {
        boolean left = false;
        boolean right = false;
        for (int i = 0; i < edge.curve().size(); i += 2) {
            left |= edge.curve().get(i) <= lane.right() + 1;
            right |= edge.curve().get(i) >= lane.x() - 1;
        }
        return left && right;
    }
}
