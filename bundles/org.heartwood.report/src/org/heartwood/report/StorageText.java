package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.Map;
import java.util.function.DoublePredicate;
import org.heartwood.core.display.Origins;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Source;
import org.heartwood.core.standard.StorageRule;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;
import org.heartwood.report.document.Block.Tone;

/** The carbon that the product stores, and the biogenic CO2 that is released or removed. */
record StorageText(Draft draft, Subject subject) {
    // The years between which the benefit's formula holds.
    private static final int SHORTEST_LIFE = 2;
    private static final int LONGEST_LIFE = 25;

    void write() {
        StorageRule rule = subject.standard().storage();
        List<LineResult> stocks = subject.stocks();
        String absence = Source.STORAGE.absence(subject.get(Field.ABSENT));
        if (stocks.isEmpty() && !absence.isEmpty()) {
            draft.say("storage.absent", absence);
        } else if (stocks.isEmpty()
                && subject.result().sources().stream().anyMatch(source -> source.source() == Source.STORAGE)) {
            draft.gap(Source.STORAGE.label());
        } else if (stocks.isEmpty()) {
            draft.say("storage.none");
        } else {
            draft.say(
                    "storage." + (rule.benefit() == StorageRule.Benefit.NONE ? "stock" : Keys.of(rule.benefit())),
                    subject.number(subject.figures().carbonStock()),
                    subject.each(),
                    rule.clause(),
                    subject.number(subject.figures().storageBenefit()));
            if (rule.benefit() != StorageRule.Benefit.NONE
                    && stocks.stream()
                            .map(line -> line.activity().numbers().getOrDefault(Field.LIFE, 0.0))
                            .anyMatch(years -> years < SHORTEST_LIFE || years > LONGEST_LIFE)) {
                draft.say("storage.life-range", SHORTEST_LIFE, LONGEST_LIFE);
            }
            if (subject.boundary().contains(Stage.END_OF_LIFE)) {
                draft.say("storage.at-gate");
            }
            if (!subject.hides(Secret.RECIPE)) {
                stocks(stocks, rule.benefit() != StorageRule.Benefit.NONE);
            }
        }
        biogenicCo2();
    }

    private void biogenicCo2() {
        double emitted = subject.standard().statesOrigins()
                ? subject.result().biogenicEmissions().value()
                : biogenicCo2(value -> value > 0);
        double uptake = biogenicCo2(value -> value < 0);
        if (emitted > 0) {
            String released = subject.number(emitted);
            Message usual = TEXT.get("storage.burnt", released, subject.each());
            boolean byFormula = subject.figures().memos(Activity.Part.BIOGENIC).stream()
                    .allMatch(memo -> memo.step(Field.BURNT_SHARE).isPresent());
            draft.add(Tone.BODY, byFormula ? subject.worded("storage.burnt", usual, released, subject.each()) : usual);
        }
        if (uptake < 0) {
            double removal = Origins.stated(subject.result(), subject.catalog())
                    .map(origins ->
                            origins.value(Origins.Part.BIOGENIC_REMOVALS).orElse(0))
                    .orElse(uptake);
            if (removal < 0) {
                draft.say("storage.removed", subject.number(-removal), subject.each());
            }
        }
    }

    private double biogenicCo2(DoublePredicate which) {
        return subject.figures().memos(Activity.Part.BIOGENIC).stream()
                .flatMapToDouble(memo -> memo.value().stream())
                .filter(which)
                .sum();
    }

    private void stocks(List<LineResult> stocks, boolean weighted) {
        List<String> columns = List.of("part", ">moisture", ">oven-dry", ">carbon", ">stock", ">life", ">benefit");
        int count = weighted ? columns.size() : columns.size() - 2;
        Draft.Rows table = draft.table(
                TEXT.get("storage.table", subject.each()),
                columns.subList(0, count).toArray(String[]::new));
        for (LineResult line : stocks) {
            Map<Field, Double> numbers = line.activity().numbers();
            double benefit = subject.figures().memos(Activity.Part.BENEFIT).stream()
                    .filter(other -> other.line() == line.line())
                    .flatMapToDouble(other -> other.value().stream())
                    .sum();
            table.add(
                    Tone.BODY,
                    List.of(
                                    line.line().name(),
                                    numbers.containsKey(Field.MOISTURE)
                                            ? draft.text(
                                                    "bracket",
                                                    Digits.input(numbers.get(Field.MOISTURE)) + "%",
                                                    Arithmetic.moistureBasis(line.line()))
                                            : "-",
                                    Digits.quantity(line.activityData()),
                                    line.step(Field.CARBON_FRACTION)
                                            .map(step -> Digits.input(step.value()))
                                            .orElse("-"),
                                    subject.number(line.value().orElse(Double.NaN)),
                                    numbers.containsKey(Field.LIFE) ? Digits.input(numbers.get(Field.LIFE)) : "-",
                                    subject.number(benefit))
                            .subList(0, count));
        }
    }
}
