package org.heartwood.core.study;

import java.util.List;
import java.util.Map;
import org.heartwood.core.annotation.Internal;

/**
 * A line's values in the Circular Footprint Formula, as fractions. Every {@link RecyclingMethod} is a case of it.
 *
 * <pre>
 * material = (1 − R1) Ev + R1 (A Erec + (1 − A) Ev Qsin/Qp) + (1 − A) R2 (ErecEoL − E*v Qsout/Qp)
 * energy   = (1 − B) R3 (EER − LHV Xheat ESEheat − LHV Xelec ESEelec)
 * disposal = (1 − R2 − R3) ED
 * </pre>
 *
 * <p>The line's own factor or provider is Ev; on a line of waste it is ED.
 */
@Internal
public record CircularFootprint(
        double r1, double r2, double r3, double a, double b, double qualityIn, double qualityOut) {

    /** The cells of the burdens besides the line's own. Each holds a number, a library's entry or the name of an output. */
    public static final List<Field> BURDENS = List.of(
            Field.RECYCLED_FACTOR,
            Field.RECYCLING_FACTOR,
            Field.DISPLACED_FACTOR,
            Field.RECOVERY_FACTOR,
            Field.DISPLACED_HEAT,
            Field.DISPLACED_POWER,
            Field.DISPOSAL_FACTOR);

    /** Whether the study's recycling method acts on the line. */
    public static boolean appliesTo(Entry line) {
        return line.has(Field.RECYCLED_CONTENT) || hasEndOfLife(line);
    }

    public static boolean hasEndOfLife(Entry line) {
        return line.has(Field.RECYCLED_SHARE) || line.has(Field.RECOVERY_SHARE);
    }

    /** The cells of {@link #BURDENS} that are filled in, if the line states a share. */
    public static List<String> burdens(Entry line) {
        return appliesTo(line)
                ? BURDENS.stream().filter(line::has).map(line::get).toList()
                : List.of();
    }

    /** @param numbers the line's numeric fields, evaluated */
    public static CircularFootprint of(RecyclingMethod method, Entry line, Map<Field, Double> numbers) {
        RecycledMaterial material = RecycledMaterial.of(line);
        return new CircularFootprint(
                numbers.getOrDefault(Field.RECYCLED_CONTENT, 0.0) / 100,
                numbers.getOrDefault(Field.RECYCLED_SHARE, 0.0) / 100,
                numbers.getOrDefault(Field.RECOVERY_SHARE, 0.0) / 100,
                switch (method) {
                    case CUT_OFF -> 1;
                    case SUBSTITUTION -> 0;
                    case FIFTY_FIFTY -> 0.5;
                    case CFF -> numbers.getOrDefault(Field.CFF_A, material.allocation());
                },
                numbers.getOrDefault(Field.CFF_B, 0.0),
                numbers.getOrDefault(Field.QUALITY_IN, material.quality()),
                numbers.getOrDefault(Field.QUALITY_OUT, material.quality()));
    }

    /** The share that is neither recycled nor burnt for energy. NaN if those two pass the whole. */
    public double disposed() {
        double rest = 1 - r2 - r3;
        return Math.abs(rest) < 1e-12 ? 0 : rest < 0 ? Double.NaN : rest;
    }
}
