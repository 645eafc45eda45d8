package org.heartwood.core.calc;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.eclipse.jdt.annotation.Nullable;
import org.heartwood.core.calc.Graph.Block;
import org.heartwood.core.calc.Graph.Node;
import org.heartwood.core.calc.SolvedSystem.Demand;
import org.heartwood.core.internal.Outputs;
import org.heartwood.core.result.Finding;
import org.heartwood.core.study.Entry;
import org.heartwood.core.study.Field;
import org.heartwood.core.study.Stage;
import org.heartwood.quantity.Quantity;
import org.heartwood.quantity.Unit;

/** What is calculated: the product, its declared unit, the boundary, and the demands that follow from them. */
final class Goal {
    final @Nullable Node product;
    final Set<Stage> boundary = EnumSet.noneOf(Stage.class);
    final Quantity per;

    /** The declared unit in the product's own unit. */
    final double amount;

    final List<Demand> demands = new ArrayList<>();

    private final CalculationContext run;
    private final Entry study;

    Goal(CalculationContext run, Graph graph) {
        this.run = run;
        study = run.inventory.study();
        boundary.addAll(run.standard.scope().stages());
        Arrays.stream(study.get(Field.STAGES_LEFT_OUT).split(" "))
                .forEach(key -> Stage.parse(key).ifPresent(boundary::remove));
        Node chosen = chooseProduct(graph);
        product = chosen;
        Unit unit = chosen == null ? null : chosen.output().unit;
        per = declaredUnit(unit == null ? Unit.PIECE : unit);
        if (chosen == null || unit == null) {
            amount = Double.NaN;
            return;
        }
        graph.requireMade(chosen);
        amount = per.value()
                * Conversions.ratio(
                        run,
                        run.findings,
                        chosen.output().entry,
                        per.unit(),
                        unit,
                        chosen.output().properties());
        if (chosen.block().excluded()) {
            run.fault(chosen.block().process().entry(), Field.CUT_OFF, "product.excluded");
        }
        demands.add(new Demand(Channel.START, chosen, amount));
        addDownstream(graph, chosen, unit);
    }

    private @Nullable Node chooseProduct(Graph graph) {
        List<Entry> finals = study.has(Field.PRODUCT) ? List.of() : Outputs.finalProducts(run.inventory.processes());
        Node node = graph.node(finals.size() == 1 ? finals.get(0).id() : study.get(Field.PRODUCT));
        if (node == null) {
            List<String> names = finals.isEmpty()
                    ? new Outputs(run.inventory.processes()).names()
                    : finals.stream().map(Entry::name).toList();
            run.fault(
                    study,
                    null,
                    names.isEmpty() ? "product.none" : "product.unclear",
                    names.stream().limit(12).toList());
        }
        return node;
    }

    /** The study's; else the standard's, if it has just one; else one of the product's unit. */
    private Quantity declaredUnit(Unit productUnit) {
        List<Quantity> allowed = run.standard.scope().declaredUnits();
        if (study.has(Field.DECLARED_UNIT)) {
            Optional<Quantity> stated =
                    Quantity.parse(study.get(Field.DECLARED_UNIT)).filter(quantity -> quantity.value() > 0);
            if (stated.isPresent()) {
                return stated.get();
            }
            run.fault(study, Field.DECLARED_UNIT, "declared-unit.unreadable", study.get(Field.DECLARED_UNIT));
        } else if (study.has(Field.FUNCTIONAL_UNIT)) {
            run.fault(study, Field.DECLARED_UNIT, "declared-unit.reference-flow");
        }
        var own = new Quantity(1, productUnit);
        return allowed.size() == 1
                ? allowed.get(0)
                : allowed.stream().filter(own::sameAs).findFirst().orElse(own);
    }

    private void addDownstream(Graph graph, Node chosen, Unit productUnit) {
        double endOfLife = 0;
        Entry lastDisposal = null;
        for (Block block : graph.blocks) {
            if (!block.process().isDownstream()) {
                continue;
            }
            EvaluatedEntry base = block.nodes().get(0).output();
            if (graph.node(base.entry.get(Field.PROVIDER)) == null) {
                run.blank(base.entry, Field.NAME, "downstream.unlinked");
            }
            Unit unit = base.unit;
            if (unit == null
                    || !base.entry
                            .get(Field.PROVIDER)
                            .equals(chosen.output().entry.id())) {
                continue;
            }
            List<Finding> faults = boundary.contains(block.process().stage()) ? run.findings : new ArrayList<>();
            double ratio = 1
                    / Conversions.ratio(
                            run,
                            faults,
                            base.entry,
                            unit,
                            productUnit,
                            base.properties().or(chosen.output().properties()));
            double share = base.get(Field.SHARE, 100);
            demands.add(new Demand(Channel.of(block), block.nodes().get(0), amount * ratio * share / 100));
            if (block.process().entry().stage().isEmpty()) {
                run.warn(block.process().entry(), Field.STAGE, "downstream.stage");
            }
            if (block.process().stage() == Stage.END_OF_LIFE) {
                endOfLife += share;
                lastDisposal = base.entry;
            }
        }
        if (lastDisposal != null && Math.abs(endOfLife - 100) > 1e-6) {
            run.warn(lastDisposal, Field.SHARE, "end-of-life.shares", endOfLife);
        }
    }
}
