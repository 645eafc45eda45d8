package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.core.Importer;
import org.heartwood.edit.session.Importing;
import org.heartwood.edit.session.Session;

/** Maps a sheet's headings, has the proposed factors confirmed, and adds its rows to a study as one step. */
final class SheetWizard extends Wizard {
    private final Session session;
    private final Path file;
    private final MappingPage columns;
    private final ProposalsPage factors = new ProposalsPage();
    private Optional<Importing.Sheet> sheet = Optional.empty();

    SheetWizard(Session session, Path file, Importer.Preview preview) {
        this.session = session;
        this.file = file;
        columns = new MappingPage(String.valueOf(file.getFileName()), preview);
        setWindowTitle(text("import.title"));
        addPage(columns);
        addPage(factors);
    }

    @Override
    public void createPageControls(@Nullable Composite parent) {
        super.createPageControls(parent);
        ((WizardDialog) getContainer())
                .addPageChangingListener(event -> event.doit = event.getTargetPage() != factors || read());
    }

    /** Says whether the sheet can be read as it is mapped. */
    private boolean read() {
        sheet = Importing.read(session, file, columns.mapping());
        sheet.ifPresent(read -> factors.show(read.content(), read.proposals(), read.reading()));
        return sheet.isPresent();
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == factors;
    }

    @Override
    public boolean performFinish() {
        if (Importing.apply(session, sheet.orElseThrow(), factors.confirmed())) {
            return true;
        }
        factors.setErrorMessage(session.notice());
        return false;
    }
}
