package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heartwood.core.result.Coverage;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.standard.Source;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;

/** The rows of the standard's tables and charts, which are stages or groups of them, and what counts in each. */
record StageRows(Subject subject) {
    /** The stages that the standard's tables have a row for, whether or not they hold anything. */
    List<Stage> rows() {
        return rows(subject.boundary());
    }

    /** The rows that the stages count in, in order. */
    List<Stage> rows(Collection<Stage> stages) {
        return Scope.inOrder(stages.stream().map(subject.outline()::row).toList());
    }

    Message name(Stage row) {
        return subject.outline().groups().stream()
                .filter(group -> group.row() == row)
                .map(Outline.Group::name)
                .findFirst()
                .orElseGet(() -> subject.standard().stageName(row));
    }

    /** The counted lines of a row, largest first. */
    List<LineResult> lines(Stage row) {
        return subject.listed().stream()
                .filter(line -> subject.outline().row(line) == row)
                .toList();
    }

    /** What a row emits before credits. Empty if nothing is counted in it. */
    OptionalDouble emissions(Stage row) {
        return subject.figures().lines().stream()
                .filter(line -> subject.outline().row(line) == row && (line.gross() != 0 || line.credit() > 0))
                .mapToDouble(LineResult::beforeCredits)
                .reduce(Double::sum);
    }

    /** A stage or a source in the check of completeness. */
    record Covered(Message name, boolean shall, Coverage.State state, String reason, Message status) {
        Covered(Message name, boolean shall, Coverage.State state, String reason) {
            this(name, shall, state, reason, state.label());
        }
    }

    /** Sewage does not pass for the wastewater of production. */
    private Message status(Coverage source) {
        return source.source() == Source.WASTEWATER && Lines.isOnlySewage(subject.listed())
                ? Draft.TEXT.get("assumed.only-sewage", source.state().label())
                : source.state().label();
    }

    /** The sources that the standard asks for. Where it leaves the boundary to the study, the study's other stages follow. */
    List<Covered> coverage() {
        List<Coverage> asked = subject.result().sources();
        List<Covered> covered = new ArrayList<>(asked.stream()
                .map(each ->
                        new Covered(each.source().label(), each.shall(), each.state(), each.reason(), status(each)))
                .toList());
        if (asked.isEmpty() || !subject.standard().scope().mandatory().isEmpty()) {
            return covered;
        }
        Map<Stage, Source> sources = Map.of(
                Stage.INBOUND,
                Source.INBOUND,
                Stage.DISTRIBUTION,
                Source.DISTRIBUTION,
                Stage.END_OF_LIFE,
                Source.END_OF_LIFE);
        for (Stage stage : List.of(Stage.INBOUND, Stage.DISTRIBUTION, Stage.USE, Stage.END_OF_LIFE)) {
            Optional<Source> source = Optional.ofNullable(sources.get(stage));
            String reason =
                    source.map(own -> own.absence(subject.get(Field.ABSENT))).orElse("");
            boolean counted = !lines(stage).isEmpty();
            if ((counted || !reason.isEmpty())
                    && asked.stream().noneMatch(each -> source.equals(Optional.of(each.source())))) {
                covered.add(
                        stage == Stage.INBOUND ? 1 : covered.size(),
                        new Covered(
                                name(stage),
                                // A study that reaches the end of life has bound itself to every stage after the gate.
                                stage.isDownstream() && subject.boundary().contains(Stage.END_OF_LIFE),
                                counted ? Coverage.State.QUANTIFIED : Coverage.State.ABSENT,
                                counted ? "" : reason));
            }
        }
        return covered;
    }

    /** From the first stage to the last. */
    Message span() {
        List<Stage> rows = subject.outline().groups().isEmpty() ? rows() : Scope.inOrder(subject.boundary());
        return rows.isEmpty()
                ? Message.of("-")
                : TEXT.get(
                        "span",
                        subject.standard().stageName(rows.get(0)),
                        subject.standard().stageName(rows.get(rows.size() - 1)));
    }
}
