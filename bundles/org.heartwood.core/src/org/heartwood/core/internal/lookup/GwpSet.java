package org.heartwood.core.internal.lookup;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.function.Function;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.text.Message;

/** One set of GWPs, which turns kilograms of each gas into CO2e. Biogenic CO2 counts as nothing. */
public final class GwpSet {
    /** The key of what its source gives only as CO2e. */
    public static final String EQUIVALENT = "CO2e";

    private final Function<String, Optional<Factor>> gwp;

    GwpSet(Function<String, Optional<Factor>> gwp) {
        this.gwp = gwp;
    }

    /** A study's own set: its pinned values, else its standard's. */
    public static GwpSet of(Catalog catalog, Standard standard, List<Pin> pins) {
        return new GwpSet(new FactorFinder(catalog, standard, pins)::gwp);
    }

    /** The set that belongs to no standard. A standard's table serves for the gases that it lacks. */
    public static GwpSet usual(Catalog catalog) {
        List<FactorLibrary> generalFirst = catalog.libraries().stream()
                .sorted(Comparator.comparing(library -> !library.general()))
                .toList();
        Map<String, Optional<Factor>> known = new HashMap<>();
        return new GwpSet(gas -> known.computeIfAbsent(
                gas, key -> GwpTables.find(generalFirst, gas).stream().findFirst()));
    }

    /** The document that the set comes from. It is read from methane's GWP, since CO2's is 1 in every edition. */
    public Optional<Message> source() {
        return gwp.apply("CH4").map(methane -> methane.provenance().source());
    }

    public double weigh(Map<String, Double> gases) {
        return new TreeMap<>(gases)
                .entrySet().stream()
                        .filter(gas -> gas.getValue() != 0)
                        .mapToDouble(
                                gas -> gas.getValue() * weight(gas.getKey()).orElse(0))
                        .sum();
    }

    /** Empty for a gas that the set has no value for. */
    public OptionalDouble weight(String gas) {
        if (gas.equals(EQUIVALENT)) {
            return OptionalDouble.of(1);
        }
        return GasFlow.ofKey(gas).equals(GasFlow.BIOGENIC_CO2)
                ? OptionalDouble.of(0)
                : gwp.apply(gas).stream().mapToDouble(Factor::value).findFirst();
    }
}
