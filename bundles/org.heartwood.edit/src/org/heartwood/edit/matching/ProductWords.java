package org.heartwood.edit.matching;

import java.util.Collection;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.heartwood.conversion.OpenLine;

/** Judges by its words whether a name is for the thing that a model's line refers to. No proposal is better than a wrong one. */
final class ProductWords {
    private static final Pattern BETWEEN_WORDS = Pattern.compile("[^\\p{L}\\d]+");
    private static final Set<String> FILLERS =
            set("at for of in to from and with market group production plant cutoff freight");

    /** ecoinvent's words, with those of other databases. */
    private static final Map<String, String> SYNONYMS = Map.of(
            "lorry", "truck",
            "road", "truck",
            "sea", "ocean",
            "rail", "train",
            "voltage", "grid",
            "aluminium", "aluminum",
            "sulphur", "sulfur",
            "burned", "combusted",
            "burnt", "combusted");

    /** A product with one of these words is another thing than one without: a fuel or its burning, a truck or a pipeline. */
    private static final Set<String> TELLING =
            set("combusted truck train ocean barge pipeline aircraft refuse passenger"
                    + " liquid scrap stainless oxide ingot wire pipe");

    /** Ways of making a thing that decide its footprint. They may stand in the process's name alone. */
    private static final Set<String> ROUTES = set(
            "electrolysis pyrolysis gasification ccs recycled" + " wind photovoltaic solar hydro hydropower nuclear");

    private static final Pattern GRID =
            Pattern.compile("(?i)grid|voltage|national|average|electricity( footprint)?( \\d{4})?$");
    private static final List<String> TAP_WATER = List.of("tap", "water");
    private static final Set<String> WORLD = set("glo row");

    private final List<String> words;
    private final List<String> head;
    /** With those of its process. */
    private final List<String> said;

    private final String place;

    ProductWords(OpenLine meant) {
        words = of(meant.product());
        head = head(meant.product());
        said = of(meant.product() + " " + meant.name());
        place = meant.location().toLowerCase(Locale.ROOT);
    }

    private static Set<String> set(String words) {
        return Set.of(words.split(" "));
    }

    static List<String> of(String name) {
        return BETWEEN_WORDS
                .splitAsStream(name.toLowerCase(Locale.ROOT).replace("waste water", "wastewater"))
                .filter(word -> !word.isEmpty() && !FILLERS.contains(word))
                .map(word -> SYNONYMS.getOrDefault(word, word))
                .distinct()
                .toList();
    }

    /** The words before the first comma, which say what the thing is. */
    private static List<String> head(String name) {
        return of(name.replaceFirst("(?s),.*", ""));
    }

    /** A word that every similar name has; none if the name has no words. */
    Stream<String> key() {
        return head.stream().limit(1);
    }

    boolean isWater() {
        return head.equals(List.of("water")) || head.equals(TAP_WATER);
    }

    boolean isTapWater() {
        return isWater() && words.containsAll(TAP_WATER);
    }

    boolean isGridPower() {
        return head.equals(List.of("electricity")) && said.stream().noneMatch(ROUTES::contains);
    }

    /** Whether the name is that of a whole grid, and not of one kind of plant or one industry's supply. */
    static boolean isGrid(String name) {
        return GRID.matcher(name).find();
    }

    /** A line with no place may mean any grid, so it is in none. */
    boolean isIn(String region) {
        String other = region.toLowerCase(Locale.ROOT);
        return !place.isEmpty() && (other.equals(place) || WORLD.contains(place) && WORLD.contains(other));
    }

    /** For a database's product. Each name must have the other's head, so urea is no urea resin. */
    boolean isLike(String product, Set<String> withProcess, String region) {
        return withProcess.containsAll(head)
                && said.containsAll(head(product))
                && agrees(of(product), withProcess)
                && (!isGridPower() || isGrid(product) && (isIn(region) || withProcess.contains(place)));
    }

    /** For a built-in factor, whose name has no fixed order, and names a vehicle without the word "transport". */
    boolean isNamedBy(String name) {
        List<String> other = of(name);
        return (head.stream().allMatch(word -> other.contains(word) || word.equals("transport"))
                        || isShortFor(head(name)))
                && agrees(other, other);
    }

    /** "Corrugated box" is short for "corrugated board box". The last word says what the thing is. */
    private boolean isShortFor(List<String> other) {
        return other.size() > 1
                && head.containsAll(other)
                && other.get(other.size() - 1).equals(head.get(head.size() - 1));
    }

    /** The first and the last word of a longer name, as a factor may be called; empty for a short name. */
    Optional<String> shortened() {
        return head.size() > 2 ? Optional.of(head.get(0) + " " + head.get(head.size() - 1)) : Optional.empty();
    }

    /** What a waste consists of, in words to search by. */
    List<String> wasteMaterial() {
        return head.stream()
                .filter(word -> !word.equals("waste") && !word.equals("scrap"))
                .toList();
    }

    private boolean agrees(List<String> product, Collection<String> withProcess) {
        return TELLING.stream().allMatch(word -> words.contains(word) == product.contains(word))
                && ROUTES.stream().allMatch(word -> said.contains(word) == withProcess.contains(word))
                && !(words.contains("high") && product.contains("low")
                        || words.contains("low") && product.contains("high"));
    }

    /** From 0 to a half. */
    double likeness(Set<String> other) {
        return words.stream().filter(other::contains).count() / (double) (words.size() + other.size());
    }
}
