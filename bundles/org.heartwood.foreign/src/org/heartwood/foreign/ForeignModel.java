package org.heartwood.foreign;

import java.util.List;
import org.heartwood.core.result.Notice;
import org.heartwood.core.result.Place;

/**
 * All that one file holds. Throughout the form, text that is not stated is "", and a number that is not stated is NaN.
 *
 * @param name of the project or database
 * @param parameters the global ones
 * @param systems none if the format has no such thing; the user then chooses processes
 * @param notices for the import report: {@code ASSUMED} is listed as changed, the other kinds as not held
 * @param damage each part that could not be read, with its place. Any of these refuses the import, unless it is partial
 */
public record ForeignModel(
        String name,
        List<ForeignProcess> processes,
        List<ForeignParameter> parameters,
        List<ForeignSystem> systems,
        List<StatedResult> results,
        List<Notice> notices,
        List<Notice> damage) {

    /**
     * A result of the other tool, which the import report sets beside ours.
     *
     * @param process the id of the process that it is for
     * @param amount of that process's first product, in the reference unit of its flow
     * @param flow the id of the elementary flow that the value is an amount of, outputs minus inputs; "" for an indicator
     * @param name of the indicator or the flow
     * @param climate whether it is a climate result over 100 years, in kg CO2e
     */
    public record StatedResult(
            String process,
            double amount,
            String flow,
            String name,
            double value,
            String unit,
            boolean climate,
            Place place) {}
}
