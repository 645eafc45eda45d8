package org.heartwood.report.chart;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.heartwood.core.display.Grouped;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Surface.Stroke;

/** Maps the values from {@code min} to {@code max} onto the pixels from {@code start} to {@code end}. */
record Axis(double min, double max, double start, double end) {
    static final int HEIGHT = 20;

    /** Over all the finite values. With none, or only one, it still has a length. */
    static Axis over(DoubleStream values, double start, double end) {
        DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
        double min = range.getCount() == 0 ? 0 : range.getMin();
        double max = range.getCount() == 0 ? 0 : range.getMax();
        double margin = max - min > 1e-9 * Math.abs(max) ? 0 : max == 0 ? 1 : Math.abs(max) / 10;
        return new Axis(min - margin, max + margin, start, end);
    }

    boolean isCut() {
        return min > 0 || max < 0;
    }

    double at(double value) {
        return start + (end - start) * (value - min) / (max - min);
    }

    /** The widest apart that give three values, and one on each side of zero if the axis reaches there. */
    List<Double> ticks() {
        return IntStream.of(70, 50)
                .mapToObj(this::ticks)
                .filter(ticks ->
                        ticks.size() > 2 && ticks.get(0) < 0 == min < 0 && ticks.get(ticks.size() - 1) > 0 == max > 0)
                .findFirst()
                .orElseGet(() -> ticks(40));
    }

    /** Round values, about so many pixels apart. */
    List<Double> ticks(int spacing) {
        double rough = (max - min) / Math.max(2, Math.abs(end - start) / spacing);
        double power = Math.pow(10, Math.floor(Math.log10(rough)));
        double step = power * (rough > 5 * power ? 10 : rough > 2 * power ? 5 : rough > power ? 2 : 1);
        return LongStream.rangeClosed((long) Math.ceil(min / step), (long) Math.floor(max / step))
                .mapToObj(tick -> tick * step)
                .toList();
    }

    /** Vertical grid lines with their values below. */
    void paint(Ink ink, int top, int bottom) {
        paint(ink, top, bottom, ticks(70));
    }

    void paint(Ink ink, int top, int bottom, List<Double> ticks) {
        for (double tick : ticks) {
            ink.line(Stroke.solid(tick == 0 ? Colours.MUTED : Colours.OUTSIDE, 1), at(tick), top, at(tick), bottom);
            ink.centre(Grouped.brief(tick), at(tick), bottom + HEIGHT / 2.0, Ink.SMALL);
        }
    }
}
