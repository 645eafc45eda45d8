package org.heartwood.core.assessment;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.study.Stage;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Numbers;

/**
 * One indicator per declared unit.
 *
 * @param value the sum of what is assessed; empty if lines are unassessed and none that could bear on it is assessed
 * @param stages those that have a value by the same rule, in order
 * @param fromCo2e the part of the value that comes from factors in CO2e alone, which count as they are
 * @param fromEpds the part of {@code fromCo2e} that is the factors of EPDs which do not declare the indicator
 */
public record ImpactScore(
        Indicator indicator,
        OptionalDouble value,
        Map<Stage, Double> stages,
        Unassessed unassessed,
        @Internal double fromCo2e,
        @Internal double fromEpds) {
    @Internal
    public boolean isNegative() {
        return value.orElse(0) < 0;
    }

    /** What to know of the value besides what it leaves out, in sentences. */
    public List<Message> remarks() {
        List<Message> remarks = new ArrayList<>();
        if (isNegative()) {
            remarks.add(TEXT.get("score.negative"));
        }
        if (fromEpds != 0) {
            remarks.add(TEXT.get("score.from-epds", Numbers.impact(fromEpds), indicator.unit()));
        }
        if (fromCo2e != fromEpds) {
            remarks.add(TEXT.get("score.from-co2e", Numbers.impact(fromCo2e - fromEpds), indicator.unit()));
        }
        return remarks;
    }
}
