package org.heartwood.core.result;

import java.util.List;
import java.util.Map;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.ProcessEntry;

/**
 * A process, per declared unit.
 *
 * @param shares each output's allocation share by its id; none if they cannot be calculated. Under causal allocation it is
 *     the mean of its shares of the lines
 * @param amounts each output's amount by its id, in its own unit
 * @param direct the counted kg CO2e of its own lines, in whatever stage
 * @param lineShares under causal allocation, the outputs' shares in their order by the line's id; NaN where at fault
 */
public record ProcessResult(
        ProcessEntry process,
        Status status,
        Map<String, Double> shares,
        Map<String, Double> amounts,
        double direct,
        @Internal Map<String, List<Double>> lineShares) {
    /** A process whose lines are all shared alike. */
    public ProcessResult(
            ProcessEntry process,
            Status status,
            Map<String, Double> shares,
            Map<String, Double> amounts,
            double direct) {
        this(process, status, shares, amounts, direct, Map.of());
    }

    /** The share of a line that an output bears; NaN if it cannot be calculated. */
    public double share(Entry line, Entry output) {
        return lineShares.containsKey(line.id())
                ? lineShares.get(line.id()).get(process.outputs().indexOf(output))
                : shares.getOrDefault(output.id(), Double.NaN);
    }
}
