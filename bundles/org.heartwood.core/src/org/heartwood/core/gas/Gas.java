package org.heartwood.core.gas;

import java.util.Set;

/**
 * A greenhouse gas or a refrigerant blend.
 *
 * @param key its short name, such as {@code CH4}, {@code HFC-134a} or {@code R-410A}. It is the id of its GWP too
 */
public record Gas(String key) {
    public static final Gas CO2 = new Gas("CO2");
    public static final Gas CH4 = new Gas("CH4");

    /** The kg of CO2 that hold one kg of carbon. */
    public static final double CO2_PER_CARBON = 44.0 / 12;

    /** Follows the key of CO2 or methane that comes from biomass. */
    public static final String BIOGENIC = " biogenic";

    /** Table C.1 of T/CPQS ZC005-2025, the longest that a built-in standard prints. */
    static final Set<String> TABLED =
            Set.of(("CO2 CH4 N2O NF3 SF6 CF4 C2F6 C3F8 C4F10 c-C4F8 C5F12 C6F14 HFC-23 HFC-32 HFC-41"
                            + " HFC-125 HFC-134 HFC-134a HFC-143 HFC-143a HFC-152a HFC-227ea HFC-236fa")
                    .split(" "));

    /** Whether it counts differently when it comes from biomass. */
    public boolean hasOrigin() {
        return equals(CO2) || equals(CH4);
    }

    /** The kg of it that hold one kg of the element "c" or "n", by the ratios of the IPCC's guidelines; else NaN. */
    public double perKilogramOf(String element) {
        return switch (key + " as " + element) {
            case "CO2 as c" -> CO2_PER_CARBON;
            case "CH4 as c" -> 16.0 / 12;
            case "N2O as n" -> 44.0 / 28;
            default -> Double.NaN;
        };
    }

    /** Whether the standards' own tables have it. Release 1.0 had the GWPs of no others. */
    public boolean isTabled() {
        return TABLED.contains(key);
    }
}
