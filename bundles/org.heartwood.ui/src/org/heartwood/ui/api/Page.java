package org.heartwood.ui.api;

import org.eclipse.swt.widgets.Control;

/** What a page of the study editor, or a view, shows of one study. It lives until its control is disposed of. */
public interface Page {
    /** The control that holds all of it. */
    Control control();

    /** Called when the page comes to show and, while it shows, after each edit, result and change of selection. */
    void refresh();

    /** Called when it is to take the keyboard. */
    default void focus() {
        control().setFocus();
    }
}
