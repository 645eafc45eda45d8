package org.heartwood.product.tests;

import static org.heartwood.product.tests.ProductWindow.xdotool;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.function.ThrowingConsumer;
import org.junit.jupiter.api.io.TempDir;

/** The packaged product's window: tests can pass in the build's runtime while the product dies at start. */
class WindowTest {
    @TempDir
    Path scratch;

    /** Does something once the window shows the chair, and leaves no process behind. */
    private void inWindow(ThrowingConsumer<ProductWindow> use, Object... arguments) throws Throwable {
        try (var window = new ProductWindow(scratch, arguments)) {
            window.untilFront("chair");
            xdotool("sleep", "2");
            use.accept(window);
        }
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
                window -> {
                    xdotool("key", "ctrl+t", "sleep", "2", "type", "unsaved");
                    xdotool("key", "Return");
                    window.until("the copy", () -> !recoveries().isEmpty());
                    Product.run(scratch, "calc", file, "--variant", "unsaved").expect(2, "unsaved");
                },
                file);
        inWindow(window -> {
            xdotool("key", "ctrl+s");
            window.until("the save", () -> recoveries().isEmpty());
            window.quitAfter("ctrl+1");
        });
        Product.run(scratch, "calc", file, "--variant", "unsaved").expect(0, "10.06");
        assertEquals(List.of(), recoveries());
    }

    @Test
    void opensASheetAndQuitsWithNothingInTheLog() throws Throwable {
        inWindow(
                window -> window.quitAfter("ctrl+2", "ctrl+3", "ctrl+4"),
                Product.example("chair.csv"),
                "--standard",
                "tsnr-001",
                "--lang",
                "zh");
        Path log = scratch.resolve("home/workspace/.metadata/.log");
        assertEquals("", ProductWindow.log(scratch));
        assertTrue(
                Files.exists(log.resolveSibling(".plugins/org.eclipse.e4.workbench/workbench.xmi")),
                "the layout is in the user's folder");
    }

    @Test
    void aPluginAddsAPageAndACommandAndTheWindowComesBackAsItWasLeft() throws Throwable {
        Jdk.install(scratch, "window-plugin");
        Path file = Files.writeString(scratch.resolve("chair.csv"), "type,name,amount,unit\nproduct,chair,1,piece\n")
                .resolveSibling("chair.lca");
        Product.run(scratch, "import", "chair.csv", "--standard", "iso-14067", "-o", file)
                .expect(0);
        inWindow(window -> window.quitAfter("F2", "ctrl+m", "ctrl+s", "ctrl+i"), file);
        assertTrue(Files.readString(file).contains("\"Processes: 1 (draft)\""), Files.readString(file));

        // No file is named, so the study is the remembered one. The Edit menu ends with the plug-in's command.
        inWindow(window -> window.quitAfter("alt+e", "End", "Return", "ctrl+s"), "--lang", "zh");
        assertTrue(Files.readString(file).contains("\"Processes: 1 (draft) (draft)\""), Files.readString(file));
        String layout = Files.readString(
                scratch.resolve("home/workspace/.metadata/.plugins/org.eclipse.e4.workbench/workbench.xmi"));
        Matcher findings = Pattern.compile("xmi:id=\"([^\"]+)\" elementId=\"org.heartwood.findings\"[^>]* ref=")
                .matcher(layout);
        assertTrue(
                findings.find() && layout.contains("selectedElement=\"" + findings.group(1)),
                "Findings is still in front");
        assertEquals("", ProductWindow.log(scratch));
    }

    @Test
    @EnabledOnOs(OS.LINUX)
    void withNoDisplayItSaysSo() throws Exception {
        Product.Outcome outcome = Product.run(scratch, Product.example("chair.lca"));
        assertEquals(2, outcome.status());
        assertTrue(outcome.err().contains("needs a display"), outcome.err());
    }
}
