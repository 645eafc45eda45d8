package org.heartwood.ui;

import static org.heartwood.ui.Ui.text;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.IDialogConstants;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.CTabFolder;
import org.eclipse.swt.custom.CTabItem;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.layout.GridLayout;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.ui.IEditorInput;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IEditorSite;
import org.eclipse.ui.ISaveablePart2;
import org.eclipse.ui.part.EditorPart;
import org.heartwood.core.text.Keys;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.pages.ComparePage;
import org.heartwood.ui.pages.InventoryPage;
import org.heartwood.ui.pages.ReportPage;
import org.heartwood.ui.pages.ResultsPage;
import org.heartwood.ui.pages.SensitivityPage;
import org.heartwood.ui.pages.StudyPage;

/** The editor of one study: its pages over one session. The diagram page comes from the bundle that has GEF. */
public abstract class StudyEditor extends EditorPart implements ISaveablePart2 {
    /** The pages, in the order of their tabs. */
    public enum Tab {
        DIAGRAM,
        INVENTORY,
        STUDY,
        RESULTS,
        COMPARE,
        SENSITIVITY,
        REPORT
    }

    private final Map<Tab, Page> pages = new EnumMap<>(Tab.class);
    private @Nullable CTabFolder tabs;

    protected abstract Page createDiagram(Composite parent, Session session);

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
        GridDataFactory.fillDefaults().grab(true, true).applyTo(folder);
        for (Tab tab : Tab.values()) {
            new CTabItem(folder, SWT.NONE).setText("  " + text("page." + Keys.of(tab)) + "  ");
        }
        folder.addListener(SWT.Selection, event -> show(Tab.values()[folder.getSelectionIndex()]));
        new NoticesBar(root, session());
        // Below the pages, so that what is being pointed at does not move when a notice appears.
        Label notice = Ui.named(Ui.label(root, "", 13, false, Colours.INK), "notice", text("notice"));
        notice.setBackground(Ui.colour(Colours.NOTE));
        notice.addListener(SWT.MouseDown, event -> session().notice(""));
        session().listen(root, change -> changed(change, notice));
        showNotice(notice);
        show(Tab.DIAGRAM);
    }

    public void show(Tab tab) {
        CTabFolder folder = Objects.requireNonNull(tabs);
        Page page = pages.computeIfAbsent(tab, absent -> switch (tab) {
            case DIAGRAM -> createDiagram(folder, session());
            case INVENTORY -> new InventoryPage(folder, session());
            case STUDY -> new StudyPage(folder, session());
            case RESULTS -> new ResultsPage(folder, session());
            case COMPARE -> new ComparePage(folder, session());
            case SENSITIVITY -> new SensitivityPage(folder, session());
            case REPORT -> new ReportPage(folder, session());
        });
        folder.getItem(tab.ordinal()).setControl(page.control());
        folder.setSelection(tab.ordinal());
        List.of(Session.Change.EDITED, Session.Change.CALCULATED, Session.Change.SELECTED)
                .forEach(page::refresh);
        page.focus();
    }

    public Tab tab() {
        return Tab.values()[Objects.requireNonNull(tabs).getSelectionIndex()];
    }

    public Page page() {
        return pages.get(tab());
    }

    private void changed(Session.Change change, Label notice) {
        showNotice(notice);
        if (change == Session.Change.EDITED || change == Session.Change.SAVED) {
            setPartName(session().name());
            firePropertyChange(IEditorPart.PROP_DIRTY);
        }
        page().refresh(change);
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
        if (!Documents.save(session(), false) && monitor != null) {
            monitor.setCanceled(true);
        }
    }

    @Override
    public void doSaveAs() {
        Documents.save(session(), true);
    }

    /** Saves here and answers NO, because the workbench would close the editor even after a save that failed. */
    @Override
    public int promptToSaveOnClose() {
        int answer = MessageDialog.open(
                MessageDialog.QUESTION,
                Ui.shell(),
                "Heartwood",
                Ui.literal(text("close.question", session().name())),
                SWT.NONE,
                text("close.save"),
                text("close.discard"),
                IDialogConstants.CANCEL_LABEL);
        if (answer == 1) {
            session().safeguard.abandon();
        }
        if (answer != 0 || !Documents.save(session(), false)) {
            return answer == 1 ? NO : CANCEL;
        }
        // What saving has to say would close with the editor.
        if (session().result().isPresent() && !session().notice().isEmpty()) {
            Ui.inform(text("save.title"), session().notice());
        }
        return NO;
    }

    @Override
    public void dispose() {
        session().close();
        super.dispose();
    }
}
