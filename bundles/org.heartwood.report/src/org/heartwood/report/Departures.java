package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.factor.Grids;
import org.heartwood.core.result.Check;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The requirements whose wording a study does not follow, though the checks do not count that as a breach. Each has its sentence under "departure.". */
record Departures(Subject subject) {
    boolean includes(Check check) {
        return check.outcome() != Check.Outcome.FAILED
                && switch (check.topic()) {
                    case REGIONAL_GRID -> usesNationalGrid(check);
                    case RESIDUAL_GRID -> !noted(check).isEmpty();
                    case HEAT_SUPPLY ->
                        subject.listed().stream()
                                .anyMatch(line -> line.line().type().isHeat() && Lines.lacksUpstream(line));
                    case STORAGE_BENEFIT -> subject.figures().storageBenefit() != 0 && !subject.isNet();
                    default -> false;
                };
    }

    List<Message> sentences() {
        return checks().map(Departures::sentence).toList();
    }

    Optional<Message> from(Check.Topic topic) {
        return checks().filter(check -> check.topic() == topic)
                .map(Departures::sentence)
                .findFirst();
    }

    /** The rule also has notes on lines that do use a regional factor, or the one that goes with non-fossil power. */
    private boolean usesNationalGrid(Check check) {
        Set<String> noted = noted(check);
        boolean residualAsked = subject.result().checks().stream()
                .anyMatch(each ->
                        each.topic() == Check.Topic.RESIDUAL_GRID && each.outcome() != Check.Outcome.NOT_APPLICABLE);
        return subject.listed().stream()
                .anyMatch(line -> noted.contains(line.line().id())
                        && FactorsText.region(line).equals("CN")
                        && !(residualAsked && line.factors().stream().anyMatch(Grids::isResidual)));
    }

    /** The ids of the elements that it has findings on. */
    private Set<String> noted(Check check) {
        return subject.result().findings().stream()
                .filter(finding -> finding.rule().equals(check.rule()))
                .map(finding -> finding.place().element())
                .collect(Collectors.toSet());
    }

    private Stream<Check> checks() {
        return subject.result().checks().stream().filter(this::includes);
    }

    private static Message sentence(Check check) {
        return TEXT.get("departure." + Keys.of(check.topic()), check.clause());
    }
}
