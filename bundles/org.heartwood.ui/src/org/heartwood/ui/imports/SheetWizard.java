package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.core.Importer;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Inventory;
import org.heartwood.edit.SheetImport;
import org.heartwood.model.Element;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Documents;
import org.heartwood.ui.ProgressRunner;
import org.heartwood.ui.Session;
import org.heartwood.ui.Settings;
import org.heartwood.ui.widgets.NoticeList;

/** Maps a sheet's headings, has the proposed factors confirmed, and adds its rows to a study as one step. */
final class SheetWizard extends Wizard {
    private final Session session;
    private final Path file;
    private final MappingPage columns;
    private final ProposalsPage factors = new ProposalsPage();
    private Optional<Inventory> sheet = Optional.empty();

    SheetWizard(Session session, Path file, Optional<Importer.Preview> preview) {
        this.session = session;
        this.file = file;
        columns = new MappingPage(
                String.valueOf(file.getFileName()),
                preview.orElse(new Importer.Preview(List.of(), List.of(), List.of(), Map.of())));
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
        Importer.Mapping mapping = columns.mapping();
        Inventory study = session.variant().inventory();
        sheet = ProgressRunner.run(
                text("open.progress", file.getFileName()),
                () -> Documents.requireSound(
                        SheetImport.read(Installation.running().catalog(), file, mapping, study)));
        Optional<List<SheetImport.Proposal>> proposals = sheet.flatMap(read -> ProgressRunner.run(
                text("import.factors"),
                () -> SheetImport.proposals(Installation.running().catalog(), read, study)));
        proposals.ifPresent(found -> factors.show(sheet.orElseThrow(), found, reading(sheet.orElseThrow())));
        return proposals.isPresent();
    }

    private NoticeList.Reading reading(Inventory read) {
        String name = String.valueOf(file.getFileName());
        return new NoticeList.Reading(name, name, SheetImport.notices(read));
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == factors;
    }

    @Override
    public boolean performFinish() {
        Inventory read = sheet.orElseThrow();
        Settings.remember(columns.mapping());
        Map<String, Factor> confirmed = factors.confirmed();
        if (session.add(
                text("import.title"),
                edits -> SheetImport.apply(
                        edits,
                        read,
                        confirmed,
                        session.currentProcess().map(Element::getId).orElse("")))) {
            session.read(reading(read));
            return true;
        }
        factors.setErrorMessage(session.notice());
        return false;
    }
}
