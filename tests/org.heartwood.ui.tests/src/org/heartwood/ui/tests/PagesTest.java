package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.CHECKOUT;
import static org.heartwood.ui.tests.Bench.addLine;
import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.clipboard;
import static org.heartwood.ui.tests.Bench.newStudy;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.result;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Bench.unfold;
import static org.heartwood.ui.tests.Screen.at;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.choose;
import static org.heartwood.ui.tests.Screen.chooseFile;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.confirm;
import static org.heartwood.ui.tests.Screen.dialog;
import static org.heartwood.ui.tests.Screen.doubleClick;
import static org.heartwood.ui.tests.Screen.enter;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.eclipse.swt.dnd.Clipboard;
import org.eclipse.swt.dnd.TextTransfer;
import org.eclipse.swt.graphics.Point;
import org.eclipse.swt.widgets.Button;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.edit.session.Saving;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Bars;
import org.junit.jupiter.api.Assumptions;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

@ExtendWith(RunningWorkbench.class)
class PagesTest {
    @Test
    void aFirstStudyIsOfAnyProductAndItsLaterStagesSayWhenTheyCount() {
        keys("ctrl+n");
        click("product");
        type("beer");
        confirm();
        find("diagram");
        assertEquals("iso-14067", Bench.result().standard().id());
        page("study");
        assertEquals("Use (in scope once it or a later stage has a line)", get(((Button) find("stage-use"))::getText));
        photograph("study-stages");
    }

    @Test
    void aPublishedInventoryOpensAndAsksForItsStandard() {
        Path door = CHECKOUT.resolveSibling("shared/cases/published-door.csv");
        Assumptions.assumeTrue(Files.exists(door), "the published inventory is not beside the checkout");
        chooseFile("Open", door, "key", "ctrl+o");
        doubleClick(cell("standards", "Furniture", 0));
        find("diagram");
        assertFootprint(92.1238065);
        photograph("door");
    }

    @Test
    void tabLeavesAFieldWhoseProposalsAreOpen() {
        newStudy("Box", "Furniture", false);
        addLine("Box", "Material", "board", "2", "kg");
        click("unit");
        keys("Tab");
        type("pin");

        keys("Tab");
        assertEquals(
                List.of("pin", "factor-unit"),
                List.of(
                        text("factor"),
                        get(() -> Display.getCurrent().getFocusControl().getData("org.heartwood.name"))));
    }

    @Test
    void theWizardStartsWithTheStandardsStepsLinked() {
        newStudy("Paper", "Paper and paper products", true);
        assertEquals(
                List.of("Pulping", "Papermaking", "Converting"),
                result().inventory().processes().stream()
                        .map(ProcessEntry::name)
                        .toList());
        addLine("Pulping", "Emission", "N2O", "10", "g");
        assertFootprint(2.73);
        assertEquals("Paper", result().figures().productName());
        photograph("starter");
    }

    @Test
    void cellsComeFromExcelAndGoBack() {
        newStudy("Chair", "Furniture", false);
        page("inventory");
        click(cell("inventory", Ui.text("inventory.new"), 1));
        clipboard("material\tseat\t2\tkg\tpine\r\n电力\t=power\t10\tkWh\t\r\n");
        keys("ctrl+v");
        assertFootprint(1.9 + 6.205);
        click(cell("inventory", "seat", 3));
        clipboard("4\r\n20\r\n");
        keys("ctrl+v");
        assertFootprint(3.8 + 12.41);
        keys("ctrl+c");
        String copied = get(() -> (String) new Clipboard(Display.getCurrent()).getContents(TextTransfer.getInstance()));
        assertTrue(
                copied.startsWith("Chair\tMaterial\tseat\t4\tkg\tpine\t") && copied.contains("\t'=power\t20\t"),
                copied);

        clipboard("Type\tName\tAmount\tUnit\tPressure (MPa)\r\nsteam\tdrying\t1\tt\t1\r\n");
        keys("ctrl+v");
        assertFootprint(3.8 + 12.41 + (2777 - 83.74) * 0.11);
        keys("ctrl+z", "ctrl+z");
        assertFootprint(1.9 + 6.205);

        click(cell("inventory", "seat", 5));
        type("brass");
        keys("Escape", "Escape");
        assertFootprint(1.9 + 6.205);
        type("nyl");

        photograph("completion");
        keys("Return");
        assertFootprint(18.44 + 6.205);
    }

