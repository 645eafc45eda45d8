package org.heartwood.product.tests;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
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

    @Test
    void opensASheetAndQuitsWithNothingInTheLog() throws Exception {
        Process product = Product.command(scratch, Product.sheet("chair.csv"), "--standard", "tsnr-001", "--lang", "zh")
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("output").toFile())
                .start();
        try {
            long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
            // The query fails while no window is active yet, so it is asked again.
            while (!xdotool("sleep", "0.3", "getactivewindow", "getwindowname").startsWith("chair ")) {
                assertTrue(product.isAlive() && System.nanoTime() < deadline, "the study did not open");
            }
            xdotool("sleep", "2");
            for (String key : List.of("ctrl+2", "ctrl+3", "ctrl+4", "ctrl+q")) {
                xdotool("key", key, "sleep", "1");
            }
            assertTrue(product.waitFor(1, TimeUnit.MINUTES), "the window did not close");
            assertEquals(0, product.exitValue());
        } finally {
            product.destroyForcibly();
        }
        Path log = scratch.resolve("home/workspace/.metadata/.log");
        assertEquals("", Files.exists(log) ? Files.readString(log) : "");
    }

    @Test
    void withNoDisplayItSaysSo() throws Exception {
        Product.Outcome outcome = Product.run(scratch, Product.sheet("chair.lca"));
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
