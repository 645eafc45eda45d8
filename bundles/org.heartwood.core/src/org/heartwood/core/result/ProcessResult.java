package org.heartwood.core.result;

import java.util.Map;
import org.heartwood.core.study.ProcessEntry;

/**
 * A process, per declared unit.
 *
 * @param shares each output's allocation share by its id; none if they cannot be calculated
 * @param amounts each output's amount by its id, in its own unit
 * @param direct the counted kg CO2e of its own lines, in whatever stage
 */
public record ProcessResult(
        ProcessEntry process, Status status, Map<String, Double> shares, Map<String, Double> amounts, double direct) {}
