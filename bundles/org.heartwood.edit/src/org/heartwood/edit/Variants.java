package org.heartwood.edit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Section;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.core.text.Message;
import org.heartwood.core.text.Names;
import org.heartwood.model.Change;
import org.heartwood.model.Element;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.model.SwitchChange;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.Variant;
import org.heartwood.store.Fields;
import org.heartwood.store.Snapshot;
import org.heartwood.store.StudyMaker;

/** Edits to a study's list of variants. They are made on the base. */
public final class Variants {
    private Variants() {}

    /** A new variant that starts as the base or, if {@code copied} is a variant's id, as that one. Returns its id. */
    public static String add(Edits edits, String name, String copied) throws Refusal {
        Variant variant = ModelFactory.eINSTANCE.createVariant();
        variant.setId(edits.newId());
        edits.adopt(variant);
        edits.study.getVariants().add(variant);
        rename(edits, variant.getId(), name);
        if (!copied.isEmpty()) {
            setChanges(edits, variant, Snapshot.variant(variant(edits, copied)).differences());
        }
        return variant.getId();
    }

    /** Why a variant cannot have the name, if it cannot. */
    public static Optional<Message> objection(Study study, String id, String name) {
        boolean taken = Stream.concat(
                        Stream.of(VariantEntry.BASE, Refusal.TEXT.get("base").in(Locale.CHINESE)),
                        study.getVariants().stream()
                                .filter(other -> !other.getId().equals(id))
                                .map(other -> Fields.get(other, Field.NAME)))
                .anyMatch(other -> Names.key(other).equals(Names.key(name)));
        return Names.key(name).isEmpty()
                ? Optional.of(Refusal.TEXT.get("variant-unnamed"))
                : taken ? Optional.of(Refusal.TEXT.get("variant-taken", name)) : Optional.empty();
    }

    public static void rename(Edits edits, String id, String name) throws Refusal {
        Optional<Message> objection = objection(edits.study, id, name);
        if (objection.isPresent()) {
            throw new Refusal(objection.get());
        }
        edits.put(variant(edits, id), Field.NAME, name.strip());
    }

    /** What only this variant had goes with it. */
    public static void delete(Edits edits, String id) throws Refusal {
        edits.delete(Stream.concat(
                        switchedOnOnlyBy(edits.study, variant(edits, id)).stream()
                                .map(Element::getId),
                        Stream.of(id))
                .toList());
    }

    /** Gives some fields of an element the base's values again. What only this variant has is deleted if its switch is among them. */
    public static void revert(Edits edits, String variantId, String id, Collection<Field> fields) throws Refusal {
        Variant variant = variant(edits, variantId);
        if (fields.contains(Field.OFF) && switchedOnOnlyBy(edits.study, variant).contains(edits.element(id))) {
            edits.delete(List.of(id));
            return;
        }
        Set<Field> reverted = new HashSet<>(fields);
        // Setting either of a pair has cleared the other.
        for (Set<Field> pair : List.of(Set.of(Field.FACTOR, Field.PROVIDER), Set.of(Field.AMOUNT, Field.MONTHLY))) {
            if (!Collections.disjoint(pair, fields)) {
                reverted.addAll(pair);
            }
        }
        setChanges(
                edits,
                variant,
                Snapshot.variant(variant).differences().stream()
                        .filter(each -> !each.target().equals(id) || !reverted.contains(each.field()))
                        .toList());
    }

    /** Takes back one difference, and leaves those of the element's other plug-in fields. */
    public static void revert(Edits edits, String variantId, VariantEntry.Difference difference) throws Refusal {
        if (difference.field().section() != Section.PLUGINS) {
            revert(edits, variantId, difference.target(), List.of(difference.field()));
            return;
        }
        Variant variant = variant(edits, variantId);
        setChanges(
                edits,
                variant,
                Snapshot.variant(variant).differences().stream()
                        .filter(each -> !each.equals(difference))
                        .toList());
    }

    /** Gives an element an amount of its own in a variant. A blank, or the base's amount, makes it follow the base. */
    public static void setAmount(Edits edits, String variantId, String id, String text) throws Refusal {
        revert(edits, variantId, id, List.of(Field.AMOUNT));
        if (!text.isBlank() && !text.strip().equals(Fields.get(edits.element(id), Field.AMOUNT))) {
            variant(edits, variantId)
                    .getChanges()
                    .add(StudyMaker.change(new VariantEntry.Difference(id, Field.AMOUNT, text.strip()), edits::find));
        }
    }

    /** A variant cannot delete what the base has, so it does without it. */
    static void leaveOut(Edits edits, Element element) throws Refusal {
        if (element instanceof TransportLeg) {
            Fields.of(element).forEach(field -> edits.put(element, field, field == Field.DISTANCE ? "0" : ""));
        } else if (element instanceof OutputExchange) {
            edits.put(element, Field.MONTHLY, "");
            edits.put(element, Field.AMOUNT, "0");
        } else if (element instanceof Parameter) {
            throw new Refusal("base-only");
        } else if (element instanceof UnitProcess || element instanceof LineExchange) {
            edits.set(element.getId(), Field.OFF, Field.YES);
        }
    }

    static List<Element> switchedOnOnlyBy(Study study, Variant variant) {
        List<Element> elements = new ArrayList<>(switchedOn(variant));
        study.getVariants().stream()
                .filter(other -> other != variant)
                .forEach(other -> elements.removeAll(switchedOn(other)));
        elements.removeIf(element -> Fields.get(element, Field.OFF).isEmpty());
        return elements;
    }

    private static List<Element> switchedOn(Variant variant) {
        return variant.getChanges().stream()
                .filter(change -> change instanceof SwitchChange toggle && !toggle.isOff())
                .map(Change::getTarget)
                .toList();
    }

    static void setChanges(Edits edits, Variant variant, List<VariantEntry.Difference> differences) {
        if (!Snapshot.variant(variant).differences().equals(differences)) {
            variant.getChanges().clear();
            differences.forEach(difference -> variant.getChanges().add(StudyMaker.change(difference, edits::find)));
        }
    }

    private static Variant variant(Edits edits, String id) throws Refusal {
        return (Variant) edits.element(id);
    }
}
