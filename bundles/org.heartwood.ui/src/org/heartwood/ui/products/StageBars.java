package org.heartwood.ui.products;

import java.util.List;
import java.util.Map;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Color;
import org.eclipse.swt.graphics.GC;
import org.eclipse.swt.graphics.Rectangle;
import org.heartwood.core.study.Stage;
import org.heartwood.edit.factory.ProductSummary;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;

/** Draws products' stages as stacked bars on one scale. Credits go left of zero, and an incomplete bar is pale and open-ended. */
final class StageBars {
    private static final int OPEN_END = 14;
    private static final int INSET = 4;

    private final double least;
    private final double most;

    StageBars(List<ProductSummary> products) {
        least = products.stream().mapToDouble(product -> sum(product, -1)).min().orElse(0);
        most = products.stream().mapToDouble(product -> sum(product, 1)).max().orElse(0);
    }

    private static double sum(ProductSummary product, int sign) {
        return product.stages().values().stream()
                .filter(value -> value * sign > 0)
                .mapToDouble(Double::doubleValue)
                .sum();
    }

    void paint(GC gc, Rectangle cell, ProductSummary product, boolean current) {
        double scale = most > least ? Math.max(0, cell.width - OPEN_END) / (most - least) : 0;
        double left = cell.x - least * scale;
        double right = left;
        int y = cell.y + INSET;
        int height = cell.height - 2 * INSET;
        Color background = gc.getBackground();
        Color foreground = gc.getForeground();
        for (Map.Entry<Stage, Double> stage : product.stages().entrySet()) {
            double length = stage.getValue() * scale;
            double from = length < 0 ? left + length : right;
            int colour = current ? Colours.of(stage.getKey()) : Colours.LINE;
            gc.setBackground(Ui.colour(product.complete() ? colour : Colours.tint(colour, 0.4)));
            gc.fillRectangle((int) from, y, (int) (from + Math.abs(length)) - (int) from, height);
            left += Math.min(0, length);
            right += Math.max(0, length);
        }
        if (!product.complete()) {
            gc.setForeground(Ui.colour(current ? Colours.MUTED : Colours.LINE));
            gc.setLineStyle(SWT.LINE_DOT);
            gc.drawLine((int) right, y, (int) right + OPEN_END, y);
            gc.drawLine((int) right, y + height - 1, (int) right + OPEN_END, y + height - 1);
            gc.setLineStyle(SWT.LINE_SOLID);
        }
        gc.setBackground(background);
        gc.setForeground(foreground);
    }
}
