package org.heartwood.core.impact;

import java.util.Map;
import java.util.regex.Pattern;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/** Converts between the units of elementary flows, which include some that no product has, such as kBq and m²·a. */
public final class FlowUnits {
    private record Size(String dimension, double size) {}

    private static final Map<String, Size> FURTHER = Map.ofEntries(
            Map.entry("Bq", new Size("kBq", 1e-3)),
            Map.entry("mBq", new Size("kBq", 1e-6)),
            Map.entry("MBq", new Size("kBq", 1e3)),
            Map.entry("GBq", new Size("kBq", 1e6)),
            Map.entry("Ci", new Size("kBq", 3.7e7)),
            Map.entry("haa", new Size("m2a", 1e4)),
            Map.entry("km2a", new Size("m2a", 1e6)),
            Map.entry("Sm3", new Size(Dimension.VOLUME.name(), 1)));

    private static final Pattern YEAR = Pattern.compile("[*·. ]?(?:years?|yr|y|a)$");
    private static final Pattern WATER =
            Pattern.compile("(?i)(?:(?:fresh|ground|river|lake|sea) ?)?water(?:$|,| \\().*");
    private static final double KG_IN_A_CUBIC_METRE_OF_WATER = 1000;

    private FlowUnits() {}

    /** How many of the second unit one of the first is; NaN if they measure different things. A blank unit fits any. */
    public static double ratio(String from, String to) {
        if (from.equals(to) || from.isEmpty() || to.isEmpty()) {
            return 1;
        }
        Size source = size(from);
        Size target = size(to);
        return source.dimension.equals(target.dimension) ? source.size / target.size : Double.NaN;
    }

    /** As the other, for amounts of a listed flow. Lists differ on whether water has a mass or a volume. */
    public static double ratio(String from, String to, ElementaryFlow listed) {
        double direct = ratio(from, to);
        if (!Double.isNaN(direct) || !WATER.matcher(listed.name().en()).matches()) {
            return direct;
        }
        double toVolume = ratio(from, "kg") / KG_IN_A_CUBIC_METRE_OF_WATER * ratio("m3", to);
        return Double.isNaN(toVolume) ? ratio(from, "m3") * KG_IN_A_CUBIC_METRE_OF_WATER * ratio("kg", to) : toVolume;
    }

    private static Size size(String unit) {
        String plain =
                YEAR.matcher(unit.strip().replace('²', '2').replace('³', '3')).replaceFirst("a");
        return FURTHER.containsKey(plain)
                ? FURTHER.get(plain)
                : Unit.parse(unit)
                        .map(known -> new Size(known.dimension().name(), known.size()))
                        .orElse(new Size(plain, 1));
    }
}
