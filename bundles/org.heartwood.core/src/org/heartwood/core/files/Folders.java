package org.heartwood.core.files;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;

/** Lists folders, with a failure in words for the user. */
public final class Folders {
    private Folders() {}

    /** The files that have an extension, in order; none if there is no such folder. */
    public static List<Path> files(Path folder, String extension) throws InputException {
        try (Stream<Path> files = Files.isDirectory(folder) ? Files.list(folder) : Stream.empty()) {
            return files.filter(file -> Catalog.extension(file).equals(extension) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of(folder, e, false);
        }
    }

    /** The folder, which is made if it is not there. */
    public static Path made(Path folder) throws InputException {
        try {
            return Files.createDirectories(folder);
        } catch (IOException e) {
            throw InputException.of(folder, e, true);
        }
    }
}
