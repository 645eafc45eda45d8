package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.heartwood.conversion.ModelFile;
import org.heartwood.core.Catalog;
import org.heartwood.edit.session.Example;
import org.heartwood.edit.session.FactoryImport;
import org.heartwood.edit.session.Importing;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.edit.session.ModelOpening;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.Workspace;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.editor.StudyWindow;

/** Starts the wizards that bring sheets, models and libraries in. */
public final class Imports {
    private static final int NARROW = 760;
    private static final int WIDE = 920;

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
                                workspace.catalog().importers().keySet(),
                                session.storage().dataFolder())
                        .ifPresent(file -> modelOr(window, file, () -> sheet(window, session, file))));
    }

    public static void sheet(StudyWindow window, Session session, Path file) {
        session.storage().importedFrom(file);
        Importing.preview(session.workspace(), file)
                .ifPresent(preview -> FactoryImport.asUpdate(session, file, preview)
                        .ifPresentOrElse(
                                sources -> factoryWizard(window, Optional.of(session), sources, Optional.empty()),
                                () -> open(new SheetWizard(session, file, preview), NARROW)));
    }

    /** A new study, of another tool's model that the user chooses. */
    public static void model(StudyWindow window) {
        Dialogs.chooseSource(
                        text("model.title"), window.workspace().installation().modelExtensions())
                .ifPresent(file ->
                        modelOr(window, file, () -> Ui.error(Ui.TEXT.get("model.unknown", file.getFileName()))));
    }

    /** Opens any file, and asks first what of a model is foreground. */
    public static void open(StudyWindow window, Path file, String standard) {
        if (Catalog.isStudy(file)) {
            window.open(file, standard);
        } else {
            modelOr(window, file, () -> window.open(file, standard));
        }
    }

    private static void modelOr(StudyWindow window, Path file, Runnable otherwise) {
        ModelOpening.read(window.workspace(), file)
                .ifPresent(found -> found.ifPresentOrElse(model -> model(window, model), otherwise));
    }

    private static void model(StudyWindow window, ModelFile file) {
        var wizard = new ModelWizard(window.workspace(), file);
        open(wizard, WIDE);
        wizard.opened().ifPresent(opened -> {
            window.show(opened.session());
            new ModelReportDialog(Ui.shell(), opened.report()).open();
            if (!opened.report().open().isEmpty()) {
                window.editor().ifPresent(editor -> editor.show(FactoryWizard.MATCHING_PAGE));
            }
        });
    }

    /** A new study, of the files that the user chooses. */
    public static void factory(StudyWindow window) {
        factory(window, Optional.empty(), chooseFiles(window.workspace(), Optional.empty()));
    }

    /** A new study of the example factory's files, with its standard proposed. */
    public static void exampleFactory(StudyWindow window) {
        Workspace workspace = window.workspace();
        FactoryImport.read(workspace, Example.factoryFiles())
                .ifPresent(sources ->
                        factoryWizard(window, Optional.empty(), sources, Example.factoryStandard(workspace)));
    }

    public static void update(StudyWindow window, Session session) {
        Ui.commitTyping();
        factory(
                window,
                Optional.of(session),
                chooseFiles(window.workspace(), session.storage().dataFolder()));
    }

    /** @param updated empty for a new study */
    public static void factory(StudyWindow window, Optional<Session> updated, List<Path> files) {
        Workspace workspace = window.workspace();
        if (!files.isEmpty()) {
            FactoryImport.read(workspace, files)
                    .ifPresent(sources -> factoryWizard(window, updated, sources, Optional.empty()));
        }
    }

    private static void factoryWizard(
            StudyWindow window,
            Optional<Session> updated,
            List<FactoryImport.Source> sources,
            Optional<String> standard) {
        // With no sources, the user has cancelled the reading.
        if (!sources.isEmpty()) {
            open(new FactoryWizard(window, updated, sources, standard), WIDE);
        }
    }

    static List<Path> chooseFiles(Workspace workspace, Optional<Path> folder) {
        return Dialogs.chooseSources(
                text("factory.choose"), workspace.catalog().importers().keySet(), folder);
    }

    public static void library(Workspace workspace) {
        open(new LibraryWizard(new LibraryImport(workspace)), NARROW);
    }

    private static void open(Wizard wizard, int width) {
        wizard.setDefaultPageImageDescriptor(Ui.icon("banner"));
        var dialog = new WizardDialog(Ui.shell(), wizard);
        dialog.setMinimumPageSize(width, 380);
        // The control that had the keyboard is hidden or disabled by now, and Enter would go back a page, or nowhere.
        dialog.addPageChangedListener(event -> Display.getCurrent().asyncExec(() -> {
            if (dialog.getShell() != null && dialog.getCurrentPage() != wizard.getStartingPage()) {
                Optional.ofNullable(dialog.getShell().getDefaultButton()).ifPresent(Control::setFocus);
            }
        }));
        dialog.open();
    }
}
