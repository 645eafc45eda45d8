package org.heartwood.core.internal.review;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.heartwood.core.factor.Factor;
import org.heartwood.core.result.LineResult;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.quantity.Dimension;

/** The kinds of matter and of transport that a name tells of, by {@code kinds.csv}. Each name is read once. */
final class Kinds {
    /**
     * The factors are in kg CO2e per kg, or per t·km.
     *
     * @param families two kinds that share one may stand in for each other
     * @param lightest its least density, in kg/m³
     * @param densest its greatest
     */
    record Kind(
            Set<String> families,
            Pattern words,
            double least,
            double most,
            double typical,
            double lightest,
            double densest) {}

    private static final List<Kind> MATTERS = kinds("matter");
    private static final List<Kind> MODES = kinds("mode");
    private static final List<Kind> TYPES = kinds("type");

    static final Set<String> INORGANIC = Set.of("steel", "aluminium", "copper", "glass");

    /** Of one family with wood, since it is made from it. */
    static final Kind PAPER = in(MATTERS, "paper").get(0);

    /** What may follow the word for a matter without making the name that of something else. */
    private static final Pattern FORMS = Pattern.compile(
            "(?i)(?:合金|[板管材件片带卷条棒丝线皮膜粒料块方箱型帘席薄颗]|sheet|tube|pipe|profile|strip|wire|film|board|panel|part|alloy|box|shell|外?壳"
                    + "|mm|[sx\\d\\s\\p{P}×])*+");

    private static final Pattern TREATMENT = Words.words(
            "回收|再生|再?利用|填埋|焚烧|处[置理]|外售|[废屑]",
            "\\b(recycl\\w+|recover\\w+|reclaimed|avoided|landfill\\w*|incinerat\\w+|disposal|scrap|waste|sold|to|for)\\b");

    private static final Pattern REMAINS =
            Words.words("边角料?|余料|[渣泥]$", "\\b(offcuts?|trimmings?|shavings|residues?|sludge)\\b");

    private final Map<String, List<Kind>> matters = new HashMap<>();
    private final ByWording<Boolean> biomassFuels = new ByWording<>(
            Words::isBiomassFuel,
            Field.NAME,
            Field.MATERIAL,
            Field.FACTOR,
            Field.NOTE,
            Field.SUPPLIER,
            Field.CARBON_FRACTION);
    private final Map<Factor, List<Kind>> ofFactors = new IdentityHashMap<>();
    private final Map<String, List<Kind>> modes = new HashMap<>();

