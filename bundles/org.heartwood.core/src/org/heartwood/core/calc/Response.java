package org.heartwood.core.calc;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.heartwood.core.calc.Graph.Block;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;

/** How a footprint responds to each of its inputs, from two solves in all. It is for one thread. */
public final class Response {
    private static final double STEP = 1e-6;

    final Calculation calculation;
    final Expansion expansion;
    private final Map<String, Block> owners = new HashMap<>();
    private final double[] slopes;

    public Response(Calculation calculation) {
        this.calculation = calculation;
        expansion = new Expansion(calculation);
        slopes = expansion.network.slopes();
        for (Block block : calculation.graph.blocks) {
            owners.put(block.process().id(), block);
            block.process().lines().stream()
                    .map(Entry::id)
                    .filter(expansion.dependents::contains)
                    .forEach(id -> owners.put(id, block));
        }
    }

    public Result result() {
        return calculation.result();
    }

    public List<Input> inputs() {
        return expansion.inputs.handles.values().stream()
                .map(Inputs.Handle::input)
                .toList();
    }

    /**
     * The change of the footprint if the input were each of the given multiples of itself; NaN where the study would be
     * at fault. Each line that the input enters is exact, and the rest of the system is taken as it is.
     */
    public double[] changes(Input input, double... multiples) {
        Inputs.Handle handle = expansion.inputs.handles.get(input.key());
        if (handle.multiplier() != Inputs.NONE) {
            return Arrays.stream(multiples)
                    .map(multiple ->
                            slopes[handle.multiplier()] * ((handle.divides() ? 1 / multiple : multiple) - 1) + 0.0)
                    .toArray();
        }
        Excerpt excerpt = excerpt(List.of(input));
        Excerpt.Evaluation evaluation = excerpt.new Evaluation();
        double[] values = new double[excerpt.held.size()];
        double[] changes = new double[multiples.length];
        for (int m = 0; m < multiples.length; m++) {
            evaluation.evaluate(new double[] {multiples[m]}, values);
            for (int i = 0; i < values.length; i++) {
                Expansion.Held held = excerpt.held.get(i);
                changes[m] += slopes[held.multiplier()] * (values[i] - held.usual());
            }
        }
        return changes;
    }

    /** The input times the derivative by it; the derivative itself where the input is zero. NaN if it cannot vary alone. */
    public double slope(Input input) {
        Inputs.Handle handle = expansion.inputs.handles.get(input.key());
        if (handle.multiplier() != Inputs.NONE) {
            return (handle.divides() ? -1 : 1) * slopes[handle.multiplier()] + 0.0;
        }
        double[] change = changes(input, input.neutral() - STEP, input.neutral() + STEP);
        // At the edge of its range an input can move one way only.
        return Double.isNaN(change[0])
                ? change[1] / STEP
                : Double.isNaN(change[1]) ? -change[0] / STEP : (change[1] - change[0]) / (2 * STEP);
    }

    Excerpt excerpt(List<Input> varied) {
        return new Excerpt(calculation, expansion, owners, varied);
    }
}
