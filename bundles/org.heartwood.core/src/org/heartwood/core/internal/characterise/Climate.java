package org.heartwood.core.internal.characterise;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.List;
import java.util.Optional;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.internal.formula.Burden;
import org.heartwood.core.internal.formula.LinePart;
import org.heartwood.core.result.Step;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Unit;

/** The carbon footprint in kg CO2e, with the study's GWPs and the standard's own formulas. It assesses every burden. */
public record Climate(Standard standard) implements Characteriser {
    private static final Message GWP = TEXT.get("step.gwp");
    private static final List<Step> NO_GAS =
            List.of(new Step(TEXT.get("step.no-gas"), 0, "", "", null, Step.Role.FACTOR, null, null));

    @Override
    public Optional<List<Step>> factor(LinePart part) {
        Burden burden = part.burden();
        if (burden == Burden.Plain.OTHER_FLOW) {
            return Optional.of(NO_GAS);
        }
        if (burden instanceof Burden.Rated rated) {
            return Optional.of(List.of(rated.rate().step()));
        }
        // Any other quantity is in kg CO2 already, or is at fault.
        Factor gwp = burden instanceof Burden.Emission emission ? emission.gwp() : null;
        return Optional.of(
                gwp == null
                        ? List.of()
                        : List.of(new Step(GWP, gwp.value(), gwp.unit(), "", gwp, Step.Role.FACTOR, null, Unit.KG)));
    }

    @Override
    public double creditsInFactor(Score score) {
        Factor factor = score.part().burden() instanceof Burden.Rated rated
                ? rated.rate().factor()
                : null;
        if (factor == null || factor.provenance().study().isEmpty()) {
            return 0;
        }
        double amount = Step.product(
                score.steps().stream().filter(step -> step.factor() != factor).toList());
        // A product that is displaced is a credit as a whole.
        return Math.max(0, amount) * factor.provenance().study().get().credits();
    }

    @Override
    public List<Step> evaluate(Activity activity, List<Step> usual) {
        return standard.evaluate(activity, usual);
    }
}
