package org.heartwood.io.ilcd.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import org.heartwood.core.Xml;

/** The climate indicators over 100 years, by their ids in EN 15804 (+A1, and +A2 with EF 3.0 and 3.1) and in EF 3.1. */
enum Indicator {
    FOSSIL(
            "5f635281-343e-44fb-83df-1971b155e6b6",
            "a7ea19c0-9749-11ed-a8fc-0242ac120002",
            "7fce5b3a-66b8-4ce1-91e8-a925aee1f186"),
    LAND_USE(
            "4331bbdb-978a-490d-8707-eeb047f01a55",
            "a7ea1ae2-9749-11ed-a8fc-0242ac120002",
            "14af9ca7-aa1d-4832-b1d9-ab05a06dcb12"),
    BIOGENIC(
            "2356e1ab-0185-4db5-86e5-16de51c7485c",
            "a7ea186c-9749-11ed-a8fc-0242ac120002",
            "706261af-a357-4cc0-a50a-f3033fcbd556"),
    /** All gases, with biogenic CO2 as zero: GWP-GHG, and the Environmental Footprint's climate change. */
    WITHOUT_UPTAKE(
            "fb774615-0575-45de-9a89-1ded92f19770",
            "e03c018f-8526-44bc-b5e4-bc03c3ab32f3",
            "6209b35f-9447-40b5-b68c-a1099e3674a0"),
    /** It may be net of the CO2 that biomass takes up. */
    TOTAL(
            "77e416eb-a363-4258-a04e-171d843a6460",
            "6a37f984-a4b3-458a-a20a-64418c145fa2",
            "a7ea142a-9749-11ed-a8fc-0242ac120002");

    private static final Pattern CLIMATE = Pattern.compile("gwp|global warming|climate change|全球变暖|全球增温|气候变化");
    private static final Pattern OTHER_MEASURE = Pattern.compile(
            "gtp|temperature|(?<![\\d.])(20|50|500|1000)(?![\\d.])|endpoint|health|ecosystem|daly|aircraft|aviation");
    private static final Pattern NO_UPTAKE = Pattern.compile("(excl\\w*\\.?|without) biogenic|gwp-(ghg|iobc)");
    private static final Pattern WHOLE = Pattern.compile("total|incl");
    private static final Pattern LAND = Pattern.compile("luluc|land[ -]use|\\bluc\\b|土地利用");

    private final List<String> ids;

    Indicator(String... ids) {
        this.ids = List.of(ids);
    }

    static Optional<Indicator> byId(Xml method) {
        return Arrays.stream(values())
                .filter(each ->
                        each.ids.contains(method.attribute("refObjectId").toLowerCase(Locale.ROOT)))
                .findFirst();
    }

    static Optional<Indicator> byName(Xml method) {
        String name = method.languages("shortDescription").en().toLowerCase(Locale.ROOT);
        if (!CLIMATE.matcher(name).find() || OTHER_MEASURE.matcher(name).find()) {
            return Optional.empty();
        }
        if (LAND.matcher(name).find() && !name.matches(".*incl\\w*\\.? (luc|land).*")) {
            return Optional.of(LAND_USE);
        }
        if (NO_UPTAKE.matcher(name).find()) {
            return Optional.of(WITHOUT_UPTAKE);
        }
        if (WHOLE.matcher(name).find()) {
            return Optional.of(TOTAL);
        }
        if (name.matches(".*(biogen|non-fossil|生物).*")) {
            return Optional.of(BIOGENIC);
        }
        return Optional.of(name.matches(".*(fossil|化石).*") ? FOSSIL : TOTAL);
    }
}
