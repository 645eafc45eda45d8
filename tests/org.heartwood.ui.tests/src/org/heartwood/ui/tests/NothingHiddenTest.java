package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.clipboard;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.result;
import static org.heartwood.ui.tests.Bench.said;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.confirm;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.heartwood.core.study.Stage;
import org.heartwood.edit.session.Saving;
import org.heartwood.ui.Ui;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** The window says what it assumed, changed elsewhere or replaced. All factors are illustrative. */
@ExtendWith(RunningWorkbench.class)
class NothingHiddenTest {
    private static final String DESK = """
        process,type,name,amount,unit,factor
        Assembly,product,desk,1,piece,
        Assembly,material,top,4,kg,2.5
        Assembly,electricity,power,2.83034263E-7,kWh,0.000000283034263123456789012345
        """;

    @Test
    void everyNoticeOfASheetIsListedAndOutlastsEdits(@TempDir Path folder) throws Exception {
        String vans = IntStream.rangeClosed(1, 50)
                .mapToObj(n -> "Van " + n + ",downstream,desk,1,piece,\n")
                .collect(Collectors.joining());
        open(Files.writeString(folder.resolve("desk.csv"), DESK + vans), "iso-14067");
        page("inventory");
        click(cell("inventory", "power", 3));
        photograph("notices");
        clipboard("process\ttype\tname\tamount\tunit\nShip\tdownstream\tdesk\t1\tpiece\nShip\temission\tCO2\t3\tkg\n");
        keys("ctrl+v");
        assertEquals(3, result().figures().stages().get(Stage.DISTRIBUTION), 1e-9);
        String listed = text("notices");
        assertTrue(listed.startsWith(said("notices.pasted")) && listed.contains("[Ship › desk]"), listed);
        IntStream.rangeClosed(1, 50).forEach(n -> assertTrue(listed.contains("[Van " + n + " › desk]"), listed));
        assertTrue(text("notices-heading").contains("51"));

        ImportTest.importSheet(Files.writeString(
                folder.resolve("more.csv"),
                "process,type,name,amount,unit\nTrain,downstream,desk,1,piece\nTrain,material,pine wrap,1,kg\n"));
        keys("alt+n");
        assertTrue(text("import-notices").contains("[Train › desk]"));
        photograph("import-notices");
        keys("alt+f");
        until("the imported sheet's notices", () -> text("notices").startsWith("more.csv"));
    }

    @Test
    void aVariantSaysWhatIsSharedAndALongNumberIsShortenedNotChanged(@TempDir Path folder) throws Exception {
        open(Files.writeString(folder.resolve("desk.csv"), DESK), "iso-14067");
        assertFalse(has("notices"));
        keys("ctrl+t");
        dialog(Ui.text("variant"));
        confirm();
        page("study");
        press("stage-materials");
        assertEquals(0, result().footprint(), 1e-9);
        fill("functional-unit", "a desk");
        assertEquals(said("variant.whole-study"), text("notice").strip());
        photograph("variant-study");
        keys("ctrl+z");
        run(() -> session().variant().show(""));
        assertFootprint(10);

        run(() -> Saving.save(session(), folder.resolve("desk.lca")));
        run(() -> session().select(List.of("e3")));
        settle();
        String factor = text("factor");
        assertTrue(factor.length() < 32, factor);
        assertEquals(2.83034263e-7, Double.parseDouble(factor), 1e-9);
        photograph("kept");
        click("factor");
        assertEquals("0.000000283034263123456789012345", text("factor"));
        keys("Tab");
        assertFalse(get(() -> session().isDirty()));
    }
}
