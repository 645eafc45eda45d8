package org.heartwood.launcher;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lists, copies and deletes folders. The launcher runs before any library is loaded. */
final class Folders {
    private Folders() {}

    /** In order; none if there is no such folder. */
    static List<Path> list(Path folder, String glob) throws IOException {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, glob)) {
                found.forEach(files::add);
            }
        }
        files.sort(null);
        return files;
    }

    /** The copy's folders are writable, even if the original's are not. */
    static void copy(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : list(from, "*")) {
            if (Files.isDirectory(file)) {
                copy(file, to.resolve(file.getFileName()));
            } else {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }

    /** As far as it can: another process may hold a file, or be deleting the same folder. */
    static void delete(Path folder) {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        } catch (IOException | UncheckedIOException ignored) {
            // What is left is of no value.
        }
    }
}
