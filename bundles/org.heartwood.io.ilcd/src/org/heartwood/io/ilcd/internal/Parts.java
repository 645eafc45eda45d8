package org.heartwood.io.ilcd.internal;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.Map;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.Doubt;

/** What each product of a process bears where every exchange has allocation fractions of its own. */
final class Parts {
    private static final double ROUNDING = 0.011;

    /** By the product's internal id. */
    private final Map<String, DataSet.Part> parts = new HashMap<>();

    void add(DataSet.Input input, Map<String, Double> fractions) {
        check(input.flow().name().en(), fractions);
        fractions.forEach((product, fraction) -> of(product).inputs().add(input.times(fraction)));
    }

    void add(DataSet.Release release, Map<String, Double> fractions) {
        check(release.name(), fractions);
        fractions.forEach((product, fraction) -> of(product).releases().add(release.times(fraction)));
    }

    private void check(String exchange, Map<String, Double> fractions) {
        double sum =
                fractions.values().stream().mapToDouble(Double::doubleValue).sum();
        if (!(Math.abs(sum - 1) <= ROUNDING)) {
            fractions
                    .keySet()
                    .forEach(product -> of(product).remarks().add(new DataSet.Remark(Doubt.SHARES, exchange)));
        }
    }

    DataSet.Part of(String product) {
        return parts.computeIfAbsent(
                product, key -> new DataSet.Part(new ArrayList<>(), new ArrayList<>(), new ArrayList<>()));
    }
}
