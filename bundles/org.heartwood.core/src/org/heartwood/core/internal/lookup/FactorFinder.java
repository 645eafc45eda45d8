package org.heartwood.core.internal.lookup;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.gas.GasFlow;
import org.heartwood.core.gas.GasNames;
import org.heartwood.core.gas.GasOrigin;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.PluginField;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** Answers look-ups from the study's pins first and from the libraries second, and remembers every answer. */
public final class FactorFinder {
    /** What a look-up gave, with the GWPs that were looked up to weigh it. */
    public record Answer(Pin.Lookup lookup, List<Factor> factors, List<Answer> restsOn) {}

    private enum Way {
        NAMED,
        BLANK,
        SUPPLY,
        GWP
    }

    private record Question(Way way, Category role, String text) {
        /** A record's own takes far longer under Java's quick compiler. */
        @Override
        public boolean equals(@Nullable Object other) {
            return other instanceof Question asked && asked.way == way && asked.role == role && asked.text.equals(text);
        }

        @Override
        public int hashCode() {
            return 31 * text.hashCode() + way.ordinal();
        }
    }

    private final Catalog catalog;
    private final Standard standard;
    private final Map<Pin.Lookup, Factor> pins = new HashMap<>();
    private final Map<String, Factor> pinned = new HashMap<>();
    private final Map<Pin.Lookup, Answer> answers = new LinkedHashMap<>();
    private final Map<Pin.Lookup, List<Message>> suggestions = new HashMap<>();

    /** The answers again, by the very text that was asked, since many lines ask the same. */
    private final Map<Question, Answer> byQuestion = new HashMap<>();

    private final Map<String, GasFlow> flows = new HashMap<>();
    private final Map<String, Boolean> untabled = new HashMap<>();
    private final Map<Factor, List<String>> untabledGases = new IdentityHashMap<>();
    private final Map<ElementaryFlow, Optional<List<Message.Bilingual>>> unlisted = new HashMap<>();
    private Consumer<Answer> listener = answer -> {};

    public FactorFinder(Catalog catalog, Standard standard, List<Pin> studyPins) {
        this.catalog = catalog;
        this.standard = standard;
        for (Pin pin : studyPins) {
            pins.put(pin.lookup(), pin.factor());
            pinned.put(pin.factor().reference(), pin.factor());
        }
    }

    public List<Pin> used() {
        return answers.values().stream()
                .filter(answer ->
                        answer.factors.size() == 1 && answer.factors.get(0).isUsable())
                .map(answer -> new Pin(answer.lookup, answer.factors.get(0)))
                .toList();
    }

    /** Runs some work, and gives the answers that it asked for. */
    public List<Answer> answersTo(Runnable work) {
        List<Answer> given = new ArrayList<>();
        Consumer<Answer> outer = listener;
        listener = given::add;
        try {
            work.run();
        } finally {
            listener = outer;
        }
        return List.copyOf(given);
    }

    /** Takes over the answer of a finder with the same libraries, standard and pins, as if it had been asked here. */
    public void adopt(Answer answer) {
        if (!answers.containsKey(answer.lookup)) {
            answer.restsOn.forEach(this::adopt);
            answers.putIfAbsent(answer.lookup, answer);
        }
    }

    /** What a factor cell names: {@code library:id}, or an id or name in the standard's library or a general one. */
    public List<Factor> named(Category role, String request) {
        return ask(new Question(Way.NAMED, role, request));
    }

    private List<Factor> ask(Question question) {
        Answer answer = byQuestion.get(question);
        if (answer == null) {
            answer = switch (question.way) {
                case NAMED -> findNamed(question.role, question.text);
                case BLANK -> findBlank(question.role, question.text);
                case SUPPLY ->
                    answer(
                            lookup(question.role, "fuel=" + question.text),
                            () -> standardDefault(question.role, question.text));
                case GWP ->
                    answer(
                            lookup(question.role, asked(question.text)),
                            () -> GwpTables.find(referenceLibraries().toList(), question.text));
            };
            byQuestion.put(question, answer);
        }
        return given(answer);
    }

    private List<Factor> given(Answer answer) {
        listener.accept(answer);
        return answer.factors;
    }

    private static Optional<Factor> first(List<Factor> factors) {
        return factors.isEmpty() ? Optional.empty() : Optional.of(factors.get(0));
    }

    private Answer findNamed(Category role, String request) {
        String key = Names.key(request);
        int colon = key.indexOf(':');
        if (colon > 0) {
            return answer(
                    new Pin.Lookup(role, key, ""),
                    () -> pinned.containsKey(key) && suits(role, pinned.get(key))
                            ? List.of(pinned.get(key))
                            : explicit(
                                    role,
                                    key.substring(colon + 1),
                                    catalog.library(key.substring(0, colon)).stream()
                                            .toList()));
        }
        return answer(
                lookup(role, key),
                () -> explicit(
                        role,
                        key,
                        Stream.concat(
                                        own().stream(),
                                        catalog.libraries().stream()
                                                .filter(library -> library.general() && !library.byReference()))
                                .toList()));
    }

