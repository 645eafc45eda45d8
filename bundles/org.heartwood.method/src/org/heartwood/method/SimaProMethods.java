package org.heartwood.method;

import static org.heartwood.method.MethodMessages.TEXT;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.heartwood.core.InputException;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.text.Message;
import org.heartwood.foreign.simapro.Row;
import org.heartwood.foreign.simapro.SimaProFile;
import org.heartwood.foreign.simapro.SimaProFile.Block;
import org.heartwood.foreign.simapro.SimaProFile.Section;
import org.heartwood.foreign.simapro.SimaProNames;

/** Reads a method from SimaPro's CSV export. */
final class SimaProMethods {
    /** The lists of substances at a file's end, and the compartment that each has in a factor's row. */
    private static final Map<String, String> LISTS = Map.of(
            "Raw materials",
            "Raw",
            "Airborne emissions",
            "Air",
            "Waterborne emissions",
            "Water",
            "Emissions to soil",
            "Soil");

    private final SimaProFile file;
    private final MethodDraft draft;
    private final Map<String, MethodDraft.Category> categories = new LinkedHashMap<>();

    /** For each damage category, what one unit of each impact category adds to it. */
    private final Map<String, Map<String, Double>> damages = new LinkedHashMap<>();

    /** The flows of each substance and compartment, by sub-compartment; "" is the unspecified one. */
    private final Map<List<String>, Map<String, ElementaryFlow>> substances = new LinkedHashMap<>();

    SimaProMethods(SimaProFile file, MethodDraft draft) {
        this.file = file;
        this.draft = draft;
    }

    void read(String pick) throws InputException {
        List<Block> methods =
                file.blocks().stream().filter(block -> block.is("Method")).toList();
        if (!methods.stream().allMatch(Block::ended)) {
            throw new InputException(TEXT.get("simapro.cut", file.name()));
        }
        readMethod(MethodFiles.choose(methods, method -> method.section("Name").first(0), pick, file.name()));
        inherit();
        for (Block list : file.blocks()) {
            String compartment = LISTS.get(list.title().alone());
            if (compartment != null) {
                list.rows().stream()
                        .filter(row ->
                                !substances.containsKey(List.of(compartment, SimaProNames.withoutRegion(row.get(0)))))
                        .forEach(row -> flow(compartment, "", row.get(0), row.get(2), SimaProNames.unit(row.get(1))));
            }
        }
    }

    private double number(Row row, int place) throws InputException {
        double value = file.header().number(row.get(place));
        if (!row.paired() || Double.isNaN(value)) {
            Message fault = row.paired() ? TEXT.get("table.number", row.get(place)) : TEXT.get("table.quotes");
            throw new InputException(TEXT.get("table.row", file.name(), row.line(), fault));
        }
        return value;
    }

    private Map<String, Double> numbers(Section section) throws InputException {
        Map<String, Double> numbers = new LinkedHashMap<>();
        for (Row row : section.rows()) {
            numbers.put(row.get(0), number(row, 1));
        }
        return numbers;
    }

    private void readMethod(Block method) throws InputException {
        Section version = method.section("Version");
        draft.describe(
                method.section("Name").first(0),
                version.first(0) + (version.first(1).isEmpty() ? "" : "." + version.first(1)),
                "");
        Map<String, Map<String, Map<String, Double>>> sets = new LinkedHashMap<>();
        String subject = "";
        for (Section section : method.sections()) {
            switch (section.heading().get(0)) {
                case "Impact category" -> {
                    subject = section.first(0);
                    categories.put(subject, draft.category("", subject, section.first(1)));
                }
                case "Damage category", "Normalization-Weighting set" -> subject = section.first(0);
                case "Substances" -> readFactors(section, subject);
                case "Impact categories" -> damages.put(subject, numbers(section));
                case "Normalization", "Weighting" ->
                    sets.computeIfAbsent(subject, set -> new HashMap<>())
                            .put(section.heading().get(0), numbers(section));
                default -> {
                    // The other fields describe the method.
                }
            }
        }
        Predicate<String> used = step -> !method.section("Use " + step).first(0).equalsIgnoreCase("No");
        if (!used.test("Damage Assessment") || damages.isEmpty()) {
            damages.clear();
            categories.keySet().forEach(name -> damages.put(name, Map.of(name, 1.0)));
        } else {
            damages.keySet().forEach(name -> draft.note("damage", name));
        }
        sets.forEach((set, steps) -> weigh(
                set,
                used.test("Normalization") ? steps.getOrDefault("Normalization", Map.of()) : Map.of(),
                used.test("Weighting") ? steps.getOrDefault("Weighting", Map.of()) : Map.of(),
                method.section("Weighting unit").first(0)));
    }

