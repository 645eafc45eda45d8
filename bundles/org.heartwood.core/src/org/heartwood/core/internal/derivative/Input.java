package org.heartwood.core.internal.derivative;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.function.DoubleUnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Message;

/**
 * A number that the footprint depends on. A library's factor is one input, however many lines use it.
 *
 * @param key the same in every variant
 * @param entry the line, output or parameter; for a library's factor, the first line that uses it
 * @param process the name of that entry's process, or ""
 */
public record Input(
        Kind kind,
        String key,
        Entry entry,
        String process,
        @Nullable Factor factor,
        double value,
        String unit) {
    public enum Kind {
        AMOUNT("amount", Field.AMOUNT),

        OUTPUT("output", Field.AMOUNT),

        PARAMETER("parameter", Field.AMOUNT),

        DISTANCE("distance", Field.DISTANCE),

        FACTOR("factor", Field.FACTOR),

        VEHICLE("vehicle", Field.VEHICLE),

        SUPPLY_FACTOR("supply-factor", Field.SUPPLY_FACTOR),

        /** The burden of a term of recycling. Its key says which. */
        RECYCLING_FACTOR("recycling-factor", Field.RECYCLING_FACTOR),

        /** A share, a ratio or a heating value on which a term of recycling or a credit rests. Its key says which. */
        COEFFICIENT("coefficient", Field.RECYCLED_SHARE),

        CARBON_FRACTION("carbon-fraction", Field.CARBON_FRACTION),

        /** All the uncertain exchanges of a database together, in a simulation. Its key is its library's id, and it has no value. */
        DATABASE("database", Field.FACTOR);

        private final String key;

        /** Where it is typed. */
        final Field field;

        Kind(String key, Field field) {
            this.key = key;
            this.field = field;
        }

        /** Its name in JSON, which scripts rely on. */
        public String key() {
            return key;
        }

        public Message label() {
            return TEXT.get("input." + key);
        }
    }

    public Message name() {
        Factor library = factor;
        if (library == null && (kind == Kind.RECYCLING_FACTOR || kind == Kind.COEFFICIENT)) {
            Field cell = Field.parse(key.substring(0, key.indexOf(':'))).orElseThrow();
            return TEXT.get("input.of-cell", entry.name(), cell.label());
        }
        return library == null ? Message.of(kind == Kind.DATABASE ? key : entry.name()) : library.name();
    }

    /** A draw is a multiple of the value or, where that is zero, is added to it. This draw changes nothing. */
    double neutral() {
        return value == 0 ? 0 : 1;
    }

    DoubleUnaryOperator varied(double draw) {
        return value == 0 ? entered -> entered + draw : entered -> entered * draw;
    }
}
