package org.heartwood.core.gas;

import java.util.List;
import java.util.regex.Pattern;
import org.heartwood.core.text.Names;

/** Where a gas's carbon comes from, as its name says. Carbon from soil or a change of land use counts as fossil. */
public enum GasOrigin {
    FOSSIL,
    BIOGENIC,
    UNSTATED;

    /** The words of a fossil origin, some of which hold a word of the other. They are matched without spaces. */
    private static final String FOSSIL_WORDS =
            "non-?biogenic|non-?biomass|abiotic|非生物(?:源|质|成因)?|(?:from|to)soilorbiomassstock"
                    + "|land-?use(?:change)?|landtransformation|peatoxidation|土地利用(?:变化)?|fossil|化石源?";

    private static final String BIOGENIC_WORDS = "non-?fossil|biogenic|biotic|biomass|非化石源?|生物(?:源|质|成因)?";

    private static final Pattern MARK =
            Pattern.compile("[-,(]*(?:(?<fossil>" + FOSSIL_WORDS + ")|" + BIOGENIC_WORDS + ")[-)]*");

    /** Unstated too if the name has both. */
    public static GasOrigin of(String name) {
        List<GasOrigin> stated = MARK.matcher(Names.key(name))
                .results()
                .map(mark -> mark.group(1) == null ? BIOGENIC : FOSSIL)
                .distinct()
                .toList();
        return stated.size() == 1 ? stated.get(0) : UNSTATED;
    }

    /** The name's {@link Names#key} without its origin. One that states both origins keeps them. */
    public static String strip(String name) {
        return of(name) == UNSTATED
                ? Names.key(name)
                : MARK.matcher(Names.key(name)).replaceAll("");
    }
}
