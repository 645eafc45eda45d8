package org.heartwood.model.file;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.time.Instant;
import java.util.Objects;
import java.util.UUID;

/** Writes aside, syncs and renames, so that a reader finds the old file or the new one and never half of either. */
public final class SafeFiles {
    private static final String ASIDE = ".heartwood-";

    private SafeFiles() {}

    /** Writes a file's content, and leaves the stream open. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }

    public static void write(Path file, byte[] content) throws IOException {
        write(file, out -> out.write(content));
    }

    public static void write(Path file, Content content) throws IOException {
        Path target = Files.exists(file) ? file.toRealPath() : file.toAbsolutePath();
        // A rename would replace a device or a folder.
        if (Files.exists(target) && !(Files.isWritable(target) && Files.isRegularFile(target))) {
            throw new AccessDeniedException(file.toString());
        }
        Path aside = target.resolveSibling(ASIDE + UUID.randomUUID() + ".tmp");
        try {
            try (FileChannel channel =
                    FileChannel.open(aside, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                content.writeTo(Channels.newOutputStream(channel));
                channel.force(true);
            }
            if (Files.exists(target) && Files.getFileStore(target).supportsFileAttributeView("posix")) {
                Files.setPosixFilePermissions(aside, Files.getPosixFilePermissions(target));
            }
            Files.move(aside, target, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(aside);
        }
        settle(Objects.requireNonNull(target.getParent()));
    }

    /** Syncs the rename, and clears what a crash has left aside long ago. The file is whole even if neither can be done. */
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
