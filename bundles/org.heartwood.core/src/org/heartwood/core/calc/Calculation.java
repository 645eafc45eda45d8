package org.heartwood.core.calc;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.Catalog;
import org.heartwood.core.InputException;
import org.heartwood.core.Progress;
import org.heartwood.core.result.CutOffItem;
import org.heartwood.core.result.Footprint;
import org.heartwood.core.result.Result;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Inventory;
import org.heartwood.core.study.VariantEntry;

/** One pass from a study to its result. It keeps its stages, from which a {@link Derivatives} is derived. */
public final class Calculation {
    final Catalog catalog;
    final CalculationContext run;
    final Graph graph;
    final Goal goal;
    final SolvedSystem flows;
    final Ledger ledger;
    private final Result result;

    /** The study is as {@code Calculator.scoped} gives it. No variant means the base. */
    public Calculation(Catalog catalog, Inventory study, @Nullable VariantEntry variant, Progress progress)
            throws InputException {
        this.catalog = catalog;
        progress.check();
        run = new CalculationContext(
                catalog, catalog.standard(study.study().get(Field.STANDARD)), study.in(variant), variant);
        Parameters.evaluate(run);
        graph = new Graph(run, progress.part(0, 0.5));
        goal = new Goal(run, graph);
        flows = new SolvedSystem(run, graph, goal.demands, progress);
        progress.reached(0.65);
        ledger = new Ledger(run, graph, goal, flows, progress.part(0.65, 0.9));
        List<CutOffItem> cutOff = new CutOff(run, goal, flows, ledger).test();
        Graph.Node product = goal.product;
        var figures = new Footprint(
                product == null ? null : product.output().entry,
                product == null ? Map.of() : Map.copyOf(product.output().numbers),
                goal.per,
                goal.amount,
                Collections.unmodifiableSet(goal.boundary),
                List.copyOf(ledger.lines),
                List.copyOf(ledger.links),
                List.copyOf(ledger.processes),
                List.copyOf(cutOff),
                DataQuality.rating(ledger.lines));
        progress.check();
        new Plausibility(run, graph).warn();
        progress.check();
        result = new Reviewer(run, catalog, figures).result();
        progress.reached(1);
    }

    public Result result() {
        return result;
    }

    /** NaN if it is at fault. */
    public double parameter(String name) {
        return run.parameters.getOrDefault(name, Double.NaN);
    }
}
