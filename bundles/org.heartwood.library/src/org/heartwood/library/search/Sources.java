package org.heartwood.library.search;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.apache.lucene.index.Term;
import org.apache.lucene.search.Query;
import org.apache.lucene.search.TermQuery;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.factor.FactorLibrary;
import org.heartwood.library.OwnFactors;
import org.heartwood.library.StudyProducts;
import org.heartwood.quantity.Ratio;

/**
 * A catalog's entries in the order in which a standard takes its sources. GB/T 46486 (7.1.1.6) and T/CCIASD (6.1) put the plant's own and its
 * suppliers' factors first, then national databases, and then their annexes. Other tables follow by region and year.
 */
final class Sources {
    /** How many times above or below all the published tables a database's entry may lie. */
    private static final double FURTHEST = 2;

    private final List<FactorLibrary> libraries;
    private final Map<String, Integer> latestYears = new HashMap<>();
    private final Map<String, LibraryIndex> indexes;
    private final Set<String> databases;
    private final String standardsLibrary;

    /** @param databases the ids of the libraries that the user has added */
    Sources(
            List<FactorLibrary> libraries,
            Map<String, LibraryIndex> indexes,
            Set<String> databases,
            String standardsLibrary) {
        this.libraries = libraries;
        this.indexes = indexes;
        this.databases = databases;
        this.standardsLibrary = standardsLibrary;
    }

    /** The factors for a subject, without a database's implausible ones. A library's own order of preference is kept. */
    List<Factor> factorsFor(String subject) {
        List<Factor> published = indexes.values().stream()
                .filter(LibraryIndex::declaresSubjects)
                .flatMap(index -> index.factorsFor(subject).stream())
                .filter(this::isSound)
                .toList();
        Map<String, DoubleSummaryStatistics> ranges = new HashMap<>();
        var found = new Ranking();
        for (LibraryIndex index : indexes.values()) {
            List<Factor> factors = index.factorsFor(subject);
            for (Factor factor : factors) {
                if (index.declaresSubjects()) {
                    found.add(rank(factors.get(0)), factor);
                } else if (factor.library().equals(OwnFactors.ID)
                        || isPlausible(
                                factor,
                                ranges.computeIfAbsent(
                                        factor.category() + factor.unit(), unused -> range(published, factor)))) {
                    found.add(rank(factor), factor);
                }
            }
        }
        return found.inOrder();
    }

    private static DoubleSummaryStatistics range(List<Factor> published, Factor like) {
        return published.stream()
                .filter(factor -> factor.category() == like.category())
                .flatMapToDouble(factor -> valueAs(factor, like).stream())
                .summaryStatistics();
    }

    /** A database's "aluminium" may be a whole wind farm's, entered as one kilogram, or a single step of its making. */
    private static boolean isPlausible(Factor factor, DoubleSummaryStatistics published) {
        return published.getCount() == 0
                || factor.value() >= published.getMin() / FURTHEST && factor.value() <= published.getMax() * FURTHEST;
    }

    /** The factor's value in the other's unit, if they measure the same. */
    static OptionalDouble valueAs(Factor factor, Factor other) {
        return Ratio.parse(factor.unit()).stream()
                .flatMapToDouble(from -> Ratio.parse(other.unit()).stream().flatMapToDouble(to -> from.in(to).stream()))
                .map(ratio -> ratio * factor.value())
                .findFirst();
    }

    /** This needs no index. */
    List<Factor> all() {
        var found = new Ranking();
        libraries.forEach(library -> library.factors().forEach(factor -> found.add(rank(factor), factor)));
        return found.inOrder();
    }

    List<Factor> find(Query query) {
        return find(query, any -> true);
    }

    /** Only what passes the test is ranked. */
    List<Factor> find(Query query, Predicate<Factor> test) {
        var found = new Ranking();
        indexes.values()
                .forEach(index ->
                        index.find(query).stream().filter(test).forEach(factor -> found.add(rank(factor), factor)));
        return found.inOrder();
    }

    List<Factor> named(String key) {
        return key.isEmpty() ? List.of() : find(new TermQuery(new Term(LibraryIndex.NAME, key)));
    }

    /** Thousands of entries share a few ranks, so grouping them is quicker than sorting. */
    private static final class Ranking {
        private final Map<Long, List<Factor>> byRank = new TreeMap<>();

        void add(long rank, Factor factor) {
            byRank.computeIfAbsent(rank, unused -> new ArrayList<>()).add(factor);
        }

        List<Factor> inOrder() {
            List<Factor> factors = new ArrayList<>();
            byRank.values().forEach(factors::addAll);
            return factors;
        }
    }

    /** By source, then region, then the newest. */
    private long rank(Factor factor) {
        return (source(factor) * 10L + region(factor)) * 10_000 - Math.min(year(factor), 9999);
    }

    /** A standard's undated default is current as long as the standard is, so it ranks with its library's newest entry. */
    private int year(Factor factor) {
        int year = factor.provenance().year();
        return year == 0 && !isAdded(factor) ? latestYears.computeIfAbsent(factor.library(), this::latestYear) : year;
    }

    private int latestYear(String id) {
        return libraries.stream()
                .filter(library -> library.id().equals(id))
                .flatMap(library -> library.factors().stream())
                .mapToInt(factor -> factor.provenance().year())
                .max()
                .orElse(0);
    }

    private int source(Factor factor) {
        if (factor.library().equals(OwnFactors.ID) || factor.library().equals(StudyProducts.ID)) {
            return 0;
        }
        if (factor.library().equals(standardsLibrary)) {
            return 2;
        }
        return isAdded(factor) && region(factor) == 0 ? 1 : 3;
    }

    private static int region(Factor factor) {
        String region = factor.provenance().region();
        if (region.startsWith("CN") || region.endsWith("-CN")) {
            return 0;
        }
        return switch (region) {
            case "TW", "HK", "MO" -> 1;
            case "GLO" -> 2;
            default -> 3;
        };
    }

    /** Whether it is in the user's own factors or in a library that the user has added. */
    boolean isAdded(Factor factor) {
        return databases.contains(factor.library());
    }

    /** A zero is a database's gap, unless the user typed it or the standard prescribes it. */
    boolean isEmpty(Factor factor) {
        return !factor.isUsable()
                || factor.value() == 0
                        && !factor.library().equals(OwnFactors.ID)
                        && !factor.library().equals(standardsLibrary);
    }

    boolean isSound(Factor factor) {
        return doubt(factor) == 0;
    }

    /** Sound entries, then those with a caution, then those with no value. */
    int doubt(Factor factor) {
        if (isEmpty(factor)) {
            return 2;
        }
        return factor.provenance().caution().en().isEmpty() ? 0 : 1;
    }
}
