package org.heartwood.report.chart;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.graphics.Surface.Style;
import org.heartwood.graphics.TextWidth;
import org.heartwood.report.layout.Run;

/** The strokes and labels that all charts are made of. */
public record Ink(Surface surface) {
    public static final Style LABEL = new Style(12, false, Colours.INK);
    public static final Style STRONG = new Style(12, true, Colours.INK);
    public static final Style SMALL = new Style(11, false, Colours.MUTED);

    /** As the colour of a key, it stands for a thin upright line. */
    static final int RULE = Surface.NONE;

    static final int ROW = 24;
    private static final int LEGEND_ROW = 20;

    /** An entry of a legend. */
    public record Key(String name, int colour) {
        /** With no swatch. */
        public static Key words(String text) {
            return new Key(text, Colours.PAPER);
        }

        /** For a {@linkplain BarChart.Span#mark mark}. */
        public static Key mark(String name) {
            return new Key(name, RULE);
        }
    }

    public void left(String text, double x, double y, double room, Style style) {
        surface.text(fit(Run.withMinus(text), room, style), x, y, style);
    }

    /** At the left of a row. One that is too long for its room takes two smaller lines. */
    void label(String text, double y, double room, Style style) {
        var small = new Style(10, style.bold(), style.colour());
        List<String> lines = TextWidth.wrap(text, room, part -> surface.width(part, small));
        if (lines.size() < 2) {
            left(text, 0, y, room, surface.width(text, style) <= room ? style : small);
        } else {
            surface.text(lines.get(0), 0, y - 5.5, small);
            left(text.strip().substring(lines.get(0).length()).strip(), 0, y + 5.5, room, small);
        }
    }

    /** Two slashes with paper between them, across what leaves out a stretch. Each reaches dx and dy from its middle. */
    void cut(double x, double y, double dx, double dy) {
        line(Stroke.solid(Colours.PAPER, 4), x - dx, y - dy, x + dx, y + dy);
        double apart = 2 / Math.hypot(dx, dy);
        for (double side : new double[] {-apart, apart}) {
            double middleX = x - side * dy;
            double middleY = y + side * dx;
            line(Stroke.solid(Colours.INK, 1), middleX - dx, middleY - dy, middleX + dx, middleY + dy);
        }
    }

    public void right(String text, double x, double y, Style style) {
        String shown = Run.withMinus(text);
        surface.text(shown, x - surface.width(shown, style), y, style);
    }

    public void centre(String text, double x, double y, Style style) {
        String shown = Run.withMinus(text);
        surface.text(shown, x - surface.width(shown, style) / 2, y, style);
    }

    public String fit(String text, double room, Style style) {
        return TextWidth.fit(text.replaceAll("\\R", " "), room, part -> surface.width(part, style), "…");
    }

    /** At least a pixel wide, unless it is empty. */
    public void bar(double x1, double x2, int y, int height, int colour) {
        if (x1 != x2) {
            int left = (int) Math.round(Math.min(x1, x2));
            surface.box(
                    new Box(left, y, Math.max(1, (int) Math.round(Math.max(x1, x2)) - left), height),
                    0,
                    colour,
                    Stroke.NO);
        }
    }

    /** Straight lines through points given as x and y in turn. */
    public void line(Stroke stroke, double... points) {
        List<Double> curve = new ArrayList<>(List.of(points[0], points[1]));
        for (int i = 2; i < points.length; i += 2) {
            Collections.addAll(curve, points[i - 2], points[i - 1], points[i], points[i + 1], points[i], points[i + 1]);
        }
        surface.curve(curve, stroke);
    }

    /** The room that a column of labels takes, which is at most two fifths of the chart. */
    int labelWidth(Stream<String> labels, int width) {
        return (int) Math.min(
                0.4 * width,
                labels.mapToDouble(label -> surface.width(label, STRONG)).max().orElse(0) + 14);
    }

    /** Returns its height, and paints only if asked to. */
    int legend(List<Key> keys, int y, int width, boolean paint) {
        double x = 0;
        int row = 0;
        for (Key key : keys) {
            String name = fit(key.name, width - 32, SMALL);
            double needed = surface.width(name, SMALL) + 30;
            if (x > 0 && x + needed > width) {
                x = 0;
                row++;
            }
            if (paint) {
                if (key.colour == RULE) {
                    bar(x + 7, x + 8, y + row * LEGEND_ROW + 4, 12, Colours.INK);
                } else if (key.colour != Colours.PAPER) {
                    bar(x, x + 10, y + row * LEGEND_ROW + 5, 10, key.colour);
                }
                surface.text(name, x + 14, y + row * LEGEND_ROW + 10, SMALL);
            }
            x += needed;
        }
        return keys.isEmpty() ? 0 : (row + 1) * LEGEND_ROW;
    }
}
