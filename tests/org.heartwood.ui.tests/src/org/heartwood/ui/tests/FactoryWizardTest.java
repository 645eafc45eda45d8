package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.confirm;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.TabFolder;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Example;
import org.heartwood.edit.session.Session;
import org.heartwood.ui.imports.Imports;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;

/** The example factory's files become a study in the window, and next year's bill of materials updates it. */
@ExtendWith(RunningWorkbench.class)
class FactoryWizardTest {
    private static void start(Optional<Session> updated, List<Path> files) {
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

    @Test
    void threeFilesMakeAStudyAndAFourthUpdatesItInOneStep() {
        start(Optional.empty(), Example.factoryFiles());
        click(cell("standards", "GB/T 46486-2025", 0));
        photograph("factory-files");
        keys("Return");
        find("factory-notices");
        photograph("factory-notices");
        confirm();
        find("pages");
        settle();
        assertEquals(32, get(() -> session().products().size()));
        photograph("factory-opened");

        start(Optional.of(session()), List.of(Example.factoryFiles().get(0).resolveSibling("BOM_办公椅_次年.xlsx")));
        keys("Return");
        var changes = (Table) find("factory-changes");
        assertEquals(
                List.of("", "M04.0001", "M08.0050", "M08.0040"),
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
        run(() -> session().undo());
        assertEquals("0.55", mesh());
    }
}
