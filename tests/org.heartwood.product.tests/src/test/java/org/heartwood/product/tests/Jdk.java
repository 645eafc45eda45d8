package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.io.File;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.spi.ToolProvider;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** The JDK's own tools, run in this process. */
final class Jdk {
    private Jdk() {}

    /** What a tool such as javac, jar or javap prints. It must succeed. */
    static String run(String tool, Object... arguments) {
        var text = new StringWriter();
        var out = new PrintWriter(text);
        int status = ToolProvider.findFirst(tool)
                .orElseThrow()
                .run(out, out, Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
        assertEquals(0, status, text::toString);
        return text.toString();
    }

    /** Builds the plug-in in one of this suite's folders, and puts it into the user's folder. */
    static void install(Path scratch, String folder) throws IOException {
        install(
                scratch,
                Product.CHECKOUT.resolve("tests/org.heartwood.product.tests").resolve(folder));
    }

    /** @param source has META-INF/MANIFEST.MF, plugin.xml and src, and gives the jar its name */
    static void install(Path scratch, Path source) throws IOException {
        Path classes = Files.createTempDirectory(scratch, "classes");
        try (Stream<Path> bundles = Files.list(Product.folder().resolve("plugins"));
                Stream<Path> files = Files.walk(source.resolve("src"))) {
            String classPath = bundles.map(Path::toString).collect(Collectors.joining(File.pathSeparator));
            run(
                    "javac",
                    Stream.concat(
                                    Stream.of("-proc:none", "-encoding", "UTF-8", "-cp", classPath, "-d", classes),
                                    files.filter(Files::isRegularFile))
                            .toArray());
        }
        Path jar = Files.createDirectories(scratch.resolve("home/plugins")).resolve(source.getFileName() + ".jar");
        run("jar", "cfm", jar, source.resolve("META-INF/MANIFEST.MF"), "-C", classes, ".", "-C", source, "plugin.xml");
    }
}
