package org.heartwood.ui.diagram.internal;

import org.eclipse.draw2d.geometry.Point;
import org.eclipse.gef.editparts.ZoomManager;
import org.eclipse.swt.SWT;
import org.heartwood.diagram.Scene;
import org.heartwood.graphics.Box;

/** Zooming, by steps, to fit, and with the wheel around the pointer. */
final class Zoom {
    private static final double LEAST = 0.05;
    private static final double MOST = 3;
    private static final double STEP = 1.2;

    private final DiagramPage page;
    private final ZoomManager manager;

    Zoom(DiagramPage page, ZoomManager manager) {
        this.page = page;
        this.manager = manager;
        manager.setZoomLevels(new double[] {LEAST, 1, MOST});
        page.canvas().addListener(SWT.MouseVerticalWheel, event -> {
            if ((event.stateMask & SWT.MOD1) != 0) {
                event.doit = false;
                around(new Point(event.x, event.y), event.count > 0 ? STEP : 1 / STEP);
            }
        });
    }

    double level() {
        return manager.getZoom();
    }

    void onChange(Runnable listener) {
        manager.addZoomListener(level -> listener.run());
    }

    void set(double level) {
        manager.setZoom(level);
    }

    void step(boolean in) {
        set(level() * (in ? STEP : 1 / STEP));
    }

    /** Shows the whole diagram, but no larger than life and no smaller than {@code least}; then it shows the product. */
    void fit(double least) {
        Box extent = page.scene().extent();
        var size = page.canvas().getSize();
        double whole = Math.min((size.x - 4.0) / extent.width(), (size.y - 4.0) / extent.height());
        set(Math.max(least, Math.min(1, whole)));
        page.viewer.flush();
        page.canvas().scrollTo(0, 0);
        if (whole < least) {
            page.scene().nodes().stream()
                    .filter(node -> !node.face().footer().isEmpty())
                    .map(Scene.Node::box)
                    .forEach(box -> page.canvas()
                            .scrollTo(
                                    (int) Math.max(0, (box.right() + 40) * level() - size.x),
                                    box.bottom() * level() < size.y ? 0 : (int) (box.middle() * level()) - size.y / 2));
        }
    }

    private void around(Point pointer, double factor) {
        Point fixed = page.inScene(pointer);
        set(level() * factor);
        page.canvas().scrollTo((int) (fixed.x * level()) - pointer.x, (int) (fixed.y * level()) - pointer.y);
    }
}
