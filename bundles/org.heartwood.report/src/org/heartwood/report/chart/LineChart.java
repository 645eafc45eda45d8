package org.heartwood.report.chart;

import java.util.List;
import org.heartwood.core.display.Grouped;
import org.heartwood.graphics.Box;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface;
import org.heartwood.graphics.Surface.Stroke;
import org.heartwood.report.layout.Drawing;

/** Curves over one range, with a mark at each crossing. A curve has a gap where its value is NaN. */
public record LineChart(List<Double> xs, List<Curve> curves, List<Mark> marks, String xName) implements Drawing {
    private static final int PLOT = 190;
    private static final int LEFT = 60;

    public record Curve(Ink.Key key, List<Double> ys) {}

    public record Mark(double x, double y) {}

    private List<Ink.Key> keys() {
        return curves.stream().map(Curve::key).toList();
    }

    @Override
    public int height(Surface surface, int width) {
        return PLOT + 2 * Axis.HEIGHT + new Ink(surface).legend(keys(), 0, width, false);
    }

    @Override
    public void paint(Surface surface, int width) {
        var ink = new Ink(surface);
        Axis x = Axis.over(xs.stream().mapToDouble(Double::doubleValue), LEFT, width - 20);
        Axis y = Axis.over(
                curves.stream().flatMap(curve -> curve.ys.stream()).mapToDouble(Double::doubleValue), PLOT - 22, 10);
        x.paint(ink, 0, PLOT);
        for (double tick : y.ticks(36)) {
            ink.line(Stroke.solid(Colours.OUTSIDE, 1), LEFT, y.at(tick), x.end(), y.at(tick));
            ink.right(Grouped.brief(tick), LEFT - 8, y.at(tick), Ink.SMALL);
        }
        ink.line(Stroke.solid(Colours.MUTED, 1), LEFT, 0, LEFT, PLOT, x.end(), PLOT);
        if (y.isCut()) {
            ink.cut(LEFT, PLOT - 10, 6, -2);
        }
        for (Curve curve : curves) {
            for (int i = 1; i < xs.size(); i++) {
                if (Double.isFinite(curve.ys.get(i - 1) + curve.ys.get(i))) {
                    ink.line(
                            Stroke.solid(curve.key.colour(), 2),
                            x.at(xs.get(i - 1)),
                            y.at(curve.ys.get(i - 1)),
                            x.at(xs.get(i)),
                            y.at(curve.ys.get(i)));
                }
            }
        }
        marks.forEach(mark -> surface.box(
                new Box((int) x.at(mark.x) - 4, (int) y.at(mark.y) - 4, 9, 9),
                4,
                Colours.PAPER,
                Stroke.solid(Colours.INK, 2)));
        ink.centre(ink.fit(xName, width - LEFT, Ink.LABEL), (LEFT + x.end()) / 2, PLOT + 1.5 * Axis.HEIGHT, Ink.LABEL);
        ink.legend(keys(), PLOT + 2 * Axis.HEIGHT, width, true);
    }
}