    static List<CSVRecord> table(String file) {
        CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
        try (InputStream in = Objects.requireNonNull(Kinds.class.getResourceAsStream(file));
                CSVParser parser = CSVParser.parse(in, StandardCharsets.UTF_8, format)) {
            return parser.getRecords();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    static double number(CSVRecord row, String column) {
        return row.get(column).isEmpty() ? Double.NaN : Double.parseDouble(row.get(column));
    }

    private static List<Kind> kinds(String group) {
        return table("kinds.csv").stream()
                .filter(row -> row.get("group").equals(group))
                .map(row -> new Kind(
                        Set.of(row.get("families").split(" ")),
                        Pattern.compile(row.get("words"), Pattern.CASE_INSENSITIVE),
                        number(row, "least"),
                        number(row, "most"),
                        number(row, "typical"),
                        number(row, "lightest"),
                        number(row, "densest")))
                .toList();
    }

    /** What a line is made of. A name that goes on to something unknown, such as a glass clip, tells nothing. */
    List<Kind> matter(Entry line) {
        return matter(line.has(Field.MATERIAL) ? line.get(Field.MATERIAL) : line.name());
    }

    /** What a line of waste is made of, if its name is a material and what is done with it. */
    List<Kind> ofWaste(Entry line) {
        return matter(TREATMENT.matcher(line.name()).replaceAll(""));
    }

    /** The same, or what it is the offcuts or the sludge of. */
    List<Kind> ofRemains(Entry line) {
        String name = REMAINS.matcher(Words.withoutRemarks(line.name())).replaceAll("");
        return matter(TREATMENT.matcher(name).replaceAll(""));
    }

    /** All that a line's name and its factor mention, if either tells what it is made of. */
    List<Kind> madeOf(LineResult goods) {
        Entry line = goods.line();
        List<Kind> ofFactor = goods.tabledFactor()
                .filter(factor -> !line.has(Field.PROXY))
                .map(this::matter)
                .orElse(List.of());
        return ofFactor.isEmpty()
                ? matter(line)
                : Stream.concat(
                                ofFactor.stream(),
                                matters.computeIfAbsent("\t" + line.name(), name -> in(MATTERS, name)).stream())
                        .toList();
    }

    /** Per declared unit. With no density, a volume weighs the most that its kind can. NaN if there is neither. */
    double mostKilograms(LineResult goods) {
        double kg = Balances.kilograms(goods);
        double cubicMetres = Double.isNaN(kg) ? Audit.amountIn(Dimension.VOLUME, goods) : Double.NaN;
        return Double.isNaN(cubicMetres) ? kg : cubicMetres * densest(goods);
    }

    /** In kg/m³. What is unknown may be as dense as osmium. */
    double densest(LineResult goods) {
        List<Kind> named = matter(goods.line());
        return (named.isEmpty() ? madeOf(goods) : named)
                .stream().mapToDouble(Kind::densest).max().orElse(Links.DENSEST);
    }

    private List<Kind> matter(String text) {
        return matters.computeIfAbsent(text, typed -> {
            String name = Words.withoutRemarks(typed);
            List<Kind> found = in(MATTERS, name);
            int end = found.stream()
                    .flatMap(kind -> kind.words.matcher(name).results())
                    .mapToInt(MatchResult::end)
                    .max()
                    .orElse(0);
            return FORMS.matcher(name.substring(end)).matches() ? found : List.of();
        });
    }

    /** Every matter that a factor's names mention. */
    List<Kind> matter(Factor factor) {
        return ofFactors.computeIfAbsent(
                factor,
                absent -> in(MATTERS, factor.name().zh() + " " + factor.name().en()));
    }

    /** A route is read for air freight alone, since addresses are full of roads. */
    List<Kind> mode(Entry trip) {
        List<Kind> named = modes.computeIfAbsent(trip.name(), name -> in(MODES, name));
        return !named.isEmpty()
                ? named
                : modes.computeIfAbsent(trip.get(Field.ROUTE), route -> in(MODES, route)).stream()
                        .filter(kind -> kind.families.contains("air"))
                        .toList();
    }

    /** For the types of line whose factor has a range per kg, whatever the name. */
    static List<Kind> of(EntryType type) {
        return TYPES.stream().filter(kind -> kind.families.contains(type.key())).toList();
    }

    boolean isBiomassFuel(Entry line) {
        return biomassFuels.of(line);
    }

    boolean is(String family, Entry line) {
        return matter(line).stream().anyMatch(kind -> kind.families.contains(family));
    }

    private static List<Kind> in(List<Kind> kinds, String name) {
        return kinds.stream().filter(kind -> kind.words.matcher(name).find()).toList();
    }

    /** Whether it is known, and is of these families alone. */
    static boolean areAll(List<Kind> kinds, Set<String> families) {
        return !kinds.isEmpty() && kinds.stream().allMatch(kind -> families.containsAll(kind.families));
    }

    /** Whether both are known, and have no family in common. */
    static boolean differ(List<Kind> some, List<Kind> others) {
        for (Kind one : some) {
            for (Kind other : others) {
                if (one == other || !Collections.disjoint(one.families, other.families)) {
                    return false;
                }
            }
        }
        return !some.isEmpty() && !others.isEmpty();
    }
}
