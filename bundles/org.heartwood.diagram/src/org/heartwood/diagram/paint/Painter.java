package org.heartwood.diagram.paint;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.study.Stage;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Legend;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Frame;
import org.heartwood.diagram.Scene.Lane;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.ThinLane;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;
import org.heartwood.graphics.Svg;

/** Paints the parts of a scene. The window, the exported files and the report share it, so they look the same. */
public final class Painter {
    /** From the boundary up to the middle of the line above it, whose descenders must clear it. */
    private static final int HEADING_RISE = 15;

    private static final int TITLE_MIDDLE = 26;
    private static final Style TITLE = new Style(22, true, Colours.INK);
    private static final Style DRAFT = new Style(13, true, Colours.WARNING);

    /** A picture this wide is shrunk on a slide, so its contributors are set larger. */
    private static final int WIDE = 1400;

    private static final Style BODY = new Style(12, false, Colours.INK);

    private final Surface surface;
    private final Detail detail;
    private final Pen pen;
    private final EdgePainter edges;

    /** For a file or a report. */
    public Painter(Surface surface) {
        this(surface, Detail.EXPORT);
    }

    public Painter(Surface surface, Detail detail) {
        this.surface = detail.editing() ? surface : new Subscripted(surface);
        this.detail = detail;
        pen = new Pen(this.surface);
        edges = new EdgePainter(this.surface, detail);
    }

    /** A scene as an SVG document. */
    public static String svg(Scene scene) {
        Box page = page(scene);
        return Svg.of(page.width(), page.height(), surface -> new Painter(surface).scene(scene));
    }

    /** What an exported picture takes, with a margin. Unlike {@link Scene#extent}, it has no room for an empty strip of cut-offs. */
    public static Box page(Scene scene) {
        return scene.extent(lane -> isPrinted(scene, lane));
    }

    private static boolean isPrinted(Scene scene, Lane lane) {
        return lane.stage() != null || !isEmpty(scene, lane);
    }

    private static boolean isEmpty(Scene scene, Lane lane) {
        return scene.nodes().stream().noneMatch(node -> node.lane() == lane.stage());
    }

    public void scene(Scene scene) {
        scene(scene, scene.extent());
    }

    /** Without the words that lie outside a window, which a document would hold unseen. */
    public void scene(Scene scene, Box window) {
        background(scene, scene.extent());
        // The sheets of a picture that is cut would each have a piece of it.
        if (scene.nodes().stream().allMatch(node -> node.box().overlaps(window))) {
            title(scene);
            ranking(scene);
        }
        scene.frames().forEach(this::frame);
        // On a shared trunk, what counts covers what does not, and the thin lies on the wide. No edge lies on a label.
        scene.edges().stream()
                .sorted(Comparator.comparing(Edge::counted).thenComparingDouble(edge -> -edge.width()))
                .forEach(edges::edge);
        scene.edges().stream()
                .filter(edge -> edge.labelExtent().overlaps(window))
                .forEach(edges::label);
        scene.nodes().stream().filter(node -> node.box().overlaps(window)).forEach(this::node);
        scene.notes().forEach(this::note);
    }

    /** The lanes, the boundary and the legend. Headings outside the window are left out, since some are slow to place. */
    public void background(Scene scene, Box window) {
        List<Lane> lanes = scene.lanes().stream()
                .filter(lane -> detail.editing() || isPrinted(scene, lane))
                .toList();
        lanes.forEach(this::lane);
        lanes.forEach(lane -> heading(scene, lane, window));
        scene.boundary()
                .forEach(outline -> surface.box(outline, 3, Surface.NONE, new Stroke(Colours.ACCENT, 1.5, true, 1)));
        scene.boundary().stream().findFirst().ifPresent(first -> boundaryName(scene, first));
        if (detail.tags()) {
            legend(scene.legend());
        }
    }

    private Style boundaryStyle() {
        return new Style(Math.min(20, detail.legible(Sizes.NAME.size())), true, Colours.ACCENT);
    }

    /** It interrupts the outline at the foot. If it says that processes are left out, it stands at the top, where a reader starts. */
    private void boundaryName(Scene scene, Box outline) {
        Style style = boundaryStyle();
        if (scene.hidden() > 0) {
            surface.text(scene.boundaryName(), outline.x() + 2, outline.y() - HEADING_RISE, style);
            return;
        }
        int width = (int) surface.width(scene.boundaryName(), style) + Sizes.INSET;
        var gap = new Box(outline.right() - width - 2 * Sizes.INSET, outline.bottom() - 7, width, 14);
        surface.box(gap, 3, Colours.PAPER, Stroke.NO);
        surface.text(scene.boundaryName(), gap.x() + Sizes.INSET / 2.0, gap.middle() - 1, style);
    }

