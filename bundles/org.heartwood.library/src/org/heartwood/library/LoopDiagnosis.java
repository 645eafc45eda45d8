package org.heartwood.library;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the product that does most to make a loop use more than it makes, so that a bad data set costs only itself. */
final class LoopDiagnosis {
    private static final int STEPS = 200;

    private LoopDiagnosis() {}

    /**
     * A link's part in the loop's gain is its amount between the left and the right dominant eigenvector, whatever the
     * units. Both come from power iteration, shifted by the identity so that a plain cycle converges too.
     */
    static Product of(List<Product> loop) {
        Map<Product, Integer> index = new HashMap<>();
        loop.forEach(member -> index.put(member, index.size()));
        double[] left = new double[loop.size()];
        double[] right = new double[loop.size()];
        Arrays.fill(left, 1);
        Arrays.fill(right, 1);
        for (int step = 0; step < STEPS; step++) {
            double[] burden = left.clone();
            double[] supply = right.clone();
            for (int consumer = 0; consumer < loop.size(); consumer++) {
                for (Product.Input linked : loop.get(consumer).inputs) {
                    Integer provider = index.get(linked.provider());
                    if (provider != null) {
                        left[consumer] += Math.abs(linked.amount()) * burden[provider];
                        right[provider] += Math.abs(linked.amount()) * supply[consumer];
                    }
                }
            }
            normalise(left);
            normalise(right);
        }
        // Of equal parts, as along a plain cycle, the one with the largest input is the likeliest typing error.
        return Collections.max(
                loop,
                Comparator.<Product>comparingDouble(
                                member -> Math.round(20 * Math.log(left[index.get(member)] * right[index.get(member)])))
                        .thenComparingDouble(member -> member.inputs.stream()
                                .filter(linked -> index.containsKey(linked.provider()))
                                .mapToDouble(Product.Input::amount)
                                .max()
                                .orElse(0)));
    }

    private static void normalise(double[] vector) {
        double largest = Arrays.stream(vector).max().orElseThrow();
        Arrays.setAll(vector, i -> vector[i] / largest);
    }
}
