package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Bench.unfold;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.command;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.has;
import static org.heartwood.ui.tests.Screen.keys;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.press;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.settle;
import static org.heartwood.ui.tests.Screen.text;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.heartwood.ui.tests.Screen.window;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import org.eclipse.jface.action.MenuManager;
import org.eclipse.jface.viewers.IStructuredSelection;
import org.eclipse.swt.SWT;
import org.eclipse.swt.widgets.Control;
import org.eclipse.swt.widgets.Event;
import org.eclipse.swt.widgets.Menu;
import org.eclipse.swt.widgets.Tree;
import org.eclipse.ui.ISelectionListener;
import org.eclipse.ui.ISelectionService;
import org.eclipse.ui.IWorkbenchCommandConstants;
import org.eclipse.ui.PlatformUI;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.edit.session.Saving;
import org.heartwood.store.Studies;
import org.heartwood.ui.Ui;
import org.heartwood.ui.api.ActiveStudy;
import org.heartwood.ui.api.OpenStudy;
import org.heartwood.ui.api.SelectedEntry;
import org.heartwood.ui.views.DetailsView;
import org.heartwood.ui.views.Menus;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Commands, menus, the selection service and the forms, on a desk of 4 kg at 2.5 and 10 kWh at 0.5. */
@ExtendWith(RunningWorkbench.class)
class WorkbenchTest {
    @BeforeEach
    void openTheDesk(@TempDir Path folder) throws IOException {
        open(Files.writeString(folder.resolve("desk.csv"), """
                process,type,name,amount,unit,factor
                Assembly,product,desk,1,piece,
                Assembly,material,top,4,kg,2.5
                Assembly,electricity,power,10,kWh,0.5
                """), "iso-14067");
        assertFootprint(15);
    }

    /** The entries of the n-th menu that are enabled when it opens, without their keys. */
    private static List<String> enabled(int menu) {
        return get(() -> {
            Menu opened = Ui.shell().getMenuBar().getItem(menu).getMenu();
            opened.notifyListeners(SWT.Show, new Event());
            List<String> entries = Arrays.stream(opened.getItems())
                    .filter(item -> item.isEnabled() && !item.getText().isEmpty())
                    .map(item -> item.getText().replaceAll("&|\t.*", ""))
                    .toList();
            opened.notifyListeners(SWT.Hide, new Event());
            return entries;
        });
    }

    private static void select(String... ids) {
        run(() -> session().select(List.of(ids)));
        settle();
    }

    private static String line(int index) {
        return get(
                () -> session().snapshot().processes().get(0).lines().get(index).id());
    }

    @Test
    void aCommandIsEnabledOnlyWhenItCanAct(@TempDir Path folder) {
        page("results");
        run(() -> find("tree").setFocus());
        select();
        assertEquals(List.of("Add comment…", "Calculate again"), enabled(1));
        assertEquals(List.of("New variant…"), enabled(2));
        assertFalse(enabled(3).contains("Zoom in"));
        assertTrue(enabled(0).contains("Save"));
        run(() -> Saving.save(session(), folder.resolve("saved.lca")));
        assertFalse(enabled(0).contains("Save"));

        page("inventory");
        assertFalse(enabled(1).contains("Delete"));
        select(line(0));
        assertTrue(enabled(1).containsAll(List.of("Cut", "Copy", "Delete", "Select all")));
        command(IWorkbenchCommandConstants.EDIT_DELETE);
        assertFootprint(5);
        assertEquals("Undo: Delete", enabled(1).get(0));
        assertTrue(enabled(0).contains("Save"));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertEquals("Redo: Delete", enabled(1).get(0));
        page("diagram");
        assertTrue(enabled(3).contains("Zoom in"));

        command("org.heartwood.close");
        assertFalse(enabled(0).contains("Save as…"));
        assertEquals(List.of(), enabled(2));
    }

    @Test
    void theMenusShowTheirKeys() {
        for (String menu : List.of("f", "e", "a", "v")) {
            keys("alt+" + menu);
            photograph("menu-" + menu);
            keys("Escape");
        }
        enabled(0);
        assertTrue(get(() ->
                        Ui.shell().getMenuBar().getItem(0).getMenu().getItem(0).getText())
                .endsWith("\tCtrl+N"));
    }

    @Test
    void aRecentStudyIsOpenedFromItsMenu(@TempDir Path folder) {
        Path file = folder.resolve("a & b, 甲.lca");
        run(() -> Saving.save(session(), file));
        keys("ctrl+w");
        until("the closing", () -> get(() -> window().session().isEmpty()));
        keys("alt+f", "r", "Return");
        until(
                "the study",
                () -> get(() -> window().session()
                        .flatMap(open -> open.storage().file())
                        .equals(Optional.of(file))));
        assertFootprint(15);
    }

