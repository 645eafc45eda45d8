package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Documents;
import org.heartwood.ui.ProgressRunner;
import org.heartwood.ui.Session;
import org.heartwood.ui.Ui;

/** The report as it stands, and the way to each of its files. */
final class ReportPreview extends DocumentPage {
    private static final List<Locale> LANGUAGES = List.of(Locale.CHINESE, Locale.ENGLISH);
    private static final List<String> SHOWN = List.of("full", "checklist", "public");
    private static final List<String> USUAL_ORDER = List.of("pdf", "docx", "html", "xlsx", "zip", "png", "svg");

    private final Combo shown;
    private final Combo language;

    ReportPreview(Composite parent, Session session) {
        super(parent, session, "report");
        shown = list("report-part");
        shown.setItems(SHOWN.stream().map(part -> text("report." + part)).toArray(String[]::new));
        shown.select(0);
        language = list("report-language");
        language.setItems("中文", "English");
        language.select(Message.isChinese(Ui.locale()) ? 0 : 1);
        Button export = Ui.named(new Button(settings, SWT.PUSH), "export-report", text("report.export"));
        export.setText(text("report.export"));
        export.setFont(Ui.font(12, false));
        export.addListener(SWT.Selection, event -> Ui.popUp(export, 0, this::files));
    }

    /** Reads the study on the window's thread, for freezing on another. */
    private ProgressRunner.Task<Dossier> dossier() {
        Inventory study = session.snapshot();
        Positions diagram = Positions.of(session.study());
        String variant = session.variant().name();
        Path file = session.file().isPresent() ? session.file().get() : null;
        return () -> new Dossier(
                Installation.running().catalog(),
                study,
                diagram,
                variant,
                evidence -> session.evidence().read(evidence, file));
    }

    @Override
    Writer prepare() {
        ProgressRunner.Task<Dossier> dossier = dossier();
        Locale locale = LANGUAGES.get(language.getSelectionIndex());
        String part = SHOWN.get(shown.getSelectionIndex());
        return show -> show.test(
                part.equals("checklist")
                        ? dossier.run().checklist(locale)
                        : new Edition(
                                        Edition.formats(Installation.running()),
                                        dossier.run(),
                                        locale,
                                        part.equals("public") ? Edition.Kind.PUBLIC : Edition.Kind.FULL)
                                .document()
                                .blocks());
    }

    private void files(MenuManager menu) {
        for (Edition.Kind kind : Edition.Kind.values()) {
            // A plug-in's format has no name of ours, and is offered for the full report by its extension.
            Edition.extensions(Edition.formats(Installation.running()), kind).stream()
                    .sorted(Comparator.comparing(extension ->
                            USUAL_ORDER.contains(extension) ? USUAL_ORDER.indexOf(extension) : USUAL_ORDER.size()))
                    .forEach(extension -> {
                        String key = "report." + Keys.of(kind) + "." + extension;
                        if (TEXT.has(key) || kind == Edition.Kind.FULL && !extension.equals("htm")) {
                            menu.add(Ui.action(
                                    TEXT.has(key) ? text(key) : text("report.other", extension),
                                    () -> export(kind, extension)));
                        }
                    });
            menu.add(new Separator());
        }
    }

    private void export(Edition.Kind kind, String extension) {
        Ui.commitTyping();
        ProgressRunner.Task<Dossier> dossier = dossier();
        Locale locale = LANGUAGES.get(language.getSelectionIndex());
        String name = text("report.file." + (extension.equals("xlsx") ? "trace" : Keys.of(kind)), session.name());
        Documents.export(
                session,
                "report " + Keys.of(kind),
                name,
                extension,
                file -> new Edition(Edition.formats(Installation.running()), dossier.run(), locale, kind)
                        .content(file));
    }
}
