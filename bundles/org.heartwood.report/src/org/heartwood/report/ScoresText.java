package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.heartwood.core.internal.derivative.Pedigree;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/** The annex of data-quality scores. A line is scored once, so its transport and its fuel's supply share its row. */
record ScoresText(Draft draft, Subject subject) {
    void write() {
        boolean asked = subject.standard().scoringGuide(Field.TIR).isPresent();
        List<List<LineResult>> rows = subject.figures().contributors().stream()
                .filter(line -> line.dqr().isPresent() || asked && line.secondary())
                .collect(Collectors.groupingBy(
                        line -> List.of(line.line().id(), line.dqr()), LinkedHashMap::new, Collectors.toList()))
                .values()
                .stream()
                .sorted(Comparator.comparingDouble(parts -> -Math.abs(LineResult.gross(parts))))
                .toList();
        if (rows.isEmpty()) {
            return;
        }
        Draft.Rows table =
                draft.table(TEXT.get("scores.table"), "item", ">kg", "factor-year", ">tir", ">ter", ">ger", ">dqr");
        rows.stream().limit(subject.mostRows()).forEach(parts -> row(table, parts));
        table.total(
                TEXT.get("scores.weighted"),
                "",
                "",
                "",
                "",
                "",
                Numbers.aligned(subject.figures().dqr().orElse(Double.NaN), 10));
        draft.rest(rows.size(), subject.mostRows());
        draft.note("scores.note");
        if (asked) {
            draft.note("scores.own");
        }
        if (rows.stream().anyMatch(parts -> parts.get(0).line().has(Field.TIR))) {
            draft.note("scores.spreads", variances(Field.TIR), variances(Field.TER), variances(Field.GER));
        }
        List<Message> linked = draft.distinct(rows.stream()
                .map(parts -> parts.get(0).line())
                .filter(line -> line.has(Field.PROVIDER))
                .map(line -> Message.of(line.name())));
        if (!linked.isEmpty()) {
            draft.note("scores.linked", linked);
        }
        Lines.extras(rows.stream()
                        .flatMap(List::stream)
                        .filter(Lines::borrowsScores)
                        .toList())
                .ifPresent(extras -> draft.note("scores.parts", extras));
    }

    private static Message variances(Field indicator) {
        return Message.list(Pedigree.variances(indicator).stream()
                .map(Digits::input)
                .map(Message::of)
                .toList());
    }

    private void row(Draft.Rows table, List<LineResult> parts) {
        LineResult line = parts.stream()
                .filter(part -> part.activity().isOwn(part.line().type()))
                .findFirst()
                .orElse(parts.get(0));
        Function<Field, String> score = field -> line.activity().numbers().containsKey(field)
                ? Numbers.brief(line.activity().numbers().get(field))
                : "-";
        table.add(
                parts.stream().anyMatch(Lines::borrowsScores)
                        ? TEXT.get("balance.starred", subject.name(line))
                        : subject.name(line),
                subject.number(LineResult.gross(parts)),
                line.line().type().isGas()
                        ? draft.text("scores.no-factor")
                        : FactorsText.year(line).map(String::valueOf).orElse("-"),
                score.apply(Field.TIR),
                score.apply(Field.TER),
                score.apply(Field.GER),
                line.dqr().isPresent() ? Numbers.aligned(line.dqr().getAsDouble(), 10) : draft.gap());
    }
}