    /** A long one is set smaller rather than cut, since it ends with the total. The standard and the mark of a draft end its line. */
    private void title(Scene scene) {
        Legend.Title title = scene.legend().title();
        if (title.text().isEmpty()) {
            return;
        }
        int width = page(scene).width();
        double right = width - Scene.MARGIN - 2;
        right -= pen.right(title.standard(), right, TITLE_MIDDLE + 2, width / 3.0, Sizes.MUTED_NAME) + Sizes.INSET;
        right -= pen.right(title.draft(), right, TITLE_MIDDLE + 2, width / 3.0, DRAFT) + Sizes.INSET;
        int size = (int)
                Math.min(TITLE.size(), TITLE.size() * (right - Scene.MARGIN - 2) / surface.width(title.text(), TITLE));
        surface.text(title.text(), Scene.MARGIN + 2, TITLE_MIDDLE, new Style(size, true, Colours.INK));
    }

    /** The largest contributors, above the lanes. */
    public void ranking(Scene scene) {
        scene.boundary().stream().findFirst().ifPresent(first -> {
            int taken = scene.hidden() > 0
                    ? (int) surface.width(scene.boundaryName(), boundaryStyle()) + 3 * Sizes.INSET
                    : 0;
            int x = first.x() + 2 + taken;
            var room = new Box(
                    x,
                    first.y() - HEADING_RISE - 10,
                    scene.lane(Stage.END_OF_LIFE).box().right() - x,
                    20);
            new RankingPainter(
                            surface,
                            Math.max(
                                    room.width() >= WIDE ? 15 : 0,
                                    boundaryStyle().size()))
                    .ranking(scene.legend().ranking(), room);
        });
    }

    private void lane(Lane lane) {
        Box box = lane.box();
        Stage stage = lane.stage();
        if (stage == null) {
            surface.box(box, 6, Colours.tint(Colours.OUTSIDE, 0.6), new Stroke(Colours.LINE, 1, true, 1));
        } else {
            surface.box(
                    box,
                    0,
                    lane.inside() ? Colours.tint(Colours.of(stage), 0.06) : Colours.tint(Colours.OUTSIDE, 0.7),
                    Stroke.solid(Colours.PAPER, 2));
        }
    }

    /** A heading spans the lane that is joined to its own. That one is named only while it is empty, as a place to drop things. */
    private void heading(Scene scene, Lane lane, Box window) {
        Stage stage = lane.stage();
        int ink = lane.inside() ? Colours.INK : Colours.MUTED;
        if (lane.joined()) {
            if (detail.editing() && lane.box().overlaps(window) && isEmpty(scene, lane)) {
                thinHeading(scene, lane, Lane.HEADER, Colours.MUTED);
            }
            return;
        }
        List<Lane> spanned = Stream.concat(
                        Stream.of(lane),
                        scene.lanes().stream().skip(Lane.column(stage) + 1L).takeWhile(Lane::joined))
                .toList();
        Box box = Box.union(spanned.stream().map(Lane::box).toList());
        if (!box.overlaps(window)) {
            return;
        }
        if (stage != null) {
            surface.box(
                    new Box(box.x() + 1, box.y() + 1, box.width() - 2, 4),
                    0,
                    lane.inside() ? Colours.of(stage) : Colours.LINE,
                    Stroke.NO);
            if (box.width() < Sizes.PROCESS_WIDTH && spanned.stream().allMatch(each -> isEmpty(scene, each))) {
                thinHeading(scene, lane, ThinLane.TOP, ink);
                return;
            }
        }
        var style = new Style(Sizes.NAME.size(), true, ink);
        int x = box.x() + Sizes.INSET + 2;
        int room = box.width() - 2 * Sizes.INSET;
        if (!detail.figures()) {
            pen.name(lane.name(), new Box(x, box.y() + 6, room, 46), style, detail.legible(style.size()));
            return;
        }
        boolean remarked = !lane.remark().isEmpty() && detail.smallPrint();
        int height = surface.width(lane.name(), style) > room ? 32 : remarked ? 20 : 26;
        pen.name(lane.name(), new Box(x, box.y() + 6, room, height), style, detail.legible(style.size()));
        var total = new Style(BODY.size(), false, ink);
        var below = new Box(x, box.y() + height + 4, room, remarked ? 15 : 19);
        pen.name(lane.total(), below, total, detail.legible(total.size()));
        if (remarked) {
            pen.left(lane.remark(), x, below.bottom() + 6, room, total);
        }
    }

