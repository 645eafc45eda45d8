package org.heartwood.runtime;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.InputException;
import org.heartwood.core.files.Sha256;

/** A mark in the user's folder that something is in use. The system takes it off when its process ends, however it ends. */
public final class Lock {
    /** Closing any channel to a file would release this process's lock on it, so each is opened only once. */
    private static final Map<Path, FileChannel> HELD = new HashMap<>();

    private final Path file;

    private Lock(Path file) {
        this.file = file;
    }

    /** Empty if it is held already, here or in another process. */
    public static synchronized Optional<Lock> take(UserFolder folder, String key) throws InputException {
        Path file = folder.made("locks")
                .resolve(Sha256.of(key.getBytes(StandardCharsets.UTF_8)).substring(0, 32));
        try {
            if (!HELD.containsKey(file)) {
                HELD.put(file, FileChannel.open(file, StandardOpenOption.CREATE, StandardOpenOption.WRITE));
                if (HELD.get(file).tryLock() != null) {
                    return Optional.of(new Lock(file));
                }
                HELD.remove(file).close();
            }
            return Optional.empty();
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }

    public void release() {
        synchronized (Lock.class) {
            try {
                if (HELD.containsKey(file)) {
                    HELD.remove(file).close();
                }
            } catch (IOException e) {
                throw new UncheckedIOException(e);
            }
        }
    }
}
