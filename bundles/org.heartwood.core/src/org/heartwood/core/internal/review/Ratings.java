package org.heartwood.core.internal.review;

import java.util.OptionalInt;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;

/** The number and the power of the equipment that a line is named for, as in "sander (2 units)" or "roof PV, 100 kW". */
final class Ratings {
    private static final Pattern COUNT =
            Pattern.compile("(?i)(\\d{1,5})\\s*(?:[台套条块]|(?:unit|panel|machine|set)s?\\b)");
    private static final Pattern SPELT_COUNT = Pattern.compile("(?<![第每十百其中])([一两三四五六七八九])台");
    private static final Pattern NUMBERED = Pattern.compile("\\d{1,2}[号#][^号#、和及间厂线楼\\d]+机");
    private static final Pattern POWER =
            Pattern.compile("(?i)(?<![\\d,.])(\\d{1,7}(?:\\.\\d+)?)\\s*(?:(mw|兆瓦)|kw|千瓦)(?![·.* ]?[h时])");
    private static final Pattern SOLAR = Words.words("光伏", "solar|photovolt|\\bpv\\b");

    private static final Pattern PART =
            Words.words("新增|扩[建容]|其中|[一二三]期|单[台块套]|每[台块套]", "added|extension|of which|phase|each");

    private Ratings() {}

    /** Whether the power or the count may be that of only some of the equipment. */
    static boolean isOfPart(Entry line) {
        return PART.matcher(line.name() + " " + line.get(Field.NOTE)).find();
    }

    static OptionalInt machines(Entry line) {
        if (NUMBERED.matcher(line.name()).matches()) {
            return OptionalInt.of(1);
        }
        String text = line.name() + " " + line.get(Field.NOTE);
        // A line may stand for several kinds of machine, each with its count.
        return IntStream.concat(
                        COUNT.matcher(text).results().mapToInt(count -> Integer.parseInt(count.group(1))),
                        SPELT_COUNT.matcher(text).results().mapToInt(count -> "一两三四五六七八九".indexOf(count.group(1)) + 1))
                .reduce(Integer::sum);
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
