package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.heartwood.ui.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

@ExtendWith(RunningWorkbench.class)
class ErrorOfferTest {
    @Test
    void offersALogWithNothingOfTheStudy() throws Exception {
        press("example wardrobe.lca");
        find("diagram");
        run(() -> Display.getCurrent().asyncExec(() -> {
            var failure = new UncheckedIOException("MARKED 机密 73519.25", new NoSuchFileException("/MARKED/a.lca"));
            failure.addSuppressed(new IllegalStateException("MARKED supplier"));
            throw failure;
        }));
        String log = text("error-log");
        assertTrue(log.startsWith("Heartwood "), log);
        for (String kept : List.of(
                "java.io.UncheckedIOException",
                "Caused by: java.nio.file.NoSuchFileException",
                "Suppressed: java.lang.IllegalStateException",
                "at org.heartwood.ui.tests.ErrorOfferTest.")) {
            assertTrue(log.contains(kept), log);
        }
        assertFalse(log.matches("(?s).*(MARKED|机密|73519|wardrobe|\\.lca).*"), log);
        List<Path> files =
                get(Screen::window).workspace().installation().folder().files("logs", "txt");
        assertEquals(log, Files.readString(files.get(0)));
        Screen.capture("error-log");
        click("error-copy");
        until("the copy", () -> get(Ui::pasted).equals(log));
        assertEquals(1, RunningWorkbench.takeErrors().size());
    }
}
