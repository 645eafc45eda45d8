package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.study.Field;
import org.heartwood.edit.factory.Update;
import org.heartwood.edit.session.FactoryImport;
import org.heartwood.edit.session.Importing;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.editor.StudyWindow;

/** Starts the wizards that bring sheets and libraries in. */
public final class Imports {
    private Imports() {}

    /** Into the study in front. With none open, the user starts one first. */
    public static void sheet(StudyWindow window) {
        if (window.session().isEmpty()) {
            window.create();
        }
        Workspace workspace = window.workspace();
        window.session()
                .ifPresent(session -> Dialogs.chooseSource(
                                text("import.title"),
                                workspace.catalog().importers().keySet())
                        .ifPresent(file -> sheetOrUpdate(window, session, file)));
    }

    /** A factory's file updates a study of its models, since adding its rows would count them twice. */
    private static void sheetOrUpdate(StudyWindow window, Session session, Path file) {
        if (session.snapshot().processes().stream()
                .noneMatch(process -> process.entry().has(Field.ROLE))) {
            sheet(session, file);
            return;
        }
        FactoryImport.read(window.workspace(), List.of(file)).ifPresent(sources -> {
            if (sources.get(0).content().filter(Update::isFactoryFile).isPresent()) {
                open(new FactoryWizard(window, Optional.of(session), sources));
            } else {
                sheet(session, file);
            }
        });
    }

    public static void sheet(Session session, Path file) {
        Importing.preview(session.workspace(), file)
                .ifPresent(preview -> open(new SheetWizard(session, file, preview)));
    }

    /** A new study, of the files that the user chooses. */
    public static void factory(StudyWindow window) {
        factory(window, Optional.empty(), chooseFiles(window.workspace()));
    }

    public static void update(StudyWindow window, Session session) {
        Ui.commitTyping();
        factory(window, Optional.of(session), chooseFiles(window.workspace()));
    }

    /** @param updated empty for a new study */
    public static void factory(StudyWindow window, Optional<Session> updated, List<Path> files) {
        Workspace workspace = window.workspace();
        if (!files.isEmpty()) {
            FactoryImport.read(workspace, files)
                    .ifPresent(sources -> open(new FactoryWizard(window, updated, sources)));
        }
    }

    static List<Path> chooseFiles(Workspace workspace) {
        return Dialogs.chooseSources(
                text("factory.choose"), workspace.catalog().importers().keySet());
    }

    public static void library(Workspace workspace) {
        open(new LibraryWizard(new LibraryImport(workspace)));
    }

    private static void open(Wizard wizard) {
        wizard.setDefaultPageImageDescriptor(Ui.icon("banner"));
        var dialog = new WizardDialog(Ui.shell(), wizard);
        dialog.setMinimumPageSize(wizard instanceof FactoryWizard ? 920 : 760, 380);
        // The control that had the keyboard is hidden or disabled by now, and Enter would go back a page, or nowhere.
        dialog.addPageChangedListener(event -> Display.getCurrent().asyncExec(() -> {
            if (dialog.getShell() != null && dialog.getCurrentPage() != wizard.getStartingPage()) {
                Optional.ofNullable(dialog.getShell().getDefaultButton()).ifPresent(Control::setFocus);
            }
        }));
        dialog.open();
    }
}
