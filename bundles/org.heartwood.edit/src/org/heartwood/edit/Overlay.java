package org.heartwood.edit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.heartwood.core.packed.PackedValues;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.study.VariantEntry.Difference;
import org.heartwood.model.Element;
import org.heartwood.model.Study;
import org.heartwood.model.Variant;
import org.heartwood.store.Snapshot;

/**
 * A variant laid over the model, so that every page and edit works on it as on the base. After an edit, what differs
 * from the base is folded back into the variant's changes.
 *
 * <p>Say the base has 10 kg of board and 5 kWh, and the variant's one change is "board: 8". Laid over, the model holds 8 and 5.
 * The user types 4 kWh. Folding compares 8 and 4 with the base, writes 10 and 5 back, and leaves the variant with two
 * changes. A line that the user adds stays in the base, switched off, and the variant switches it on.
 */
final class Overlay {
    /** The study's own fields that a variant may change. The rest say what all variants are compared by, and who reports them. */
    private static final Set<Field> VARIED = EnumSet.of(
            Field.PRODUCT,
            Field.STAGES_LEFT_OUT,
            Field.RECYCLING_METHOD,
            Field.PLUGIN_VALUES,
            Field.PRODUCT_PLUGIN_VALUES);

    private final Variant variant;
    private final Inventory base;
    private final Map<String, Entry> baseEntries = new HashMap<>();

    /** The lines and processes that this variant alone switches on, with their parts. They are edited in place. */
    private final Set<String> own = new HashSet<>();

    /** {@code base} is the study as it is now, with no variant laid over it. */
    Overlay(Study study, Variant variant, Inventory base) {
        this.variant = variant;
        this.base = base;
        base.entries().forEach(entry -> baseEntries.put(entry.id(), entry));
        for (Element element : Variants.switchedOnOnlyBy(study, variant)) {
            own.add(element.getId());
            element.eAllContents().forEachRemaining(part -> {
                if (part instanceof Element inner) {
                    own.add(inner.getId());
                }
            });
        }
    }

    Inventory base() {
        return base;
    }

    /** Whether the base, or another variant, has the element too. */
    boolean isShared(String id) {
        return baseEntries.containsKey(id) && !own.contains(id);
    }

    /** What the base has in a field. */
    String inBase(String id, Field field) {
        return baseEntries.containsKey(id) ? baseEntries.get(id).get(field) : "";
    }

    /** Whether a later base differs in what no variant can hold: the study's data, parameters, outputs, names, groups or evidence. */
    boolean sharesOtherwise(Inventory later) {
        if (!later.study().equals(base.study()) || !later.parameters().equals(base.parameters())) {
            return true;
        }
        return later.processes().stream()
                        .anyMatch(process -> isShared(process.id())
                                && process.outputs().stream().anyMatch(output -> !isShared(output.id())))
                || later.entries().filter(entry -> isShared(entry.id())).anyMatch(now -> {
                    Entry was = baseEntries.get(now.id());
                    return !now.name().equals(was.name())
                            || !now.get(Field.GROUP).equals(was.get(Field.GROUP))
                            || !now.evidence().equals(was.evidence());
                });
    }

    /** Gives the model the values that the calculation sees in this variant. */
    void lay(Edits edits) throws Refusal {
        Map<String, List<Difference>> byTarget = Snapshot.variant(variant).differences().stream()
                .collect(Collectors.groupingBy(Difference::target, LinkedHashMap::new, Collectors.toList()));
        for (var target : byTarget.entrySet()) {
            edits.assign(VariantEntry.apply(Snapshot.entry(edits.element(target.getKey())), target.getValue()));
        }
    }

    /** Puts the base's values back, and makes the variant's changes those that lead from them to {@code edited}. */
    void fold(Edits edits, Inventory edited) throws Refusal {
        List<Difference> differences = new ArrayList<>();
        for (Entry now : edited.entries().toList()) {
            Entry was = isShared(now.id()) ? baseEntries.get(now.id()) : absentFromBase(edits, now);
            if (now.type() == EntryType.STUDY) {
                was = withSharedFieldsOf(now, was);
            } else if (now.type() == EntryType.PROCESS) {
                // All variants share the groups.
                was = was.with(Field.GROUP, now.get(Field.GROUP));
            }
            if (!was.fields().equals(now.fields())) {
                edits.assign(was);
                differences.addAll(between(was, now));
            }
        }
        Variants.setChanges(edits, variant, differences);
    }

    private static Entry withSharedFieldsOf(Entry edited, Entry study) {
        Entry base = edited;
        for (Field field : VARIED) {
            base = base.with(field, study.get(field));
        }
        return base;
    }

    /** None for a field that an earlier difference has changed along with its own, as an amount clears the months. */
    private static List<Difference> between(Entry was, Entry now) {
        List<Difference> differences = new ArrayList<>();
        Entry reached = was;
        while (!reached.fields().equals(now.fields())) {
            Entry sofar = reached;
            Field next = Stream.of(Field.values())
                    .filter(field -> !sofar.get(field).equals(now.get(field)))
                    .findFirst()
                    .orElseThrow();
            List<String> values = next.section() == Section.PLUGINS
                    ? PackedValues.changes(sofar.get(next), now.get(next))
                    : List.of(now.get(next));
            values.forEach(value -> differences.add(new Difference(now.id(), next, value)));
            reached = VariantEntry.apply(was, differences);
        }
        return differences;
    }

    /** An entry as the base must hold it, so that it changes nothing there. */
    private Entry absentFromBase(Edits edits, Entry entry) throws Refusal {
        Element element = edits.element(entry.id());
        boolean inSharedPart = element.eContainer() instanceof Element parent && isShared(parent.getId());
        if (entry.type() == EntryType.PROCESS || entry.type().isLine() && inSharedPart) {
            return entry.with(Field.OFF, Field.YES);
        }
        if (!inSharedPart || entry.type() == EntryType.PARAMETER) {
            return entry;
        }
        // Legs and outputs cannot be switched off. A leg of no length and a co-product of no amount come to the same.
        if (entry.type() == EntryType.LEG) {
            return Entry.of(entry.id(), EntryType.LEG, Map.of(Field.DISTANCE, "0"));
        }
        boolean byPercentages = edits.process(entry.id()).getOutputs().stream()
                .anyMatch(
                        other -> !inBase(other.getId(), Field.ALLOCATION_SHARE).isEmpty());
        return entry.with(Field.AMOUNT, "0")
                .with(Field.MONTHLY, "")
                .with(Field.ALLOCATION_QUANTITY, "")
                .with(Field.ALLOCATION_SHARE, byPercentages ? "0" : "");
    }
}
