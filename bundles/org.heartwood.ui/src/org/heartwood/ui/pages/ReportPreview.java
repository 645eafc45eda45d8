package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Stream;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.action.Separator;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Display;
import org.heartwood.analysis.Advice;
import org.heartwood.analysis.Analyses;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.edit.session.Exporting;
import org.heartwood.edit.session.LatestTask;
import org.heartwood.edit.session.Task;
import org.heartwood.report.document.Block;
import org.heartwood.report.document.ReportFormat;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.PageSite;

/** The report as it stands, and the menu that exports it. */
final class ReportPreview extends DocumentPage {
    private static final List<Locale> LANGUAGES = List.of(Locale.CHINESE, Locale.ENGLISH);
    private static final List<String> SHOWN = List.of("full", "client", "checklist", "public", "lca", "annexed");
    private static final List<String> USUAL_ORDER = List.of("pdf", "docx", "html", "xlsx", "zip", "png", "svg");

    /** The share of the progress that calculating the dossier takes. */
    private static final double DOSSIER = 0.2;

    private final Map<String, ReportFormat> formats;
    private final Combo shown;
    private final Combo language;
    private final BiConsumer<List<Advice>, Locale> advised;
    private final Analyses.Kept analyses = new Analyses.Kept();

    /** @param advised is given a report's advice, with the report's language, each time that one has been written */
    ReportPreview(Composite parent, PageSite site, BiConsumer<List<Advice>, Locale> advised) {
        super(parent, site, "report");
        this.advised = advised;
        formats = Edition.formats(session.workspace().installation());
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

    /** The report holds the diagram and the review. */
    @Override
    List<?> sources() {
        return List.of(
                session.calculations(),
                Positions.of(session.study()),
                session.reviewing().record());
    }

    /** Takes what it needs of the session now, since the task runs on another thread. */
    private Task<Dossier> dossier() {
        Inventory study = session.snapshot();
        Positions diagram = Positions.of(session.study());
        String variant = session.variant().name();
        Path file = session.storage().fileOrNull();
        Catalog catalog = session.workspace().catalog();
        return progress -> new Dossier(
                Dossier.calculations(catalog, study),
                diagram,
                variant,
                evidence -> session.storage().evidence().read(evidence, file),
                analyses,
                false,
                progress.part(0, DOSSIER));
    }

    @Override
    LatestTask.Stepwise<List<Block>> prepare() {
        Task<Dossier> dossier = dossier();
        Locale locale = LANGUAGES.get(language.getSelectionIndex());
        String part = SHOWN.get(shown.getSelectionIndex());
        if (part.equals("checklist")) {
            return (progress, soFar) -> dossier.run(progress).checklist(locale);
        }
        Edition.Kind kind = Edition.Kind.valueOf(part.toUpperCase(Locale.ROOT));
        Display display = shown.getDisplay();
        return (progress, soFar) -> {
            Dossier frozen = dossier.run(progress);
            List<Block> blocks = new Edition(
                            session.workspace().installation(), frozen, locale, kind, progress.part(DOSSIER, 1))
                    .document()
                    .blocks();
            if (kind != Edition.Kind.PUBLIC && kind != Edition.Kind.LCA) {
                List<Advice> advice = frozen.advice(progress.part(1, 1));
                display.asyncExec(() -> {
                    if (!shown.isDisposed()) {
                        advised.accept(advice, locale);
                    }
                });
            }
            return blocks;
        };
    }

    private void files(MenuManager menu) {
        boolean assessed = session.snapshot().study().has(Field.IMPACT_METHOD);
        String previewed = SHOWN.get(shown.getSelectionIndex());
        for (Edition.Kind kind : Stream.of(Edition.Kind.values())
                .sorted(Comparator.comparing(each -> !Keys.of(each).equals(previewed)))
                .toList()) {
            if (kind.hasImpacts() && !assessed) {
                continue;
            }
            // A plug-in's format has no name of ours, and is offered for the full report by its extension.
            Edition.extensions(formats, kind).stream()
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
        Task<Dossier> dossier = dossier();
        Locale locale = LANGUAGES.get(language.getSelectionIndex());
        String name = text(
                "report.file." + (extension.equals("xlsx") && !kind.hasImpacts() ? "trace" : Keys.of(kind)),
                session.name());
        Exporting.export(session, "report " + Keys.of(kind), name, extension, new Exporting.Content() {
            private volatile Optional<Message> draft = Optional.empty();

            @Override
            public byte[] of(Path file, Progress progress) throws InputException {
                var edition = new Edition(
                        session.workspace().installation(),
                        dossier.run(progress),
                        locale,
                        kind,
                        progress.part(DOSSIER, 1));
                byte[] content = edition.content(file);
                if (edition.isDraft()) {
                    draft = Optional.of(TEXT.get("report.exported-draft", edition.whyADraft()));
                }
                return content;
            }

            @Override
            public Optional<Message> remark() {
                return draft;
            }
        });
    }
}
