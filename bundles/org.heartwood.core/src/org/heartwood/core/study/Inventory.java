package org.heartwood.core.study;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.factor.Pin;
import org.heartwood.core.result.Finding;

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
        UnaryOperator<List<Entry>> apply = entries -> entries.stream()
                .map(entry -> chosen.applyTo(entry, byTarget))
                .filter(entry -> !entry.has(Field.OFF))
                .toList();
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
}
