package org.heartwood.edit.session;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.study.Period;
import org.heartwood.edit.History;
import org.heartwood.model.Study;
import org.heartwood.runtime.Lock;
import org.heartwood.runtime.Recovery;
import org.heartwood.runtime.UserFolder;
import org.heartwood.store.EvidenceFolder;
import org.heartwood.store.Snapshot;

/** Where an open study is kept: its file with the lock on it, its attached documents, and the copy of what is unsaved. */
public final class Storage {
    /**
     * A study's hold on its file.
     *
     * @param hash of the content that was last read or written
     * @param shared whether another window has the file open
     */
    record Hold(String hash, Optional<Lock> lock, boolean shared) {
        static final Hold NONE = new Hold("", Optional.empty(), false);

        /** For tasks only. */
        static Hold take(UserFolder folder, Path file, String hash) {
            try {
                Optional<Lock> lock = Lock.take(folder, (Files.exists(file) ? file.toRealPath() : file).toString());
                return new Hold(hash, lock, lock.isEmpty());
            } catch (InputException | IOException e) {
                // Without a lock, a change by another window is still noticed on saving.
                return new Hold(hash, Optional.empty(), false);
            }
        }

        void release() {
            lock.ifPresent(Lock::release);
        }
    }

    private final Session session;
    private final History history;
    private final Autosave autosave;
    private final EvidenceFolder evidence = new EvidenceFolder();
    private String name;
    private Optional<Path> file;
    private Optional<Path> imported = Optional.empty();
    private Hold hold = Hold.NONE;
    private Optional<Period> savedPeriod;
    private boolean recovered;
    private boolean abandoned;

    Storage(Session session, History history, String name, Optional<Path> file) {
        this.session = session;
        this.history = history;
        this.name = name;
        this.file = file;
        autosave = new Autosave(session);
        savedPeriod = Period.of(Snapshot.entry(session.study()));
    }

    String name() {
        return name;
    }

    public Optional<Path> file() {
        return file;
    }

    public Optional<Path> folder() {
        return file.map(Path::toAbsolutePath).map(Path::getParent);
    }

    /** Where its next data are likely to be: beside the last that were imported while it has been open, or else beside itself. */
    public Optional<Path> dataFolder() {
        return imported.map(Path::toAbsolutePath).map(Path::getParent).or(this::folder);
    }

    public void importedFrom(Path data) {
        imported = Optional.of(data);
    }

    /** The study's file, as {@link EvidenceFolder} takes it. */
    public @Nullable Path fileOrNull() {
        return file.isPresent() ? file.get() : null;
    }

    boolean isSavedAs(Path other) {
        return file.equals(Optional.of(other.toAbsolutePath().normalize()));
    }

    public EvidenceFolder evidence() {
        return evidence;
    }

    Hold hold() {
        return hold;
    }

    void hold(Hold taken) {
        hold = taken;
    }

    /** The study's period when it was last read or written. */
    Optional<Period> savedPeriod() {
        return savedPeriod;
    }

    /** The model as it is saved. */
    Study copy() {
        return history.copy();
    }

    boolean isDirty() {
        return !abandoned && (recovered || history.isChanged());
    }

    /** The user has chosen to close it without saving. */
    void abandon() {
        abandoned = true;
    }

    /** It then differs from its file, though it has no edit to undo. */
    void recoveredFrom(Recovery left) {
        autosave.adopt(left);
        recovered = true;
    }

    void edited() {
        autosave.follow();
    }

    void saved(Path to, String newName, Hold taken) {
        file = Optional.of(to);
        name = newName;
        hold = taken;
        savedPeriod = Period.of(session.snapshot().study());
        history.markSaved();
        recovered = false;
        autosave.follow();
        session.fire(Session.Change.SAVED);
    }

    void close() {
        autosave.close();
        hold.release();
    }
}
