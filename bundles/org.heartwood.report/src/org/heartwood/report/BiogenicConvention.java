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

    /** The study's declared method. It cites no clause: the checklist has a row on whether the standard allows it. */
    Message method() {
        return TEXT.get("convention.method");
    }

    /** The other way of counting, if it gives another figure. */
    Optional<MethodChoice> scenario() {
        double own = subject.result().footprint();
        double other = matters() ? withBiogenic().orElse(own) : own;
        return subject.number(other).equals(subject.number(own))
                ? Optional.empty()
                : Optional.of(new MethodChoice(
                        TEXT.get("convention.topic"), TEXT.get("convention.choice"), other, other - own));
    }

    Message withScenario() {
        return scenario()
                .map(other -> Draft.sentences(List.of(
                        method(),
                        TEXT.get(
                                "convention.scenario",
                                subject.marked(Message.of(subject.number(other.footprint()) + " kgCO2e"))))))
                .orElse(method());
    }

    /** For the annex of readings, which also has what a reviewer made of it. */
    Message withDecision() {
        return decision()
                .map(each -> Draft.sentences(List.of(
                        method(),
                        TEXT.get(
                                each.verdict() == Verdict.MET ? "convention.accepted" : "convention.decided",
                                each.reason().author(),
                                subject.hidesAny()
                                        ? TEXT.get("withheld")
                                        : each.reason().text(),
                                each.verdict().label()))))
                .orElse(method());
    }

    private Optional<Decision> decision() {
        return subject.result().checks().stream()
                .filter(check -> check.topic() == Check.Topic.BIOGENIC_CONVENTION)
                .findFirst()
                .flatMap(Checklist.of(subject.result())::decision);
    }
}
