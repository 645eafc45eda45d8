package org.heartwood.ui.views;

import java.util.List;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.SessionPage;

/** A built-in contribution to {@code org.heartwood.ui.views}, which works on the whole session. */
abstract class SessionView implements PageFactory {
    /** Fills the parent, and returns what to do when the study changes. */
    abstract Consumer<Session.Change> create(Composite parent, Session shown);

    @Override
    public final Page create(Composite parent, PageSite site) {
        return new Shown(parent, create(parent, SessionPage.session(site)));
    }

    private record Shown(Control control, Consumer<Session.Change> listener) implements SessionPage {
        @Override
        public void refresh(Session.Change change) {
            listener.accept(change);
        }

        @Override
        public void refresh() {
            List.of(Session.Change.FIGURE, Session.Change.CALCULATED).forEach(listener);
        }
    }
}
