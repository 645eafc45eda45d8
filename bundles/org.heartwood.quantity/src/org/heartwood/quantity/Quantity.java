package org.heartwood.quantity;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A number with its unit. */
public record Quantity(double value, Unit unit) {
    private static final Pattern WRITTEN = Pattern.compile("\\s*(\\d*\\.?\\d+(?:[eE][-+]?\\d+)?)?(.+)");

    /** Reads "1 m3", "1000kWh", or a unit alone as one of it. */
    public static Optional<Quantity> parse(String text) {
        Matcher parts = WRITTEN.matcher(text);
        if (!parts.matches()) {
            return Optional.empty();
        }
        double value = parts.group(1) == null ? 1 : Double.parseDouble(parts.group(1));
        return Double.isFinite(value)
                ? Unit.parse(parts.group(2)).map(unit -> new Quantity(value, unit))
                : Optional.empty();
    }

    /** Whether both are the same amount, however they are spelt. */
    public boolean sameAs(Quantity other) {
        double size = value * unit.size();
        return unit.is(other.unit.dimension())
                && Math.abs(size - other.value * other.unit.size()) <= 1e-12 * Math.abs(size);
    }

    @Override
    public String toString() {
        return BigDecimal.valueOf(value).stripTrailingZeros().toPlainString() + " " + unit;
    }
}
