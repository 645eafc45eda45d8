package org.heartwood.ui.diagram.internal;

import java.util.List;
import java.util.function.BiConsumer;
import org.eclipse.draw2d.Graphics;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.Path;
import org.heartwood.diagram.Sizes;
import org.heartwood.diagram.paint.Detail;
import org.heartwood.diagram.paint.Painter;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.ui.Ui;

/** The painter's surface on Draw2d's graphics. */
final class GraphicsSurface implements Surface {
    /** Type of fewer pixels on the screen cannot be read, and leaving it out keeps a large diagram quick. */
    private static final double SMALLEST_LEGIBLE = 3;

    /** How much of its colour is left to what is faded. */
    private static final double FADED = 0.28;
    /** In pixels: how far the straight pieces that stand for a curve may stray from it. */
    private static final float FLATNESS = 0.1f;

    private static final boolean CAIRO = SWT.getPlatform().equals("gtk");

    private final Graphics graphics;
    private final double scale;
    private final boolean faded;

    /** What can be seen, with room for the widest stroke. */
    private final Box sight;

    private GraphicsSurface(Graphics graphics, double scale, boolean faded) {
        this.graphics = graphics;
        this.scale = scale;
        this.faded = faded;
        sight = RootPart.box(graphics.getClip(new Rectangle())).grown(Sizes.WIDEST_EDGE);
    }

    /** For the editor. */
    static void paint(Graphics graphics, double zoom, BiConsumer<Painter, Surface> what) {
        paint(graphics, Detail.at(zoom), zoom, false, what);
    }

    /** {@code scale} is the one that the graphics have. */
    static void paint(
            Graphics graphics, Detail detail, double scale, boolean faded, BiConsumer<Painter, Surface> what) {
        graphics.pushState();
        graphics.setAntialias(SWT.ON);
        var surface = new GraphicsSurface(graphics, scale, faded);
        what.accept(new Painter(surface, detail), surface);
        graphics.popState();
    }

    private Color colour(int rgb) {
        return Ui.colour(faded ? Colours.tint(rgb, FADED) : rgb);
    }

    @Override
    public void box(@NonNull Box box, int radius, int fill, @NonNull Stroke stroke) {
        if (!sight.overlaps(box)) {
            return;
        }
        if (radius == 0 && fill != NONE && stroke.colour() == NONE) {
            graphics.setBackgroundColor(colour(fill));
            graphics.fillRectangle(box.x(), box.y(), box.width(), box.height());
            return;
        }
        int units = units(stroke);
        var path = new Path(null);
        float x = box.x() * units;
        float y = box.y() * units;
        float right = box.right() * units;
        float bottom = box.bottom() * units;
        float round = radius * units;
        // 0.45 of the radius from the corner makes a cubic follow a quarter circle.
        float pull = round * 0.45f;
        path.moveTo(x + round, y);
        path.lineTo(right - round, y);
        path.cubicTo(right - pull, y, right, y + pull, right, y + round);
        path.lineTo(right, bottom - round);
        path.cubicTo(right, bottom - pull, right - pull, bottom, right - round, bottom);
        path.lineTo(x + round, bottom);
        path.cubicTo(x + pull, bottom, x, bottom - pull, x, bottom - round);
        path.lineTo(x, y + round);
        path.cubicTo(x, y + pull, x + pull, y, x + round, y);
        path.close();
        draw(path, fill, stroke);
    }

    @Override
    public void curve(@NonNull List<Double> points, @NonNull Stroke stroke) {
        int units = units(stroke);
        Path path = null;
        boolean joined = false;
        for (int i = 0; i + 7 < points.size(); i += 6) {
            float fromX = points.get(i).floatValue();
            float fromY = points.get(i + 1).floatValue();
            float toX = points.get(i + 6).floatValue();
            float toY = points.get(i + 7).floatValue();
            // A segment lies between its ends; a long edge is mostly out of sight.
            boolean inSight = Math.max(fromX, toX) >= sight.x()
                    && Math.min(fromX, toX) <= sight.right()
                    && Math.max(fromY, toY) >= sight.y()
                    && Math.min(fromY, toY) <= sight.bottom();
            // Dashes keep their places only if a curve is always drawn from its start.
            if (inSight || stroke.dashed()) {
                path = path == null ? new Path(null) : path;
                if (!joined) {
                    path.moveTo(fromX * units, fromY * units);
                }
                if (fromX == toX || fromY == toY) {
                    path.lineTo(toX * units, toY * units);
                } else {
                    path.cubicTo(
                            points.get(i + 2).floatValue() * units,
                            points.get(i + 3).floatValue() * units,
                            points.get(i + 4).floatValue() * units,
                            points.get(i + 5).floatValue() * units,
                            toX * units,
                            toY * units);
                }
            }
            joined = inSight || stroke.dashed();
        }
        if (path != null) {
            draw(path, NONE, stroke);
        }
    }

    @Override
    public void polygon(int fill, double @NonNull ... points) {
        var path = new Path(null);
        path.moveTo((float) points[0], (float) points[1]);
        for (int i = 2; i < points.length; i += 2) {
            path.lineTo((float) points[i], (float) points[i + 1]);
        }
        path.close();
        draw(path, fill, Stroke.NO);
    }

    /** How many of a path's units make a pixel. Draw2d has only whole widths, so a stroke such as 1.5 is drawn in half pixels. */
    private static int units(Stroke stroke) {
        return Math.round(2 * stroke.width()) % 2 == 0 ? 1 : 2;
    }

    private void draw(Path path, int fill, Stroke stroke) {
        int units = units(stroke);
        boolean plain = units == 1 && !stroke.dashed() && stroke.opacity() == 1;
        if (!plain) {
            graphics.pushState();
            graphics.scale(1.0 / units);
        }
        if (fill != NONE) {
            graphics.setBackgroundColor(colour(fill));
            graphics.fillPath(path);
        }
        if (stroke.colour() != NONE) {
            graphics.setForegroundColor(colour(stroke.colour()));
            graphics.setLineWidth(Math.max(1, (int) Math.round(stroke.width() * units)));
            if (stroke.dashed()) {
                // As in SVG.
                graphics.setLineDash(new int[] {6 * units, 4 * units});
            } else {
                graphics.setLineStyle(SWT.LINE_SOLID);
            }
            graphics.setAlpha((int) (255 * stroke.opacity()));
            // Cairo takes a curve outside the clip for a straight line, and would move the dashes after it.
            Path outline = stroke.dashed() && CAIRO ? new Path(null, path, FLATNESS) : path;
            graphics.drawPath(outline);
            if (outline != path) {
                outline.dispose();
            }
        }
        if (!plain) {
            graphics.popState();
        }
        path.dispose();
    }

    @Override
    public void text(@NonNull String text, double x, double y, @NonNull Style style) {
        if (style.size() * scale >= SMALLEST_LEGIBLE
                && !text.isEmpty()
                && y + style.size() >= sight.y()
                && y - style.size() <= sight.bottom()
                && x <= sight.right()) {
            Lettering lettering = Lettering.of(style);
            graphics.setFont(lettering.font());
            graphics.setForegroundColor(colour(style.colour()));
            graphics.drawString(text, (int) Math.round(x), (int) Math.round(y - lettering.extent(text).y / 2.0));
        }
    }

    @Override
    public double width(@NonNull String text, @NonNull Style style) {
        return Lettering.of(style).extent(text).x;
    }
}
