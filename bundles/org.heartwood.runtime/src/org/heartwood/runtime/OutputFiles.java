package org.heartwood.runtime;

import static org.heartwood.runtime.RuntimeMessages.TEXT;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.heartwood.core.InputException;
import org.heartwood.core.files.SafeFiles;
import org.heartwood.core.files.Sha256;
import org.heartwood.core.text.Message;

/**
 * Writes to a name that the user gave, and destroys nothing. A file that is there already is kept as {@code NAME.bak},
 * unless Heartwood wrote it there as the same kind of output and it has not changed since.
 *
 * <p>A workbook that someone has edited still looks like ours, so the proof is a receipt in the user's folder, with the
 * kind and the hash of what was last written to each path. Without a receipt the file is kept.
 */
public final class OutputFiles {
    private static final String RECEIPTS = "written";

    /** A file that has been written, and where the one that it replaced is kept, if it is. */
    public record Written(Path file, Optional<Path> backup) {
        /** What the user must be told. */
        public Optional<Message> notice() {
            return backup.map(kept -> TEXT.get("file.kept", file, kept));
        }
    }

    private final UserFolder folder;

    OutputFiles(UserFolder folder) {
        this.folder = folder;
    }

    /** @param kind names what the file is for, such as {@code "export pact"}. A file of another kind is always kept as a backup */
    public Written write(Path file, String kind, byte[] content) throws InputException {
        return write(file, kind, out -> out.write(content));
    }

    public Written write(Path file, String kind, SafeFiles.Content content) throws InputException {
        Written written = replace(file, content, () -> hasReceipt(file, kind));
        try {
            Files.createDirectories(folder.path().resolve(RECEIPTS));
            Files.writeString(receiptFile(file), receipt(file, kind));
        } catch (IOException ignored) {
            // The output is whole. Without its receipt it will be kept when it is next replaced.
        }
        return written;
    }

    /** Keeps any other content, whoever wrote it: a study's pinned factors may be found nowhere else. */
    public Written writeStudy(Path file, byte[] content) throws InputException {
        return replace(file, out -> out.write(content), () -> false);
    }

    private static Written replace(Path file, SafeFiles.Content content, BooleanSupplier ours) throws InputException {
        try (var draft = SafeFiles.draft(file, content)) {
            boolean loses = Files.exists(file) && Files.size(file) > 0 && draft.differs() && !ours.getAsBoolean();
            Optional<Path> backup = loses ? Optional.of(keep(file)) : Optional.empty();
            draft.commit();
            return new Written(file, backup);
        } catch (IOException e) {
            throw InputException.of(file, e, true);
        }
    }

    /** Copies a file to the first of NAME.bak, NAME.2.bak and so on that is free, unless one of them holds it already. */
    private static Path keep(Path file) throws InputException {
        for (int number = 1; ; number++) {
            Path backup = file.resolveSibling(file.getFileName() + (number == 1 ? "" : "." + number) + ".bak");
            try {
                if (!Files.exists(backup, LinkOption.NOFOLLOW_LINKS)) {
                    SafeFiles.copy(file, backup);
                    return backup;
                }
                if (Files.isRegularFile(backup, LinkOption.NOFOLLOW_LINKS)
                        && !Files.isSameFile(file, backup)
                        && Files.mismatch(file, backup) < 0) {
                    return backup;
                }
            } catch (IOException e) {
                throw InputException.of(backup, e, true);
            }
        }
    }

    private boolean hasReceipt(Path file, String kind) {
        try {
            return Files.readString(receiptFile(file)).equals(receipt(file, kind));
        } catch (IOException e) {
            return false;
        }
    }

    private Path receiptFile(Path file) throws IOException {
        String name = Sha256.of(file.toRealPath().toString().getBytes(StandardCharsets.UTF_8));
        return folder.path().resolve(RECEIPTS).resolve(name);
    }

    private static String receipt(Path file, String kind) throws IOException {
        return kind + " " + Sha256.of(file);
    }
}
