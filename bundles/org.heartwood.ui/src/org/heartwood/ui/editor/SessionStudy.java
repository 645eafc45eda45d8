package org.heartwood.ui.editor;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.edit.session.Session;
import org.heartwood.runtime.Parts;
import org.heartwood.ui.api.Changes;
import org.heartwood.ui.api.OpenStudy;

/** A session as plug-ins see it. */
record SessionStudy(Session session) implements OpenStudy {
    @Override
    public String name() {
        return session.name();
    }

    @Override
    public Optional<Path> file() {
        return session.storage().file();
    }

    @Override
    public Inventory inventory() {
        return session.variant().inventory();
    }

    @Override
    public String variant() {
        return session.variant().id().isEmpty() ? "" : session.variant().name();
    }

    @Override
    public Optional<Result> result() {
        return session.result().filter(result -> !session.isStale());
    }

    @Override
    public List<String> selection() {
        return session.selection();
    }

    @Override
    public void select(List<String> ids) {
        if (isOpen()) {
            session.select(ids);
        }
    }

    @Override
    public boolean set(String id, Field field, String value) {
        return isOpen() && session.set(id, field, value);
    }

    @Override
    public boolean edit(String label, Consumer<Changes> changes) {
        var listed = new ListedChanges(session.workspace().catalog().fields());
        changes.accept(listed);
        return isOpen() && session.edit(label, listed);
    }

    @Override
    public Runnable onResult(Consumer<Result> listener) {
        Parts parts = session.workspace().installation().parts();
        // Choosing another indicator announces the same footprint again.
        var told = new AtomicReference<>(result());
        return session.listen(change -> {
            Optional<Result> latest = change == Session.Change.CALCULATED ? result() : Optional.empty();
            if (latest.isPresent()
                    && told.getAndSet(latest)
                            .filter(known -> known == latest.get())
                            .isEmpty()) {
                parts.runListener(listener, () -> listener.accept(latest.get()));
            }
        });
    }

    /** A plug-in may hold on to a study after it is closed, or call from a job. */
    private boolean isOpen() {
        if (Display.getCurrent() == null) {
            throw new IllegalStateException("A study is changed only on the window's thread");
        }
        return session.workspace().sessions().contains(session);
    }
}
