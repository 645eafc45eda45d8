package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product's window: tests can pass in the build's runtime while the product dies at start. */
class WindowTest {
    @TempDir
    Path scratch;

    @BeforeEach
    void needsX11() {
        Assumptions.assumeTrue(
                System.getProperty("os.name").equals("Linux"), "the window is driven by xdotool, which needs X11");
    }

    private static void until(String what, Process product, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.call()) {
            assertTrue(product.isAlive() && System.nanoTime() < deadline, what + " did not come");
            Thread.sleep(300);
        }
    }

    /** Does something once the window shows the chair, and leaves no process behind. */
    private void inWindow(ThrowingConsumer<Process> use, Object... arguments) throws Throwable {
        Process product = Product.command(scratch, arguments)
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("output").toFile())
                .start();
        try {
            until(
                    "the study",
                    product,
                    () -> xdotool("getactivewindow", "getwindowname").contains("chair "));
            xdotool("sleep", "2");
            use.accept(product);
        } finally {
            product.destroyForcibly().waitFor();
        }
    }

    private static void quitAfter(Process product, String... keys) throws Exception {
        for (String key : keys) {
            xdotool("key", key, "sleep", "1");
        }
        xdotool("key", "ctrl+q");
        assertTrue(product.waitFor(1, TimeUnit.MINUTES), "the window did not close");
        assertEquals(0, product.exitValue());
    }

    private List<Path> recoveries() throws IOException {
        try (Stream<Path> files = Files.list(Files.createDirectories(scratch.resolve("home/recovery")))) {
            return files.filter(file -> file.toString().endsWith(".zip")).toList();
        }
    }

    @Test
    void unsavedWorkOutlastsACrash() throws Throwable {
        Path file = Files.copy(Product.example("chair.lca"), scratch.resolve("chair.lca"));
        inWindow(
                product -> {
                    xdotool("key", "ctrl+t", "sleep", "2", "type", "unsaved");
                    xdotool("key", "Return");
                    until("the copy", product, () -> !recoveries().isEmpty());
                    Product.run(scratch, "calc", file, "--variant", "unsaved").expect(2, "unsaved");
                },
                file);
        inWindow(product -> quitAfter(product, "ctrl+s"));
        Product.run(scratch, "calc", file, "--variant", "unsaved").expect(0, "10.06");
        assertEquals(List.of(), recoveries());
    }

    @Test
    void opensASheetAndQuitsWithNothingInTheLog() throws Throwable {
        inWindow(
                product -> quitAfter(product, "ctrl+2", "ctrl+3", "ctrl+4"),
                Product.example("chair.csv"),
                "--standard",
                "tsnr-001",
                "--lang",
                "zh");
        Path log = scratch.resolve("home/workspace/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
        assertTrue(
                Files.exists(log.resolveSibling(".plugins/org.eclipse.e4.workbench/workbench.xmi")),
                "the layout is in the user's folder");
    }

    @Test
    void withNoDisplayItSaysSo() throws Exception {
        Product.Outcome outcome = Product.run(scratch, Product.example("chair.lca"));
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains("needs a display"), outcome.err());
    }

    private static String xdotool(String... arguments) throws Exception {
        Process process = new ProcessBuilder(Stream.concat(Stream.of("xdotool"), Arrays.stream(arguments))
                        .toList())
                .redirectErrorStream(true)
                .start();
        try {
            assertTrue(process.waitFor(30, TimeUnit.SECONDS), List.of(arguments)::toString);
            return new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        } finally {
            process.destroy();
        }
    }
}
