package org.heartwood.ui.api;

import java.util.function.BooleanSupplier;

/** What the window gives a page or a view. Heartwood implements this, and may add methods. */
public interface PageSite {
    /** The ids of the View menu's commands that a page may handle. Those of the Edit menu are the platform's. */
    String ZOOM_IN = "org.heartwood.zoomIn";

    String ZOOM_OUT = "org.heartwood.zoomOut";
    String ZOOM_TO_FIT = "org.heartwood.zoomToFit";

    /** The page publishes its selection with {@link OpenStudy#select}. */
    OpenStudy study();

    /**
     * Handles a command, such as {@code IWorkbenchCommandConstants.EDIT_COPY}, while the page shows, its editor or view is the active
     * part, and the cursor is in no text field.
     *
     * @param enabled is asked whenever a menu opens or the command's key is pressed
     */
    void handle(String commandId, BooleanSupplier enabled, Runnable action);
}
