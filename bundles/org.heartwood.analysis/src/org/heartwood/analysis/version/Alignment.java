package org.heartwood.analysis.version;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Deque;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.NonNull;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.VariantEntry;

/**
 * Gives an earlier version the ids of a later one. Ids alone do not say what is the same: a sheet's follow its rows, and a study
 * may give that of a deleted line to a new one.
 */
public final class Alignment {
    /** Ways to know an entry again, the surest first. An empty key matches nothing. */
    private static final List<Function<Entry, List<?>>> SAME_ENTRY = List.of(
            entry -> List.of(entry.id(), entry.name(), entry.get(Field.CODE)),
            entry -> entry.has(Field.CODE) ? List.of(entry.get(Field.CODE), entry.type()) : List.of(),
            entry -> List.of(entry.name(), entry.type()),
            entry -> List.of(entry.name()),
            // What is renamed keeps its id, and its amount or its factor.
            entry -> List.of(entry.id(), entry.type(), entry.get(Field.AMOUNT), entry.get(Field.MONTHLY)),
            entry -> entry.has(Field.FACTOR) ? List.of(entry.id(), entry.type(), entry.get(Field.FACTOR)) : List.of());

    private static final List<Function<ProcessEntry, List<?>>> SAME_PROCESS = List.of(
            process -> List.of(process.id(), process.name()),
            process -> List.of(process.name()),
            process -> List.of(
                    process.id(),
                    process.outputs().stream().map(Entry::id).limit(1).toList()));

    private static final List<Function<VariantEntry, List<?>>> SAME_VARIANT =
            List.of(variant -> List.of(variant.name()), variant -> List.of(variant.id()));

    private final Map<String, String> ids = new HashMap<>();

    private Alignment() {}

    /** What has no counterpart gets an id that the later version cannot have. */
    public static Inventory of(Inventory earlier, Inventory later) {
        var alignment = new Alignment();
        alignment.ids.put(earlier.study().id(), later.study().id());
        match(earlier.processes(), later.processes(), SAME_PROCESS, alignment::pairProcesses);
        alignment.pairParameters(earlier, later);
        match(earlier.variants(), later.variants(), SAME_VARIANT, (was, now) -> alignment.ids.put(was.id(), now.id()));
        return new Inventory(
                        alignment.renamed(earlier.study()),
                        alignment.renamed(earlier.parameters()),
                        earlier.processes().stream()
                                .map(process -> new ProcessEntry(
                                        alignment.renamed(process.entry()),
                                        alignment.renamed(process.outputs()),
                                        alignment.renamed(process.lines())))
                                .toList(),
                        earlier.variants().stream().map(alignment::renamed).toList(),
                        earlier.pins(),
                        earlier.origin(),
                        earlier.findings(),
                        alignment.renamed(earlier.furtherProducts()))
                .withImpactPins(earlier.impactPins());
    }

    /** Within each scope first. One that is left over has changed its scope if its name is too. */
    private void pairParameters(Inventory earlier, Inventory later) {
        Map<String, List<Entry>> byScope = byScope(later);
        byScope(earlier)
                .forEach(
                        (scope, own) -> match(own, byScope.getOrDefault(id(scope), List.of()), SAME_ENTRY, this::pair));
        Set<String> taken = Set.copyOf(ids.values());
        match(
                earlier.parameters().stream()
                        .filter(each -> !ids.containsKey(each.id()))
                        .toList(),
                later.parameters().stream()
                        .filter(each -> !taken.contains(each.id()))
                        .toList(),
                List.<Function<Entry, List<?>>>of(entry -> List.of(entry.name())),
                this::pair);
    }

    private static Map<String, List<Entry>> byScope(Inventory study) {
        return study.parameters().stream().collect(Collectors.groupingBy(each -> each.get(Field.PARAMETER_SCOPE)));
    }

    private static <T extends @NonNull Object> void match(
            List<T> earlier, List<T> later, List<Function<T, List<?>>> ways, BiConsumer<T, T> pair) {
        List<T> open = earlier;
        Set<T> taken = Collections.newSetFromMap(new IdentityHashMap<>());
        for (Function<T, List<?>> way : ways) {
            if (open.isEmpty()) {
                return;
            }
            Map<List<?>, Deque<T>> candidates = later.stream()
                    .filter(each -> !taken.contains(each))
                    .collect(Collectors.groupingBy(way, Collectors.toCollection(ArrayDeque::new)));
            candidates.remove(List.of());
            List<T> left = new ArrayList<>();
            for (T was : open) {
                Deque<T> alike = candidates.get(way.apply(was));
                if (alike == null || alike.isEmpty()) {
                    left.add(was);
                } else {
                    taken.add(alike.element());
                    pair.accept(was, alike.remove());
                }
            }
            open = left;
        }
    }

    private void pairProcesses(ProcessEntry was, ProcessEntry now) {
        pair(was.entry(), now.entry());
        if (was.outputs().size() == 1 && now.outputs().size() == 1) {
            pair(was.outputs().get(0), now.outputs().get(0));
        } else {
            match(was.outputs(), now.outputs(), SAME_ENTRY, this::pair);
        }
        match(was.lines(), now.lines(), SAME_ENTRY, this::pair);
    }

    private void pair(Entry was, Entry now) {
        ids.put(was.id(), now.id());
        for (int i = 0; i < Math.min(was.legs().size(), now.legs().size()); i++) {
            ids.put(was.legs().get(i).id(), now.legs().get(i).id());
        }
    }

    /** No stored id has a space, which would part it in a list of references. */
    private String id(String earlier) {
        return earlier.isEmpty() ? "" : ids.getOrDefault(earlier, "earlier " + earlier);
    }

    private List<Entry> renamed(List<Entry> entries) {
        return entries.stream().map(this::renamed).toList();
    }

    private Entry renamed(Entry entry) {
        var renamed = new Entry(
                id(entry.id()),
                entry.type(),
                entry.fields(),
                renamed(entry.legs()),
                entry.evidence(),
                entry.properties(),
                entry.row());
        for (Field link : Entry.REFERENCES) {
            renamed = entry.has(link) ? renamed.with(link, id(entry.get(link))) : renamed;
        }
        return renamed;
    }

    private VariantEntry renamed(VariantEntry variant) {
        return new VariantEntry(
                id(variant.id()),
                variant.name(),
                variant.differences().stream()
                        .map(difference -> new VariantEntry.Difference(
                                id(difference.target()),
                                difference.field(),
                                difference.field() == Field.PROVIDER || difference.field() == Field.PRODUCT
                                        ? id(difference.value())
                                        : difference.value()))
                        .toList(),
                variant.fields());
    }
}
