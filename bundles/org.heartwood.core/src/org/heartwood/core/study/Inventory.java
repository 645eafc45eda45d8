package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.annotation.Internal;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.impact.ImpactPins;
import org.heartwood.core.result.Finding;
import org.heartwood.core.text.Names;

/**
 * A whole study as it was typed, but for its diagram: a snapshot that any thread may read. It is the input of a calculation,
 * not the life-cycle inventory that results from one. Each line holds all its values, those that it takes from its flow too.
 *
 * @param parameters the study's and its processes'. One whose process is not among {@code processes} is dropped with it
 * @param origin where the entries' rows and columns are
 * @param findings what its reader found wrong or doubtful
 * @param furtherProducts the declared unit, description and report fields of each product but the one in {@code study}
 */
public record Inventory(
        Entry study,
        List<Entry> parameters,
        List<ProcessEntry> processes,
        List<VariantEntry> variants,
        List<Pin> pins,
        Origin origin,
        List<Finding> findings,
        List<Entry> furtherProducts,
        ReviewRecord review,
        @Internal ImpactPins impactPins) {

    public Inventory {
        parameters = inScope(parameters, processes);
        processes = List.copyOf(processes);
        variants = List.copyOf(variants);
        pins = List.copyOf(pins);
        findings = List.copyOf(findings);
        furtherProducts = List.copyOf(furtherProducts);
    }

    private static List<Entry> inScope(List<Entry> parameters, List<ProcessEntry> processes) {
        for (Entry scoped : parameters) {
            if (scoped.has(Field.PARAMETER_SCOPE)) {
                Set<String> ids = processes.stream().map(ProcessEntry::id).collect(Collectors.toSet());
                return parameters.stream()
                        .filter(each ->
                                !each.has(Field.PARAMETER_SCOPE) || ids.contains(each.get(Field.PARAMETER_SCOPE)))
                        .toList();
            }
        }
        return List.copyOf(parameters);
    }

    /** A study that has pinned no impact method. */
    public Inventory(
            Entry study,
            List<Entry> parameters,
            List<ProcessEntry> processes,
            List<VariantEntry> variants,
            List<Pin> pins,
            Origin origin,
            List<Finding> findings,
            List<Entry> furtherProducts,
            ReviewRecord review) {
        this(study, parameters, processes, variants, pins, origin, findings, furtherProducts, review, ImpactPins.NONE);
    }

    /** A study that has no review. */
    public Inventory(
            Entry study,
            List<Entry> parameters,
            List<ProcessEntry> processes,
            List<VariantEntry> variants,
            List<Pin> pins,
            Origin origin,
            List<Finding> findings,
            List<Entry> furtherProducts) {
        this(study, parameters, processes, variants, pins, origin, findings, furtherProducts, ReviewRecord.NONE);
    }

    /** A study of one product, which has no review. */
    public Inventory(
            Entry study,
            List<Entry> parameters,
            List<ProcessEntry> processes,
            List<VariantEntry> variants,
            List<Pin> pins,
            Origin origin,
            List<Finding> findings) {
        this(study, parameters, processes, variants, pins, origin, findings, List.of());
    }

    /** The study of the product with this output's id, with that product's own declared unit, description and report fields. */
    public Inventory ofProduct(String output) {
        if (study.get(Field.PRODUCT).equals(output)) {
            return this;
        }
        List<Entry> further = new ArrayList<>(furtherProducts);
        Optional<Entry> stored = further.stream()
                .filter(each -> each.get(Field.PRODUCT).equals(output))
                .findFirst();
        if (stored.isEmpty() && !study.has(Field.PRODUCT)) {
            // What the study says has been waiting for a product.
            return withStudy(Field.PRODUCT, output);
        }
        stored.ifPresent(further::remove);
        Entry chosen = study;
        Entry former = Entry.of("product-" + study.get(Field.PRODUCT), EntryType.FURTHER_PRODUCT, Map.of());
        for (Field field : EntryType.FURTHER_PRODUCT.fields()) {
            former = former.with(field, study.get(field));
            chosen = chosen.with(field, stored.isPresent() ? stored.get().get(field) : "");
        }
        if (former.has(Field.PRODUCT) && former.fields().size() > 1) {
            further.add(former);
        }
        return new Inventory(
                chosen.with(Field.PRODUCT, output),
                parameters,
                processes,
                variants,
                pins,
                origin,
                findings,
                further,
                review,
                impactPins);
    }

    /** The study as a variant has it, or as the base has it, without what is switched off. */
    public Inventory in(@Nullable VariantEntry variant) {
        VariantEntry chosen = variant == null ? new VariantEntry("", VariantEntry.BASE, List.of()) : variant;
        Map<String, List<VariantEntry.Difference>> byTarget =
                chosen.differences().stream().collect(Collectors.groupingBy(VariantEntry.Difference::target));
        UnaryOperator<List<Entry>> apply = entries -> {
            List<Entry> applied = new ArrayList<>(entries);
            if (!byTarget.isEmpty()) {
                applied.replaceAll(entry -> chosen.applyTo(entry, byTarget));
            }
            applied.removeIf(entry -> entry.has(Field.OFF));
            return applied;
        };
        List<ProcessEntry> changed = processes.stream()
                .map(process -> differs(process.entry(), byTarget.keySet())
                                || differ(process.outputs(), byTarget.keySet())
                                || differ(process.lines(), byTarget.keySet())
                        ? new ProcessEntry(
                                chosen.applyTo(process.entry(), byTarget),
                                apply.apply(process.outputs()),
                                apply.apply(process.lines()))
                        : process)
                .filter(process -> !process.entry().has(Field.OFF))
                .toList();
        return new Inventory(
                chosen.applyTo(study, byTarget),
                apply.apply(parameters),
                changed,
                variants,
                pins,
                origin,
                findings,
                furtherProducts,
                review,
                impactPins);
    }

    /** A process in which nothing differs keeps its record, by which the next calculation knows it. */
    private static boolean differ(List<Entry> entries, Set<String> targets) {
        for (Entry entry : entries) {
            if (differs(entry, targets)) {
                return true;
            }
        }
        return false;
    }

    private static boolean differs(Entry entry, Set<String> targets) {
        return entry.has(Field.OFF)
                || !targets.isEmpty() && (targets.contains(entry.id()) || differ(entry.legs(), targets));
    }

    public Inventory withStudy(Field field, String value) {
        return new Inventory(
                study.with(field, value),
                parameters,
                processes,
                variants,
                pins,
                origin,
                findings,
                furtherProducts,
                review,
                impactPins);
    }

    public Inventory withPins(List<Pin> newPins) {
        return new Inventory(
                study, parameters, processes, variants, newPins, origin, findings, furtherProducts, review, impactPins);
    }

    @Internal
    public Inventory withImpactPins(ImpactPins other) {
        return new Inventory(
                study, parameters, processes, variants, pins, origin, findings, furtherProducts, review, other);
    }

    @Internal
    public Inventory withReview(ReviewRecord other) {
        return new Inventory(
                study, parameters, processes, variants, pins, origin, findings, furtherProducts, other, impactPins);
    }

    /** The study with no process in a group. Its results are the same. */
    @Internal
    public Inventory withoutGroups() {
        return withProcesses(
                processes.stream().map(process -> process.inGroup("")).toList());
    }

    @Internal
    public Inventory withProcesses(List<ProcessEntry> others) {
        return new Inventory(
                study, parameters, others, variants, pins, origin, findings, furtherProducts, review, impactPins);
    }

    /** The variant of that name; null for the base, which is also what a blank means. */
    public @Nullable VariantEntry variant(String name) throws InputException {
        List<String> names = new ArrayList<>(List.of(VariantEntry.BASE));
        for (VariantEntry variant : variants) {
            if (Names.key(variant.name()).equals(Names.key(name))) {
                return variant;
            }
            names.add(variant.name());
        }
        if (name.isEmpty() || name.equalsIgnoreCase(VariantEntry.BASE)) {
            return null;
        }
        throw new InputException(TEXT.get("variant.unknown", name, names));
    }

    /** The study with some fields changed, without what is switched off. */
    public Inventory with(List<VariantEntry.Difference> differences) {
        return in(new VariantEntry("", "", differences));
    }

    /** The study, its parameters, and each process with its outputs, lines and legs. */
    public Stream<Entry> entries() {
        return Stream.of(
                        Stream.of(study),
                        parameters.stream(),
                        processes.stream()
                                .flatMap(process ->
                                        Stream.of(List.of(process.entry()), process.outputs(), process.lines()))
                                .flatMap(List::stream))
                .flatMap(entries -> entries)
                .flatMap(entry -> Stream.concat(Stream.of(entry), entry.legs().stream()));
    }

    /**
     * The one of its {@link #entries} that has this id. It searches them in turn, so put them in a map to look up many.
     *
     * @since 1.1
     */
    public Optional<Entry> entry(String id) {
        return entries().filter(entry -> entry.id().equals(id)).findFirst();
    }

    /** The attached documents, the products' pictures and the logo, each once. */
    public List<Evidence> documents() {
        return Stream.concat(
                        entries().flatMap(entry -> entry.evidence().stream()),
                        Stream.concat(Stream.of(study), furtherProducts.stream())
                                .flatMap(product -> Stream.of(image(product, Field.PICTURE), image(product, Field.LOGO))
                                        .flatMap(Optional::stream)))
                .filter(Evidence::isAttached)
                .distinct()
                .toList();
    }

    public Optional<Evidence> picture() {
        return image(study, Field.PICTURE);
    }

    @Internal
    public Optional<Evidence> logo() {
        return image(study, Field.LOGO);
    }

    private static Optional<Evidence> image(Entry product, Field field) {
        return Optional.of(product.get(field))
                .filter(name -> !name.isEmpty())
                .map(name -> new Evidence(name, name.matches("[0-9a-f]{64}(\\..*)?") ? name.substring(0, 64) : ""));
    }
}
