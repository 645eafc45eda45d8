package org.heartwood.launcher;

import java.io.File;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.UUID;

/**
 * The classes of the usual commands and of the window, parsed and verified ahead. An archive fits one Java and one folder,
 * so a download cannot bring it. The launcher takes {@code classes.jsa} from the product's folder, where a build and the
 * installer write it, or else from a folder in the user's cache, where the product writes it of its own accord.
 */
final class ClassArchive {
    static final String OPTION = "--archive-classes";

    /** In both languages, since no message bundle is loaded. */
    private static final String FAILED = """
            Heartwood cannot archive its classes in {0}. The folder must be writable and have 150 MB free. Heartwood works without the archive, but starts more slowly.
            Heartwood 无法在 {0} 中生成类存档。该文件夹须可写，且有 150 MB 可用空间。没有类存档时 Heartwood 仍可运行，只是启动较慢。""";

    private final Path product;
    private final Path folder;

    ClassArchive(Path product, Path folder) {
        this.product = product;
        this.folder = folder;
    }

    /**
     * Has another process write the archive, if it is missing or was made for another Java. A user's folder that serves
     * only one command is not worth it, so the first start only leaves the folder behind.
     */
    void writeInBackground() {
        try {
            if (!Files.isDirectory(folder)) {
                Files.createDirectory(folder);
                return;
            }
            Cache.used(folder);
            // Java would take such a path for two archives.
            if (Files.exists(mark("fits")) || folder.toString().contains(File.pathSeparator)) {
                return;
            }
            // Only one process can create this, and a failure is not repeated before the next day.
            Files.createFile(mark(
                    "begun-" + System.currentTimeMillis() / Duration.ofDays(1).toMillis()));
            launcher(List.of(OPTION, folder.toString()), folder)
                    .redirectOutput(Redirect.DISCARD)
                    .redirectError(Redirect.DISCARD)
                    .start();
        } catch (IOException ignored) {
            // The product works without its archive.
        }
    }

    /** A file whose name holds all that Java compares before it uses an archive. */
    private Path mark(String name) {
        String fit = System.getProperty("java.home")
                + System.getProperty("java.vm.version")
                + product.resolve("heartwood.jar").toFile().lastModified();
        return folder.resolve(name + "-" + Integer.toHexString(fit.hashCode()));
    }

    /** Returns the exit status. */
    int write() throws IOException, InterruptedException {
        boolean own = folder.equals(product);
        List<String> rehearsal = new ArrayList<>(List.of(
                "-J-XX:SharedArchiveFile=" + folder.resolve("java.jsa"),
                "-J-XX:+UseParallelGC",
                "-J-XX:TieredStopAtLevel=1"));
        if (own) {
            // Equinox's first state is left there too, for each user's first start.
            rehearsal.add("-J-Dosgi.configuration.area=" + product.resolve("configuration"));
        }
        rehearsal.addAll(List.of("-application", "org.heartwood.app.rehearsal"));
        // The product's archive builds on one of Java's own classes, which not every Java brings.
        if (!Files.isWritable(folder)
                || !dump("java.jsa", "-XX:SharedArchiveFile=", List.of("-J-Xshare:dump"))
                || !dump("classes.jsa", "-XX:ArchiveClassesAtExit=", rehearsal)) {
            System.err.println(FAILED.replace("{0}", folder.toString()));
            return 2;
        }
        if (!own) {
            Folders.list(folder, "{fits,begun}-*").forEach(Folders::delete);
            Files.createFile(mark("fits"));
        }
        return 0;
    }

    /** The file is made aside, since a command may start meanwhile. Says whether it was made. */
    private boolean dump(String name, String option, List<String> arguments) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("heartwood");
        Path aside = folder.resolve(UUID.randomUUID() + ".new");
        List<String> all = new ArrayList<>(List.of("-J" + option + aside, "-J-Xlog:disable"));
        all.addAll(arguments);
        try {
            ProcessBuilder java = launcher(all, scratch).inheritIO();
            java.environment().put("HEARTWOOD_HOME", scratch.toString());
            // Java writes it read-only, and Windows replaces no such file.
            if (java.start().waitFor() != 0 || !aside.toFile().setWritable(true)) {
                return false;
            }
            // Java would crash on an archive that a power cut has left half written.
            try (FileChannel file = FileChannel.open(aside, StandardOpenOption.WRITE)) {
                file.force(true);
            }
            Files.move(aside, folder.resolve(name), StandardCopyOption.ATOMIC_MOVE);
            return true;
        } finally {
            Folders.delete(aside);
            Folders.delete(scratch);
        }
    }

    /** The user's options and current folder belong to the user's own command. */
    private ProcessBuilder launcher(List<String> arguments, Path current) {
        ProcessBuilder launcher = Launcher.of(product, arguments).directory(current.toFile());
        launcher.environment().remove("HEARTWOOD_JAVA_OPTIONS");
        return launcher;
    }
}
