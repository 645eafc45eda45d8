package org.heartwood.core.internal.characterise;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.internal.formula.Steps;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.study.Stage;

/**
 * A line's part in one indicator, on its process's own base.
 *
 * @param steps whose product is the value; those of the activity alone if it is not assessed
 * @param value NaN if it is at fault or not assessed
 */
public record Score(LinePart part, boolean assessed, List<Step> steps, double value, LinePart.Dependence onAmount) {
    public static Score of(LinePart part, Characteriser indicator) {
        Optional<List<Step>> factor = indicator.factor(part);
        List<Step> quantity = indicator.quantity(part);
        if (factor.isEmpty()) {
            return new Score(part, false, quantity, Double.NaN, part.onAmount());
        }
        List<Step> usual = Steps.copyOf(quantity).and(factor.get());
        Steps steps = Steps.copyOf(indicator.evaluate(part.activity(), usual));
        return new Score(
                part, true, steps, steps.product(), steps == usual ? part.onAmount() : LinePart.Dependence.OTHER);
    }

    public Activity activity() {
        return part.activity();
    }

    public Stage stage() {
        return part.stage();
    }
}
