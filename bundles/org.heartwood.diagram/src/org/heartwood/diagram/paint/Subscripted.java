package org.heartwood.diagram.paint;

import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Surface;

/** A report or a file prints CO₂ and CO₂e with their subscript. That is no wider than the digit that the painter measures. */
record Subscripted(Surface surface) implements Surface {
    /** In a unit, or as a word of its own; not inside a code such as ECO200. */
    private static final Pattern CO2 = Pattern.compile("(?<=[gt])CO2(?=e)|(?<![A-Za-z0-9])CO2(?![A-Za-z0-9])");

    @Override
    public void text(String text, double x, double y, Style style) {
        surface.text(text.contains("CO2") ? CO2.matcher(text).replaceAll("CO₂") : text, x, y, style);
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
