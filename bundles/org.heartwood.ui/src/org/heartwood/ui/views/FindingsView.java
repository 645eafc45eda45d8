package org.heartwood.ui.views;

import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.edit.session.Session;

/** What is left to do, in all the study's products. */
public final class FindingsView extends SessionView {
    public static final String ID = "org.heartwood.findings";

    @Override
    Consumer<Session.Change> create(Composite parent, Session session) {
        new ToDoList(parent, session, "findings", true);
        // The list follows the study by itself.
        return change -> {};
    }
}
