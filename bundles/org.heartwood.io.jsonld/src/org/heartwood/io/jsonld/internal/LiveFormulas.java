package org.heartwood.io.jsonld.internal;

import static org.heartwood.io.jsonld.internal.Entities.TEXT;
import static org.heartwood.io.jsonld.internal.Entities.number;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.heartwood.core.result.Notices;
import org.heartwood.core.result.Place;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.Translation;
import org.heartwood.foreign.Uncertainty;
import org.heartwood.quantity.Formula;

/** The amounts and parameters of one scope, with their formulas translated and their distributions. */
final class LiveFormulas {
    /** A distribution's own centre may be so far from its amount, relatively, through rounding. */
    private static final double ROUNDING = 1e-3;

    private final Parameters values;
    private final Function<String, Optional<String>> outer;
    private final Map<String, JsonNode> stated = new LinkedHashMap<>();
    private final Map<String, String> spellings = new HashMap<>();
    private final Notices notices;

    /** @param outer the spellings of the names that the parameters do not hide */
    LiveFormulas(
            List<JsonNode> parameters, Parameters values, Function<String, Optional<String>> outer, Notices notices) {
        this.values = values;
        this.outer = outer;
        this.notices = notices;
        for (JsonNode parameter : parameters) {
            String name = parameter.path("name").asText().strip();
            if (!name.isEmpty() && stated.putIfAbsent(key(name), parameter) == null) {
                spellings.put(key(name), Formula.isName(name) ? name : usable(name));
            }
        }
    }

    private static String key(String name) {
        return name.strip().toLowerCase(Locale.ROOT);
    }

    /** Each other sign becomes its code, so that names which differ still do. */
    private static String usable(String name) {
        return name.chars()
                .mapToObj(sign -> Formula.isName("_" + (char) sign) ? String.valueOf((char) sign) : "_" + sign + "_")
                .collect(Collectors.joining("", "_", ""));
    }

    Optional<String> spelling(String name) {
        return spellings.containsKey(key(name)) ? Optional.of(spellings.get(key(name))) : outer.apply(name);
    }

    List<ForeignParameter> parameters(Function<String, Place> placeOf) {
        List<ForeignParameter> all = new ArrayList<>();
        stated.forEach((key, parameter) -> {
            String name = parameter.path("name").asText().strip();
            Place place = placeOf.apply(name);
            if (!spellings.get(key).equals(name)) {
                notices.assumed("jsonld.parameter-name", place, TEXT.get("parameter.renamed", spellings.get(key)));
            }
            String formula =
                    values.isDependent(parameter) ? parameter.path("formula").asText() : "";
            double value = stored(parameter.path("value"), formula, place);
            all.add(new ForeignParameter(
                    spellings.get(key),
                    amount(formula, value, place).with(uncertainty(parameter, value, place)),
                    "",
                    parameter.path("description").asText().strip(),
                    place));
        });
        return all;
    }

    /** openLCA reads a number that is absent as zero, which is said. Beside a formula it stays absent, so that a failed formula is no zero. */
    double stored(JsonNode value, String formula, Place place) {
        if (!value.isMissingNode() || !formula.isBlank()) {
            return number(value);
        }
        notices.skipped("jsonld.zero", place, TEXT.get("amount.absent"));
        return 0;
    }

    /** As in openLCA, a formula that fails leaves the stored value. */
    Amount amount(String formula, double stored, Place place) {
        if (formula.isBlank()) {
            return Amount.of(stored);
        }
        double value = values.evaluate(formula);
        Optional<String> translated =
                Double.isNaN(value) ? Optional.empty() : new Translation(this::spelling).of(formula);
        if (translated.isPresent()) {
            return new Amount(translated.get(), value, Uncertainty.NONE);
        }
        double frozen = Double.isNaN(value) ? stored : value;
        if (Double.isNaN(frozen)) {
            notices.skipped("jsonld.formula", place, TEXT.get("formula.no-value", formula.strip(), lacks(formula)));
        } else if (Double.isNaN(value)) {
            notices.assumed(
                    "model.formula-frozen", place, TEXT.get("formula.stored", formula.strip(), frozen, lacks(formula)));
        } else {
            notices.assumed("model.formula-frozen", place, TEXT.get("formula.frozen", formula.strip(), frozen));
        }
        return Amount.of(frozen);
    }

    /** A sentence that names the formula's parameters which the archive does not define; empty if there are none. */
    private Message lacks(String formula) {
        Set<String> names = new LinkedHashSet<>();
        new Translation(name -> {
                    if (spelling(name).isEmpty() && Double.isNaN(values.evaluate(name))) {
                        names.add(name);
                    }
                    return Optional.of(name);
                })
                .of(formula);
        return names.isEmpty() ? Message.of("") : TEXT.get("formula.lacks", names);
    }

    Uncertainty uncertainty(JsonNode owner, double amount, Place place) {
        JsonNode uncertainty = owner.path("uncertainty");
        ToDoubleFunction<String> of = field -> number(uncertainty.path(field));
        String type = uncertainty.path("distributionType").asText();
        double centre = of.applyAsDouble(
                switch (type) {
                    case "LOG_NORMAL_DISTRIBUTION" -> "geomMean";
                    case "NORMAL_DISTRIBUTION" -> "mean";
                    case "TRIANGLE_DISTRIBUTION" -> "mode";
                    default -> "";
                });
        if (Math.abs(Math.abs(centre) - Math.abs(amount)) > ROUNDING * Math.abs(amount)) {
            notices.assumed("jsonld.centre", place, TEXT.get("uncertainty.centre"));
        }
        return switch (type) {
            case "", "NONE" -> Uncertainty.NONE;
            case "LOG_NORMAL_DISTRIBUTION" -> new Uncertainty.Lognormal(of.applyAsDouble("geomSd"), true);
            case "NORMAL_DISTRIBUTION" -> new Uncertainty.Normal(of.applyAsDouble("sd"));
            case "TRIANGLE_DISTRIBUTION" ->
                new Uncertainty.Triangular(of.applyAsDouble("minimum"), of.applyAsDouble("maximum"));
            case "UNIFORM_DISTRIBUTION" ->
                new Uncertainty.Uniform(of.applyAsDouble("minimum"), of.applyAsDouble("maximum"));
            default -> {
                notices.skipped("model.distribution", place, TEXT.get("uncertainty.unknown", type));
                yield Uncertainty.NONE;
            }
        };
    }
}
