package org.heartwood.core.internal.lookup;

import java.util.List;
import java.util.Map;
import org.heartwood.core.impact.ImpactMethod;
import org.heartwood.core.impact.Matching;
import org.heartwood.core.impact.Spread;

/**
 * A database as it is linked and allocated, for simulation. The supply x for a demand d solves x = A x + d, and the
 * elementary flows are B x. Every loop closes. The arrays are shared, and must not be changed.
 */
public interface Matrices {
    /** One of its products. A unit of it is a unit of its factor. */
    record Column(Matrices matrices, int product) {}

    /**
     * Entries of a matrix, in the order of their products. Those of one cell add up.
     *
     * @param amount per unit of the product
     * @param exchange the place in {@link #spreads} of the number that multiplies the amount in a draw, or -1 if it is
     *     certain. The products of one data set share its exchanges
     */
    record Entries(int[] row, int[] product, double[] amount, int[] exchange) {}

    /** Its library's id. */
    String library();

    /** How many products it has. */
    int size();

    /** A: what each product draws. A row is a provider. */
    Entries inputs();

    /** B: each product's net outputs. A row is an elementary flow in one location and direction. */
    Entries releases();

    /** Of the uncertain exchanges, in an order that depends on the library alone. */
    List<Spread> spreads();

    /** For each row of B, the kg of each gas in one unit of it, by the keys of {@code Factor.gases}. */
    List<Map<String, Double>> gases();

    /** For each of the method's indicators, the factor of each row of B. That of an unassessed flow is 0. */
    double[][] factors(ImpactMethod method, Matching matching);
}
