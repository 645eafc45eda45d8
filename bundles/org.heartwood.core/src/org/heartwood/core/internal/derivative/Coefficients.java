package org.heartwood.core.internal.derivative;

import java.util.List;
import org.heartwood.core.study.CircularFootprint;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** The typed numbers, other than amounts and factors, that recycling and substitution rest on. */
final class Coefficients {
    private static final List<Field> OF_LINES = List.of(
            Field.RECYCLED_CONTENT,
            Field.RECYCLED_SHARE,
            Field.RECOVERY_SHARE,
            Field.RECOVERY_LHV,
            Field.RECOVERED_HEAT,
            Field.RECOVERED_POWER,
            Field.CFF_A,
            Field.CFF_B,
            Field.QUALITY_IN,
            Field.QUALITY_OUT,
            Field.DISPLACEMENT_RATIO);

    private Coefficients() {}

    /** The fields that a line states. */
    static List<Field> of(Entry line) {
        return CircularFootprint.appliesTo(line) || line.has(Field.DISPLACEMENT_RATIO)
                ? OF_LINES.stream().filter(line::has).toList()
                : List.of();
    }
}