    @Test
    void aFindingLeadsToItsCauseAndEvidenceTravelsWithTheStudy(@TempDir Path folder) throws Exception {
        open(Files.writeString(folder.resolve("desk.csv"), """
            type,name,amount,unit,factor
            product,desk,1,piece,
            material,top,37,kg,mdf
            electricity,solar,5,kWh,electricity-non-fossil
            """), "gbt-46486");
        press("status");
        photograph("findings");
        doubleClick(ProductsPageTest.item("findings", "top", 0));
        enter("740");
        keys("ctrl+r");
        assertFootprint(20.3);
        keys("ctrl+i");

        doubleClick(ProductsPageTest.item("findings", "solar", 0));
        unfold("months");
        fill("month-1", "2", "month-2", "3");
        assertTrue(text("warning").contains("2 months"), text("warning"));
        press("section-months");
        unfold("quality");
        Point attach = at(find("attach"));
        chooseFile(
                "Attach",
                Files.writeString(folder.resolve("contract.txt"), "abc"),
                "mousemove",
                attach.x,
                attach.y,
                "sleep",
                0.1,
                "click",
                1);
        until(
                "the proof",
                () -> result().findings().stream()
                        .noneMatch(finding -> finding.rule().equals("electricity.proof")));
        press("section-quality");
        run(() -> Saving.save(session(), folder.resolve("desk.lca")));
        // The SHA-256 of "abc", from FIPS 180.
        until(
                "the copy",
                () -> Files.exists(folder.resolve(
                        "desk.evidence/ba7816bf8f01cfea414140de5dae2223b00361a396177a9cb410ff61f20015ad.txt")));
        keys("ctrl+r");
    }

    @Test
    void aChangeOfStandardIsExplainedAndAnyFigureSaysWhy() {
        press("example shelf-to-grave.lca");
        find("diagram");
        assertFootprint(18.6908169412);
        page("study");
        choose("standard", "Furniture");
        assertFootprint(15.1674529412);
        assertTrue(text("changes").contains("-0.50  Wax: counted → outside the boundary"), text("changes"));
        photograph("study");
        press("stage-distribution");
        assertFootprint(15.1674529412 - 0.3648);

        page("results");
        click("hot-spots");
        assertTrue(
                text("why").contains("= 7000 kg")
                        && text("why").contains("× 1.025 kgCO2e/kg")
                        && text("why").contains("× 0.882353"),
                text("why"));
        // 7000 × 1.025 + 2100 × 0.5777, over 6800 kg of products.
        var products = (Bars) find("products");
        assertEquals(8388.17 / 6800, get(() -> products.bars().get(1).value()), 1e-9);
        photograph("results");
        page("inventory");
        assertEquals("Plywood", get(() -> ((Table) find("inventory")).getSelection()[0].getText(2)));
    }

    @Test
    void aFindingAboutTheStudyStandsUnderItsOwnField() {
        press("example chair.lca");
        find("diagram");
        result();
        page("study");
        // The chair's one note is about its comparison, which is a field of the Report page.
        assertFalse(has("findings-standard") || has("findings-comparison"));
        fill("declared-unit", "a few");
        until("the finding", () -> has("findings-declared-unit"));
        assertTrue(text("findings-declared-unit").contains("a few"), text("findings-declared-unit"));
        Control field = find("declared-unit");
        Control finding = find("findings-declared-unit");
        List<Control> form = get(() -> List.of(field.getParent().getChildren()));
        assertEquals(form.indexOf(field) + 1, form.indexOf(finding));
        photograph("study-finding");
        keys("ctrl+z");
        until("its end", () -> !has("findings-declared-unit"));
    }

    @Test
    void theUsersOwnFactorIsPinnedUntilItIsUpdatedOnPurpose() {
        newStudy("Lamp", "Any product", false);
        keys("ctrl+f");
        click("add-factor");
        click("name-en");
        type("Cork");
        for (String field : List.of("value=2", "source=Supplier", "year=2025")) {
            click(field.split("=")[0]);
            type(field.split("=")[1]);
        }
        photograph("own-factor");
        confirm();
        keys("ctrl+f");
        enter("cork");
        doubleClick(cell("factors", "Cork", 0));
        enter("3");
        assertFootprint(6);

        keys("ctrl+f");
        click(cell("factors", "Cork", 0));
        keys("Menu", "End", "Up", "Return");
        click("value");
        keys("ctrl+a");
        type("5");
        confirm();
        assertFootprint(6);
        page("study");
        click("update-pins");
        dialog(Ui.text("study.pins"));
        photograph("update");
        confirm();
        assertFootprint(15);
        keys("ctrl+z");
        assertFootprint(6);
        keys("ctrl+d");
    }
}
