package org.heartwood.diagram.paint;

import java.util.List;
import org.heartwood.core.display.UnassessedMarks;
import org.heartwood.core.result.Severity;
import org.heartwood.core.result.Status;
import org.heartwood.diagram.Curves;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Face;
import org.heartwood.diagram.Scene.Kind;
import org.heartwood.diagram.Scene.Node;
import org.heartwood.diagram.Scene.Port;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.Scene.Tag;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;

/** Paints boxes. */
final class NodePainter {
    private static final int RADIUS = 6;
    private static final int PILL = 11;

    private static final int FIGURE = 14;
    private static final int DISTANT_TYPE = 15;
    private static final Style SMALL = Sizes.SMALL;

    private final Surface surface;
    private final Detail detail;
    private final Pen pen;
    private final Signs signs;

    NodePainter(Surface surface, Detail detail) {
        this.surface = surface;
        this.detail = detail;
        pen = new Pen(surface);
        signs = new Signs(surface);
    }

    void node(Node node) {
        Face face = node.face();
        Box box = node.box();
        boolean large = node.isLarge();
        boolean haulage = node.isHaulage();
        boolean inFootprint = Face.shouldCount(face.status());
        // A treatment that has no links would pass for the next step of its row, were it in the same colour.
        int own = node.isTaggedTreatment() ? Signs.WASTE : Colours.of(node.stage());
        int colour = inFootprint || face.status() == Status.MEMO ? own : Colours.MUTED;
        boolean hot = face.isHotSpot();
        var outline = new Stroke(
                Colours.tint(colour, large || hot ? 1 : 0.6), (large ? 1.5 : 1) + (hot ? 1 : 0), !inFootprint, 1);
        int radius = haulage ? PILL : RADIUS;
        if (node.kind() == Kind.GROUP || node.kind() == Kind.REST && !haulage) {
            // A pile of cards stands for several things.
            surface.box(box.moved(3, 3), radius, Colours.PAPER, new Stroke(outline.colour(), 1, !inFootprint, 1));
        }
        surface.box(box, radius, hot ? Signs.HOT : Colours.PAPER, outline);
        if (large && detail.smallPrint()) {
            process(node, colour);
        } else if (large) {
            distantProcess(node);
        } else if (detail.smallPrint()) {
            satellite(node, haulage);
        } else {
            distantSatellite(node, haulage);
        }
        for (Box arrow : Sizes.leaving(node)) {
            List<Point> ends = List.of(new Point(arrow.x(), arrow.middle()), new Point(arrow.right(), arrow.middle()));
            new EdgePainter(surface, detail)
                    .stroke(Curves.through(ends), Role.CO_PRODUCT, colour, 1.5, inFootprint, true);
        }
        for (int i = 0; i < face.ports().size(); i++) {
            Port port = face.ports().get(i);
            signs.mark(
                    port.role(),
                    box.right(),
                    Sizes.port(node, i).middle(),
                    5,
                    port.isSupply() ? Signs.UTILITY : Signs.colour(port.role(), colour));
        }
        Severity badge = face.badge();
        // A question mark says as much as a badge.
        if (badge != null && detail.editing() && (large || !face.value().endsWith("?"))) {
            surface.box(
                    new Box(box.right() - 5, box.y() - 7, 12, 12),
                    6,
                    Colours.of(badge),
                    Stroke.solid(Colours.PAPER, 1));
            pen.centred("!", box.right() + 1, box.y() - 1, 12, new Style(10, true, Colours.PAPER));
        }
    }

    /** Whether it should have a figure and has none: it is at fault, or wholly unassessed. */
    private static boolean lacksFigure(Face face) {
        return face.value().equals("?")
                || face.percent().isEmpty() && face.value().endsWith(UnassessedMarks.MARK);
    }

    private static boolean emitsNothing(Face face) {
        return face.value().equals(Face.NOTHING);
    }

    private static Style figure(Face face, int size) {
        if (lacksFigure(face)) {
            return new Style(size, true, Colours.WARNING);
        }
        boolean matters = Face.shouldCount(face.status()) && !face.percent().startsWith("<");
        return new Style(size, matters, matters ? Colours.INK : Colours.MUTED);
    }

