package org.heartwood.ui.views;

import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.heartwood.edit.session.Outcome;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudyView;

/** Brings views to the front. */
public final class Views {
    private Views() {}

    public static Optional<IViewPart> show(String id, boolean focus) {
        return show(id, null, focus ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE);
    }

    /** A view of a user's plug-in, in a mode of {@link IWorkbenchPage#showView}. */
    public static void showUsers(String id, int mode) {
        show(StudyView.SHARED, id, mode);
    }

    private static Optional<IViewPart> show(String id, @Nullable String secondary, int mode) {
        try {
            return Optional.of(Ui.page().showView(id, secondary, mode));
        } catch (PartInitException e) {
            Ui.error(Outcome.describe(e));
            return Optional.empty();
        }
    }
}
