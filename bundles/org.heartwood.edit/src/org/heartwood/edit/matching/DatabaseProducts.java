package org.heartwood.edit.matching;

import static org.heartwood.edit.matching.MatchingMessages.TEXT;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.factor.Category;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.text.Names;
import org.heartwood.library.Product;
import org.heartwood.library.StoredLibrary;
import org.heartwood.quantity.Dimension;
import org.heartwood.quantity.Ratio;
import org.heartwood.quantity.Unit;
import org.heartwood.runtime.Installation;

/** Finds, among the products of the installed databases, the one that an imported line referred to, or the nearest to it. */
final class DatabaseProducts {
    private static final int MOST_INEXACT = 4;

    /** EcoSpold 1 and US LCI write a treatment as a service with a positive output, which only its name tells. */
    private static final Set<String> TREATING =
            Set.of("treatment", "disposal", "landfill", "landfilling", "incineration");

    /** A product, with its names as they are compared. */
    private record Candidate(Factor factor, Product product, String process, String flow, Set<String> words) {}

    /** By the id and the name of their process and of their flow. */
    private final Map<String, List<Candidate>> byKey = new HashMap<>();

    private final Map<String, List<Candidate>> byWord = new HashMap<>();

    DatabaseProducts(Installation installation, Progress progress) {
        for (StoredLibrary library : installation.libraries().all(new ArrayList<>())) {
            Map<String, Factor> factors = new HashMap<>();
            library.library().factors().stream()
                    .filter(Factor::isUsable)
                    .forEach(factor -> factors.put(factor.id(), factor));
            try {
                for (Product product : factors.isEmpty()
                        ? List.<Product>of()
                        : library.database(progress).products()) {
                    if (factors.containsKey(Names.key(product.id()))) {
                        add(factors.get(Names.key(product.id())), product);
                    }
                }
            } catch (InputException namedWhereverItIsListed) {
                // A damaged library has nothing to offer, and must not keep the others from being used.
            }
        }
    }

    private void add(Factor factor, Product product) {
        String process = product.dataSet().name().en();
        String flow = product.flow().name().en();
        var candidate = new Candidate(
                factor,
                product,
                Names.key(process),
                Names.key(flow),
                Set.copyOf(ProductWords.of(flow + " " + process)));
        Stream.of(product.dataSet().id(), product.flow().id(), candidate.process, candidate.flow)
                .filter(key -> !key.isEmpty())
                .distinct()
                .forEach(key ->
                        byKey.computeIfAbsent(key, first -> new ArrayList<>()).add(candidate));
        candidate.words.forEach(
                word -> byWord.computeIfAbsent(word, first -> new ArrayList<>()).add(candidate));
    }

    /** Whether the factor is per something that the line's amount converts to. */
    static boolean fits(Factor factor, Entry line) {
        Optional<Dimension> own = Unit.parse(line.get(Field.UNIT)).map(Unit::dimension);
        return Ratio.parse(factor.unit())
                .map(ratio -> ratio.per().dimension())
                .filter(per -> own.equals(Optional.of(per))
                        || per == Dimension.MASS && (line.has(Field.DENSITY) || line.has(Field.UNIT_MASS)))
                .isPresent();
    }

