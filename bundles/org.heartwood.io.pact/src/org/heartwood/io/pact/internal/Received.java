package org.heartwood.io.pact.internal;

import static org.heartwood.io.pact.internal.Pact.TEXT;

import com.fasterxml.jackson.databind.JsonNode;
import java.text.ParsePosition;
import java.time.LocalDate;
import java.time.OffsetDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeParseException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.Xml;
import org.heartwood.core.factor.Provenance;
import org.heartwood.core.library.DataSet;
import org.heartwood.core.library.LibraryBuilder;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;

/** A supplier's ProductFootprint, of version 2 or 3, and the file that it came in. */
record Received(String file, JsonNode footprint) {
    /** Version 2 numbers the changes to a footprint. In version 3 only its status may change, to Deprecated. */
    static final Comparator<Received> BY_AGE = Comparator.comparing(
                    (Received each) -> each.footprint.path("version").asLong())
            .thenComparing(Received::updated)
            .thenComparing(Received::isDeprecated);

    /** After the end of its reference period, where it states no validity of its own. */
    private static final int YEARS_VALID = 3;

    /** The most, in percent, that a footprint may leave out with no caution. */
    private static final double MOST_EXEMPTED = 5;

    /** A part that is printed to two digits may exceed its total by so much. */
    private static final double ROUNDING = 0.05;

    String id() {
        return footprint.path("id").asText("");
    }

    /** A UUID may be written in either case. */
    String key() {
        return id().toLowerCase(Locale.ROOT);
    }

    List<String> precedingKeys() {
        return footprint
                .path("precedingPfIds")
                .valueStream()
                .map(id -> id.asText().toLowerCase(Locale.ROOT))
                .toList();
    }

    Place place() {
        return Place.of(file, 0, null, null, "", Message.of(name()));
    }

    private String name() {
        return footprint.path("productNameCompany").asText(id()) + " | "
                + footprint.path("companyName").asText();
    }

    private JsonNode pcf(String field) {
        return footprint.path("pcf").path(field);
    }

    private boolean isVersion3() {
        return !pcf("pcfExcludingBiogenicUptake").isMissingNode();
    }

    private boolean isDeprecated() {
        return footprint.path("status").asText().equalsIgnoreCase("Deprecated");
    }

    private long updated() {
        try {
            return OffsetDateTime.parse(footprint.path("updated").asText()).toEpochSecond();
        } catch (DateTimeParseException e) {
            return Long.MIN_VALUE;
        }
    }

    /** In kg CO2e per one {@link #unit}, or NaN. Version 3 states it for the whole declared amount, and 2 for one unit. */
    double value() {
        double amount = isVersion3() ? number("declaredUnitAmount") : 1;
        return amount > 0 ? number(totalField()) / amount : Double.NaN;
    }

    private String totalField() {
        return isVersion3() ? "pcfExcludingBiogenicUptake" : "pCfExcludingBiogenic";
    }

    private String unitField() {
        return isVersion3() ? "declaredUnitOfMeasurement" : "declaredUnit";
    }

    /** Why it has no {@link #value} or no {@link #unit}. */
    Message fault() {
        if (unit().isEmpty() && Double.isFinite(value())) {
            return TEXT.get("no-field", unitField());
        }
        if (!isVersion3() && !pcf("declaredUnitOfMeasurement").isMissingNode()) {
            return TEXT.get("no-field", "pcfExcludingBiogenicUptake");
        }
        boolean total = !Double.isFinite(number(totalField()));
        String field = total ? totalField() : "declaredUnitAmount";
        String text = pcf(field).asText("");
        return text.isBlank() ? TEXT.get("no-field", field) : TEXT.get(total ? "no-number" : "no-amount", field, text);
    }

    private double number(String field) {
        return Xml.number(pcf(field).asText().strip());
    }

    String unit() {
        return pcf(unitField()).asText("");
    }

    /** {@code successors} are the ids of the footprints that name it as preceding them. */
    LibraryBuilder.Given factor(List<String> successors, Notices notices) {
        if (!Pact.UNITS.containsKey(unit())) {
            notices.assumed("pact.unit", place(), TEXT.get("assumed.unit", unit()));
        }
        if (!isVersion3() && number("unitaryProductAmount") > 0 && number("unitaryProductAmount") != 1) {
            notices.assumed("pact.per-unit", place(), TEXT.get("assumed.per-unit"));
        }
        if (!pcf("packagingEmissionsIncluded").isBoolean()) {
            notices.assumed("pact.packaging", place(), TEXT.get("assumed.packaging"));
        }
        if (validUntil().isEmpty()) {
            notices.assumed("pact.validity", place(), TEXT.get("assumed.validity"));
        }
        List<Message> cautions = cautions(successors);
        return new LibraryBuilder.Given(
                id(),
                new Message.Bilingual(name(), name()),
                Optional.empty(),
                value(),
                Pact.UNITS.getOrDefault(unit(), unit()),
                Provenance.Kind.LIFE_CYCLE,
                DataSet.year(pcf("referencePeriodStart").asText()),
                pcf("geographyCountrySubdivision")
                        .asText(pcf("geographyCountry")
                                .asText(pcf("geographyRegionOrSubregion").asText(""))),
                footprint.path("companyName").asText() + ", PACT " + id(),
                locale -> cautions.stream()
                        .map(caution -> caution.in(locale))
                        .collect(Collectors.joining(Message.isChinese(locale) ? "" : " ")));
    }

    private List<Message> cautions(List<String> successors) {
        List<Message> cautions = new ArrayList<>();
        if (isDeprecated()) {
            cautions.add(TEXT.get("caution.deprecated"));
        }
        if (!successors.isEmpty()) {
            cautions.add(TEXT.get("caution.replaced", successors));
        }
        LocalDate today = LocalDate.now();
        validUntil().filter(today::isAfter).ifPresent(end -> cautions.add(TEXT.get("caution.expired", end)));
        date(footprint.path("validityPeriodStart"))
                .filter(today::isBefore)
                .ifPresent(start -> cautions.add(TEXT.get("caution.early", start)));
        if (!pcf("packagingEmissionsIncluded").asBoolean(true)) {
            cautions.add(TEXT.get("caution.packaging"));
        }
        if (value() < 0) {
            cautions.add(TEXT.get("caution.negative"));
        }
        if (number("exemptedEmissionsPercent") > MOST_EXEMPTED) {
            cautions.add(TEXT.get("caution.exempted", number("exemptedEmissionsPercent")));
        }
        // Removals are the only terms by which a total can be less than its fossil part.
        double removals = Stream.of("landManagementBiogenicCO2Removals", "technologicalCO2Removals")
                .mapToDouble(field -> Math.abs(number(field)))
                .filter(Double::isFinite)
                .sum();
        double fossil = number("fossilGhgEmissions");
        if (fossil * (1 - ROUNDING) > number(totalField()) + removals && fossil > 0) {
            cautions.add(TEXT.get("caution.fossil", fossil, number(totalField())));
        }
        return cautions;
    }

    private Optional<LocalDate> validUntil() {
        return date(footprint.path("validityPeriodEnd"))
                .or(() -> date(pcf("referencePeriodEnd")).map(end -> end.plusYears(YEARS_VALID)));
    }

    private static Optional<LocalDate> date(JsonNode field) {
        try {
            return Optional.of(
                    LocalDate.from(DateTimeFormatter.ISO_LOCAL_DATE.parse(field.asText(), new ParsePosition(0))));
        } catch (DateTimeParseException e) {
            return Optional.empty();
        }
    }
}
