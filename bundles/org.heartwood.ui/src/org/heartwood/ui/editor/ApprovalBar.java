package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.Optional;
import org.eclipse.jface.layout.GridDataFactory;
import org.eclipse.swt.SWT;
import org.eclipse.swt.layout.GridData;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Link;
import org.heartwood.edit.session.Session;
import org.heartwood.graphics.Colours;
import org.heartwood.report.review.Signing;
import org.heartwood.ui.Ui;

/** Below the pages, for as long as the study is not what was last signed. */
final class ApprovalBar {
    private final Session session;
    private final Link link;
    private Optional<Signing> outdated = Optional.empty();

    ApprovalBar(Composite parent, Session session, StudyEditor editor) {
        this.session = session;
        Composite bar = Ui.panel(parent, 1, 3);
        bar.setBackground(Ui.colour(Colours.tint(Colours.WARNING, 0.18)));
        GridDataFactory.fillDefaults().grab(true, false).exclude(true).applyTo(bar);
        bar.setVisible(false);
        link = Ui.link(
                bar,
                "changed-since",
                "",
                () -> outdated.ifPresent(signing -> {
                    editor.show(PageKind.REVIEW);
                    editor.focus(signing.role().field());
                }));
        link.setFont(Ui.font(12, false));
        GridDataFactory.fillDefaults()
                .grab(true, false)
                .indent(5, 0)
                .hint(100, SWT.DEFAULT)
                .applyTo(link);
        Ui.onDispose(bar, session.listen(change -> {
            if (change == Session.Change.EDITED || change == Session.Change.NOTICE) {
                refresh();
            }
        }));
        refresh();
    }

    /** While an edit is being compared, the bar stays as it is, so that it does not flicker. */
    private void refresh() {
        if (session.reviewing().record().signatures().isEmpty()) {
            outdated = Optional.empty();
        } else {
            session.reviewing().standing().ifPresent(standing -> outdated = standing.outdated());
        }
        String said = outdated.map(signing ->
                        Ui.unmarked(Ui.show(signing.statement())) + "  " + Ui.anchor(text("approval.changes")))
                .orElse("");
        Composite bar = link.getParent();
        if (!said.equals(link.getText())) {
            link.setText(said);
            bar.setVisible(!said.isEmpty());
            ((GridData) bar.getLayoutData()).exclude = said.isEmpty();
            bar.getParent().layout(true, true);
        }
    }
}
