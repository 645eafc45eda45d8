package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.heartwood.analysis.Choices;
import org.heartwood.analysis.Choices.Choice;
import org.heartwood.core.result.Finding;
import org.heartwood.core.result.Result;
import org.heartwood.core.result.Status;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.report.document.Block;

/** A study under each recycling method and each allocation basis. */
public record ChoicesText(Draft draft, Choices choices) {
    private static final int MOST_NAMED = 5;

    public void write() {
        Result own = choices.own();
        if (!own.complete()) {
            draft.add(Block.Tone.WARNING, TEXT.get("choices.incomplete"));
        }
        draft.heading(1, "choices.recycling");
        table(choices.recycling(), "recycling");
        if (!choices.recycling().isEmpty() && leavesOutTerms(own)) {
            draft.note("choices.outside", own.standard().designation());
        }
        draft.heading(1, "choices.allocation");
        table(choices.allocation(), "allocation");
    }

    private static boolean leavesOutTerms(Result result) {
        return result.figures().lines().stream()
                .anyMatch(line -> line.activity().part().isRecycling()
                        && (line.status() == Status.OUTSIDE_BOUNDARY || line.status() == Status.OUTSIDE_METHOD));
    }

    private void table(List<Choice> rows, String topic) {
        if (rows.isEmpty()) {
            draft.say("choices.no-" + topic);
            return;
        }
        Result own = choices.own();
        double scale = Stream.concat(choices.recycling().stream(), choices.allocation().stream())
                .mapToDouble(Choice::beforeCredits)
                .filter(Double::isFinite)
                .max()
                .orElse(0);
        Draft.Rows table = draft.table(
                TEXT.get(
                        "choices.table",
                        own.indicator().name(),
                        own.indicator().unit(),
                        UnitNames.of(own.figures().per())),
                "choices." + topic,
                ">choice-emissions",
                ">choice-credits",
                ">choice-result",
                ">change");
        for (Choice row : rows) {
            if (row.lacks().isPresent()) {
                table.add(row.label(), "-", "-", TEXT.get("alternatives.no-data"), "-");
                continue;
            }
            Object[] cells = {
                row.studied() ? TEXT.get("choices.studied", row.label()) : row.label(),
                draft.number(row.beforeCredits(), scale),
                row.credits() == 0 ? "-" : draft.number(-row.credits(), scale),
                draft.number(row.total(), scale),
                row.studied() ? "-" : draft.signed(row.total() - own.footprint(), scale)
            };
            if (row.studied()) {
                table.total(cells);
            } else {
                table.add(cells);
            }
        }
        for (Choice row : rows) {
            row.lacks()
                    .ifPresent(fault -> draft.note(
                            "choices.lacks", row.label(), fault.place().path(), fault.message()));
            if (!row.except().isEmpty()) {
                draft.note(
                        "choices.except",
                        row.label(),
                        Draft.some(row.except().stream().map(Message::of).toList(), MOST_NAMED));
            }
        }
        doubts(rows);
    }

    /** Each once, with the methods that it holds under. */
    private void doubts(List<Choice> rows) {
        Map<List<String>, List<Message>> methods = new LinkedHashMap<>();
        for (Choice row : rows) {
            for (Finding doubt : row.doubts()) {
                methods.computeIfAbsent(
                                List.of(draft.show(doubt.place().path()), draft.show(doubt.message())),
                                first -> new ArrayList<>())
                        .add(row.label());
            }
        }
        methods.forEach((doubt, under) -> draft.note("choices.doubt", under, doubt.get(0), doubt.get(1)));
    }
}
