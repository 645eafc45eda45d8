package org.heartwood.edit.factory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.heartwood.analysis.Differences;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.range.ProductName;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;

/**
 * What an import does to one product's footprint, in kg CO2e per declared unit.
 *
 * @param before empty for a product that is new
 * @param complete whether both figures are
 */
public record Effect(
        String product, OptionalDouble before, double after, boolean complete, Map<Differences.Cause, Double> causes) {
    private static final List<Differences.Cause> NAMED = List.of(
            Differences.Cause.ACTIVITY,
            Differences.Cause.FACTOR,
            Differences.Cause.ALLOCATION,
            Differences.Cause.CERTIFICATES);

    /** Of the products that the study has afterwards: the new ones, then the others, the largest change first. */
    public static List<Effect> of(Catalog catalog, Update update, Progress progress) throws InputException {
        Map<String, Result> earlier = new HashMap<>();
        new Calculator(catalog)
                .with(progress.step(0, 2))
                .calculateProducts(update.before(), Request.AS_STUDIED, result -> earlier.put(id(result), result));
        List<Effect> effects = new ArrayList<>();
        new Calculator(catalog)
                .with(progress.step(1, 2))
                .calculateProducts(update.after(), Request.AS_STUDIED, result -> {
                    Result was = earlier.remove(id(result));
                    Map<Differences.Cause, Double> causes = new EnumMap<>(Differences.Cause.class);
                    if (was != null) {
                        Differences.between(was, result)
                                .forEach(difference ->
                                        causes.merge(difference.cause(), difference.change(), Double::sum));
                    }
                    effects.add(new Effect(
                            ProductName.of(result).full(),
                            was == null ? OptionalDouble.empty() : OptionalDouble.of(was.footprint()),
                            result.footprint(),
                            result.complete() && (was == null || was.complete()),
                            causes));
                });
        effects.sort(Comparator.comparingDouble(Effect::size).reversed());
        return effects;
    }

    /** The change by activity, by factors, by allocation, by green certificates and by all other causes. NaN for a product that is new. */
    public List<Double> split() {
        double other = causes.entrySet().stream()
                .filter(cause -> !NAMED.contains(cause.getKey()))
                .mapToDouble(Map.Entry::getValue)
                .sum();
        return Stream.concat(NAMED.stream().map(cause -> causes.getOrDefault(cause, 0.0)), Stream.of(other))
                .map(change -> before.isPresent() ? change : Double.NaN)
                .toList();
    }

    private double size() {
        return before.isPresent() ? Math.abs(after - before.getAsDouble()) : Double.POSITIVE_INFINITY;
    }

    private static String id(Result result) {
        Entry product = result.figures().product();
        return product == null ? "" : product.id();
    }
}
