package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.analysis.Alternative;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.result.Check;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The requirements whose wording a study does not follow, though the checks do not count that as a breach. Each has its sentence under "departure.". */
record Departures(Subject subject) {
    /** A regional grid's code. A province's has two letters. */
    private static final Pattern REGIONAL = Pattern.compile("CN-\\w{3,}");

    private static final Pattern SENTENCE_END = Pattern.compile("(?<=。)|(?<=\\.)(?=\\s)");
    private static final Pattern POWER = Pattern.compile("(?i)电力|电网|用电|electricity|power|grid");

    boolean includes(Check check) {
        return check.outcome() != Check.Outcome.FAILED
                && switch (check.topic()) {
                    case REGIONAL_GRID, RESIDUAL_GRID -> !power(check).isEmpty();
                    case HEAT_SUPPLY ->
                        subject.listed().stream()
                                .anyMatch(line -> line.line().type().isHeat() && Lines.lacksUpstream(line));
                    case STORAGE_BENEFIT -> subject.figures().storageBenefit() != 0 && !subject.isNet();
                    default -> false;
                };
    }

    /** For the summary. */
    Optional<Message> inBrief() {
        List<Message> clauses = checks().map(Check::clause).map(Message::of).toList();
        return clauses.isEmpty() ? Optional.empty() : Optional.of(TEXT.get("departure.brief", Draft.all(clauses)));
    }

    /** One on the grid's factor also has its effect and the study's reason. */
    List<Message> inFull(Progress progress) throws InputException {
        List<Message> sentences = new ArrayList<>();
        for (Check check : checks().toList()) {
            sentences.add(sentence(check));
            if (!power(check).isEmpty()) {
                sentences.addAll(effects(check.topic(), progress));
                if (!subject.hidesAny()) {
                    sentences.add(reason(check));
                }
            }
        }
        return sentences;
    }

    Optional<Message> from(Check.Topic topic) {
        return checks().filter(check -> check.topic() == topic)
                .map(this::sentence)
                .findFirst();
    }

    /** The footprint with the factor that the clause names. A province can lie in two grids. */
    List<Message> effects(Check.Topic topic, Progress progress) throws InputException {
        List<Message> effects = new ArrayList<>();
        for (Alternative each : subject.analyses().alternatives(progress)) {
            each.grid()
                    .filter(grid -> topic == Check.Topic.RESIDUAL_GRID
                            ? Grids.isResidual(grid)
                            : REGIONAL.matcher(grid.provenance().region()).matches())
                    .ifPresent(grid ->
                            effects.add(TEXT.get("departure.effect", named(grid), subject.number(each.footprint()))));
        }
        return effects;
    }

    /** The check takes a line's note as a reason, and for a national factor also the study's reason for its factors. */
    private Message reason(Check check) {
        String reason = power(check).stream()
                .map(line -> line.line().get(Field.NOTE))
                .filter(note -> !note.isEmpty())
                .findFirst()
                .orElse(check.topic() == Check.Topic.REGIONAL_GRID ? onPower(subject.get(Field.FACTOR_REASON)) : "");
        return reason.isEmpty() ? TEXT.get("departure.no-reason") : TEXT.get("departure.reason", reason);
    }

    /** Its sentences on electricity, or all if none stands out. */
    private static String onPower(String text) {
        String sentences =
                SENTENCE_END.splitAsStream(text).filter(POWER.asPredicate()).collect(Collectors.joining());
        return (sentences.isEmpty() ? text : sentences).strip();
    }

    /** The lines of power that depart from a clause on the grid's factor. */
    private List<LineResult> power(Check check) {
        return switch (check.topic()) {
            case REGIONAL_GRID -> onNationalGrid(check);
            case RESIDUAL_GRID -> noted(check).toList();
            default -> List.of();
        };
    }

    /** The rule also has notes on lines that do use a regional factor. Beside non-fossil power, another clause decides. */
    private List<LineResult> onNationalGrid(Check check) {
        boolean residualAsked = subject.result().checks().stream()
                .anyMatch(each ->
                        each.topic() == Check.Topic.RESIDUAL_GRID && each.outcome() != Check.Outcome.NOT_APPLICABLE);
        return noted(check)
                .filter(line -> !residualAsked && FactorsText.region(line).equals("CN"))
                .toList();
    }

    /** The lines that it has findings on. */
    private Stream<LineResult> noted(Check check) {
        Set<String> ids = subject.result().findings().stream()
                .filter(finding -> finding.rule().equals(check.rule()))
                .map(finding -> finding.place().element())
                .collect(Collectors.toSet());
        return subject.listed().stream().filter(line -> ids.contains(line.line().id()));
    }

    private Stream<Check> checks() {
        return subject.result().checks().stream().filter(this::includes);
    }

    private Message sentence(Check check) {
        Message used = power(check).stream()
                .map(line -> line.tabledFactor().map(Departures::named).orElseGet(() -> Lines.factor(line)))
                .findFirst()
                .orElse(Message.of(""));
        return TEXT.get("departure." + Keys.of(check.topic()), check.clause(), used);
    }

    private static Message named(Factor grid) {
        return TEXT.get("departure.factor", grid.name(), Units.quantity(Digits.input(grid.value()), grid.unit()));
    }
}
