package org.heartwood.app.internal;

import java.util.List;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.preferences.InstanceScope;
import org.eclipse.ui.IViewReference;
import org.eclipse.ui.IWorkbenchPage;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.heartwood.ui.editor.StudyView;
import org.heartwood.ui.editor.StudyWindow;
import org.heartwood.ui.views.Views;
import org.osgi.service.prefs.BackingStoreException;
import org.osgi.service.prefs.Preferences;

/** Keeps the layout in step with the views of the user's plug-ins. */
final class PluginViews {
    private PluginViews() {}

    static List<PageKind> of(StudyWindow window) {
        return window.views().stream().filter(PageKind::isUsers).toList();
    }

    /** Closes those whose plug-in is gone, and opens the new ones. One that the user has closed stays closed. */
    static void restore(StudyWindow window) {
        List<String> ids = of(window).stream().map(PageKind::id).toList();
        for (IViewReference view : Ui.page().getViewReferences()) {
            if (view.getId().startsWith(StudyView.SHARED) && !ids.contains(view.getSecondaryId())) {
                offered().remove(view.getSecondaryId());
                Ui.page().hideView(view);
            }
        }
        ids.stream().filter(id -> !offered().getBoolean(id, false)).forEach(PluginViews::open);
    }

    static void openAll(StudyWindow window) {
        of(window).forEach(view -> open(view.id()));
    }

    private static void open(String id) {
        offered().putBoolean(id, true);
        Views.showUsers(id, IWorkbenchPage.VIEW_CREATE);
    }

    /** At quitting, when the layout is stored too. */
    static void store() {
        try {
            offered().flush();
        } catch (BackingStoreException e) {
            ILog.of(PluginViews.class).warn("The list of the plug-ins' views cannot be stored", e);
        }
    }

    /** The views that have been opened once. */
    private static Preferences offered() {
        return InstanceScope.INSTANCE.getNode("org.heartwood.app").node("views");
    }
}
