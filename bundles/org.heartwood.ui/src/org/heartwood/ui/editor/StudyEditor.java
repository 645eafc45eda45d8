package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.eclipse.core.runtime.IAdaptable;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.core.runtime.SafeRunner;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.handlers.IHandlerService;
import org.eclipse.ui.part.EditorPart;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;

/** The editor of one study: the pages of the extension point {@code org.heartwood.ui.pages}, over one session. */
public final class StudyEditor extends EditorPart implements ISaveablePart2 {
    private final List<PageKind> kinds = PageKind.all();
    private final Map<String, Page> pages = new HashMap<>();
    private @Nullable CTabFolder tabs;
    private @Nullable PageHandlers handlers;

    public Session session() {
        return Objects.requireNonNull(((StudyInput) getEditorInput()).session());
    }

    @Override
    public void init(@Nullable IEditorSite site, @Nullable IEditorInput input) {
        setSite(site);
        setInput(input);
        setPartName(session().name());
    }

    @Override
    public void createPartControl(@Nullable Composite parent) {
        Composite root = Ui.panel(Objects.requireNonNull(parent), 1, 0);
        ((GridLayout) root.getLayout()).verticalSpacing = 1;
        new VariantBar(root, session());
        var folder = Ui.named(new CTabFolder(root, SWT.BOTTOM | SWT.FLAT), "pages", text("pages"));
        tabs = folder;
        folder.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
        kinds.forEach(kind -> new CTabItem(folder, SWT.NONE).setText(tabText(kind.name())));
        folder.addListener(SWT.Selection, event -> show(shown()));
        new JobBar(folder, StudyWindow.of(getSite()).jobs());
        handlers = new PageHandlers(getSite().getService(IHandlerService.class), root);
        var selection = new StudySelection();
        selection.follow(session(), root);
        getSite().setSelectionProvider(selection);
        new ApprovalBar(root, session(), this);
        new SourcesBar(root, session());
        new NoticesBar(root, session());
        // Below the pages, so that what is being pointed at does not move when a notice appears.
        Label notice = Ui.named(Ui.label(root, "", 13, false, Colours.INK), "notice", text("notice"));
        notice.setBackground(Ui.colour(Colours.NOTE));
        notice.addListener(SWT.MouseDown, event -> session().notice(""));
        Ui.onDispose(root, session().listen(change -> changed(change, notice)));
        showNotice(notice);
        show(kinds.get(0).id());
    }

    /** A short name gets room to be clicked. With room around the long ones too, the tabs would not fit a small screen. */
    private static String tabText(String name) {
        return Ui.literal(name.length() < 5 ? " " + name + " " : name);
    }

    /** Brings the page of this id to the front. */
    public void show(String id) {
        CTabFolder folder = Objects.requireNonNull(tabs);
        PageHandlers commands = Objects.requireNonNull(handlers);
        int index = kinds.stream().map(PageKind::id).toList().indexOf(id);
        Page page = pages.computeIfAbsent(
                id, absent -> kinds.get(index).create(folder, commands.site(id, new SessionStudy(session()))));
        folder.getItem(index).setControl(page.control());
        folder.setSelection(index);
        commands.show(id);
        SafeRunner.run(page::refresh);
        setFocus();
    }

    /** The id of the page in front. */
    public String shown() {
        return kinds.get(Objects.requireNonNull(tabs).getSelectionIndex()).id();
    }

    public Page page() {
        return pages.get(shown());
    }

    /** Puts the cursor into one of the study's own fields, if the page in front has it. */
    public void focus(Field field) {
        if (page() instanceof SessionPage page) {
            page.focus(field);
        }
    }

    /** A page that is adaptable answers for the editor, as tools expect of one that has a GEF viewer. */
    @Override
    public <T> T getAdapter(@Nullable Class<T> type) {
        return pages.values().stream()
                .filter(IAdaptable.class::isInstance)
                .flatMap(page -> Stream.ofNullable(((IAdaptable) page).getAdapter(type)))
                .findFirst()
                .orElseGet(() -> super.getAdapter(type));
    }

    private void changed(Session.Change change, Label notice) {
        showNotice(notice);
        if (change == Session.Change.EDITED || change == Session.Change.SAVED) {
            setPartName(session().name());
            firePropertyChange(IEditorPart.PROP_DIRTY);
        }
        SessionPage.tell(page(), change);
    }

    private void showNotice(Label notice) {
        String text =
                session().notice().isEmpty() ? "" : " " + Ui.literal(session().notice());
        if (!text.equals(notice.getText()) || notice.getVisible() == text.isEmpty()) {
            notice.setText(text);
            notice.setVisible(!text.isEmpty());
            ((GridData) notice.getLayoutData()).exclude = text.isEmpty();
            notice.getParent().layout();
        }
    }

    @Override
    public void setFocus() {
        page().focus();
        CTabFolder folder = Objects.requireNonNull(tabs);
        // If the page has no control that takes the keyboard, another part would stay active.
        if (Stream.iterate(folder.getDisplay().getFocusControl(), Objects::nonNull, Control::getParent)
                .noneMatch(folder::equals)) {
            folder.forceFocus();
        }
    }

    @Override
    public boolean isDirty() {
        return session().isDirty();
    }

    @Override
    public boolean isSaveAsAllowed() {
        return true;
    }

    @Override
    public void doSave(@Nullable IProgressMonitor monitor) {
        Ui.commitTyping();
        if (!Saving.save(session()) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Ui.commitTyping();
        Saving.saveAs(session());
    }

    /** Saves here and answers NO, because the workbench would close the editor even after a save that failed. */
    @Override
    public int promptToSaveOnClose() {
        Ui.commitTyping();
        return Saving.mayClose(List.of(session())) ? NO : CANCEL;
    }

    @Override
    public void dispose() {
        session().close();
        super.dispose();
    }
}
