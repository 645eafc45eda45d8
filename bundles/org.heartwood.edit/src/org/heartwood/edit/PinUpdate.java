package org.heartwood.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.heartwood.analysis.Calculations;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.assessment.Assessment;
import org.heartwood.core.assessment.ImpactScore;
import org.heartwood.core.factor.EpdCitation;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.store.Pins;

/** What taking the libraries' present factors would do to a study. The results are those of the base and each variant, by name.
 *
 * @param pins the very look-ups and answers that gave {@code after}, and those of the other products. One that no line makes any more is not among them
 * @param scores the same for the impact method
 * @param shifts the indicators whose values would change
 */
public record PinUpdate(
        Map<String, Result> before,
        Map<String, Result> after,
        List<Pin> pins,
        ImpactPins scores,
        boolean changesAFactor,
        List<Shift> shifts) {
    /** One indicator of the base or a variant, before and after. */
    public record Shift(String variant, ImpactScore before, ImpactScore after) {}
    /** What no library offers any more stays pinned. */
    public static PinUpdate of(Catalog catalog, Inventory study, Progress progress) throws InputException {
        var calculator = new Calculator(catalog);
        List<Pin> present = calculator.with(progress.step(0, 5)).pins(study);
        List<Pin> offeredFirst =
                new ArrayList<>(calculator.with(progress.step(1, 5)).pins(study.withPins(List.of())));
        offeredFirst.addAll(present);
        Inventory updated = study.withPins(Pins.reconciled(offeredFirst));
        List<Pin> pins = calculator.with(progress.step(2, 5)).pins(updated);
        ImpactPins kept = calculator.with(progress.part(0.6, 0.6)).impactPins(study);
        ImpactPins scores = scores(
                calculator.with(progress.part(0.6, 0.6)), updated.withPins(pins), unchanged(kept, present, pins));
        return new PinUpdate(
                calculator.with(progress.step(3, 5)).calculateAll(study),
                calculator.with(progress.step(4, 5)).calculateAll(updated),
                pins,
                scores,
                !substance(pins).equals(substance(present))
                        || !substance(scores).equals(substance(kept)),
                scores.isEmpty() || kept.isEmpty()
                        ? List.of()
                        : shifts(catalog, study, updated.withImpactPins(scores), progress.part(1, 1)));
    }

    private static List<Shift> shifts(Catalog catalog, Inventory study, Inventory updated, Progress progress)
            throws InputException {
        Map<String, Assessment> before = new Calculations(catalog, study).assessments(progress);
        List<Shift> shifts = new ArrayList<>();
        new Calculations(catalog, updated).assessments(progress).forEach((variant, after) -> {
            Assessment earlier = before.get(variant);
            after.scores().stream()
                    .filter(score -> earlier.method().indicators().contains(score.indicator()))
                    .map(score -> new Shift(variant, earlier.score(score.indicator()), score))
                    .filter(shift -> !shift.before.value().equals(shift.after.value()))
                    .forEach(shifts::add);
        });
        return shifts;
    }

    /** A product's scores must not outlive the version of its factor that they belong to. */
    private static ImpactPins unchanged(ImpactPins scores, List<Pin> before, List<Pin> after) {
        Set<List<?>> earlier = substance(before);
        return scores.without(after.stream()
                .filter(pin -> !earlier.containsAll(substance(List.of(pin))))
                .map(pin -> pin.factor().reference())
                .collect(Collectors.toSet()));
    }

    /** The installed method's answers come first. The kept ones serve where it has none, unless its indicators are others. */
    private static ImpactPins scores(Calculator calculator, Inventory study, ImpactPins kept) throws InputException {
        ImpactPins offered = calculator.impactPins(study.withImpactPins(ImpactPins.NONE));
        boolean alike = offered.isEmpty() || offered.indicators().equals(kept.indicators());
        return alike ? calculator.impactPins(study.withImpactPins(offered.and(kept))) : offered;
    }

    private static List<Object> substance(ImpactPins scores) {
        return List.of(scores.indicators(), scores.weightings(), scores.flows(), scores.products());
    }

    /** What a figure or a warning can depend on. A factor that is only named or cited differently is the same factor. */
    private static Set<List<?>> substance(List<Pin> pins) {
        return pins.stream()
                .<List<?>>map(pin -> List.of(
                        pin.lookup(),
                        pin.factor().reference(),
                        pin.factor().value(),
                        pin.factor().unit(),
                        Optional.ofNullable(pin.factor().combustion()),
                        pin.factor().gases(),
                        pin.factor().provenance().kind(),
                        pin.factor().provenance().study(),
                        EpdCitation.of(pin.factor()).flatMap(EpdCitation::validUntil)))
                .collect(Collectors.toSet());
    }
}
