package org.heartwood.ui.imports;

import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.jface.layout.GridLayoutFactory;
import org.eclipse.jface.wizard.Wizard;
import org.eclipse.jface.wizard.WizardDialog;
import org.eclipse.jface.wizard.WizardPage;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Table;
import org.eclipse.swt.widgets.TableItem;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.library.Libraries;
import org.heartwood.library.Linking;
import org.heartwood.library.StoredLibrary;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Tables;

/** Imports a database, a factor table or suppliers' footprints, and shows the report. It also reopens and removes them. */
final class LibraryWizard extends Wizard {
    private final Source source = new Source();
    private final ReportPage outcome = new ReportPage();
    private final LibraryImport libraries;
    private List<StoredLibrary> installed;

    LibraryWizard(LibraryImport libraries) {
        this.libraries = libraries;
        installed = libraries.installed();
        setWindowTitle(text("library.title"));
        addPage(source);
        addPage(outcome);
    }

    @Override
    public void createPageControls(@Nullable Composite parent) {
        super.createPageControls(parent);
        ((WizardDialog) getContainer())
                .addPageChangingListener(event -> event.doit = event.getTargetPage() != outcome || source.take());
    }

    @Override
    public boolean canFinish() {
        return getContainer().getCurrentPage() == outcome;
    }

    @Override
    public boolean performFinish() {
        return true;
    }

    private final class Source extends WizardPage {
        private BooleanSupplier take = () -> false;

        Source() {
            super("source");
            setTitle(text("library.title"));
            setDescription(text("library.about"));
            setPageComplete(false);
        }

        boolean take() {
            return take.getAsBoolean();
        }

        @Override
        public void createControl(@Nullable Composite parent) {
            var body = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().numColumns(4).spacing(8, 8).applyTo(body);
            Text file = SettingFields.field(body, "library-file", 1, in -> new Text(in, SWT.BORDER));
            Ui.button(
                    body,
                    "library.choose-file",
                    () -> Dialogs.chooseSource(
                                    text("library.title"), List.of("zip", "csv", "xlsx", "xls", "json", "spold"))
                            .ifPresent(chosen -> file.setText(chosen.toString())));
            Ui.button(
                    body,
                    "library.choose-folder",
                    () -> Optional.ofNullable(new DirectoryDialog(getShell()).open())
                            .ifPresent(file::setText));
            Text name = SettingFields.field(body, "library-name", 3, in -> new Text(in, SWT.BORDER));
            Combo link = choice(body, "library-link", Linking.Link.values(), Linking.USUAL.link());
            Combo allocation =
                    choice(body, "library-allocation", Linking.Allocation.values(), Linking.USUAL.allocation());
            file.addListener(
                    SWT.Modify,
                    event -> name.setText(Libraries.id(
                            file.getText().replaceFirst(".*[/\\\\]", "").replaceFirst("\\.\\w+$", ""))));
            name.addListener(SWT.Modify, event -> {
                setMessage(
                        installed.stream()
                                        .anyMatch(
                                                library -> library.about().id().equals(Libraries.id(name.getText())))
                                ? text("library.replaces")
                                : null,
                        WARNING);
                setPageComplete(!file.getText().isBlank() && !name.getText().isBlank());
            });
            take = () -> {
                String path = file.getText().strip().replace("\"", "");
                String called = name.getText();
                var linking = new Linking(
                        Linking.Link.values()[link.getSelectionIndex()],
                        Linking.Allocation.values()[allocation.getSelectionIndex()],
                        Map.of());
                return libraries
                        .columns(Path.of(path))
                        .flatMap(tables -> ColumnChoice.ask(getShell(), tables))
                        .flatMap(columns -> libraries.read(Path.of(path), called, linking, columns))
                        .filter(outcome::show)
                        .isPresent();
            };
            installed(body);
            setControl(body);
        }

        private Combo choice(Composite body, String id, Enum<?>[] all, Enum<?> usual) {
            Combo list = SettingFields.field(body, id, 3, in -> new Combo(in, SWT.READ_ONLY));
            list.setItems(Arrays.stream(all)
                    .map(each -> text(id + "." + Keys.of(each)))
                    .toArray(String[]::new));
            list.select(List.of(all).indexOf(usual));
            return list;
        }

