package org.heartwood.foreign.simapro;

import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** How SimaPro spells units and substances. */
public final class SimaProNames {
    /** Heartwood's spelling of those units that it spells otherwise. */
    private static final Map<String, String> UNITS = Map.of(
            "p",
            "piece",
            "ton",
            "t",
            "kton",
            "kt",
            "tn.sh",
            "short ton",
            "tn.lg",
            "long ton",
            "gal*",
            "gal",
            "cu.yd",
            "yd3");

    private static final Pattern REGION = Pattern.compile("([A-Z]{2}|GLO|RER|RoW|RNA|RLA|RAS|RAF|RME)(-[A-Z]{2,4})?");
    private static final Set<String> COUNTRIES = Set.of(Locale.getISOCountries());

    private SimaProNames() {}

    public static String unit(String text) {
        return UNITS.getOrDefault(text, text);
    }

    /** SimaPro has no locations: ammonia that is released in China is the substance "Ammonia, CN". "" if it has none. */
    public static String region(String substance) {
        int comma = substance.lastIndexOf(", ");
        Matcher region = REGION.matcher(comma > 0 ? substance.substring(comma + 2) : "");
        // VI is a valence, but for water, where it is the Virgin Islands.
        boolean found = region.matches()
                && (region.group(1).length() == 3 || COUNTRIES.contains(region.group(1)))
                && (!region.group(1).equals("VI") || substance.startsWith("Water"));
        return found ? region.group() : "";
    }

    public static String withoutRegion(String substance) {
        return region(substance).isEmpty() ? substance : substance.substring(0, substance.lastIndexOf(", "));
    }

    /** "" for the unspecified one. */
    public static String subCompartment(String text) {
        return text.equals("(unspecified)") ? "" : text;
    }
}
