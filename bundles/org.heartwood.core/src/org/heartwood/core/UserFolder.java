package org.heartwood.core;

import java.nio.file.Path;
import java.util.Optional;

/** Where the user's own data live: {@code HEARTWOOD_HOME}, else the platform's usual folder. */
public final class UserFolder {
    private UserFolder() {}

    public static Path path() {
        String system = System.getProperty("os.name");
        Path home = Path.of(System.getProperty("user.home"));
        return variable("HEARTWOOD_HOME")
                .orElseGet(() -> system.startsWith("Windows")
                        ? variable("APPDATA").orElse(home).resolve("Heartwood")
                        : system.startsWith("Mac")
                                ? home.resolve("Library/Application Support/Heartwood")
                                : variable("XDG_DATA_HOME")
                                        .orElse(home.resolve(".local/share"))
                                        .resolve("heartwood"))
                .toAbsolutePath();
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }
}
