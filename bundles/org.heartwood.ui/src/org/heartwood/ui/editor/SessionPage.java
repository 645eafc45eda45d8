package org.heartwood.ui.editor;

import java.util.List;
import org.heartwood.core.study.Field;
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

    /** Tells any page of a change. A plug-in's hears only of those that the API shows. */
    static void tell(Page page, Session.Change change) {
        if (page instanceof SessionPage builtIn) {
            builtIn.refresh(change);
        } else if (change == Session.Change.EDITED
                || change == Session.Change.CALCULATED
                || change == Session.Change.SELECTED) {
            page.refresh();
        }
    }

    /** Called only while the page shows. */
    void refresh(Session.Change change);

    /** Puts the cursor into one of the study's own fields, if the page has it. */
    default void focus(Field field) {}

    /** A page that comes to show may have missed any change. */
    @Override
    default void refresh() {
        List.of(Session.Change.EDITED, Session.Change.CALCULATED, Session.Change.DRAWN, Session.Change.SELECTED)
                .forEach(this::refresh);
    }
}
