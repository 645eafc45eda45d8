package org.heartwood.diagram;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Kind;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Style;
import org.heartwood.graphics.Svg;
import org.heartwood.graphics.TextWidth;

/**
 * How large each thing in the picture is, and where its parts are. Text is estimated, not measured, so that a drawing is the
 * same on every machine.
 *
 * <p>From the top, a process has its name, its figure, its tags, its ports, its lines if it is expanded, and the footprint.
 */
public final class Sizes {
    public static final int PROCESS_WIDTH = 144;

    /** The height of a frame's heading, above its members. */
    public static final int FRAME_HEADING = 20;

    /** No edge is wider. */
    public static final int WIDEST_EDGE = 10;

    /** An arrowhead's length: an edge's last straight run is no shorter. */
    public static final int ARROW = 9;

    /** How far the arrow of a co-product that has no link reaches from its box. */
    public static final int LEAVING = 17;

    public static final Style NAME = new Style(13, true, Colours.INK);
    public static final Style PLAIN_NAME = new Style(13, false, Colours.INK);
    public static final Style SMALL = new Style(11, false, Colours.MUTED);
    /** For a name that is not a box's own. No name is set smaller, so all are legible at the same scale. */
    public static final Style MUTED_NAME = new Style(13, false, Colours.MUTED);

    public static final int INSET = 8;

    /** Less, so that the foot of a compact box holds "Cradle to gate, per piece". */
    public static final int FOOT_INSET = 5;

    static final int NAME_LINE = 16;
    public static final int LABEL_LINE = 15;
    /** Of a link's amount. */
    private static final int SMALL_LINE = 12;

    static final int LEGEND_LINE = 18;
    private static final int LEGEND_GAP = 11;

    public static final int COMPACT_WIDTH = 128;
    private static final int EXPANDED_WIDTH = 268;
    private static final int SATELLITE_WIDTH = 152;
    private static final int HAULAGE_WIDTH = 112;
    private static final int TOP = 5;
    private static final int FIGURE = 21;
    private static final int TAG = 17;
    public static final int SECOND_LINE = 14;

    /** From one utility's letter to the next, and how many stand beside the figure or in a row below it. */
    private static final int LETTER = 16;

    private static final int LETTERS_IN_A_ROW = 3;
    /** What a name leaves on its line for a tag's amount, and for a port's share. */
    private static final int AMOUNT = 52;

    private static final int COMPACT_AMOUNT = 42;
    private static final int SHARE = 32;

    /** The sign before the name of a waste, a credit or a cut-off. */
    public static final int SIGN = 13;

    private static final int MOST_LINES = 3;
    private static final int ROW = 19;
    private static final int FOOTER = 36;
    private static final int TOGGLE = 16;
    private static final int WIDEST_LABEL = 220;
    private static final int TOTAL = 122;
    private static final int LONG_FROM = 160;
    private static final int LONG_TOTAL = 168;

    /** Along a link shorter than this, the flow's name is read at its port. */
    private static final int NEAR_PORT = 240;

    private static final Surface MEASURE = Svg.measure();

    private Sizes() {}

    public static Box node(Kind kind, Face face) {
        return switch (kind) {
            case PROCESS, GROUP ->
                new Box(0, 0, width(face), TOP + nameLines(kind, face) * NAME_LINE + FIGURE + belowFigure(face));
            case LINE, HAULAGE, REST ->
                isHaulage(kind, face)
                        ? new Box(
                                0,
                                0,
                                HAULAGE_WIDTH,
                                face.subtitle().isEmpty()
                                        ? 22
                                        : 20
                                                + NAME_LINE
                                                        * lines(face.subtitle(), PLAIN_NAME, HAULAGE_WIDTH - 2 * INSET))
                        : new Box(0, 0, SATELLITE_WIDTH, 20 + nameLines(kind, face) * NAME_LINE);
        };
    }

    private static int width(Face face) {
        return switch (face.form()) {
            case COMPACT -> COMPACT_WIDTH;
            case PLAIN -> PROCESS_WIDTH;
            case EXPANDED -> EXPANDED_WIDTH;
        };
    }

