package org.heartwood.edit;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.EntryType;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.Origin;
import org.heartwood.model.Element;
import org.heartwood.model.FurtherProduct;
import org.heartwood.model.Study;
import org.heartwood.store.Elements;
import org.heartwood.store.Snapshot;

/** Chooses which of a study's products is studied. Each keeps its declared unit, description and report fields. */
final class Products {
    private Products() {}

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
