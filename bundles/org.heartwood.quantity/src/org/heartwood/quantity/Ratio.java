package org.heartwood.quantity;

import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.Pattern;

/** One unit per another: tCO2e/GJ, MJ/kg, g/cm3. A mass of CO2 or CO2e is read as that mass. */
public record Ratio(Unit of, Unit per) {
    private static final Pattern GAS = Pattern.compile("(?i)-?(CO2-?(equivalents?|eq\\.?|e)?|二氧化碳(当量)?)");

    /** A study has few spellings and uses each on many lines. */
    private static final Map<String, Optional<Ratio>> READ = new ConcurrentHashMap<>();

    private static final int MOST_REMEMBERED = 1000;

    public static Optional<Ratio> parse(String text) {
        return READ.size() < MOST_REMEMBERED ? READ.computeIfAbsent(text, Ratio::read) : read(text);
    }

    private static Optional<Ratio> read(String text) {
        String[] parts =
                UnitSpellings.normalise(text.replaceAll("(?i)\\sper\\s", "/")).split("/|每", -1);
        if (parts.length < 2 || parts.length > 3) {
            return Optional.empty();
        }
        // Tables print t·km as /t/km too.
        String per = parts.length == 3 ? parts[1] + "*" + parts[2] : UnitSpellings.normalise(parts[1]);
        return Unit.parse(GAS.matcher(parts[0]).replaceFirst(""))
                .flatMap(of -> Unit.parse(per).or(() -> multiple(per)).map(unit -> new Ratio(of, unit)));
    }

    /** Such as the 100 kg of kgCO2e/100kg. */
    private static Optional<Unit> multiple(String text) {
        return Quantity.parse(text)
                .filter(quantity -> quantity.value() > 0)
                .map(quantity -> new Unit(
                        text,
                        quantity.unit().dimension(),
                        quantity.value() * quantity.unit().size()));
    }

    /** How many of the other ratio one of this is, if they measure the same. */
    public OptionalDouble in(Ratio other) {
        return of.is(other.of.dimension()) && per.is(other.per.dimension())
                ? OptionalDouble.of(of.size() / other.of.size() * other.per.size() / per.size())
                : OptionalDouble.empty();
    }
}
