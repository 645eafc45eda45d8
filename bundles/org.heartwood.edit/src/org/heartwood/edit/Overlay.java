package org.heartwood.edit;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.model.Element;
import org.heartwood.model.Study;
import org.heartwood.model.Variant;
import org.heartwood.store.Fields;
import org.heartwood.store.Snapshot;

/**
 * A variant laid over the model, so that every page and edit works on it as on the base. After an edit, what differs
 * from the base is folded back into the variant's changes.
 */
final class Overlay {
    /** The study's own fields that a variant may change. The rest say what all variants are compared by, and who reports them. */
    private static final Set<Field> VARIED = EnumSet.of(Field.PRODUCT, Field.STAGES_LEFT_OUT);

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

    /** Whether a later base differs in what no variant can hold: the study's data, parameters, outputs, names or evidence. */
    boolean sharesOtherwise(Inventory later) {
        if (!later.study().equals(base.study()) || !later.parameters().equals(base.parameters())) {
            return true;
        }
        return later.processes().stream()
                        .anyMatch(process -> isShared(process.id())
                                && process.outputs().stream().anyMatch(output -> !isShared(output.id())))
                || later.entries().filter(entry -> isShared(entry.id())).anyMatch(now -> {
                    Entry was = baseEntries.get(now.id());
                    return !now.name().equals(was.name()) || !now.evidence().equals(was.evidence());
                });
    }

    void lay(Edits edits) throws Refusal {
        for (VariantEntry.Difference difference : Snapshot.variant(variant).differences()) {
            Element element = edits.element(difference.target());
            if (Fields.of(element).contains(difference.field())) {
                edits.put(element, difference.field(), difference.value());
            }
            if (difference.field() == Field.AMOUNT) {
                edits.put(element, Field.MONTHLY, "");
            }
        }
    }

    /** Puts the base's values back, and makes the variant's changes those that lead from them to {@code edited}. */
    void fold(Edits edits, Inventory edited) throws Refusal {
        List<VariantEntry.Difference> differences = new ArrayList<>();
        for (Entry now : edited.entries().toList()) {
            Entry was = isShared(now.id()) ? baseEntries.get(now.id()) : absentFromBase(edits, now);
            if (was == now) {
                continue;
            }
            Set<Field> fields = EnumSet.noneOf(Field.class);
            fields.addAll(now.fields().keySet());
            fields.addAll(was.fields().keySet());
            for (Field field : fields) {
                if (!now.get(field).equals(was.get(field))
                        && (now.type() != EntryType.STUDY || VARIED.contains(field))) {
                    edits.put(edits.element(now.id()), field, was.get(field));
                    // Another amount clears the months by itself.
                    if (field != Field.MONTHLY
                            || now.has(field)
                            || now.get(Field.AMOUNT).equals(was.get(Field.AMOUNT))) {
                        differences.add(new VariantEntry.Difference(now.id(), field, now.get(field)));
                    }
                }
            }
        }
        Variants.setChanges(edits, variant, differences);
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
