package org.heartwood.ui;

import static org.heartwood.ui.Ui.TEXT;

import java.util.Optional;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import org.eclipse.core.runtime.ILog;
import org.eclipse.core.runtime.IProgressMonitor;
import org.eclipse.jface.dialogs.ProgressMonitorDialog;
import org.heartwood.core.InputException;
import org.heartwood.core.host.PluginFailure;
import org.heartwood.core.text.Message;

/** Runs work off the window's thread. If it takes long, it shows progress and can be cancelled. */
public final class ProgressRunner {
    private static final int PATIENCE_MS = 400;
    private static final int POLL_MS = 50;

    /** Work that changes nothing until its result is used, so that cancelling is just not using it. */
    @FunctionalInterface
    public interface Task<T> {
        T run() throws InputException;
    }

    private ProgressRunner() {}

    /** The result; empty if the user cancelled, or was told why it failed. */
    public static <T> Optional<T> run(String title, Task<T> task) {
        FutureTask<T> future = new FutureTask<>(task::run);
        var thread = new Thread(future, title);
        thread.setDaemon(true);
        thread.start();
        try {
            thread.join(PATIENCE_MS);
            if (thread.isAlive()) {
                new ProgressMonitorDialog(Ui.front()).run(true, true, monitor -> {
                    monitor.beginTask(title, IProgressMonitor.UNKNOWN);
                    while (thread.isAlive() && !monitor.isCanceled()) {
                        thread.join(POLL_MS);
                    }
                });
            }
            return future.cancel(true) ? Optional.empty() : Optional.of(future.get());
        } catch (ExecutionException | java.lang.reflect.InvocationTargetException e) {
            Ui.error(describe(e.getCause()));
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
        return Optional.empty();
    }

    /** A failure in words. One that is not the input's fault is logged too, for a report. */
    static Message describe(Throwable failure) {
        return PluginFailure.explain(failure).orElseGet(() -> {
            ILog.of(ProgressRunner.class).error("Unexpected failure", failure);
            return TEXT.get("failed", failure.toString());
        });
    }
}
