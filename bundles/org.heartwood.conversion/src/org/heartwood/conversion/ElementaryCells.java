package org.heartwood.conversion;

import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.study.EntryType;
import org.heartwood.foreign.ForeignExchange.Kind;
import org.heartwood.foreign.ForeignFlow;

/**
 * How a study writes an elementary exchange, so that its greenhouse gas counts as it does in a library.
 *
 * @param sign −1 for a gas that is taken from the air, which a study counts only as a negative emission
 * @param gas what to weigh it as, if its name alone would not be understood; else ""
 */
record ElementaryCells(EntryType type, int sign, String gas) {
    private static final Pattern RESOURCE_NAME = Pattern.compile("(?i)resource|资源|, in air|, in ground");

    static ElementaryCells of(ForeignFlow flow, Kind kind) {
        if (Double.isFinite(flow.gwp()) && kind == Kind.EMISSION) {
            return new ElementaryCells(EntryType.EMISSION, 1, Cells.number(flow.gwp()) + " kgCO2e/kg");
        }
        String name = flow.name();
        Compartment.Medium medium = Compartment.of(flow.compartment()).medium();
        boolean taken = kind == Kind.RESOURCE;
        if (GasOrigin.isToStock(name)) {
            // The calculation knows it by its name, and gives it its sign.
            return new ElementaryCells(taken ? EntryType.RESOURCE : EntryType.EMISSION, 1, "");
        }
        boolean inAir = medium == Compartment.Medium.AIR || medium == Compartment.Medium.UNKNOWN && !taken;
        Optional<Gas> found = inAir
                        && !RESOURCE_NAME.matcher(name).find()
                        && GasNames.element(name).isEmpty()
                ? GasNames.byCas(flow.cas()).or(() -> GasNames.namedWithRemark(name))
                : Optional.empty();
        if (found.isEmpty()) {
            boolean equivalent = inAir && GasNames.isEquivalent(name);
            return new ElementaryCells(
                    taken ? EntryType.RESOURCE : EntryType.EMISSION, 1, equivalent ? "1 kgCO2e/kg" : "");
        }
        boolean biogenic = found.get().hasOrigin() && GasOrigin.of(name) == GasOrigin.BIOGENIC;
        return new ElementaryCells(
                EntryType.EMISSION,
                taken ? -1 : 1,
                GasNames.named(name).equals(found) ? "" : found.get().key() + (biogenic ? Gas.BIOGENIC : ""));
    }
}
