package org.heartwood.method;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.compartment.Compartment.Medium;
import org.heartwood.core.compartment.Compartment.Part;
import org.heartwood.core.impact.ElementaryFlow;

/** Searches a flow list as one types. Each word must be part of a substance's names, or else of the compartment. */
final class FlowSearch {
    private static final Set<String> FILLERS = Set.of("to", "in", "from", "into", "emission", "emissions", "排放", "排入");

    /** A substance that some words fit, and the words that are left for its compartment. The lower rank is the better. */
    private record Hit(Substance substance, int rank, List<String> rest) {}

    private FlowSearch() {}

    /** A substance has up to 90 compartments, so the general ones of all substances come before the others of any. */
    static List<ElementaryFlow> search(SubstanceIndex index, String text, int most) {
        List<String> words = Arrays.stream(text.strip().split("[\\s\\u3000，/]+|,(?!\\d)"))
                .map(Synonyms::key)
                .filter(word -> !word.isEmpty())
                .toList();
        List<Hit> hits = Stream.concat(
                        index.gases(text).stream().map(gas -> new Hit(gas, 1, List.of())),
                        index.all.stream()
                                .flatMap(substance -> hit(substance, index.searchedBy(substance), words).stream()))
                .sorted(Comparator.comparingInt(Hit::rank)
                        .thenComparingInt(hit -> hit.rest.size())
                        .thenComparingInt(hit -> hit.substance.name().en().length()))
                .toList();
        Map<List<String>, Predicate<String>> tests = new HashMap<>();
        Function<Hit, Predicate<String>> fits =
                hit -> tests.computeIfAbsent(hit.rest, rest -> compartmentTest(index, rest));
        Set<ElementaryFlow> found = new LinkedHashSet<>();
        for (Iterator<Hit> each = hits.iterator(); each.hasNext() && found.size() < most; ) {
            Hit hit = each.next();
            if (hit.rest.isEmpty()) {
                index.inEachMedium(hit.substance).forEach(found::add);
            } else if (hit.substance.compartments().stream().anyMatch(fits.apply(hit))) {
                index.in(hit.substance, String.join(" ", hit.rest))
                        .filter(flow -> fits.apply(hit).test(flow.compartment()))
                        .ifPresent(found::add);
            }
        }
        for (Iterator<Hit> each = hits.iterator(); each.hasNext() && found.size() < most; ) {
            Hit hit = each.next();
            List<String> compartments = hit.substance.compartments();
            IntStream.range(0, compartments.size())
                    .filter(place -> fits.apply(hit).test(compartments.get(place)))
                    .mapToObj(hit.substance.flows())
                    .forEach(found::add);
        }
        return found.stream().limit(most).toList();
    }

    private static Optional<Hit> hit(Substance substance, List<String> names, List<String> words) {
        var typed = new StringBuilder();
        List<String> rest = new ArrayList<>();
        for (String word : words) {
            String part = Substance.cas(word).isEmpty() ? word.replace(",", "") : Substance.cas(word);
            if (FILLERS.contains(word) && !names.get(0).startsWith(typed + word)) {
                continue;
            }
            // Part of a formula says nothing: "SO2" is in C2H7AsO2.
            if (names.stream()
                    .anyMatch(name -> name.equalsIgnoreCase(substance.formula()) && !name.equals(names.get(0))
                            ? name.equals(part)
                            : name.contains(part))) {
                typed.append(part);
            } else {
                rest.add(word);
            }
        }
        String whole = typed.toString();
        if (whole.isEmpty()) {
            return Optional.empty();
        }
        // Many substances share a formula, so one that is called by it comes first.
        int rank = names.contains(whole)
                ? Collections.frequency(names, whole) == 1 && whole.equalsIgnoreCase(substance.formula()) ? 2 : 0
                : names.get(0).startsWith(whole) || names.get(1).startsWith(whole) ? 3 : 4;
        return Optional.of(new Hit(substance, rank, rest));
    }

    /** Whether a compartment has all the words, in its own spelling or as {@link Compartment} reads them. */
    private static Predicate<String> compartmentTest(SubstanceIndex index, List<String> words) {
        Map<String, Boolean> known = new HashMap<>();
        return compartment -> known.computeIfAbsent(
                compartment,
                text -> words.stream().allMatch(word -> {
                    Compartment kind = index.kind(text);
                    Compartment meant = Compartment.of(word);
                    return Synonyms.key(text).contains(word)
                            || meant.medium() != Medium.UNKNOWN
                                    && meant.medium() == kind.medium()
                                    && (meant.part() == Part.UNSPECIFIED || meant.part() == kind.part());
                }));
    }
}
