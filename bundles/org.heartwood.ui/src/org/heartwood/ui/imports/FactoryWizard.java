package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.edit.session.FactoryImport;
import org.heartwood.edit.session.RangeOutputs;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.editor.StudyWindow;

/** Takes a factory's files, shows what they would make of a new or an open study, and does it. */
final class FactoryWizard extends Wizard {
    static final String MATCHING_PAGE = "org.heartwood.matching";

    private final StudyWindow window;
    private final Optional<Session> updated;
    private final FilesPage files;
    private final ChangesPage changes;
    private Optional<FactoryImport.Preview> preview = Optional.empty();

    /** @param standard the id of the one to propose for a new study */
    FactoryWizard(
            StudyWindow window,
            Optional<Session> updated,
            List<FactoryImport.Source> sources,
            Optional<String> standard) {
        this.window = window;
        this.updated = updated;
        files = new FilesPage(window.workspace(), sources, updated.isEmpty(), standard);
        changes = new ChangesPage(
                updated.map(session -> () -> RangeOutputs.changes(session, preview.orElseThrow())),
                updated.map(session -> session.workspace().catalog().fields()).orElse(List.of()));
        setWindowTitle(text(updated.isEmpty() ? "factory.new" : "factory.update"));
        addPage(files);
        addPage(changes);
    }

    @Override
    public void createPageControls(@Nullable Composite parent) {
        super.createPageControls(parent);
        ((WizardDialog) getContainer())
                .addPageChangingListener(event -> event.doit = event.getTargetPage() != changes || merge());
    }

    private boolean merge() {
        preview = updated.isPresent()
                ? FactoryImport.preview(updated.get(), files.sources())
                : FactoryImport.preview(window.workspace(), files.sources(), files.standard());
        preview.ifPresent(changes::show);
        return preview.isPresent();
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == changes;
    }

    @Override
    public boolean performFinish() {
        if (updated.isEmpty()) {
            Optional<Session> made = FactoryImport.create(window.workspace(), preview.orElseThrow());
            made.ifPresent(session -> {
                session.storage().importedFrom(files.last().orElseThrow());
                window.show(session);
                window.editor().ifPresent(editor -> editor.show(MATCHING_PAGE));
            });
            return made.isPresent();
        }
        updated.get().storage().importedFrom(files.last().orElseThrow());
        boolean applied = FactoryImport.apply(updated.get(), preview.orElseThrow());
        if (!applied) {
            changes.setErrorMessage(updated.get().notice());
        }
        return applied;
    }
}
