package org.heartwood.library.search;

import static org.heartwood.library.search.SearchMessages.TEXT;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.lucene.search.Query;
import org.heartwood.core.Catalog;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** Searches a catalog's libraries by the trade's words. Any thread may use it. */
public final class FactorIndex {
    /**
     * @param factors best first; those that are zero or carry a caution come last
     * @param proxies those of them that only stand in for what was asked
     * @param notes what the user should know: that only a proxy exists, or that the synonyms could not be read
     */
    public record Found(List<Factor> factors, Set<Factor> proxies, List<Message> notes) {}

    private static final List<Category> SERVICES = List.of(
            Category.TRANSPORT,
            Category.ELECTRICITY,
            Category.HEAT,
            Category.WATER,
            Category.FUEL,
            Category.BIOMASS,
            Category.WASTE);

    final Catalog catalog;
    final Thesaurus thesaurus;
    final List<Message> problems;
    private final Map<String, LibraryIndex> indexes;
    private final Set<String> added;

    FactorIndex(Catalog catalog, Thesaurus thesaurus, Map<String, LibraryIndex> indexes, List<Message> problems) {
        this.catalog = catalog;
        this.thesaurus = thesaurus;
        this.indexes = indexes;
        this.problems = List.copyOf(problems);
        added = added(catalog);
    }

    private static Set<String> added(Catalog catalog) {
        return catalog.libraries().stream()
                .filter(library -> library.general()
                        && !library.byReference()
                        && library.table("subjects").isEmpty())
                .map(FactorLibrary::id)
                .collect(Collectors.toSet());
    }

    Sources sources(String standardsLibrary) {
        return new Sources(catalog.libraries(), indexes, added, standardsLibrary);
    }

    /** What a blank search finds, without the time that indexing takes. */
    public static Found all(Catalog catalog, String standardsLibrary) {
        var sources = new Sources(catalog.libraries(), Map.of(), added(catalog), standardsLibrary);
        return new Found(doubtfulLast(List.of(), sources.all(), sources), Set.of(), List.of());
    }

    /**
     * Factors for the very thing come first, then entries that hold the words, then those that hold synonyms or parts of them. Blank text finds all.
     *
     * @param standardsLibrary the id of the library of the study's standard, or ""
     */
    public Found search(String text, String standardsLibrary) {
        if (text.isBlank()) {
            return new Found(all(catalog, standardsLibrary).factors(), Set.of(), problems);
        }
        Sources sources = sources(standardsLibrary);
        var typed = new SearchText(text, thesaurus);
        List<Subject> subjects = typed.isPlain() ? subjects(text) : List.of();
        List<Factor> same = subjects.stream()
                .flatMap(subject -> sources.factorsFor(subject.id()).stream())
                .toList();
        boolean lacking = same.stream().noneMatch(sources::isSound);
        List<Factor> proxies = subjects.stream()
                .filter(subject -> lacking)
                .flatMap(subject -> subject.proxies().stream())
                .flatMap(proxy -> sources.factorsFor(proxy).stream())
                .filter(factor -> !same.contains(factor))
                .toList();
        // Each entry is listed where it is first found. Comparing thousands of records by value would be slow.
        Set<Factor> seen = Collections.newSetFromMap(new IdentityHashMap<>());
        List<Factor> first = new ArrayList<>(text.contains(":") ? sources.named(Names.key(text)) : List.of());
        if (!proxies.isEmpty()) {
            // The user's entry whose name starts with the words says more than a proxy does, even with a caution.
            first.addAll(sources.find(
                    typed.literal(),
                    factor -> sources.isAdded(factor)
                            && !sources.isEmpty(factor)
                            && factor.names().stream()
                                    .anyMatch(name -> Names.key(name).startsWith(Names.key(text)))));
        }
        seen.addAll(first);
        List<Factor> found = new ArrayList<>();
        Stream.of(same, sources.named(Words.key(text)), proxies)
                .flatMap(List::stream)
                .filter(seen::add)
                .forEach(found::add);
        for (Query query : List.of(typed.literal(), typed.synonymous(), typed.partial())) {
            found.addAll(sources.find(query, seen::add));
        }
        List<Message> notes = new ArrayList<>(problems);
        if (lacking && !subjects.isEmpty()) {
            Subject subject = subjects.get(0);
            if (!proxies.isEmpty()) {
                notes.add(TEXT.get(
                        "search.proxy",
                        subject.name(),
                        thesaurus.subject(subject.proxies().get(0)).name(),
                        TEXT.get("gap." + subject.gap())));
            } else if (same.isEmpty()) {
                notes.add(TEXT.get("none.factor", subject.name()));
            }
        }
        Set<Factor> standIns = Collections.newSetFromMap(new IdentityHashMap<>());
        standIns.addAll(proxies);
        return new Found(doubtfulLast(first, found, sources), standIns, notes);
    }

    private List<Subject> subjects(String text) {
        var material = new MaterialRow(thesaurus, text, "", "", true);
        Stream<Optional<Reading>> services = SERVICES.stream()
                .map(category -> new ServiceRow(thesaurus, category, text, "", ""))
                .filter(ServiceRow::isPlainName)
                .map(ServiceRow::read);
        return Stream.concat(material.isPlainName() ? Stream.of(material.read()) : Stream.empty(), services)
                .flatMap(Optional::stream)
                .map(Reading::subject)
                .toList();
    }

    private static List<Factor> doubtfulLast(List<Factor> first, List<Factor> found, Sources sources) {
        List<Factor> ordered = new ArrayList<>(first);
        found.stream()
                .collect(Collectors.groupingBy(sources::doubt, TreeMap::new, Collectors.toList()))
                .values()
                .forEach(ordered::addAll);
        return ordered;
    }
}
