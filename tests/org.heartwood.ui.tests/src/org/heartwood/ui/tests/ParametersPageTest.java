package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.fit;
import static org.heartwood.ui.tests.Bench.on;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Text;
import org.heartwood.core.study.EntryType;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Completion;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** A desk that emits rate × 1 = 2 kg, and takes 2 kg of board from a kiln that emits its own rate of 5 a kg: 12. */
@ExtendWith(RunningWorkbench.class)
class ParametersPageTest {
    private static final int NAME = 0;
    private static final int VALUE = 1;
    private static final int HOT = 2;

    @TempDir
    Path folder;

    @BeforeEach
    void openTheDesk() throws IOException {
        open(Files.writeString(folder.resolve("kiln.csv"), """
            process,type,name,amount,unit,parameter scope,variant: hot,note,gsd
            ,parameter,rate,2,kg,,,Release of one firing,1.2
            ,parameter,firings,rate/2,,,,Firings for one desk,
            ,parameter,rate,5,kg,Kiln,6,The kiln's own release,
            Desk,product,desk,1,piece,,,,
            Desk,input,board,2,kg,,,,
            Desk,emission,CO2,rate*firings,kg,,,,
            Kiln,product,board,1,kg,,,,
            Kiln,emission,CO2,rate,kg,,,,
            """), "iso-14067");
        assertFootprint(12);
    }

    private static void awaitValue(String value) {
        until(value, () -> has("formula-value") && text("formula-value").equals(value));
    }

    private static void awaitList() {
        until(
                "the proposals",
                () -> get(
                        () -> Display.getCurrent().getFocusControl() instanceof Text text && Completion.isOpen(text)));
    }

    @Test
    void f2EditsTheFocusedCell() {
        page("parameters");
        click(cell("parameters", "firings", VALUE));
        keys("F2");
        type("3\n");
        assertFootprint(16);
    }

    @Test
    void aFormulaIsCompletedAndValuedInTheTableAndAUseLeadsToItsField() {
        page("parameters");
        click(cell("parameters", "firings", VALUE));
        type("3*ra");
        awaitList();
        photograph("parameters-completion");
        keys("Return");
        awaitValue("= 6");
        photograph("parameters-value");
        keys("Return");
        assertFootprint(12 + 10);
        assertFalse(has("formula-value"));

        click(cell("parameters", "firings", HOT));
        type("7\n");
        assertEquals(
                "7",
                get(() -> session()
                        .snapshot()
                        .variants()
                        .get(0)
                        .differences()
                        .get(1)
                        .value()));
        assertFootprint(22);
        click(cell("parameters", "firings", NAME));
        type("n\n");
        click("parameters.delete");
        assertTrue(get(() -> session().notice()).contains("CO2"));
        photograph("parameters");

        click(cell("parameter-uses", "Desk", 0));
        until("the line's amount", () -> has("amount") && get(find("amount")::isFocusControl));
        assertEquals("rate*n", text("amount"));
        awaitValue("= 12 kg");
        type("ma");
        awaitList();
        photograph("details-completion");
        keys("Return");
        type("n; 9)");
        awaitValue("= 9 kg");
        keys("Return");
        assertFootprint(9 + 10);
    }

    @Test
    void aProcessIsGivenItsOwnValue() {
        page("parameters");
        click(cell("parameters", "firings", NAME));
        click("parameters.override");
        dialog(Ui.text("parameters.override-title"));
        type("Desk");
        photograph("parameters-override");
        keys("Return");
        until("the copy", () -> get(() -> session().study().getParameters().size()) == 4);
        Screen.activate();
        type("4\n");
        assertFootprint(8 + 10);
    }

    @Test
    void theDiagramsCardAndTheInventoryCompleteInTheScopeOfTheLine() {
        fit();
        click(on("Kiln"));
        keys("a");
        find("card");
        type(Ui.show(EntryType.EMISSION.label()));
        type("\t\t2*ra");
        awaitList();
        photograph("card-completion");
        keys("Return");
        awaitValue("= 10 kg");
        assertTrue(has("card"));
        keys("Return");
        assertFootprint(12 + 2 * 10);

        page("inventory");
        click(cell("inventory", "board", 3));
        type("3*fi");
        awaitList();
        photograph("inventory-completion");
        keys("Return");
        awaitValue("= 3 kg");
        keys("Return");
        assertFootprint(2 + 3 * 15);
    }
}
