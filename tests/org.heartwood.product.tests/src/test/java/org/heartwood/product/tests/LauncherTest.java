package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTimeoutPreemptively;
import static org.junit.jupiter.api.Assertions.assertTrue;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** What happens between the shell and a command. */
class LauncherTest {
    @TempDir
    Path scratch;

    @Test
    void itStartsFromAFolderWhoseNameIsSpecialInAUrl() throws Exception {
        Path installed = scratch.resolve("2#厂 100% a%20b!");
        Product.finish(Product.program(scratch, "cp", "-R", Product.folder(), installed), Map.of())
                .expect(0);
        Path temporary = Files.createDirectory(scratch.resolve("tmp"));
        for (String home : List.of("home", "home", "user #1 5%")) {
            Product.finish(
                            Product.program(
                                    scratch,
                                    "bash",
                                    installed.resolve("heartwood"),
                                    "calc",
                                    installed.resolve("examples/chair.lca")),
                            Map.of("HEARTWOOD_HOME", home, "HEARTWOOD_JAVA_OPTIONS", "-Djava.io.tmpdir=tmp"))
                    .expect(0, "10.06");
        }
        try (Stream<Path> left = Files.list(temporary)) {
            assertEquals(List.of(), left.toList());
        }
    }

    /** The build has archived them. One class is of the framework, and one is needed only to import a database. */
    @Test
    void theFrameworkAndTheUsualCommandsComeFromTheClassArchive() throws Exception {
        Product.run(scratch, "export", Product.example("chair.lca"), "--to", "jsonld", "-o", "chair.zip")
                .expect(0);
        Product.run(
                        Map.of("HEARTWOOD_JAVA_OPTIONS", "-Xlog:class+load:file=classes.log"),
                        scratch,
                        "library",
                        "import",
                        "chair.zip",
                        "--name",
                        "chairs")
                .expect(0);
        String loaded = Files.readString(scratch.resolve("classes.log"));
        for (String name : List.of("EquinoxContainer", "JsonLdReader")) {
            assertTrue(loaded.contains("." + name + " source: shared objects file"), name);
        }
    }

    /** Archiving takes half a minute, so the script that would do it only notes how it is called. */
    @Test
    void anUnpackedProductAsksOnceForAnArchiveInTheCacheAndThenUsesIt() throws Exception {
        Path unpacked = Files.createDirectory(scratch.resolve("unpacked"));
        for (String name : List.of("plugins", "configuration", "java-options.txt", "heartwood.jar")) {
            Product.finish(Product.program(scratch, "cp", "-R", Product.folder().resolve(name), unpacked), Map.of())
                    .expect(0);
        }
        Path script = Files.copy(Product.folder().resolve("heartwood"), unpacked.resolve("start"));
        Files.writeString(unpacked.resolve("heartwood"), "echo \"$@\" >>asked; touch classes.jsa");
        ProcessBuilder version = Product.program(scratch, "bash", script, "--version");

        Product.finish(version, Map.of()).expect(0);
        Path folder;
        try (var found = Files.newDirectoryStream(scratch.resolve("home/cache"), "classes-*")) {
            folder = found.iterator().next();
        }
        assertEquals(List.of(), List.of(folder.toFile().list()));

        Product.finish(version, Map.of()).expect(0);
        assertTimeoutPreemptively(Duration.ofMinutes(1), () -> {
            while (!Files.exists(folder.resolve("classes.jsa"))) {
                Thread.sleep(20);
            }
        });
        Product.finish(version, Map.of("HEARTWOOD_JAVA_OPTIONS", "-XX:+PrintCommandLineFlags"))
                .expect(0, "-XX:SharedArchiveFile=" + folder.resolve("classes.jsa"));
        assertEquals(List.of("--archive-classes " + folder), Files.readAllLines(folder.resolve("asked")));
    }

    @Test
    void eachCommandGetsItsOwnOptionsFromTheList() throws Exception {
        String quick = "-XX:TieredStopAtLevel=1";
        String drawing = "-XX:Tier4CompileThreshold=200000";
        String window = "-XX:Tier4CompileThreshold=75000";
        assertEquals(List.of(quick), given("calc", quick, drawing, window));
        assertEquals(List.of(window), given("absent.lca", quick, drawing, window));
        assertEquals(List.of(quick), given("--version", quick, drawing));
        assertEquals(List.of(drawing), given("simulate", quick, drawing));
    }

    private List<String> given(String command, String... options) throws Exception {
        String flags = Product.run(Map.of("HEARTWOOD_JAVA_OPTIONS", "-XX:+PrintCommandLineFlags"), scratch, command)
                .out();
        assertTrue(flags.contains("-XX:GCTimeLimit=80"), flags);
        return Stream.of(options).filter(flags::contains).toList();
    }

    @Test
    void theExitStatusReachesTheShellWithNothingButTheMessage() throws Exception {
        Product.Outcome missing = Product.run(scratch, "calc", "无.csv");
        assertEquals(
                new Product.Outcome(2, "", "无.csv: there is no such file. Check its name and folder."),
                new Product.Outcome(
                        missing.status(), missing.out(), missing.err().strip()));
        Product.run(scratch, "check", Product.CHECKOUT.resolve("tests/cases/copy-paper-draft.lca"))
                .expect(1);
    }

    @Test
    void aFullStandardOutputIsAFailure() throws Exception {
        assumeTrue(Files.exists(Path.of("/dev/full")), "This system has no /dev/full");
        Product.finish(
                        Product.program(
                                scratch,
                                "bash",
                                "-c",
                                "bash \"$@\" >/dev/full",
                                "-",
                                Product.folder().resolve("heartwood"),
                                "calc",
                                Product.example("chair.lca")),
                        Map.of())
                .expect(2, "Standard output could not be written");
    }
}
