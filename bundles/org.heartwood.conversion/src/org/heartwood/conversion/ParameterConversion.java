package org.heartwood.conversion;

import static org.heartwood.conversion.ModelFile.TEXT;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.foreign.Amount;
import org.heartwood.foreign.ForeignParameter;
import org.heartwood.foreign.ForeignSystem;
import org.heartwood.foreign.ForeignSystem.Redefinition;
import org.heartwood.foreign.ParameterScope;

/** Makes a study's parameters, and its variants of a system's parameter sets. */
final class ParameterConversion {
    /** A parameter of the model with its entry, by its process's id and its name. */
    private record Made(ForeignParameter stated, Entry entry) {}

    private final Map<List<String>, Made> made = new LinkedHashMap<>();
    private final ProcessConversion.Context context;
    private final List<Redefinition> baseline;
    private final Set<List<String>> inBaseline;

    ParameterConversion(ProcessConversion.Context context, List<Redefinition> baseline) {
        this.context = context;
        this.baseline = baseline;
        inBaseline = baseline.stream().map(ParameterConversion::key).collect(Collectors.toSet());
    }

    private static List<String> key(Redefinition redefinition) {
        return List.of(redefinition.process(), redefinition.name());
    }

    /**
     * A parameter's unit goes into its note, since a study would convert by it and the other tools do not.
     *
     * @param process the id of their process in the model, and {@code owner} that in the study; both are "" for global ones
     */
    void add(List<ForeignParameter> parameters, ParameterScope scope, String process, String owner) {
        for (ForeignParameter parameter : parameters) {
            Amount amount = scope.amount(parameter);
            List<String> key = List.of(process, parameter.name());
            if (!inBaseline.contains(key)) {
                Cells.noteFrozen(parameter.amount(), amount, parameter.place(), context.notices());
            }
            Map<Field, String> fields = Cells.of(amount, 1, parameter.place(), context.notices());
            fields.put(Field.NAME, parameter.name());
            String unit = parameter.unit().isEmpty()
                    ? ""
                    : TEXT.get("note.unit", parameter.unit()).in(context.locale());
            fields.put(Field.NOTE, Cells.paragraphs(parameter.description(), unit));
            fields.put(Field.PARAMETER_SCOPE, owner);
            made.put(
                    key,
                    new Made(parameter, Cells.entry(context.newId().get(), EntryType.PARAMETER, fields, Map.of())));
        }
    }

    List<Entry> entries() {
        return made.values().stream().map(Made::entry).toList();
    }

    /** A set takes the place of the baseline, so what only that redefines goes back to the parameter's own value. */
    List<VariantEntry> variants(ForeignSystem system) {
        List<VariantEntry> variants = new ArrayList<>();
        var names = new UniqueNames();
        names.take(VariantEntry.BASE, "");
        noteUnknown(baseline, system);
        for (ForeignSystem.ParameterSet set : system.variants()) {
            noteUnknown(set.values(), system);
            Map<List<String>, Amount> values = new LinkedHashMap<>();
            baseline.stream()
                    .map(ParameterConversion::key)
                    .filter(made::containsKey)
                    .forEach(key -> values.put(key, made.get(key).stated.amount()));
            set.values().stream()
                    .filter(value -> made.containsKey(key(value)))
                    .forEach(value -> values.put(key(value), value.amount()));
            List<VariantEntry.Difference> differences = new ArrayList<>();
            values.forEach((key, amount) -> differences.addAll(differences(made.get(key), amount)));
            String name = set.name().isEmpty() ? TEXT.get("variant").in(context.locale()) : set.name();
            variants.add(new VariantEntry("v" + (variants.size() + 1), names.take(name, ""), differences));
        }
        return variants;
    }

    private List<VariantEntry.Difference> differences(Made parameter, Amount amount) {
        Map<Field, String> fields = Cells.of(amount, 1, parameter.stated.place(), context.notices());
        return Stream.concat(Stream.of(Field.AMOUNT), Section.UNCERTAINTY.fields().stream())
                .filter(field -> !fields.getOrDefault(field, "").equals(parameter.entry.get(field)))
                .map(field -> new VariantEntry.Difference(parameter.entry.id(), field, fields.getOrDefault(field, "")))
                .toList();
    }

    private void noteUnknown(List<Redefinition> values, ForeignSystem system) {
        for (Redefinition value : values) {
            boolean known = made.containsKey(key(value))
                    || context.network().process(value.process()).stream()
                            .flatMap(process -> process.parameters().stream())
                            .anyMatch(parameter -> parameter.name().equals(value.name()));
            if (!known) {
                context.notices()
                        .unplaced("model.redefinition", system.place(), TEXT.get("redefinition", value.name()));
            }
        }
    }
}
