package org.heartwood.app.internal;

import java.util.List;
import java.util.Objects;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IFolderLayout;
import org.eclipse.ui.IPageLayout;
import org.eclipse.ui.IPerspectiveFactory;
import org.heartwood.ui.editor.StudyView;
import org.heartwood.ui.views.DetailsView;
import org.heartwood.ui.views.FactorsView;
import org.heartwood.ui.views.FindingsView;
import org.heartwood.ui.views.FootprintView;

/** The editor, with the footprint above the details at its right. A wide screen has room for the factors at its left. */
public final class Perspective implements IPerspectiveFactory {
    private static final int WIDE = 1700;

    @Override
    public void createInitialLayout(@Nullable IPageLayout page) {
        IPageLayout layout = Objects.requireNonNull(page);
        String editor = layout.getEditorArea();
        boolean wide = Display.getCurrent().getPrimaryMonitor().getClientArea().width >= WIDE;
        IFolderLayout top = layout.createFolder("top", IPageLayout.RIGHT, wide ? 0.78f : 0.745f, editor);
        IFolderLayout bottom = layout.createFolder("bottom", IPageLayout.BOTTOM, wide ? 0.4f : 0.36f, "top");
        top.addView(FootprintView.ID);
        top.addView(FindingsView.ID);
        bottom.addView(DetailsView.ID);
        (wide ? layout.createFolder("left", IPageLayout.LEFT, 0.19f, editor) : bottom).addView(FactorsView.ID);
        bottom.addPlaceholder(StudyView.SHARED + ":*");
        List.of(FootprintView.ID, FindingsView.ID, DetailsView.ID, FactorsView.ID)
                .forEach(view -> layout.getViewLayout(view).setCloseable(false));
    }
}
