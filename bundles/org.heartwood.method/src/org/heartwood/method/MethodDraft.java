package org.heartwood.method;

import static org.heartwood.method.MethodMessages.TEXT;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.heartwood.core.InputException;
import org.heartwood.core.impact.CharacterisationFactor.Direction;
import org.heartwood.core.impact.ElementaryFlow;
import org.heartwood.core.impact.FlowUnits;
import org.heartwood.core.impact.Indicator;
import org.heartwood.core.impact.Weighting;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;

/** A method as the readers gather it. */
final class MethodDraft {

    private static final int MOST_NAMED = 3;

    /** Its files do not name the method. These indicators, climate change and ecotoxicity, are new in that edition. */
    private static final List<String> EF_31 =
            List.of("6209b35f-9447-40b5-b68c-a1099e3674a0", "05316e7a-b254-4bea-9cf0-6bf33eb5c630");

    private static final Map<String, String> CHINESE = new HashMap<>();

    static {
        Table.readOwn(
                "categories.csv",
                row -> Arrays.stream(row.get(1).split("\\|")).forEach(key -> CHINESE.put(key, row.get(0))));
    }

    /** An indicator with its factors. */
    static final class Category {
        final String id;
        final Indicator indicator;
        final Map<Place, Stated> factors = new LinkedHashMap<>();

        private Category(String id, Indicator indicator) {
            this.id = id;
            this.indicator = indicator;
        }
    }

    /** What a factor is for. */
    record Place(String flow, String location) {}

    /** A factor, per unit of the listed flow that goes in its direction. */
    record Stated(double value, Direction direction) {
        double perOutput() {
            return direction == Direction.INPUT ? -value : value;
        }
    }

    final List<Category> categories = new ArrayList<>();
    final Map<String, ElementaryFlow> flows = new LinkedHashMap<>();
    final WeightingSets weightings = new WeightingSets();
    private final Map<String, Set<String>> notes = new LinkedHashMap<>();
    private final Map<String, String> units = new HashMap<>();

    /** The flows that have lost a factor to its unit. */
    private final Set<String> unconverted = new HashSet<>();

    private String name = "";
    private String version = "";
    private String credit = "";

    /** Of several files, the first that states each counts. */
    void describe(String called, String edition, String owner) {
        name = name.isEmpty() ? called.strip() : name;
        version = version.isEmpty() ? edition.strip() : version;
        credit = credit.isEmpty() ? owner.strip() : credit;
    }

    /** Notes of one kind become one sentence, which counts their subjects and names the first few. */
    void note(String kind, String subject) {
        notes.computeIfAbsent(kind, unused -> new LinkedHashSet<>()).add(subject);
    }

    static String key(String name) {
        String key = name.toLowerCase(Locale.ROOT)
                .replaceAll("[^\\p{L}\\p{N}]+", "-")
                .replaceAll("^-|-$", "");
        return key.isEmpty() ? "indicator" : key;
    }

    /** Mends the names that EF's files misspell. */
    private static String readable(String name) {
        return name.replaceFirst("(?i)^EF-particulate Matter$", "Particulate matter")
                .replaceFirst("[_-]((?:in)?organics|metals)$", " ($1)");
    }

    /** A new one, unless there is one with that id. The key is made unique. */
    Category category(String id, String key, Message.Bilingual called, String unit) {
        for (Category each : categories) {
            if (!id.isEmpty() && each.id.equalsIgnoreCase(id)) {
                return each;
            }
        }
        List<String> taken = categories.stream()
                .map(each -> Names.keyword(each.indicator.key()))
                .toList();
        String free = key;
        for (int n = 2; taken.contains(Names.keyword(free)); n++) {
            free = key + "-" + n;
        }
        String english = called.en().isBlank() ? free : readable(called.en());
        String chinese = called.zh().equals(called.en()) ? CHINESE.getOrDefault(key, english) : called.zh();
        var category = new Category(
                id,
                new Indicator(
                        "",
                        free,
                        new Message.Bilingual(chinese, english),
                        unit.strip().replaceFirst("(?i)[- ]equivalents?\\b", " eq")));
        categories.add(category);
        return category;
    }

    Category category(String id, String called, String unit) {
        return category(id, key(called), new Message.Bilingual(called, called), unit);
    }

    /** By its id, or else by its key or name. */
    Optional<Category> find(String id, String called) {
        return categories.stream()
                .filter(each -> !id.isEmpty() && each.id.equalsIgnoreCase(id))
                .findFirst()
                .or(() -> categories.stream()
                        .filter(each -> (id.isEmpty() || each.id.isEmpty())
                                && Names.spellings(each.indicator.key(), each.indicator.name())
                                        .contains(Names.keyword(readable(called))))
                        .findFirst());
    }

    /** Lists a flow, and gives it as it is listed. One without an id gets one that is the same at every import. */
    ElementaryFlow flow(String id, Message.Bilingual called, String cas, String compartment, String unit) {
        String number = Substance.cas(cas);
        String key = id.isBlank()
                ? FederalFlows.id(String.join("/", "heartwood", called.en(), number, compartment))
                : id.strip().toLowerCase(Locale.ROOT);
        ElementaryFlow known = flows.get(key);
        if (known == null) {
            // A file without ids may give one substance per g here and per kg there, yet it stays one substance.
            String usual = id.isBlank() ? units.computeIfAbsent(called.en(), first -> unit) : unit;
            known = new ElementaryFlow(
                    key,
                    called.en().isBlank() ? new Message.Bilingual(key, key) : called,
                    number,
                    compartment,
                    Double.isNaN(FlowUnits.ratio(unit, usual)) ? unit : usual);
        } else {
            // A flow list completes what a factor says of its flow.
            known = new ElementaryFlow(
                    key,
                    known.name(),
                    known.cas().isEmpty() ? number : known.cas(),
                    compartment.endsWith(known.compartment()) ? compartment : known.compartment(),
                    known.unit());
        }
        flows.put(key, known);
        return known;
    }

