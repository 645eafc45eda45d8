package org.heartwood.core.library;

import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;

/** The kinds of indicator for climate change over 100 years. */
public enum ClimateIndicator {
    FOSSIL,
    LAND_USE,
    BIOGENIC,
    /** All gases, with biogenic CO2 as zero, such as GWP-GHG. */
    WITHOUT_UPTAKE,
    /** It may be net of the CO2 that biomass takes up. */
    TOTAL;

    private static final Pattern CLIMATE =
            Pattern.compile("gwp|global warming|climate change|carbon footprint|全球变暖|全球增温|气候变化|碳足迹");
    private static final Pattern OTHER_MEASURE = Pattern.compile(
            "gtp|temperature|(?<![\\d.])(20|50|500|1000)(?![\\d.])|endpoint|health|ecosystem|daly|aircraft|aviation|slcf");
    private static final Pattern NO_UPTAKE =
            Pattern.compile("\\b(excl\\w*\\.?|without|no) (biogenic|(co2 )?uptake)|不含生物");

    /** What an indicator includes or excludes does not make it that part. */
    private static final Pattern ASIDE = Pattern.compile(
            "\\b((in|ex)cl\\w*\\.?|with|without|no) (biogenic( co2| carbon)?( uptake)?|(co2 )?uptake|land[ -]use|lu(lu)?c)|含(生物|土地)");

    private static final Pattern GHG = Pattern.compile("gwp.?(ghg|iobc)");
    private static final Pattern WHOLE = Pattern.compile("total|总");
    private static final Pattern LAND = Pattern.compile("\\bland|luluc|\\bluc\\b|土地");
    private static final Pattern LIVING = Pattern.compile("biogen|non.?fossil|uptake|gwp.?b\\b|生物|非化石");
    private static final Pattern MINED = Pattern.compile("fossil|gwp.?f\\b|化石");

    /** Empty for another impact, horizon or measure. A name with no horizon is taken to be over 100 years. */
    public static Optional<ClimateIndicator> named(String name) {
        String text = name.toLowerCase(Locale.ROOT);
        return CLIMATE.matcher(text).find() && !OTHER_MEASURE.matcher(text).find()
                ? Optional.of(kind(text))
                : Optional.empty();
    }

    private static ClimateIndicator kind(String text) {
        String rest = ASIDE.matcher(text).replaceAll("");
        ClimateIndicator whole = NO_UPTAKE.matcher(text).find() ? WITHOUT_UPTAKE : TOTAL;
        if (GHG.matcher(text).find()) {
            return WITHOUT_UPTAKE;
        }
        if (WHOLE.matcher(rest).find()) {
            return whole;
        }
        if (LAND.matcher(rest).find()) {
            return LAND_USE;
        }
        if (LIVING.matcher(rest).find()) {
            return BIOGENIC;
        }
        return MINED.matcher(rest).find() ? FOSSIL : whole;
    }
}