    /** What a process has for a line of text. */
    private static int room(Face face) {
        return width(face) - 2 * INSET;
    }

    static boolean isHaulage(Kind kind, Face face) {
        return kind == Kind.HAULAGE || kind == Kind.REST && face.subtitle().isEmpty();
    }

    /** A lone output that has the name of its process is not named again, and its port is beside the figure. */
    public static boolean namesPorts(Face face) {
        return face.expanded()
                || face.ports().size() != 1
                || !face.ports().get(0).name().equals(face.title());
    }

    private static int nameLines(Kind kind, Face face) {
        if (kind == Kind.PROCESS || kind == Kind.GROUP) {
            return lines(face.title(), NAME, room(face));
        }
        return isHaulage(kind, face) ? 1 : lines(face.title(), PLAIN_NAME, SATELLITE_WIDTH - 2 * INSET);
    }

    private static int lines(String name, Style style, int room) {
        int width = width(name, style);
        // Breaking lines is dear, and a name that is only a little too wide takes two wherever it breaks.
        if (width <= room * 3 / 2) {
            return width <= room ? 1 : 2;
        }
        return Math.min(
                MOST_LINES,
                TextWidth.wrap(name, room, line -> width(line, style)).size());
    }

    /** A long name takes a second line. The amount does not decide, so that a new one moves nothing. */
    private static int height(Face face, String name, int beside) {
        return TAG + (!face.expanded() && width(name, PLAIN_NAME) + beside > room(face) ? SECOND_LINE : 0);
    }

    private static int height(Face face, Scene.Tag tag) {
        // The count that ends a tag of materials may need a third line.
        if (tag.major()
                || face.form() == Scene.Form.COMPACT
                        && tag.provider() == null
                        && tag.role() == Scene.Role.PRODUCT
                        && tag.amount().isEmpty()) {
            List<String> lines = TextWidth.wrap(tag.name(), room(face), line -> width(line, PLAIN_NAME));
            boolean beside = lines.isEmpty()
                    || !tag.major()
                    || width(lines.get(lines.size() - 1), PLAIN_NAME) + width(tag.amount(), PLAIN_NAME) + 2
                            <= room(face);
            return TAG + SECOND_LINE * (Math.min(MOST_LINES, Math.max(1, lines.size()) + (beside ? 0 : 1)) - 1);
        }
        int amount = face.form() == Scene.Form.COMPACT ? COMPACT_AMOUNT : AMOUNT;
        return height(
                face,
                tag.name(),
                (tag.amount().isEmpty() ? 0 : amount) + (tag.role() == Scene.Role.PRODUCT ? 0 : SIGN));
    }

    /** Whether the tag of a compact box holds this name and a figure on one line. */
    public static boolean isShort(String name) {
        return width(name, PLAIN_NAME) + COMPACT_AMOUNT <= COMPACT_WIDTH - 2 * INSET;
    }

    /** Whether the second line of the green foot holds these words, in the least type that it may take. */
    public static boolean fitsFoot(String words, Scene.Form form) {
        return width(words, new Style(SMALL.size() - 1, false, Colours.PAPER))
                <= (form == Scene.Form.COMPACT ? COMPACT_WIDTH : PROCESS_WIDTH) - 2 * FOOT_INSET;
    }

    private static int height(Face face, Scene.Port port) {
        if (port.leaves()) {
            return height(face, port.name(), COMPACT_AMOUNT + SHARE);
        }
        return height(face, port.name(), port.utility() ? AMOUNT : port.amount().isEmpty() ? 0 : SHARE);
    }

    private static int tagsHeight(Face face, int count) {
        int letters = face.letters();
        int sum = Math.max(0, letters - 1) / LETTERS_IN_A_ROW * TAG;
        for (int i = letters; i < count; i++) {
            sum += height(face, face.tags().get(i));
        }
        return sum;
    }

    private static int portsHeight(Face face, int count) {
        int sum = 0;
        for (int i = 0; i < count; i++) {
            sum += height(face, face.ports().get(i));
        }
        return sum;
    }

