package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.e4.core.contexts.IEclipseContext;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.ui.IEditorPart;
import org.eclipse.ui.IWorkbench;
import org.eclipse.ui.IWorkbenchPage;
import org.eclipse.ui.PartInitException;
import org.eclipse.ui.PlatformUI;
import org.eclipse.ui.services.IServiceLocator;
import org.heartwood.core.Catalog;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Opening;
import org.heartwood.edit.session.Outcome;
import org.heartwood.edit.session.Saving;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.runtime.Installation;
import org.heartwood.runtime.Parts;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.ActiveStudy;
import org.heartwood.ui.meanings.Meanings;

/** The window's open studies and their editors. It is a service of the workbench, so a part gets it from its site. */
public final class StudyWindow {
    private static final String STUDY_EDITOR = "org.heartwood.editor";
    private static final String WELCOME_EDITOR = "org.heartwood.welcome";

    private final JobScheduler jobs;
    private final Workspace workspace;
    private final Map<String, List<PageKind>> kinds = new HashMap<>();
    private boolean quitting;

    public StudyWindow(Installation installation, Display display) {
        jobs = new JobScheduler(display);
        workspace = new Workspace(installation, jobs, new Dialogs(), Ui.locale());
    }

    public static StudyWindow of(IServiceLocator site) {
        return site.getService(StudyWindow.class);
    }

    /** Offers this, and the API's view of it, as services of the workbench. */
    public void register(IWorkbench workbench) {
        IEclipseContext context = workbench.getService(IEclipseContext.class);
        context.set(StudyWindow.class, this);
        context.set(ActiveStudy.class, () -> session().map(SessionStudy::new));
        FocusKeeper.install(workbench);
        Meanings.follow(
                workbench.getDisplay(),
                () -> session()
                        .flatMap(open -> workspace.catalog().standards().stream()
                                .filter(standard -> standard.id()
                                        .equals(open.snapshot().study().get(Field.STANDARD)))
                                .findFirst()));
    }

    public Workspace workspace() {
        return workspace;
    }

    List<PageKind> pages() {
        return kinds(Parts.PAGES);
    }

    /** The views that show the study in front. */
    public List<PageKind> views() {
        return kinds(Parts.VIEWS);
    }

    /** Read once, so that the menu and all editors agree on them even after a plug-in has been set aside. */
    private List<PageKind> kinds(String point) {
        return kinds.computeIfAbsent(
                point, absent -> PageKind.of(workspace.installation().parts(), point));
    }

    JobScheduler jobs() {
        return jobs;
    }

    /** The editor in front, if it is a study's. */
    public Optional<StudyEditor> editor() {
        return Arrays.stream(PlatformUI.getWorkbench().getWorkbenchWindows())
                .flatMap(window -> Stream.ofNullable(window.getActivePage()))
                .map(IWorkbenchPage::getActiveEditor)
                .filter(StudyEditor.class::isInstance)
                .map(StudyEditor.class::cast)
                .findFirst();
    }

    /** The study in front. */
    public Optional<Session> session() {
        return editor().map(StudyEditor::session);
    }

    /** Brings a study's editor to the front, and opens one if it has none. */
    public void show(Session session) {
        open(new StudyInput(session), STUDY_EDITOR);
    }

    public void welcome() {
        open(new StudyInput(null), WELCOME_EDITOR);
    }

    public void create() {
        new WizardDialog(Ui.shell(), new NewStudyWizard(this)).open();
    }

    /** Asks for a study, a sheet or a model. */
    public Optional<Path> chooseFile() {
        return Dialogs.chooseSource(
                text("open.title"),
                Stream.of(
                                List.of(Catalog.STUDY_EXTENSION),
                                workspace.catalog().importers().keySet(),
                                workspace.installation().modelExtensions())
                        .flatMap(Collection::stream)
                        .distinct()
                        .toList());
    }

    /** See {@link Opening#open}. */
    public void open(Path file, String standard) {
        Opening.open(workspace, file, standard).ifPresent(this::show);
    }

    /** Closes the editor in front, after asking about unsaved work. */
    public void close() {
        IEditorPart front = Ui.page().getActiveEditor();
        if (Saving.mayClose(session().stream().toList())) {
            Ui.page().closeEditor(front, false);
        }
    }

    /** Asks about unsaved work, remembers which studies are open, and closes them. Says whether the window may close. */
    public boolean quit() {
        if (!quitting) {
            Ui.commitTyping();
            quitting = Saving.mayQuit(workspace, session());
            if (quitting) {
                Ui.page().closeAllEditors(false);
            }
        }
        return quitting;
    }

    private static void open(StudyInput input, String editor) {
        try {
            Ui.page().openEditor(input, editor);
        } catch (PartInitException e) {
            Ui.error(Outcome.describe(e));
        }
    }
}
