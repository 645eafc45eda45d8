package org.heartwood.analysis;

import static org.heartwood.analysis.Breakdowns.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.internal.derivative.Input;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Stage;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Unit;

/**
 * A measure that the producer can take at its own site. Nothing is advised about what happens at a supplier's or after the
 * gate, such as a delivery's distance or the power that the product uses.
 *
 * @param element the id of the line or the variant that it is about; the study's for green power
 * @param assumption what the saving is calculated for
 * @param saving in kg CO2e per declared unit, if it is the only measure taken
 */
public record Advice(String element, Reduction.Kind kind, Message measure, Message assumption, double saving) {
    private static final int MOST_LINES = 5;
    private static final double PERCENT = 100 * Sensitivity.STEP;

    /** Of the emissions. A measure that saves less is not worth a reader's time. */
    private static final double LEAST_SAVING = 0.001;

    /** The largest saving first. */
    public static List<Advice> of(Sensitivity sensitivity, Progress progress) throws InputException {
        Result own = sensitivity.result();
        List<Advice> advice = new ArrayList<>(onLines(sensitivity));
        greenPower(sensitivity.calculations().catalog(), own).ifPresent(advice::add);
        Map<String, Result> results = sensitivity.calculations().results(progress);
        for (VariantEntry variant : sensitivity.study().variants()) {
            Result result = results.get(variant.name());
            if (result.complete() && Reduction.isLike(result, own) && !isDisposalScenario(result, own)) {
                advice.add(new Advice(
                        variant.id(),
                        Reduction.Kind.VARIANT,
                        TEXT.get("advice.variant", variant.name()),
                        TEXT.get("assumed.variant"),
                        own.footprint() - result.footprint()));
            }
        }
        double least = LEAST_SAVING * own.figures().beforeCredits();
        return advice.stream()
                .filter(each -> each.saving > least)
                .sorted(Comparator.comparingDouble(each -> -each.saving))
                .toList();
    }

    /** How a product is disposed of is not the producer's choice. */
    private static boolean isDisposalScenario(Result variant, Result own) {
        Predicate<LineResult> earlier = line -> line.counted() && line.stage() != Stage.END_OF_LIFE;
        return own.figures().stages().containsKey(Stage.END_OF_LIFE)
                && Math.abs(variant.figures().sum(earlier) - own.figures().sum(earlier))
                        <= 1e-9 * own.figures().beforeCredits();
    }

    /** The author's own words for it, or "". */
    public String wording(Inventory study) {
        return fields(study).getOrDefault(Field.ADVICE_WORDING, "");
    }

    public boolean isDropped(Inventory study) {
        return fields(study).containsKey(Field.ADVICE_DROPPED);
    }

    private Map<Field, String> fields(Inventory study) {
        for (VariantEntry variant : study.variants()) {
            if (variant.id().equals(element)) {
                return variant.fields();
            }
        }
        for (ProcessEntry process : study.processes()) {
            for (Entry line : process.lines()) {
                if (line.id().equals(element)) {
                    return line.fields();
                }
            }
        }
        return study.study().id().equals(element) ? study.study().fields() : Map.of();
    }

    private static Optional<Advice> greenPower(Catalog catalog, Result own) {
        var site = new Site(catalog, own);
        var power = new Electricity(catalog, own);
        return Reduction.cleanPower(catalog, own.standard())
                .filter(clean -> clean.value() == 0 || site.isServedBy(clean))
                .map(clean -> new Advice(
                        own.inventory().study().id(),
                        Reduction.Kind.ELECTRICITY,
                        TEXT.get("advice.power"),
                        TEXT.get("assumed.power", PERCENT, power.describe(clean)),
                        Sensitivity.STEP * power.savedAtThePlant(clean)));
    }

