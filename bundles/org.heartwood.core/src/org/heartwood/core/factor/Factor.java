package org.heartwood.core.factor;

import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Ratio;

/**
 * An entry of a library: an emission factor, a fuel, a GWP, a carbon fraction or a constant.
 *
 * @param value for a fuel with {@code combustion}, its net calorific value
 * @param gases kg of each gas per the factor's unit, where the source splits it
 */
public record Factor(
        String library,
        String id,
        Category category,
        Message.Bilingual name,
        double value,
        String unit,
        @Nullable Combustion combustion,
        Map<String, Double> gases,
        Provenance provenance) {

    /** A fuel's carbon content in tC/GJ, and its oxidation rate as a fraction. */
    public record Combustion(double carbonContent, double oxidation) {}

    public Factor {
        gases = Map.copyOf(gases);
    }

    /** The name that selects this entry under any standard. */
    public String reference() {
        return library + ":" + id;
    }

    /** Whether it gives kg CO2e per some unit. */
    public boolean isEmissionFactor() {
        return combustion == null && category.holdsEmissionFactors();
    }

    /** Whether its source gives it gas by gas, so that a study weighs it with its own GWPs. */
    @Internal
    public boolean isSplitByGas() {
        return !gases.isEmpty();
    }

    /** False for a database's product that has no result, or whose unit is none of ours. Its caution says why. */
    public boolean isUsable() {
        return Double.isFinite(value)
                && (!isEmissionFactor() || Ratio.parse(unit).isPresent());
    }

    public Factor withValue(double other) {
        return new Factor(library, id, category, name, other, unit, combustion, gases, provenance);
    }

    /** What it answers to: its id and its Chinese and English names. */
    public List<String> names() {
        return List.of(id, name.zh(), name.en());
    }
}
