package org.heartwood.ui.products;

import static org.heartwood.ui.Ui.text;

import java.io.File;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntConsumer;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.jface.dialogs.Dialog;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.DirectoryDialog;
import org.eclipse.swt.widgets.Label;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.edit.factory.Overview;
import org.heartwood.edit.session.RangeOutputs;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.report.issue.Edition;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.Dialogs;

/** Asks how the reports of all products are to be written, and then where. */
final class ReportsDialog extends Dialog {
    private static final List<String> FORMATS = List.of("pdf", "docx", "html", "xlsx", "zip");
    private static final List<Locale> LANGUAGES = List.of(Locale.CHINESE, Locale.ENGLISH);

    private final Session session;
    private final Overview overview;
    private final List<Edition.Kind> editions;
    private Edition.Kind kind = Edition.Kind.FULL;
    private String extension = FORMATS.get(0);
    private Locale language = LANGUAGES.get(Message.isChinese(Ui.locale()) ? 0 : 1);
    private boolean drafts;
    private String folder;

    ReportsDialog(Session session, Overview overview) {
        super(Ui.shell());
        this.session = session;
        this.overview = overview;
        editions = session.snapshot().study().has(Field.IMPACT_METHOD)
                ? List.of(Edition.Kind.FULL, Edition.Kind.CLIENT, Edition.Kind.LCA, Edition.Kind.ANNEXED)
                : List.of(Edition.Kind.FULL, Edition.Kind.CLIENT);
        String name = text("reports.folder-name", session.name());
        folder = Dialogs.targetFolder() + File.separator + name;
    }

    @Override
    protected Control createDialogArea(@Nullable Composite parent) {
        getShell().setText(text("reports"));
        Composite body = Ui.panel(Objects.requireNonNull(parent), 3, 14);
        GridDataFactory.fillDefaults().grab(true, true).applyTo(body);
        int incomplete = overview.incomplete().size();
        Label about = Ui.label(
                body,
                text(
                        "reports.about",
                        overview.products().size(),
                        overview.products().size() - incomplete),
                12,
                false,
                Colours.INK);
        GridDataFactory.fillDefaults().span(3, 1).hint(500, SWT.DEFAULT).applyTo(about);
        Ui.label(body, text("reports.folder"), 12, false, Colours.INK).setLayoutData(new GridData());
        Text path = Ui.named(new Text(body, SWT.BORDER), "reports-folder", text("reports.folder"));
        path.setText(folder);
        GridDataFactory.fillDefaults()
                .align(SWT.FILL, SWT.CENTER)
                .grab(true, false)
                .hint(100, SWT.DEFAULT)
                .applyTo(path);
        path.addListener(SWT.Modify, event -> {
            folder = path.getText().strip();
            validate();
        });
        Ui.button(body, "reports.browse", () -> {
            var dialog = new DirectoryDialog(getShell());
            dialog.setText(text("reports.folder"));
            dialog.setFilterPath(Dialogs.targetFolder().toString());
            Optional.ofNullable(dialog.open()).ifPresent(path::setText);
        });
        Combo edition = list(
                body,
                "reports.edition",
                editions.stream()
                        .map(each -> Ui.show(Ui.TEXT.get("report." + Keys.of(each))))
                        .toList(),
                0,
                index -> kind = editions.get(index));
        Combo format = list(
                body,
                "reports.format",
                formatNames(),
                0,
                index -> extension = formats().get(index));
        edition.addListener(SWT.Selection, event -> {
            extension = formats().contains(extension) ? extension : formats().get(0);
            format.setItems(formatNames().toArray(String[]::new));
            format.select(formats().indexOf(extension));
        });
        list(
                body,
                "reports.language",
                List.of("中文", "English"),
                LANGUAGES.indexOf(language),
                index -> language = LANGUAGES.get(index));
        if (incomplete > 0) {
            Button asDrafts =
                    Ui.named(new Button(body, SWT.CHECK), "reports-drafts", text("reports.drafts", incomplete));
            asDrafts.setText(text("reports.drafts", incomplete));
            asDrafts.setFont(Ui.font(12, false));
            GridDataFactory.swtDefaults().span(3, 1).applyTo(asDrafts);
            asDrafts.addListener(SWT.Selection, event -> {
                drafts = asDrafts.getSelection();
                validate();
            });
        }
        return body;
    }

    /** Those that the chosen edition is offered as. */
    private List<String> formats() {
        List<String> possible =
                Edition.extensions(Edition.formats(session.workspace().installation()), kind);
        return FORMATS.stream()
                .filter(each -> possible.contains(each) && Ui.TEXT.has("report." + Keys.of(kind) + "." + each))
                .toList();
    }

    private List<String> formatNames() {
        return formats().stream()
                .map(each -> Ui.show(Ui.TEXT.get("report." + Keys.of(kind) + "." + each))
                        .replace("…", ""))
                .toList();
    }

    private static Combo list(Composite body, String key, List<String> items, int first, IntConsumer chosen) {
        String caption = Ui.show(Ui.TEXT.get(key));
        Ui.label(body, caption, 12, false, Colours.INK).setLayoutData(new GridData());
        Combo list = Ui.named(new Combo(body, SWT.READ_ONLY), key, caption);
        list.setFont(Ui.font(12, false));
        list.setItems(items.toArray(String[]::new));
        list.select(first);
        GridDataFactory.fillDefaults().span(2, 1).applyTo(list);
        list.addListener(SWT.Selection, event -> chosen.accept(list.getSelectionIndex()));
        return list;
    }

    @Override
    protected void createButtonsForButtonBar(@Nullable Composite parent) {
        super.createButtonsForButtonBar(parent);
        validate();
    }

    private Optional<Path> folder() {
        try {
            return Optional.of(Path.of(folder)).filter(Path::isAbsolute);
        } catch (InvalidPathException e) {
            return Optional.empty();
        }
    }

    private void validate() {
        getButton(OK)
                .setEnabled(folder().isPresent()
                        && (drafts
                                || overview.incomplete().size()
                                        < overview.products().size()));
    }

    @Override
    protected void okPressed() {
        super.okPressed();
        RangeOutputs.reports(session, overview, folder().orElseThrow(), kind, extension, language, drafts);
    }
}