    /** One piece for a line: a nearer supplier if its haulage makes up most of its emissions, and else using less. */
    private static List<Advice> onLines(Sensitivity sensitivity) {
        Set<String> bought = sensitivity.result().inventory().processes().stream()
                .filter(process -> process.stage() == Stage.MATERIALS)
                .flatMap(process -> process.outputs().stream())
                .map(Entry::id)
                .collect(Collectors.toSet());
        // What is drawn from a supplier's process is a material too.
        Predicate<Entry> material = line -> line.type().isMaterial() || bought.contains(line.get(Field.PROVIDER));
        Set<String> atThePlant = sensitivity.result().inventory().processes().stream()
                .filter(process -> process.stage() == Stage.PRODUCTION && !process.isDownstream())
                .flatMap(process -> process.lines().stream())
                .map(Entry::id)
                .collect(Collectors.toSet());
        Map<String, Advice> byLine = new LinkedHashMap<>();
        for (Sensitivity.Effect effect : sensitivity.effects()) {
            Entry line = effect.input().entry();
            boolean listed = byLine.size() < MOST_LINES || byLine.containsKey(line.id());
            if (listed
                    && effect.low() < 0
                    && atThePlant.contains(line.id())
                    && !line.has(Field.DERIVED)
                    && usingLess(line, material.test(line)).isPresent()
                    && line.stage().filter(Stage::isDownstream).isEmpty()) {
                onLine(effect, material.test(line), sensitivity)
                        .ifPresent(piece -> byLine.merge(
                                line.id(),
                                piece,
                                (larger, other) ->
                                        other.kind == Reduction.Kind.DISTANCE && 2 * other.saving > larger.saving
                                                ? other
                                                : larger));
            }
        }
        return List.copyOf(byLine.values());
    }

    private static boolean hasNamesake(Sensitivity sensitivity, Entry line) {
        return sensitivity.effects().stream()
                        .map(Sensitivity.Effect::input)
                        .filter(input -> input.kind() == Input.Kind.AMOUNT
                                && input.entry().name().equals(line.name()))
                        .limit(2)
                        .count()
                > 1;
    }

    /** A name that several lines have comes with its process, since the saving is that of one. */
    private static Optional<Advice> onLine(Sensitivity.Effect effect, boolean isMaterial, Sensitivity sensitivity) {
        Entry line = effect.input().entry();
        boolean distance = effect.input().kind() == Input.Kind.DISTANCE;
        Optional<String> key = distance
                ? Optional.of("supplier").filter(any -> isMaterial)
                : usingLess(line, isMaterial).filter(any -> effect.input().kind() == Input.Kind.AMOUNT);
        return key.map(measure -> new Advice(
                line.id(),
                distance ? Reduction.Kind.DISTANCE : Reduction.Kind.AMOUNT,
                TEXT.get(
                        "advice." + measure,
                        hasNamesake(sensitivity, line) ? effect.input().process() + " › " + line.name() : line.name()),
                TEXT.get(
                        switch (measure) {
                            case "supplier" -> "assumed.distance";
                            case "part", "machine", "gas", "waste" -> "assumed." + measure;
                            default ->
                                line.type() == EntryType.WASTEWATER
                                        ? "assumed.waste"
                                        : line.has(Field.DEDUCTED) ? "assumed.metered" : "assumed.amount";
                        },
                        PERCENT),
                -effect.low()));
    }

    /** The key of the advice. There is none for a link that only joins two steps of production. */
    private static Optional<String> usingLess(Entry line, boolean isMaterial) {
        EntryType type = line.type();
        if (isMaterial) {
            boolean counted = Unit.parse(line.get(Field.UNIT))
                    .filter(unit -> unit.is(Dimension.COUNT))
                    .isPresent();
            return Optional.of(
                    type == EntryType.PACKAGING
                            ? "packaging"
                            : counted ? "part" : type == EntryType.AUXILIARY ? "auxiliary" : "material");
        }
        if (type.isGas()) {
            return Optional.of("gas");
        }
        return switch (type) {
            case ELECTRICITY -> Optional.of("electricity");
            case MACHINE -> Optional.of("machine");
            case FUEL, BIOMASS, HEAT, STEAM, HOT_WATER -> Optional.of("heat");
            case VEHICLE_FUEL -> Optional.of("vehicles");
            case WATER, WASTEWATER -> Optional.of("water");
            case WASTE -> Optional.of("waste");
            default -> Optional.empty();
        };
    }
}