    private static int belowFigure(Face face) {
        return tagsHeight(face, face.tags().size())
                + (namesPorts(face) ? portsHeight(face, face.ports().size()) : 0)
                + (face.expanded() ? face.rows().size() * ROW + 8 : 3)
                + (face.footer().isEmpty() ? 0 : FOOTER);
    }

    /** From the bottom, which spares breaking the name into lines again. */
    private static int tagsTop(Node node) {
        return node.box().bottom() - belowFigure(node.face());
    }

    private static int portsTop(Node node) {
        return tagsTop(node) + tagsHeight(node.face(), node.face().tags().size());
    }

    /** Where a node's name is. */
    public static Box title(Node node) {
        Box box = node.box();
        boolean large = node.isLarge();
        return new Box(
                box.x() + INSET,
                box.y() + (large ? TOP : 3),
                box.width() - 2 * INSET,
                nameLines(node.kind(), node.face()) * NAME_LINE);
    }

    /** The line under the name of a process or a folded group, as far as the letters of utilities leave it. */
    public static Box figure(Node node) {
        Box title = title(node);
        int letters = Math.min(LETTERS_IN_A_ROW, node.face().letters());
        return new Box(title.x(), title.bottom(), title.width() - letters * LETTER, FIGURE);
    }

    /** Where a click expands or collapses a process, or opens a folded group. */
    public static Box toggle(Box node) {
        return new Box(node.right() - TOGGLE, node.y(), TOGGLE, TOGGLE);
    }

    public static Box tag(Node node, int index) {
        Box box = node.box();
        Face face = node.face();
        if (index < face.letters()) {
            int left = box.right() - INSET + 2 - Math.min(LETTERS_IN_A_ROW, face.letters()) * LETTER;
            return new Box(
                    left + index % LETTERS_IN_A_ROW * LETTER + 1,
                    tagsTop(node) - FIGURE + 2 + index / LETTERS_IN_A_ROW * TAG,
                    LETTER - 1,
                    TAG - 1);
        }
        return new Box(
                box.x() + 4,
                tagsTop(node) + tagsHeight(face, index),
                box.width() - 8,
                height(face, face.tags().get(index)) - 1);
    }

    /** The line that names an output. */
    public static Box portRow(Node node, int index) {
        Box box = node.box();
        Face face = node.face();
        return namesPorts(face)
                ? new Box(
                        box.x(),
                        portsTop(node) + portsHeight(face, index),
                        box.width(),
                        height(face, face.ports().get(index)))
                : new Box(box.x(), tagsTop(node) - FIGURE, box.width(), TAG);
    }

    /** The mark of an output, astride the right side. */
    public static Box port(Node node, int index) {
        Box row = portRow(node, index);
        return new Box(row.right() - 6, row.middle() - 6, 12, 12);
    }

    /** The short arrow of each co-product that leaves the system, as a box of no height. */
    public static List<Box> leaving(Node node) {
        List<Box> arrows = new ArrayList<>(0);
        for (int i = 0; i < node.face().ports().size(); i++) {
            if (node.face().ports().get(i).leaves()) {
                arrows.add(new Box(node.box().right(), portRow(node, i).middle(), LEAVING, 0));
            }
        }
        return arrows;
    }

    /** Where links from an output start. Empty if the node has no port for it: such a link may leave anywhere on the right side. */
    public static Optional<Point> port(Node node, String output) {
        for (int i = 0; i < node.face().ports().size(); i++) {
            if (node.face().ports().get(i).output().equals(output)) {
                return Optional.of(
                        new Point(node.box().right(), portRow(node, i).middle()));
            }
        }
        return Optional.empty();
    }

    /** A line of an expanded process. */
    public static Box row(Node node, int index) {
        Box box = node.box();
        Face face = node.face();
        int top = portsTop(node) + portsHeight(face, face.ports().size()) + 4;
        return new Box(box.x() + 1, top + index * ROW, box.width() - 2, ROW);
    }

    public static Box footer(Box node) {
        return new Box(node.x(), node.bottom() - FOOTER, node.width(), FOOTER);
    }

