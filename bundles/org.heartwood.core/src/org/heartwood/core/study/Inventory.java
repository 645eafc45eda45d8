package org.heartwood.core.study;

import static org.heartwood.core.internal.CoreMessages.TEXT;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.InputException;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.result.Finding;
import org.heartwood.core.text.Names;

/**
 * A whole study but for its diagram: a snapshot that any thread may read.
 *
 * @param origin where the entries' rows and columns are
 * @param findings what its reader found wrong or doubtful
 */
public record Inventory(
        Entry study,
        List<Entry> parameters,
        List<ProcessEntry> processes,
        List<VariantEntry> variants,
        List<Pin> pins,
        Origin origin,
        List<Finding> findings) {

    public Inventory {
        parameters = List.copyOf(parameters);
        processes = List.copyOf(processes);
        variants = List.copyOf(variants);
        pins = List.copyOf(pins);
        findings = List.copyOf(findings);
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
                .map(process -> new ProcessEntry(
                        chosen.applyTo(process.entry(), byTarget),
                        apply.apply(process.outputs()),
                        apply.apply(process.lines())))
                .filter(process -> !process.entry().has(Field.OFF))
                .toList();
        return new Inventory(
                chosen.applyTo(study, byTarget), apply.apply(parameters), changed, variants, pins, origin, findings);
    }

    public Inventory withStudy(Field field, String value) {
        return new Inventory(study.with(field, value), parameters, processes, variants, pins, origin, findings);
    }

    public Inventory withPins(List<Pin> newPins) {
        return new Inventory(study, parameters, processes, variants, newPins, origin, findings);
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

    /** The attached documents and the product's picture, each once. */
    public List<Evidence> documents() {
        return Stream.concat(entries().flatMap(entry -> entry.evidence().stream()), picture().stream())
                .filter(evidence -> !evidence.sha256().isEmpty())
                .distinct()
                .toList();
    }

    public Optional<Evidence> picture() {
        return Optional.of(study.get(Field.PICTURE))
                .filter(name -> !name.isEmpty())
                .map(name -> new Evidence(name, name.replaceFirst("\\..*", "")));
    }
}