    private static Style name(Node node, Style style) {
        return Face.shouldCount(node.face().status()) ? style : new Style(style.size(), style.bold(), Colours.MUTED);
    }

    private void satellite(Node node, boolean haulage) {
        Face face = node.face();
        Box box = node.box();
        int room = box.width() - 2 * Sizes.INSET;
        int y = box.bottom() - (haulage ? PILL : 10);
        if (haulage) {
            if (!face.subtitle().isEmpty()) {
                var goods = new Box(box.x() + Sizes.INSET, box.y() + 3, room, box.height() - 20);
                pen.name(face.subtitle(), goods, name(node, Sizes.PLAIN_NAME), Sizes.PLAIN_NAME.size());
            }
        } else {
            pen.name(face.title(), Sizes.title(node), name(node, Sizes.PLAIN_NAME), Sizes.PLAIN_NAME.size());
        }
        double taken =
                pen.right(face.value(), box.right() - Sizes.INSET, y, room * 0.6, figure(face, Sizes.NAME.size()));
        pen.left(haulage ? face.title() : face.subtitle(), box.x() + Sizes.INSET, y, room - taken - 3, SMALL);
    }

    /** From afar, a satellite has its name, and its figure if that leaves room. */
    private void distantSatellite(Node node, boolean haulage) {
        Face face = node.face();
        Box box = node.box();
        int size = detail.legible(Sizes.NAME.size());
        var room = new Box(box.x() + Sizes.INSET, box.y() + 1, box.width() - 2 * Sizes.INSET, box.height() - 2);
        if (haulage) {
            if (detail.figures()) {
                pen.name(face.title(), room, SMALL, size - 2);
            }
            return;
        }
        if (detail.figures()) {
            Style figure = figure(face, Math.min(15, size - 2));
            int left = room.width() - 4 - (int) Math.ceil(surface.width(face.value(), figure));
            if (pen.fits(
                    face.title(), new Box(0, 0, left, room.height()), new Style(detail.least(), false, Colours.INK))) {
                pen.right(face.value(), room.right(), box.middle(), room.width(), figure);
                room = new Box(room.x(), room.y(), left, room.height());
            }
        }
        pen.name(face.title(), room, name(node, Sizes.PLAIN_NAME), size);
    }

    /** From afar, a process has its name and its figure. Its tags and ports keep their rows, in all boxes or in none. */
    private void distantProcess(Node node) {
        Face face = node.face();
        Box box = node.box();
        int x = box.x() + 6;
        int width = box.width() - 12;
        int bottom = box.bottom() - 3;
        if (!face.footer().isEmpty()) {
            Box footer = footer(box);
            pen.name(
                    face.footer().lines().findFirst().orElseThrow(),
                    new Box(x, footer.y() + 6, width, footer.height() - 12),
                    new Style(Sizes.NAME.size(), true, Colours.PAPER),
                    detail.legible(Sizes.NAME.size()));
            bottom = footer.y() - 2;
        }
        int letters = 0;
        if (detail.tags() && !face.expanded()) {
            tagsAndPorts(node);
            letters = Sizes.title(node).width() - Sizes.figure(node).width();
            bottom = face.tags().size() > face.letters()
                    ? Sizes.tag(node, face.letters()).y()
                    : Sizes.namesPorts(face) && !face.ports().isEmpty()
                            ? Sizes.portRow(node, 0).y()
                            : bottom;
        }
        distantHeading(node, new Box(x, box.y() + 2, width, bottom - box.y() - 2), letters);
    }