    /** For a blank factor cell: the entry of the line's name in the standard's library, else the standard's default. */
    public List<Factor> blank(Category role, String name) {
        return ask(new Question(Way.BLANK, role, name));
    }

    private Answer findBlank(Category role, String name) {
        return answer(lookup(role, "name=" + Names.key(name)), () -> {
            List<Factor> byName = own().map(
                            library -> matching(library, Names.key(name), factor -> factor.category() == role))
                    .orElse(List.of());
            return byName.isEmpty() ? standardDefault(role, "") : byName;
        });
    }

    public Optional<Factor> supplyOf(String fuelId) {
        return first(ask(new Question(Way.SUPPLY, Category.FUEL_SUPPLY, fuelId)));
    }

    /** The GWP of a gas. Its biogenic form has its own entry where the table tells the two apart. */
    public Optional<Factor> gwp(String name) {
        return first(ask(new Question(Way.GWP, Category.GAS, name)));
    }

    private static String asked(String gas) {
        return new GasFlow(GasOrigin.strip(gas), isBiogenic(gas)).fullId();
    }

    /** Whether the name is of a gas that the standards' own tables do not list. */
    public boolean isUntabledGas(String name) {
        return untabled.computeIfAbsent(
                name, key -> GasNames.named(name).filter(gas -> !gas.isTabled()).isPresent());
    }

    /** Whether the release that stored the study knew the gas by that name. */
    public boolean hasPinnedGwp(String gas) {
        return pins.keySet().stream()
                .anyMatch(lookup ->
                        lookup.role() == Category.GAS && lookup.asked().equals(asked(gas)));
    }

    /** The gases of a pinned factor that the study has no GWP for, since the release that stored it knew none. */
    public List<String> newlyWeighed(Factor factor) {
        List<String> gases = untabledGases.computeIfAbsent(factor, this::untabledGasesIfPinned);
        return gases.isEmpty()
                ? gases
                : gases.stream()
                        .filter(gas -> gwp(gas).filter(gwp -> !pinned.containsKey(gwp.reference()))
                                .isPresent())
                        .sorted()
                        .toList();
    }

    private List<String> untabledGasesIfPinned(Factor factor) {
        return !pinned.containsKey(factor.reference())
                ? List.of()
                : factor.gases().entrySet().stream()
                        .filter(gas -> gas.getValue() != 0
                                && !GasFlow.ofKey(gas.getKey()).isTabled())
                        .map(Map.Entry::getKey)
                        .toList();
    }

    /** The gas of that name, if it has a GWP. */
    public Optional<GasFlow> gas(String name) {
        return gwp(name).map(factor -> gas(name, factor));
    }

    /** The same, given its {@link #gwp}. */
    public GasFlow gas(String name, Factor gwp) {
        return flows.computeIfAbsent(
                name, key -> new GasFlow(GasFlow.ofId(gwp.id()).id(), isBiogenic(name)));
    }

    public Optional<Factor> constant(String id) {
        return reference(
                Category.CONSTANT,
                id,
                library -> matching(library, id, factor -> factor.category() == Category.CONSTANT));
    }

    /** Data that every standard needs and few print, from the first library that has it. */
    public Optional<Factor> reference(Category role, String asked, Function<FactorLibrary, List<Factor>> search) {
        return first(given(answer(
                lookup(role, asked),
                () -> referenceLibraries()
                        .map(search)
                        .filter(found -> !found.isEmpty())
                        .findFirst()
                        .orElse(List.of()))));
    }

    public Stream<FactorLibrary> referenceLibraries() {
        return Stream.concat(
                        standard.referenceLibraries().stream().flatMap(id -> catalog.library(id).stream()),
                        catalog.libraries().stream())
                .distinct();
    }

    /** The entries nearest to a name, the standard's own first, each as it must be typed. */
    public List<Message> nearest(Category role, String name) {
        return suggestions.computeIfAbsent(lookup(role, name), key -> findNearest(role, name));
    }

    private List<Message> findNearest(Category role, String name) {
        List<FactorLibrary> ownFirst = (role == Category.GAS
                        ? referenceLibraries()
                        : Stream.concat(own().stream(), catalog.libraries().stream())
                                .distinct())
                .toList();
        // Several tables hold the same gas, and its id names the first.
        Set<String> gases = new HashSet<>();
        return new Catalog(catalog.standards(), ownFirst, Map.of(), List.of())
                .offers(role, name, factor -> suits(role, factor)).stream()
                        .filter(factor -> factor.category() != Category.GAS || gases.add(factor.id()))
                        .map(this::describe)
                        .toList();
    }

