package org.heartwood.core.internal.formula;

import java.util.regex.Pattern;
import org.heartwood.core.internal.study.Findings;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.UnitNames;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Converts a flow's units, or says which property is missing. */
public final class Conversions {
    private static final Pattern GALLON = Pattern.compile("(?i)gal(lons?)?|加仑");

    private Conversions() {}

    /** How many of {@code to} one {@code from} is, or NaN with a fault added to the findings. */
    public static double ratio(Findings findings, Entry entry, Unit from, Unit to, FlowProperties properties) {
        try {
            double ratio = properties.convert(from, to);
            if (isGallon(from) != isGallon(to)) {
                findings.warn(entry, Field.UNIT, "unit.gallon");
            }
            return ratio;
        } catch (UnitMismatch e) {
            Field field = switch (e.missing()) {
                case DENSITY -> Field.DENSITY;
                case UNIT_MASS -> Field.UNIT_MASS;
                case MOISTURE -> Field.MOISTURE;
                case NOTHING_HELPS -> Field.UNIT;
            };
            String rule = "unit." + (field == Field.UNIT ? "mismatch" : field.key());
            findings.fault(
                    field == Field.DENSITY || field == Field.UNIT_MASS ? Finding.Cause.NO_MASS : Finding.Cause.OTHER,
                    entry,
                    field,
                    rule,
                    name(from),
                    name(to));
            if (from.is(Dimension.PASSENGERS) && FlowProperties.hasMass(to)
                    || to.is(Dimension.PASSENGERS) && FlowProperties.hasMass(from)) {
                Correction.PASSENGER_DISTANCE.note(findings, entry, Field.UNIT);
            }
            return Double.NaN;
        }
    }

    /** A gallon that is not marked as US or imperial. */
    private static boolean isGallon(Unit unit) {
        return unit.is(Dimension.VOLUME) && GALLON.matcher(unit.symbol()).matches();
    }

    /** As it can be typed, so that m3 stays m3. */
    private static Message name(Unit unit) {
        return UnitNames.of(unit.is(Dimension.COUNT) ? unit.symbol() : unit.toString());
    }
}
