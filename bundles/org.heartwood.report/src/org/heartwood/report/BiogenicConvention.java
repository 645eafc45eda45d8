package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.heartwood.core.display.Origins;
import org.heartwood.core.result.Check;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.study.ReviewRecord.Decision;
import org.heartwood.core.study.ReviewRecord.Verdict;
import org.heartwood.core.text.Message;
import org.heartwood.report.review.Checklist;

/** How biogenic CO2 is counted, in a report that states the biogenic values apart, as that of ISO 14067 does. */
record BiogenicConvention(Subject subject) {
    /** Whether the study has biogenic CO2, so that the convention bears on its result. */
    boolean matters() {
        return subject.has(Outline.Content.ORIGINS)
                && (subject.figures().carbonStock() > 0 || withBiogenic().isPresent());
    }

    /** The footprint with removals at −1 and emissions at +1. */
    private OptionalDouble withBiogenic() {
        return new Origins(subject.result(), subject.catalog()).value(Origins.Part.WITH_BIOGENIC);
    }

    /** For a summary, which has no room for the ground. */
    Message inBrief() {
        return decision().filter(each -> each.verdict() == Verdict.MET).isPresent() ? bothFigures() : inFull();
    }

    /** It cites no clause, since only a reviewer can have checked the figures against the text of ISO 14067. */
    Message inFull() {
        Message standing = decision()
                .map(each -> TEXT.get(
                        each.verdict() == Verdict.MET ? "convention.accepted" : "convention.decided",
                        each.reason().author(),
                        subject.hidesAny()
                                ? TEXT.get("withheld")
                                : each.reason().text(),
                        each.verdict().label()))
                .orElse(TEXT.get("convention.unchecked"));
        return Draft.sentences(List.of(bothFigures(), standing));
    }

    private Message bothFigures() {
        double total = withBiogenic().orElse(subject.result().footprint());
        return TEXT.get("convention.brief", subject.marked(Message.of(subject.number(total) + " kgCO2e")));
    }

    private Optional<Decision> decision() {
        return subject.result().checks().stream()
                .filter(check -> check.topic() == Check.Topic.BIOGENIC_CONVENTION)
                .findFirst()
                .flatMap(Checklist.of(subject.result())::decision);
    }
}
