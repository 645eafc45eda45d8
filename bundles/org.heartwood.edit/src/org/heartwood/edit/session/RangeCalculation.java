package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.heartwood.core.Catalog;
import org.heartwood.core.range.ProductRange;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.factory.Overview;

/** Keeps an overview of a study's products up with its edits, for as long as something shows it. Use it on the main thread. */
public final class RangeCalculation {
    /** How much is shown. */
    public enum Need {
        NOTHING,
        TO_DO,
        ALL_PRODUCTS
    }

    /** The state of the study that an overview is of, and whether it has all products. */
    private record Subject(long calculation, boolean whole) {
        boolean covers(Subject other) {
            return calculation == other.calculation && (whole || !other.whole);
        }
    }

    private final Session session;
    private final Supplier<Need> need;
    private final Runnable changed;
    private final LatestTask<Overview> task;
    private final List<Runnable> listening;
    private Overview.Maker maker;
    private Optional<Overview> overview = Optional.empty();
    private Optional<Message> failure = Optional.empty();
    private Subject asked = new Subject(-1, false);
    private Subject answered = asked;

    /** {@code changed} runs when the overview, or whether it is current, may have changed. */
    public RangeCalculation(Session session, Supplier<Need> need, Runnable changed) {
        this.session = session;
        this.need = need;
        this.changed = changed;
        Workspace workspace = session.workspace();
        maker = new Overview.Maker(workspace.locale());
        task = new LatestTask<>(workspace.scheduler(), TEXT.get("range.calculating"), this::done, this::failed);
        listening = List.of(
                session.listen(change -> {
                    if (change == Session.Change.EDITED || change == Session.Change.CALCULATED) {
                        follow();
                        changed.run();
                    }
                }),
                workspace.onLibrariesChanged(() -> maker = new Overview.Maker(workspace.locale())));
    }

    /** The latest. Unless {@link #isCurrent()}, it is of an earlier state of the study. */
    public Optional<Overview> overview() {
        return overview;
    }

    public boolean isCurrent() {
        return answered.covers(wanted());
    }

    /** Why the overview is not current and is not being calculated: it has failed, or the user has cancelled it. */
    public Optional<Message> failure() {
        return session.failure().or(() -> asked.covers(wanted()) ? failure : Optional.empty());
    }

    /** Starts or stops the work. Call it when the need may have changed. */
    public void follow() {
        Subject wanted = wanted();
        boolean needless = need.get() == Need.NOTHING || session.isStale();
        if (needless && task.isRunning()) {
            task.cancel();
            asked = answered;
        }
        if (!needless && !asked.covers(wanted)) {
            session.result().ifPresent(shown -> start(wanted, shown));
        }
    }

    /** After a failure. */
    public void retry() {
        asked = answered;
        if (session.failure().isPresent()) {
            session.recalculate();
        }
        follow();
        changed.run();
    }

    public void close() {
        task.cancel();
        listening.forEach(Runnable::run);
    }

    private Subject wanted() {
        return new Subject(session.calculations(), need.get() == Need.ALL_PRODUCTS);
    }

    private void start(Subject wanted, Result shown) {
        Inventory study = session.snapshot();
        String variant = session.variant().name();
        Catalog catalog = session.workspace().catalog();
        Overview.Maker own = maker;
        boolean whole = wanted.whole || ProductRange.isMeant(study);
        asked = new Subject(wanted.calculation, whole);
        failure = Optional.empty();
        task.request(progress -> whole ? own.of(study, variant, shown, catalog, progress) : own.of(shown, catalog));
    }

    private void done(Overview made) {
        overview = Optional.of(made);
        answered = asked;
        changed.run();
    }

    private void failed(Message reason) {
        failure = Optional.of(reason);
        changed.run();
    }
}
