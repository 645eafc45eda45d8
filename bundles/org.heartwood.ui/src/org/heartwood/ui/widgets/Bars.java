package org.heartwood.ui.widgets;

import java.util.List;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Canvas;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.graphics.Colours;
import org.heartwood.graphics.Shortened;
import org.heartwood.graphics.Surface;
import org.heartwood.ui.Ui;

/** A horizontal bar chart with its figures. A bar is chosen by mouse or by the arrow keys. */
public final class Bars extends Canvas {
    private static final int ROW = 22;

    /** A row with no colour is a total, and has no bar. */
    public record Bar(
            String label, double value, String figure, String percent, int colour, boolean strong, Runnable chosen) {}

    private List<Bar> bars = List.of();
    private int current = -1;

    public Bars(Composite parent, String id, String spoken) {
        super(parent, SWT.DOUBLE_BUFFERED);
        Ui.named(this, id, spoken);
        setBackground(Ui.colour(Colours.PAPER));
        GridDataFactory.fillDefaults().grab(true, false).applyTo(this);
        addListener(SWT.Paint, event -> paint(event.gc));
        addListener(SWT.MouseDown, event -> choose(event.y / ROW));
        addListener(
                SWT.MouseMove,
                event -> setToolTipText(
                        event.y >= 0 && event.y / ROW < bars.size()
                                ? Ui.literal(bars.get(event.y / ROW).label)
                                : null));
        addListener(
                SWT.KeyDown,
                event -> choose(
                        current + (event.keyCode == SWT.ARROW_DOWN ? 1 : event.keyCode == SWT.ARROW_UP ? -1 : 0)));
        addListener(
                SWT.Traverse,
                event -> event.doit =
                        event.detail == SWT.TRAVERSE_TAB_NEXT || event.detail == SWT.TRAVERSE_TAB_PREVIOUS);
        addListener(SWT.FocusOut, event -> redraw());
    }

    public List<Bar> bars() {
        return bars;
    }

    public void show(List<Bar> newBars) {
        bars = newBars;
        redraw();
    }

    @Override
    public Point computeSize(int width, int height, boolean changed) {
        return new Point(width == SWT.DEFAULT ? 120 : width, ROW * bars.size());
    }

    private void choose(int row) {
        if (row >= 0 && row < bars.size()) {
            current = row;
            setFocus();
            redraw();
            bars.get(row).chosen.run();
        }
    }

    /** Each bar lies under its label, so that a narrow view has room for both. */
    private void paint(GC gc) {
        int width = getClientArea().width;
        double least = Math.min(
                0,
                bars.stream()
                        .filter(bar -> bar.colour != Surface.NONE)
                        .mapToDouble(Bar::value)
                        .min()
                        .orElse(0));
        double most = Math.max(
                0,
                bars.stream()
                        .filter(bar -> bar.colour != Surface.NONE)
                        .mapToDouble(Bar::value)
                        .max()
                        .orElse(0));
        gc.setFont(Ui.font(12, true));
        int percents = gc.textExtent("-100.0%").x;
        int room = width
                - percents
                - 10
                - bars.stream()
                        .mapToInt(bar -> gc.textExtent(bar.figure).x)
                        .max()
                        .orElse(0);
        double scale = most == least ? 0 : (room - 4) / (most - least);
        for (int i = 0; i < bars.size(); i++) {
            Bar bar = bars.get(i);
            int y = i * ROW;
            if (bar.colour != Surface.NONE) {
                int length = (int) Math.round(Math.abs(bar.value) * scale);
                int x = (int) Math.round((Math.min(0, bar.value) - least) * scale);
                gc.setBackground(Ui.colour(Colours.tint(bar.colour, 0.3)));
                gc.fillRectangle(x, y + 2, length, ROW - 4);
                gc.setBackground(Ui.colour(bar.colour));
                gc.fillRectangle(0, y + 2, 3, ROW - 4);
            }
            gc.setFont(Ui.font(12, bar.strong));
            gc.setForeground(Ui.colour(bar.colour == Surface.NONE && !bar.strong ? Colours.MUTED : Colours.INK));
            int top = y + (ROW - gc.getFontMetrics().getHeight()) / 2;
            gc.drawString(Shortened.fit(bar.label, room - 8, text -> gc.stringExtent(text).x), 7, top, true);
            gc.drawString(bar.figure, width - percents - 4 - gc.textExtent(bar.figure).x, top, true);
            gc.setForeground(Ui.colour(Colours.MUTED));
            gc.drawString(bar.percent, width - 2 - gc.textExtent(bar.percent).x, top, true);
            if (i == current && isFocusControl()) {
                gc.setForeground(Ui.colour(Colours.SELECTION));
                gc.drawRectangle(0, y, width - 1, ROW - 1);
            }
        }
    }
}
