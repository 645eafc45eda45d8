package org.heartwood.core.internal.review;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** The number and the power of the equipment that a line is named for, as in "sander (2 units)" or "roof PV, 100 kW". */
final class Ratings {
    private static final Pattern COUNT = Pattern.compile("(?i)(\\d{1,5})\\s*(?:[台套条块]|units|panels|machines|sets)");
    private static final Pattern POWER =
            Pattern.compile("(?i)(?<![\\d,.])(\\d{1,7}(?:\\.\\d+)?)\\s*(?:(mw|兆瓦)|kw|千瓦)(?![·.* ]?[h时])");
    private static final Pattern SOLAR = Words.words("光伏", "solar|photovolt|\\bpv\\b");

    private Ratings() {}

    static OptionalInt machines(Entry line) {
        Matcher count = COUNT.matcher(line.name() + " " + line.get(Field.NOTE));
        return count.find() ? OptionalInt.of(Integer.parseInt(count.group(1))) : OptionalInt.empty();
    }

    /** Of one machine; NaN if the name gives no power. */
    static double kilowatts(Entry line) {
        Matcher power = POWER.matcher(line.name());
        return power.find() ? Double.parseDouble(power.group(1)) * (power.start(2) < 0 ? 1 : 1000) : Double.NaN;
    }

    static boolean isSolar(Entry line) {
        return SOLAR.matcher(line.name()).find();
    }
}
