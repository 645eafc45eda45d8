package org.heartwood.core.study;

import java.util.Optional;
import org.heartwood.core.annotation.Internal;

/** A meter of energy that a ledger shows as sold or passed on. It is no line of the study, so the plant keeps it among its {@link Field#READINGS}. */
public record SoldEnergy(
        @Internal String name,
        @Internal double amount,
        @Internal String unit) {
    private static final String PREFIX = "sold=";

    /** Empty for any other reading. */
    @Internal
    public static Optional<SoldEnergy> parse(String reading) {
        String[] parts = reading.replace('\u00A0', ' ').split("=", 4);
        return reading.startsWith(PREFIX) && parts.length == 4 && parts[1].matches("-?\\d+(\\.\\d+)?(E-?\\d+)?")
                ? Optional.of(new SoldEnergy(parts[3], Double.parseDouble(parts[1]), parts[2]))
                : Optional.empty();
    }

    /** As one word, since spaces part the readings. */
    public String reading() {
        return (PREFIX + amount + "=" + unit.replace("=", "") + "=" + name).replaceAll("\\s", "\u00A0");
    }
}
