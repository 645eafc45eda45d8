package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.analysis.Advice;
import org.heartwood.analysis.Reduction;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.text.Message;

/** What would lower the footprint, less the pieces that the author has dropped or the edition withholds. */
record AdviceText(Draft draft, Subject subject) {
    void write(Progress progress) throws InputException {
        List<Advice> offered = subject.analyses().advice(progress.part(0, 0.9));
        Inventory study = concerning(offered);
        List<Advice> advice = offered.stream()
                .filter(piece -> !piece.isDropped(study))
                .filter(piece -> piece.kind() == Reduction.Kind.ELECTRICITY || !subject.hides(Secret.RECIPE))
                .toList();
        if (advice.isEmpty()) {
            if (subject.hides(Secret.RECIPE)) {
                draft.withheld();
            } else if (subject.get(Field.RECOMMENDATIONS).isBlank()) {
                draft.say("advice.none");
            }
            return;
        }
        draft.say("advice.lead", draft.numbering.nextTable());
        Draft.Rows table = draft.table(
                TEXT.get("advice.table", subject.each()),
                "measure",
                "assumption",
                ">saving",
                subject.figures().credits() > 0 ? ">of-before-credits" : ">of-gross");
        advice.forEach(piece -> table.add(
                piece.wording(study).isEmpty() ? piece.measure() : piece.wording(study),
                piece.assumption(),
                subject.number(piece.saving()),
                subject.share(piece.saving())));
        notes(advice, progress.part(0.9, 1));
    }

    /** Without the processes that no piece is about, since each piece searches the study for the author's words. */
    private Inventory concerning(List<Advice> advice) {
        Set<String> lines = advice.stream().map(Advice::element).collect(Collectors.toSet());
        Inventory study = subject.study();
        return study.withProcesses(study.processes().stream()
                .filter(process -> process.lines().stream().anyMatch(line -> lines.contains(line.id())))
                .toList());
    }

    private void notes(List<Advice> advice, Progress progress) throws InputException {
        List<Message> notes = new ArrayList<>();
        if (advice.size() > 1) {
            notes.add(TEXT.get("advice.apart"));
        }
        if (subject.listed().stream()
                .anyMatch(line -> line.activity().isHaulage()
                        && advice.stream()
                                .anyMatch(piece -> piece.kind() == Reduction.Kind.AMOUNT
                                        && piece.element().equals(line.line().id())))) {
            notes.add(TEXT.get("advice.hauled"));
        }
        if (advice.stream().anyMatch(piece -> piece.kind() == Reduction.Kind.ELECTRICITY)) {
            Reduction.cleanPower(subject.catalog(), subject.standard())
                    .ifPresent(clean -> notes.add(TEXT.get(
                            "advice.power-source",
                            clean.name(),
                            References.atSecondHand(
                                            draft.show(clean.provenance().source()))
                                    .orElse(FactorsText.publication(clean)))));
        }
        if (!subject.hidesAny() && advice.stream().anyMatch(piece -> piece.kind() == Reduction.Kind.VARIANT)) {
            notes.addAll(MassGap.ofVariants(subject.analyses().comparison(progress)));
        }
        notes.add(TEXT.get("advice.note"));
        draft.note(notes);
    }
}
