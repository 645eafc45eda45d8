package org.heartwood.ui.editor;

import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.FillLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IPartListener2;
import org.eclipse.ui.IWorkbenchPartReference;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.ViewPart;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;

/**
 * Shows a contribution to {@code org.heartwood.ui.views}, which is made anew when another study comes to the front. A built-in
 * one has an Eclipse view of its own id. Those of plug-ins share {@link #SHARED}, with their own id as the secondary one.
 */
public final class StudyView extends ViewPart {
    public static final String SHARED = "org.heartwood.view";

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

    /** Empty if the stored layout has this view and its plug-in is gone. */
    private Optional<PageKind> kind = Optional.empty();

    private Optional<Page> page = Optional.empty();

    public Optional<PageFactory> factory() {
        return kind.map(PageKind::factory);
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        String id = Objects.requireNonNullElse(
                getViewSite().getSecondaryId(), getSite().getId());
        kind = StudyWindow.of(getSite()).views().stream()
                .filter(each -> each.id().equals(id))
                .findFirst();
        kind.map(PageKind::name).ifPresent(this::setPartName);
        holder = parent;
        getSite().setSelectionProvider(selection);
        getSite().getPage().addPartListener(parts);
        rebuild();
        followLater();
    }

    private void followLater() {
        Display.getCurrent().asyncExec(this::follow);
    }

    /** Turns to the study in front without waiting. */
    public void follow() {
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
        page = Optional.empty();
        if (session.isEmpty() || kind.isEmpty()) {
            Ui.label(Ui.panel(parent, 1, 12), kind.map(PageKind::whenEmpty).orElse(""), 12, false, Colours.MUTED);
        } else {
            fill(parent, kind.get(), session.get());
        }
        parent.layout(true, true);
    }

    private void fill(Composite parent, PageKind shown, Session study) {
        var content = new Composite(parent, SWT.NONE);
        content.setLayout(new FillLayout());
        var handlers = new PageHandlers(getSite().getService(IHandlerService.class), content);
        Page made = shown.create(content, handlers.site(shown.id(), new SessionStudy(study)));
        page = Optional.of(made);
        handlers.show(shown.id());
        Ui.onDispose(content, () -> handlers.show(""));
        Ui.onDispose(content, study.listen(change -> SessionPage.tell(made, change)));
        selection.follow(study, content);
        made.refresh();
    }

    @Override
    public void setFocus() {
        page.ifPresentOrElse(Page::focus, Objects.requireNonNull(holder)::setFocus);
    }

    @Override
    public void dispose() {
        getSite().getPage().removePartListener(parts);
        super.dispose();
    }
}
