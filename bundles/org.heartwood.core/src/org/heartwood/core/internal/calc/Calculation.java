package org.heartwood.core.internal.calc;

import java.util.Collections;
import java.util.List;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.standard.Standard;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;

/** One pass from a study to its result. */
public final class Calculation {
    private Calculation() {}

    public static Result run(Catalog catalog, Standard standard, Inventory inventory, @Nullable VariantEntry variant) {
        var run = new Run(catalog, standard, inventory, variant);
        Parameters.evaluate(run);
        var graph = new Graph(run);
        var goal = new Goal(run, graph);
        var flows = new Flows(run, graph, goal.demands);
        var ledger = new Ledger(run, graph, goal, flows);
        List<CutOffItem> cutOff = new CutOff(run, goal, flows, ledger).test();
        Graph.Node product = goal.product;
        var figures = new Footprint(
                product == null ? null : product.output().entry,
                goal.per,
                goal.amount,
                Collections.unmodifiableSet(goal.boundary),
                List.copyOf(ledger.lines),
                List.copyOf(ledger.links),
                List.copyOf(ledger.processes),
                List.copyOf(cutOff),
                DataQuality.rating(ledger.lines));
        return new Reviewer(run, catalog, figures).result();
    }
}
