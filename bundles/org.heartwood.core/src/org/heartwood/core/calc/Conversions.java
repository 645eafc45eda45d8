package org.heartwood.core.calc;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.List;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Unit;

/** Converts a flow's units, or says which property is missing. */
final class Conversions {
    private Conversions() {}

    /** How many of {@code to} one {@code from} is, or NaN with a fault added to the findings. */
    static double ratio(Run run, List<Finding> findings, Entry entry, Unit from, Unit to, FlowProperties properties) {
        try {
            return properties.convert(from, to);
        } catch (UnitMismatch e) {
            Field field = switch (e.missing()) {
                case DENSITY -> Field.DENSITY;
                case UNIT_MASS -> Field.UNIT_MASS;
                case MOISTURE -> Field.MOISTURE;
                case NOTHING_HELPS -> Field.UNIT;
            };
            String rule = "unit." + (field == Field.UNIT ? "mismatch" : field.key());
            findings.add(Finding.fault(rule, run.places.of(entry, field), TEXT.get(rule, from, to)));
            return Double.NaN;
        }
    }
}
