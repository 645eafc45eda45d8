package org.heartwood.core.store;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;

/** Where the user's own data live. The launcher has chosen it; without one, as in tests, it is {@code HEARTWOOD_HOME}. */
public final class UserFolder {
    private UserFolder() {}

    public static Path path() {
        return Path.of(Objects.requireNonNull(
                        System.getProperty("heartwood.home", System.getenv("HEARTWOOD_HOME")),
                        "Start Heartwood through heartwood.jar"))
                .toAbsolutePath();
    }

    /** One of its folders, which is made if it is not there. */
    public static Path made(String folder) throws InputException {
        try {
            return Files.createDirectories(path().resolve(folder));
        } catch (IOException e) {
            throw InputException.of(path().resolve(folder), e, true);
        }
    }

    /** The files of one of its folders that have an extension, in order. */
    public static List<Path> files(String folder, String extension) throws InputException {
        Path own = path().resolve(folder);
        try (Stream<Path> files = Files.isDirectory(own) ? Files.list(own) : Stream.empty()) {
            return files.filter(file -> Catalog.extension(file).equals(extension) && Files.isRegularFile(file))
                    .sorted()
                    .toList();
        } catch (IOException e) {
            throw InputException.of(own, e, false);
        }
    }
}