    /**
     * The sizes that an edge's label can have, the best first; none if it has no label. It is the flow over the amount, or before it.
     * A short link from a port, which names the flow, has the amount alone. An edge with no route counts as short.
     */
    public static List<Box> labels(Edge edge) {
        Scene.Label label = edge.label();
        int amount = width(label.amount(), SMALL);
        if (label.flow().isEmpty() || !edge.port().isEmpty() && isNearPort(edge)) {
            return amount == 0 ? List.of() : List.of(new Box(0, 0, amount, SMALL_LINE));
        }
        int flow = Math.min(WIDEST_LABEL, width(label.flow(), PLAIN_NAME) + 2);
        var stacked = new Box(0, 0, Math.max(flow, amount), 2 * LABEL_LINE);
        return edge.port().isEmpty()
                ? List.of(stacked)
                : List.of(stacked, new Box(0, 0, flow + 4 + amount, LABEL_LINE));
    }

    /** A link to another row is not, nor one that returns to the left and upwards. */
    private static boolean isNearPort(Edge edge) {
        List<Double> curve = edge.curve();
        int last = curve.size() - 2;
        double dx = last < 0 ? 0 : curve.get(last) - curve.get(0);
        double dy = last < 0 ? 0 : curve.get(last + 1) - curve.get(1);
        return Math.abs(dx) + Math.abs(dy) <= NEAR_PORT && Math.abs(dy) <= NEAR_PORT / 3.0 && (dx >= 0 || dy >= 0);
    }

    /** The least width of a frame that shows its whole heading. */
    public static int heading(Scene.Frame frame) {
        return width(frame.name(), NAME) + width(frame.total(), SMALL) + 3 * INSET;
    }

    /** The least width of a lane: its heading takes two lines, or in a lane with no box as many as it needs. */
    public static int lane(Scene.Lane lane, boolean empty) {
        if (!empty) {
            // One of two widths, so that a new figure moves nothing.
            int total =
                    Math.max(width(lane.total(), SMALL), width(lane.remark(), SMALL)) > LONG_FROM ? LONG_TOTAL : TOTAL;
            return Math.max(width(lane.name(), NAME) * 6 / 10, total) + 2 * INSET;
        }
        return Math.max(longestWord(lane.name(), PLAIN_NAME) + INSET, longestWord(lane.spacedTotal(), SMALL) + INSET);
    }

    static int longestWord(String text, Style style) {
        return Stream.of(text.split("[ -]"))
                .filter(word -> TextWidth.cells(word) == word.length())
                .mapToInt(word -> width(word, style))
                .reduce(2 * PLAIN_NAME.size(), Math::max);
    }

    /** The size of a legend that runs across the picture, in as many lines as it needs at that width. */
    public static Box legend(Legend legend, int width) {
        List<Box> places = legendPlaces(legend, width, SMALL);
        return places.isEmpty()
                ? Box.NONE
                : new Box(0, 0, width, places.get(places.size() - 1).bottom());
    }

    /** The width of a sign's sample in the legend, with the gap after it. */
    public static int sample(Legend.Item item) {
        return switch (item.sign()) {
            case NOTHING, NO_FIGURE, UNASSESSED, CUMULATIVE -> 15;
            case LETTER, HOT_SPOT, FOLDED -> 21;
            case UTILITY, SUPPLY, MAJOR, INCLUDED -> 26;
            default -> item.linked() ? 50 : 19;
        };
    }

    /** Of each item and then of each line of the basis, relative to the legend. */
    public static List<Box> legendPlaces(Legend legend, int width, Style style) {
        List<Integer> widths = new ArrayList<>();
        legend.items().forEach(item -> widths.add(sample(item) + width(item.name(), style) + LEGEND_GAP));
        legend.basis().lines().forEach(line -> widths.add(Math.min(width, width(line, style) + INSET)));
        List<Box> places = new ArrayList<>();
        Box last = Box.NONE;
        for (int own : widths) {
            boolean fits = last.right() + own <= width || places.isEmpty();
            last = new Box(fits ? last.right() : 0, fits ? last.y() : last.bottom(), own, LEGEND_LINE);
            places.add(last);
        }
        return places;
    }

    public static int width(String text, Style style) {
        return (int) Math.ceil(MEASURE.width(text, style));
    }
}
