package org.heartwood.core.internal;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystemException;
import java.nio.file.Path;
import java.util.List;
import org.heartwood.core.text.Message;

/** Windows replaces no file that another program has open, such as Excel or a virus scanner. */
public final class HeldFileException extends IOException {
    private final transient List<String> holders;

    public HeldFileException(Path file, FileSystemException cause) {
        super(cause.getMessage(), cause);
        holders = holdersOf(file);
    }

    /** Names the programs to close, or the usual ones where the system does not tell. */
    public Message text(Path file) {
        return holders.isEmpty()
                ? CoreMessages.TEXT.get("file.held", file)
                : CoreMessages.TEXT.get("file.held-by", file, holders);
    }

    /** Java cannot ask Windows's Restart Manager, so heartwood-cli.exe does. */
    private static List<String> holdersOf(Path file) {
        String launcher = System.getProperty("heartwood.launcher");
        if (launcher == null) {
            return List.of();
        }
        try (var names = new ProcessBuilder(launcher, "--holders-of", file.toString())
                .start()
                .inputReader(StandardCharsets.UTF_8)) {
            return names.lines().distinct().toList();
        } catch (IOException e) {
            return List.of();
        }
    }
}
