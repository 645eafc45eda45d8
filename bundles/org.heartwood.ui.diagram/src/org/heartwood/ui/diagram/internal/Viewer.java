package org.heartwood.ui.diagram.internal;

import org.eclipse.draw2d.DeferredUpdateManager;
import org.eclipse.draw2d.IFigure;
import org.eclipse.draw2d.LightweightSystem;
import org.eclipse.draw2d.geometry.Rectangle;
import org.eclipse.gef.EditDomain;
import org.eclipse.gef.ui.parts.DomainEventDispatcher;
import org.eclipse.gef.ui.parts.ScrollingGraphicalViewer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.dnd.DND;
import org.eclipse.swt.dnd.DropTarget;

/**
 * GEF's viewer, which ignores what changes out of sight. Draw2d repaints one rectangle around all that has changed, and
 * would stretch it to the corner of the canvas for a part that is not on it.
 */
final class Viewer extends ScrollingGraphicalViewer {
    /** Draw2d takes a tooltip down only when the pointer moves, and lets only a dispatcher reach it. */
    private final class Dispatcher extends DomainEventDispatcher {
        Dispatcher(EditDomain domain) {
            super(domain, Viewer.this);
        }

        void hideToolTip() {
            getToolTipHelper().updateToolTip(null, null, 0, 0);
        }
    }

    private @Nullable Dispatcher dispatcher;

    @Override
    public void setEditDomain(EditDomain domain) {
        super.setEditDomain(domain);
        dispatcher = new Dispatcher(domain);
        getLightweightSystem().setEventDispatcher(dispatcher);
    }

    @Override
    protected @Nullable DomainEventDispatcher getEventDispatcher() {
        return dispatcher;
    }

    /** Without DROP_DEFAULT, which GEF's own target lacks, a drag with no key held looks like one with Shift. */
    @Override
    protected void refreshDropTargetAdapter() {
        if (getControl() != null
                && getDropTarget() == null
                && !getDelegatingDropAdapter().isEmpty()) {
            setDropTarget(new DropTarget(getControl(), DND.DROP_COPY | DND.DROP_MOVE | DND.DROP_DEFAULT));
        }
        super.refreshDropTargetAdapter();
    }

    /** For when what it tells of may have gone from under the pointer. */
    void hideToolTip() {
        if (getEventDispatcher() instanceof Dispatcher own) {
            own.hideToolTip();
        }
    }

    @Override
    protected LightweightSystem createLightweightSystem() {
        var system = new LightweightSystem();
        system.setUpdateManager(new DeferredUpdateManager() {
            @Override
            public synchronized void addDirtyRegion(IFigure figure, int x, int y, int width, int height) {
                var onCanvas = new Rectangle(x, y, width, height);
                figure.translateToAbsolute(onCanvas);
                if (onCanvas.intersects(system.getRootFigure().getBounds())) {
                    super.addDirtyRegion(figure, x, y, width, height);
                }
            }
        });
        return system;
    }
}
