package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.confirm;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Field;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Ui;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** In GB/T 46486 a kg of tube is 2.53, of nylon 9.22, and of foam 4.71. The foam is 0.5 × 0.4 × 0.05 m at 30 kg/m³, or 0.3 kg. */
@ExtendWith(RunningWorkbench.class)
class MatchingPageTest {
    @TempDir
    Path folder;

    @AfterEach
    void forgetChoices() throws IOException {
        get(() -> session().workspace()).finish();
        Files.deleteIfExists(Installation.running().folder().path().resolve("choices.csv"));
    }

    private static void assertListed(String... names) {
        var table = (Table) find("matching-items");
        until(
                "the rows " + List.of(names),
                () -> get(() -> Arrays.stream(table.getItems())
                                .map(item -> item.getText(0))
                                .toList())
                        .equals(List.of(names)));
    }

    /** Of the lines that have a factor so far. */
    private static void assertFootprint(double expected) {
        Screen.settle();
        assertEquals(expected, Bench.result().footprint(), 1e-9);
    }

    private static String selected() {
        var table = (Table) find("matching-items");
        return get(() -> table.getSelection()[0].getText(0));
    }

    private void openChair() throws IOException {
        open(Files.writeString(folder.resolve("chair.csv"), """
                process,type,name,amount,unit,code,specification,material
                Chair,product,chair,1,piece,,,
                Chair,material,steel tube,4,kg,T1,,Q235
                Chair,material,armrest,2,kg,A1,,PA6+GF30
                Chair,material,ZX-9,1,kg,Z1,,
                Chair,material,seat foam,1,piece,F1,500*400*50 30D,PU
                Chair,material,screw,10,piece,S1,M6*20,
                """), "gbt-46486");
    }

    @Test
    void aChairIsMatchedFromTheKeyboard() throws IOException {
        openChair();
        page("matching");
        assertListed("steel tube", "armrest", "ZX-9", "seat foam", "screw");
        keys("Return");
        assertFootprint(4 * 2.53);
        assertEquals("armrest", selected());
        photograph("matching");

        keys("ctrl+Return");
        assertListed("armrest", "ZX-9");
        assertFootprint(4 * 2.53 + 0.3 * 4.71);
        keys("ctrl+z");
        assertListed("armrest", "ZX-9", "seat foam", "screw");
        assertFootprint(4 * 2.53);

        keys("Home", "Return");
        assertFootprint(4 * 2.53 + 2 * 9.22);
        // With no proposal, Enter leads to the search.
        keys("Return");
        type("steel tube");
        var offers = (Table) find("matching-offers");
        until(
                "the answer",
                () -> get(() -> offers.getItemCount() > 0
                        && offers.getItem(0).getText(1).startsWith("2530")));
        keys("Return");
        assertListed("seat foam", "screw");
        keys("Return", "F2");
        dialog(Ui.text("matching.type-title"));
        type("3");
        confirm();
        assertListed();
        double factors = 5 * 2.53 + 2 * 9.22 + 0.3 * 4.71;
        assertFootprint(factors);

        click("matching.view-masses");
        assertListed("seat foam", "screw");
        assertTrue(text("matching-working").contains("500 mm × 400 mm × 50 mm × 30 kg/m³"));
        photograph("matching-masses");
        keys("Return");
        type("0.005\n");
        assertListed();
        assertFootprint(factors + 10 * 0.005 * 3);
        assertEquals(
                List.of(Finding.Cause.PROXY),
                get(() -> Bench.result().findings().stream()
                        .map(Finding::cause)
                        .filter(cause -> cause == Finding.Cause.PROXY || cause == Finding.Cause.ESTIMATE)
                        .toList()));

        click("matching.view-chosen");
        keys("Home", "Delete");
        assertFootprint(factors + 0.15 - 4 * 2.53);
    }

    @Test
    void oneFactorServesTheSelectedRows() throws IOException {
        openChair();
        page("matching");
        assertListed("steel tube", "armrest", "ZX-9", "seat foam", "screw");
        keys("Home", "shift+Down", "shift+Down", "F2");
        dialog(Ui.text("matching.type-title"));
        type("3");
        photograph("matching-several");
        confirm();
        assertListed("seat foam", "screw");
        assertFootprint((4 + 2 + 1) * 3);

        keys("ctrl+z");
        assertListed("steel tube", "armrest", "ZX-9", "seat foam", "screw");
        keys("Home", "shift+Down");
        click("matching.accept");
        assertListed("ZX-9", "seat foam", "screw");
        assertFootprint((4 + 2) * 2.53);
        assertEquals(
                List.of("armrest"),
                get(() -> session()
                        .snapshot()
                        .entries()
                        .filter(line -> line.has(Field.PROXY))
                        .map(line -> line.name())
                        .toList()));
    }

    @Test
    void thePageOpensAtTheSelectedLine() throws IOException {
        openChair();
        run(() -> session()
                .select(List.of(
                        session().snapshot().processes().get(0).lines().get(3).id())));
        page("matching");
        assertListed("steel tube", "armrest", "ZX-9", "seat foam", "screw");
        assertEquals("seat foam", selected());
    }

    /** The armrest's 2 kg and the 1 kg of ZX-9 at 3, and the 1 t·km at 0.5, are estimated at 9.5. */
    @Test
    void selectedRowsAreCutOffWithAnEstimateForEachUnit() throws IOException {
        open(Files.writeString(folder.resolve("chair.csv"), """
                process,type,name,amount,unit,factor
                Chair,product,chair,1,piece,
                Chair,material,steel tube,4,kg,2
                Chair,material,armrest,2,kg,
                Chair,material,ZX-9,1,kg,
                Chair,transport,ZX-8,1,t*km,
                """), "iso-14067");
        page("matching");
        assertListed("armrest", "ZX-9", "ZX-8");
        keys("Home", "shift+End");
        click("matching.cut-off");
        dialog(Ui.text("matching.cut-off-title"));
        type("Small\t3\t5e-1");
        photograph("matching-cut-off");
        confirm();
        assertListed();
        assertFootprint(8);
        assertTrue(Bench.result().complete());
        assertEquals(
                9.5,
                Bench.result().figures().cutOff().stream()
                        .mapToDouble(CutOffItem::estimate)
                        .sum(),
                1e-12);

        click("matching.view-chosen");
        keys("End", "Delete");
        assertEquals(
                List.of("armrest: Small", "ZX-9: Small"),
                get(() -> session()
                        .snapshot()
                        .entries()
                        .filter(line -> line.has(Field.CUT_OFF))
                        .map(line -> line.name() + ": " + line.get(Field.CUT_OFF_REASON))
                        .toList()));
    }
}
