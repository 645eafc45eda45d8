package org.heartwood.core.files;

import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.AtomicMoveNotSupportedException;
import java.nio.file.CopyOption;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.locks.LockSupport;
import org.heartwood.core.InputException;
import org.heartwood.core.internal.HeldFileException;

/** Writes aside, syncs and renames, so that a reader finds the old file or the new one and never half of either. */
public final class SafeFiles {
    private static final String ASIDE = ".heartwood-";

    /** A virus scanner or a sync program lets go of a file within these five seconds. Excel does not. */
    private static final int ATTEMPTS = 50;

    private static final Duration PAUSE = Duration.ofMillis(100);

    private SafeFiles() {}

    /** Writes a file's content, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    /** A file's next content, whole and on the disk beside it. Closing discards it unless it has been committed. */
    public static final class Draft implements Closeable {
        private final Path target;
        private final Path aside;

        private Draft(Path target) {
            this.target = target;
            aside = target.resolveSibling(ASIDE + UUID.randomUUID() + ".tmp");
        }

        /** Whether the file, which must exist, now holds something else. */
        public boolean differs() throws IOException {
            return Files.mismatch(aside, target) >= 0;
        }

        public void commit() throws IOException {
            rename(aside, target, StandardCopyOption.ATOMIC_MOVE);
            settle(Objects.requireNonNull(target.getParent()));
        }

        @Override
        public void close() throws IOException {
            Files.deleteIfExists(aside);
        }

        /** Takes the permissions of the file {@code model}, if that exists, so that a private file stays private. */
        private void fill(Content content, Path model) throws IOException {
            try (FileChannel channel =
                    FileChannel.open(aside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                if (Files.exists(model) && Files.getFileStore(model).supportsFileAttributeView("posix")) {
                    Files.setPosixFilePermissions(aside, Files.getPosixFilePermissions(model));
                }
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            } catch (IOException | RuntimeException | Error e) {
                close();
                throw e;
            }
        }
    }

    /** As {@link #write}, with a failure in words for the user. */
    public static void save(Path file, byte[] content) throws InputException {
        try {
            write(file, content);
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }

    public static void write(Path file, byte[] content) throws IOException {
        write(file, out -> out.write(content));
    }

    public static void write(Path file, Content content) throws IOException {
        try (Draft draft = draft(file, content)) {
            draft.commit();
        }
    }

    public static Draft draft(Path file, Content content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        // A rename would replace a device or a folder.
        if (Files.exists(target) && !(Files.isWritable(target) && Files.isRegularFile(target))) {
            throw new AccessDeniedException(file.toString());
        }
        var draft = new Draft(target);
        draft.fill(content, target);
        return draft;
    }

    /** Copies a file, with its date, to a name that must be free. */
    public static void copy(Path file, Path copy) throws IOException {
        try (var draft = new Draft(copy.toAbsolutePath())) {
            draft.fill(out -> Files.copy(file, out), file);
            Files.setLastModifiedTime(draft.aside, Files.getLastModifiedTime(file));
            rename(draft.aside, draft.target);
        }
    }

    /** The folder has just been written to, so a refusal means that another program has one of the two files open. */
    private static void rename(Path aside, Path target, CopyOption... options) throws IOException {
        for (int attempt = 1; ; attempt++) {
            try {
                Files.move(aside, target, options);
                return;
            } catch (NoSuchFileException | FileAlreadyExistsException | AtomicMoveNotSupportedException e) {
                throw e;
            } catch (FileSystemException e) {
                if (attempt == ATTEMPTS) {
                    throw new HeldFileException(target, e);
                }
                LockSupport.parkNanos(PAUSE.toNanos());
            }
        }
    }

    /** Syncs the rename, and deletes old temporary files that a crash has left. The file is whole even if neither can be done. */
    private static void settle(Path folder) {
        try (DirectoryStream<Path> left = Files.newDirectoryStream(folder, ASIDE + "*.tmp")) {
            for (Path file : left) {
                if (Files.getLastModifiedTime(file)
                        .toInstant()
                        .isBefore(Instant.now().minus(Duration.ofDays(1)))) {
                    Files.delete(file);
                }
            }
            try (FileChannel channel = FileChannel.open(folder)) {
                channel.force(true);
            }
        } catch (IOException | DirectoryIteratorException ignored) {
            // Windows cannot sync a folder.
        }
    }
}