    /** The figure stands below the name, or beside its last line if the name needs that room to be legible. The letters of utilities end that line. */
    private void distantHeading(Node node, Box room, int letters) {
        Face face = node.face();
        int size = detail.legible(Sizes.NAME.size());
        Style name = name(node, Sizes.NAME);
        boolean own = !face.percent().isEmpty() || lacksFigure(face);
        String figure = detail.figures() && (own || emitsNothing(face)) ? face.value() : "";
        Style style = own ? figure(face, size - 2) : new Style(size - 2, false, Colours.MUTED);
        var least = new Style(detail.least(), true, name.colour());
        var above = new Box(room.x(), room.y(), room.width(), room.height() - size);
        boolean fitsAbove = above.height() >= least.size() * Pen.PITCH && pen.fits(face.title(), above, least);
        if (!figure.isEmpty() && !fitsAbove && pen.nameBeside(face.title(), least, figure, style, room, letters)) {
            return;
        }
        boolean below = !figure.isEmpty() && (fitsAbove || detail.tags());
        if (below) {
            pen.left(figure, room.x(), above.bottom() + size / 2.0 - 1, room.width() - letters, style);
        }
        pen.name(face.title(), below ? above : room, name, size);
    }

    private void tagsAndPorts(Node node) {
        Face face = node.face();
        for (int i = 0; i < face.letters(); i++) {
            signs.letter(face.tags().get(i).name(), Sizes.tag(node, i));
        }
        for (int i = face.letters(); i < face.tags().size(); i++) {
            tag(face.tags().get(i), Sizes.tag(node, i));
        }
        for (int i = 0; i < face.ports().size() && Sizes.namesPorts(face); i++) {
            port(face.ports().get(i), Sizes.portRow(node, i));
        }
    }

    /** From afar a name has the room of its amount too. */
    private void entry(String name, String amount, Box room, int ink, boolean close) {
        boolean near = detail.smallPrint();
        pen.entry(
                name,
                near ? amount : "",
                room,
                new Style(near ? Sizes.PLAIN_NAME.size() : DISTANT_TYPE, false, ink),
                close);
    }

    private void process(Node node, int colour) {
        Face face = node.face();
        Box box = node.box();
        pen.name(face.title(), Sizes.title(node), name(node, Sizes.NAME), Sizes.NAME.size());
        if (detail.editing()) {
            double x = Sizes.toggle(box).x() + 7;
            double y = Sizes.toggle(box).y() + 7;
            double down = face.expanded() ? -2 : 2;
            surface.polygon(Colours.tint(Colours.MUTED, 0.7), x - 3.5, y - down, x + 3.5, y - down, x, y + down);
        }
        emissions(face, Sizes.figure(node), colour);
        tagsAndPorts(node);
        if (face.expanded()) {
            Box first = Sizes.row(node, 0);
            pen.line(Stroke.solid(Colours.LINE, 1), first.x(), first.y() - 2, first.right(), first.y() - 2);
        }
        for (int i = 0; i < face.rows().size(); i++) {
            row(face.rows().get(i), Sizes.row(node, i));
        }
        if (!face.footer().isEmpty()) {
            Box footer = footer(box);
            List<String> lines = face.footer().lines().toList();
            for (int i = 0; i < lines.size(); i++) {
                pen.left(
                        lines.get(i),
                        footer.x() + Sizes.FOOT_INSET,
                        footer.y() + 11 + 15 * i,
                        footer.width() - 2 * Sizes.FOOT_INSET,
                        new Style(i == 0 ? 14 : SMALL.size(), i == 0, Colours.PAPER));
            }
        }
    }

    private Box footer(Box node) {
        Box footer = Sizes.footer(node);
        surface.box(footer, RADIUS, Colours.ACCENT, Stroke.NO);
        surface.box(new Box(footer.x(), footer.y(), footer.width(), footer.height() / 2), 0, Colours.ACCENT, Stroke.NO);
        return footer;
    }

