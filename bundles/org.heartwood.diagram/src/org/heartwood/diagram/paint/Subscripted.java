package org.heartwood.diagram.paint;

import java.util.List;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Surface;

/** A report or a file prints CO₂e with its subscript. That is no wider than the digit that the painter measures. */
record Subscripted(Surface surface) implements Surface {
    @Override
    public void text(String text, double x, double y, Style style) {
        surface.text(text.replace("gCO2e", "gCO₂e").replace("tCO2e", "tCO₂e"), x, y, style);
    }

    @Override
    public void textBefore(String text, double x, double y, Style style) {
        surface.textBefore(text, x, y, style);
    }

    @Override
    public double width(String text, Style style) {
        return surface.width(text, style);
    }

    @Override
    public void box(Box box, int radius, int fill, Stroke stroke) {
        surface.box(box, radius, fill, stroke);
    }

    @Override
    public void curve(List<Double> points, Stroke stroke) {
        surface.curve(points, stroke);
    }

    @Override
    public void polygon(int fill, double... points) {
        surface.polygon(fill, points);
    }
}
