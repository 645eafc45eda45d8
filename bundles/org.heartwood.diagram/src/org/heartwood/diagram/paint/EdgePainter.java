package org.heartwood.diagram.paint;

import java.util.ArrayList;
import java.util.List;
import org.heartwood.diagram.Point;
import org.heartwood.diagram.Scene;
import org.heartwood.diagram.Scene.Edge;
import org.heartwood.diagram.Scene.Role;
import org.heartwood.diagram.Sizes;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;

/** Paints edges: a co-product as a double line, waste with a funnel on each long run, and a credit, a cut-off or what is not counted dashed. */
record EdgePainter(Surface surface, Detail detail) {
    /** How far from its start an edge has the sign of a credit, and that of waste or a cut-off. */
    private static final int SIGN = 6;

    private static final int CROSS = 15;

    /** A run of waste that is this long repeats its sign. */
    private static final int LONG_RUN = 120;

    void edge(Edge edge) {
        int colour = edge.role() == Role.CUT_OFF || !edge.counted()
                ? Colours.MUTED
                : edge.utility() ? Signs.UTILITY : Signs.colour(edge.role(), Colours.of(edge.stage()));
        stroke(
                edge.curve(),
                edge.role(),
                colour,
                edge.width(),
                edge.counted(),
                !edge.to().part().endsWith(Scene.Key.HAULAGE));
    }

    /** An edge, or its sample in the legend. */
    void stroke(List<Double> curve, Role role, int colour, double width, boolean counted, boolean arrow) {
        if (curve.size() < 8) {
            return;
        }
        int last = curve.size() - 2;
        double[] end = direction(curve, last, -2);
        List<Double> shaft = arrow ? shortened(curve, end) : curve;
        int pale = Colours.tint(colour, 0.62);
        if (!counted || role == Role.CUT_OFF || role == Role.CREDIT) {
            surface.curve(shaft, new Stroke(pale, width, true, 1));
        } else if (role != Role.CO_PRODUCT) {
            surface.curve(shaft, Stroke.solid(pale, width));
        } else {
            double outer = Math.max(4, width);
            surface.curve(shaft, Stroke.solid(Colours.tint(colour, 0.75), outer));
            surface.curve(shaft, new Stroke(Colours.PAPER, outer / 2, false, 1));
        }
        if (role == Role.WASTE) {
            funnels(curve, colour, width);
        }
        if (arrow) {
            double x = curve.get(last);
            double y = curve.get(last + 1);
            double half = Math.max(4, width / 2 + 2.5);
            double baseX = x + end[0] * Sizes.ARROW;
            double baseY = y + end[1] * Sizes.ARROW;
            surface.polygon(
                    colour,
                    x,
                    y,
                    baseX - end[1] * half,
                    baseY + end[0] * half,
                    baseX + end[1] * half,
                    baseY - end[0] * half);
        }
        if (role != Role.PRODUCT && role != Role.CO_PRODUCT) {
            double[] start = direction(curve, 0, 2);
            // A cut-off may leave from a port, and a funnel that touched its box would look like an arrowhead.
            double straight = Math.hypot(curve.get(6) - curve.get(0), curve.get(7) - curve.get(1));
            double along = role != Role.CREDIT ? Math.min(CROSS, Math.max(SIGN, straight)) : SIGN;
            new Signs(surface)
                    .mark(
                            role,
                            (int) Math.round(curve.get(0) + start[0] * along),
                            (int) Math.round(curve.get(1) + start[1] * along),
                            5,
                            colour);
        }
    }

    private void funnels(List<Double> curve, int colour, double width) {
        for (int i = 0; i + 7 < curve.size(); i += 6) {
            double dx = curve.get(i + 6) - curve.get(i);
            double dy = curve.get(i + 7) - curve.get(i + 1);
            // A funnel on an upright run would read as an arrowhead.
            if (Math.abs(dx) >= LONG_RUN && dy == 0) {
                new Signs(surface)
                        .mark(
                                Role.WASTE,
                                (int) (curve.get(i) + dx / 2),
                                (int) Math.round(curve.get(i + 1)),
                                3 + (int) width / 2,
                                colour);
            }
        }
    }

    /** The unit vector from one end of a curve into it. */
    private static double[] direction(List<Double> curve, int end, int step) {
        for (int i = end + step; i >= 0 && i < curve.size(); i += step) {
            double dx = curve.get(i) - curve.get(end);
            double dy = curve.get(i + 1) - curve.get(end + 1);
            double length = Math.hypot(dx, dy);
            if (length > 0) {
                return new double[] {dx / length, dy / length};
            }
        }
        return new double[] {0, 0};
    }

    /** A wide line would blunt its arrowhead, so it ends at the head's base. */
    private static List<Double> shortened(List<Double> curve, double[] back) {
        List<Double> shaft = new ArrayList<>(curve);
        int last = curve.size() - 2;
        for (int i = last; i >= last - 6; i -= 2) {
            double distance =
                    (curve.get(i) - curve.get(last)) * back[0] + (curve.get(i + 1) - curve.get(last + 1)) * back[1];
            double lacking = Math.max(0, Sizes.ARROW - 1 - distance);
            shaft.set(i, curve.get(i) + lacking * back[0]);
            shaft.set(i + 1, curve.get(i + 1) + lacking * back[1]);
        }
        return shaft;
    }

    /** A pinned label stands on paper, since it may cover the outline of a frame. */
    private void leader(Point pin, Box label) {
        Point end = pin.within(label);
        Stroke thin = Stroke.solid(Colours.MUTED, 0.75);
        new Pen(surface).line(thin, pin.x(), pin.y(), end.x(), end.y());
        surface.box(Point.between(pin, pin).grown(2), 2, Colours.MUTED, Stroke.NO);
        surface.box(label.grown(1), 3, Colours.PAPER, Stroke.solid(Colours.LINE, 0.75));
    }

    void label(Edge edge) {
        Box box = edge.labelBox();
        if (box.width() == 0 || !detail.smallPrint()) {
            return;
        }
        var pen = new Pen(surface);
        edge.pin().ifPresent(pin -> leader(pin, box));
        double middle = box.x() + box.width() / 2.0;
        var amount = new Style(Sizes.SMALL.size(), false, edge.counted() ? Colours.INK : Colours.MUTED);
        if (box.height() == Sizes.LABEL_LINE) {
            double taken = pen.right(edge.label().amount(), box.right(), box.middle() + 0.5, box.width(), amount);
            pen.left(edge.label().flow(), box.x(), box.middle(), box.width() - taken - 2, Sizes.MUTED_NAME);
            return;
        }
        if (box.height() >= 2 * Sizes.LABEL_LINE) {
            pen.centred(edge.label().flow(), middle, box.y() + Sizes.LABEL_LINE / 2.0, box.width(), Sizes.MUTED_NAME);
        }
        pen.centred(
                edge.label().amount(),
                middle,
                box.bottom() - Math.min(box.height(), Sizes.LABEL_LINE) / 2.0,
                box.width() + 4,
                amount);
    }
}
