package org.heartwood.ui;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.InputException;

/** Work off the window's thread, of which only the latest request counts. */
public final class LatestTask {
    /** Hands something to the window's thread. It says false, and does nothing, once a later request has come. */
    @FunctionalInterface
    public interface Delivery {
        boolean offer(Runnable onWindowThread);
    }

    @FunctionalInterface
    public interface Job {
        void run(Delivery delivery) throws InputException;
    }

    private final Display display = Display.getCurrent();
    private final AtomicLong latest = new AtomicLong();
    private final Consumer<String> failed;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "Heartwood calculation");
        thread.setDaemon(true);
        return thread;
    });

    /** {@code failed} is told on the window's thread why a job has failed. */
    public LatestTask(Consumer<String> failed) {
        this.failed = failed;
    }

    public void request(Job job) {
        long ticket = latest.incrementAndGet();
        worker.execute(() -> {
            try {
                if (ticket == latest.get()) {
                    job.run(action -> deliver(ticket, action));
                }
            } catch (InputException | RuntimeException e) {
                String reason = Ui.show(ProgressRunner.describe(e));
                deliver(ticket, () -> failed.accept(reason));
            }
        });
    }

    public void cancel() {
        latest.incrementAndGet();
    }

    public void close() {
        cancel();
        worker.shutdown();
    }

    private boolean deliver(long ticket, Runnable action) {
        boolean wanted = ticket == latest.get() && !display.isDisposed();
        if (wanted) {
            display.asyncExec(() -> {
                if (ticket == latest.get()) {
                    action.run();
                }
            });
        }
        return wanted;
    }
}
