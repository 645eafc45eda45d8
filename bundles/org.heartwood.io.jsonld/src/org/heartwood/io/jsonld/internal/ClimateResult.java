package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.InputException;

/**
 * The 100-year climate result among a stored result's indicators. It is fossil plus land-use change where those are
 * declared, since EN 15804's total is net of the biogenic carbon that a product holds.
 *
 * @param unitStated whether its indicators name their unit; if not, it is taken to be kg CO2e
 */
record ClimateResult(double kilograms, Basis basis, boolean unitStated) {
    enum Basis {
        WITHOUT_BIOGENIC,
        /** Land-use change is not declared. */
        FOSSIL_ONLY,
        /** Biogenic carbon is not told apart. */
        TOTAL
    }

    private enum Scope {
        WITHOUT_UPTAKE("\\b(excl|without|no biogenic)|gwp.?(ghg|iobc)"),
        STATED_TOTAL("total|\\bincl|总"),
        BIOGENIC("biogenic|non.?fossil|uptake|gwp.?b\\b|生物"),
        LAND("land|luluc|土地"),
        FOSSIL("fossil|gwp.?f\\b|化石"),
        UNSTATED("");

        /** A name may match several, as "total, excl. biogenic" does. The first counts. */
        private static final List<Scope> PRECEDENCE = List.of(WITHOUT_UPTAKE, STATED_TOTAL, BIOGENIC, LAND, FOSSIL);

        private final Pattern words;

        Scope(String words) {
            this.words = Pattern.compile(words);
        }

        static Scope of(String name) {
            return PRECEDENCE.stream()
                    .filter(scope -> scope.words.matcher(name).find())
                    .findFirst()
                    .orElse(UNSTATED);
        }
    }

    private record Indicator(String name, String unit, double amount) {
        String key() {
            return name.toLowerCase(Locale.ROOT);
        }

        /** NaN if its unit is no mass. */
        double kilograms() {
            String mass = unit.toLowerCase(Locale.ROOT)
                    .replaceFirst("[\\s-]*(co|eq|二氧化碳).*", "")
                    .strip();
            return amount * MASSES.getOrDefault(mass, Double.NaN);
        }
    }

    private static final Map<String, Double> MASSES =
            Map.of("", 1.0, "kg", 1.0, "g", 0.001, "t", 1000.0, "tonne", 1000.0, "tonnes", 1000.0);
    private static final Pattern CLIMATE =
            Pattern.compile("gwp|global warming|climate change|carbon footprint|全球变暖|气候变化|碳足迹");
    private static final Pattern OTHER_METRIC = Pattern.compile("gtp|temperature|(?<![\\d.])(20|500)(?![\\d.])");

    /** Empty if there is none. Two that could each be meant are refused. */
    static Optional<ClimateResult> of(Entities entities, JsonNode result) throws InputException {
        Map<Scope, List<Indicator>> byScope = Entities.all(result.path("impactResults"))
                .map(impact -> indicator(entities, impact))
                .filter(indicator -> CLIMATE.matcher(indicator.key()).find()
                        && !OTHER_METRIC.matcher(indicator.key()).find()
                        && Double.isFinite(indicator.kilograms()))
                .collect(Collectors.groupingBy(indicator -> Scope.of(indicator.key())));
        if (byScope.containsKey(Scope.FOSSIL) && byScope.containsKey(Scope.LAND)) {
            return sum(Basis.WITHOUT_BIOGENIC, one(byScope, Scope.FOSSIL), one(byScope, Scope.LAND));
        }
        if (byScope.containsKey(Scope.WITHOUT_UPTAKE)) {
            return sum(Basis.WITHOUT_BIOGENIC, one(byScope, Scope.WITHOUT_UPTAKE));
        }
        Scope whole = byScope.containsKey(Scope.STATED_TOTAL) ? Scope.STATED_TOTAL : Scope.UNSTATED;
        if (byScope.containsKey(whole) && byScope.containsKey(Scope.BIOGENIC)) {
            Indicator biogenic = one(byScope, Scope.BIOGENIC);
            return sum(
                    Basis.WITHOUT_BIOGENIC,
                    one(byScope, whole),
                    new Indicator(biogenic.name, biogenic.unit, -biogenic.amount));
        }
        if (byScope.containsKey(Scope.FOSSIL)) {
            return sum(Basis.FOSSIL_ONLY, one(byScope, Scope.FOSSIL));
        }
        return byScope.containsKey(whole) ? sum(Basis.TOTAL, one(byScope, whole)) : Optional.empty();
    }

    private static Indicator indicator(Entities entities, JsonNode impact) {
        JsonNode category = entities.resolve("lcia_categories", impact.path("indicator"));
        return new Indicator(
                category.path("name").asText(),
                category.path("refUnit")
                        .asText(category.path("referenceUnitName").asText())
                        .strip(),
                Entities.number(impact.path("amount")));
    }

    private static Indicator one(Map<Scope, List<Indicator>> byScope, Scope scope) throws InputException {
        List<Indicator> found = byScope.getOrDefault(scope, List.of());
        if (found.stream().mapToDouble(Indicator::kilograms).distinct().count() > 1) {
            throw new InputException(TEXT.get(
                    "result.several", found.stream().map(Indicator::name).toList()));
        }
        return found.get(0);
    }

    private static Optional<ClimateResult> sum(Basis basis, Indicator... parts) {
        return Optional.of(new ClimateResult(
                Stream.of(parts).mapToDouble(Indicator::kilograms).sum(),
                basis,
                Stream.of(parts).noneMatch(part -> part.unit.isEmpty())));
    }
}
