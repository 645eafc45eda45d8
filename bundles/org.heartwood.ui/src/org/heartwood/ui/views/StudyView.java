package org.heartwood.ui.views;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Consumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.part.ViewPart;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StudySelection;
import org.heartwood.ui.editor.StudyWindow;

/** A view of the study in front. Its content is made anew when another study comes to the front. */
abstract class StudyView extends ViewPart {
    private final String titleKey;
    private final IPartListener2 parts = new IPartListener2() {
        @Override
        public void partBroughtToTop(@Nullable IWorkbenchPartReference part) {
            followLater();
        }

        @Override
        public void partActivated(@Nullable IWorkbenchPartReference part) {
            followLater();
        }

        @Override
        public void partClosed(@Nullable IWorkbenchPartReference part) {
            followLater();
        }
    };
    private final StudySelection selection = new StudySelection();
    private @Nullable Composite holder;
    private Optional<Session> session = Optional.empty();

    StudyView(String titleKey) {
        this.titleKey = titleKey;
    }

    /** Fills the parent, and returns what to do when the study changes. */
    abstract Consumer<Session.Change> create(Composite parent, Session shown);

    @Override
    public final void createPartControl(@Nullable Composite parent) {
        setPartName(Ui.text(titleKey));
        holder = parent;
        getSite().setSelectionProvider(selection);
        getSite().getPage().addPartListener(parts);
        rebuild();
        followLater();
    }

    private void followLater() {
        Display.getCurrent().asyncExec(this::follow);
    }

    final void follow() {
        Composite parent = holder;
        if (parent == null || parent.isDisposed() || PlatformUI.getWorkbench().isClosing()) {
            return;
        }
        Optional<Session> front = StudyWindow.of(getSite()).session();
        if (!front.equals(session)) {
            session = front;
            rebuild();
        }
    }

    private void rebuild() {
        Composite parent = Objects.requireNonNull(holder);
        Arrays.stream(parent.getChildren()).forEach(Control::dispose);
        setPartName(Ui.text(titleKey));
        if (session.isEmpty()) {
            Ui.label(Ui.panel(parent, 1, 12), Ui.text(titleKey + ".empty"), 12, false, Colours.MUTED);
        } else {
            var content = new Composite(parent, SWT.NONE);
            content.setLayout(new FillLayout());
            Consumer<Session.Change> listener = create(content, session.get());
            Ui.onDispose(content, session.get().listen(listener));
            selection.follow(session.get(), content);
            List.of(Session.Change.FIGURE, Session.Change.CALCULATED).forEach(listener);
        }
        parent.layout(true, true);
    }

    @Override
    public final void setFocus() {
        Objects.requireNonNull(holder).setFocus();
    }

    @Override
    public final void dispose() {
        getSite().getPage().removePartListener(parts);
        super.dispose();
    }
}
