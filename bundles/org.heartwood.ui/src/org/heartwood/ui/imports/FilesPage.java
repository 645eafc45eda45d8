package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.window.Window;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.heartwood.core.result.Severity;
import org.heartwood.edit.session.FactoryImport;
import org.heartwood.edit.session.Importing;
import org.heartwood.edit.session.Workspace;
import org.heartwood.graphics.Colours;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.StandardChoice;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** The files to import, each with what was found in it; and for a new study, its standard. */
final class FilesPage extends WizardPage {
    private final Workspace workspace;
    private final List<FactoryImport.Source> sources;
    private final boolean asksStandard;
    private final Optional<String> proposed;
    private Supplier<String> standard = () -> "";
    private Runnable refresh = () -> {};

    FilesPage(
            Workspace workspace, List<FactoryImport.Source> sources, boolean asksStandard, Optional<String> proposed) {
        super("files");
        this.workspace = workspace;
        this.sources = new ArrayList<>(sources);
        this.asksStandard = asksStandard;
        this.proposed = proposed;
        setTitle(text("factory.files"));
        setDescription(text(asksStandard ? "factory.files-about" : "factory.files-update"));
    }

    List<FactoryImport.Source> sources() {
        return List.copyOf(sources);
    }

    Optional<Path> last() {
        return sources.stream().map(FactoryImport.Source::file).reduce((earlier, later) -> later);
    }

    String standard() {
        return standard.get();
    }

    @Override
    public void createControl(@Nullable Composite parent) {
        var body = new Composite(parent, SWT.NONE);
        GridLayoutFactory.swtDefaults().numColumns(2).applyTo(body);
        Table table =
                Ui.named(new Table(body, SWT.BORDER | SWT.FULL_SELECTION | SWT.SINGLE), "factory-files", getTitle());
        table.setHeaderVisible(true);
        Tables.columns(table, List.of(text("factory.file"), text("factory.found")), 1, 2);
        Meanings.giveColumns(table, "files.file", "files.found");
        GridDataFactory.fillDefaults().grab(true, true).hint(600, 110).applyTo(table);
        var buttons = new Composite(body, SWT.NONE);
        GridLayoutFactory.fillDefaults().applyTo(buttons);
        GridDataFactory.fillDefaults().applyTo(buttons);
        Button add = Ui.button(
                buttons, "factory.add", () -> read(Imports.chooseFiles(workspace, last().map(Path::getParent))));
        Button remove = Ui.button(buttons, "factory.remove", () -> {
            sources.remove(table.getSelectionIndex());
            refresh.run();
        });
        Button map = Ui.button(
                buttons,
                "factory.map",
                () -> map(sources.get(table.getSelectionIndex()).file()));
        Stream.of(add, remove, map).forEach(GridDataFactory.fillDefaults()::applyTo);
        Label reason = Ui.named(Ui.label(body, "", 12, false, Colours.ERROR), "factory-reason", "");
        ((GridData) reason.getLayoutData()).horizontalSpan = 2;
        if (asksStandard) {
            var choice = new StandardChoice(body, workspace.catalog().standards());
            proposed.ifPresent(choice::select);
            standard = () -> choice.chosen().id();
        }
        Runnable follow =
                () -> Stream.of(remove, map).forEach(button -> button.setEnabled(table.getSelectionCount() > 0));
        table.addListener(SWT.Selection, event -> follow.run());
        refresh = () -> {
            table.removeAll();
            sources.forEach(source -> row(table, source));
            Optional<FactoryImport.Source> failed = sources.stream()
                    .filter(source -> source.content().isEmpty())
                    .findFirst();
            failed.ifPresent(source -> table.select(sources.indexOf(source)));
            reason.setText(Ui.literal(
                    failed.map(source -> text("factory.failed", source.about())).orElse("")));
            body.layout();
            setPageComplete(!sources.isEmpty() && failed.isEmpty());
            follow.run();
        };
        setControl(body);
        refresh.run();
    }

    private static void row(Table table, FactoryImport.Source source) {
        var item = new TableItem(table, SWT.NONE);
        item.setText(new String[] {
            String.valueOf(source.file().getFileName()),
            source.content().isPresent() ? Ui.show(source.about()) : text("factory.unread")
        });
        if (source.content().isEmpty()) {
            item.setImage(Ui.image(Severity.ERROR));
        }
    }

    /** A file that is in the list already is read again, in its place. */
    private void read(List<Path> files) {
        for (FactoryImport.Source source : FactoryImport.read(workspace, files).orElse(List.of())) {
            int index =
                    sources.stream().map(FactoryImport.Source::file).toList().indexOf(source.file());
            if (index < 0) {
                sources.add(source);
            } else {
                sources.set(index, source);
            }
        }
        refresh.run();
    }

    private void map(Path file) {
        Importing.preview(workspace, file).ifPresent(preview -> {
            if (preview.headings().isEmpty()) {
                workspace.user().inform(Ui.TEXT.get("factory.map-title"), Ui.TEXT.get("factory.map-none"));
                return;
            }
            var columns = new MappingPage(String.valueOf(file.getFileName()), preview);
            var wizard = new Wizard() {
                @Override
                public boolean performFinish() {
                    return true;
                }
            };
            wizard.setWindowTitle(text("factory.map-title"));
            wizard.addPage(columns);
            if (new WizardDialog(getShell(), wizard).open() == Window.OK) {
                FactoryImport.remember(workspace, columns.mapping());
                read(List.of(file));
            }
        });
    }
}
