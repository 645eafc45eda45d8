package org.heartwood.report.chart;

import org.heartwood.graphics.Box;
import org.heartwood.graphics.Surface;
import org.heartwood.report.document.Picture;
import org.heartwood.report.layout.Drawing;

/** A PNG picture, in the middle of the page. */
public record Photograph(Picture.Png png) implements Drawing {
    private static final int HIGHEST = 200;

    @Override
    public int height(Surface surface, int width) {
        return (int) Math.ceil(png.height() * scale(width));
    }

    @Override
    public void paint(Surface surface, int width) {
        int own = (int) Math.ceil(png.width() * scale(width));
        surface.image(png.content(), new Box((width - own) / 2, 0, own, height(surface, width)));
    }

    private double scale(int width) {
        return Math.min(HIGHEST / (double) png.height(), width / (double) png.width());
    }
}
