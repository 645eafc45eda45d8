package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.stream.Collectors;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Exporter;
import org.heartwood.core.Importer;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Documents;
import org.heartwood.ui.ProgressRunner;
import org.heartwood.ui.Session;
import org.heartwood.ui.Settings;
import org.heartwood.ui.StudyEditor;
import org.heartwood.ui.Ui;
import org.heartwood.ui.views.FactorsView;

/** The File menu's ways in and out. */
public final class Imports {
    /** A change to the user's libraries. */
    @FunctionalInterface
    public interface Change {
        void make() throws InputException;
    }

    private Imports() {}

    /** Into the study in front. With none open, the user starts one first. */
    public static void sheet() {
        if (Documents.active().isEmpty()) {
            Documents.create();
        }
        Documents.active()
                .map(StudyEditor::session)
                .ifPresent(session -> Documents.chooseSource(
                                text("import.title"),
                                Installation.running().catalog().importers().keySet())
                        .ifPresent(file -> sheet(session, file)));
    }

    private static void sheet(Session session, Path file) {
        Importer importer = Installation.running().catalog().importers().get(Catalog.extension(file));
        Importer.Mapping remembered = Settings.mapping();
        ProgressRunner.run(text("open.progress", file.getFileName()), () -> {
                    try {
                        return importer == null
                                ? Optional.<Importer.Preview>empty()
                                : importer.preview(file, remembered);
                    } catch (IOException e) {
                        throw InputException.of(file, e, false);
                    }
                })
                .ifPresent(preview -> open(new SheetWizard(session, file, preview)));
    }

    public static void library() {
        open(new LibraryWizard());
    }

    private static void open(Wizard wizard) {
        wizard.setDefaultPageImageDescriptor(Ui.icon("banner"));
        var dialog = new WizardDialog(Ui.shell(), wizard);
        dialog.setMinimumPageSize(760, 380);
        // The control that had the keyboard is hidden or disabled by now, and Enter would go back a page, or nowhere.
        dialog.addPageChangedListener(event -> Display.getCurrent().asyncExec(() -> {
            if (dialog.getShell() != null && dialog.getCurrentPage() != wizard.getStartingPage()) {
                Optional.ofNullable(dialog.getShell().getDefaultButton()).ifPresent(Control::setFocus);
            }
        }));
        dialog.open();
    }

    /** Open studies hold on to the factors that they use, and are then calculated again. Says whether it was made. */
    public static boolean changeLibraries(Change change) {
        Documents.all().forEach(editor -> editor.session().pinWhatIsUsed());
        try {
            change.make();
        } catch (InputException e) {
            Ui.error(e.text());
            return false;
        }
        Documents.all().forEach(editor -> editor.session().recalculate());
        FactorsView.refresh();
        return true;
    }

    public static void export(Session session, String id, Exporter exporter) {
        Inventory study = session.snapshot();
        Request request = Request.AS_STUDIED.inVariant(session.variant().name());
        List<Message> omitted = new CopyOnWriteArrayList<>();
        boolean written = Documents.export(
                session, "export " + id, session.name(), exporter.extensions().get(0), file -> {
                    Catalog catalog = Installation.running().catalog();
                    Result result = new Calculator(catalog).calculate(study, request);
                    try {
                        Exporter.Export export =
                                exporter.export(catalog, study, result, Catalog.extension(file), Ui.locale());
                        omitted.addAll(export.omitted());
                        return export.content();
                    } catch (IOException e) {
                        throw InputException.of(file, e, true);
                    }
                });
        if (written && !omitted.isEmpty()) {
            MessageDialog.openInformation(
                    Ui.shell(),
                    text("export.omitted"),
                    Ui.literal(omitted.stream().map(Ui::show).collect(Collectors.joining("\n\n"))));
        }
    }
}
