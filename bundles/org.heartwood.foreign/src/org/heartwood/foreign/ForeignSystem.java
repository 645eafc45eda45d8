package org.heartwood.foreign;

import java.util.List;
import java.util.Map;
import org.heartwood.core.result.Place;

/**
 * A product system: a demand, with the links and parameter values that it is calculated with.
 *
 * @param process the id of the reference process
 * @param product the id of the exchange among its products
 * @param amount the demand, in {@code unit}
 * @param size as that of an exchange
 * @param links for a process's id, the id of the provider of each of its lines, by the line's id. Its other lines stay open. In
 *     a process that is not listed, the lines' own providers hold
 * @param baseline values that replace those of the parameters in the study itself
 * @param variants each set replaces the parameters' own values, without the baseline
 */
public record ForeignSystem(
        String id,
        String name,
        String description,
        String process,
        String product,
        double amount,
        String unit,
        double size,
        Map<String, Map<String, String>> links,
        List<Redefinition> baseline,
        List<ParameterSet> variants,
        Place place) {

    /** With a demand of one of its unit. */
    public ForeignSystem perUnit() {
        return new ForeignSystem(
                id, name, description, process, product, 1, unit, size, links, baseline, variants, place);
    }

    public record ParameterSet(String name, List<Redefinition> values) {}

    /** @param process the id of the process whose parameter it is, or "" for a global one */
    public record Redefinition(String process, String name, Amount amount) {}
}
