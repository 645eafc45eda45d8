package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.CHECKOUT;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.activate;
import static org.heartwood.ui.tests.Screen.at;
import static org.heartwood.ui.tests.Screen.chooseFile;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.pause;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.until;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.Catalog;
import org.heartwood.core.study.Field;
import org.heartwood.library.LibraryJar;
import org.heartwood.runtime.Installation;
import org.heartwood.store.Studies;
import org.heartwood.ui.Ui;
import org.heartwood.ui.editor.PageKind;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class SafetyTest {
    private static void answer(String... keys) {
        until(
                "the question",
                () -> get(() -> Display.getCurrent().getActiveShell() != null
                        && Display.getCurrent().getActiveShell() != Ui.shell()));
        pause(200);
        photograph("question");
        keys(keys);
        activate();
    }

    private static void rename(String name) {
        run(() -> session().set("study", Field.NAME, name));
    }

    @Test
    void aFileThatHasChangedOnDiskIsNotOverwrittenUnasked(@TempDir Path folder) throws Exception {
        Path file = Files.copy(CHECKOUT.resolve("examples/chair.lca"), folder.resolve("chair.lca"));
        open(file, "");
        rename("first");
        keys("ctrl+s");
        assertEquals("first", Studies.read(file).study().name());
        String theirs = Files.readString(file).replace("\"first\"", "\"theirs\"");
        Files.writeString(file, theirs);
        rename("mine");
        keys("ctrl+s");
        answer("Escape");
        assertEquals(theirs, Files.readString(file));
        keys("ctrl+s");
        answer("Tab", "space");
        until("the save", () -> get(() -> !session().isDirty()));
        assertEquals(
                List.of("mine", theirs),
                List.of(
                        Studies.read(file).study().name(),
                        Files.readString(file.resolveSibling(file.getFileName() + ".bak"))));
    }

    @Test
    void aStudyWhoseStandardIsMissingOpensAndSaysSoOnEveryPage(@TempDir Path folder) throws Exception {
        String text = Files.readString(CHECKOUT.resolve("examples/wardrobe.lca"))
                .replace("standard=\"gbt-46486\"", "standard=\"absent-1\"");
        Path file = Files.writeString(folder.resolve("s.lca"), text);
        run(() -> window().open(file, ""));
        until("the notice", () -> has("notice") && text("notice").contains("absent-1"));
        List<PageKind> pages = PageKind.all();
        for (int number = 1; number <= pages.size(); number++) {
            String id = pages.get(number - 1).id();
            if (number < 10) {
                keys("ctrl+" + number);
            } else {
                run(() -> window().editor().orElseThrow().show(id));
            }
            until(id, () -> get(() -> window().editor().orElseThrow().shown().equals(id)));
            assertTrue(text("notice").contains("absent-1"));
        }
        photograph("missing-standard");
    }

    @Test
    void thePluginsDialogAddsAndRemovesAJar(@TempDir Path folder) throws Exception {
        Path jar = Files.write(
                folder.resolve("t.jar"),
                LibraryJar.of(
                        "Timber",
                        "2.1",
                        Catalog.installed().library("ipcc-ar6").orElseThrow().factors()));
        keys("ctrl+shift+p");
        Point add = at(find("add-plugin"));
        chooseFile("(Choose a plug-in|选择插件)", jar, "mousemove", add.x, add.y, "click", 1);
        assertEquals(
                "factors.timber", Installation.running().plugins().all().get(0).id());
        photograph("plugins");
        click("remove-plugin");
        pause(300);
        keys("Return");
        until(
                "the removal",
                () -> !Files.exists(Installation.running().folder().path().resolve("plugins/factors.timber.jar")));
        pause(300);
        keys("Escape");
        answer("Escape");
    }
}
