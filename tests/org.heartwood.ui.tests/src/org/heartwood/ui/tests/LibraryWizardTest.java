package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Screen.activate;
import static org.heartwood.ui.tests.Screen.choose;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.widgets.Display;
import org.heartwood.core.factor.Factor;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class LibraryWizardTest {
    @Test
    void theUserChoosesAColumnAndTheReportNamesThePlaces(@TempDir Path folder) throws Exception {
        // Illustrative figures.
        Path table = Files.writeString(
                folder.resolve("fuels.csv"),
                "name,unit,kgCO2e-AR5,kgCO2e-AR4\nCoal,kg,2.9,2.8\nCoke,kg,3.1,\nPeat,kg,,");
        keys("ctrl+l");
        click("library-file");
        type(table.toString());
        keys("alt+n");
        dialog(Ui.text("library.column"));
        choose("library-column-0", "kgCO2e-AR4");
        click("library-column-others");
        photograph("library-column");
        run(() -> Display.getCurrent().getActiveShell().getDefaultButton().setFocus());
        keys("Return");
        until("the report", () -> has("import-report"));
        try {
            assertTrue(text("import-report").contains("Peat"));
            assertEquals(
                    List.of(2.8, 3.1),
                    Installation.running().libraries().get("fuels").library().factors().stream()
                            .map(Factor::value)
                            .toList());
        } finally {
            keys("alt+f");
            activate();
            run(() -> new LibraryImport(window().workspace()).remove("fuels"));
        }
    }
}
