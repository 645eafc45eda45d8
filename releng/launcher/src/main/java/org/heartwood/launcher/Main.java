package org.heartwood.launcher;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;

/** Starts Equinox on the product that this jar stands in, and keeps it from writing there. */
public final class Main {
    /** In both languages, since no message bundle is loaded yet. */
    private static final String NO_CACHE = """
            Heartwood cannot prepare its cache ({0}). Set HEARTWOOD_HOME to a writable folder with free space, and with none of # % ? ! in its path.
            Heartwood 无法建立缓存。请将 HEARTWOOD_HOME 设为一个可写、空间充足且路径中不含 # % ? ! 的文件夹。""";

    private static final String NO_RESTART = """
            Heartwood could not restart itself ({0}). Start it again.
            Heartwood 无法自动重启。请重新打开。""";

    private Main() {}

    public static void main(String[] arguments) throws Exception {
        Path product = Path.of(Main.class
                        .getProtectionDomain()
                        .getCodeSource()
                        .getLocation()
                        .toURI())
                .getParent();
        List<String> all = List.of(arguments);
        if (all.indexOf(ClassArchive.OPTION) == 0) {
            System.exit(new ClassArchive(
                            product, all.size() > 1 ? Path.of(all.get(1)).toAbsolutePath() : product)
                    .write());
        }
        Path home = home();
        System.setProperty("heartwood.home", home.toString());
        System.setProperty("heartwood.examples", product.resolve("examples").toString());
        Path installation = product;
        try {
            if (System.getProperty("osgi.configuration.area") == null) {
                installation = configure(product, home);
            }
        } catch (IOException e) {
            System.err.println(NO_CACHE.replace("{0}", String.valueOf(e.getMessage())));
            System.exit(2);
        }
        int status = Equinox.run(installation, all);
        String classes = System.getProperty("heartwood.classes");
        if (classes != null) {
            new ClassArchive(product, Path.of(classes).toAbsolutePath()).writeInBackground();
        }
        System.exit(Boolean.getBoolean("heartwood.restart") ? restart(product) : status);
    }

    /** The window asks for this to change its language. The platform's own restart needs Eclipse's launcher, which Heartwood does not ship. */
    private static int restart(Path product) {
        try {
            Launcher.of(product, List.of()).inheritIO().start();
            return 0;
        } catch (IOException e) {
            System.err.println(NO_RESTART.replace("{0}", String.valueOf(e.getMessage())));
            return 2;
        }
    }

    /** Tells Equinox where to keep its state, and returns the folder to run it from. */
    private static Path configure(Path product, Path home) throws IOException {
        Cache cache = Cache.of(home);
        if (!cache.suitsEquinox()) {
            throw new IOException(home.toString());
        }
        Path installation = cache.installation(product);
        System.setProperty(
                "osgi.configuration.area",
                cache.state(installation, home.resolve("plugins")).toString());
        System.setProperty(
                "osgi.sharedConfiguration.area",
                installation.resolve("configuration").toString());
        System.setProperty("osgi.configuration.cascaded", "true");
        // The user's plug-ins stay installed from one start to the next.
        System.setProperty("org.eclipse.equinox.simpleconfigurator.exclusiveInstallation", "false");
        return installation;
    }

    /** HEARTWOOD_HOME, else the platform's usual folder. The script and the Windows programs look for the class archive in the same one. */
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
}