    /** The nearest names, perhaps none, if no flow list has the flow. Empty if one has. */
    public Optional<List<Message.Bilingual>> insteadOfUnlisted(ElementaryFlow flow) {
        return unlisted.computeIfAbsent(flow, this::findInsteadOfUnlisted);
    }

    /** Whether a flow list has an emission of that name. */
    public boolean isListedFlow(String name) {
        return !name.isBlank()
                && Stream.of("air", "water", "soil")
                        .anyMatch(medium -> !catalog.flows(name, medium).isEmpty());
    }

    private Optional<List<Message.Bilingual>> findInsteadOfUnlisted(ElementaryFlow flow) {
        String name = flow.name().en();
        if (!catalog.flows(name, flow.compartment()).isEmpty()
                || catalog.flow(name).isPresent()) {
            return Optional.empty();
        }
        // A search finds no misspelt word, but the name's other words or its beginning may lead there.
        List<Message.Bilingual> candidates = Stream.concat(
                        Arrays.stream(name.split("[\\s,]+")).limit(3),
                        Stream.of(name.substring(0, Math.min(4, name.length()))))
                .flatMap(word -> catalog.flowLists().stream().flatMap(list -> list.search(word, 300).stream()))
                .map(ElementaryFlow::name)
                .distinct()
                .toList();
        return Optional.of(Names.nearest(name, candidates, each -> List.of(each.zh(), each.en())));
    }

    /** Why each library that turned out to be damaged could not be read. */
    public List<Message> unreadLibraries() {
        return catalog.libraries().stream()
                .flatMap(library -> library.problem().stream())
                .toList();
    }

    public Message describe(Factor factor) {
        boolean plain = factor.library().equals(standard.library()) || factor.category() == Category.GAS;
        return TEXT.get(
                "factor.described",
                plain ? factor.id() : factor.reference(),
                factor.name(),
                factor.value(),
                factor.unit());
    }

    private Answer answer(Pin.Lookup lookup, Supplier<List<Factor>> search) {
        Answer answer = answers.get(lookup);
        if (answer == null) {
            // One study holds one version of an entry, however it was asked for.
            List<Factor> found = pins.containsKey(lookup)
                    ? List.of(pins.get(lookup))
                    : search.get().stream()
                            .map(factor -> pinned.getOrDefault(factor.reference(), factor))
                            .toList();
            List<Factor> weighted = new ArrayList<>();
            List<Answer> restsOn = answersTo(() -> found.forEach(factor -> weighted.add(weighted(factor))));
            answer = new Answer(lookup, List.copyOf(weighted), restsOn);
            answers.put(lookup, answer);
        }
        return answer;
    }

    /** A factor that is split by gas takes the study's own GWPs. */
    private Factor weighted(Factor factor) {
        return factor.isSplitByGas() ? factor.withValue(new GwpSet(this::gwp).weigh(factor.gases())) : factor;
    }

    private Pin.Lookup lookup(Category role, String asked) {
        return new Pin.Lookup(role, asked, standard.id());
    }

    private Optional<FactorLibrary> own() {
        return catalog.library(standard.library());
    }

    private List<Factor> standardDefault(Category role, String subject) {
        return standard.defaultFactor(role, subject)
                .flatMap(id -> own().map(library -> matching(library, id, any -> true)))
                .orElse(List.of());
    }

    private static List<Factor> explicit(Category role, String key, List<FactorLibrary> libraries) {
        for (FactorLibrary library : libraries) {
            List<Factor> found = matching(library, key, factor -> factor.category() == role);
            if (found.isEmpty()) {
                found = matching(library, key, factor -> suits(role, factor));
            }
            if (!found.isEmpty()) {
                return found;
            }
        }
        return List.of();
    }

    /** An emission factor that is asked for by name may come from any category of emission factors. */
    private static boolean suits(Category role, Factor factor) {
        return factor.category() == role || role.holdsEmissionFactors() && factor.isEmissionFactor();
    }

    /** By id, else by name. Several are returned only if their values differ. */
    private static List<Factor> matching(FactorLibrary library, String key, Predicate<Factor> fit) {
        List<Factor> found = library.matching(key).stream().filter(fit).toList();
        List<Factor> byId = found.stream()
                .filter(factor -> Names.key(factor.id()).equals(key))
                .toList();
        if (!byId.isEmpty()) {
            return byId.subList(0, 1);
        }
        return found.stream()
                                .map(factor -> factor.value() + factor.unit())
                                .distinct()
                                .count()
                        == 1
                ? found.subList(0, 1)
                : found;
    }

    private static boolean isBiogenic(String name) {
        return GasOrigin.of(name) == GasOrigin.BIOGENIC;
    }

    public List<PluginField> pluginFields() {
        return catalog.fields();
    }
}
