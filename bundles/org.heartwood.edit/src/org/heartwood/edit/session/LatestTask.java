package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.util.Optional;
import java.util.function.Consumer;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.text.Message;

/** Background work of which only the latest request counts: a request cancels the one before. Use it on the main thread. */
public final class LatestTask<T> {
    /** A task that has something to show before it ends. */
    @FunctionalInterface
    public interface Stepwise<T> {
        T run(Progress progress, Consumer<T> soFar) throws InputException;
    }

    private final Scheduler scheduler;
    private final Message title;
    private final Consumer<T> done;
    private final Consumer<Message> failed;
    private Optional<Runnable> cancel = Optional.empty();
    private long latest;

    /** {@code failed} hears why the latest request has no answer, which may be that the user has cancelled it. */
    public LatestTask(Scheduler scheduler, Message title, Consumer<T> done, Consumer<Message> failed) {
        this.scheduler = scheduler;
        this.title = title;
        this.done = done;
        this.failed = failed;
    }

    public void request(Task<T> task) {
        requestStepwise((progress, soFar) -> task.run(progress));
    }

    public void requestStepwise(Stepwise<T> task) {
        cancel();
        long ticket = latest;
        Consumer<T> soFar = value -> deliver(ticket, () -> done.accept(value));
        cancel = Optional.of(scheduler.start(title, progress -> {
            Outcome<T> outcome = Outcome.of(own -> task.run(own, soFar), progress);
            deliver(ticket, () -> end(outcome));
        }));
    }

    public boolean isRunning() {
        return cancel.isPresent();
    }

    /** Stops the work, and nothing more is heard of it. */
    public void cancel() {
        latest++;
        cancel.ifPresent(Runnable::run);
        cancel = Optional.empty();
    }

    private void deliver(long ticket, Runnable action) {
        scheduler.post(() -> {
            if (ticket == latest) {
                action.run();
            }
        });
    }

    private void end(Outcome<T> outcome) {
        cancel = Optional.empty();
        if (outcome instanceof Outcome.Done<T> result) {
            done.accept(result.value());
        } else {
            failed.accept(
                    outcome instanceof Outcome.Failed<T> failure ? failure.reason() : TEXT.get("cancelled", title));
        }
    }
}
