package org.heartwood.ui.diagram.internal;

import java.util.Optional;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.heartwood.edit.History;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.Ui;

/** Finds out whether what a gesture would do is allowed, and says why not while the pointer is there. */
final class Objections {
    private final Session session;
    private Optional<Object> tried = Optional.empty();
    private Optional<String> reason = Optional.empty();
    private Optional<String> shown = Optional.empty();
    private boolean answered;

    Objections(Session session, Control canvas) {
        this.session = session;
        // After GEF's own listener. A drag that has left all targets asks nothing.
        canvas.addListener(SWT.MouseMove, event -> {
            if (!answered && (event.stateMask & SWT.BUTTON1) != 0) {
                answer(Optional.empty());
            }
            answered = false;
        });
    }

    /** After an edit, the same intent may get another answer. */
    void forget() {
        tried = Optional.empty();
    }

    boolean accept(Object intent, History.Edit edit) {
        if (!tried.equals(Optional.of(intent))) {
            tried = Optional.of(intent);
            reason = session.objection(edit).map(Ui::show);
        }
        return answer(reason);
    }

    /** Shows the objection, or takes the last one away, and says whether there is none. */
    boolean answer(Optional<String> objection) {
        if (objection.isPresent() || shown.equals(Optional.of(session.notice()))) {
            session.notice(objection.orElse(""));
        }
        shown = objection;
        answered = true;
        return objection.isEmpty();
    }
}
