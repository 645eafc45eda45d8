package org.heartwood.edit;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.model.Element;
import org.heartwood.model.ExchangeType;
import org.heartwood.model.FurtherProduct;
import org.heartwood.model.LineExchange;
import org.heartwood.model.OutputExchange;
import org.heartwood.model.ProductExchange;
import org.heartwood.model.StorageExchange;
import org.heartwood.model.Study;
import org.heartwood.model.UnitProcess;
import org.heartwood.store.Elements;
import org.heartwood.store.Snapshot;

/** Chooses which of a study's products is studied. Each keeps its declared unit, description and report fields. */
public final class Products {
    private Products() {}

    /** The products worth a footprint of their own: those that the study describes, and those that no process uses up. */
    public static Set<ProductExchange> of(Study study) {
        Set<ProductExchange> products = new HashSet<>();
        Set<ProductExchange> used = new HashSet<>();
        for (UnitProcess process : study.getSystem().getProcesses()) {
            for (OutputExchange output : process.getOutputs()) {
                if (output instanceof ProductExchange product
                        && output.getType() == ExchangeType.PRODUCT
                        && !process.isOff()
                        && !process.isCutOff()) {
                    products.add(product);
                }
            }
            for (LineExchange line : process.getLines()) {
                if (line.getProvider() != null && !(line instanceof StorageExchange)) {
                    used.add(line.getProvider());
                }
            }
        }
        used.remove(study.getProduct());
        study.getFurtherProducts().forEach(further -> used.remove(further.getProduct()));
        products.removeAll(used);
        return products;
    }

    static void choose(Edits edits, String output) throws Refusal {
        Study study = edits.study;
        Optional<FurtherProduct> stored = described(study, edits.element(output));
        Inventory chosen = new Inventory(
                        Snapshot.entry(study),
                        List.of(),
                        List.of(),
                        List.of(),
                        List.of(),
                        new Origin("", Map.of()),
                        List.of(),
                        stored.stream().map(Snapshot::entry).toList())
                .ofProduct(output);
        edits.delete(stored.stream().map(Element::getId).toList());
        edits.assign(chosen.study());
        for (Entry former : chosen.furtherProducts()) {
            var further = (FurtherProduct) Elements.create(EntryType.FURTHER_PRODUCT, former.id());
            study.getFurtherProducts().add(further);
            edits.adopt(further);
            edits.assign(former);
        }
    }

    /** What the study says of an output that is not the product being studied. */
    static Optional<FurtherProduct> described(Study study, Element output) {
        return study.getFurtherProducts().stream()
                .filter(further -> further.getProduct() == output)
                .findFirst();
    }
}
