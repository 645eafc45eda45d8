package org.heartwood.foreign;

/**
 * A product, a waste or an elementary flow. Its exchanges should share one record.
 *
 * @param id the same wherever the flow is meant, since lines are linked by it. A format without ids makes one of the names. That
 *     of an elementary flow is the one in its flow list, or "" if the file has none
 * @param unit its reference unit
 * @param kilogramsPerUnit the mass of one such unit, where the file states it
 * @param compartment of an elementary flow, from the widest in, with slashes: {@code air/urban}
 * @param gwp kg CO2e per kg, where the file fixes that of a gas; else NaN
 */
public record ForeignFlow(
        String id, String name, String unit, double kilogramsPerUnit, String compartment, String cas, double gwp) {

    public ForeignFlow(String id, String name, String unit, double kilogramsPerUnit, String compartment, String cas) {
        this(id, name, unit, kilogramsPerUnit, compartment, cas, Double.NaN);
    }

    /** A product or a waste. */
    public ForeignFlow(String id, String name, String unit) {
        this(id, name, unit, Double.NaN, "", "");
    }
}
