package org.heartwood.core.internal.formula;

import java.util.Optional;
import java.util.stream.Stream;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.quantity.Unit;

/**
 * A line that is an elementary flow: a resource, or an emission with a compartment or a flow's id.
 *
 * @param flow as it was typed, in the line's unit
 */
public record ElementaryLine(ElementaryFlow flow, String location) {
    /** The property that keeps the CAS number of an imported flow with no id, so that a method can propose its match. */
    public static final String CAS = "org.heartwood.cas";

    public static boolean is(Entry line) {
        return line.type() == EntryType.RESOURCE
                || line.type().isGas() && (line.has(Field.COMPARTMENT) || line.has(Field.FLOW_ID));
    }

    /** A flow that is given by its id may be in whatever unit its list has. */
    static boolean mayHaveItsUnit(Entry line) {
        return is(line) && line.has(Field.UNIT) && (line.has(Field.FLOW_ID) || isKnownUnit(line.get(Field.UNIT)));
    }

    public static ElementaryLine of(Entry line) {
        String compartment = line.get(Field.COMPARTMENT);
        if (line.type() == EntryType.RESOURCE && Compartment.of(compartment).medium() != Compartment.Medium.RESOURCE) {
            compartment = compartment.isEmpty() ? "resource" : "resource/" + compartment;
        }
        return new ElementaryLine(
                new ElementaryFlow(
                        line.get(Field.FLOW_ID),
                        new Message.Bilingual(line.name(), line.name()),
                        line.properties().getOrDefault(CAS, ""),
                        compartment,
                        line.get(Field.UNIT)),
                line.get(Field.FLOW_LOCATION));
    }

    /** What a study pins its factors under. */
    public String key() {
        return String.join("|", flow.id(), Names.key(flow.name().en()), Names.key(flow.compartment()), location);
    }

    /**
     * Whether the line is CO2 that the land takes up, which counts as a negative release. ecoinvent writes it as an output to
     * soil, and EF 3.1 as a resource from the air. A line with a factor counts by that.
     */
    public static boolean isRemoval(Entry line) {
        String name = line.name();
        return is(line)
                && !line.has(Field.FACTOR)
                && (GasOrigin.isToStock(name)
                        || line.type() == EntryType.RESOURCE
                                && GasOrigin.isLandUse(name)
                                && Compartment.of(of(line).flow.compartment()).part() == Compartment.Part.FROM_AIR)
                && GasNames.element(name).isEmpty()
                && GasNames.namedWithRemark(name).equals(Optional.of(Gas.CO2));
    }

    Compartment.Medium medium() {
        return Compartment.of(flow.compartment()).medium();
    }

    /** A flow that gives its id alone may go to the air. */
    boolean mayGoToAir() {
        return medium() == Compartment.Medium.AIR || medium() == Compartment.Medium.UNKNOWN;
    }

    /** Whether it is a unit of products, of radioactivity, or of land, a volume or a mass that is occupied for a time. */
    public static boolean isKnownUnit(String unit) {
        return Unit.parse(unit).isPresent()
                || !unit.isEmpty()
                        && Stream.of("kBq", "m2a", "m3a", "kga").anyMatch(known -> FlowUnits.ratio(unit, known) > 0);
    }
}