    private void emissions(Face face, Box box, int colour) {
        double y = box.y() + 7;
        if (face.percent().isEmpty()) {
            if (lacksFigure(face)) {
                pen.left(face.value(), box.x(), y, box.width(), figure(face, 12));
            } else {
                pen.left(
                        face.value(),
                        box.x(),
                        y,
                        box.width(),
                        emitsNothing(face) ? new Style(FIGURE, false, Colours.MUTED) : SMALL);
            }
            return;
        }
        double room = box.width() - 4;
        Style figure = figure(face, FIGURE);
        var share = new Style(12, face.isHotSpot(), face.isHotSpot() ? Colours.INK : Colours.MUTED);
        // Beside the letters of utilities, the bar may have to stand for the share. One under 0.1% is not worth a word.
        if (figure.bold()
                && (face.letters() == 0
                        || surface.width(face.value(), figure) + surface.width(face.percent(), share) <= room)) {
            room -= pen.right(face.percent(), box.right(), y, box.width() / 2.0, share);
        }
        double taken = pen.left(face.value(), box.x(), y, room, figure);
        var unit = new Style(10, false, Colours.MUTED);
        // Only some compact boxes would have room for it.
        if (face.form() != Scene.Form.COMPACT && taken + 3 + surface.width(face.unit(), unit) <= room) {
            surface.text(face.unit(), box.x() + taken + 3, y + 0.5, unit);
        }
        surface.box(new Box(box.x(), box.bottom() - 5, box.width(), 2), 0, Colours.OUTSIDE, Stroke.NO);
        int length = (int) Math.round(box.width() * face.share());
        if (length > 0) {
            surface.box(new Box(box.x(), box.bottom() - 5, length, 2), 0, colour, Stroke.NO);
        }
    }

    /** Its figure is kept from afar too. */
    private void majorTag(Tag tag, Box box) {
        surface.box(box, 3, Signs.MAJOR, Stroke.NO);
        int width = box.width() - 7;
        int rows = box.height() / Sizes.SECOND_LINE;
        double y = box.y() + 7.5;
        var figure = new Style(Sizes.NAME.size(), false, Colours.INK);
        double taken = pen.right(tag.amount(), box.right() - 3, y + (rows - 1) * Sizes.SECOND_LINE, width, figure) + 2;
        List<String> lines = pen.wrap(tag.name(), width, Sizes.PLAIN_NAME, rows);
        for (int i = 0; i < lines.size(); i++) {
            pen.left(
                    lines.get(i),
                    box.x() + 3,
                    y + i * Sizes.SECOND_LINE,
                    width - (i == rows - 1 ? taken : 0),
                    Sizes.PLAIN_NAME);
        }
    }

    private void tag(Tag tag, Box box) {
        if (tag.major()) {
            majorTag(tag, box);
            return;
        }
        int x = box.x() + 3;
        int ink = Colours.MUTED;
        if (tag.provider() != null) {
            signs.connector(box, Signs.TAG);
            ink = Signs.UTILITY;
        } else if (tag.role() == Role.PRODUCT) {
            signs.connector(box, Signs.MATERIALS);
            ink = Colours.INK;
        }
        if (tag.role() != Role.PRODUCT) {
            signs.mark(tag.role(), x + 4, box.middle() + 1, 4, Signs.colour(tag.role(), Colours.MUTED));
            x += Sizes.SIGN;
        }
        entry(tag.name(), tag.amount(), new Box(x, box.y(), box.right() - 5 - x, box.height()), ink, false);
    }

    /** A utility's looks like its tags, but dark. A treatment's is as pale as the tags of its waste, since it makes nothing. */
    private void port(Port port, Box row) {
        if (port.utility()) {
            var box = new Box(row.x() + 4, row.y(), row.width() - 9, row.height() - 1);
            signs.connector(box, port.isSupply() ? Signs.UTILITY : Signs.TAG);
            entry(
                    port.name(),
                    port.amount(),
                    new Box(box.x() + 3, box.y(), box.width() - 9, box.height()),
                    port.isSupply() ? Colours.PAPER : Signs.UTILITY,
                    false);
        } else {
            entry(
                    port.name(),
                    port.amount(),
                    new Box(row.x() + 5, row.y(), row.width() - 14, row.height()),
                    Colours.INK,
                    true);
        }
    }

    private void row(Scene.Row row, Box box) {
        Severity badge = row.badge();
        var style = new Style(
                SMALL.size(),
                false,
                badge != null && detail.editing() ? Colours.of(badge) : row.counted() ? Colours.INK : Colours.MUTED);
        pen.right(row.value(), box.right() - 9, box.middle(), 50, style);
        double taken = pen.right(row.amount(), box.right() - 62, box.middle(), 84, SMALL);
        pen.left(
                row.name(),
                box.x() + 7,
                box.middle(),
                box.width() - 75 - taken,
                new Style(Sizes.PLAIN_NAME.size(), false, style.colour()));
    }
}
