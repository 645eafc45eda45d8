package org.heartwood.core.library;

import java.util.List;
import java.util.Map;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.text.Message;

/**
 * A unit process of a background database, as its file states it.
 *
 * @param year of its data, or 0
 * @param outputs its reference product first
 * @param storedResult whether it is a result rather than a process. It then provides only where it is named or chosen
 */
public record DataSet(
        String id,
        Message.Bilingual name,
        String region,
        int year,
        List<Output> outputs,
        List<Input> inputs,
        List<Release> releases,
        List<Remark> remarks,
        Sharing sharing,
        boolean storedResult) {
    /** A process that names no allocation method. */
    public DataSet(
            String id,
            Message.Bilingual name,
            String region,
            int year,
            List<Output> outputs,
            List<Input> inputs,
            List<Release> releases,
            List<Remark> remarks) {
        this(
                id,
                name,
                region,
                year,
                outputs,
                inputs,
                releases,
                remarks,
                new Sharing(Sharing.Method.UNSTATED, Map.of()),
                false);
    }

    /**
     * The allocation method that a data set names for itself.
     *
     * @param causal what each product bears where every exchange has shares of its own, by the id of its flow
     */
    public record Sharing(Method method, Map<String, Part> causal) {
        public enum Method {
            UNSTATED,
            PHYSICAL,
            ECONOMIC,
            CAUSAL,
            NONE
        }
    }

    /** So much of a data set's exchanges, with the doubts about their shares. */
    public record Part(List<Input> inputs, List<Release> releases, List<Remark> remarks) {}

    /** A product or a waste. Amounts of it are in {@code unit}. */
    public record Flow(String id, Message.Bilingual name, String unit) {}

    /**
     * A product that is made, or a waste that is treated. A negative amount marks a treatment too, as ecoinvent has it.
     *
     * @param kilograms of the whole amount; NaN if that is not known
     * @param physical its stated share, or NaN; and likewise {@code economic}
     */
    public record Output(
            Flow flow, double amount, boolean treated, double kilograms, double physical, double economic) {}

    /**
     * A product that is drawn, or a waste that is sent away. What is avoided is negative.
     *
     * @param provider the id of the data set that it names, or ""
     */
    public record Input(Flow flow, double amount, boolean waste, String provider) {
        /** So much of it. */
        public Input times(double share) {
            return new Input(flow, share * amount, waste, provider);
        }
    }

    /**
     * An elementary flow. Only greenhouse gases in air are kept.
     *
     * @param compartment its category as the file has it, or ""
     * @param cas its CAS number, or ""
     * @param taken whether it is an input
     */
    public record Release(String name, String cas, String compartment, double amount, String unit, boolean taken) {
        public Release(String name, String compartment, double amount, String unit, boolean taken) {
            this(name, "", compartment, amount, unit, taken);
        }

        /** Whether it is some amount of a known greenhouse gas other than biogenic CO2, given off to any compartment. */
        public boolean isGreenhouseGas() {
            return amount != 0
                    && !taken
                    && (GasNames.isEquivalent(name)
                            || GasNames.byCas(cas)
                                    .or(() -> GasNames.namedWithRemark(name))
                                    .filter(gas -> !gas.equals(Gas.CO2) || GasOrigin.of(name) != GasOrigin.BIOGENIC)
                                    .isPresent());
        }

        /** So much of it. */
        public Release times(double share) {
            return new Release(name, cas, compartment, share * amount, unit, taken);
        }

        /** In kg if it is in another unit, such as m3, and the mass of one of that unit is known. */
        public Release weighed(double kilogramsPerUnit) {
            return kilogramsPerUnit > 0 && !unit.equals("kg")
                    ? new Release(name, cas, compartment, amount * kilogramsPerUnit, "kg", taken)
                    : this;
        }
    }

    /** What the reader found doubtful, and about which exchange or file. */
    public record Remark(Doubt doubt, String subject) {}

    /** The year that a date starts with, or 0. */
    public static int year(String date) {
        return date.matches("(?s)[12]\\d{3}(\\D.*)?") ? Integer.parseInt(date.substring(0, 4)) : 0;
    }
}