    @Test
    void aParametersUncertaintyIsEnteredInTheDetails() {
        page("parameters");
        press("parameters.add");
        unfold("uncertainty");
        fill("gsd", "1.2");
        photograph("parameter");
        assertEquals("1.2", get(() -> session().snapshot().parameters().get(0).get(Field.GSD)));
        press("section-uncertainty");
    }

    @Test
    void editingKeysStayInATextFieldAndSavingTakesWhatIsTyped(@TempDir Path folder) throws Exception {
        Path file = folder.resolve("saved.lca");
        run(() -> Saving.save(session(), file));
        page("inventory");
        click(cell("inventory", "top", 3));
        type("18");
        keys("Home", "Delete", "ctrl+a", "ctrl+x", "ctrl+v", "ctrl+s");
        assertFootprint(8 * 2.5 + 5);
        assertEquals("8", get(Ui::pasted));
        assertEquals("8", Studies.read(file).processes().get(0).lines().get(0).get(Field.AMOUNT));
    }

    @Test
    void theSelectionServiceHearsOfEachSelection() {
        List<Object> heard = new CopyOnWriteArrayList<>();
        ISelectionService service = get(() -> Ui.page().getWorkbenchWindow().getSelectionService());
        ISelectionListener listener = (part, selection) -> ((IStructuredSelection) selection).forEach(heard::add);
        page("inventory");
        run(() -> service.addSelectionListener(listener));
        select(line(1));
        run(() -> service.removeSelectionListener(listener));
        OpenStudy study = get(() ->
                PlatformUI.getWorkbench().getService(ActiveStudy.class).get().orElseThrow());
        assertEquals(List.of(new SelectedEntry(study, line(1))), heard);
    }

    @Test
    void everyFieldOfEveryTypeOfLineHasAControl() {
        String process = get(() -> session().currentProcess().orElseThrow().getId());
        List<String> folds = List.of(
                "item",
                "green-power",
                "measured",
                "trip",
                "properties",
                "recycling",
                "scope",
                "months",
                "quality",
                "typed-factor",
                "stocks",
                "uncertainty",
                "other");

        Set<Object> seen = new HashSet<>();
        for (EntryType type : Arrays.stream(EntryType.values())
                .filter(each -> each.isLine() && seen.add(each.fields()))
                .toList()) {
            run(() -> Menus.addLine(session(), process, type));
            settle();
            folds.stream()
                    .filter(fold ->
                            has("section-" + fold) && text("section-" + fold).contains("▼"))
                    .forEach(Bench::unfold);
            // A link is offered only where one can be made, the months have twelve controls, and advice is on the
            // Report page.
            assertEquals(
                    List.of(),
                    type.fields().stream()
                            .filter(field -> field.section().isInventory())
                            // Only a causally allocated process has these, as in CoProductsTest.
                            .filter(field -> field != Field.CAUSAL_SHARES)
                            .filter(field ->
                                    field != Field.PROVIDER && !has(field == Field.MONTHLY ? "month-12" : field.key()))
                            .toList(),
                    type::key);
            if (type == EntryType.MATERIAL) {
                photograph("details");
            }
            run(() -> session().undo());
        }
        // A new view has all folds closed again, as other tests expect.
        run(() -> Ui.page().hideView(Ui.page().findView(DetailsView.ID)));
        command("org.heartwood.resetLayout");
        assertTrue(get(() -> Ui.page().findView(DetailsView.ID) != null));
    }

    @Test
    void aFailedCalculationLeavesNoFigureOnTheResultsPage() {
        page("results");
        assertTrue(text("headline").startsWith("15.00"));
        run(() -> session().set(session().study().getId(), Field.STANDARD, "absent-1"));
        settle();
        photograph("no-result");
        assertEquals(Ui.text("results.none"), text("headline"));
        assertFalse(has("stages"));
        assertEquals(0, get(() -> ((Tree) find("tree")).getItemCount()));
        command(IWorkbenchCommandConstants.EDIT_UNDO);
        assertTrue(text("headline").startsWith("15.00"));
        assertEquals(
                "10.00", get(() -> ((Tree) find("tree")).getItem(0).getItem(0).getText(1)));
    }

    @Test
    void aPopUpMenuIsDisposedOfWhenItCloses() {
        Control under = find("variant");
        Menu menu = get(() -> {
            List<MenuManager> made = new ArrayList<>();
            Ui.popUp(under, 0, manager -> {
                manager.add(Ui.action("entry", () -> {}));
                made.add(manager);
            });
            return made.get(0).getMenu();
        });
        until("the menu", () -> get(menu::isVisible));
        keys("Escape");
        until("its disposal", () -> get(menu::isDisposed));
    }
}
