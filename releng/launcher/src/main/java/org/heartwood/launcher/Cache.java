package org.heartwood.launcher;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.UUID;

/** The folders that Equinox runs from and writes to. Each is named by what it depends on, and goes when long unused. */
final class Cache {
    private static final Duration UNUSED_KEPT = Duration.ofDays(30);

    private final Path root;

    private Cache(Path root) {
        this.root = root;
    }

    /** In the user's folder. A calculation needs none, so a temporary folder serves where that one cannot. */
    static Cache of(Path home) throws IOException {
        Path own = home.resolve("cache");
        if (suitsEquinox(own) && isWritable(own)) {
            for (Path folder : Folders.list(own, "{????????-????-????-????-????????????,classes-*}")) {
                if (folder.toFile().lastModified()
                        < Instant.now().minus(UNUSED_KEPT).toEpochMilli()) {
                    Folders.delete(folder);
                }
            }
            return new Cache(own);
        }
        Path temporary = Files.createTempDirectory("heartwood").toAbsolutePath();
        Runtime.getRuntime().addShutdownHook(new Thread(() -> Folders.delete(temporary)));
        return new Cache(temporary);
    }

    private static boolean isWritable(Path folder) {
        try {
            return Files.isWritable(Files.createDirectories(folder));
        } catch (IOException e) {
            return false;
        }
    }

    /** Equinox makes URLs of paths without escaping them, and these characters have a meaning in a URL. */
    private static boolean suitsEquinox(Path folder) {
        return folder.toString().chars().noneMatch(character -> "#%?!".indexOf(character) >= 0);
    }

    boolean suitsEquinox() {
        return suitsEquinox(root);
    }

    /** The product's own folder, or a copy of its bundles if Equinox cannot run from there. */
    Path installation(Path product) throws IOException {
        if (suitsEquinox(product)) {
            return product;
        }
        Path copy = folder("copy of " + build(product));
        if (!Files.isDirectory(copy)) {
            // Made aside, since another process may be starting too.
            Path aside = root.resolve(UUID.randomUUID().toString());
            try {
                Folders.copy(product.resolve("plugins"), aside.resolve("plugins"));
                Folders.copy(product.resolve("configuration"), aside.resolve("configuration"));
                Files.move(aside, copy, StandardCopyOption.ATOMIC_MOVE);
            } catch (IOException e) {
                Folders.delete(aside);
                if (!Files.isDirectory(copy)) {
                    throw e;
                }
            }
        }
        return used(copy);
    }

    /** Each build, with each set of plug-ins, has a framework state of its own, so that no running process sees its own change. */
    Path state(Path product, Path plugins) throws IOException {
        var key = new StringBuilder(build(product));
        for (Path jar : Files.isReadable(plugins) ? Folders.list(plugins, "*.{jar,JAR}") : List.<Path>of()) {
            key.append(jar).append(jar.toFile().length()).append(jar.toFile().lastModified());
        }
        return used(Files.createDirectories(folder(key.toString())));
    }

    private static String build(Path product) throws IOException {
        return product
                + Files.readString(
                        product.resolve("configuration/org.eclipse.equinox.simpleconfigurator/bundles.info"));
    }

    private Path folder(String key) {
        return root.resolve(
                UUID.nameUUIDFromBytes(key.getBytes(StandardCharsets.UTF_8)).toString());
    }

    /** Keeps the folder from being deleted. */
    static Path used(Path folder) throws IOException {
        return Files.setLastModifiedTime(folder, FileTime.from(Instant.now()));
    }
}
