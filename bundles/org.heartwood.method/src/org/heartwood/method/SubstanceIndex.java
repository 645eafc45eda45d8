package org.heartwood.method;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.compartment.Compartment;
import org.heartwood.core.compartment.Compartment.Medium;
import org.heartwood.core.compartment.Compartment.Part;
import org.heartwood.core.gas.Gas;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowUnits;

/** Finds a list's substances by name or CAS number, and a substance's flow by a compartment in any list's words. */
final class SubstanceIndex {
    /** A compartment of the list, with the number of substances that have it. */
    private record Context(Compartment kind, String text, int uses) {}

    private static final int UNFIT = Integer.MAX_VALUE;

    final List<Substance> all;
    private final Map<String, List<Substance>> byName = new HashMap<>();
    private final Map<String, List<Substance>> byCas = new HashMap<>();
    private final Map<String, Context> contexts = new HashMap<>();
    private final Map<Substance, List<String>> searchedBy = new IdentityHashMap<>();

    SubstanceIndex(List<Substance> all) {
        this.all = all;
        Map<String, int[]> uses = new HashMap<>();
        for (Substance substance : all) {
            Stream.of(substance.name().en(), substance.name().zh())
                    .map(Synonyms::key)
                    .distinct()
                    .forEach(key -> byName.computeIfAbsent(key, unused -> new ArrayList<>())
                            .add(substance));
            if (!substance.cas().isEmpty()) {
                byCas.computeIfAbsent(substance.cas(), unused -> new ArrayList<>())
                        .add(substance);
            }
            for (String compartment : substance.compartments()) {
                uses.computeIfAbsent(compartment, unused -> new int[1])[0]++;
            }
        }
        uses.forEach((text, count) ->
                contexts.put(text, new Context(Compartment.of(text), text.toLowerCase(Locale.ROOT), count[0])));
    }

    Compartment kind(String compartment) {
        return contexts.get(compartment).kind;
    }

    /** The keys of its English and Chinese names, its CAS number, its formula and its synonyms, without commas. */
    synchronized List<String> searchedBy(Substance substance) {
        return searchedBy.computeIfAbsent(
                substance,
                unused -> Stream.concat(
                                Stream.of(
                                        substance.name().en(),
                                        substance.name().zh(),
                                        substance.cas(),
                                        substance.formula()),
                                Synonyms.of(substance.name().en()).stream())
                        .map(name -> Synonyms.key(name).replace(",", ""))
                        .toList());
    }

