package org.heartwood.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Inventory;
import org.heartwood.store.Pins;
import org.heartwood.store.Studies;

/** What taking the libraries' present factors would do to a study. The results are those of the base and each variant, by name. */
public record PinUpdate(Map<String, Result> before, Map<String, Result> after) {
    /** What no library offers any more stays pinned. */
    public static PinUpdate of(Catalog catalog, Inventory study, Progress progress) throws InputException {
        var calculator = new Calculator(catalog);
        Map<String, Result> before = calculator.with(progress.step(0, 3)).calculateAll(study);
        List<Pin> offeredFirst = new ArrayList<>(Studies.pins(calculator
                .with(progress.step(1, 3))
                .calculateAll(study.withPins(List.of()))
                .values()));
        offeredFirst.addAll(Studies.pins(before.values()));
        return new PinUpdate(
                before,
                calculator.with(progress.step(2, 3)).calculateAll(study.withPins(Pins.reconciled(offeredFirst))));
    }

    /** The very look-ups and answers that gave {@link #after}. One that no line makes any more is not among them. */
    public List<Pin> pins() {
        return Studies.pins(after.values());
    }

    public boolean changesAFactor() {
        return !Set.copyOf(pins()).equals(Set.copyOf(Studies.pins(before.values())));
    }
}
