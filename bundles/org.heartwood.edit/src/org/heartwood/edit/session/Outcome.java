package org.heartwood.edit.session;

import static org.heartwood.edit.session.SessionMessages.TEXT;

import java.util.concurrent.CancellationException;
import org.eclipse.core.runtime.ILog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.host.PluginFailure;
import org.heartwood.core.text.Message;

/** How a task has ended. */
public sealed interface Outcome<T> {
    record Done<T>(T value) implements Outcome<T> {}

    record Failed<T>(Message reason) implements Outcome<T> {}

    record Cancelled<T>() implements Outcome<T> {}

    /** Catches errors too: a task that runs out of memory must end with a message, like any other. */
    static <T> Outcome<T> of(Task<T> task, Progress progress) {
        try {
            progress.check();
            return new Done<>(task.run(progress));
        } catch (CancellationException e) {
            return new Cancelled<>();
        } catch (OutOfMemoryError e) {
            return new Failed<>(TEXT.get("out-of-memory"));
        } catch (InputException | RuntimeException | Error e) {
            return new Failed<>(describe(e));
        }
    }

    /** A failure in words. One that is neither the input's fault nor a plug-in's is logged too, for a bug report. */
    static Message describe(Throwable failure) {
        return PluginFailure.explain(failure).orElseGet(() -> {
            ILog.of(Outcome.class).error("Unexpected failure", failure);
            return TEXT.get("failed", failure.toString());
        });
    }
}
