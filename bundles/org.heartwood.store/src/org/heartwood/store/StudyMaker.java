package org.heartwood.store;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.model.Change;
import org.heartwood.model.Element;
import org.heartwood.model.FurtherProduct;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.Parameter;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.ProductSystem;
import org.heartwood.model.ProviderChange;
import org.heartwood.model.Study;
import org.heartwood.model.SwitchChange;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.ValueChange;
import org.heartwood.model.Variant;

/** Builds model elements from records: the reverse of {@link Snapshot}. Each exchange holds all its values until {@link Flows} gathers them. */
public final class StudyMaker {
    private static final ModelFactory MODEL = ModelFactory.eINSTANCE;

    private final UnaryOperator<String> newId;
    private final Map<String, Element> made = new HashMap<>();
    private final List<Entry> linked = new ArrayList<>();
    private final List<UnitProcess> grouped = new ArrayList<>();

    /** {@code newId} gives the id of the element made for an entry's id. */
    public StudyMaker(UnaryOperator<String> newId) {
        this.newId = newId;
    }

    public static Study of(Inventory inventory) {
        var maker = new StudyMaker(UnaryOperator.identity());
        var study = (Study) maker.element(inventory.study());
        inventory.parameters().forEach(parameter -> study.getParameters().add((Parameter) maker.element(parameter)));
        inventory
                .processes()
                .forEach(process -> study.getSystem().getProcesses().add(maker.process(process)));
        inventory
                .furtherProducts()
                .forEach(product -> study.getFurtherProducts().add((FurtherProduct) maker.element(product)));
        maker.link(id -> null);
        for (VariantEntry entry : inventory.variants()) {
            Variant variant = MODEL.createVariant();
            variant.setId(entry.id());
            variant.setName(OwnValues.storable(entry.name()));
            entry.fields().forEach((field, value) -> Fields.set(variant, field, value, id -> null));
            entry.differences().forEach(difference -> variant.getChanges().add(change(difference, maker.made::get)));
            study.getVariants().add(variant);
        }
        Pins.write(study, inventory.pins());
        PinnedScoring.write(study, inventory.impactPins());
        Reviews.write(study, inventory.review());
        return study;
    }

    public UnitProcess process(ProcessEntry entry) {
        var process = (UnitProcess) element(entry.entry());
        entry.outputs().forEach(output -> process.getOutputs().add((OutputExchange) element(output)));
        entry.lines().forEach(line -> process.getLines().add((LineExchange) element(line)));
        return process;
    }

    /** The element for an entry, with all but its links, which {@link #link} adds. */
    public Element element(Entry entry) {
        Element element = Elements.create(entry.type(), newId.apply(entry.id()));
        made.put(entry.id(), element);
        entry.fields().forEach((field, value) -> {
            if (Entry.REFERENCES.contains(field)) {
                linked.add(entry);
            } else {
                Fields.set(element, field, value, id -> null);
            }
        });
        if (element instanceof UnitProcess process && process.getGroup() != null) {
            grouped.add(process);
        }
        for (var evidence : entry.evidence()) {
            Elements.addEvidence(element, evidence);
        }
        if (!entry.properties().isEmpty()) {
            new TreeMap<>(entry.properties()).forEach((key, value) -> Elements.addProperty(element, key, value));
        }
        if (element instanceof LineExchange line) {
            for (Entry leg : entry.legs()) {
                line.getLegs().add((TransportLeg) element(leg));
            }
        }
        return element;
    }

    /** Links what was made: to what was made with it, else to what {@code existing} finds. Its processes must be in their study, whose groups they join. */
    public void link(Function<String, @Nullable Element> existing) {
        for (Entry entry : linked) {
            for (Field field : Entry.REFERENCES) {
                if (entry.has(field)) {
                    Element own = made.get(entry.get(field));
                    Element target = own == null ? existing.apply(entry.get(field)) : own;
                    if (target != null
                            && (field == Field.PARAMETER_SCOPE
                                    ? target instanceof UnitProcess
                                    : target instanceof ProductExchange)) {
                        Fields.set(made.get(entry.id()), field, target.getId(), id -> target);
                    }
                }
            }
        }
        linked.clear();
        if (!grouped.isEmpty()) {
            var groups = new Groups((ProductSystem) grouped.get(0).eContainer());
            grouped.forEach(process -> groups.put(process, Fields.get(process, Field.GROUP)));
            grouped.clear();
        }
    }

    public static Change change(VariantEntry.Difference difference, Function<String, @Nullable Element> byId) {
        Change change;
        if (difference.field() == Field.PROVIDER) {
            ProviderChange link = MODEL.createProviderChange();
            link.setProvider((ProductExchange) byId.apply(difference.value()));
            change = link;
        } else if (difference.field() == Field.OFF) {
            SwitchChange toggle = MODEL.createSwitchChange();
            toggle.setOff(!difference.value().isEmpty());
            change = toggle;
        } else {
            ValueChange value = MODEL.createValueChange();
            value.setField(difference.field().key());
            value.setValue(difference.value().isEmpty() ? null : OwnValues.storable(difference.value()));
            change = value;
        }
        change.setTarget(byId.apply(difference.target()));
        return change;
    }
}
