package org.heartwood.core.internal.review;

import java.util.List;
import java.util.stream.Stream;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Status;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;

/** Missing is not zero: a source counts as absent only where the study gives a reason. */
final class Completeness {
    private record Use(Entry line, Status status, double amount) {}

    private Completeness() {}

    static Coverage of(Source source, boolean shall, Footprint figures, Entry study) {
        List<Use> uses = Stream.concat(
                        figures.lines().stream()
                                .filter(line -> source.covers(
                                        line.line().type(), line.activity().isHaulage(), line.stage()))
                                .map(line -> new Use(line.line(), line.status(), line.activityData())),
                        figures.links().stream()
                                .filter(link -> source.covers(
                                                link.entry().type(),
                                                false,
                                                link.entry()
                                                        .stage()
                                                        .orElse(link.process().stage()))
                                        && link.entry().type() != EntryType.INPUT
                                        && link.entry().type().isLine())
                                .map(link -> new Use(link.entry(), link.status(), link.amount())))
                .toList();
        if (uses.stream()
                .anyMatch(use -> (use.status == Status.COUNTED || use.status == Status.MEMO) && use.amount != 0)) {
            return new Coverage(source, shall, Coverage.State.QUANTIFIED, "");
        }
        if (uses.stream().anyMatch(use -> use.status == Status.CUT_OFF && Math.abs(use.amount) > 0)) {
            return new Coverage(source, shall, Coverage.State.CUT_OFF, "");
        }
        // A line of zero with a note is a declaration too, and the only one that a CSV sheet can make.
        String reason = Stream.concat(
                        Stream.of(source.absence(study.get(Field.ABSENT))),
                        uses.stream()
                                .filter(use -> use.amount == 0 && use.status != Status.UNUSED)
                                .map(use -> use.line.get(Field.NOTE)))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse("");
        return new Coverage(source, shall, reason.isEmpty() ? Coverage.State.MISSING : Coverage.State.ABSENT, reason);
    }
}