        private void installed(Composite body) {
            Table table =
                    Ui.named(new Table(body, SWT.BORDER | SWT.FULL_SELECTION), "imported", text("library.imported"));
            table.setHeaderVisible(true);
            Tables.columns(
                    table,
                    List.of(text("library.imported"), Ui.show(Field.SOURCE.label()), text("library.day")),
                    3,
                    8,
                    3);
            Meanings.giveColumns(table, "library.imported", "library.source", "library.version");
            GridDataFactory.fillDefaults()
                    .span(4, 1)
                    .grab(true, true)
                    .indent(0, 12)
                    .hint(100, 90)
                    .applyTo(table);
            Runnable fill = () -> {
                table.removeAll();
                installed.stream()
                        .map(StoredLibrary::about)
                        .forEach(about -> new TableItem(table, SWT.NONE).setText(new String[] {
                            about.id(),
                            about.outdated()
                                    ? text("library.outdated", about.source())
                                    : about.source() + " (" + about.format() + ")",
                            about.version()
                        }));
                table.select(0);
            };
            fill.run();
            Runnable readAgain = () -> {
                installed = libraries.installed();
                fill.run();
            };
            ((WizardDialog) getContainer()).addPageChangedListener(event -> {
                if (event.getSelectedPage() == this && outcome.shown.isPresent()) {
                    readAgain.run();
                }
            });
            Supplier<Optional<StoredLibrary>> chosen = () -> Arrays.stream(table.getSelectionIndices())
                    .mapToObj(installed::get)
                    .findFirst();
            GridDataFactory.swtDefaults().span(2, 1).applyTo(new Label(body, SWT.NONE));
            Ui.button(
                    body,
                    "library.show-report",
                    () -> chosen.get().filter(outcome::show).ifPresent(library -> {
                        BooleanSupplier importing = take;
                        take = () -> true;
                        getContainer().showPage(outcome);
                        take = importing;
                    }));
            Ui.button(
                    body,
                    "edit.delete",
                    () -> chosen.get()
                            .map(library -> library.about().id())
                            .filter(id -> MessageDialog.openConfirm(
                                    getShell(), text("library.title"), text("library.remove", id)))
                            .ifPresent(id -> {
                                libraries.remove(id);
                                readAgain.run();
                            }));
        }
    }

    private final class ReportPage extends WizardPage {
        private static final int PLACES_NAMED = 2;

        private Optional<StoredLibrary> shown = Optional.empty();
        private Consumer<StoredLibrary> show = library -> {};

        ReportPage() {
            super("outcome");
            setTitle(text("library.report"));
            setDescription(text("library.report-about"));
        }

        boolean show(StoredLibrary library) {
            show.accept(library);
            return true;
        }

        @Override
        public void createControl(@Nullable Composite parent) {
            var body = new Composite(parent, SWT.NONE);
            GridLayoutFactory.swtDefaults().applyTo(body);
            Text report = Ui.named(
                    new Text(body, SWT.BORDER | SWT.MULTI | SWT.READ_ONLY | SWT.WRAP | SWT.V_SCROLL),
                    "import-report",
                    getTitle());
            GridDataFactory.fillDefaults().grab(true, true).hint(100, 100).applyTo(report);
            report.addListener(
                    SWT.Traverse,
                    event ->
                            event.doit |= event.detail == SWT.TRAVERSE_RETURN || event.detail == SWT.TRAVERSE_TAB_NEXT);
            Button all = Ui.named(new Button(body, SWT.CHECK), "import-report-all", text("library.all-places"));
            all.setText(text("library.all-places"));
            all.addListener(SWT.Selection, event -> shown.ifPresent(show));
            Button providers = Ui.button(
                    body,
                    "library.providers",
                    () -> shown.flatMap(library -> Providers.choose(libraries, library, ""))
                            .ifPresent(show));
            show = library -> libraries.report(library).ifPresent(found -> {
                shown = Optional.of(library);
                report.setText(found.lines(all.getSelection() ? Integer.MAX_VALUE : PLACES_NAMED).stream()
                        .map(Ui::show)
                        .collect(Collectors.joining("\n")));
                providers.setEnabled(
                        found.openChoices() > 0 || !library.linking().choices().isEmpty());
            });
            setControl(body);
        }
    }
}
