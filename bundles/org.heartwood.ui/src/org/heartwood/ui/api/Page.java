package org.heartwood.ui.api;

import org.eclipse.swt.widgets.Control;
import org.heartwood.core.study.Field;

/** A page of the study editor. It lives until its control is disposed of. */
public interface Page {
    Control control();

    /** Called when the page comes to show and, while it shows, after each edit, result and change of selection. */
    void refresh();

    default void focus() {
        control().setFocus();
    }

    /** Puts the cursor into one of the study's own fields, if the page has it. */
    default void focus(Field field) {}
}
