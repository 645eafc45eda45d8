package org.heartwood.runtime;

import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import org.heartwood.core.InputException;
import org.heartwood.core.files.Folders;

/** Where the user's own data live. */
public record UserFolder(Path path) {
    /** The launcher has chosen it; without one, as in tests, it is {@code HEARTWOOD_HOME}. */
    public static UserFolder chosen() {
        return new UserFolder(Path.of(Objects.requireNonNull(
                        System.getProperty("heartwood.home", System.getenv("HEARTWOOD_HOME")),
                        "Start Heartwood through heartwood.jar"))
                .toAbsolutePath());
    }

    /** One of its folders, which is made if it is not there. */
    public Path made(String folder) throws InputException {
        return Folders.made(path.resolve(folder));
    }

    /** The files of one of its folders that have an extension, in order. */
    public List<Path> files(String folder, String extension) throws InputException {
        return Folders.files(path.resolve(folder), extension);
    }
}
