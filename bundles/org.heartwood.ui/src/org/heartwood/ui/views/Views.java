package org.heartwood.ui.views;

import java.util.Optional;
import org.eclipse.ui.IViewPart;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.heartwood.edit.session.Outcome;
import org.heartwood.ui.Ui;

/** Brings views to the front. */
public final class Views {
    private Views() {}

    public static Optional<IViewPart> show(String id, boolean focus) {
        try {
            return Optional.of(
                    Ui.page().showView(id, null, focus ? IWorkbenchPage.VIEW_ACTIVATE : IWorkbenchPage.VIEW_VISIBLE));
        } catch (PartInitException e) {
            Ui.error(Outcome.describe(e));
            return Optional.empty();
        }
    }
}
