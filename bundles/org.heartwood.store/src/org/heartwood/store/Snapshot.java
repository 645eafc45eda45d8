package org.heartwood.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.eclipse.jdt.annotation.NonNull;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Evidence;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.model.Change;
import org.heartwood.model.Element;
import org.heartwood.model.ModelPackage;
import org.heartwood.model.ProviderChange;
import org.heartwood.model.Study;
import org.heartwood.model.SwitchChange;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.ValueChange;
import org.heartwood.model.Variant;

/** Copies the model into records. EMF is not thread-safe, so this runs on the thread that edits the study. */
public final class Snapshot {
    private Snapshot() {}

    public static Inventory of(Study study, String file) {
        return of(study, file, Snapshot::process);
    }

    /** With the processes copied by the given function, which may know some of them already. */
    public static Inventory of(Study study, String file, Function<UnitProcess, ProcessEntry> process) {
        return new Inventory(
                entry(study),
                entries(study.getParameters()),
                study.getSystem().getProcesses().stream().map(process).toList(),
                study.getVariants().stream().map(Snapshot::variant).toList(),
                Pins.read(study),
                new Origin(file, Map.of()),
                List.of(),
                entries(study.getFurtherProducts()),
                Reviews.read(study),
                PinnedScoring.read(study));
    }

    /** What a model that is made of the study would give back, without the making: its rows and its reader's findings are gone. */
    public static Inventory of(Inventory study, String file) {
        return new Inventory(
                stored(study.study()),
                stored(study.parameters()),
                study.processes().stream()
                        .map(process -> new ProcessEntry(
                                stored(process.entry()), stored(process.outputs()), stored(process.lines())))
                        .toList(),
                study.variants().stream().map(Snapshot::stored).toList(),
                study.pins(),
                new Origin(file, Map.of()),
                List.of(),
                stored(study.furtherProducts()),
                study.review(),
                study.impactPins());
    }

    private static List<Entry> stored(List<Entry> entries) {
        if (entries.isEmpty()) {
            return entries;
        }
        List<Entry> stored = new ArrayList<>(entries);
        stored.replaceAll(Snapshot::stored);
        return stored;
    }

    private static Entry stored(Entry entry) {
        return new Entry(
                entry.id(),
                entry.type(),
                storable(entry.fields()),
                stored(entry.legs()),
                entry.evidence().isEmpty()
                        ? List.of()
                        : entry.evidence().stream()
                                .map(each -> new Evidence(OwnValues.storable(each.name()), each.sha256()))
                                .toList(),
                storable(entry.properties()),
                0);
    }

    /** The same map, unless a text has to change. */
    private static <K extends @NonNull Object> Map<K, String> storable(Map<K, String> texts) {
        Map<K, String> changed = new HashMap<>();
        texts.forEach((key, text) -> {
            String stored = OwnValues.storable(text);
            if (!stored.equals(text)) {
                changed.put(key, stored);
            }
        });
        if (changed.isEmpty()) {
            return texts;
        }
        texts.forEach(changed::putIfAbsent);
        return changed;
    }

    private static VariantEntry stored(VariantEntry variant) {
        return new VariantEntry(
                variant.id(),
                OwnValues.storable(variant.name()),
                variant.differences().stream()
                        .map(change -> new VariantEntry.Difference(
                                change.target(), change.field(), OwnValues.storable(change.value())))
                        .toList(),
                storable(variant.fields()));
    }

    public static ProcessEntry process(UnitProcess process) {
        return new ProcessEntry(entry(process), entries(process.getOutputs()), entries(process.getLines()));
    }

    public static Entry entry(Element element) {
        Map<String, String> properties = new HashMap<>();
        for (var property : Elements.properties(element)) {
            if (!FlowHints.is(property)) {
                properties.put(text(property.getKey()), text(property.getValue()));
            }
        }
        List<Evidence> evidence = Elements.amount(element)
                .filter(amount -> amount.eIsSet(ModelPackage.eINSTANCE.getAmount_Evidence()))
                .map(amount -> amount.getEvidence().stream()
                        .map(stored -> new Evidence(text(stored.getName()), text(stored.getSha256())))
                        .toList())
                .orElse(List.of());
        return new Entry(
                element.getId(),
                Elements.type(element),
                Fields.all(element),
                entries(Haulage.legs(element)),
                evidence,
                properties.isEmpty() ? Map.of() : properties,
                0);
    }

    static String text(@Nullable String stored) {
        return stored == null ? "" : stored;
    }

    private static List<Entry> entries(List<? extends Element> elements) {
        return elements.isEmpty()
                ? List.of()
                : elements.stream().map(Snapshot::entry).toList();
    }

    public static VariantEntry variant(Variant variant) {
        Map<Field, String> advice = Fields.all(variant);
        advice.keySet().retainAll(Section.ADVICE.fields());
        return new VariantEntry(
                variant.getId(),
                text(variant.getName()),
                variant.getChanges().stream().map(Snapshot::difference).toList(),
                advice);
    }

    private static VariantEntry.Difference difference(Change change) {
        String target = change.getTarget().getId();
        if (change instanceof ProviderChange link) {
            return new VariantEntry.Difference(
                    target,
                    Field.PROVIDER,
                    link.getProvider() == null ? "" : link.getProvider().getId());
        }
        if (change instanceof SwitchChange toggle) {
            return new VariantEntry.Difference(target, Field.OFF, toggle.isOff() ? Field.YES : "");
        }
        var value = (ValueChange) change;
        return new VariantEntry.Difference(
                target,
                Field.parse(text(value.getField()))
                        .orElseThrow(() -> new IllegalArgumentException("\"" + value.getField() + "\"")),
                text(value.getValue()));
    }
}
