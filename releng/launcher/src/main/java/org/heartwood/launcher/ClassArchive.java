package org.heartwood.launcher;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.List;

/**
 * Writes {@code classes.jsa} into the product's folder: the classes of the usual commands, parsed and verified ahead. It
 * fits one Java and one folder, so a download cannot bring it. Equinox's first state is left there too, for each user's first start.
 */
final class ClassArchive {
    static final String OPTION = "--archive-classes";

    /** In both languages, since no message bundle is loaded. */
    private static final String FAILED = """
            Heartwood cannot archive its classes in {0}. The folder must be writable, and Java must have its own class archive (java -Xshare:dump). Commands work without it, but start more slowly.
            Heartwood 无法在 {0} 中生成类存档。该文件夹须可写，且 Java 须带有自己的类存档（java -Xshare:dump）。没有类存档时命令仍可运行，只是启动较慢。""";

    private ClassArchive() {}

    /** Returns the exit status. */
    static int write(Path product) throws IOException, InterruptedException {
        Path scratch = Files.createTempDirectory("heartwood");
        // Made aside, since a command may start meanwhile.
        Path made = product.resolve("classes.new");
        Path archive = product.resolve("classes.jsa");
        try {
            archiveOwnJava(product, scratch);
            if (Files.isWritable(product) && rehearse(product, scratch, made) == 0 && Files.exists(made)) {
                // Java writes it read-only, and Windows replaces no such file.
                archive.toFile().setWritable(true);
                Files.move(made, archive, StandardCopyOption.REPLACE_EXISTING);
                return 0;
            }
            System.err.println(FAILED.replace("{0}", product.toString()));
            return 2;
        } finally {
            Folders.delete(made);
            Folders.delete(scratch);
        }
    }

    /** The product's archive builds on Java's own, which a Java that was linked on another system lacks. */
    private static void archiveOwnJava(Path product, Path home) throws IOException, InterruptedException {
        Path java = Path.of(System.getProperty("java.home"));
        if (java.equals(product.resolve("runtime")) && !Files.exists(java.resolve("bin/server/classes.jsa"))) {
            java(product, home, List.of("-Xshare:dump", "-Djava.class.path=", "-Xlog:disable"), List.of());
        }
    }

    private static int rehearse(Path product, Path home, Path archive) throws IOException, InterruptedException {
        return java(
                product,
                home,
                List.of(
                        "-Dfile.encoding=UTF-8",
                        "-XX:+UseParallelGC",
                        "-XX:TieredStopAtLevel=1",
                        "-XX:ArchiveClassesAtExit=" + archive,
                        "-Xlog:cds*=off",
                        "-Dosgi.configuration.area=" + product.resolve("configuration")),
                List.of("-application", "org.heartwood.app.rehearsal"));
    }

    /** Starts the product again. The Windows product has no java.exe, which would lose a Chinese path. */
    private static int java(Path product, Path home, List<String> options, List<String> arguments)
            throws IOException, InterruptedException {
        String windowsLauncher = System.getProperty("heartwood.launcher");
        List<String> command = new ArrayList<>();
        if (windowsLauncher != null) {
            command.add(windowsLauncher);
            options.forEach(option -> command.add("-J" + option));
        } else {
            command.add(Path.of(System.getProperty("java.home"), "bin", "java").toString());
            command.addAll(options);
            command.addAll(List.of("-jar", product.resolve("heartwood.jar").toString()));
        }
        command.addAll(arguments);
        var java = new ProcessBuilder(command);
        java.environment().put("HEARTWOOD_HOME", home.toString());
        return java.directory(home.toFile()).inheritIO().start().waitFor();
    }
}
