package org.heartwood.analysis;

import static org.heartwood.analysis.Breakdowns.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.heartwood.core.Calculator;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.Request;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.internal.calculation.Calculation;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;

/**
 * The footprint of the base and of each variant while one parameter runs through a range, alike in all of them.
 *
 * @param footprints by variant, one for each value; NaN where the study is at fault
 */
public record Sweep(
        String parameter,
        double entered,
        List<Double> values,
        Map<String, List<Double>> footprints,
        List<BreakEven> breakEvens) {
    private static final int STEPS = 20;
    private static final int BISECTIONS = 45;

    /** A value at which two variants have the same footprint. Below it, {@code lowerBelow} is the lower. */
    public record BreakEven(String lowerBelow, String lowerAbove, double value, double footprint) {}

    private record Curve(Calculator calculator, Inventory study, String parameter, Indicator indicator) {
        double at(double value, Progress progress) throws InputException {
            Inventory varied =
                    study.with(List.of(new VariantEntry.Difference(parameter, Field.AMOUNT, String.valueOf(value))));
            Result result = indicator.equals(Result.FOOTPRINT)
                    ? calculator.with(progress).calculate(varied, Request.AS_STUDIED)
                    : calculator
                            .with(progress)
                            .assess(varied, Request.AS_STUDIED)
                            .result(indicator);
            return result.complete() && result.isAssessed() ? result.footprint() : Double.NaN;
        }
    }

    /** The study is as {@link Calculator#scoped} gives it. An end that is NaN lies half the entered value from it. */
    public static Sweep of(Catalog catalog, Inventory study, String name, double from, double to)
            throws InputException {
        return of(catalog, study, name, from, to, Progress.NONE);
    }

    public static Sweep of(Catalog catalog, Inventory study, String name, double from, double to, Progress progress)
            throws InputException {
        return of(new Calculations(catalog, study), name, from, to, progress);
    }

    /** In the calculations' indicator. */
    public static Sweep of(Calculations calculations, String name, double from, double to, Progress progress)
            throws InputException {
        Catalog catalog = calculations.catalog();
        Inventory study = calculations.study();
        Indicator indicator = calculations.indicator();
        progress.begin(TEXT.get("task.sweep", name));
        Entry parameter = parameter(study, name);
        String id = parameter.id();
        // A process that only variants have is not in the base, and nor are its parameters.
        VariantEntry holding = study.in(null).parameters().contains(parameter)
                ? null
                : study.variants().stream()
                        .filter(variant -> study.in(variant).parameters().stream()
                                .anyMatch(each -> each.id().equals(id)))
                        .findFirst()
                        .orElse(null);
        double entered =
                new Calculation(catalog, study, holding, progress.part(0, 0.02)).parameter(parameter, parameter.name());
        double half = entered == 0 ? 1 : Math.abs(entered) / 2;
        double first = Double.isNaN(from) ? entered - half : from;
        double last = Double.isNaN(to) ? entered + half : to;
        if (!(first < last) || Double.isInfinite(last - first)) {
            throw new InputException(TEXT.get("sweep.range", first, last));
        }
        Map<String, Curve> curves = new LinkedHashMap<>(
                Map.of(VariantEntry.BASE, new Curve(new Calculator(catalog), study, id, indicator)));
        study.variants()
                .forEach(variant -> curves.put(
                        variant.name(), new Curve(new Calculator(catalog), study.in(variant), id, indicator)));
        List<Double> values = IntStream.rangeClosed(0, STEPS)
                .mapToObj(step -> first + (last - first) * step / STEPS)
                .toList();
        var sweep = new Sweep(name, entered, values, new LinkedHashMap<>(), new ArrayList<>());
        int points = curves.size() * values.size();
        int done = 0;
        Progress tracing = progress.part(0.02, curves.size() == 1 ? 1 : 0.7);
        for (var curve : curves.entrySet()) {
            List<Double> footprints = new ArrayList<>();
            for (double value : values) {
                footprints.add(curve.getValue().at(value, tracing.step(done++, points)));
            }
            sweep.footprints.put(curve.getKey(), footprints);
        }
        List<String> keys = List.copyOf(curves.keySet());
        int pairs = keys.size() * (keys.size() - 1) / 2;
        int crossed = 0;
        for (int later = 1; later < keys.size(); later++) {
            for (int earlier = 0; earlier < later; earlier++) {
                sweep.cross(
                        curves,
                        keys.get(earlier),
                        keys.get(later),
                        progress.part(0.7, 1).step(crossed++, pairs));
            }
        }
        progress.reached(1);
        return sweep;
    }

    /** The names by which the study's parameters are swept, in their order. */
    public static List<String> names(Inventory study) {
        return study.parameters().stream()
                .map(new ParameterScopes(study)::qualifiedName)
                .toList();
    }

    /** By its qualified name, or by its bare name if no other has that. */
    private static Entry parameter(Inventory study, String name) throws InputException {
        List<String> names = names(study);
        if (names.contains(name)) {
            return study.parameters().get(names.indexOf(name));
        }
        List<Entry> namesakes = study.parameters().stream()
                .filter(each -> each.name().equals(name))
                .toList();
        if (namesakes.size() == 1) {
            return namesakes.get(0);
        }
        if (namesakes.size() > 1) {
            throw new InputException(TEXT.get(
                    "sweep.ambiguous",
                    name,
                    namesakes.stream()
                            .map(new ParameterScopes(study)::qualifiedName)
                            .toList()));
        }
        throw new InputException(names.isEmpty() ? TEXT.get("sweep.none") : TEXT.get("sweep.unknown", name, names));
    }

    /** A point at which the two are level is stepped over, so that curves which only touch have no break-even. */
    private void cross(Map<String, Curve> curves, String one, String other, Progress progress) throws InputException {
        double side = 0;
        double lastApart = 0;
        for (int step = 0; step < values.size(); step++) {
            double footprint = footprints.get(one).get(step);
            double gap = footprint - footprints.get(other).get(step);
            if (Math.abs(gap) <= 1e-12 * Math.abs(footprint)) {
                continue;
            }
            if (gap * side < 0) {
                Progress search = progress.step(step, values.size());
                double value = bisect(curves.get(one), curves.get(other), side, lastApart, values.get(step), search);
                breakEvens.add(new BreakEven(
                        side < 0 ? one : other,
                        side < 0 ? other : one,
                        value,
                        curves.get(one).at(value, search.part(1, 1))));
            }
            side = Math.signum(gap);
            lastApart = values.get(step);
        }
    }

    private static double bisect(Curve one, Curve other, double side, double from, double to, Progress progress)
            throws InputException {
        double low = from;
        double high = to;
        for (int i = 0; i < BISECTIONS; i++) {
            double middle = (low + high) / 2;
            Progress step = progress.step(i, BISECTIONS);
            if ((one.at(middle, step.step(0, 2)) - other.at(middle, step.step(1, 2))) * side > 0) {
                low = middle;
            } else {
                high = middle;
            }
        }
        return (low + high) / 2;
    }
}
