package org.heartwood.ui.editor;

import java.util.List;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageSite;

/**
 * A built-in page, which works on the whole {@link Session} and is told what kind of change has happened. Its factory gets the
 * session with {@link #session(PageSite)}. It publishes its selection with {@link Session#select}, and handles commands with
 * {@link PageSite#handle}.
 */
public interface SessionPage extends Page {
    static Session session(PageSite site) {
        return ((SessionStudy) site.study()).session();
    }

    /** Called only while the page shows. */
    void refresh(Session.Change change);

    /** A page that comes to show may have missed any change. */
    @Override
    default void refresh() {
        List.of(Session.Change.EDITED, Session.Change.CALCULATED, Session.Change.DRAWN, Session.Change.SELECTED)
                .forEach(this::refresh);
    }
}
