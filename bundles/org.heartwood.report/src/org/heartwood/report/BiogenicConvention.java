package org.heartwood.report;

import static org.heartwood.report.Draft.TEXT;

import java.util.List;
import java.util.OptionalDouble;
import org.heartwood.core.display.Origins;
import org.heartwood.core.standard.Outline;
import org.heartwood.core.text.Message;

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

    Message inBrief() {
        double total = withBiogenic().orElse(subject.result().footprint());
        return TEXT.get("convention.brief", subject.marked(Message.of(subject.number(total) + " kgCO2e")));
    }

    /** It cites no clause, since neither figure has been checked against the text of ISO 14067. */
    Message withDoubt() {
        return Draft.sentences(List.of(inBrief(), TEXT.get("convention.unchecked")));
    }
}
