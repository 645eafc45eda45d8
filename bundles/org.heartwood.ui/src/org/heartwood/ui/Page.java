package org.heartwood.ui;

import org.eclipse.swt.widgets.Control;

/** A page of the study editor. It is refreshed while it shows, and when it comes to show. */
public interface Page {
    Control control();

    void refresh(Session.Change change);

    default void focus() {
        control().setFocus();
    }

    /** The Edit menu's commands, while the page and not a text field has the focus. */
    default void copy() {}

    default void paste() {}

    default void delete() {}

    default void selectAll() {}
}
