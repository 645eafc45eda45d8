package org.heartwood.ui;

import static org.heartwood.ui.Ui.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.TimeUnit;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.InputException;
import org.heartwood.core.Limit;
import org.heartwood.core.files.Sha256;
import org.heartwood.runtime.Installation;
import org.heartwood.runtime.Lock;
import org.heartwood.runtime.Recovery;
import org.heartwood.store.Pins;
import org.heartwood.ui.imports.Imports;

/** Keeps an open study from being lost: it copies unsaved work aside, and notices when another program or window has its file. */
final class Autosave {
    /** After the first edit that is not yet copied. */
    private static final int DELAY_MS = 2000;

    private final Session session;
    private final Display display = Display.getCurrent();
    private final ExecutorService writer = Executors.newSingleThreadExecutor();
    private Optional<Recovery> recovery = Optional.empty();
    private Optional<Lock> lock = Optional.empty();
    private String hash = "";
    private boolean due;
    private boolean abandoned;

    Autosave(Session session) {
        this.session = session;
    }

    /** Notes the file as it was read or written. Says whether no other window has it open. */
    boolean hold(Path file, String contentHash) {
        hash = contentHash;
        lock.ifPresent(Lock::release);
        try {
            lock = Lock.take(
                    Installation.running().folder(), (Files.exists(file) ? file.toRealPath() : file).toString());
            return lock.isPresent();
        } catch (InputException | IOException e) {
            // A change by the other window is still noticed on saving.
            lock = Optional.empty();
            return true;
        }
    }

    void adopt(Recovery left) {
        recovery = Optional.of(left);
    }

    /** Whether saving there would overwrite what the study has never seen. */
    boolean wouldOverwrite(Path file) throws InputException {
        return session.file().equals(Optional.of(file.toAbsolutePath().normalize()))
                && Files.isRegularFile(file)
                && !Sha256.of(Limit.read(file)).equals(hash);
    }

    /** After each edit and each save. */
    void follow() {
        if (!session.isDirty()) {
            discard();
        } else if (!due) {
            due = true;
            display.timerExec(DELAY_MS, this::copy);
        }
    }

    private void copy() {
        due = false;
        if (writer.isShutdown() || !session.isDirty()) {
            return;
        }
        var work = new Recovery.Work(
                session.copy(),
                session.name(),
                session.file(),
                hash,
                Map.copyOf(session.evidence().sources()));
        session.pinWhatIsUsed();
        Pins.write(work.study(), session.snapshot().pins());
        inOrder(() -> {
            recovery = Optional.of(
                    recovery.isPresent()
                            ? recovery.get()
                            : Recovery.create(Installation.running().folder()));
            recovery.get().write(work);
        });
    }

    /** The user has chosen to close without saving. */
    void abandon() {
        abandoned = true;
    }

    private void discard() {
        inOrder(() -> {
            if (recovery.isPresent()) {
                recovery.get().discard();
            }
        });
    }

    /** Work that is closed unsaved for any other reason stays, to be recovered. */
    void close() {
        if (abandoned || !session.isDirty()) {
            discard();
        }
        inOrder(() -> recovery.ifPresent(Recovery::release));
        lock.ifPresent(Lock::release);
        writer.shutdown();
        try {
            writer.awaitTermination(1, TimeUnit.MINUTES);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }

    private void inOrder(Imports.Change change) {
        if (!writer.isShutdown()) {
            writer.execute(() -> {
                try {
                    change.make();
                } catch (InputException e) {
                    display.asyncExec(() -> session.notice(text("recovery.failed", e.text())));
                }
            });
        }
    }
}
