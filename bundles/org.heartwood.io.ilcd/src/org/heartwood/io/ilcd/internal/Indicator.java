package org.heartwood.io.ilcd.internal;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.heartwood.core.Xml;
import org.heartwood.core.library.ClimateIndicator;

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

    private final List<String> ids;

    Indicator(String... ids) {
        this.ids = List.of(ids);
    }

    static Optional<ClimateIndicator> byId(Xml method) {
        return Arrays.stream(values())
                .filter(each ->
                        each.ids.contains(method.attribute("refObjectId").toLowerCase(Locale.ROOT)))
                .map(each -> ClimateIndicator.valueOf(each.name()))
                .findFirst();
    }

    /** By its id, else by its name. */
    static Optional<ClimateIndicator> of(Xml method) {
        return byId(method)
                .or(() -> ClimateIndicator.named(
                        method.languages("shortDescription").en()));
    }
}