    /**
     * SimaPro's score is impact × damage factor × normalisation × weight, so our reference is 1 ÷ (damage factor ×
     * normalisation). An impact that adds to several damages has no one reference: all of that goes into its weight.
     */
    private void weigh(String set, Map<String, Double> normalisation, Map<String, Double> weights, String unit) {
        categories.forEach((name, category) -> {
            List<String> own = damages.keySet().stream()
                    .filter(damage -> damages.get(damage).containsKey(name))
                    .toList();
            Function<String, Double> normalised = damage -> damages.get(damage).get(name)
                    * normalisation.getOrDefault(damage, normalisation.isEmpty() ? 1.0 : 0.0);
            String key = category.indicator.key();
            if (own.size() == 1 && !normalisation.isEmpty() && normalised.apply(own.get(0)) != 0) {
                draft.weightings.add(
                        set, key, 1 / normalised.apply(own.get(0)), weights.getOrDefault(own.get(0), Double.NaN), unit);
            } else if (own.stream().anyMatch(weights::containsKey)) {
                double weight = own.stream()
                        .mapToDouble(damage -> normalised.apply(damage) * weights.getOrDefault(damage, 0.0))
                        .sum();
                draft.weightings.add(set, key, Double.NaN, weight, unit);
            }
        });
    }

    /** A row is compartment, sub-compartment, substance, CAS number, factor and the unit that the factor is for. */
    private void readFactors(Section section, String subject) throws InputException {
        MethodDraft.Category category = categories.get(subject);
        if (category == null) {
            throw new InputException(TEXT.get("file.unknown", file.name()));
        }
        for (Row row : section.rows()) {
            String unit = SimaProNames.unit(row.get(5));
            ElementaryFlow flow = flow(row.get(0), row.get(1), row.get(2), row.get(3), unit);
            draft.factor(
                    category, flow, SimaProNames.region(row.get(2)), unit, number(row, 4), MethodDraft.usual(flow));
        }
    }

    private ElementaryFlow flow(String compartment, String part, String substance, String cas, String unit) {
        String name = SimaProNames.withoutRegion(substance);
        String within = SimaProNames.subCompartment(part);
        return substances
                .computeIfAbsent(List.of(compartment, name), key -> new LinkedHashMap<>())
                .computeIfAbsent(
                        within,
                        key -> draft.flow(
                                "",
                                new Message.Bilingual(name, name),
                                cas,
                                compartment + (within.isEmpty() ? "" : "/" + within),
                                unit));
    }

    /** Where a sub-compartment has no factor of its own in a category, SimaPro uses the unspecified one's. */
    private void inherit() {
        Map<String, List<ElementaryFlow>> heirs = new HashMap<>();
        for (Map<String, ElementaryFlow> parts : substances.values()) {
            ElementaryFlow general = parts.get("");
            if (general != null) {
                heirs.put(
                        general.id(),
                        parts.values().stream()
                                .filter(flow -> !flow.equals(general))
                                .toList());
            }
        }
        for (MethodDraft.Category category : categories.values()) {
            new LinkedHashMap<>(category.factors).forEach((place, factor) -> {
                for (ElementaryFlow heir : heirs.getOrDefault(place.flow(), List.of())) {
                    if (!category.factors.containsKey(new MethodDraft.Place(heir.id(), place.location()))) {
                        draft.factor(
                                category,
                                heir,
                                place.location(),
                                draft.flows.get(place.flow()).unit(),
                                factor.value(),
                                factor.direction());
                    }
                }
            });
        }
    }
}