    static Direction usual(ElementaryFlow flow) {
        return flow.isResource() ? Direction.INPUT : Direction.OUTPUT;
    }

    /** Takes a factor per {@code unit} of a listed flow. Of two for one place the first counts. False if the second differs from it. */
    boolean factor(
            Category category, ElementaryFlow flow, String location, String unit, double value, Direction direction) {
        var stated = new Stated(value * FlowUnits.ratio(flow.unit(), unit, flow), direction);
        if (!Double.isFinite(stated.value)) {
            note("unit", flow.name().en());
            unconverted.add(flow.id());
            return true;
        }
        Stated earlier = category.factors.putIfAbsent(
                new Place(flow.id(), location.strip().toUpperCase(Locale.ROOT)), stated);
        if (earlier != null && earlier.perOutput() != stated.perOutput()) {
            note("twice", flow.name().en());
            return false;
        }
        return true;
    }

    /** Starts from an imported method. Its weights are taken only if no others will be read. */
    void load(MethodTables stored, boolean withWeights) throws InputException {
        MethodTables.About about = stored.about.get();
        describe(
                about.name().in(Locale.ENGLISH), about.version(), about.credit().in(Locale.ENGLISH));
        MethodTables.Head head = stored.head.get();
        for (Indicator each : head.indicators()) {
            var called = new Message.Bilingual(
                    each.name().in(Locale.CHINESE), each.name().in(Locale.ENGLISH));
            String key = each.key();
            category(head.ids().get(categories.size()), key, called, each.unit());
            for (Weighting set : withWeights ? head.weightings() : List.<Weighting>of()) {
                weightings.add(
                        set.name(),
                        key,
                        set.references().getOrDefault(key, Double.NaN),
                        set.weights().getOrDefault(key, Double.NaN),
                        set.unit());
            }
        }
        for (Substance substance : stored.flows.source.get().substances()) {
            IntStream.range(0, substance.compartments().size())
                    .mapToObj(substance.flows())
                    .forEach(flow -> flows.put(flow.id(), flow));
        }
        stored.rows
                .get()
                .ofFlows()
                .forEach((flow, rows) -> rows.forEach(row -> categories
                        .get(row.indicator())
                        .factors
                        .put(new Place(flow, row.location()), new Stated(row.value(), row.direction()))));
    }

    /** A listed flow counts as zero where it has no factor. That must not pass unsaid where the file meant it to have one. */
    private void guardAgainstFalseZeros() {
        for (Category category : categories) {
            for (Place place : category.factors.keySet()) {
                unconverted.remove(place.flow);
                if (!place.location.isEmpty()
                        && Stream.of("", "GLO")
                                .noneMatch(any -> category.factors.containsKey(new Place(place.flow, any)))) {
                    note("regional", flows.get(place.flow).name().en());
                }
            }
        }
        flows.keySet().removeAll(unconverted);
    }

    /** In a set that normalises, a weight without its reference would be applied to a result in another unit. */
    void dropWeightsWithoutReference() {
        weightings.dropWithoutReference().forEach(key -> note("unnormalised", key));
    }

    /** An indicator without factors would show as zero for everything, so it is left out. A method of weights alone can only be looked at. */
    MethodImport finish(String id, String otherwise, List<Path> files, List<Message> formats, Path target)
            throws InputException {
        List<String> sources =
                files.stream().map(file -> String.valueOf(file.getFileName())).toList();
        List<Message> said = new ArrayList<>();
        if (categories.stream().anyMatch(each -> !each.factors.isEmpty())) {
            categories.stream()
                    .filter(each -> each.factors.isEmpty())
                    .forEach(each -> note("empty", each.indicator.name().in(Locale.ENGLISH)));
            categories.removeIf(each -> each.factors.isEmpty());
        } else if (weightings.all().isEmpty()) {
            throw new InputException(TEXT.get("method.empty", sources));
        } else {
            said.add(TEXT.get("method.weights-only", id));
        }
        guardAgainstFalseZeros();
        Set<String> names = new HashSet<>();
        categories.stream()
                .map(each -> each.indicator.name().in(Locale.ENGLISH))
                .filter(called -> !names.add(Names.key(called)))
                .forEach(called -> note("namesake", called));
        boolean isEf = categories.stream().map(each -> each.id).toList().containsAll(EF_31);
        describe(isEf ? "Environmental Footprint 3.1" : otherwise, "", String.join(", ", sources));
        List<Indicator> indicators = categories.stream()
                .map(each -> new Indicator(id, each.indicator.key(), each.indicator.name(), each.indicator.unit()))
                .toList();
        indicators.stream()
                .filter(each -> each.main(indicators).isPresent())
                .forEach(each -> note("subsidiary", each.name().in(Locale.ENGLISH)));
        notes.forEach((kind, subjects) -> said.add(TEXT.get(
                "note." + kind,
                subjects.size(),
                subjects.stream()
                        .limit(MOST_NAMED)
                        .map(subject -> TEXT.get("quoted", subject))
                        .toList())));
        int factors = categories.stream().mapToInt(each -> each.factors.size()).sum();
        return new MethodImport(
                new MethodImport.Summary(id, Message.of(name), formats, indicators, flows.size(), factors, said),
                target,
                MethodArchive.write(this, name, version, credit));
    }
}
