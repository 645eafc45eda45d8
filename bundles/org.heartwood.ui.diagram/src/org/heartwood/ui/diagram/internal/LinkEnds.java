package org.heartwood.ui.diagram.internal;

import java.util.List;
import org.eclipse.draw2d.ConnectionLocator;
import org.eclipse.draw2d.geometry.Point;
import org.eclipse.draw2d.geometry.PointList;
import org.eclipse.gef.ConnectionEditPart;
import org.eclipse.gef.DragTracker;
import org.eclipse.gef.Handle;
import org.eclipse.gef.editpolicies.ConnectionEndpointEditPolicy;
import org.eclipse.gef.handles.ConnectionEndHandle;
import org.eclipse.gef.handles.ConnectionHandle;
import org.eclipse.gef.tools.ConnectionEndpointTracker;

/** The handles by which a selected link is reconnected. */
final class LinkEnds extends ConnectionEndpointEditPolicy {
    /** The first handle keeps this far from the link's start, where a drag from the port draws a new link. */
    private static final int CLEAR_OF_PORT = 20;

    @Override
    protected List<Handle> createSelectionHandles() {
        return List.of(new ConnectionEndHandle((ConnectionEditPart) getHost()), new StartHandle());
    }

    private Point clearOfPort(PointList points) {
        // A handle keeps its size on the screen when the diagram is made smaller.
        double zoom =
                Math.min(1, ((RootPart) getHost().getRoot()).getZoomManager().getZoom());
        for (int i = 1; i < points.size() - 1; i++) {
            if (points.getPoint(i).getDistance(points.getFirstPoint()) * zoom >= CLEAR_OF_PORT) {
                return points.getPoint(i);
            }
        }
        return points.getMidpoint();
    }

    private final class StartHandle extends ConnectionHandle {
        StartHandle() {
            setOwner((ConnectionEditPart) getHost());
            setLocator(new ConnectionLocator(getConnection()) {
                @Override
                protected Point getLocation(PointList points) {
                    return clearOfPort(points);
                }
            });
        }

        @Override
        protected DragTracker createDragTracker() {
            var tracker = new ConnectionEndpointTracker((ConnectionEditPart) getOwner());
            tracker.setCommandName(REQ_RECONNECT_SOURCE);
            tracker.setDefaultCursor(getCursor());
            return tracker;
        }
    }
}
