package org.heartwood.ui.tests;

import static org.heartwood.ui.tests.Bench.assertFootprint;
import static org.heartwood.ui.tests.Bench.open;
import static org.heartwood.ui.tests.Bench.result;
import static org.heartwood.ui.tests.Bench.session;
import static org.heartwood.ui.tests.Screen.cell;
import static org.heartwood.ui.tests.Screen.choose;
import static org.heartwood.ui.tests.Screen.click;
import static org.heartwood.ui.tests.Screen.fill;
import static org.heartwood.ui.tests.Screen.find;
import static org.heartwood.ui.tests.Screen.get;
import static org.heartwood.ui.tests.Screen.page;
import static org.heartwood.ui.tests.Screen.photograph;
import static org.heartwood.ui.tests.Screen.run;
import static org.heartwood.ui.tests.Screen.type;
import static org.heartwood.ui.tests.Screen.until;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.eclipse.swt.widgets.Combo;
import org.eclipse.swt.widgets.Display;
import org.eclipse.swt.widgets.Table;
import org.heartwood.core.Catalog;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.PluginField.Kind;
import org.heartwood.core.text.Message;
import org.heartwood.runtime.Installation;
import org.heartwood.ui.Ui;
import org.heartwood.ui.widgets.Completion;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.ExtendWith;
import org.junit.jupiter.api.io.TempDir;

/** Plug-ins' fields in the forms and the tables. */
@ExtendWith(RunningWorkbench.class)
class PluginFieldsWindowTest {
    private static final PluginField OFFCUTS =
            field("Offcuts", "边角料", Field.PLUGIN_VALUES, Kind.NUMBER, "%", EntryType.MATERIAL);
    private static final PluginField THICKNESS =
            field("Thickness", "厚度", Field.PLUGIN_VALUES, Kind.NUMBER, "mm", EntryType.MATERIAL);
    private static final PluginField CLASS =
            field("Emission", "释放等级", Field.FLOW_PLUGIN_VALUES, Kind.CHOICE, "", EntryType.FLOW, EntryType.MATERIAL);
    private static final PluginField AUDITED =
            field("Audited", "审核日期", Field.PLUGIN_VALUES, Kind.DATE, "", EntryType.PROCESS);
    private static final PluginField HEIGHT = field(
            "Height", "高度", Field.PRODUCT_PLUGIN_VALUES, Kind.NUMBER, "m", EntryType.STUDY, EntryType.FURTHER_PRODUCT);

    private final List<PluginField> builtIn = Installation.running().catalog().fields();

    @TempDir
    Path folder;

    private static PluginField field(
            String english, String chinese, Field holder, Kind kind, String unit, EntryType... types) {
        return new PluginField(
                "a.b." + english,
                holder,
                Set.of(types),
                kind,
                new Message.Bilingual(chinese, english),
                Message.of("Its meaning."),
                unit,
                0,
                50,
                kind == Kind.CHOICE ? new TreeMap<>(Map.of("e0", Message.of("E0"), "e1", Message.of("E1"))) : Map.of(),
                new PluginField.Contributor(new Message.Bilingual("木门", "Doors"), "a.b 1.0.0"));
    }

    /** Plug-ins are read at the start alone, and the other tests of this window must not see these. */
    private static void declare(PluginField... fields) throws ReflectiveOperationException {
        var part = Installation.class.getDeclaredField("extensions");
        part.setAccessible(true);
        Object extensions = part.get(Installation.running());
        var held = extensions.getClass().getDeclaredField("catalog");
        held.setAccessible(true);
        var was = (Catalog) held.get(extensions);
        held.set(
                extensions,
                new Catalog(
                        was.standards(),
                        was.libraries(),
                        was.importers(),
                        was.problems(),
                        was.checkers(),
                        was.methods(),
                        was.background(),
                        List.of(fields)));
        run(() -> Screen.window().workspace().readCatalog());
    }

    @AfterEach
    void undeclare() throws ReflectiveOperationException {
        declare(builtIn.toArray(PluginField[]::new));
    }

    private static int column(String table, PluginField field) {
        var control = (Table) find(table);
        return get(() -> Arrays.stream(control.getColumns())
                .map(column -> column.getText())
                .toList()
                .indexOf(Ui.show(field.heading())));
    }

    private static List<String> cells(String table, PluginField field) {
        var control = (Table) find(table);
        int column = column(table, field);
        return get(() -> Arrays.stream(control.getItems())
                .map(item -> item.getText(column))
                .filter(text -> !text.isEmpty())
                .toList());
    }

    private static Entry entry(String name) {
        return get(() -> session()
                .snapshot()
                .entries()
                .filter(entry -> entry.name().equals(name))
                .findFirst()
                .orElseThrow());
    }

    /** Enter lists the choices, with the present one first. The product's row has no such cell, and says so. */
    private static void chooseFromTheListOfACell() throws Exception {
        click(cell("inventory", "board", 0));
        IntStream.range(0, column("inventory", CLASS)).forEach(step -> Screen.keys("Right"));
        type("\n");
        until("the list", () -> get(() -> Completion.isOpen(Display.getCurrent().getFocusControl())));
        photograph("plugin-fields-list");
        Screen.keys("Down");
        type("\n");
        until("the choice", () -> CLASS.textOf(entry("board")).equals("e1"));
        Screen.keys("Up");
        type("E");
        until("the reason", () -> get(() -> session().notice()).contains(Ui.show(CLASS.label())));
        photograph("plugin-fields-closed");
    }

    @Test
    void theyAreTypedInFormsAndShownInTables() throws Exception {
        declare(OFFCUTS, THICKNESS, CLASS, AUDITED, HEIGHT);
        open(Files.writeString(folder.resolve("range.csv"), """
            process,type,name,amount,unit,factor,Emission
            Desk,product,desk,1,piece,,
            Desk,material,board,10,kg,2,E1
            Shelf,product,shelf,1,piece,,
            Shelf,material,board,5,kg,2,E1
            """), "iso-14067");
        choose("shown-product", "desk");
        assertFootprint(20);
        page("flows");
        click(cell("flows", "board", column("flows", CLASS)));
        type("E0\n");
        photograph("plugin-fields-flows");

        page("inventory");
        String board = entry("board").id();
        run(() -> session().select(List.of(board)));
        var list = (Combo) find(CLASS.key());
        assertEquals("E0", get(list::getText));
        fill(OFFCUTS.key(), "60");
        assertFalse(result().complete());
        assertTrue(get(() -> session().isAtFault(board, OFFCUTS)));
        photograph("plugin-fields-fault");
        fill(THICKNESS.key(), "2.5 cm");
        assertEquals(List.of("25"), cells("inventory", THICKNESS));
        fill(OFFCUTS.key(), "2*4");
        assertEquals(8, result().values(entry("board")).number(OFFCUTS.key()).orElseThrow());
        assertEquals(List.of("8"), cells("inventory", OFFCUTS));
        chooseFromTheListOfACell();
        String desk = entry("Desk").id();
        run(() -> session().select(List.of(desk)));
        fill(AUDITED.key(), "2025/3/1");
        assertEquals(List.of("2025-03-01", "2025-03-01"), cells("inventory", AUDITED));
        photograph("plugin-fields-inventory");

        page("study");
        fill(HEIGHT.key(), "75 cm");
        photograph("plugin-fields-study");
        page("products");
        until("the product's height", () -> cells("products", HEIGHT).equals(List.of("0.75")));
        photograph("plugin-fields-products");
    }
}
