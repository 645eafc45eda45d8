package org.heartwood.tests;

import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.assertClose;
import static org.heartwood.tests.Sheets.installation;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.lang.reflect.Proxy;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.analysis.Differences;
import org.heartwood.analysis.Sensitivity;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.display.PluginTexts;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.InventoryBuilder;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.diagram.Positions;
import org.heartwood.report.issue.Dossier;
import org.heartwood.report.issue.Edition;
import org.junit.jupiter.api.Test;

/**
 * A standard adds a process's offcuts to its materials. 10 kg at 2 a kg, with offcuts of 2 × 5 %, are 22. In the variant they
 * are 4 %, which gives 20.8.
 */
class PluginFieldResultsTest {
    private static final PluginField OFFCUTS = new PluginField(
            "a.b.offcuts",
            Field.PLUGIN_VALUES,
            Set.of(EntryType.PROCESS),
            PluginField.Kind.NUMBER,
            Message.of("Offcuts"),
            Message.of("What the saw wastes."),
            "%",
            0,
            50,
            Map.of(),
            new PluginField.Contributor(Message.of("Sawmill"), "a.b 1.2.0"));

    private static Catalog catalog() throws Exception {
        Standard iso = Sheets.CATALOG.standard(ISO);
        var standard = (Standard) Proxy.newProxyInstance(
                Standard.class.getClassLoader(), new Class<?>[] {Standard.class}, (proxy, method, arguments) -> {
                    Object usual = method.invoke(iso, arguments);
                    if (!method.getName().equals("evaluate")) {
                        return method.getName().equals("equals") ? proxy == arguments[0] : usual;
                    }
                    List<Object> steps = new ArrayList<>((List<?>) usual);
                    ((Activity) arguments[0])
                            .values()
                            .number(OFFCUTS.key())
                            .ifPresent(percent -> steps.add(Step.of(OFFCUTS.label(), 1 + percent / 100, "")));
                    return steps;
                });
        return new Catalog(
                List.of(standard),
                Sheets.CATALOG.libraries(),
                Map.of(),
                List.of(),
                List.of(),
                List.of(),
                Sheets.CATALOG.background(),
                List.of(OFFCUTS));
    }

    private static Inventory study(Catalog catalog) throws Exception {
        var file = new InventoryBuilder("");
        file.parameter(Map.of(Field.NAME, "cuts", Field.AMOUNT, "2"), 0);
        var saw = file.process("Saw", 0);
        saw.set(Field.PLUGIN_VALUES, OFFCUTS.put("", "cuts*5"));
        saw.add(
                EntryType.PRODUCT,
                Map.of(Field.NAME, "door", Field.AMOUNT, "1", Field.UNIT, "piece"),
                List.of(),
                List.of(),
                0);
        saw.add(
                EntryType.MATERIAL,
                Map.of(Field.NAME, "board", Field.AMOUNT, "10", Field.UNIT, "kg", Field.FACTOR, "2"),
                List.of(),
                List.of(),
                0);
        file.variant("nested").add(new VariantEntry.Difference(saw.id(), Field.PLUGIN_VALUES, OFFCUTS.put("", "4")));
        return new Calculator(catalog).scoped(file.build(), Request.under(ISO));
    }

    private static String report(Catalog catalog, Edition.Kind kind) throws Exception {
        var dossier =
                new Dossier(catalog, study(catalog), Positions.NONE, "", evidence -> Optional.empty(), Progress.NONE);
        return LcaReportTest.text(new Edition(installation(), dossier, Locale.ENGLISH, kind));
    }

    @Test
    void aComparisonGivesTheEffectOfAVariantsValue() throws Exception {
        Catalog catalog = catalog();
        Map<String, Result> results = new Calculator(catalog).calculateAll(study(catalog));
        assertClose(22, results.get("base").footprint());
        assertClose(20.8, results.get("nested").footprint());
        List<Differences.Difference> differences = Differences.between(results.get("base"), results.get("nested"));
        assertEquals(1, differences.size());
        assertClose(-1.2, differences.get(0).change());
    }

    /** A tenth more of "cuts" makes the offcuts 11 %: 22.2. */
    @Test
    void sensitivityFollowsAParameterThroughTheField() throws Exception {
        Catalog catalog = catalog();
        assertEquals(
                List.of(2.0, 22.0, 22.0),
                Sensitivity.of(catalog, study(catalog), "").effects().stream()
                        .map(effect -> Math.round(1e6 * effect.slope()) / 1e6)
                        .sorted()
                        .toList());
    }

    @Test
    void theReportListsTheValueItsMeaningAndTheVariantsChange() throws Exception {
        String full = report(catalog(), Edition.Kind.FULL);
        assertEquals(
                List.of("Offcuts (%)|Saw|10", "Offcuts: What the saw wastes.", "nested|Saw|Offcuts (%)|10|4"),
                full.lines()
                        .filter(line -> line.matches("Offcuts.*|nested.*Offcuts.*"))
                        .toList());
        assertTrue(full.contains("Plug-ins that define these fields: a.b 1.2.0."));
        assertFalse(report(catalog(), Edition.Kind.CLIENT).contains("Offcuts"));
    }

    @Test
    void withoutThePluginTheReportHasNoRowOfItsValues() throws Exception {
        assertEquals(
                List.of(),
                report(Sheets.CATALOG, Edition.Kind.FULL)
                        .lines()
                        .filter(line -> line.contains("a.b.offcuts"))
                        .toList());
        assertEquals(List.of("a.b"), PluginTexts.absent(Sheets.CATALOG.fields(), study(catalog())));
    }
}
