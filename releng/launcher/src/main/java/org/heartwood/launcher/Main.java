package org.heartwood.launcher;

import java.io.IOException;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.charset.StandardCharsets;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.UUID;
import java.util.stream.Stream;

/** Starts Equinox on the product that this jar stands in, and keeps it from writing there. */
public final class Main {
    private static final Duration UNUSED_STATE_KEPT = Duration.ofDays(30);

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Path product = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
        Path home = home();
        System.setProperty("heartwood.home", home.toString());
        System.setProperty("heartwood.examples", product.resolve("examples").toString());
        if (System.getProperty("osgi.configuration.area") == null) {
            System.setProperty("osgi.configuration.area", state(product, home).toString());
            System.setProperty(
                    "osgi.sharedConfiguration.area",
                    product.resolve("configuration").toString());
            System.setProperty("osgi.configuration.cascaded", "true");
            // The user's plug-ins stay installed from one start to the next.
            System.setProperty("org.eclipse.equinox.simpleconfigurator.exclusiveInstallation", "false");
        }
        List<String> all = new ArrayList<>(List.of("-nosplash", "-data", "@noDefault"));
        all.addAll(List.of(arguments));
        URL equinox = files(product.resolve("plugins"), "org.eclipse.equinox.launcher_*.jar")
                .get(0)
                .toUri()
                .toURL();
        new URLClassLoader(new URL[] {equinox})
                .loadClass("org.eclipse.equinox.launcher.Main")
                .getMethod("main", String[].class)
                .invoke(null, (Object) all.toArray(String[]::new));
    }

    /** HEARTWOOD_HOME, else the platform's usual folder. */
    private static Path home() {
        String system = System.getProperty("os.name");
        Path user = Path.of(System.getProperty("user.home"));
        return variable("HEARTWOOD_HOME")
                .orElseGet(() -> system.startsWith("Windows")
                        ? variable("APPDATA").orElse(user).resolve("Heartwood")
                        : system.startsWith("Mac")
                                ? variable("HOME").orElse(user).resolve("Library/Application Support/Heartwood")
                                : variable("XDG_DATA_HOME")
                                        .orElse(variable("HOME").orElse(user).resolve(".local/share"))
                                        .resolve("heartwood"))
                .toAbsolutePath();
    }

    private static Optional<Path> variable(String name) {
        return Optional.ofNullable(System.getenv(name))
                .filter(value -> !value.isBlank())
                .map(Path::of);
    }

    /** Each build, with each set of plug-ins, has a framework state of its own, so that no running process sees its own change. */
    private static Path state(Path product, Path home) throws IOException {
        var key = new StringBuilder(product
                + Files.readString(
                        product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info")));
        try {
            for (Path jar : files(home.resolve("plugins"), "*.{jar,JAR}")) {
                key.append(jar)
                        .append(jar.toFile().length())
                        .append(jar.toFile().lastModified());
            }
            Path state = Files.createDirectories(home.resolve("cache")
                    .resolve(UUID.nameUUIDFromBytes(key.toString().getBytes(StandardCharsets.UTF_8))
                            .toString()));
            Files.setLastModifiedTime(state, FileTime.from(Instant.now()));
            for (Path other : files(home.resolve("cache"), "????????-????-????-????-????????????")) {
                if (other.toFile().lastModified()
                        < Instant.now().minus(UNUSED_STATE_KEPT).toEpochMilli()) {
                    delete(other);
                }
            }
            return state;
        } catch (IOException e) {
            // A calculation needs no folder of the user's.
            return Files.createTempDirectory("heartwood");
        }
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> all = Files.walk(folder)) {
            all.sorted(Comparator.reverseOrder()).forEach(file -> file.toFile().delete());
        }
    }

    private static List<Path> files(Path folder, String pattern) throws IOException {
        List<Path> files = new ArrayList<>();
        if (Files.isDirectory(folder)) {
            try (DirectoryStream<Path> found = Files.newDirectoryStream(folder, pattern)) {
                found.forEach(files::add);
            }
        }
        files.sort(null);
        return files;
    }
}
