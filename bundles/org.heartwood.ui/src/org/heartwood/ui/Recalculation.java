package org.heartwood.ui;

import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.atomic.AtomicLong;
import org.eclipse.jdt.annotation.Nullable;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Request;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.diagram.Positions;
import org.heartwood.diagram.Scene;

/** Calculates snapshots in the background, and delivers only the result of the latest. */
final class Recalculation {
    @FunctionalInterface
    interface Receiver {
        void receive(Session.@Nullable View view, String failure);
    }

    private final Display display = Display.getCurrent();
    private final AtomicLong latest = new AtomicLong();
    private final Receiver receiver;
    private final ExecutorService worker = Executors.newSingleThreadExecutor(task -> {
        var thread = new Thread(task, "Heartwood calculation");
        thread.setDaemon(true);
        return thread;
    });

    Recalculation(Receiver receiver) {
        this.receiver = receiver;
    }

    void request(Inventory snapshot, Positions positions) {
        long ticket = latest.incrementAndGet();
        worker.execute(() -> {
            try {
                if (ticket == latest.get()) {
                    Result result = new Calculator(Catalog.installed()).calculate(snapshot, Request.AS_STUDIED);
                    deliver(ticket, new Session.View(result, Scene.of(result, positions, Ui.locale())), "");
                }
            } catch (InputException | RuntimeException e) {
                deliver(ticket, null, Ui.show(Work.describe(e)));
            }
        });
    }

    void close() {
        latest.incrementAndGet();
        worker.shutdown();
    }

    private void deliver(long ticket, Session.@Nullable View view, String failure) {
        if (ticket == latest.get() && !display.isDisposed()) {
            display.asyncExec(() -> {
                if (ticket == latest.get()) {
                    receiver.receive(view, failure);
                }
            });
        }
    }
}
