package org.heartwood.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.heartwood.core.internal.study.ParameterScopes;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.Typed;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.quantity.Formula;

/**
 * A field whose formula names a parameter.
 *
 * @param holder the entry that has the field, which may be a leg of {@code entry}
 * @param variant the one that gives the field this formula; empty for the base
 */
public record ParameterUse(Entry entry, Entry holder, Field field, String formula, Optional<VariantEntry> variant) {
    public ParameterUse {
        formula = ParameterScopes.formulas(field, formula);
    }

    /** The uses of each parameter that has any, by its id. The base's come first. */
    public static Map<String, List<ParameterUse>> of(Inventory study) {
        Map<String, List<ParameterUse>> uses = new LinkedHashMap<>();
        if (study.parameters().isEmpty()) {
            return uses;
        }
        var scopes = new ParameterScopes(study);
        Consumer<ParameterUse> add = use -> use.parameters(scopes)
                .forEach(parameter -> uses.computeIfAbsent(parameter.id(), first -> new ArrayList<>())
                        .add(use));
        Map<String, Entry> entries = new HashMap<>();
        Map<String, Entry> lines = new HashMap<>();
        Stream.concat(study.entries(), study.furtherProducts().stream()).forEachOrdered(holder -> {
            entries.put(holder.id(), holder);
            holder.legs().forEach(leg -> lines.put(leg.id(), holder));
            holder.fields()
                    .forEach((field, text) -> add.accept(new ParameterUse(
                            lines.getOrDefault(holder.id(), holder), holder, field, text, Optional.empty())));
        });
        for (VariantEntry variant : study.variants()) {
            for (VariantEntry.Difference each : variant.differences()) {
                Entry holder = entries.get(each.target());
                if (holder != null) {
                    add.accept(new ParameterUse(
                            lines.getOrDefault(holder.id(), holder),
                            holder,
                            each.field(),
                            each.value(),
                            Optional.of(variant)));
                }
            }
        }
        return uses;
    }

    /** A library's id such as truck-diesel reads as a formula too; it is one only if all its names are parameters. */
    List<Entry> parameters(ParameterScopes scopes) {
        if (formula.isEmpty() || !Double.isNaN(Formula.plainNumber(formula))) {
            return List.of();
        }
        Set<String> names = Typed.names(formula);
        List<Entry> found = names.stream()
                .flatMap(name -> scopes.find(scopes.of(holder), name).stream())
                .toList();
        return found.size() == names.size()
                        || field.measure().isPresent()
                        || field == Field.MONTHLY
                        || field.section() == Section.PLUGINS
                ? found
                : List.of();
    }

    /** The same before and after an edit that rewrites the formula. */
    List<Object> place() {
        return List.of(holder.id(), field, variant.map(VariantEntry::id).orElse(""));
    }

    /** The name of its variant, or else of its entry. */
    String name() {
        return variant.map(VariantEntry::name).orElse(entry.name());
    }
}
