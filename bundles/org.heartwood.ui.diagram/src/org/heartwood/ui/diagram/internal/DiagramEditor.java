package org.heartwood.ui.diagram.internal;

import org.eclipse.gef.GraphicalViewer;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.ui.Page;
import org.heartwood.ui.Session;
import org.heartwood.ui.StudyEditor;

/** The study editor, completed with its diagram. */
public final class DiagramEditor extends StudyEditor {
    private @Nullable GraphicalViewer viewer;

    @Override
    protected Page createDiagram(@NonNull Composite parent, @NonNull Session session) {
        var page = new DiagramPage(parent, session);
        viewer = page.viewer;
        return page;
    }

    /** As any GEF editor does, for tools that work on its viewer. */
    @Override
    public <T> T getAdapter(Class<T> type) {
        return type == GraphicalViewer.class ? type.cast(viewer) : super.getAdapter(type);
    }
}
