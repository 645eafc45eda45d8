package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.chooseFile;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.confirm;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.until;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.TreeMap;
import org.eclipse.swt.SWT;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Table;
import org.eclipse.ui.PlatformUI;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.Container;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.LibraryImport;
import org.heartwood.library.Linking;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Ui;
import org.heartwood.ui.imports.Imports;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class ModelWizardTest {
    private static String exchange(String flow, String type, double amount, boolean input) {
        return "{'flow':{'@id':'%s','name':'%1$s','flowType':'%s_FLOW','refUnit':'kg','category':'air'},'amount':%s,'isInput':%s}"
                .formatted(flow, type, amount, input);
    }

    /** A kg of the product, for so much CO2 and the inputs. */
    private static byte[] process(String name, String product, double co2, String inputs) {
        return "{'@id':'%s','name':'%1$s','exchanges':[%s,%s%s]}"
                .formatted(
                        name, exchange(product, "PRODUCT", 1, false), exchange("CO2", "ELEMENTARY", co2, false), inputs)
                .replace('\'', '"')
                .getBytes(StandardCharsets.UTF_8);
    }

    private static void finish() {
        keys("alt+f");
        dialog(Ui.text("library.report"));
    }

    @Test
    void theUserSaysWhatIsForegroundAndAcceptsWhatIsDamaged(@TempDir Path folder) throws Exception {
        Map<String, byte[]> files = new TreeMap<>(Map.of(
                "processes/a.json", process("Gluing", "plywood", 1, "," + exchange("resin", "PRODUCT", 0.5, true)),
                "processes/b.json", process("Resin works", "resin", 4, ""),
                "processes/c.json", "{\n oops".getBytes(StandardCharsets.UTF_8)));
        chooseFile(
                Ui.text("model.title"),
                Files.write(folder.resolve("plywood.zip"), Container.zip(files)),
                "key",
                "ctrl+shift+o");
        dialog(Ui.text("model.title"));
        assertEquals(Ui.text("model.count-all", 2, 2), text("model-count"));
        assertTrue(text("model-damage").contains("processes/c.json"));
        assertFalse(get(
                () -> Display.getCurrent().getActiveShell().getDefaultButton().isEnabled()));
        press("model-partial");
        Point row = cell("model-processes", "Resin works", 0);
        click(new Point(row.x + 60, row.y));
        keys("space");
        until("the count", () -> text("model-count").equals(Ui.text("model.count", 1, 2)));
        photograph("model-damaged");
        finish();
        try {
            assertTrue(text("model-report").contains("background-plywood"));
            confirm();
            Screen.settle();
            assertFalse(Bench.result().complete());
            String lost = get(() -> session().snapshot().processes().get(0).lines().stream()
                    .reduce((earlier, later) -> later)
                    .orElseThrow()
                    .name());
            Screen.page("inventory");
            Screen.settle();
            click(cell("inventory", lost, 2));
            keys("Delete");
            assertFootprint(1 + 0.5 * 4);
            assertEquals(1, get(() -> session().snapshot().processes().size()));
        } finally {
            run(() -> new LibraryImport(window().workspace()).remove("background-plywood"));
        }
    }

    /** 4 kg of steel at 2, of which three quarters are recycled at 0.1 and the rest is dumped at 0.5. */
    @Test
    void aSimaProFileOpensAsAModelAndNotAsASheet(@TempDir Path folder) throws Exception {
        String text = """
                {SimaPro 9.5}~{product stages}~{Project: Seats}~{CSV separator: Semicolon}~{Decimal separator: ,}~~
                Product stage~~Category type~life cycle~~Products~Stool, in use;p;1~~Assembly~Stool;p;1~~Waste/Disposal scenario~Town~~End~~
                Product stage~~Category type~assembly~~Products~Stool;p;1~~Materials/assemblies~Steel;kg;mass~~Input parameters~mass;4~~End~~
                Process~~Category type~material~~Products~Steel;kg;1;100;Metals~~Emissions to air~Carbon dioxide;;kg;2~~End~~
                Process~~Category type~waste scenario~~Waste scenario~Town;kg;1~~Separated waste~Recycling;Metals;75~~Remaining waste~Dump;;100~~End~~
                Process~~Category type~waste treatment~~Waste treatment~Recycling;kg;1~~Emissions to air~Carbon dioxide;;kg;0,1~~End~~
                Process~~Category type~waste treatment~~Waste treatment~Dump;kg;1~~Emissions to air~Carbon dioxide;;kg;0,5~~End~""";
        Path file = Files.writeString(
                folder.resolve("stool.csv"), text.replace("\n", "").replace("~", "\r\n"));
        var window = window();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Imports.open(window, file, ""));
        dialog(Ui.text("model.title"));
        photograph("simapro-foreground");
        finish();
        assertTrue(text("model-report").contains("SimaPro CSV"));
        photograph("simapro-report");
        confirm();
        assertFootprint(4 * (2 + 0.75 * 0.1 + 0.25 * 0.5));
        photograph("simapro-study");
    }

    private static int openRows() {
        var table = (Table) find("matching-items");
        return get(table::getItemCount);
    }

    private static long openLines() {
        return get(() -> session().snapshot().entries().filter(OpenLine::isOpen).count());
    }

    private static void openToMatch(Path model) {
        var window = window();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Imports.open(window, model, ""));
        dialog(Ui.text("model.title"));
        finish();
        confirm();
        Screen.settle();
        until("the proposals", () -> openRows() > 0);
    }

    /** US LCI has the beef model's gasoline, power and lorry, and nothing of ecoinvent. */
    @Test
    void openLinesAreLinkedToUsLciInOneStepAndRemembered() throws Exception {
        Path data = Bench.CHECKOUT.resolve("../shared/data");
        Assumptions.assumeTrue(Files.exists(data));
        Installation installation = Installation.running();
        var library = installation
                .libraries()
                .read(installation.catalog(), data.resolve("uslci/uslci-2020q3-jsonld-v1.zip"), "uslci", Linking.USUAL);
        run(() -> window().workspace().changeLibraries(library::store));
        try {
            Path beef = data.resolve("formats/jsonld/bw2io/beef-cattle-finishing.zip");
            openToMatch(beef);
            long before = openLines();
            int rows = openRows();
            photograph("model-linking");
            press("matching.all");
            until("three links", () -> openRows() == rows - 3);
            long after = openLines();
            keys("ctrl+z");
            until("the undo", () -> openLines() == before);
            get(() -> session().workspace()).finish();
            openToMatch(beef);
            assertEquals(after, openLines());

            openToMatch(data.resolve("factors/originals/lci-ammonia.xlsx"));
            assertEquals(122, openLines());
            int own = openRows();
            press("matching.one-product");
            until("all products' items", () -> openRows() > own);
            click(cell("matching-items", "oxygen, liquid", 0));
            photograph("model-linking-ammonia");
            keys("Return");
            until("a proxy", () -> openLines() < 122);
            var indicator = find("indicator");
            assertTrue(get(() -> indicator.getBounds().x + indicator.getSize().x
                    <= indicator.getParent().getSize().x));
        } finally {
            get(() -> session().workspace()).finish();
            Files.deleteIfExists(installation.folder().path().resolve("choices.csv"));
            run(() -> new LibraryImport(window().workspace()).remove("uslci"));
        }
    }

    @Test
    void theBeefModelOpensWithItsOpenLines() {
        Path beef = Bench.CHECKOUT.resolve("../shared/data/formats/jsonld/bw2io/beef-cattle-finishing.zip");
        Assumptions.assumeTrue(Files.exists(beef));
        var window = window();
        PlatformUI.getWorkbench().getDisplay().asyncExec(() -> Imports.open(window, beef, ""));
        dialog(Ui.text("model.title"));
        press("model.clear");
        assertEquals(Ui.text("model.count", 1, 8), text("model-count"));
        press("model.chain");
        assertEquals(Ui.text("model.count-all", 8, 8), text("model-count"));
        var per = (Combo) find("model-per");
        run(() -> {
            per.select(1);
            per.notifyListeners(SWT.Selection, new Event());
        });
        photograph("model-foreground");
        finish();
        assertTrue(text("model-report").contains("Electricity, at Grid, US, 2008 | kWh"));
        photograph("model-report");
        confirm();
        assertEquals(8, get(() -> session().snapshot().processes().size()));
        assertEquals("1 kg", get(() -> session().snapshot().study().get(Field.DECLARED_UNIT)));
        photograph("model-study");
    }
}
