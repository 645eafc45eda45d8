package org.heartwood.edit;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.eclipse.emf.ecore.EObject;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.ProcessEntry;
import org.heartwood.core.study.VariantEntry;
import org.heartwood.model.Element;
import org.heartwood.model.Exchange;
import org.heartwood.model.Flow;
import org.heartwood.model.FurtherProduct;
import org.heartwood.model.LineExchange;
import org.heartwood.model.ModelFactory;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.Parameter;
import org.heartwood.model.Study;
import org.heartwood.model.TransportLeg;
import org.heartwood.model.UnitProcess;
import org.heartwood.model.Variant;
import org.heartwood.store.Elements;
import org.heartwood.store.StudyMaker;

/** Makes the model what a changed copy of its snapshot says, touching only what differs. Entries are known by their ids. */
public final class Overwrite {
    private final Edits edits;
    private final Map<String, Entry> former = new HashMap<>();
    private final StudyMaker maker = new StudyMaker(UnaryOperator.identity());
    private final List<Entry> changed = new ArrayList<>();

    private Overwrite(Edits edits) {
        this.edits = edits;
    }

    public static void apply(Edits edits, Inventory before, Inventory after) throws Refusal {
        var overwrite = new Overwrite(edits);
        Stream.concat(before.entries(), before.furtherProducts().stream())
                .forEach(entry -> overwrite.former.put(entry.id(), entry));
        overwrite.apply(after);
        for (VariantEntry variant : after.variants()) {
            if (!before.variants().contains(variant)) {
                overwrite.variant(variant);
            }
        }
    }

    private void apply(Inventory after) throws Refusal {
        Study study = edits.study;
        take(after.study(), element -> {});
        for (Entry parameter : after.parameters()) {
            take(parameter, element -> study.getParameters().add((Parameter) element));
        }
        for (Entry product : after.furtherProducts()) {
            take(product, element -> study.getFurtherProducts().add((FurtherProduct) element));
        }
        for (ProcessEntry entry : after.processes()) {
            var process = (UnitProcess) take(
                    entry.entry(), element -> study.getSystem().getProcesses().add((UnitProcess) element));
            for (Entry output : entry.outputs()) {
                take(output, element -> process.getOutputs().add((OutputExchange) element));
            }
            for (Entry row : entry.lines()) {
                boolean known = former.containsKey(row.id());
                var line =
                        (LineExchange) take(row, element -> process.getLines().add((LineExchange) element));
                for (Entry leg : known ? row.legs() : List.<Entry>of()) {
                    take(leg, element -> line.getLegs().add((TransportLeg) element));
                }
            }
        }
        maker.link(edits::find);
        Set<Flow> flows = new HashSet<>();
        for (Entry entry : changed) {
            edits.assign(entry);
            EObject element = edits.element(entry.id());
            if ((element instanceof TransportLeg ? element.eContainer() : element) instanceof Exchange exchange
                    && exchange.getFlow() != null) {
                flows.add(exchange.getFlow());
            }
        }
        edits.delete(List.copyOf(former.keySet()));
        edits.flows().forgetUnfollowed(flows);
    }

    private Element take(Entry entry, Consumer<Element> add) throws Refusal {
        Entry was = former.remove(entry.id());
        if (was == null) {
            Element element = maker.element(entry);
            add.accept(element);
            edits.adopt(element);
            return element;
        }
        if (!was.fields().equals(entry.fields())) {
            changed.add(entry);
        }
        Element element = edits.element(entry.id());
        entry.evidence().stream()
                .filter(evidence -> !was.evidence().contains(evidence))
                .forEach(evidence -> Elements.addEvidence(element, evidence));
        return element;
    }

    private void variant(VariantEntry entry) {
        if (edits.find(entry.id()) == null) {
            Variant made = ModelFactory.eINSTANCE.createVariant();
            made.setId(entry.id());
            made.setName(entry.name());
            edits.study.getVariants().add(made);
            edits.adopt(made);
        }
        var variant = (Variant) Objects.requireNonNull(edits.find(entry.id()));
        variant.getChanges().clear();
        entry.differences().stream()
                .filter(difference -> edits.find(difference.target()) != null)
                .forEach(difference -> variant.getChanges().add(StudyMaker.change(difference, edits::find)));
    }
}
