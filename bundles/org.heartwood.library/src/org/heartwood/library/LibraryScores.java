package org.heartwood.library;

import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowFactors;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.ProductScores;
import org.heartwood.core.internal.lookup.GwpSet;

/** What all products of a database score under one method, and which of its flows that leaves out. */
public final class LibraryScores {
    /** The sums that are solved beside the indicators. */
    private enum Coverage {
        MASS,
        UNASSESSED_MASS,
        UNASSESSED_FOOTPRINT,
        CO2E_ALONE
    }

    final String fingerprint;

    /** By indicator and row. */
    final double[][] factors;

    private final FlowMatrices matrices;
    private final List<Indicator> indicators;
    private final BitSet takesCo2e = new BitSet();

    // Sets of rows. Each row is in one of the first three.
    private final BitSet known = new BitSet();
    private final BitSet co2eAlone = new BitSet();
    private final BitSet unassessed = new BitSet();
    private final BitSet opposed = new BitSet();

    /** By indicator, then by coverage, and by product. */
    private final List<double[]> totals;

    /** Most products reach the same flows, so they share their lists. */
    private final Map<BitSet, List<ElementaryFlow>> lists = new ConcurrentHashMap<>();

    LibraryScores(FlowMatrices matrices, ImpactMethod method, Matching matching) {
        this.matrices = matrices;
        fingerprint = method.fingerprint();
        indicators = method.indicators();
        IntStream.range(0, indicators.size())
                .filter(indicator -> indicators.get(indicator).takesCo2e())
                .forEach(takesCo2e::set);
        int rows = matrices.rows.size();
        factors = new double[indicators.size()][rows];
        for (int row = 0; row < rows; row++) {
            characterise(row, method, matching);
        }
        unassessed.set(rows, 2 * rows);
        totals =
                Stream.concat(Stream.of(factors), Stream.of(Coverage.values()).map(this::weights))
                        .toList()
                        .parallelStream()
                        .map(matrices::cumulate)
                        .toList();
    }

    private void characterise(int row, ImpactMethod method, Matching matching) {
        FlowRow stated = matrices.rows.get(row);
        boolean equivalent = matrices.gases().get(row).containsKey(GwpSet.EQUIVALENT);
        // The CO2e that stands for a stored result has no id, and is no flow of any list.
        Optional<FlowFactors> found = equivalent && stated.flow().id().isEmpty()
                ? Optional.empty()
                : method.factors(stated.flow(), stated.location(), matching);
        if (found.isPresent()) {
            known.set(row);
            for (int indicator = 0; indicator < factors.length; indicator++) {
                factors[indicator][row] = found.get().value(indicator);
            }
            opposed.set(row, found.get().factors().stream().anyMatch(factor -> factor.isOpposedBy(stated.sign())));
        } else if (equivalent) {
            co2eAlone.set(row);
            takesCo2e.stream().forEach(indicator -> factors[indicator][row] = matrices.co2e(row));
        } else {
            unassessed.set(row);
        }
    }

    private double[] weights(Coverage coverage) {
        IntToDoubleFunction weight = switch (coverage) {
            case MASS -> row -> co2eAlone.get(row) ? 0 : mass(row);
            case UNASSESSED_MASS -> row -> unassessed.get(row) ? mass(row) : 0;
            case UNASSESSED_FOOTPRINT -> row -> known.get(row) ? 0 : matrices.co2e(row);
            case CO2E_ALONE -> row -> co2eAlone.get(row) ? matrices.co2e(row) : 0;
        };
        return IntStream.range(0, matrices.rows.size()).mapToDouble(weight).toArray();
    }

    /** Signed so that an input's mass adds to an output's. */
    private double mass(int row) {
        FlowRow stated = matrices.rows.get(row);
        return Double.isFinite(stated.kilograms()) ? stated.sign() * stated.kilograms() : 0;
    }

    /** The library's flows that the method does not know. */
    public List<ElementaryFlow> unknownFlows() {
        return flows(unassessed.get(0, matrices.rows.size()));
    }

    /** Whether the library has flows, and the method knows none of them. */
    public boolean matchesNothing() {
        return known.isEmpty() && !unknownFlows().isEmpty();
    }

    /**
     * A product has no value where nothing in its supply chain could be assessed. One whose supply chain has no flows at
     * all scores zero, as its footprint does, if the method fits its library. Empty for a product that has no factor.
     */
    public Optional<ProductScores> of(Product product) {
        if (!product.hasFactor()) {
            return Optional.empty();
        }
        BitSet reach = matrices.reach(product);
        boolean assessed = reach.isEmpty() ? !known.isEmpty() : reach.intersects(known);
        boolean hasCo2e = reach.intersects(co2eAlone);
        Map<String, Double> values = new HashMap<>();
        for (int indicator = 0; indicator < indicators.size(); indicator++) {
            double value = totals.get(indicator)[product.index];
            if ((assessed || hasCo2e && takesCo2e.get(indicator)) && Double.isFinite(value)) {
                values.put(indicators.get(indicator).key(), value + 0.0);
            }
        }
        return Optional.of(new ProductScores(
                values,
                flows(among(reach, unassessed)),
                Math.abs(total(Coverage.UNASSESSED_MASS, product)),
                Math.abs(total(Coverage.MASS, product)),
                total(Coverage.UNASSESSED_FOOTPRINT, product),
                total(Coverage.CO2E_ALONE, product),
                flows(among(reach, opposed)),
                Map.of()));
    }

    /** The part of a product's value that comes from its own data set. The rest is that of its inputs. */
    public double direct(Product product, Indicator indicator) {
        return matrices.direct(product, factors[indicators.indexOf(indicator)]);
    }

    private double total(Coverage coverage, Product product) {
        return totals.get(indicators.size() + coverage.ordinal())[product.index] + 0.0;
    }

    private static BitSet among(BitSet reach, BitSet wanted) {
        var both = new BitSet();
        both.or(reach);
        both.and(wanted);
        return both;
    }

    private List<ElementaryFlow> flows(BitSet rows) {
        return lists.computeIfAbsent(
                rows,
                key -> List.copyOf(rows.stream()
                        .mapToObj(row ->
                                matrices.rows.get(row % matrices.rows.size()).flow())
                        .distinct()
                        .toList()));
    }
}
