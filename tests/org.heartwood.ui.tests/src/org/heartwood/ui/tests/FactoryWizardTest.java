package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.result;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.confirm;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.enter;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertNotEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.eclipse.jface.dialogs.MessageDialog;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Example;
import org.heartwood.edit.session.Session;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Ui;
import org.heartwood.ui.imports.Imports;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Follows the first part of docs/tutorial.md and, as {@link TutorialTest} does, takes its pictures. */
@ExtendWith(RunningWorkbench.class)
class FactoryWizardTest {
    @TempDir
    Path folder;

    @AfterEach
    void forgetChoices() throws IOException {
        get(() -> window().workspace()).finish();
        Files.deleteIfExists(Installation.running().folder().path().resolve("choices.csv"));
    }

    static void start(Optional<Session> updated, List<Path> files) {
        run(() -> Display.getCurrent().asyncExec(() -> Imports.factory(window(), updated, files)));
        find("factory-files");
        settle();
    }

    private static String mesh() {
        return get(() -> session()
                .snapshot()
                .entries()
                .filter(entry -> entry.get(Field.CODE).equals("M04.0001"))
                .findFirst()
                .orElseThrow()
                .get(Field.AMOUNT));
    }

    static void match() {
        assertEquals(
                "org.heartwood.matching",
                get(() -> window().editor().orElseThrow().shown()));
        var open = (Table) find("matching-items");
        until("the open items", () -> get(open::getItemCount) > 0);
        int listed = get(open::getItemCount);
        photograph("factory-matching");
        click("matching.all");
        until("the matches to be taken", () -> get(open::getItemCount) < listed);
        press("matching.more");
        keys("Down", "Return");
        until("the plating alone", () -> get(open::getItemCount) == 1);
        click(cell("matching-items", "委外加工：五星脚(电镀)", 0));
        keys("F2");
        dialog(Ui.text("matching.type-title"));
        type("1.5");
        confirm();
        click("matching.view-masses");
        photograph("factory-masses");
        assertFalse(get(() ->
                Arrays.stream(open.getItems()).anyMatch(row -> row.getText(7).isEmpty())));
        click("matching.all");
        until("the masses to be confirmed", () -> get(open::getItemCount) == 0);
    }

    private static void completeTheChair() {
        page("products");
        until("the models", () -> get(((Table) find("products"))::getItemCount) == 32);
        assertFalse(result().complete());
        click(ProductsPageTest.item("to-do", "", 1));
        until("the steam's pressure", () -> get(Ui::isTyping));
        enter("0.8");
        assertTrue(result().complete());
        photograph("factory-products");
    }

    private static void save(Path home) throws IOException {
        Path documents = Files.createDirectory(home.resolve("Documents"));
        String own = System.setProperty("user.home", home.toString());
        try {
            Screen.acceptFile(Ui.text("save.title"), "key", "ctrl+s");
            until("the save", () -> get(() -> session().storage().file().isPresent()));
        } finally {
            System.setProperty("user.home", own);
        }
        assertEquals(Optional.of(documents), get(() -> session().storage().folder()));
    }

    private void writeTheReports() throws IOException {
        var button = find("products.reports");
        until("the footprints", () -> get(button::isEnabled));
        click("products.reports");
        dialog(Ui.text("reports"));
        fill("reports-folder", folder.toString());
        keys("Return");
        until("the account", () -> get(() -> Ui.front().getData() instanceof MessageDialog));
        confirm();
        try (Stream<Path> written = Files.list(folder)) {
            assertEquals(
                    List.of("软包网背办公椅 OC-801.pdf"),
                    written.map(file -> file.getFileName().toString()).toList());
        }
    }

    @Test
    void threeFilesLeadToAReportAndAFourthUpdatesTheStudyInOneStep(@TempDir Path home) throws IOException {
        press("example factory");
        var standards = (Table) find("standards");
        dialog(Ui.text("factory.new"));
        assertEquals("GB/T 46486-2025", get(() -> standards.getSelection()[0].getText(1)));
        photograph("factory-files");
        keys("Return");
        find("factory-notices");
        photograph("factory-notices");
        confirm();
        find("pages");
        settle();
        assertEquals(32, get(() -> session().products().size()));
        match();
        completeTheChair();
        save(home);
        writeTheReports();

        Path nextYear = Example.factoryFiles().get(0).resolveSibling("BOM_办公椅_次年.xlsx");
        assertEquals(
                Optional.of(nextYear.getParent()), get(() -> session().storage().dataFolder()));
        String notices = Screen.text("notices-heading");
        run(find("products.reports")::setFocus);
        Screen.chooseFile(Ui.text("factory.choose"), Files.copy(nextYear, home.resolve("next.xlsx")), "key", "ctrl+u");
        find("factory-files");
        dialog(Ui.text("factory.update"));
        keys("Return");
        var changes = (Table) find("factory-changes");
        assertEquals(
                List.of("M04.0001", "M08.0050", "M08.0040"),
                get(() -> Arrays.stream(changes.getItems())
                        .map(item -> item.getText(2))
                        .toList()));
        photograph("factory-changes");
        var tabs = (TabFolder) find("factory-preview");
        run(() -> tabs.setSelection(1));
        photograph("factory-effects");
        assertEquals("0.55", mesh());
        confirm();
        assertEquals("0.5", mesh());
        assertNotEquals(notices, Screen.text("notices-heading"));
        // The update has disabled the focused button while the wizard was in front.
        keys("ctrl+z");
        assertEquals(notices, Screen.text("notices-heading"));
        assertEquals("0.55", mesh());
    }
}
