package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Optional;
import org.eclipse.jface.wizard.Wizard;
import org.heartwood.conversion.ModelFile;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.edit.session.ModelOpening;
import org.heartwood.edit.session.Workspace;
import org.heartwood.library.StoredLibrary;

/** Has the user say what of a model is foreground, and opens that as a new study. */
final class ModelWizard extends Wizard {
    private final Workspace workspace;
    private final ModelFile file;
    private final ForegroundPage page;
    private Optional<ModelOpening.Opened> opened = Optional.empty();

    ModelWizard(Workspace workspace, ModelFile file) {
        this.workspace = workspace;
        this.file = file;
        List<StoredLibrary> installed = new LibraryImport(workspace).installed();
        page = new ForegroundPage(
                file,
                ModelOpening.libraryName(file, installed),
                installed.stream().map(library -> library.about().id()).toList());
        setWindowTitle(text("model.title"));
        addPage(page);
    }

    Optional<ModelOpening.Opened> opened() {
        return opened;
    }

    @Override
    public boolean performFinish() {
        opened = ModelOpening.open(workspace, file, page.selection(), page.library());
        return opened.isPresent();
    }
}
