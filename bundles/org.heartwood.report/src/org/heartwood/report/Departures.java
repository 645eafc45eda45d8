package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.result.Check;
import org.heartwood.core.text.Keys;
import org.heartwood.core.text.Message;

/** The requirements whose wording a study does not follow, though the checks do not count that as a breach. Each has its sentence under "departure.". */
record Departures(Subject subject) {
    boolean includes(Check check) {
        return check.outcome() != Check.Outcome.FAILED
                && switch (check.topic()) {
                    case REGIONAL_GRID -> usesNationalGrid(check);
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

    Optional<Message> fromTheRegionalGrid() {
        return checks().filter(check -> check.topic() == Check.Topic.REGIONAL_GRID)
                .map(Departures::sentence)
                .findFirst();
    }

    /** The rule also has notes on lines that do use a regional factor. */
    private boolean usesNationalGrid(Check check) {
        Set<String> noted = subject.result().findings().stream()
                .filter(finding -> finding.rule().equals(check.rule()))
                .map(finding -> finding.place().element())
                .collect(Collectors.toSet());
        return subject.listed().stream()
                .anyMatch(line -> noted.contains(line.line().id())
                        && FactorsText.region(line).equals("CN"));
    }

    private Stream<Check> checks() {
        return subject.result().checks().stream().filter(this::includes);
    }

    private static Message sentence(Check check) {
        return TEXT.get("departure." + Keys.of(check.topic()), check.clause());
    }
}