    /** The name and the total each take the first gap that holds them. If none does, their lines step over the links. */
    private void thinHeading(Scene scene, Lane lane, int top, int ink) {
        Box box = lane.box();
        var thin = new ThinLane(scene, lane);
        int y = box.y() + top;
        for (String text : thin.texts()) {
            var style = new Style((text.equals(lane.name()) ? Sizes.PLAIN_NAME : Sizes.SMALL).size(), false, ink);

            // In a wide font, a word is set smaller rather than broken.
            double room = Stream.of(text.split(" "))
                    .mapToDouble(word -> surface.width(word, style))
                    .reduce(box.width() - (text.equals(lane.name()) ? 2 : Sizes.INSET), Math::max);
            List<String> lines = ThinLane.isUpright(text) ? List.of(text.split("")) : pen.wrap(text, room, style, 6);
            y = thin.gap(y, lines.size()).orElse(y);
            for (String line : lines) {
                y = thin.gap(y, 1).orElse(y);
                pen.centred(line, box.x() + box.width() / 2.0, y + ThinLane.LINE / 2, box.width() - 2, style);
                y += ThinLane.LINE;
            }
            y += ThinLane.GAP;
        }
    }

    /** In the largest type in which its rows hold all of it. From afar that may be larger than the names. */
    private void legend(Legend legend) {
        Box box = legend.box();
        int largest = detail.smallPrint() ? Sizes.NAME.size() : Math.min(16, detail.legible(Sizes.SMALL.size()));
        Style style = IntStream.iterate(largest, size -> size > Sizes.SMALL.size(), size -> size - 1)
                .mapToObj(size -> new Style(size, false, Colours.MUTED))
                .filter(type -> Sizes.legendPlaces(legend, box.width(), type).stream()
                        .allMatch(place -> place.bottom() <= box.height()))
                .findFirst()
                .orElse(Sizes.SMALL);
        List<Box> places = Sizes.legendPlaces(legend, box.width(), style);
        for (int i = 0; i < places.size(); i++) {
            Box place = places.get(i).moved(box.x(), box.y());
            if (i < legend.items().size()) {
                Legend.Item item = legend.items().get(i);
                int sample = Sizes.sample(item);
                sample(item, new Box(place.x(), place.middle() - 7, sample - 6, 14));
                pen.left(item.name(), place.x() + sample, place.middle(), place.width() - sample - 4, style);
            } else {
                String line =
                        legend.basis().lines().toList().get(i - legend.items().size());
                boolean endsRow = i + 1 == places.size()
                        || places.get(i + 1).y() > places.get(i).y();
                pen.left(line, place.x(), place.middle(), endsRow ? box.right() - place.x() : place.width(), style);
            }
        }
    }

    private void sample(Legend.Item item, Box box) {
        switch (item.sign()) {
            case PRODUCT -> flow(box, Role.PRODUCT, item.linked());
            case MATERIAL, LATER -> striped(box, item.stages());
            case CO_PRODUCT -> flow(box, Role.CO_PRODUCT, item.linked());
            case WASTE -> flow(box, Role.WASTE, item.linked());
            case CREDIT -> flow(box, Role.CREDIT, item.linked());
            case CUT_OFF -> flow(box, Role.CUT_OFF, item.linked());
            case BUS -> sample(box, Role.PRODUCT, Signs.UTILITY, true);
            case NOT_COUNTED -> sample(box, Role.PRODUCT, Colours.MUTED, false);
            case UTILITY -> new Signs(surface).connector(box, Signs.TAG);
            case LETTER -> new Signs(surface).letter("A", box);
            case SUPPLY -> new Signs(surface).connector(box, Signs.UTILITY);
            case MAJOR -> surface.box(box, 3, Signs.MAJOR, Stroke.NO);
            case FOLDED -> {
                var card = new Box(box.x(), box.y(), box.width() - 3, box.height() - 3);
                Stream.of(card.moved(3, 3), card)
                        .forEach(each ->
                                surface.box(each, 2, Colours.PAPER, Stroke.solid(Colours.of(Stage.PRODUCTION), 1)));
            }
            case HOT_SPOT -> surface.box(box, 3, Signs.HOT, Stroke.solid(Colours.of(Stage.PRODUCTION), 1.5));
            case INCLUDED -> new Signs(surface).connector(box, Signs.MATERIALS);
            case NO_FIGURE -> surface.text("?", box.x() + 2, box.middle(), new Style(12, true, Colours.WARNING));
            case UNASSESSED ->
                surface.text(UnassessedMarks.MARK, box.x() + 2, box.middle(), new Style(12, true, Colours.WARNING));
            case NOTHING -> surface.text(Face.NOTHING, box.x() + 2, box.middle(), BODY);
            case CUMULATIVE -> surface.text(Face.CUMULATIVE.strip(), box.x() + 2, box.middle(), BODY);
        }
    }

