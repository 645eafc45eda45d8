package org.heartwood.tests;

import static org.heartwood.tests.Sheets.CALCULATOR;
import static org.heartwood.tests.Sheets.CATALOG;
import static org.heartwood.tests.Sheets.CHECKOUT;
import static org.heartwood.tests.Sheets.ISO;
import static org.heartwood.tests.Sheets.installation;
import static org.heartwood.tests.Sheets.read;
import static org.heartwood.tests.Sheets.saveAndLoad;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertNotSame;
import static org.junit.jupiter.api.Assertions.assertSame;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.internal.calculation.CalculationSeries;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;
import org.heartwood.edit.History;
import org.heartwood.edit.Parameters;
import org.heartwood.edit.Refusal;
import org.heartwood.store.Studies;
import org.heartwood.store.StudyMaker;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The editor's calculation takes lines over from the one before, and must give what a fresh one gives. */
@SideBySide
class CalculationSeriesTest {
    private static final Message LABEL = Message.of("");
    private static final List<Map.Entry<Field, String>> CHANGES = List.of(
            Map.entry(Field.AMOUNT, "7"),
            Map.entry(Field.AMOUNT, "0"),
            Map.entry(Field.AMOUNT, "-2"),
            Map.entry(Field.AMOUNT, ""),
            Map.entry(Field.UNIT, "t"),
            Map.entry(Field.NAME, "CH4"),
            Map.entry(Field.NAME, "another name"),
            Map.entry(Field.FACTOR, ""),
            Map.entry(Field.FACTOR, "1.5"),
            Map.entry(Field.FACTOR, "gbt-46486:pine"),
            Map.entry(Field.FACTOR, "pinewod"),
            Map.entry(Field.DISTANCE, "0"),
            Map.entry(Field.DENSITY, "500"),
            Map.entry(Field.STAGE, "materials"),
            Map.entry(Field.CUT_OFF, Field.YES),
            Map.entry(Field.LOSS_BASIS, "of-bought"),
            Map.entry(Field.STANDARD, ISO));

    private final CalculationSeries series = new CalculationSeries();
    private final List<Result> early = new ArrayList<>();

    private static List<Object> content(Result result) {
        return Stream.<Stream<?>>of(
                        result.figures().lines().stream()
                                .map(line -> List.of(
                                        line.activity(),
                                        line.stage(),
                                        line.status(),
                                        line.value(),
                                        line.credit(),
                                        line.mass(),
                                        line.steps().stream()
                                                .map(step -> step.value()
                                                        + step.unit()
                                                        + step.origin().in(Locale.ENGLISH))
                                                .toList())),
                        result.figures().links().stream(),
                        result.figures().processes().stream(),
                        result.findings().stream()
                                .map(finding -> finding.place().text().in(Locale.ENGLISH) + Sheets.text(finding)),
                        result.checks().stream().map(check -> check.rule() + check.outcome()),
                        result.pins().stream(),
                        result.borrowed().stream())
                .<Object>flatMap(part -> part)
                .toList();
    }

    @ParameterizedTest
    @ValueSource(strings = {"wardrobe", "chair", "bamboo-flooring", "container-floor", "copy-paper", "shelf-to-grave"})
    void afterAnyEditItGivesWhatAFreshCalculationGives(String example) throws Exception {
        Inventory stored = Studies.read(CHECKOUT.resolve("examples/" + example + ".lca"));
        var history = new History(StudyMaker.of(stored));
        var random = new Random(example.hashCode());
        int made = 0;
        for (int round = 0; round < 60; round++) {
            var change = CHANGES.get(random.nextInt(CHANGES.size()));
            List<Entry> targets = history.snapshot()
                    .entries()
                    .filter(entry -> entry.type().fields().contains(change.getKey()))
                    .toList();
            try {
                if (round % 5 == 4) {
                    history.undo();
                } else if (!targets.isEmpty()) {
                    Entry target = targets.get(random.nextInt(targets.size()));
                    made += history.apply(LABEL, edits -> edits.set(target.id(), change.getKey(), change.getValue()))
                            ? 1
                            : 0;
                }
            } catch (Refusal refused) {
                continue;
            }
            Inventory study = history.snapshot();
            String variant = study.variants().isEmpty() || round % 3 > 0
                    ? ""
                    : study.variants().get(0).name();
            Result fresh = CALCULATOR.calculate(study, Request.AS_STUDIED.inVariant(variant));
            Result result = series.calculate(CATALOG, study, variant, early::add, Progress.NONE);
            assertEquals(content(fresh), content(result), "round " + round);
            Result unreviewed = early.remove(0);
            assertSame(result.figures(), unreviewed.figures());
            assertEquals(result.complete(), unreviewed.complete());
            assertTrue(unreviewed.findings().stream().allMatch(Finding::fault));
        }
        assertTrue(made > 20, made + " edits");
    }

    private static Activity activity(Result result, String name) {
        return result.figures().lines().stream()
                .filter(line -> line.line().name().equals(name))
                .findFirst()
                .orElseThrow()
                .activity();
    }

    /** The window reads the catalogue afresh for each calculation. */
    private Result next(History history) throws Exception {
        return series.calculate(installation().catalog(), history.snapshot(), "", early::add, Progress.NONE);
    }

    @Test
    void onlyTheEditedProcessIsEvaluatedAgainUnlessAParameterChanges() throws Exception {
        var history = new History(StudyMaker.of(saveAndLoad(read("""
                ,parameter,loss,2,
                Assembly,product,desk,1,piece
                Assembly,input,board,2,kg
                Assembly,material,screws,1,kg,factor=3
                Press,product,board,1,kg
                Press,emission,CO2,5*loss,kg"""), new Request(ISO, "desk", "", ""))));
        Result first = next(history);
        history.apply(LABEL, edits -> edits.set(activity(first, "screws").line().id(), Field.AMOUNT, "2"));
        Result second = next(history);
        assertEquals(2 * 3 + 2 * 5 * 2, second.footprint());
        assertSame(activity(first, "CO2"), activity(second, "CO2"));
        assertNotSame(activity(first, "screws"), activity(second, "screws"));

        history.apply(
                LABEL, edits -> edits.set(history.snapshot().parameters().get(0).id(), Field.AMOUNT, "3"));
        assertEquals(2 * 3 + 2 * 5 * 3, next(history).footprint());

        history.apply(LABEL, edits -> edits.set(Parameters.override(edits, "e1", "p2"), Field.AMOUNT, "4"));
        assertEquals(2 * 3 + 2 * 5 * 4, next(history).footprint());
    }
}
