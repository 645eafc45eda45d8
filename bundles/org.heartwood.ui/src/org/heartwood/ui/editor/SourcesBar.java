package org.heartwood.ui.editor;

import static org.heartwood.ui.Ui.text;

import java.util.List;
import java.util.stream.Collectors;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Composite;
import org.eclipse.swt.widgets.Listener;
import org.eclipse.swt.widgets.Shell;
import org.heartwood.core.text.Message;
import org.heartwood.edit.session.Repinning;
import org.heartwood.edit.session.Session;
import org.heartwood.edit.session.StudyFactors;
import org.heartwood.ui.Ui;

/** Below the pages, for as long as a study behind one of the factors has changed or is gone. */
final class SourcesBar {
    private static final int MOST = 3;

    private final NoticeBar bar;

    SourcesBar(Composite parent, Session session) {
        bar = new NoticeBar(parent, "source-studies", () -> Repinning.update(session));
        Runnable check = () -> StudyFactors.check(session, this::show);
        Ui.onDispose(bar.control(), session.listen(change -> {
            if (change == Session.Change.CALCULATED) {
                check.run();
            }
        }));
        // The other study is saved in another editor or another program, from which the user then comes back.
        Listener back = event -> check.run();
        Shell shell = parent.getShell();
        parent.addListener(SWT.Activate, back);
        shell.addListener(SWT.Activate, back);
        Ui.onDispose(bar.control(), () -> shell.removeListener(SWT.Activate, back));
        check.run();
    }

    private void show(List<Message> notices, boolean updatable) {
        String said = notices.stream()
                        .limit(MOST)
                        .map(notice -> Ui.unmarked(Ui.show(notice)))
                        .collect(Collectors.joining("\n"))
                + (notices.size() > MOST ? "\n" + text("sources.more", notices.size() - MOST) : "")
                + (updatable ? "  " + Ui.anchor(text("sources.update")) : "");
        bar.say(said);
    }
}