    /** An arrow with a stretch in the colour of each stage. */
    private void striped(Box box, List<Stage> stages) {
        int length = (box.width() - Sizes.ARROW) / stages.size();
        for (int i = 0; i < stages.size(); i++) {
            boolean last = i + 1 == stages.size();
            var start = new Point(box.x() + i * length, box.middle());
            Point end = last ? new Point(box.right(), box.middle()) : start.moved(length, 0);
            edges.stroke(Curves.through(List.of(start, end)), Role.PRODUCT, Colours.of(stages.get(i)), 2.5, true, last);
        }
    }

    private void flow(Box box, Role role, boolean linked) {
        int colour = Signs.colour(role, Colours.of(Stage.PRODUCTION));
        if (linked) {
            sample(box, role, colour, role != Role.CUT_OFF);
        } else {
            new Signs(surface).mark(role, box.x() + 7, box.middle(), 5, colour);
        }
    }

    private void sample(Box box, Role role, int colour, boolean counted) {
        boolean fromPort = counted && (role == Role.PRODUCT || role == Role.CO_PRODUCT);
        var start = new Point(box.x() + (fromPort ? 5 : 0), box.middle());
        edges.stroke(
                Curves.through(List.of(start, new Point(box.right(), box.middle()))), role, colour, 1.5, counted, true);
        if (fromPort) {
            new Signs(surface).mark(role, start.x(), start.y(), 5, colour);
        }
    }

    public void frame(Frame frame) {
        Box box = frame.box();
        surface.box(
                box,
                8,
                Colours.tint(Colours.OUTSIDE, frame.parent().isEmpty() ? 0.35 : 0.8),
                Stroke.solid(Colours.tint(Colours.MUTED, 0.45), 1));
        int room = box.width() - 2 * Sizes.INSET;
        double y = box.y() + Sizes.FRAME_HEADING / 2.0 + 1;
        var style = new Style(Math.min(17, detail.legible(Sizes.NAME.size())), true, Colours.MUTED);
        double taken = pen.left(frame.name(), box.x() + Sizes.INSET, y, room, style) + Sizes.INSET;
        // The frame is sized for the small type, and most have room for more.
        Stream.of(Sizes.PLAIN_NAME, Sizes.SMALL)
                .filter(type ->
                        detail.smallPrint() && taken + surface.width(frame.total(), type) <= room + Sizes.INSET / 2.0)
                .findFirst()
                .ifPresent(type -> surface.text(frame.total(), box.x() + Sizes.INSET + taken, y, type));
    }

    /** An edge with its label. */
    public void edge(Edge edge) {
        edges.edge(edge);
        edges.label(edge);
    }

    /** A box with its ports. */
    public void node(Node node) {
        new NodePainter(surface, detail).node(node);
    }

    /** Marks a node in which the shown variant differs from its base. */
    public void changed(Node node) {
        Box box = node.box();
        surface.box(new Box(box.x() - 7, box.y() - 7, 14, 14), 7, Colours.VARIANT, Stroke.solid(Colours.PAPER, 1.5));
        surface.polygon(
                Colours.PAPER, box.x(), box.y() - 4, box.x() + 3.5, box.y() + 2.5, box.x() - 3.5, box.y() + 2.5);
    }

    public void note(Scene.Note note) {
        Box box = note.box();
        surface.box(box, 3, Colours.NOTE, Stroke.solid(Colours.tint(Colours.WARNING, 0.4), 1));
        List<String> lines = pen.wrap(note.text(), box.width() - 16, BODY, Math.max(1, (box.height() - 10) / 17));
        for (int i = 0; i < lines.size(); i++) {
            surface.text(lines.get(i), box.x() + 8, box.y() + 14 + 17 * i, BODY);
        }
    }
}
