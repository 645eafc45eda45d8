package org.heartwood.core.result;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.standard.Activity;
import org.heartwood.core.standard.Scope;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Quantity;

/**
 * The figures of a result, per declared unit: in kg CO2e, or in the unit of its {@link Result#indicator}.
 *
 * @param product the output calculated, if one could be chosen
 * @param productNumbers its numeric fields, evaluated and in their usual units
 * @param referenceFlow the declared unit in the product's own unit; NaN if it cannot be converted
 * @param boundary the stages counted
 * @param dqr the emission-weighted data quality rating, if any line is scored
 */
public record Footprint(
        @Nullable Entry product,
        Map<Field, Double> productNumbers,
        Quantity per,
        double referenceFlow,
        Set<Stage> boundary,
        List<LineResult> lines,
        List<LinkResult> links,
        List<ProcessResult> processes,
        List<CutOffItem> cutOff,
        OptionalDouble dqr) {

    public Footprint {
        lines = new LineResults(lines);
    }

    /** The emissions, net of credits. */
    public double gross() {
        return LineResult.gross(lines);
    }

    /** What exports, negative amounts and factors, and all that is drawn through a negative link take off, as a positive number. */
    public double credits() {
        return LineResult.credits(lines);
    }

    /** The emissions before credits, of which every share is taken. */
    public double beforeCredits() {
        return LineResult.beforeCredits(lines);
    }

    public double carbonStock() {
        return memo(Activity.Part.STOCK);
    }

    public double storageBenefit() {
        return memo(Activity.Part.BENEFIT);
    }

    public double biogenicCo2() {
        return memo(Activity.Part.BIOGENIC);
    }

    public String productName() {
        Entry output = product;
        return output == null ? "" : output.name();
    }

    /** The stages that have counted lines, in order. They add up to the gross emissions. */
    public Map<Stage, Double> stages() {
        return byStage(LineResult::gross);
    }

    /** The same stages before credits. */
    @Internal
    public Map<Stage, Double> stagesBeforeCredits() {
        return byStage(LineResult::beforeCredits);
    }

    private Map<Stage, Double> byStage(ToDoubleFunction<LineResult> figure) {
        Map<Stage, Double> stages = new TreeMap<>(Comparator.comparingInt(Scope.LIFE_CYCLE::indexOf));
        lines.stream()
                .filter(LineResult::counted)
                .forEach(line -> stages.merge(line.stage(), figure.applyAsDouble(line), Double::sum));
        return stages;
    }

    /** The counted lines, largest first. */
    public List<LineResult> contributors() {
        record Sized(LineResult line, double size) {}
        List<Sized> sized = new ArrayList<>(lines.size());
        for (LineResult line : lines) {
            if (line.gross() != 0) {
                sized.add(new Sized(line, Math.abs(line.gross())));
            }
        }
        sized.sort((one, other) -> Double.compare(other.size, one.size));
        return sized.stream().map(Sized::line).toList();
    }

    /** The counted figures whose factor is the product of another study, credits aside. */
    @Internal
    public List<LineResult> fromStudies() {
        return ((LineResults) lines).fromStudies();
    }

    /** A line with no attached document, and the size of all that it adds to the footprint. */
    @Internal
    public record Unevidenced(ProcessEntry process, Entry line, double value) {}

    /** The lines that count and have no attached document, largest first. */
    @Internal
    public List<Unevidenced> withoutEvidence() {
        Map<String, Unevidenced> found = new LinkedHashMap<>();
        for (LineResult figure : lines) {
            Entry line = figure.line();
            if (figure.lacksEvidence()) {
                found.merge(
                        line.id(),
                        new Unevidenced(figure.process(), line, Math.abs(figure.gross())),
                        (one, other) -> new Unevidenced(one.process, line, one.value + other.value));
            }
        }
        return found.values().stream()
                .sorted(Comparator.comparingDouble(each -> -each.value))
                .toList();
    }

    /** Whether a process that counts has several outputs. */
    public boolean allocates() {
        return !allocated().isEmpty();
    }

    /** The processes that count and have several outputs. */
    public List<ProcessResult> allocated() {
        return processes.stream()
                .filter(process ->
                        process.status() == Status.COUNTED && process.shares().size() > 1)
                .toList();
    }

    /** The lines and processes that are marked as cut off, where that leaves something out. */
    public List<Entry> omitted() {
        return Stream.concat(
                        cutOff.stream().map(CutOffItem::entry),
                        lines.stream()
                                .filter(line -> line.status() == Status.CUT_OFF
                                        && line.line().has(Field.CUT_OFF)
                                        && line.activityData() != 0)
                                .map(LineResult::line))
                .distinct()
                .toList();
    }

    /** A number that describes the product, such as its density. Its moisture may be that of its storage line. */
    public OptionalDouble property(Field field) {
        if (productNumbers.containsKey(field)) {
            return OptionalDouble.of(productNumbers.get(field));
        }
        return field != Field.MOISTURE
                ? OptionalDouble.empty()
                : memos(Activity.Part.STOCK).stream()
                        .map(line -> line.activity().numbers())
                        .filter(numbers -> numbers.containsKey(field))
                        .mapToDouble(numbers -> numbers.get(field))
                        .findFirst();
    }

    public double sum(Predicate<LineResult> which) {
        return lines.stream()
                .filter(which)
                .flatMapToDouble(line -> line.value().stream())
                .sum();
    }

    /** The figures that are reported beside the footprint. */
    public List<LineResult> memos(Activity.Part part) {
        return ((LineResults) lines)
                .memos().stream().filter(line -> line.activity().part() == part).toList();
    }

    private double memo(Activity.Part part) {
        return memos(part).stream()
                .flatMapToDouble(line -> line.value().stream())
                .sum();
    }
}
