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

/** The built product's window, with real keys and clicks. To read it, install the plug-in in the folder {@code probe} first. */
final class ProductWindow implements AutoCloseable {
    private final Path scratch;
    private final Process process;

    /** @param scratch its current folder, with the user's folder in {@code home} */
    ProductWindow(Path scratch, Object... arguments) throws IOException {
        Assumptions.assumeTrue(
                System.getProperty("os.name").equals("Linux"), "the window is driven by xdotool, which needs X11");
        this.scratch = scratch;
        Files.deleteIfExists(scratch.resolve("screen.txt"));
        process = Product.command(scratch, arguments)
                .redirectErrorStream(true)
                .redirectOutput(scratch.resolve("output").toFile())
                .start();
    }

    void until(String what, Callable<Boolean> condition) throws Exception {
        long deadline = System.nanoTime() + TimeUnit.SECONDS.toNanos(90);
        while (!condition.call()) {
            assertTrue(process.isAlive() && System.nanoTime() < deadline, what + " did not come\n" + screen());
            Thread.sleep(200);
        }
    }

    /** Waits until the window has the keyboard, and the study of this name in front. */
    void untilFront(String study) throws Exception {
        until(study, () -> xdotool("getactivewindow", "getwindowname").contains(study + " "));
    }

    /** A tab's text is in square brackets, and a bar parts the cells of a row. */
    String screen() throws IOException {
        Path screen = scratch.resolve("screen.txt");
        return Files.exists(screen) ? Files.readString(screen) : "";
    }

    void see(String... texts) throws Exception {
        for (String text : texts) {
            until(text, () -> screen().contains(text));
        }
    }

    void click(String text) throws Exception {
        see(text);
        String[] place = screen().lines()
                .filter(line -> line.contains(text))
                .findFirst()
                .orElseThrow()
                .split(" ");
        xdotool("mousemove", place[0], place[1], "click", "1");
    }

    void quitAfter(String... keys) throws Exception {
        for (String key : keys) {
            xdotool("key", key, "sleep", "0.7");
        }
        xdotool("key", "ctrl+q");
        assertTrue(process.waitFor(1, TimeUnit.MINUTES), "the window did not close");
        assertEquals(0, process.exitValue());
    }

    /** Eclipse's log in a user's folder. */
    static String log(Path scratch) throws IOException {
        Path log = scratch.resolve("home/workspace/.metadata/.log");
        return Files.exists(log) ? Files.readString(log) : "";
    }

    static String xdotool(String... arguments) throws Exception {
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

    @Override
    public void close() throws InterruptedException {
        process.destroyForcibly().waitFor();
    }
}