    /** The exact matches, then the same product from another process or place. */
    List<Offer> same(OpenLine meant, Entry line) {
        List<Candidate> named = Stream.of(meant.id(), meant.flow(), Names.key(meant.name()), Names.key(meant.product()))
                .flatMap(key -> byKey.getOrDefault(key, List.of()).stream())
                .distinct()
                .filter(candidate -> fits(candidate.factor, line) && isProduct(candidate, meant))
                .toList();
        List<Candidate> byId = named.stream()
                .filter(candidate -> candidate.product.dataSet().id().equals(meant.id()))
                .toList();
        List<Candidate> exact = named.stream()
                .filter(candidate -> byId.contains(candidate)
                        || isProcess(candidate, meant) && byId.stream().noneMatch(other -> isBeside(other, candidate)))
                .toList();
        return Stream.concat(
                        exact.stream().map(candidate -> exact(candidate, exact, line)),
                        named.stream()
                                .filter(candidate -> !exact.contains(candidate) && mayStandIn(candidate, line))
                                .sorted(Comparator.<Candidate, Boolean>comparing(
                                                candidate -> !candidate.process.equals(Names.key(meant.name())))
                                        .thenComparing(candidate -> !candidate
                                                .product
                                                .dataSet()
                                                .region()
                                                .matches("GLO|RoW")))
                                .limit(MOST_INEXACT)
                                .map(candidate ->
                                        new Offer(candidate.factor, true, false, TEXT.get("why.same-product"))))
                .toList();
    }

    private static Offer exact(Candidate candidate, List<Candidate> all, Entry line) {
        if (!hasSign(candidate, line)) {
            return new Offer(
                    candidate.factor,
                    false,
                    false,
                    TEXT.get(candidate.product.isTreatment() ? "why.sign" : "why.sign-credit"));
        }
        boolean alone = all.stream().filter(other -> isBeside(other, candidate)).count() == 1;
        return new Offer(
                candidate.factor,
                false,
                all.size() == 1,
                TEXT.get(all.size() == 1 ? "why.exact" : "why.exact-several", candidate.factor.library()),
                alone);
    }

    private static boolean isBeside(Candidate one, Candidate other) {
        return one.factor.library().equals(other.factor.library());
    }

    /** A file that gives only one name may mean the process by it. */
    private static boolean isProduct(Candidate candidate, OpenLine meant) {
        return candidate.product.flow().id().equals(meant.flow())
                || candidate.flow.equals(Names.key(meant.product()))
                || meant.name().equals(meant.product())
                        && candidate.process.equals(Names.key(meant.name()))
                        && candidate.product.dataSet().outputs().get(0).flow().equals(candidate.product.flow());
    }

    private static boolean isProcess(Candidate candidate, OpenLine meant) {
        return (meant.name().equals(meant.product()) || candidate.process.equals(Names.key(meant.name())))
                && (meant.location().isEmpty()
                        || meant.location()
                                .equalsIgnoreCase(candidate.product.dataSet().region()));
    }

    /**
     * A treatment's factor is per unit of waste that is sent away, which ecoinvent writes as a negative input.
     * A negative input of any other product, such as sorted scrap, is a credit.
     */
    private static boolean hasSign(Candidate candidate, Entry line) {
        boolean waste = Category.of(line.type()) == Category.WASTE;
        return candidate.product.isTreatment()
                ? waste
                : !waste || OpenLine.of(line).filter(OpenLine::negated).isEmpty();
    }

    /** A waste that a mill lists among its products bears the burden of making it, which is not that of treating it. */
    private static boolean mayStandIn(Candidate candidate, Entry line) {
        return hasSign(candidate, line)
                && (Category.of(line.type()) != Category.WASTE
                        || candidate.product.isTreatment()
                        || candidate.words.stream().anyMatch(TREATING::contains));
    }

    /** Those that are the same thing, by how many words they share. */
    List<Offer> similar(OpenLine meant, Entry line) {
        var wanted = new ProductWords(meant);
        return wanted.key()
                .flatMap(word -> byWord.getOrDefault(word, List.of()).stream())
                .filter(candidate -> wanted.isLike(
                        candidate.product.flow().name().en(),
                        candidate.words,
                        candidate.product.dataSet().region()))
                .filter(candidate -> fits(candidate.factor, line) && mayStandIn(candidate, line))
                .sorted(Comparator.comparingDouble(candidate -> -wanted.likeness(candidate.words)))
                .limit(MOST_INEXACT)
                .map(candidate -> new Offer(candidate.factor, true, false, TEXT.get("why.similar")))
                .toList();
    }
}
