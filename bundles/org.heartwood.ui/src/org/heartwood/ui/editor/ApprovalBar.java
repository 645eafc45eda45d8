package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.Optional;
import org.eclipse.swt.widgets.Composite;
import org.heartwood.edit.session.Session;
import org.heartwood.report.review.Signing;
import org.heartwood.ui.Ui;

/** Below the pages, for as long as the study is not what was last signed. */
final class ApprovalBar {
    private final Session session;
    private final NoticeBar bar;
    private Optional<Signing> outdated = Optional.empty();

    ApprovalBar(Composite parent, Session session, StudyEditor editor) {
        this.session = session;
        bar = new NoticeBar(
                parent,
                "changed-since",
                () -> outdated.ifPresent(signing -> {
                    editor.show(PageKind.REVIEW);
                    editor.focus(signing.role().field());
                }));
        Ui.onDispose(bar.control(), session.listen(change -> {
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
        bar.say(said);
    }
}
