package org.heartwood.ui.diagram.internal;

import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.ui.Page;
import org.heartwood.ui.Session;
import org.heartwood.ui.StudyEditor;

/** The study editor, completed with its diagram. */
public final class DiagramEditor extends StudyEditor {
    @Override
    protected Page createDiagram(@NonNull Composite parent, @NonNull Session session) {
        return new DiagramPage(parent, session);
    }
}
