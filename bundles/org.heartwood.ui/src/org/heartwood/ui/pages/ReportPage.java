package org.heartwood.ui.pages;

import static org.heartwood.ui.Ui.TEXT;
import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.Locale;
import org.eclipse.swt.SWT;
import org.eclipse.swt.custom.SashForm;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Link;
import org.heartwood.analysis.Advice;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.report.Secret;
import org.heartwood.report.layout.Raster;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.Page;
import org.heartwood.ui.api.PageFactory;
import org.heartwood.ui.api.PageSite;
import org.heartwood.ui.editor.Dialogs;
import org.heartwood.ui.editor.SessionPage;
import org.heartwood.ui.meanings.Meaning;
import org.heartwood.ui.meanings.Meanings;
import org.heartwood.ui.widgets.Form;
import org.heartwood.ui.widgets.Scroller;

/** The author's own text, in the order of the standard's report, beside a preview. */
public final class ReportPage implements SessionPage {
    static final int CAPTION_WIDTH = 96;

    private final Session session;
    private final String id;
    private final SashForm root;
    private final Scroller scroller;
    private final ReportPreview preview;
    private Form form;
    private AdviceForm advice;
    private List<Advice> offered = List.of();
    private Locale language = Ui.locale();
    private List<?> structure = List.of();

    /** Contributes the page. */
    public static final class Factory implements PageFactory {
        @Override
        public Page create(Composite parent, PageSite site) {
            return new ReportPage(parent, site);
        }
    }

    private ReportPage(Composite parent, PageSite site) {
        session = SessionPage.session(site);
        id = session.study().getId();
        root = new SashForm(parent, SWT.HORIZONTAL);
        scroller = new Scroller(root, 2, 12);
        form = new Form(scroller.body(), session);
        advice = new AdviceForm(form);
        preview = new ReportPreview(root, site, this::offer);
        root.setWeights(35, 65);
    }

    @Override
    public Control control() {
        return root;
    }

    @Override
    public void focus() {
        preview.focus();
    }

    @Override
    public void focus(Field field) {
        form.focus(id, field);
    }

    @Override
    public void refresh(Session.Change change) {
        preview.refresh(change);
        if (change != Session.Change.EDITED && change != Session.Change.CALCULATED) {
            return;
        }
        session.result().ifPresent(result -> {
            List<Source> open = result.sources().stream()
                    .filter(source ->
                            source.state() == Coverage.State.MISSING || source.state() == Coverage.State.ABSENT)
                    .map(Coverage::source)
                    .toList();
            if (!structure.equals(List.of(result.standard(), open))) {
                structure = List.of(result.standard(), open);
                build(result.standard().outline(), open);
            }
        });
        form.refresh();
        advice.refresh();
        scroller.reflow();
    }

    private void offer(List<Advice> pieces, Locale locale) {
        offered = pieces;
        language = locale;
        advice.show(pieces, locale);
        scroller.reflow();
    }

    private void build(Outline outline, List<Source> open) {
        scroller.clear();
        form = new Form(scroller.body(), session);
        form.captionWidth(CAPTION_WIDTH);
        form.heading(text("report.own-text"));
        form.sharedByVariants(text("variant.shared-fields"));
        picture(Field.LOGO, "logo");
        for (Field field : outline.fields()) {
            if (field == Field.PICTURE) {
                picture(field, "picture");
            } else {
                form.field(id, field);
            }
        }
        advice = new AdviceForm(form);
        advice.show(offered, language);
        clientsEdition();
        if (!open.isEmpty()) {
            form.heading(Ui.show(Field.ABSENT.label()));
            form.remark("absent", Colours.MUTED, () -> text("report.absent"));
        }
        for (Source source : open) {
            Meanings.give(
                    form.input(
                            id + " " + (source == open.get(0) ? Field.ABSENT : source),
                            "absent-" + Keys.of(source),
                            Ui.show(source.label()),
                            false,
                            () -> source.absence(session.get(id, Field.ABSENT)),
                            reason -> session.set(
                                    id, Field.ABSENT, source.declare(session.get(id, Field.ABSENT), reason))),
                    Meaning.of(Field.ABSENT));
        }
    }

    private void clientsEdition() {
        form.heading(text("report.client"));
        form.remark("client-about", Colours.MUTED, () -> text("report.client-about"));
        for (Secret secret : Secret.values()) {
            form.check(
                    secret.choice().key(),
                    text("report.show-" + Keys.of(secret)),
                    () -> session.get(id, secret.choice()).equals(Secret.SHOWN),
                    shown -> session.set(id, secret.choice(), shown ? Secret.SHOWN : ""));
        }
    }

    private void picture(Field field, String key) {
        form.link("choose-" + key, text("report." + key), () -> {
            Dialogs.chooseSource(text("report." + key), List.of("jpg", "jpeg", "png", "gif", "bmp", "JPG"))
                    .ifPresent(chosen -> {
                        session.workspace()
                                .await(TEXT.get("report." + key), progress -> {
                                    if (Raster.photograph(Limit.read(chosen), 1).isEmpty()) {
                                        throw new InputException(TEXT.get("report.no-picture", chosen));
                                    }
                                    return session.storage().evidence().take(chosen);
                                })
                                .ifPresent(evidence -> session.set(id, field, EvidenceFolder.fileName(evidence)));
                    });
        });
        Link remove = form.link("remove-" + key, text("report.remove-" + key), () -> session.set(id, field, ""));
        form.onRefresh(() -> form.fit(remove, !session.get(id, field).isEmpty()));
    }
}