    /** As {@link FlowList#find}. */
    List<ElementaryFlow> find(String nameOrCas, String compartment) {
        return Stream.<Supplier<List<Substance>>>of(
                        () -> named(nameOrCas),
                        () -> synonymous(nameOrCas),
                        () -> numbered(nameOrCas),
                        () -> gases(nameOrCas),
                        () -> all.stream()
                                .filter(each -> !each.formula().isEmpty()
                                        && each.formula().equals(nameOrCas.strip()))
                                .toList())
                .map(way -> way.get().stream()
                        .flatMap(substance ->
                                compartment.isBlank() ? inEachMedium(substance) : in(substance, compartment).stream())
                        .toList())
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    /**
     * The flows that may be the same as one of another list. A CAS number can stand for several, such as a metal and its
     * ion; then the name decides if it can. Sums such as particulates have no number, and go by name alone.
     */
    List<ElementaryFlow> like(ElementaryFlow flow) {
        String name = flow.name().en();
        List<ElementaryFlow> byNumber = fitting(ofOrigin(numbered(flow.cas()), name), flow);
        List<ElementaryFlow> same = fitting(named(name), flow);
        List<ElementaryFlow> byWords = same.isEmpty() ? fitting(synonymous(name), flow) : same;
        List<ElementaryFlow> byBoth =
                byNumber.stream().filter(byWords::contains).toList();
        return Stream.of(byBoth, byNumber, byWords)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElseGet(
                        () -> flow.cas().isBlank() || Substance.cas(flow.cas()).matches("124-38-9|74-82-8")
                                ? fitting(gases(name), flow)
                                : List.of());
    }

    private List<ElementaryFlow> fitting(List<Substance> substances, ElementaryFlow flow) {
        return substances.stream()
                .flatMap(substance -> in(substance, flow.compartment()).stream())
                .filter(listed -> !Double.isNaN(FlowUnits.ratio(flow.unit(), listed.unit(), listed)))
                .toList();
    }

    List<Substance> named(String name) {
        return byName.getOrDefault(Synonyms.key(name), List.of());
    }

    /** By the first of its other names that the list has. */
    private List<Substance> synonymous(String name) {
        return Synonyms.of(name).stream()
                .map(this::named)
                .filter(found -> !found.isEmpty())
                .findFirst()
                .orElse(List.of());
    }

    private List<Substance> numbered(String cas) {
        return byCas.getOrDefault(Substance.cas(cas), List.of());
    }

    /** By a refrigerant's number, or a gas's name with an origin that the list words otherwise. */
    List<Substance> gases(String name) {
        Optional<Gas> gas = GasNames.named(name);
        if (gas.isEmpty()) {
            return List.of();
        }
        Pattern stem = Pattern.compile("(?i)"
                + (gas.get().hasOrigin()
                        ? "carbon dioxide|methane"
                        : Pattern.quote(gas.get().key())));
        return ofOrigin(
                all.stream()
                        .filter(each -> each.cas().isEmpty()
                                ? stem.matcher(each.name().en()).find()
                                        && GasNames.named(each.name().en()).equals(gas)
                                : GasNames.byCas(each.cas()).equals(gas))
                        .toList(),
                name);
    }

    /** Where a name says that its carbon is fossil, biogenic or from land use, those that say the same, or else nothing. */
    private static List<Substance> ofOrigin(List<Substance> substances, String name) {
        GasOrigin origin = GasOrigin.of(name);
        if (origin == GasOrigin.UNSTATED) {
            return substances;
        }
        List<Substance> same = substances.stream()
                .filter(each -> GasOrigin.of(each.name().en()) == origin
                        && GasOrigin.isLandUse(each.name().en()) == GasOrigin.isLandUse(name))
                .toList();
        return same.isEmpty()
                ? substances.stream()
                        .filter(each -> GasOrigin.of(each.name().en()) == GasOrigin.UNSTATED)
                        .toList()
                : same;
    }

    /** Its most general flow in each medium that it has. */
    Stream<ElementaryFlow> inEachMedium(Substance substance) {
        return Stream.of("air", "water", "soil", "resource").flatMap(medium -> in(substance, medium).stream());
    }

    /** Of equally near compartments: the one that shares most words, then the widest, the commonest and the shortest. */
    Optional<ElementaryFlow> in(Substance substance, String compartment) {
        String text = compartment.strip().toLowerCase(Locale.ROOT);
        Compartment wanted = Compartment.of(text);
        // A resource's name hints at where it is from. A low population density is no low stack.
        boolean resource = wanted.medium() == Medium.RESOURCE;
        List<String> words =
                List.of((resource ? text + " " + substance.name().en().toLowerCase(Locale.ROOT) : text)
                        .split("(?:(?:low|high)\\.? pop|[^\\p{L}])+"));
        Function<Integer, Context> at =
                place -> contexts.get(substance.compartments().get(place));
        return IntStream.range(0, substance.compartments().size())
                .boxed()
                .filter(place -> distance(at.apply(place), wanted, text) != UNFIT)
                .min(Comparator.<Integer>comparingInt(place -> distance(at.apply(place), wanted, text))
                        .thenComparingLong(place -> resource
                                        || wanted.part() == at.apply(place).kind.part()
                                ? -words.stream()
                                        .filter(at.apply(place).text::contains)
                                        .count()
                                : 0)
                        .thenComparingInt(place -> at.apply(place).text.split("/").length)
                        .thenComparingInt(place -> -at.apply(place).uses)
                        .thenComparingInt(place -> at.apply(place).text.length()))
                .map(substance.flows()::apply);
    }

    /** An emission may go to the unspecified part of its medium, but never to another part. */
    private static int distance(Context context, Compartment wanted, String text) {
        Compartment kind = context.kind;
        if (context.text.equals(text) || text.contains("/") && text.endsWith("/" + context.text)) {
            return 0;
        }
        if (kind.medium() != wanted.medium()
                || kind.medium() == Medium.UNKNOWN
                || kind.longTerm() && !wanted.longTerm()) {
            return UNFIT;
        }
        int time = kind.longTerm() == wanted.longTerm() ? 0 : 2;
        if (kind.part() == wanted.part()) {
            return 1 + time;
        }
        if (kind.part() == Part.UNSPECIFIED) {
            return 2 + time;
        }
        return kind.medium() == Medium.RESOURCE && wanted.part() == Part.UNSPECIFIED ? 5 : UNFIT;
    }
}
